import { existsSync } from 'node:fs'
import { parse } from 'node-html-parser'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { BIN, createProject, logoBytes, runNode } from '../support/project.ts'
import { PROJECTS, page } from './projects.ts'
import { roundTrip, stateOf } from './round-trip.ts'

test.each(Object.keys(PROJECTS))('%s is wired once, and comes back byte for byte', (name) => {
  const [files, wanted] = PROJECTS[name]
  return roundTrip(files, (project, { frameworks, steps }) => {
    expect(frameworks).toContain(name.replace(' pages', ''))
    expect(steps.filter(({ message }) => message.includes('left alone'))).toEqual([])
    for (const [path, pattern] of Object.entries(wanted)) {
      if (pattern) expect(project.text(path), path).toMatch(pattern)
      else expect(existsSync(project.path(path)), path).toBe(false)
      if (pattern) expect(project.text(path)).not.toContain('old.ico')
    }
  })
})

test.each([
  ['CRLF and a BOM', `\ufeff${page().replaceAll('\n', '\r\n')}`, /^\ufeff(.*\r\n)+$/],
  [
    'minified HTML',
    '<!doctype html><html><head><link rel=icon href=/old.ico></head><body>a</body></html>',
    /^.*<\/head><body>a<\/body><\/html>$/,
  ],
  ['no head', '<!doctype html>\n<title>A</title>\n<p>Hello\n', /<\/title>\n<link.*\n<p>Hello\n$/s],
  [
    'a commented-out icon',
    page('<!-- <link rel="icon" href="/a.ico"> -->'),
    /<!-- <link rel="icon" href="\/a\.ico"> -->\n {4}<link/,
  ],
])('a page with %s keeps its form', (_, html, pattern) =>
  roundTrip({ 'index.html': html }, (project) => {
    expect(project.text('index.html')).toMatch(pattern)
    expect(parse(project.text('index.html')).querySelectorAll('link[rel=icon][href*=.svg]')).toHaveLength(1)
  }),
)

test('UTF-16 stays UTF-16, and a name stays text in a template', () =>
  roundTrip(
    { 'hugo.toml': '', 'layouts/baseof.html': Buffer.from(`\ufeff${page()}`, 'utf16le') },
    (project) => {
      const html = project.read('layouts/baseof.html').toString('utf16le')
      expect(html).not.toContain('{{ x }}')
      expect(parse(html).querySelector('[name=apple-mobile-web-app-title]').getAttribute('content')).toBe(
        '"{{ x }}" <%',
      )
    },
    { name: '"{{ x }}" <%' },
  ))

test.each([
  [
    'tailwindcss@4',
    '@import "tailwindcss";\n\n:root {\n\t--primary: red; /* keep */\n\t--mine: 1px\n}\n.dark { --primary: blue; }\na { color: var(--muted) }\n',
    /--primary: oklch\([^)]*\); \/\* keep \*\/\n\t--mine: 1px;\n\t--muted: .*a \{ color: var\(--muted\) \}.*@theme inline.*@font-face/s,
  ],
  [
    'tailwindcss@3',
    '@tailwind base;\n@layer base {\n  :root {\n    --primary: 0 0% 9%;\n  }\n}\n',
    /^@tailwind base;\n@layer base \{\n {2}:root \{\n {4}--primary: 225\.\d+ [\d.]+% [\d.]+%;\n {2}\}\n\}\n$/s,
  ],
  ['other@2', ':root {\n  --primary: 15, 18, 25;\n}\n', /^(?!.*--primary: [^1]).*--primary: 15, 18, 25;/s],
  ['other@1', ':root {\n  --accent: #aa3bff;\n}\n', /--accent: #aa3bff;/],
])('with %s only token declarations change', (dependency, css, pattern) => {
  const [name, version] = dependency.split('@')
  return roundTrip(
    { 'index.html': page(), 'src/index.css': css, 'package.json': { dependencies: { [name]: version } } },
    (project, { warnings }) => {
      expect(project.text('src/index.css')).toMatch(pattern)
      // Only Tailwind 4 uses a font for being named.
      expect(project.list().includes('src/fonts/inter-LICENSE.txt')).toBe(version === '4')
      expect(warnings.map(({ code }) => code)).toEqual([])
    },
    { color: '#2457f5', fonts: { sans: 'Inter' } },
  )
})

test('--existing-only keeps each file’s size and format', async () => {
  const image = (size, format) => sharp(logoBytes('plain.png')).resize(size)[format]().toBuffer()
  const files = {
    'a/apple-touch-icon.png': await image(152, 'png'),
    'res/mipmap-hdpi/ic_launcher.webp': await image(72, 'webp'),
    'a/photo.png': await image(50, 'png'),
    'index.html': page(),
  }
  await roundTrip(
    files,
    async (project, { changes }) => {
      expect(changes).toHaveLength(2)
      expect(await sharp(project.read('a/apple-touch-icon.png')).metadata()).toMatchObject({
        width: 152,
        hasAlpha: false,
      })
      expect(await sharp(project.read('res/mipmap-hdpi/ic_launcher.webp')).metadata()).toMatchObject({
        width: 72,
        format: 'webp',
      })
    },
    {},
    { existingOnly: true },
  )
})

test('an unsafe edit becomes a snippet, and a README gets a header on request', () => {
  const config = 'export default defineNuxtConfig({ app: shared })'
  return roundTrip(
    { ...PROJECTS.Nuxt[0], 'nuxt.config.ts': config, 'README.md': '# Kite\n' },
    (project, { steps }) => {
      expect(project.text('nuxt.config.ts')).toBe(config)
      expect(steps[0]).toEqual({
        message: expect.stringContaining('nuxt.config.ts was left alone'),
        snippet: expect.stringContaining('apple-touch-icon'),
      })
      expect(project.text('README.md')).toMatch(/header-dark\.svg.*\n\n# Kite\n$/s)
    },
    {},
    { readme: true },
  )
})

test('tags are not added inside code that chooses one', () => {
  const layout = page('{dark && <link rel="icon" href="/a.ico" />}')
  return roundTrip({ ...PROJECTS.Astro[0], 'src/layouts/Layout.astro': layout }, (project) =>
    expect(project.text('src/layouts/Layout.astro')).toMatch(/\.ico" \/>\}\n( {4}<(link|meta) .*\n)+ {2}<\/head>/),
  )
})

const site = (more) => createProject({ 'index.html': page(), 'logo.svg': logoBytes('plain.svg'), ...more })

test('without a terminal or --yes nothing changes, and it says why', async () => {
  const project = site()
  const before = project.snapshot()
  expect(await project.run(['apply'])).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/- {4}<link rel="icon" href="\/old\.ico">/),
    stderr: expect.stringContaining('--yes'),
  })
  expect((await project.run(['apply', '--dry-run', '--yes'])).code).toBe(0)
  expect(project.snapshot()).toEqual(before)
})

test('a failure halfway changes nothing', async () => {
  const project = site({
    'fail.cjs': `const fs = require('fs'), rename = fs.renameSync; let failed
    fs.renameSync = (from, to) => (!failed && to.endsWith('manifest.webmanifest') ? rename((failed = 'missing'), to) : rename(from, to))`,
  })
  const before = stateOf(project)
  expect((await runNode(['-r', './fail.cjs', BIN, 'apply', '--yes'], { cwd: project.root })).code).toBe(2)
  expect(stateOf(project)).toEqual(before)
})

test('undo leaves a file that was edited since, and names it', async () => {
  const project = site()
  await project.run(['apply', '--yes'])
  expect(project.text('.brandkit/.gitignore')).toBe('*\n')
  project.write('index.html', 'edited')
  const { warnings } = (await project.run(['undo', '--json'])).json()
  expect(warnings).toEqual([{ code: 'kept-edited', message: expect.stringContaining('index.html') }])
  expect(project.text('index.html')).toBe('edited')
  expect(project.text('.brandkit/backups/1/files/index.html')).toEqual(page())
  expect(existsSync(project.path('favicon.ico'))).toBe(false)
})

test('a monorepo’s apps are listed, and one can be named', async () => {
  const project = createProject({
    'package.json': { workspaces: ['apps/*'] },
    'apps/a/package.json': { dependencies: { next: '*' } },
    'apps/b/package.json': { dependencies: { vite: '*' } },
    'apps/b/index.html': page(),
  })
  expect((await project.run(['apply', '--yes', '--json'])).json().error.message).toContain(
    'apps/a (Next.js), apps/b (Vite)',
  )
  expect((await project.run(['apply', '--yes', '--json', '--app', 'apps/b'])).json().applied).toBe(true)
  await project.run(['undo'])
  expect(project.text('apps/b/index.html')).toBe(page())
})

test('a dry run of undo --all lists what the real one does, each file once', async () => {
  const project = createProject({ 'index.html': page(), 'logo.svg': logoBytes('plain.svg') })
  for (const more of [[], ['--name', 'Other']]) await project.run(['apply', '--yes', '--targets', 'web', ...more])
  const preview = (await project.run(['undo', '--all', '--dry-run', '--json'])).json()
  expect(preview.files.filter(({ path }) => /^(index\.html|favicon\.ico)$/.test(path))).toHaveLength(2)
  expect((await project.run(['undo', '--all', '--json'])).json()).toEqual(preview)
})

test('apply warns where an adapter does the same work', async () => {
  const project = createProject({
    'package.json': { name: 'kite', devDependencies: { vite: '8' } },
    'index.html': page(),
    'vite.config.js': "import brandkit from '@brandkit/vite'\nexport default { plugins: [brandkit()] }",
  })
  const { warnings } = (await project.run(['apply', '--dry-run', '--targets', 'web', '--json'])).json()
  expect(warnings.map(({ code }) => code)).toContain('adapter-in-use')
})
