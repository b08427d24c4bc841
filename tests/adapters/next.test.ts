import { cpSync, existsSync, rmSync } from 'node:fs'
import { relative } from 'node:path'
import { formatHex } from 'culori'
import { describe, expect, test } from 'vitest'
import { createCardRenderer } from '../../packages/node/dist/index.js'
import { backgroundOf, checkHead, createApp, loadedFonts, startServer, TOOL_ENV } from '../support/apps.ts'
import { useBrowser } from '../support/browser.ts'
import { createProject, logoBytes, ROOT, runNode } from '../support/project.ts'
import { lacks, thorough } from '../support/requirements.ts'
import { serveFolder } from '../support/server.ts'
import { typeErrors, WITHOUT_EXPORTS } from '../support/types.ts'

const newPage = useBrowser()
const NEXT = 'node_modules/next/dist/bin/next'
const BADGE = '#7c3aed'
const configOf = (expression) => `import { withBrandkit } from '@brandkit/next'\nexport default ${expression}`
const bareApp = (files) =>
  createApp(
    'example-next',
    { 'package.json': { name: 'bare-app' }, 'logo.svg': logoBytes('plain.svg'), ...files },
    { copy: false },
  )

async function build(project, args = [], env = {}) {
  const result = await runNode([NEXT, 'build', ...args], { cwd: project.root, env: { ...TOOL_ENV, ...env } })
  expect(result.code, result.stdout + result.stderr).toBe(0)
  return result
}

/** Runs a standalone build outside the repository, with the project itself gone. Returns its origin. */
async function deployStandalone(project) {
  const [host, folder] = [createProject(), relative(ROOT, project.root)]
  cpSync(project.path('.next/standalone'), host.root, { recursive: true, verbatimSymlinks: true })
  cpSync(project.path('public'), host.path(`${folder}/public`), { recursive: true })
  rmSync(project.root, { recursive: true })
  return (await startServer(host, () => [`${folder}/server.js`])).origin
}

async function open(url) {
  const page = await newPage()
  await page.goto(url, { timeout: 90_000 })
  return page
}

describe.skipIf(lacks('chromium'))('Next', { timeout: 240_000 }, () => {
  test.each(thorough(['/docs'], ['']))('builds the example under "%s", and start makes nothing', async (base) => {
    const project = createApp('example-next')
    await build(project, [], { BASE_PATH: base })
    rmSync(project.path('app/icon.svg'))
    const { origin } = await startServer(project, () => [NEXT, 'start', '-H', '127.0.0.1'], { BASE_PATH: base })
    const page = await open(origin + base)
    const home = await checkHead(page)
    expect(home.favicon).not.toContain(BADGE)
    expect(home.cards).toEqual([expect.stringContaining(`https://kite.example${base}/opengraph-image.png`)])
    expect(formatHex(await backgroundOf(page, '.bg-primary'))).toBe('#e8482b')
    expect(await loadedFonts(page)).toContain('Inter')
    const post = await checkHead(await open(`${origin + base}/blog/regions`))
    expect(post.cards).toEqual([expect.stringContaining('/blog/regions/opengraph-image')])
    expect(existsSync(project.path('app/icon.svg'))).toBe(false)
    expect(
      project.list('.next/static').filter((name) => project.text(`.next/static/${name}`).includes('maskable')),
    ).toEqual([])
  })

  test.each(thorough([], ['', '/docs']))('in dev under "%s" has a badge, and follows the logo', async (base) => {
    const project = createApp('example-next')
    const { origin } = await startServer(project, () => [NEXT, 'dev', '-H', '127.0.0.1'], { BASE_PATH: base })
    const page = await open(origin + base)
    const { favicon, get } = await checkHead(page)
    expect(favicon).toContain(BADGE)
    project.write('logo.svg', logoBytes('tile.svg'))
    await expect.poll(async () => String(await get(`${base}/icon.svg`)), { timeout: 40_000 }).toContain('#2457f5')
  })

  test.each(thorough([], ['webpack']))(
    'exports src/app with %s and an unedited layout, inside a wrapper that spreads',
    async () => {
      const project = bareApp({
        'next.config.mjs': configOf(
          "{ ...withBrandkit({ basePath: '/docs' }, { url: 'https://bare.example' }), output: 'export' }",
        ),
        'src/app/layout.js': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
        'src/app/page.js': 'export default () => <p>Hello</p>',
        'src/app/a/page.js': 'export default () => <p>A</p>',
        'src/app/a/opengraph-image.js':
          "import { ogImage } from '@brandkit/next/og'\nexport const dynamic = 'force-static'\nexport default ogImage({ title: 'A' })",
      })
      await build(project, ['--webpack'])
      const origin = await serveFolder(project.path('out'), '/docs')
      expect((await checkHead(await open(`${origin}/docs/`))).cards).toEqual([
        expect.stringContaining('https://bare.example/docs/opengraph-image.png'),
      ])
      expect(project.read('out/a/opengraph-image').toString('latin1', 1, 4)).toBe('PNG')
    },
  )

  test('serves the Pages Router standalone, from an async config with an asset prefix', async () => {
    const project = bareApp({
      'next.config.mjs': configOf(
        "withBrandkit(async () => ({ output: 'standalone', basePath: '/docs', assetPrefix: '/cdn' }))",
      ),
      'pages/index.js': 'export default () => <p>Hello</p>',
      'pages/_document.js': `import { BrandHead } from '@brandkit/next/head'\nimport { Head, Html, Main, NextScript } from 'next/document'
        export default () => <Html><Head><BrandHead /></Head><body><Main /><NextScript /></body></Html>`,
    })
    await build(project)
    expect((await checkHead(await open(`${await deployStandalone(project)}/docs`))).manifest.name).toBe('Bare App')
  })

  test.each(thorough(['--turbopack'], ['--webpack']))(
    'draws a card on demand in a standalone build with %s',
    async (bundler) => {
      const project = bareApp({
        'next.config.mjs': configOf("withBrandkit({ output: 'standalone' })"),
        'app/layout.js': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
        'app/[slug]/page.js': 'export default () => <p>A</p>',
        'app/[slug]/opengraph-image.js':
          "import { ogImage } from '@brandkit/next/og'\nexport default ogImage(({ slug }) => ({ title: slug }))",
      })
      expect((await build(project, [bundler])).stderr).not.toMatch(/Turbopack build encountered|Critical dependency/)
      const wanted = await (await createCardRenderer({}, { cwd: project.root })).render({ title: 'hello' })
      const response = await fetch(`${await deployStandalone(project)}/hello/opengraph-image`)
      expect(Buffer.from(await response.arrayBuffer()).equals(wanted.bytes)).toBe(true)
    },
  )
})

test('a user’s files are kept, and whatever hides ours is named', async () => {
  const project = bareApp({
    'app/favicon.ico': Buffer.alloc(25_931),
    'app/icon.tsx': 'mine',
    'app/layout.js': "export const metadata = { icons: '/a.png' }",
    'run.mjs': `import { withBrandkit } from '@brandkit/next'\nconsole.log((await withBrandkit(() => ({ a: '1' }))('phase-production-build', {})).a)`,
  })
  const { stdout, stderr } = await runNode(['run.mjs'], { cwd: project.root })
  expect(stdout).toBe('1\n')
  expect(stderr).toMatch(/metadata\.icons.*favicon\.ico is the starter’s icon.*Delete it.*icon\.tsx is your own/s)
  expect(project.read('app/favicon.ico').length).toBe(25_931)
  expect(project.list('app')).not.toContain('icon.svg')
  expect(project.list('app')).toContain('apple-icon.png')
})

test('a favicon that only has the size of the starter’s is the user’s own', async () => {
  const project = bareApp({
    'app/favicon.ico': Buffer.alloc(15_086),
    'run.mjs': "import { withBrandkit } from '@brandkit/next'\nawait withBrandkit({})('phase-production-build', {})",
  })
  expect((await runNode(['run.mjs'], { cwd: project.root })).stderr).toContain('favicon.ico is your own')
})

test('the types resolve under the tsconfig that Next 15 writes, which ignores "exports"', () => {
  const entries = ['', '/metadata', '/head', '/og'].map(
    (path, index) => `export * as e${index} from '@brandkit/next${path}'`,
  )
  const project = bareApp({ 'a.ts': entries.join('\n') })
  expect(typeErrors([project.path('a.ts')], WITHOUT_EXPORTS)).toEqual([])
})

test('the base that init writes still leads to the manifest’s icons', async () => {
  const project = bareApp({
    'app/page.js': '',
    'brandkit.config.json': { targets: ['web'], web: { base: '/docs/' } },
    'run.mjs':
      "import { withBrandkit } from '@brandkit/next'\nawait withBrandkit({ basePath: '/docs' })('phase-production-build', {})",
  })
  await runNode(['run.mjs'], { cwd: project.root })
  expect(project.json('app/manifest.webmanifest').icons[0].src).toMatch(/^\/docs\/brandkit\/icon-192\.png/)
})
