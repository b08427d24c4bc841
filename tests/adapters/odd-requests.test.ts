import { get } from 'node:http'
import { expect, test } from 'vitest'
import { createCardHandler } from '../../packages/node/dist/index.js'
import { brandkit } from '../../packages/vite/dist/index.js'
import { createApp, startServer, TOOL_ENV } from '../support/apps.ts'
import { BIN, createProject, logoBytes, runNode } from '../support/project.ts'

const VITE = 'node_modules/vite/bin/vite.js'
const ODD_PATHS = ['//', '/100%.png', '//a.png', '/%00.png', '/%E0%A4%A.svg', '/\\.png', '*', '/data/%', '/api/plan']

/** With the path as it is given, which `fetch` would tidy. */
const statusOf = (origin, path) =>
  new Promise((resolve, reject) =>
    get(origin, { path }, (reply) => resolve(reply.resume().statusCode)).on('error', reject),
  )

const appWith = (settings, files) =>
  createApp(
    'example-vite',
    {
      'package.json': { name: 'bare-app', type: 'module' },
      'main.js': 'export const one = 1',
      'vite.config.js': `import { brandkit } from '@brandkit/vite'\nexport default { plugins: [brandkit({ targets: ['web'] })], ${settings} }`,
      ...files,
    },
    { copy: false },
  )

async function build(project) {
  const { code, stderr } = await runNode([VITE, 'build'], { cwd: project.root, env: TOOL_ENV })
  expect(code, stderr).toBe(0)
  return project
}

test.each([
  ['Vite’s dev server', (port) => [VITE, '--host', '127.0.0.1', '--port', port], '/favicon.svg'],
  ['the studio', (port) => [BIN, 'studio', '--no-open', '--port', port], '/'],
])('no request ends %s', async (_name, args, known) => {
  const { origin } = await startServer(
    appWith('', { 'index.html': '<head></head>', 'logo.svg': logoBytes('plain.svg') }),
    args,
  )
  for (const path of ODD_PATHS) await statusOf(origin, path)
  expect(await statusOf(origin, known)).toBe(200)
})

test('the card handler answers, and never rejects', async () => {
  const { root } = createProject({ 'good.svg': logoBytes('plain.svg'), 'bad.svg': '<svg' })
  const ask = (logo, query) =>
    createCardHandler({ name: 'Kite', logo }, { cwd: root })(new Request(`http://a.example/?${query}`))
  expect((await ask('good.svg', 'title=A&date=2024-02-30')).status).toBe(400)
  expect((await ask('bad.svg', 'title=A')).status).toBe(500)
})

test('Vite 5, which has no environments, is named', () => {
  expect(() => brandkit().configResolved({ command: 'build' })).toThrow('Vite 6 or later')
})

test('a page that the top-level input names gets relative links', async () => {
  const files = { 'app/page.html': '<head></head>', 'logo.svg': logoBytes('plain.svg') }
  const project = await build(appWith("base: './', input: 'app/page.html'", files))
  expect(project.text('dist/app/page.html')).toContain('href="../favicon.svg')
})

test('a library gets no icons', async () => {
  const project = await build(appWith("build: { lib: { entry: 'main.js', formats: ['es'] } }"))
  expect(project.list('dist')).toEqual(['bare-app.js'])
})
