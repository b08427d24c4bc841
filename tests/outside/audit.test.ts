import { rmSync } from 'node:fs'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { audit } from '../../packages/node/dist/index.js'
import { createProject, GOOD_LOGOS, logoBytes, makeKit } from '../support/project.ts'
import { listen, serveFolder } from '../support/server.ts'

const OWN = { targets: ['web', 'social', 'theme'], url: 'https://kite.example' }
const kit = await makeKit('plain.svg', OWN)
const head = kit.text('web/head.html') + kit.text('social/head.html')
const pageWith = (tags) => `<!doctype html><title>K</title><link rel="stylesheet" href="/a.css">${tags}`
const CLEAN = {
  ...Object.fromEntries(kit.list('web').map((name) => [name, kit.read(`web/${name}`)])),
  'og.png': kit.read('social/og.png'),
  'a.css': kit.read('theme/theme.css'),
  'index.html': pageWith(head),
}
const codesOf = async (target) => (await audit(target)).findings.map(({ code }) => code)
const image = (name, size) => sharp(logoBytes(name), { density: 600 }).resize(size, size).png().toBuffer()
const tags = (from, to = '') => ({ 'index.html': pageWith(head.replace(from, to)) })

test('the clean site raises nothing', async () => expect(await codesOf(createProject(CLEAN).root)).toEqual([]))

test.each([...GOOD_LOGOS.filter((name) => !/^plain|embedded|doctype|utf|no-/.test(name)), undefined])(
  'our own kit of %s audits clean under a base path',
  async (logo) => {
    expect(await codesOf((await makeKit(logo, { ...OWN, web: { base: '/docs/' } })).root)).toEqual([])
  },
)

test.each(
  Object.entries({
    'broken-link': async () => tags('favicon-96', 'gone'),
    'html-answer': async () => ({ 'favicon-96.png': '<!DOCTYPE html><p>Not found' }),
    'bad-image': async () => ({ 'favicon-96.png': logoBytes('bad/truncated.png') }),
    'malformed-ico': async () => ({ 'favicon.ico': CLEAN['favicon.ico'].subarray(0, 900) }),
    'wrong-size': async () => ({ 'favicon-96.png': await image('plain.svg', 64) }),
    'wrong-type': async () => tags('type="image/png"', 'type="image/gif"'),
    'no-apple-icon': async () => ({ ...tags(/<link rel="apple.*/), 'apple-touch-icon.png': '' }),
    'apple-transparent': async () => ({ 'apple-touch-icon.png': await image('plain.svg', 180) }),
    'maskable-cropped': async () => ({
      'icon-maskable-512.png': await sharp(await image('corners.svg', 512))
        .flatten()
        .toBuffer(),
    }),
    'maskable-transparent': async () => ({ 'icon-maskable-512.png': CLEAN['icon-monochrome-512.png'] }),
    'favicon-vanishes': async () => ({ 'favicon.svg': logoBytes('white-on-clear.svg') }),
    'bad-manifest': async () => ({ 'manifest.webmanifest': '{' }),
    'not-installable': async () => ({ 'manifest.webmanifest': { name: 'K' } }),
    'no-og-image': async () => tags(/<meta property="og:image".*/),
    'og-image-relative': async () => tags('https://kite.example/og.png', '/og.png'),
    'og-image-large': async () => ({ 'og.png': await sharp(CLEAN['og.png']).png({ compressionLevel: 0 }).toBuffer() }),
    'og-image-shape': async () => ({
      ...tags(/<meta property="og:image:width.*/),
      'og.png': await image('tile.svg', 700),
    }),
    'control-contrast': async () => ({
      'a.css': ':root{--background:#fff;--primary:#000;--primary-foreground:#fff;--ring:#eee}',
    }),
    'token-contrast': async () => ({ 'a.css': ':root{--primary:50 100% 50%;--primary-foreground:#fff}' }),
  }),
)('a planted fault raises %s alone', async (code, plant) => {
  expect(await codesOf(createProject({ ...CLEAN, ...(await plant()) }).root)).toEqual([code])
})

test('a bare page lacks its icons, and an SVG must be served as one', async () => {
  const origin = await listen((request, response) =>
    request.url === '/a.svg'
      ? response.setHeader('content-type', 'text/plain').end(logoBytes('plain.svg'))
      : response.end(request.url === '/' ? '<link rel=icon href=a.svg>' : '<html>'),
  )
  expect(await codesOf(origin)).toEqual(['svg-served-wrong', 'no-apple-icon', 'no-google-icon', 'no-og-image'])
  expect(await codesOf(`${origin}/bare`)).toContain('no-favicon')
})

test('the command audits a URL, exits 1 on an error, and writes a report', async () => {
  const site = createProject(CLEAN)
  const origin = await serveFolder(site.root)
  site.write('index.html', pageWith(head.replaceAll('https://kite.example', origin)))
  expect((await site.run(['audit', origin, '--json'])).json()).toEqual({ findings: [] })
  rmSync(site.path('icon-192.png'))
  expect((await site.run(['audit', origin, '--html'])).code).toBe(1)
  expect(site.text('brandkit-audit.html')).toMatch(/broken-link.*Browser tabs/s)
})

test('a local preview stands in for the public host of its card, and --html may come first', async () => {
  const site = createProject(CLEAN)
  const origin = await serveFolder(site.root)
  // Whatever is asked of another host ends at this proxy.
  const proxy = await listen((_, response) => response.end())
  const env = { HTTPS_PROXY: proxy, https_proxy: proxy, NO_PROXY: '127.0.0.1', no_proxy: '127.0.0.1' }
  expect((await site.run(['audit', '--html', origin, '--json'], { env })).json()).toEqual({ findings: [] })
  expect(site.list()).toContain('brandkit-audit.html')
})
