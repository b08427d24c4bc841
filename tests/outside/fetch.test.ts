import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { download, mayLeadTo } from '../../packages/node/dist/entries/internal.js'
import { readTarget } from '../../packages/node/src/tools/fetch/names.ts'
import { createProject, logoBytes, ROOT } from '../support/project.ts'
import { listen } from '../support/server.ts'

test.each([
  '127.0.0.1',
  '10.1.2.3',
  '172.31.0.1',
  '192.168.1.1',
  '169.254.169.254',
  '[::1]',
  '[::ffff:7f00:1]',
  'fd00::1',
  'localhost.',
  'a.internal',
])('a public host may not lead to %s', (host) => {
  expect(mayLeadTo(['a.example', '93.184.216.34'], ['b.example', host])).toBe(false)
  expect(mayLeadTo(['127.0.0.1'], [host])).toBe(true)
  expect(mayLeadTo(['a.example'], ['172.32.0.1'])).toBe(true)
})

/** Every source, on one local server. */
async function startWorld() {
  const world = { isDown: false }
  const origin = await listen((request, response) => {
    const path = request.url.split('?')[0]
    if (world.isDown) return request.socket.destroy()
    if (path === '/slow') return response.write('a')
    if (path === '/loop.png') return response.writeHead(302, { location: path }).end()
    if (path === '/endless.png') {
      const pour = () => response.destroyed || response.write(Buffer.alloc(1e6), pour)
      return pour()
    }
    const icons = ['loop', 'endless', 'error', 'tiny']
      .map((name) => `<link rel="icon" sizes="512x512" href="/${name}.png">`)
      .join('')
    const body = {
      '/': `${icons}<link rel="apple-touch-icon" href="/a.png"><a href="/press">Press</a><script type="application/ld+json">{"logo":{"url":"/l.svg"}}</script>`,
      '/press': '<a href="/kite-wordmark-white.svg">a</a><img src="/partner-logo.svg">',
      '/error.png': '<!doctype html>',
      '/tiny.png': logoBytes('small-48.png'),
      '/a.png': logoBytes('plain.png'),
      '/l.svg': logoBytes('active-content.svg'),
      '/kite-wordmark-white.svg': logoBytes('wide.svg'),
      '/si/icons/kite.svg': logoBytes('current-color.svg'),
      '/c/Kite_logo_black.svg': logoBytes('wide.svg'),
      '/commons': {
        query: { pages: [{ missing: true }, { imageinfo: [{ url: `${origin}/c/Kite_logo_black.svg` }] }] },
      },
      '/gh/orgs/kite': { blog: origin, avatar_url: `${origin}/a.png?avatar` },
      '/sl/logos.json': [{ name: 'Kite', shortname: 'kite', url: origin, files: [] }],
      '/si/data/simple-icons.json': [
        { title: 'Kite', slug: 'kite', hex: 'E8482B' },
        { title: 'Hive', slug: 'hive' },
        { title: 'Hive', slug: 'hive_blockchain' },
      ],
    }[path]
    response
      .writeHead(body ? 200 : 404)
      .end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body))
  })
  const env = {
    BRANDKIT_GITHUB_API: `${origin}/gh`,
    BRANDKIT_COMMONS_API: `${origin}/commons`,
    BRANDKIT_SIMPLE_ICONS: `${origin}/si`,
    BRANDKIT_SVG_LOGOS: `${origin}/sl`,
    NO_PROXY: '127.0.0.1',
    no_proxy: '127.0.0.1',
  }
  const project = createProject()
  return Object.assign(world, {
    origin,
    project,
    fetch: async (...args) => (await project.run(['fetch', ...args, '--json'], { env })).json(),
  })
}

test('it takes each kind from the most trusted source, past loops, error pages and endless bodies', async () => {
  const { project, fetch, origin } = await startWorld()
  const { warnings } = await fetch('Kite')
  expect(warnings.map(({ message }) => message).join('\n')).toMatch(
    /redirects more.*larger than 10 MB.*web page.*only 48 px/s,
  )
  const manifest = project.json('kite-assets/manifest.json')
  expect(manifest.files.filter(({ format }) => format === 'png').map(({ path, tier }) => `${tier} ${path}`)).toEqual([
    '1 wordmark/kite-wordmark-white.png',
    '1 logo/kite-logo.png',
    '1 icon/kite-icon.png',
    '2 logo/kite-logo-black.png',
    '3 icon/kite-icon-mono.png',
  ])
  expect(manifest).toMatchObject({ guidelines: `${origin}/press`, colors: expect.arrayContaining(['#e8482b']) })
  expect(project.text('kite-assets/logo/kite-logo.svg')).not.toContain('script')
})

test('a folder is reused, added to, and replaced only after success', async () => {
  const world = await startWorld()
  const { project, fetch } = world
  await fetch('Kite')
  rmSync(project.path('kite-assets/icon/kite-icon.png'))
  expect((await fetch('Kite')).reused).toBe(true)
  expect(
    (await fetch('Kite', '--missing')).files.filter(({ status }) => status === 'written').map(({ path }) => path),
  ).toEqual(['icon/kite-icon.png'])
  expect((await fetch('Hive')).error.message).toContain('hive_blockchain')
  const before = project.snapshot()
  world.isDown = true
  expect((await fetch('Kite', '--refresh')).error.code).toBe('not-found')
  expect(project.snapshot()).toEqual(before)
})

test('a download has a time limit', async () => {
  await expect(download(`${(await startWorld()).origin}/slow`, { seconds: 0.3 })).rejects.toThrow(/took more than/)
})

test('the proxy that the environment names is used', async () => {
  const { origin } = await startWorld()
  let asked = 0
  const proxy = await listen(
    (_, response) => response.end(),
    (server) => server.on('connect', (_, socket) => socket.end(`HTTP/1.1 403 ${++asked}\r\n\r\n`)),
  )
  const env = { HTTP_PROXY: proxy, http_proxy: proxy, NO_PROXY: '', no_proxy: '' }
  expect((await createProject().run(['audit', origin], { env })).code).toBe(2)
  expect(asked).toBeGreaterThan(0)
})

test('the press page is the one with logos, and its files may bear the site’s name in place of the domain’s', async () => {
  const world = await startWorld()
  const pages = {
    '/': '<meta property="og:site_name" content="Kite"><a href="/news/brand-new">Brand new</a><a href="/press">Press</a><a href="/about/media-kit/">Logos</a>',
    '/news/brand-new': '<img src="/logo-of-the-day.svg">',
    '/press': 'Write to us.',
    '/about/media-kit/': '<a href="/kite-wordmark.svg">a</a>',
  }
  const origin = await listen((request, response) => response.end(pages[request.url] ?? logoBytes('wide.svg')))
  const { folder } = await world.fetch(origin)
  const { guidelines, files } = world.project.json(`${folder}/manifest.json`)
  expect(guidelines).toBe(`${origin}/about/media-kit/`)
  expect(files.filter(({ tier }) => tier === 1).map(({ type }) => type)).toEqual(['wordmark', 'wordmark'])
})

test('init does not take a fetched logo for the project’s own', async () => {
  const { project, fetch } = await startWorld()
  await fetch('Kite')
  expect((await project.run(['init', '--yes', '--json'])).json().detected.logos).toEqual([])
})

/** A site of some pages, with no other source. Any other path is a wide logo. */
async function fetchFrom(pages, { target, logos = () => [], args = [] } = {}) {
  const agents = new Set()
  const origin = await listen((request, response) => {
    agents.add(request.headers['user-agent'])
    response.end(
      request.url === '/sl/logos.json' ? JSON.stringify(logos(origin)) : (pages[request.url] ?? logoBytes('wide.svg')),
    )
  })
  const off = { BRANDKIT_GITHUB_API: 'off', BRANDKIT_COMMONS_API: 'off', BRANDKIT_SIMPLE_ICONS: 'off' }
  const env = { ...off, BRANDKIT_SVG_LOGOS: `${origin}/sl`, NO_PROXY: '127.0.0.1', no_proxy: '127.0.0.1' }
  const project = createProject()
  const { folder, warnings } = (await project.run(['fetch', target ?? origin, ...args, '--json'], { env })).json()
  const manifest = project.json(`${folder}/manifest.json`)
  const sources = manifest.files
    .filter(({ format }) => format === 'svg')
    .map(({ source }) => source.replace(origin, ''))
  return { manifest, sources, warnings, agents: [...agents] }
}

test('a page on another’s site is not the brand’s site', async () => {
  const logos = (origin) => [{ name: 'PostCSS', url: `${origin}/postcss/postcss`, files: ['postcss.svg'] }]
  const { sources } = await fetchFrom(
    { '/postcss/postcss': '<link rel="icon" href="/host.svg">' },
    { target: 'postcss', logos },
  )
  expect(sources).toEqual(['/sl/logos/postcss.svg'])
})

test('a company is not the first product on its host, and the user agent says who asks', async () => {
  const logos = (origin) => [
    { name: 'Product', url: `${origin}/product`, files: ['product.svg'] },
    { name: 'Company', url: `${origin}/`, files: ['company.svg'] },
  ]
  const { sources, agents } = await fetchFrom({ '/': '' }, { logos, args: ['--contact', 'a@kite.example'] })
  expect(sources).toEqual(['/sl/logos/company.svg'])
  expect(agents).toEqual([expect.stringMatching(/^brandkit\/[\d.]+ \(a@kite\.example\)$/)])
})

test.each([
  ['kite.vercel.app', 'kite'],
  ['abc.net.au', 'abc'],
  ['https://www.bbc.co.uk/news', 'bbc'],
  ['github.io', 'github'],
  ['next.js', 'next.js'],
])('%s is named %s', async (target, name) => {
  expect((await readTarget(target)).name).toBe(name)
})

test('a header’s logo, a zipped kit, and a brand page’s colours and terms are found', async () => {
  const rule = 'Please do not change the colours of our logo.'
  const { manifest, sources, warnings } = await fetchFrom({
    '/': '<meta property="og:site_name" content="Kite"><img alt="Acme logo" src="/a.svg"><header><img alt="Kite logo" src="/top.svg"></header><a href="/brand">Brand</a>',
    '/brand': `<style>a{color:#123456}</style><p>Red <b>#E8482B</b></p><li>${rule}</li><a href="/press-kit.zip">All</a><a href="/brand-2.zip">More</a>`,
    '/press-kit.zip': zipSync({
      'Kit/kite-stacked.svg': logoBytes('plain.svg'),
      '__MACOSX/Kit/._kite-logo.svg': Buffer.from('junk'),
      'Kit/kite-logo-huge.svg': new Uint8Array(11e6),
    }),
    '/brand-2.zip': 'Not a zip',
  })
  expect(sources).toEqual(['/press-kit.zip#Kit/kite-stacked.svg', '/top.svg'])
  expect(manifest.files[0]).toMatchObject({ type: 'logo', variant: 'stacked' })
  expect(manifest.terms).toEqual([rule])
  expect(manifest.colors[0]).toBe('#e8482b')
  expect(warnings).toMatchObject([{ message: expect.stringContaining('brand-2.zip') }])
})

test('a released folder is added to, and keeps what its manifest says', async () => {
  const { project, fetch } = await startWorld()
  cpSync(join(ROOT, 'tests/fixtures/released/fetched'), project.root, { recursive: true })
  const before = project.json('kite-assets/manifest.json')
  await fetch('Kite', '--missing')
  const after = project.json('kite-assets/manifest.json')
  expect(after).toMatchObject({ colors: before.colors, files: expect.arrayContaining(before.files) })
  expect(after.files.length).toBeGreaterThan(before.files.length)
})
