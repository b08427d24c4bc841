import { rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { download, mayLeadTo } from '../../packages/node/dist/entries/internal.js'
import { createProject, logoBytes } from '../support/project.ts'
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
