import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { surveyProject } from '../../packages/node/dist/entries/internal.js'
import { applyPlan, planApply, undo } from '../../packages/node/dist/index.js'
import { createProject, logoBytes, logoPath, ROOT, svgOf } from '../support/project.ts'
import { openTerminal } from '../support/terminal.ts'
import { page } from './projects.ts'

const LINKED = page('<link rel="icon" href="/favicon.png">')
const DISC = svgOf('<circle cx="32" cy="32" r="28" fill="#0a7"/>')
const pngOf = (svg, width, height = width) =>
  sharp(Buffer.from(svg), { density: 600 }).resize(width, height).png().toBuffer()
const planFor = (project, config = {}, options = {}) => planApply(config, { cwd: project.root, ...options })
const pathsOf = ({ changes }) => changes.map(({ path }) => path)

test('a small icon stays, nothing is blown up from it, and what is needed is said', async () => {
  const plan = await planFor(createProject({ 'index.html': LINKED, 'favicon.png': await pngOf(DISC, 32) }))
  expect(pathsOf(plan)).toEqual(['favicon.ico'])
  expect(plan.steps[0].message).toMatch(/only 32 px.*512 px/)
})

test('a vector that looks like the linked icon is the source, and one that does not is not', async () => {
  const files = { 'index.html': LINKED, 'favicon.png': await pngOf(DISC, 32), 'art/logo.svg': logoBytes('plain.svg') }
  expect((await planFor(createProject(files))).source).toBe('favicon.png')
  const plan = await planFor(createProject({ ...files, 'art/brand.svg': DISC }))
  expect(plan.source).toBe('art/brand.svg')
  expect(pathsOf(plan)).toEqual(expect.not.arrayContaining(['favicon.png']))
})

test('with several logos and none sure, it stops and names them', async () => {
  const project = createProject({
    'index.html': page(''),
    'img/logo.svg': DISC,
    'art/logo.svg': logoBytes('plain.svg'),
  })
  for (const command of ['init', 'apply']) {
    const { code, json } = await project.run([command, '--yes', '--json'])
    expect(code).toBe(2)
    expect(json().error).toMatchObject({
      code: 'choose-logo',
      message: expect.stringContaining('art/logo.svg, img/logo.svg'),
    })
  }
})

test('an own card stays with the project’s own logo, and is redrawn at its size with a new one', async () => {
  const card = await sharp(await pngOf(DISC, 1600, 900))
    .jpeg()
    .toBuffer()
  const html = page(
    '<link rel="icon" href="/favicon.svg">\n    <meta property="og:image" content="https://kite.test/share.jpg">',
  )
  const project = createProject({ 'index.html': html, 'favicon.svg': DISC, 'share.jpg': card })
  expect(pathsOf(await planFor(project, { url: 'https://kite.test' }))).not.toContain('share.jpg')
  const { changes } = await planFor(project, { url: 'https://kite.test', logo: logoPath('tile.svg') })
  const drawn = changes.filter(({ path }) => /share|og\./.test(path))
  expect(await Promise.all(drawn.map(({ after }) => sharp(after).metadata()))).toMatchObject([
    { width: 1600, height: 900, format: 'jpeg' },
  ])
})

test('without a URL there is no card, and it says so', async () => {
  const plan = await planFor(createProject({ 'index.html': page('') }), { logo: logoPath('tile.svg') })
  expect(pathsOf(plan)).not.toContain('og.png')
  expect(plan.check.card).toEqual({ shows: false, message: expect.stringContaining('--url') })
})

test('an icon for dark tabs is drawn for them', async () => {
  const html = page('<link rel="icon" href="/light.png" media="(prefers-color-scheme: dark)">')
  const project = createProject({
    'index.html': html,
    'light.png': await pngOf(DISC, 64),
    'black.svg': DISC.replace('#0a7', '#000'),
  })
  const { after } = (await planFor(project, { logo: 'black.svg' })).changes.find(({ path }) => path === 'light.png')
  const { data, info } = await sharp(after).ensureAlpha().raw().toBuffer({ resolveWithObject: true })
  expect(info.width).toBe(64)
  expect(data[(32 * 64 + 32) * 4]).toBeGreaterThan(200)
})

test('an old reference that cannot be changed is named, with its line', async () => {
  const html = page('<link rel="icon" href="{{ cdn(\'https://cdn.test/a.png\') }}">')
  const project = createProject({ 'templates/base.html': html, 'static/a.css': '' })
  const { check } = await planFor(project, { logo: logoPath('tile.svg') })
  expect(check).toMatchObject({ icons: { shows: false }, leftovers: [{ file: 'templates/base.html', line: 6 }] })
})

test('nothing is written through a link onto the logo, and no skipped file is linked', async () => {
  const outside = createProject({ 'icon.png': 'theirs' })
  const project = createProject({ 'index.html': page(''), 'art.svg': logoBytes('plain.svg') })
  symlinkSync('art.svg', project.path('favicon.svg'))
  symlinkSync(outside.path('icon.png'), project.path('apple-touch-icon.png'))
  await applyPlan(await planFor(project, { logo: 'art.svg' }, { force: true }))
  expect(project.read('art.svg')).toEqual(logoBytes('plain.svg'))
  expect(outside.text('icon.png')).toBe('theirs')
  expect(project.text('index.html')).not.toContain('apple-touch-icon')
})

test('undo keeps the icons that an edited page still links', async () => {
  const project = createProject({ 'index.html': page('') })
  await applyPlan(await planFor(project, { logo: logoPath('tile.svg') }))
  project.write('index.html', project.text('index.html').replace(/<link rel="apple.*/, '<!-- mine -->'))
  const { warnings } = await undo({ cwd: project.root })
  const there = ['favicon.svg', 'icon-192.png', 'apple-touch-icon.png'].map((path) => existsSync(project.path(path)))
  expect(there).toEqual([true, true, false])
  expect(warnings.map(({ code }) => code)).toEqual(expect.arrayContaining(['kept-linked']))
})

test('a killed run’s files go at the next run, and other temporary files stay', async () => {
  const project = createProject({ 'index.html': page(''), 'logo.svg': DISC })
  await applyPlan(await planFor(project))
  for (const name of ['favicon.ico.0123abcd.tmp', 'notes.tmp']) project.write(name, '')
  await project.run(['apply', '--yes'])
  expect(project.list().filter((path) => path.endsWith('.tmp'))).toEqual(['notes.tmp'])
})

test('a monorepo’s one app needs no --app', async () => {
  const project = createProject({
    'package.json': { workspaces: ['apps/*', 'packages/*'] },
    'apps/web/package.json': { dependencies: { vite: '*' } },
    'apps/web/index.html': page(''),
    'packages/ui/package.json': { dependencies: { next: '*' } },
  })
  expect((await project.run(['apply', '--yes', '--json'])).json().frameworks).toEqual(['Vite'])
})

test.skipIf(process.platform !== 'linux')('with no command, in a terminal, it shows the plan and asks', async () => {
  const project = createProject({ 'index.html': page(''), 'logo.svg': DISC })
  const terminal = openTerminal(project, [])
  await terminal.answer(
    /HTML, from logo\.svg.*The plan adds 9 files and edits 1 file.*icons will show.*Change 10 files/s,
    'y',
  )
  expect((await terminal.finish()).code).toBe(0)
  expect(project.list()).toContain('favicon.ico')
})

test.each([
  [
    'config/site.ts',
    "export const siteConfig = { name: 'iKite', author: { url: 'https://a.test' }, url: 'https://kite.test' }",
    { name: 'iKite', url: 'https://kite.test' },
  ],
  [
    'index.html',
    page('<meta property="og:url" content="https://kite.test/"><meta property="og:site_name" content="iKite">'),
    { name: 'iKite', url: 'https://kite.test/' },
  ],
  ['public/CNAME', 'kite.test\n', { url: 'https://kite.test' }],
  ['mkdocs.yml', 'site_name: iKite\nsite_url: https://a.test/kite/\n', { name: 'iKite', base: '/kite/' }],
  ['lib/main.dart', 'ColorScheme.fromSeed(seedColor: const Color(0xFF2457F5))', { color: '#2457f5' }],
])('facts are read from %s', (file, text, facts) => {
  expect(surveyProject(createProject({ [file]: text }).root)).toMatchObject(facts)
})

test('a linked icon is found, however its tag is spelt', async () => {
  const icon = readFileSync(join(ROOT, 'examples/kite.svg'))
  const prefixes = ['', '/', './', '{{ base }}/', '<%= url("") %>/', '%PUBLIC_URL%/', 'https://kite.test/']
  const tags = fc.record({
    prefix: fc.constantFrom(...prefixes),
    rel: fc.constantFrom('icon', 'shortcut icon', 'ICON', 'apple-touch-icon'),
    gap: fc.constantFrom(' ', '\n      ', '\r\n\t'),
    query: fc.constantFrom('', '?v=2'),
    isFlipped: fc.boolean(),
  })
  const finds = async ({ prefix, rel, gap, query, isFlipped }) => {
    const attributes = [`rel='${rel}'`, `href="${prefix}img/tab.svg${query}"`]
    const html = page(`<link${gap}${(isFlipped ? attributes.reverse() : attributes).join(gap)}>`)
    const project = createProject({ 'index.html': html, 'img/tab.svg': icon })
    expect((await planFor(project, { targets: ['theme'] })).source).toBe('img/tab.svg')
  }
  await fc.assert(fc.asyncProperty(tags, finds), { seed: 16, numRuns: 25 })
})

test('a long tag is wrapped where the page’s own are', async () => {
  const html = page('<link\n      rel="icon"\n      href="/favicon.svg"\n    />')
  const { changes } = await planFor(createProject({ 'index.html': html, 'favicon.svg': DISC }))
  const lines = String(changes.find(({ path }) => path === 'index.html').after).split('\n')
  expect(lines).toContain('      rel="apple-touch-icon"')
  expect(lines.filter((line) => line.length > 80)).toEqual([])
})
