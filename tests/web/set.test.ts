import { execFileSync } from 'node:child_process'
import { CheckerStatus, checkFavicon } from '@realfavicongenerator/check-favicon'
import { parse } from 'node-html-parser'
import { describe, expect, test } from 'vitest'
import { useBrowser } from '../support/browser.ts'
import { measureInk, readPixels } from '../support/pixels.ts'
import { makeKit, svgOf } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'
import { serveFolder } from '../support/server.ts'

const newPage = useBrowser()
const AWKWARD = `Tom & "Jerry's" <b>`

async function serveKit(base, config = {}, at = base) {
  const kit = await makeKit('plain.svg', { ...config, web: { base } })
  const html = `<!doctype html><html><head>${kit.text('web/head.html')}</head><body></body></html>`
  kit.write('web/index.html', html)
  return { url: (await serveFolder(kit.path('web'), at)) + at, html }
}

test('the set has the files of the contract', async () => {
  const names = `apple-touch-icon.png favicon-96.png favicon.ico favicon.svg head.html icon-192.png icon-512.png
    icon-maskable-512.png icon-monochrome-512.png manifest.webmanifest`
  expect((await makeKit('plain.svg')).list('web')).toEqual(names.split(/\s+/))
})

test.skipIf(lacks('icotool'))('icotool reads 16, 32 and 48 px from the ICO', async () => {
  const listing = execFileSync('icotool', ['-l', (await makeKit('plain.svg')).path('web/favicon.ico')], {
    encoding: 'utf8',
  })
  expect(listing.match(/width=\d+/g)).toEqual(['width=16', 'width=32', 'width=48'])
})

test.each(['/', '/docs/'])('check-favicon finds no error under %s', async (base) => {
  const { url, html } = await serveKit(base)
  const report = await checkFavicon(url, parse(html).querySelector('head'))
  const messages = Object.values(report).flatMap((part) => part.messages)
  expect(messages.length).toBeGreaterThan(10)
  expect(messages.filter(({ status }) => status === CheckerStatus.Error)).toEqual([])
})

describe.skipIf(lacks('chromium'))('in Chromium', () => {
  test.each([
    ['/', '/'],
    ['/docs', '/docs/'],
    ['./', '/deep/'],
  ])('the manifest under %s has no error, and its URLs resolve', async (base, at) => {
    const { url } = await serveKit(base, { name: AWKWARD }, at)
    const page = await newPage()
    await page.goto(url)
    const { errors, manifest } = await (await page.context().newCDPSession(page)).send('Page.getAppManifest')
    expect(errors).toEqual([])
    expect(manifest).toMatchObject({ name: AWKWARD, startUrl: url })
    expect(await page.getAttribute('[name=apple-mobile-web-app-title]', 'content')).toBe(AWKWARD)
    const links = await page.$$eval('link', (all) => all.map((link) => link.href))
    expect(links.length).toBe(5)
    expect(manifest.icons.length).toBe(4)
    for (const address of [...links, ...manifest.icons.map((icon) => icon.url)])
      expect((await fetch(address)).status).toBe(200)
  })
})

test('a CDN base is used for files, and the site for the start page', async () => {
  const kit = await makeKit('plain.svg', { url: 'kite.example', web: { base: 'https://cdn.example/k' } })
  const manifest = kit.json('web/manifest.webmanifest')
  expect(manifest.start_url).toBe('https://kite.example/')
  expect(manifest.icons[0].src).toMatch(/^https:\/\/cdn\.example\/k\/icon-192\.png\?v=\w+$/)
})

test('an icon’s URL changes exactly when the icon does', async () => {
  const hrefs = async (web) => (await makeKit('plain.svg', { web })).text('web/head.html').match(/[\w.-]+\?v=\w+/g)
  const [before, after] = [await hrefs({}), await hrefs({ apple: { background: 'black' } })]
  expect(after.filter((href) => !before.includes(href))).toEqual([expect.stringContaining('apple-touch-icon')])
})

test('theme-color has a light and a dark form', async () => {
  const head = parse((await makeKit('plain.svg', { web: { themeColor: { dark: 'navy' } } })).text('web/head.html'))
  expect(
    head.querySelectorAll('[name=theme-color]').map(({ attributes }) => [attributes.media, attributes.content]),
  ).toEqual([
    ['(prefers-color-scheme: light)', '#e8482b'],
    ['(prefers-color-scheme: dark)', '#000080'],
  ])
})

test('legacy, sizes and manifest add to the set', async () => {
  const kit = await makeKit('plain.svg', {
    web: { legacy: true, sizes: [384], manifest: { lang: 'de', display: 'minimal-ui' } },
  })
  expect(kit.list('web')).toEqual(
    expect.arrayContaining(['favicon-16.png', 'favicon-32.png', 'mstile-150.png', 'browserconfig.xml']),
  )
  expect((await readPixels(kit.read('web/icon-384.png'))).width).toBe(384)
  expect(kit.json('web/manifest.webmanifest')).toMatchObject({ lang: 'de', display: 'minimal-ui', name: 'Kite' })
})

test('background, padding and radius are set for each icon', async () => {
  const kit = await makeKit('plain.svg', {
    background: 'transparent',
    web: { icon: { background: '#003', padding: 0.25, radius: 0.2 } },
  })
  const icon = await readPixels(kit.read('web/icon-512.png'))
  expect(icon.at(0, 0)[3]).toBe(0)
  expect(icon.hexAt(256, 2)).toBe('#000033')
  expect(measureInk(icon, [0, 0, 0x33]).height).toBeCloseTo(256, -1)
  expect((await readPixels(kit.read('web/apple-touch-icon.png'))).at(0, 0)[3]).toBe(255)
})

test('fit: cover fills the icon', async () => {
  const kit = await makeKit('wide.svg', { background: 'transparent', web: { icon: { fit: 'cover' } } })
  expect(measureInk(await readPixels(kit.read('web/icon-512.png'))).height).toBeGreaterThan(280)
})

test('logo.small stands in at 16 and 32 px only, on whole pixels', async () => {
  const small = svgOf('<path d="M0 0h16v48h48v16H0z" fill="#0a0"/>')
  const kit = await makeKit(
    'wide.svg',
    { logo: { src: 'logo.svg', small: 's.svg' }, web: { legacy: true } },
    { 's.svg': small },
  )
  const tiny = await readPixels(kit.read('web/favicon-16.png'))
  expect(tiny.at(3, 0)).toEqual([0, 0xaa, 0, 255])
  expect(tiny.at(4, 0)[3]).toBe(0)
  expect((await readPixels(kit.read('web/favicon-96.png'))).at(2, 2)[3]).toBe(0)
  expect(kit.codes).not.toContain('wide-logo')
})

test('favicon.svg of a raster logo wraps a small PNG', async () => {
  const svg = (await makeKit('plain.png')).text('web/favicon.svg')
  expect(svg).toContain('data:image/png')
  expect(svg.length).toBeLessThan(8000)
})

test('a site under a path is told to set its base', async () => {
  const codesWith = async (web) => (await makeKit('plain.svg', { url: 'https://kite.example/docs', web })).codes
  expect(await codesWith({})).toEqual(['no-base'])
  expect(await codesWith({ base: '/' })).toEqual([])
})
