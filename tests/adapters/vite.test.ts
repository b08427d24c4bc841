import { existsSync } from 'node:fs'
import { formatHex } from 'culori'
import { describe, expect, onTestFailed, test } from 'vitest'
import { backgroundOf, checkHead, createApp, loadedFonts, startServer, TOOL_ENV } from '../support/apps.ts'
import { useBrowser } from '../support/browser.ts'
import { logoBytes, runNode } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'
import { serveFolder } from '../support/server.ts'
import { typeErrors } from '../support/types.ts'

const newPage = useBrowser()
const VITE = 'node_modules/vite/bin/vite.js'
const BADGE = '#7c3aed'
const HTML =
  '<!doctype html><html><head><title>Own</title><link rel="shortcut icon" href="data:,"></head><body><script type="module" src="/main.js"></script></body></html>'

async function build(project, args = [], env = {}) {
  const result = await runNode([VITE, 'build', ...args], { cwd: project.root, env: { ...TOOL_ENV, ...env } })
  expect(result.code, result.stderr).toBe(0)
  return project
}

const bareApp = (plugins, files) =>
  createApp(
    'example-vite',
    {
      'package.json': { name: 'bare-app', type: 'module' },
      'logo.svg': logoBytes('plain.svg'),
      'index.html': HTML,
      'main.js': 'console.log(1)',
      'vite.config.js': `import { brandkit } from '@brandkit/vite'\n${plugins}`,
      ...files,
    },
    { copy: false },
  )

describe.skipIf(lacks('chromium'))('the example app', () => {
  test.each([
    ['/', '/'],
    ['/docs/', '/docs/'],
    ['./', '/any/where/'],
  ])('builds under %s, writing only its output', async (base, at) => {
    const project = createApp('example-vite')
    const sources = () => project.list().filter((path) => !/^(dist|node_modules)\//.test(path))
    const before = sources()
    await build(project, ['--base', base])
    expect(sources()).toEqual(before)
    const origin = await serveFolder(project.path('dist'), at)
    const page = await newPage()
    await page.goto(origin + at)
    expect(formatHex(await backgroundOf(page, '.bg-primary'))).toBe('#e8482b')
    expect(await loadedFonts(page)).toContain('Inter')
    if (base === './') await page.$eval('[property="og:image"]', (tag) => tag.remove())
    expect((await checkHead(page)).favicon).not.toContain(BADGE)
    await page.goto(`${origin + at}pricing/`)
    if (base === './') await page.$eval('[property="og:image"]', (tag) => tag.remove())
    expect((await checkHead(page)).cards).toEqual(base === './' ? [] : [`https://kite.example${base}pricing/card.png`])
    expect(await page.getAttribute('[property="og:title"]', 'content')).toBe('Pricing')
  })

  test.each(['/', '/docs/'])('in dev under %s follows the logo, shows its errors and recovers', async (base) => {
    const project = createApp('example-vite')
    const { origin, log } = await startServer(project, (port) => [
      VITE,
      '--host',
      '127.0.0.1',
      '--port',
      port,
      '--base',
      base,
    ])
    onTestFailed(() => console.error(log()))
    const page = await newPage()
    await page.goto(origin + base)
    expect((await checkHead(page)).favicon).toContain(BADGE)
    const becomes = (color) =>
      expect.poll(() => backgroundOf(page, '.bg-primary').then(formatHex, () => ''), { timeout: 20_000 }).toBe(color)
    project.write('logo.svg', '<svg')
    await expect
      .poll(() => page.locator('vite-error-overlay .message').allTextContents(), { timeout: 20_000 })
      .toEqual([expect.stringContaining('logo.svg')])
    project.write('logo.svg', logoBytes('tile.svg'))
    await becomes('#2457f5')
    // Two writes give two reloads, and the second may cut a look at the page short.
    await expect.poll(async () => (await checkHead(page)).favicon, { timeout: 20_000 }).toContain('#2457f5')
    project.write('brandkit.config.json', { color: 'teal' })
    await becomes('#008080')
  })
})

test('with no config it finds the logo and the name, merges a manifest, and adds nothing to the bundle', async () => {
  const project = await build(
    bareApp('export default { plugins: [brandkit()] }', {
      'public/site.webmanifest': { name: 'Mine', lang: 'de', icons: [{ src: 'old.png' }] },
    }),
  )
  expect(project.json('dist/manifest.webmanifest')).toMatchObject({
    name: 'Mine',
    lang: 'de',
    short_name: 'Bare App',
    icons: { length: 4 },
  })
  expect(project.text('dist/index.html')).not.toContain('shortcut')
  expect(project.text(`dist/assets/${project.list('dist/assets')[0]}`)).not.toMatch(/brandkit|svg/)
})

test('a CDN base, a preview badge, and no files from the SSR build', async () => {
  const project = bareApp("export default { base: 'https://cdn.example/a/', plugins: [brandkit({ badge: true })] }")
  await build(project, [], { VERCEL_ENV: 'preview' })
  expect(project.text('dist/index.html')).toContain('href="https://cdn.example/a/favicon.svg?v=')
  expect(project.text('dist/favicon.svg')).toContain(BADGE)
  project.write(
    'server.ts',
    `import { html, links } from 'virtual:brandkit/head'\nimport { markWhite } from 'virtual:brandkit/logos'\nimport tokens from 'virtual:brandkit/tokens'\nconst rel: 'icon' | 'manifest' | \`apple-\${string}\` | undefined = links[0]?.rel\nconsole.log(html, rel, markWhite, tokens.light.primary)`,
  )
  await build(project, ['--ssr', 'server.ts', '--outDir', 'ssr'])
  expect(project.list('ssr')).toEqual(['server.js'])
  expect((await runNode([project.path('ssr/server.js')])).stdout).toMatch(/rel="manifest".*data:image\/svg.*oklch/s)
  expect(typeErrors([project.path('server.ts'), project.path('node_modules/@brandkit/vite/client.d.ts')])).toEqual([])
})

const HEAD_PRINTER = "import { html } from 'virtual:brandkit/head'\nconsole.log(html)"

test('SvelteKit’s base path is in the tags, though it builds with a relative base', async () => {
  const define = { __SVELTEKIT_PATHS_ASSETS__: '""', __SVELTEKIT_PATHS_BASE__: '"/docs"' }
  const project = bareApp(`export default { base: './', define: ${JSON.stringify(define)}, plugins: [brandkit()] }`, {
    'main.js': HEAD_PRINTER,
  })
  await build(project, ['--ssr', 'main.js', '--outDir', 'ssr'])
  expect((await runNode([project.path('ssr/main.js')])).stdout).toContain('href="/docs/favicon.svg')
})

test('as in Astro, one plugin serves and then makes a static site from a server build', async () => {
  const project = bareApp('', {
    'main.js': `import 'virtual:brandkit/theme.css'\n${HEAD_PRINTER}`,
    'run.js': `import { brandkit } from '@brandkit/vite'
      import { build, createServer } from 'vite'
      const shared = { configFile: false, plugins: [brandkit({ badge: true })] }
      await (await createServer({ ...shared, server: { middlewareMode: true, ws: false } })).close()
      await build({ ...shared, build: { ssr: 'main.js', ssrEmitAssets: true } })`,
  })
  const { code, stderr } = await runNode(['run.js'], { cwd: project.root, env: TOOL_ENV })
  expect(code, stderr).toBe(0)
  expect(project.text('dist/favicon.svg')).not.toContain(BADGE)
})

test('inject: false only emits, and a plugin named like Nuxt’s needs no Nuxt', async () => {
  const project = await build(bareApp('export default { plugins: [{ name: `nuxt:ui` }, brandkit({ inject: false })] }'))
  expect(existsSync(project.path('dist/favicon.ico'))).toBe(true)
  expect(project.text('dist/index.html')).not.toContain('favicon')
})

test('beside vite-plugin-pwa there is one manifest, with its fields and our icons', async () => {
  const project = await build(
    bareApp(
      "import { VitePWA } from 'vite-plugin-pwa'\nexport default { plugins: [brandkit(), VitePWA({ manifest: { name: 'Theirs' } })] }",
    ),
  )
  expect(project.json('dist/manifest.webmanifest')).toMatchObject({ name: 'Theirs', icons: { length: 4 } })
  expect(project.text('dist/index.html').match(/rel="manifest"/g)).toHaveLength(1)
  expect(existsSync(project.path('dist/sw.js'))).toBe(true)
})

/** Runs a script that has `brandkit`, `build` and `createServer`, beside a stand-in for the little of Nuxt that is used. */
async function runHost(script, files = {}) {
  const project = bareApp('', {
    'main.js': HEAD_PRINTER,
    'node_modules/nuxt/package.json': { type: 'module', exports: { './kit': './kit.js' } },
    'node_modules/nuxt/kit.js': 'export const tryUseNuxt = () => globalThis.nuxt',
    'run.js': `import { brandkit } from '@brandkit/vite'\nimport { build, createServer } from 'vite'\n${script}`,
    ...files,
  })
  const result = await runNode(['run.js'], { cwd: project.root, env: TOOL_ENV })
  expect(result.code, result.stderr).toBe(0)
  return { project, ...result }
}

test('in Nuxt, the files go to Nitro’s public folder, with its base and its manifest', async () => {
  const { project } = await runHost(
    `const hooks = {}
    globalThis.nuxt = {
      options: { rootDir: process.cwd(), srcDir: process.cwd(), app: { baseURL: '/docs' }, dir: { public: 'static' } },
      hook: (name, run) => (hooks[name] = run),
    }
    await build({ configFile: false, base: './', publicDir: false, plugins: [{ name: 'nuxt:a' }, brandkit()] })
    await hooks['nitro:build:public-assets']({ options: { output: { publicDir: 'deployed' } } })`,
    { 'static/site.webmanifest': { name: 'Mine', icons: [] } },
  )
  expect(project.list('deployed')).toContain('favicon.ico')
  expect(project.json('deployed/manifest.webmanifest')).toMatchObject({ name: 'Mine', start_url: '/docs/' })
})

test('Astro’s dev server has its base in a constant, and takes it off each request', async () => {
  const { stdout } = await runHost(
    `const strip = (request, _, next) => ((request.url = request.url.replace('/docs', '')), next())
    const astro = { name: 'astro', configureServer: ({ middlewares }) => void middlewares.use(strip) }
    const define = { 'import.meta.env.BASE_URL': '"/docs"' }
    const server = await createServer({ configFile: false, define, plugins: [astro, brandkit()], server: { host: '127.0.0.1', port: 0 } })
    await server.listen()
    console.log((await (await fetch(server.resolvedUrls.local[0] + 'docs/manifest.webmanifest')).json()).start_url)
    await server.close()`,
  )
  expect(stdout).toMatch(/^\/docs\/$/m)
})

test.each([
  ['', true],
  ['await build(shared)', false],
])('a server build of Astro says so if no client build follows: %j', async (next, warns) => {
  const { stderr } = await runHost(
    `const shared = { configFile: false, plugins: [{ name: 'astro:build' }, brandkit()] }
    await build({ ...shared, build: { ssr: 'main.js', ssrEmitAssets: true, copyPublicDir: false } })\n${next}`,
  )
  expect(stderr.includes('The icons are not in this build')).toBe(warns)
})

test('with social.pages, each HTML entry gets a card of its own', async () => {
  const config = `export default {
    base: '/docs/',
    build: { rollupOptions: { input: ['index.html', 'pricing/index.html'] } },
    plugins: [brandkit({ url: 'https://kite.example', social: { pages: true } })],
  }`
  const project = await build(bareApp(config, { 'pricing/index.html': HTML.replace('Own', 'Pricing') }))
  const html = project.text('dist/pricing/index.html')
  expect([...html.matchAll(/"og:image" content="([^"?]+)/g)].map(([, url]) => url)).toEqual([
    'https://kite.example/docs/brandkit/cards/pricing/index.png',
  ])
  expect(html).toContain('property="og:title" content="Pricing"')
  expect(project.list('dist/brandkit/cards')).toEqual(['index.png', 'pricing/index.png'])
})
