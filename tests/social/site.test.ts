import { existsSync, rmSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib'
import { parse } from 'node-html-parser'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { audit, brandSite } from '../../packages/node/dist/index.js'
import { createProject, logoBytes } from '../support/project.ts'

const URL = 'https://kite.example/docs/'
const page = (title, head = '', body = '') =>
  `<!doctype html>\n<html>\n<head>\n  <meta charset="utf-8">\n  <title>${title} | Kite</title>${head}\n</head>\n<body>${body}</body>\n</html>\n`
const image = (src) => `<meta property="og:image" content="${src}">`
const PAGES = { 'index.html': page('Home'), 'a.html': page('Alpha'), 'guide/b/index.html': page('Beta') }

function createSite(pages = PAGES) {
  const files = Object.entries(pages).map(([path, content]) => [`public/${path}`, content])
  const project = createProject({ 'logo.svg': logoBytes('plain.svg'), ...Object.fromEntries(files) })
  return {
    ...project,
    brand: (config, options) =>
      brandSite('public', { logo: 'logo.svg', url: URL, ...config }, { cwd: project.root, icons: false, ...options }),
    metas: (path, key) =>
      parse(project.text(`public/${path}`))
        .querySelectorAll(`meta[property="${key}"], meta[name="${key}"]`)
        .map((tag) => tag.getAttribute('content')),
  }
}

/** The fields that each page's card was given, by path. */
async function fieldsOf(site) {
  const seen = {}
  await site.brand({ social: { pages: (fields) => void Object.assign(seen, { [fields.path]: fields }) } })
  return seen
}

test('every page gets its icons and one card, which an audit accepts, and a second run changes nothing', async () => {
  const site = createSite({ ...PAGES, 'a.html': page('Alpha', '<link rel="shortcut icon" href="old.ico">') })
  await site.brand({}, { icons: true })
  const [card, ...others] = site.metas('guide/b/index.html', 'og:image')
  expect(others).toEqual([])
  expect(card).toMatch(/^https:\/\/kite\.example\/docs\/brandkit\/cards\/guide\/b\/index\.png\?v=\w+$/)
  expect(site.metas('a.html', 'og:title')).toEqual(['Alpha'])
  expect(site.text('public/a.html')).not.toContain('old.ico')
  expect(site.text('public/guide/b/index.html')).toContain('href="/docs/favicon.svg')
  expect((await audit(site.path('public'))).findings).toEqual([])
  expect((await site.brand({}, { icons: true, check: true })).stale).toEqual([])
})

test('an audit checks every page, and tells a shared fault once', async () => {
  const site = createSite()
  await site.brand({}, { icons: true })
  for (const name of ['c', 'd'])
    site.write(`public/${name}.html`, page(name, `<link rel="icon" href="gone.png">${image('x.png')}`))
  const { findings } = await audit(site.path('public'))
  expect(findings.map(({ code }) => code)).toEqual(['broken-link', 'og-image-relative'])
  expect(findings[0].message).toMatch(/^c\.html: .*gone\.png.* 1 more page/)
})

test('fields come from tags, JSON-LD and the content', async () => {
  const posting = {
    '@type': 'BlogPosting',
    headline: 'Stated',
    author: [{ name: 'Team' }],
    datePublished: '2026-03-01',
    image: '/docs/p.png',
  }
  const prose = 'The first paragraph, which is long enough to describe a page.'
  const seen = await fieldsOf(
    createSite({
      ...PAGES,
      'p.png': await sharp({ create: { width: 900, height: 900, channels: 3, background: '#37a' } })
        .png()
        .toBuffer(),
      'post.html': page(
        'Tab',
        `<script type="application/ld+json">${JSON.stringify({ '@graph': [posting] })}</script>`,
      ),
      'guide/c.html': page('Gamma &amp; co', '', `<nav><p>${'A menu. '.repeat(9)}</p></nav><h1>G</h1><p>${prose}</p>`),
    }),
  )
  expect(seen['post.html']).toMatchObject({
    title: 'Stated',
    author: 'Team',
    date: '2026-03-01',
    image: expect.stringMatching(/p\.png$/),
  })
  expect(seen['guide/c.html']).toMatchObject({ title: 'Gamma & co', description: prose, section: 'Guide' })
})

test('a description that most pages share stays off their cards, also in a second run', async () => {
  const shared = '<meta name="description" content="A docs site">'
  const prose = (name) => `<h1>${name}</h1><p>All that a reader needs to know about ${name}, in one place.</p>`
  const site = createSite({
    'a.html': page('A', shared, prose('A')),
    'b.html': page('B', shared, prose('B')),
    'c.html': page('C', shared),
  })
  const first = await fieldsOf(site)
  expect(first['c.html'].description).toBeUndefined()
  expect(await fieldsOf(site)).toEqual(first)
})

test('a shared image is replaced, an own one stays, and some pages get none', async () => {
  const usual = image('https://kite.example/default.png')
  const site = createSite({
    'a.html': page('A', usual),
    'b.html': page('B', usual),
    'drafts/c.html': page('C', usual),
    'own.html': page('Own', image('https://cdn.example/own.png')),
    '404.html': page('Lost'),
    'old.html': page('Old', '<meta http-equiv="refresh" content="0; url=/a.html">'),
    'secret.html': page('Secret', '<meta name="robots" content="noindex">'),
  })
  const config = { social: { pages: { skip: ['drafts/**'] } } }
  const { pages } = await site.brand(config)
  expect(Object.fromEntries(pages.map(({ path, skipped }) => [path, skipped ?? 'card']))).toEqual({
    '404.html': 'not-found',
    'a.html': 'card',
    'b.html': 'card',
    'drafts/c.html': 'config',
    'old.html': 'redirect',
    'own.html': 'own-image',
    'secret.html': 'noindex',
  })
  expect(site.text('public/a.html')).not.toContain('default.png')
  expect(site.metas('own.html', 'og:image')).toEqual(['https://cdn.example/own.png'])
  expect(site.metas('404.html', 'og:image')).toEqual([])
  expect((await site.brand(config, { check: true })).stale).toEqual([])
})

test.each([
  ['windows-1252', 'latin1', page('Café').replace('utf-8', 'windows-1252')],
  ['UTF-16', 'utf16le', `\ufeff${page('Café').replace('utf-8', 'utf-16')}`],
  ['a BOM and CRLF', 'utf8', `\ufeff${page('Café').replaceAll('\n', '\r\n')}`],
  ['minified', 'utf8', '<!doctype html><meta charset=utf-8><title>Café | Kite</title><p>é'],
])('a page in %s keeps every other byte', async (_name, encoding, html) => {
  const site = createSite({ ...PAGES, 'c.html': Buffer.from(html, encoding) })
  await site.brand()
  const after = site.read('public/c.html').toString(encoding)
  expect(parse(after).querySelector('[property="og:title"]').getAttribute('content')).toBe('Café')
  expect(after.replace(/\s*<meta (property="og|name="twitter):[^>]*>/g, '')).toBe(html)
  expect((await site.brand({}, { check: true })).stale).toEqual([])
})

test('compressed twins follow their page, and a precache is warned of', async () => {
  const site = createSite({
    ...PAGES,
    'a.html.gz': gzipSync('old'),
    'a.html.br': brotliCompressSync('old'),
    'sw.js': 'precacheAndRoute([])',
  })
  expect((await site.brand()).warnings.map(({ code }) => code)).toContain('precache')
  expect(gunzipSync(site.read('public/a.html.gz'))).toEqual(site.read('public/a.html'))
  expect(brotliDecompressSync(site.read('public/a.html.br'))).toEqual(site.read('public/a.html'))
})

test('a clean rebuild draws only what changed, and a page that is gone loses its card', async () => {
  const site = createSite()
  expect((await site.brand()).drawn).toBe(3)
  rmSync(site.path('public'), { recursive: true })
  for (const [path, html] of Object.entries({ ...PAGES, 'a.html': page('New') })) site.write(`public/${path}`, html)
  expect((await site.brand()).drawn).toBe(1)
  rmSync(site.path('public/a.html'))
  await site.brand()
  expect(site.list('public/brandkit/cards')).toEqual(['guide/b/index.png', 'index.png'])
})

test('the address comes from canonical links, and without any there are no cards', async () => {
  const site = createSite({ 'a/index.html': page('A', '<link rel="canonical" href="https://k.example/v2/a/">') })
  await site.brand({ url: undefined })
  expect(site.metas('a/index.html', 'og:image')[0]).toContain('https://k.example/v2/brandkit/cards/a/index.png')
  const bare = createSite()
  expect((await bare.brand({ url: undefined }, { icons: true })).warnings.map(({ code }) => code)).toContain('no-url')
  expect(bare.text('public/guide/b/index.html')).toContain('href="../../favicon.svg')
})

test('a page with no font gets the brand’s card, unless --strict, and --dry-run and --check write nothing', async () => {
  const site = createSite({ ...PAGES, 'am.html': page('ሰላም') })
  const run = (...flags) => site.run(['site', 'public', '--url', URL, '--no-icons', '--json', ...flags])
  const before = site.snapshot('public')
  expect((await run('--strict')).code).toBe(1)
  expect((await run('--check')).code).toBe(1)
  expect((await run('--dry-run')).code).toBe(0)
  expect(site.snapshot('public')).toEqual(before)
  const result = await run('--preview')
  expect(result.code).toBe(0)
  expect(result.json().warnings).toContainEqual({ code: 'page-failed', message: expect.stringContaining('am.html') })
  const shown = parse(site.text('brandkit-cards.html')).querySelectorAll('img')
  expect(shown.filter((img) => existsSync(site.path(img.getAttribute('src'))))).toHaveLength(4)
})

test('the Astro integration brands the built folder, under Astro’s site and base', async () => {
  const { brandkit } = await import('../../packages/vite/dist/astro.js')
  const site = createSite()
  const { hooks } = brandkit()
  hooks['astro:config:done']({ config: { root: pathToFileURL(site.root), site: 'https://k.example', base: '/b' } })
  await hooks['astro:build:done']({ dir: pathToFileURL(site.path('public')), pages: [{}], logger: console })
  expect(site.metas('a.html', 'og:image')[0]).toContain('https://k.example/b/brandkit/cards/a.png')
  expect(site.text('public/a.html')).toContain('href="/b/favicon.svg')
})

test('a later run follows a new address, and takes its card from a page that is now skipped', async () => {
  const site = createSite()
  await site.brand({ url: 'http://localhost:3000' })
  await site.brand({ social: { pages: { skip: ['a'] } } })
  expect(site.metas('index.html', 'og:image')).toEqual([expect.stringContaining(URL)])
  expect(site.metas('a.html', 'og:image')).toEqual([])
})

test('a logo inside the site stays, and a manifest stays in its folder', async () => {
  const site = createSite({
    'index.html': page('Home', '<link rel="manifest" href="static/app.json" crossorigin="use-credentials">'),
    'static/app.json': { name: 'Own', start_url: '../app/' },
    'favicon.svg': logoBytes('plain.svg'),
  })
  const run = (options) => site.brand({ logo: 'public/favicon.svg' }, { icons: true, ...options })
  expect((await run()).warnings.map(({ code }) => code)).toContain('would-overwrite')
  expect(site.read('public/favicon.svg')).toEqual(logoBytes('plain.svg'))
  expect(site.json('public/static/app.json')).toMatchObject({ name: 'Own', start_url: '../app/' })
  expect(site.text('public/index.html')).toContain('href="/docs/static/app.json" crossorigin="use-credentials"')
  expect((await audit(site.path('public'))).findings.filter(({ code }) => code === 'broken-link')).toEqual([])
  expect((await run({ check: true })).stale).toEqual([])
})

test('an empty tag is filled in, with Windows-1252’s own quotes', async () => {
  const html = page('\x93Hi\x94', '<meta property="og:title" content="">').replace('utf-8', 'iso-8859-1')
  const site = createSite({ ...PAGES, 'c.html': Buffer.from(html, 'latin1') })
  await site.brand()
  expect(site.metas('c.html', 'og:title')).toEqual(['“Hi”'])
})

test('the old default image is left neither on a 404 page nor in microdata', async () => {
  const old = 'https://kite.example/docs/share.png'
  const usual = `${image(old)}<meta itemprop="image" content="${old}">`
  const site = createSite({
    'a.html': page('A', usual),
    'b.html': page('B', `${image(old)}<meta itemprop="image" content="/portrait.png">`),
    '404.html': page('Lost', usual),
  })
  await site.brand()
  const microdata = (path) =>
    parse(site.text(`public/${path}`))
      .querySelector('[itemprop=image]')
      .getAttribute('content')
  for (const path of ['a.html', '404.html']) expect(site.metas(path, 'og:image')).toEqual([microdata(path)])
  expect(microdata('404.html')).toContain('brandkit/cards/404.png')
  expect(microdata('b.html')).toBe('/portrait.png')
  expect((await site.brand({}, { check: true })).stale).toEqual([])
})

test('a list takes no words from its entries, and a post no picture from the site’s default', async () => {
  const entry =
    '<h2>Tides</h2><time datetime="2026-02-10"></time><p>A sentence of the post, which is long enough to be read.</p>'
  const post = (picture) =>
    page(
      'Tides',
      `<script type="application/ld+json">{"@type":"BlogPosting","image":"/docs/${picture}"}</script>`,
      `<h1>Tides</h1><article>${entry}</article>`,
    )
  const site = createSite({
    'index.html': '<!doctype html><title>Kite</title><h1>Hello there</h1>',
    'list.html': page('Posts', '', `<main><h1>Posts</h1><article>${entry}</article></main>`),
    'a.html': post('og.png'),
    'b.html': post('boat.png'),
    'og.png': logoBytes('plain.png'),
    'boat.png': logoBytes('plain.png'),
  })
  const fields = await fieldsOf(site)
  expect(fields['index.html'].title).toBeUndefined()
  expect(fields['list.html']).toMatchObject({ title: 'Posts', description: undefined, date: undefined })
  expect(fields['a.html']).toMatchObject({ description: expect.stringContaining('sentence'), image: undefined })
  expect(fields['b.html'].image).toContain('boat.png')
})

test('a date is in its page’s language, and a listed page gives up its own image', async () => {
  const post = (language) =>
    page('Tides', `<meta property="article:published_time" content="2026-03-01">${image(`/${language}.png`)}`).replace(
      '<html>',
      `<html lang="${language}">`,
    )
  const site = createSite({ 'pt.html': post('pt-br'), 'ja.html': post('ja'), 'odd.html': post('{{ lang }}') })
  const dates = []
  const template = ({ date }) => ({ type: 'div', props: { children: String(dates.push(date)) } })
  await site.brand({ social: { template, pages: { replace: ['**'] } } })
  expect(new Set(dates.filter(Boolean))).toEqual(new Set(['1 de março de 2026', 'March 1, 2026']))
  expect(site.metas('ja.html', 'og:image')).toEqual([expect.stringContaining('cards/ja.png')])
})

const SENTENCE = 'A sentence of the post, which is long enough to be read.'

test.each([
  ['a heading that holds a link', `<h2><a href="/a/">A</a></h2><p>${SENTENCE}</p>`, '', undefined],
  ['a link that holds a heading', `<a href="/a/"><h1>A</h1><p>${SENTENCE}</p></a>`, '', undefined],
  ['a second title', `<h1>All</h1><article><h1>A</h1><p>${SENTENCE}</p></article>`, '', undefined],
  ['a permalink', `<h2><a href="#a">A</a></h2><p>${SENTENCE}</p>`, '', SENTENCE],
  ['a site’s title that leads home', `<a href="/"><h1>Kite</h1></a><p>${SENTENCE}</p>`, '', SENTENCE],
  ['Hugo’s summary', `<h1>A<a href="#a">#</a></h1><p>${SENTENCE}</p>`, `A# ${SENTENCE} Setup# └ posts`, SENTENCE],
])('the description of a page with %s', async (_, body, stated, description) => {
  const site = createSite({ 'a.html': page('A', `<meta name="description" content="${stated}">`, body) })
  expect((await fieldsOf(site))['a.html'].description).toBe(description)
})
