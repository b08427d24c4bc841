// Each folder of tests/fixtures/projects shows one fault that real repositories brought to light.
import { chmodSync, cpSync, existsSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { surveyProject } from '../../packages/node/dist/entries/internal.js'
import { applyPlan, planApply, undo } from '../../packages/node/dist/index.js'
import { colorShares } from '../support/kinds.ts'
import { readPixels } from '../support/pixels.ts'
import { createProject, logoBytes, ROOT, svgOf } from '../support/project.ts'

const KITE = join(ROOT, 'examples/kite.svg')
const NEW = { logo: KITE, url: 'https://tides.test' }

function open(name) {
  const project = createProject()
  cpSync(join(ROOT, 'tests/fixtures/projects', name), project.root, { recursive: true })
  return project
}

/** Applies a config, and checks that a second run has nothing to do. */
async function applied(nameOrFiles, config = NEW, folder = '.') {
  const project = typeof nameOrFiles === 'string' ? open(nameOrFiles) : createProject(nameOrFiles)
  const before = project.snapshot()
  const cwd = project.path(folder)
  const plan = await planApply(config, { cwd })
  await applyPlan(plan)
  expect((await planApply(config, { cwd })).changes.map(({ path }) => path)).toEqual([])
  const isKept = (path) => project.read(path).toString('base64') === before[path]
  return { ...project, plan, isKept }
}

async function colorsOf(project, path) {
  const image = await sharp(project.read(path)).resize(96).png().toBuffer()
  return colorShares(await readPixels(image))
    .slice(0, 3)
    .map(({ hex }) => hex)
}

const expectKite = async (project, path) => expect(await colorsOf(project, path)).toContain('#e8482b')
const expectAllShows = ({ plan }) => {
  expect(plan.check).toMatchObject({ icons: { shows: true }, card: { shows: true }, leftovers: [] })
  expect(plan.steps).toEqual([])
}

test('logout.svg is no logo', async () => {
  const project = await applied('wrong-logo-logout', {})
  expect(project.plan.source).toBeUndefined()
  expect(surveyProject(project.root).logos).toEqual(expect.not.arrayContaining(['src/icons/logout.svg']))
})

test.each(['wrong-logo-third-party', 'own-icon-overwritten'])(
  'in %s, the linked icon is the source, and stays',
  async (name) => {
    const project = await applied(name, {})
    expect(project.plan.source).toBe('public/favicon.svg')
    expect(project.isKept('public/favicon.svg')).toBe(true)
    expect(await colorsOf(project, 'public/apple-touch-icon.png')).toContain('#00aa77')
    expect(project.text('index.html').match(/rel="icon"/g)).toHaveLength(1)
  },
)

test.each([
  ['url-not-found', { url: 'https://tides.test', name: 'Tide Table' }],
  ['name-from-licence-heading', { name: 'Tide Table', tagline: 'Shows the tides' }],
])('the facts of %s are found', (name, facts) => expect(surveyProject(open(name).root)).toMatchObject(facts))

test('relative URLs stay relative', async () => {
  const project = await applied('relative-urls', {})
  expect(project.text('index.html')).toMatch(/href="tab\.svg".*href="apple-touch-icon\.png.*href="manifest/s)
  expect(project.text('index.html') + project.text('manifest.webmanifest')).not.toMatch(/(href=|"src": )"\//)
})

test('a path in the URL is the base', async () => {
  const project = await applied('url-path-ignored', { ...NEW, url: 'https://tides.test/table/' })
  expect(project.text('index.html')).toMatch(/href="\/table\/favicon\.ico.*"https:\/\/tides\.test\/table\/og\.png"/s)
  expect(project.json('manifest.webmanifest').start_url).toBe('/table/')
})

test('an old card that previews cannot show is replaced, and its file is listed', async () => {
  const project = await applied('old-card-stays')
  expect(project.text('index.html').match(/og:image" content="[^"]*/g)).toEqual([
    'og:image" content="https://tides.test/og.png',
  ])
  expect(project.plan.check.leftovers).toEqual([expect.objectContaining({ file: 'public/preview.svg' })])
})

test('Open Graph and X get one card', async () => {
  const project = await applied('next-old-card-stays')
  expect(project.text('app/layout.jsx').match(/https:[^']*png/g)).toEqual(Array(2).fill('https://tides.test/og.png'))
  expect(project.list().filter((path) => /^(public|app)\/(og|opengraph)/.test(path))).toEqual(['public/og.png'])
  expectAllShows(project)
})

test('no site-wide card comes before a page’s own', async () => {
  const project = await applied('card-shadows-pages')
  expect(project.text('src/app.html')).not.toContain('og:image')
  expect(existsSync(project.path('static/og.png'))).toBe(false)
  expect(project.plan.check.card.shows).toBe(false)
  expect(project.plan.steps[0].message).toContain('post/+page.svelte')
})

test.each([
  [
    'next-locale-layout',
    'public/old.svg',
    'app/[lang]/layout.jsx',
    /'\/old\.svg'.*apple.*openGraph.*https:\/\/tides\.test\/og\.png/s,
  ],
  ['next-links-in-jsx', 'public/old.svg', 'app/layout.jsx', /^(?!.*(#999999|themeColor)).*rel="apple-touch-icon"/s],
  ['tags-in-component-nuxt', 'public/old.svg', 'nuxt.config.ts', /^(?!.*rel: "icon").*apple-touch-icon/s],
  ['tags-in-component-next-pages', 'public/old.svg', 'components/Seo.jsx', /old\.svg" \/><link rel="apple-touch-icon"/],
  [
    'tags-in-helper-rails',
    'public/favicon.svg',
    'app/views/layouts/application.html.erb',
    /^(?!.*rel="icon").*href: "\/favicon\.svg"/s,
  ],
  ['router-leftovers', 'app/tab.svg', 'app/root.tsx', /^(?!.*rel="manifest").*href: tabIcon.*use-credentials/s],
  ['old-files-stay', 'public/favicon-dark.svg', 'index.html', /favicon-dark\.svg/],
  ['manual-starlight', 'public/favicon.svg', 'astro.config.mjs', /head: \[.*apple-touch-icon.*og:image/s],
  ['refused-laravel', 'public/favicon.svg', 'resources/views/app.blade.php', /href="\/favicon\.svg/],
  [
    'refused-django',
    'static/favicon.svg',
    'templates/base.html',
    /^\{% load static %\}.*\{% static 'favicon\.svg' %\}.*tides\.test\/static\/og\.png/s,
  ],
  [
    'refused-mkdocs',
    'docs/assets/favicon.svg',
    'mkdocs.yml',
    /name: material\n(?=.*favicon: favicon\.ico)(?=.*custom_dir: overrides)/s,
  ],
  ['refused-tanstack', 'public/favicon.svg', 'src/routes/__root.tsx', /links: \[.*favicon\.svg.*og:image/s],
])('in %s, %s is the new icon, and %s links it once', async (name, icon, file, pattern) => {
  const project = await applied(name)
  await expectKite(project, icon)
  expect(project.text(file)).toMatch(pattern)
  expectAllShows(project)
})

test('a Hugo site whose theme is not there gets what works without it, and is told the rest', async () => {
  const project = await applied('refused-hugo')
  await expectKite(project, 'static/apple-touch-icon.png')
  expect(project.text('config.toml')).toContain('[params]\nimages = ["og.png"]')
  expect(project.plan.steps[0].snippet).toContain('relURL')
})

test('new files get past a locale’s middleware', async () => {
  const project = await applied('next-middleware')
  const matcher = new RegExp(`^${project.text('middleware.js').match(/matcher: \['(.*)'\]/)[1]}$`)
  const served = project
    .list()
    .flatMap((path) => path.match(/^(?:public|app)(\/[^/]+\.(?:png|svg|ico|webmanifest))$/)?.[1] ?? [])
  expect(served.length).toBe(10)
  expect(served.filter((url) => matcher.test(url))).toEqual([])
  expect(matcher.test('/about')).toBe(true)
})

test.each([
  ['theme-replaces-font', 'src/index.css'],
  ['theme-unused', 'style.css'],
  ['theme-variable-collision', 'src/colours.css'],
])('in %s, a new logo leaves %s alone', async (name, file) => {
  const project = await applied(name)
  expect(project.isKept(file)).toBe(true)
  expect(project.list().filter((path) => /woff|preset/.test(path))).toEqual([])
})

test('a chosen colour leaves a chosen font and radius, and writes no token that nothing uses', async () => {
  for (const [name, file] of [
    ['theme-replaces-font', 'src/index.css'],
    ['theme-unused', 'style.css'],
  ]) {
    const project = await applied(name, { ...NEW, color: '#2457f5' })
    expect(project.isKept(file)).toBe(true)
    expect(project.plan.steps[0].message).toContain('No stylesheet')
  }
})

test('a variable that is used as a colour stays one', async () => {
  const project = await applied('theme-variable-collision', { ...NEW, color: '#2457f5' })
  expect(project.text('src/colours.css')).toMatch(/--primary: oklch\(/)
  expect(project.isKept('src/main.css')).toBe(true)
})

test('tokens are edited in the file that is imported', async () => {
  const project = await applied('theme-tokens-in-import')
  expect(project.text('src/tokens.css')).toContain('--primary: oklch(0.6264')
  expect(project.isKept('src/index.css')).toBe(true)
})

test('the block that wins the cascade is edited', async () => {
  const project = await applied('theme-edits-losing-block')
  expect(project.text('src/index.css').match(/--primary: [^;]*/g)).toEqual([
    '--primary: oklch(0.3 0 0)',
    expect.stringContaining('oklch(0.6264'),
  ])
})

test.each([
  ['electron-old-sizes', 'assets/icons/96x96.png', 96],
  ['manual-expo-config', 'assets/icon.png', 1024],
])('in %s, %s is drawn', async (name, path, width) => {
  const project = await applied(name)
  await expectKite(project, path)
  expect((await sharp(project.read(path)).metadata()).width).toEqual(width)
  expect(project.plan.steps).toEqual([])
})

test('undo restores modes, and says what stays', async () => {
  const project = open('undo-not-clean')
  chmodSync(project.path('public/favicon.ico'), 0o755)
  const before = project.snapshot()
  await project.run(['init', '--yes', KITE, '--url', 'https://tides.test'])
  const { files } = (await project.run(['apply', '--yes', '--json'])).json()
  expect(files.filter(({ replaced }) => replaced).map(({ path }) => path)).toEqual(['index.html', 'public/favicon.ico'])
  expect((await project.run(['undo', '--all'])).stdout).toContain('brandkit.config.mjs stays')
  expect(Object.keys(project.snapshot()).filter((path) => !(path in before))).toEqual([
    'brandkit.config.mjs',
    'logo.svg',
  ])
  expect(project.snapshot()).toMatchObject(before)
  expect(statSync(project.path('public/favicon.ico')).mode & 0o777).toEqual(0o755)
  expect((await undo({ cwd: project.root })).undone).toBe(0)
})

test('a built Hugo site is wired in its source: its card setting, its hook, and a dark form for a black bitmap', async () => {
  const theme = 'themes/bear/layouts/'
  const project = createProject({
    'hugo.toml':
      'baseURL = "https://example.com"\ntheme = "bear"\n[params]\n  favicon = "favicon.png"\n  images = ["share.png"] # ours\n',
    [`${theme}_default/baseof.html`]:
      '<html><head><link rel="shortcut icon" href="/favicon.png">{{ template "_internal/opengraph.html" . }}{{ partial "custom_head.html" . }}</head></html>',
    'static/favicon.png': logoBytes('small-48.png'),
    'public/index.html':
      '<head><link rel="icon" href="/favicon.png"><meta property="og:image" content="https://example.com/share.png"></head>',
    'new.png': await sharp(Buffer.from(svgOf('<path d="M0 64 32 0l32 64z"/>')))
      .resize(600)
      .toBuffer(),
  })
  const built = project.snapshot('public')
  const run = async () =>
    (await project.run(['apply', 'new.png', '--url', 'https://kite.example', '--yes', '--json'])).json()
  expect((await run()).check.card).toEqual({
    shows: false,
    message: expect.stringMatching(/example\.com.*hugo\.toml:1/),
  })
  expect(project.snapshot('public')).toEqual(built)
  expect(project.text('hugo.toml')).toContain('images = ["og.png"] # ours')
  expect(project.text('static/favicon.svg')).toContain('prefers-color-scheme')
  expect((await run()).files).toEqual([])
})

test('an icon’s wrong type is corrected, and another spelling of the right one stays', async () => {
  const links = ['type="image/x-icon" href="/favicon-light.svg"', 'type="image/vnd.microsoft.icon" href="/favicon.ico"']
  const project = await applied({
    'index.html': `<head>\n${links.map((link) => `<link rel="icon" ${link}>\n`).join('')}</head>`,
    'favicon-light.svg': logoBytes('tile.svg'),
  })
  expect(project.text('index.html')).toContain('type="image/svg+xml" href="/favicon-light.svg"')
  expect(project.text('index.html')).toContain(links[1])
})

test('Next’s card gets its words, and the user’s own then stay', async () => {
  const config = { ...NEW, name: 'Tides', tagline: 'High & low' }
  const project = await applied(
    {
      'package.json': '{"dependencies":{"next":"16"}}',
      'app/layout.jsx': 'export default () => <html><body /></html>\n',
    },
    config,
  )
  expect(project.text('app/opengraph-image.alt.txt')).toBe('Tides: High & low')
  writeFileSync(project.path('app/opengraph-image.alt.txt'), 'A kite')
  expect((await planApply(config, { cwd: project.root })).changes).toEqual([])
})

test.each([
  ['its hook', '{{ partial "custom_head.html" . }}', 'partials/custom_head.html'],
  ['a copy of its head', '', 'baseof.html'],
])('a Hugo theme round its example site is only read, and tags go into %s', async (_, hook, file) => {
  const files = {
    'theme.toml': '',
    'layouts/baseof.html': `<html><head><link rel="icon" href="/images/favicon-32x32.png">${hook}</head></html>`,
    'exampleSite/hugo.toml': 'title = "Tides"\n',
    'exampleSite/static/images/favicon-32x32.png': logoBytes('small-48.png'),
  }
  const project = await applied(files, NEW, 'exampleSite')
  expect(project.text(`exampleSite/layouts/${file}`)).toMatch(
    hook ? /^<link rel="apple-touch-icon".*">\n<link/m : /apple-touch-icon/,
  )
  expect(project.isKept('layouts/baseof.html')).toBe(true)
  await expectKite(project, 'exampleSite/static/images/favicon-32x32.png')
  expect(project.plan.check.leftovers).toEqual([])
})

test('an old address that Next’s metadataBase imports is named, and the card is not promised', async () => {
  const { plan } = await applied({
    'package.json': '{"dependencies":{"next":"16"}}',
    'src/data/resume.tsx': 'export const DATA = {\n  url: "https://old.test",\n}\n',
    'src/app/layout.tsx':
      'import { DATA } from "@/data/resume"\nexport const metadata = { metadataBase: new URL(DATA.url) }\nexport default () => <html />\n',
  })
  expect(plan.warnings).toContainEqual({ code: 'other-url', message: expect.stringContaining('src/data/resume.tsx:2') })
  expect(plan.check.card.shows).toBe(false)
})

test('files that astro-webmanifest makes are left to it, and a card gets the size that its tags state', async () => {
  const project = await applied({
    'package.json': '{"dependencies":{"astro":"7","astro-webmanifest":"1"}}',
    'astro.config.mjs':
      'export default { integrations: [webmanifest({ icon: "public/icon.svg", icons: [{ src: "icons/apple-touch-icon.png" }] })] }',
    'public/icon.svg': logoBytes('tile.svg'),
    'public/card.png': await sharp(logoBytes('plain.png')).resize(1280, 640).png().toBuffer(),
    'src/layouts/Base.astro': `<head>
      <link rel="icon" href="/icon.svg" />
      <link rel="icon" href="/favicon-32x32.png" />
      <link rel="apple-touch-icon" href="/icons/apple-touch-icon.png" />
      <link rel="manifest" href="/manifest.webmanifest" />
      <meta property="og:image" content="https://tides.test/card.png" />
      <meta property="og:image:width" content="1200" />
      <meta property="og:image:height" content="630" />
    </head>`,
  })
  expect(project.plan.check).toMatchObject({ icons: { shows: true }, leftovers: [] })
  expect(project.list('public')).toEqual(['card.png', 'favicon.ico', 'icon.svg'])
  expect(project.plan.steps).toMatchObject([{ message: expect.stringContaining('apple-touch-icon.png') }])
  expect(await sharp(project.read('public/card.png')).metadata()).toMatchObject({ width: 1200, height: 630 })
})

test('of several like values in Hugo’s config, the site’s image is the one that changes', async () => {
  const project = await applied({
    'hugo.toml': '[params.author]\nimages = ["me.png"]\n[params]\nimages = ["me.png", "b.png"]\n',
    'static/me.png': logoBytes('plain.png'),
  })
  expect(project.text('hugo.toml')).toMatch(/author\]\nimages = \["me.png"\]\n.*\nimages = \["og.png", "b.png"\]/)
})

test.each([
  ['is read', 'generated/\n', false],
  ['gives way to the project’s own', 'generated/\n', true, '!generated/\n'],
  ['counts for nothing if it ignores the project', 'site/\n', true],
])('the .gitignore above a project %s', async (_, rules, isFound, own = '') => {
  const icon = 'site/generated/favicon.svg'
  const files = { '.git/HEAD': '', '.gitignore': rules, 'site/.gitignore': own, [icon]: logoBytes('tile.svg') }
  const project = createProject({ ...files, 'site/index.html': '<head></head>' })
  const { changes } = await planApply(NEW, { cwd: project.path('site'), existingOnly: true })
  expect(changes.map(({ path }) => `site/${path}`)).toEqual(isFound ? [icon] : [])
})

test('a Hugo site that moves to a new address leaves its old path and its theme’s icons behind', async () => {
  const theme = 'themes/own/'
  const project = await applied({
    'hugo.toml': 'baseURL = "https://old.test/book/"\ntitle = "Tides"\ntheme = "own"\n',
    [`${theme}layouts/baseof.html`]: `<head>
      <link rel="icon" href="{{ "icon.svg" | relURL }}">
      <link rel="apple-touch-icon" href="{{ "apple-touch-icon.png" | relURL }}">
      {{ template "_internal/opengraph.html" . }}{{ partial "custom_head.html" . }}
    </head>`,
    [`${theme}static/icon.svg`]: logoBytes('tile.svg'),
    [`${theme}static/favicon.svg`]: logoBytes('tile.svg'),
    [`${theme}static/apple-touch-icon.png`]: await sharp(logoBytes('tile.svg')).resize(50).png().toBuffer(),
  })
  expect(surveyProject(project.root, NEW.url).base).toBeUndefined()
  expect(surveyProject(project.root).base).toBe('/book/')
  await expectKite(project, 'static/favicon.svg')
  expect((await sharp(project.read('static/apple-touch-icon.png')).metadata()).width).toBe(180)
  expect(project.text('layouts/partials/custom_head.html')).toContain('summary_large_image')
})

test('X is asked to show a replaced card large', async () => {
  const project = await applied({
    'index.html':
      '<head>\n<meta name="twitter:card" content="summary">\n<meta property="og:image" content="https://tides.test/a.png">\n</head>',
  })
  expect(project.text('index.html')).toContain('content="summary_large_image"')
})

test('a minified page keeps its other uses of the word "summary"', async () => {
  const project = await applied({
    'index.html':
      '<head><meta name="twitter:card" content="summary"><meta property="og:image" content="https://tides.test/a.png"></head><summary>A</summary>',
  })
  expect(project.text('index.html')).toContain('<summary>A</summary>')
  expect(project.plan.steps).toMatchObject([{ message: expect.stringContaining('summary_large_image') }])
})
