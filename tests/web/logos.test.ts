import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { contrast } from '../../packages/core/dist/index.js'
import { validate } from '../../packages/node/dist/index.js'
import { drawInBrowser, useBrowser } from '../support/browser.ts'
import { difference, measureInk, readPixels } from '../support/pixels.ts'
import { createProject, GOOD_LOGOS, logoBytes, logoPath, makeKit, ROOT } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const newPage = useBrowser()
const kits = new Map()
const kitOf = (name) => kits.get(name) ?? kits.set(name, makeKit(name)).get(name)
const pixelsOf = async (name, file) => readPixels((await kitOf(name)).read(`web/${file}`))

describe.each(GOOD_LOGOS)('%s', (name) => {
  test('is centred and as large as the icon allows', async () => {
    const { left, top, right, bottom, width, height } = measureInk(await pixelsOf(name, 'icon-512.png'))
    expect(Math.abs(left + right - 512)).toBeLessThanOrEqual(2)
    expect(Math.abs(top + bottom - 512)).toBeLessThanOrEqual(2)
    expect(Math.max(width, height)).toBeGreaterThanOrEqual(506)
  })

  test('has opaque Apple and maskable icons, with the ink inside the safe circle', async () => {
    const kit = await kitOf(name)
    expect(await sharp(kit.read('web/apple-touch-icon.png')).metadata()).toMatchObject({ width: 180, hasAlpha: false })
    expect(await sharp(kit.read('web/icon-maskable-512.png')).metadata()).toMatchObject({ width: 512, hasAlpha: false })
    const maskable = await pixelsOf(name, 'icon-maskable-512.png')
    const { reach } = measureInk(maskable, maskable.at(0, 0))
    expect(reach).toBeLessThanOrEqual(512 * 0.4)
    expect(reach).toBeGreaterThan(512 * 0.28)
  })

  test('has a monochrome icon that is a glyph', async () => {
    const { share, reach } = measureInk(await pixelsOf(name, 'icon-monochrome-512.png'))
    // A filled tile would be near 1, and a filled disc 0.785.
    expect(share).toBeLessThan(0.78)
    expect(reach).toBeLessThanOrEqual(512 * 0.4)
  })
})

describe.skipIf(lacks('chromium'))('as Chromium draws it', () => {
  // Chromium shows no image without a namespace, crops one without a viewBox when it is scaled, and uses the host's fonts.
  const comparable = GOOD_LOGOS.filter((name) => /\.svg$/.test(name) && !/no-xmlns|really-a|live-text/.test(name))

  async function drawAll(name) {
    const kit = await makeKit(name, { background: 'transparent', logo: { src: 'logo.svg', kind: 'symbol' } })
    const page = await newPage()
    const wanted = await drawInBrowser(page, logoBytes(name), { side: name === 'padded.svg' ? 2400 : 800 })
    return {
      wanted,
      icon: kit.read('web/icon-512.png'),
      favicon: await drawInBrowser(page, kit.read('web/favicon.svg')),
    }
  }

  test.each(comparable.filter((name) => name !== 'hairlines.svg'))('%s', async (name) => {
    const { wanted, icon, favicon } = await drawAll(name)
    expect(await difference(icon, wanted)).toBeLessThan(0.01)
    expect(await difference(favicon, wanted)).toBeLessThan(0.02)
  })

  test('hairlines.svg, whose lines are thickened in favicon.svg alone', async () => {
    const { wanted, icon, favicon } = await drawAll('hairlines.svg')
    expect(await difference(icon, wanted)).toBeLessThan(0.01)
    const [source, thickened] = await Promise.all(
      [wanted, favicon].map(async (png) => measureInk(await readPixels(png))),
    )
    expect(thickened.width / thickened.height).toBeCloseTo(source.width / source.height, 1)
    expect(thickened.share).toBeGreaterThan(source.share * 1.5)
    expect(thickened.share).toBeLessThan(0.6)
  })

  const centreOf = async (kit, scheme) => {
    const pixels = await readPixels(
      await drawInBrowser(await newPage(), kit.read('web/favicon.svg'), { scheme, side: 100 }),
    )
    return pixels.hexAt(50, 30)
  }

  test('favicon.svg keeps a dark rule, and PNGs use the light form', async () => {
    const kit = await kitOf('own-dark-mode.svg')
    expect(await centreOf(kit, 'light')).toBe('#111827')
    expect(await centreOf(kit, 'dark')).toBe('#f9fafb')
    expect((await pixelsOf('own-dark-mode.svg', 'icon-512.png')).hexAt(256, 150)).toBe('#111827')
  })

  test('favicon.svg uses logo.dark, or else lightens a black mark', async () => {
    const shape = (fill) => `<svg viewBox="0 0 10 10"><path d="M0 10 5 0l5 10Z" fill="${fill}"/></svg>`
    const given = await makeKit(
      shape('#000'),
      { logo: { src: 'logo.svg', dark: 'dark.svg' } },
      { 'dark.svg': shape('#8cf') },
    )
    expect(await centreOf(given, 'dark')).toBe('#88ccff')
    const derived = await makeKit(shape('#000'))
    expect(await centreOf(derived, 'light')).toBe('#000000')
    expect(contrast(await centreOf(derived, 'dark'), '#2b2b2f')).toBeGreaterThan(7)
  })

  test('two logos with the same ids share a page', async () => {
    const source = logoBytes('gradient-ids.svg').toString()
    const other = source.replace(/stop-color="[^"]*"/g, 'stop-color="#0f0"')
    const [first, second] = [
      (await makeKit(other)).text('web/favicon.svg'),
      (await makeKit(source)).text('web/favicon.svg'),
    ]
    const page = await newPage()
    await page.setContent(`<style>svg{width:400px;height:400px}</style>${first}${second}`)
    const shown = await page.locator('body > svg').last().screenshot({ omitBackground: true })
    expect(await difference(shown, await drawInBrowser(page, source))).toBeLessThan(0.02)
  })
})

const SAME_AS_PLAIN =
  'plain.png plain.webp plain.gif padded.svg really-a-png.svg no-xmlns.svg utf-16.svg on-white.jpg exif-rotated.jpg'
test.each(SAME_AS_PLAIN.split(' '))('%s gives the icons of plain.svg', async (name) => {
  const [kit, plain] = [await kitOf(name), await kitOf('plain.svg')]
  for (const file of ['web/apple-touch-icon.png', 'web/icon-maskable-512.png', 'web/favicon-96.png']) {
    expect(await difference(kit.read(file), plain.read(file), { trim: false })).toBeLessThan(
      name.endsWith('.jpg') ? 0.03 : 0.01,
    )
  }
})

test('a logo from a white JPEG has no pale halo', async () => {
  const { data } = await pixelsOf('on-white.jpg', 'favicon-96.png')
  const edge = []
  for (let at = 0; at < data.length; at += 4) if (data[at + 3] > 60 && data[at + 3] < 200) edge.push(data[at + 2])
  expect(edge.length).toBeGreaterThan(50)
  expect(Math.max(...edge)).toBeLessThan(110)
})

test('a tile runs to the edge, and its monochrome icon is the letter', async () => {
  for (const file of ['apple-touch-icon.png', 'icon-maskable-512.png']) {
    const pixels = await pixelsOf('tile.svg', file)
    expect(pixels.hexAt(0, 0)).toBe('#2457f5')
    expect(pixels.hexAt(pixels.width - 1, 90)).toBe('#2457f5')
  }
  const { width, height } = measureInk(await pixelsOf('tile.svg', 'icon-monochrome-512.png'))
  expect(width / height).toBeCloseTo(32 / 36, 1)
})

test('a white logo gets a backdrop that shows it', async () => {
  for (const file of ['apple-touch-icon.png', 'favicon-96.png']) {
    const pixels = await pixelsOf('white-on-clear.svg', file)
    expect(pixels.at(2, 48)[3]).toBe(255)
    expect(contrast(pixels.hexAt(2, 48), '#fff')).toBeGreaterThan(4.5)
  }
})

test('fine lines are thickened at 16 px', async () => {
  const { data } = await readPixels(
    (await makeKit('hairlines.svg', { web: { legacy: true } })).read('web/favicon-16.png'),
  )
  expect(Math.max(...data.filter((_, index) => index % 4 === 3))).toBeGreaterThan(170)
})

test.each([
  ['small-48.png', 'small-source', /512 px/],
  ['live-text.svg', 'live-text', /Inter in place of Helvetica Neue/],
  ['active-content.svg', 'active-content', /removed/],
  ['active-content.svg', 'outside-reference', /neighbour\.png/],
])('%s warns of %s', async (name, code, message) => {
  expect((await kitOf(name)).report.warnings).toContainEqual({ code, message: expect.stringMatching(message) })
})

test('a long logo that is kept whole warns that it will be tiny in a tab', async () => {
  const { report } = await makeKit('wide.svg', { logo: { src: 'logo.svg', kind: 'badge' } })
  expect(report.warnings).toEqual([{ code: 'wide-logo', message: expect.stringMatching(/logo\.small/) }])
})

test('a clean logo gives no warning, and its exact colour', async () => {
  expect((await kitOf('plain.svg')).codes).toEqual([])
  expect((await validate({ logo: logoPath('plain.svg') })).color).toBe('#e8482b')
  expect((await validate({ logo: logoPath('tile.svg') })).color).toBe('#2457f5')
})

test('nothing active or textual is left in favicon.svg', async () => {
  expect((await kitOf('active-content.svg')).text('web/favicon.svg')).not.toMatch(/script|onload|neighbour/)
  expect((await kitOf('live-text.svg')).text('web/favicon.svg')).not.toContain('<text')
})

test.each(readdirSync(logoPath('bad')))('bad/%s exits 2, names the file and writes nothing', async (name) => {
  const project = createProject({ [name]: logoBytes(`bad/${name}`) })
  const { code, stderr } = await project.run(['generate', name])
  expect(code).toBe(2)
  expect(stderr).toMatch(new RegExp(`^error ${name}: .+\n.+\n$`))
  expect(readdirSync(project.root)).toEqual([name])
})

test('a round hole in the monochrome icon is round, with no seam cut into its edge', async () => {
  const kit = await makeKit(readFileSync(join(ROOT, 'examples/kite.svg')), { targets: ['ios'] })
  const pixels = await readPixels(kit.read('ios/AppIcon.appiconset/icon-tinted-1024.png'))
  const hole = []
  for (let y = 400; y < 620; y++) {
    for (let x = 345; x < 500; x++) if (pixels.at(x, y)[0] < 128) hole.push({ x, y })
  }
  const [left, top] = ['x', 'y'].map((axis) => Math.min(...hole.map((point) => point[axis])))
  const radius = (Math.max(...hole.map(({ x }) => x)) - left) / 2
  expect(radius).toBeGreaterThan(60)
  expect(Math.max(...hole.map(({ x, y }) => Math.hypot(x - left - radius, y - top - radius)))).toBeLessThan(radius + 3)
})

test('the monochrome icon does not cut through a gradient, as that of Vite’s bolt', async () => {
  const kit = await makeKit(readFileSync(join(ROOT, 'node_modules/devicon/icons/vitejs/vitejs-original.svg')))
  const alphas = await sharp(kit.read('web/icon-monochrome-512.png')).extractChannel('alpha').raw().toBuffer()
  const [grey, solid] = [alphas.filter((alpha) => alpha > 40 && alpha < 215), alphas.filter((alpha) => alpha >= 215)]
  expect(grey.length / solid.length).toBeLessThan(0.04)
})
