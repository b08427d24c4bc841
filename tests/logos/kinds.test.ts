import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { contrast } from '../../packages/core/dist/index.js'
import { validate } from '../../packages/node/dist/index.js'
import { drawInBrowser, useBrowser } from '../support/browser.ts'
import { colorShares, DROP, kindBytes, kitFrom, pixelsIn, pngOf, shapeOf } from '../support/kinds.ts'
import { difference, measureInk, readPixels } from '../support/pixels.ts'
import { ROOT, svgOf } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const newPage = useBrowser()
const DARK = '#18181b'
const WITH_CARD = { targets: ['web', 'logos', 'social'] }

/** An SVG sample with only the shapes that `keep` picks, drawn by sharp. */
function partOf(file, keep) {
  let index = 0
  const text = kindBytes(file)
    .toString()
    .replace(/<(path|circle|rect)\b[^>]*\/>/g, (shape) => (keep(index++, shape) ? shape : ''))
  return sharp(Buffer.from(text), { density: 200 }).png().toBuffer()
}

/** A picture in black alone, so that only its shape is compared. */
const inBlack = (image) => sharp(image).linear([0, 0, 0, 1], [0, 0, 0, 0]).png().toBuffer()
const shapeDifference = async (a, b) => difference(await inBlack(a), await inBlack(b))

test('every icon of every platform shows a lockup’s symbol alone', async () => {
  const targets = ['web', 'ios', 'android', 'macos', 'linux', 'tauri', 'electron', 'expo', 'extension', 'windows']
  const config = { targets, color: '#0b7fd4', windows: { msix: true } }
  const [lockup, symbol] = [await kitFrom('lockup-icon.svg', config), await kitFrom(DROP, config)]
  const icons = symbol.list().filter((path) => path.endsWith('.png') && !/feature-graphic/.test(path))
  expect(icons.length).toBeGreaterThan(80)
  const unlike = []
  for (const path of icons)
    if ((await difference(lockup.read(path), symbol.read(path), { trim: false })) > 0.02) unlike.push(path)
  expect(unlike).toEqual([])
  expect(lockup.report.logo).toEqual({ kind: 'lockup', sure: true })
})

test('one-colour forms keep solid letters and the whole symbol, and not their outline', async () => {
  const kit = await kitFrom('glyph-eaten.svg')
  const body = (keep) =>
    sharp(
      Buffer.from(
        kindBytes('glyph-eaten.svg')
          .toString()
          .replace(/ stroke="#fff"/g, '')
          .replace(keep, ''),
      ),
      {
        density: 200,
      },
    )
      .png()
      .toBuffer()
  const [letters, peak] = [await body(/<path transform[^>]*>/), await body(/<path fill[^>]*>/)]
  expect(await difference(await pngOf(kit, 'logos/wordmark-black.svg'), letters)).toBeLessThan(0.05)
  expect(await difference(await pngOf(kit, 'logos/mark-black.svg'), peak)).toBeLessThan(0.02)
  expect(await difference(kit.read('web/icon-monochrome-512.png'), peak)).toBeLessThan(0.02)
})

test.each([
  ['split-missed.svg', 'Rainwell', 0],
  ['split-inside-word.svg', 'Quayside', 3],
])('%s is parted between its symbol and its whole name', async (file, name, lettering) => {
  const kit = await kitFrom(file, { name })
  const [letters, symbol] = [await partOf(file, (at) => at === lettering), await partOf(file, (at) => at !== lettering)]
  expect(await difference(await pngOf(kit, 'logos/wordmark-color.svg'), letters)).toBeLessThan(0.03)
  expect(await difference(kit.read('web/icon-512.png'), symbol)).toBeLessThan(0.02)
})

test('any name in any type is parted from a symbol on any side', async () => {
  const symbols = [
    '<circle cx="50" cy="50" r="50"/>',
    '<path d="M50 0l50 100H0z"/>',
    '<path d="M0 0h45v45H0zM55 0h45v45H55zM0 55h45v45H0zM55 55h45v45H55z"/>',
    '<path fill-rule="evenodd" d="M50 0l50 50-50 50L0 50zM50 30L30 50l20 20 20-20z"/>',
  ]
  const lockups = fc.record({
    name: fc.constantFrom('Harbour', 'Quill Works', 'OXBOW', 'mintleaf', 'Jetty Labs', 'Fjordline'),
    fonts: fc.constantFrom('Inter', 'JetBrains Mono'),
    symbol: fc.constantFrom(...symbols),
    side: fc.constantFrom('left', 'right', 'above', 'below'),
    gap: fc.integer({ min: 18, max: 40 }),
    fill: fc.constantFrom('#111111', '#c2410c'),
  })
  const property = fc.asyncProperty(lockups, async ({ name, fonts, symbol, side, gap, fill }) => {
    const typed = await kitFrom(DROP, { name, fonts: { heading: fonts }, targets: ['logos'] })
    const width = 50 * shapeOf(typed, 'wordmark-black')
    const [x, y] = {
      left: [100 + gap, 25],
      right: [-gap - width, 25],
      above: [50 - width / 2, 100 + gap],
      below: [50 - width / 2, -50 - gap],
    }[side]
    const [, viewBox, letters] = typed.text('logos/wordmark-black.svg').match(/viewBox="([^"]*)"[^>]*>(.*)<\/svg>/s)
    const word = `<svg x="${x}" y="${y}" width="${width}" height="50" viewBox="${viewBox}">${letters}</svg>`
    const drawing = (content) =>
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-500 -200 1100 500"><g fill="${fill}">${symbol}</g>${content}</svg>`
    const kit = await kitFrom(drawing(word), { name, targets: ['web'] })
    expect(kit.report.logo).toEqual({ kind: 'lockup', sure: true })
    const alone = await sharp(Buffer.from(drawing('')), { density: 200 })
      .png()
      .toBuffer()
    expect(await difference(kit.read('web/icon-512.png'), alone)).toBeLessThan(0.02)
  })
  await fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true })
})

test.each(['name-twice.svg', 'frame-first.svg', 'wordmark-icon.svg'])(
  '%s is not given the name again',
  async (file) => {
    const config = { ...WITH_CARD, color: '#0b7fd4' }
    const [kit, other] = [
      await kitFrom(file, config),
      await kitFrom(file, { ...config, fonts: { heading: 'JetBrains Mono' } }),
    ]
    for (const path of ['social/og.png', 'logos/horizontal-color.svg', 'logos/stacked-color.svg'])
      expect(other.read(path).equals(kit.read(path))).toBe(true)
  },
)

test('a wordmark’s icons show its first letter as drawn', async () => {
  const kit = await kitFrom('wordmark-icon.svg', { name: 'lanternfish', web: { legacy: true } })
  const large = await pixelsIn(kit, 'web/icon-512.png')
  const { width, height, share } = measureInk(large)
  expect(width / height).toBeCloseTo(11.42 / 56.75, 2)
  expect(share).toBeGreaterThan(0.98)
  expect(large.hexAt(256, 256)).toBe('#6d28d9')
  expect(measureInk(await pixelsIn(kit, 'web/favicon-16.png')).height).toBeGreaterThanOrEqual(14)
  expect(kit.report.notes).toEqual([{ code: 'logo-part', message: expect.stringMatching(/first letter.*--logo-kind/) }])
})

test('joined script gets its initial in the brand’s type and colour', async () => {
  const loops = 'c20-10 30-70 10-70s-10 70 20 70c15 0 25-35 10-35s-15 35 15 35'.repeat(4)
  const script = `<svg viewBox="0 0 300 100"><path d="M10 85${loops}" fill="none" stroke="#be185d" stroke-width="6"/></svg>`
  const kit = await kitFrom(script, { name: 'Telle', logo: { src: 'logo.svg', kind: 'wordmark' } })
  const typed = await kitFrom(DROP, { name: 'T', targets: ['logos'] })
  const icon = kit.read('web/icon-512.png')
  expect(await shapeDifference(icon, await pngOf(typed, 'logos/wordmark-black.svg'))).toBeLessThan(0.06)
  expect(colorShares(await readPixels(icon))[0].hex).toBe('#be185d')
  expect(kit.report.notes[0].message).toMatch(/joined letters/)
})

test('black lettering beside a symbol with white in it can be read on dark', async () => {
  const kit = await kitFrom('dark-lost.svg', { name: 'Relay', ...WITH_CARD })
  const [lettering] = colorShares(await pixelsIn(kit, 'logos/horizontal-dark.svg'), 0.45)
  expect(contrast(lettering.hex, DARK)).toBeGreaterThan(7)
  const card = colorShares(await pixelsIn(kit, 'social/og.png'), 0.5, 0.8)
  expect(card.find(({ hex }) => contrast(hex, DARK) > 7).share).toBeGreaterThan(0.03)
})

test('only the lettering changes tone, and the symbol stays as drawn', async () => {
  const kit = await kitFrom('symbol-retoned.svg', { name: 'Nightowl' })
  const [light, dark] = await Promise.all(
    ['color', 'dark'].map((tone) => pixelsIn(kit, `logos/horizontal-${tone}.svg`)),
  )
  expect(colorShares(dark, 0, 0.24)).toEqual(colorShares(light, 0, 0.24))
  expect(contrast(colorShares(dark, 0.3)[0].hex, DARK)).toBeGreaterThan(7)
})

test('a banner is taken away, and its colour fills the opaque icons', async () => {
  const kit = await kitFrom('banner-kept.png')
  const source = await readPixels(kindBytes('banner-kept.png'))
  const banner = source.hexAt(source.width - 9, source.height >> 1)
  for (const file of ['apple-touch-icon.png', 'icon-maskable-512.png'])
    expect((await pixelsIn(kit, `web/${file}`)).hexAt(0, 0)).toBe(banner)
  expect(measureInk(await pixelsIn(kit, 'logos/horizontal-dark.svg')).share).toBeLessThan(0.45)
  expect(shapeOf(kit, 'mark-color')).toBeCloseTo(0.76, 1)
})

test('the page’s colour leaves the cells of line art', async () => {
  const mark = await pixelsIn(await kitFrom('backdrop-trapped.jpg', { name: 'Meshwork' }), 'logos/mark-color.svg')
  const cells = [0.25, 0.75].flatMap((far) => [
    [far, 0.5],
    [0.5, far],
  ])
  expect(cells.map(([x, y]) => mark.at(Math.round(x * mark.width), Math.round(y * mark.height))[3])).toEqual([
    0, 0, 0, 0,
  ])
})

test('a tile with a streak to its edge fills Apple and maskable icons', async () => {
  const kit = await kitFrom('tile-inset.svg')
  for (const file of ['apple-touch-icon.png', 'icon-maskable-512.png']) {
    const { hexAt, width } = await pixelsIn(kit, `web/${file}`)
    const far = Math.round(width * 0.9)
    expect(hexAt(0, 0)).toBe('#f59e0b')
    expect(hexAt(width - 1, 0)).toBe('#f59e0b')
    expect(hexAt(far, far)).toBe('#9a4a06')
  }
})

test('the brand colour is the strong accent, not the pale fill', async () => {
  expect((await validate({ logo: join(ROOT, 'tests/fixtures/kinds/pale-brand-colour.svg') })).color).toBe('#d32f2f')
})

test('art on a 16 px grid has no half-covered pixel at 16 and 32 px', async () => {
  const kit = await kitFrom('pixel-grid.svg', { name: 'Demo', web: { legacy: true } })
  for (const size of [16, 32]) {
    const { data } = await pixelsIn(kit, `web/favicon-${size}.png`)
    expect(new Set(data.filter((_, index) => index % 4 === 3))).toEqual(new Set([0, 255]))
  }
})

test('pixel art is enlarged by whole steps, with its own colours', async () => {
  const colorsOf = (pixels) => new Set(colorShares(pixels).map(({ hex }) => hex))
  const source = await readPixels(kindBytes('pixel-art.png'))
  const icon = await pixelsIn(await kitFrom('pixel-art.png', { name: 'Demo' }), 'web/icon-512.png')
  expect(colorsOf(icon)).toEqual(colorsOf(source))
  expect(new Set(icon.data.filter((_, index) => index % 4 === 3))).toEqual(new Set([0, 255]))
  expect(measureInk(icon).width % measureInk(source).width).toBe(0)
})

test('a long logo that cannot be read is used whole, with a warning', async () => {
  const shards = Array.from(
    { length: 9 },
    (_, at) => `M${at * 30} ${(at * 37) % 50}l${14 + at * 2} 9-9 ${8 + (at % 3) * 9}z`,
  )
  const logo = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 90"><path fill="#0f766e" d="${shards.join('')}"/></svg>`
  const kit = await kitFrom(logo)
  expect(kit.report.logo.sure).toBe(false)
  expect(kit.codes).toEqual(expect.arrayContaining(['unsure-logo']))
  const whole = await sharp(Buffer.from(logo), { density: 200 }).png().toBuffer()
  expect(await difference(kit.read('web/icon-512.png'), whole)).toBeLessThan(0.03)
})

test('one-colour forms have no hairline where two facets meet', async () => {
  const facets = svgOf('<path d="M2 2h60L2 62z" fill="#e8482b"/><path d="M62 62H2L62 2z" fill="#c2410c"/>')
  const kite = readFileSync(join(ROOT, 'examples/kite.svg'))
  for (const logo of [facets.replace('M2 2h60', 'M32 2h30'), kite]) {
    const kit = await kitFrom(logo)
    for (const path of ['web/icon-monochrome-512.png', 'logos/mark-black.svg']) {
      const { at, width, height } = await pixelsIn(kit, path)
      const alpha = (x, y) => at(x, y)[3]
      let hairlines = 0
      for (let y = 2; y < height - 2; y++) {
        for (let x = 2; x < width - 2; x++) {
          const isBetweenInk =
            Math.min(alpha(x - 2, y), alpha(x + 2, y)) > 250 || Math.min(alpha(x, y - 2), alpha(x, y + 2)) > 250
          if (isBetweenInk && alpha(x, y) < 235) hairlines++
        }
      }
      // The tip of a notch looks the same for a few pixels.
      expect(hairlines).toBeLessThan(20)
    }
  }
})

test('a picture that one colour cannot hold becomes a plain silhouette, with a warning', async () => {
  const cells = Array.from({ length: 40 * 40 }, (_, at) => {
    const [x, y] = [at % 40, Math.floor(at / 40)]
    const fill = (x + y) % 2 ? '#1e3a8a' : '#fde68a'
    return Math.hypot(x - 19.5, y - 19.5) < 20 ? `<rect x="${x}" y="${y}" width="1" height="1" fill="${fill}"/>` : ''
  })
  const kit = await kitFrom(svgOf(cells.join('')), { targets: ['web'] })
  expect(kit.codes).toContain('plain-silhouette')
  expect(measureInk(await pixelsIn(kit, 'web/icon-monochrome-512.png')).share).toBeGreaterThan(0.75)
})

test('a disc, a square and a thin mark look alike in size, clear of the safe circle', async () => {
  const inkOf = async (shape) => {
    const kit = await kitFrom(svgOf(shape), { targets: ['web', 'android'] })
    const maskable = await pixelsIn(kit, 'web/icon-maskable-512.png')
    const adaptive = await pixelsIn(kit, 'android/res/mipmap-xxxhdpi/ic_launcher_foreground.png')
    expect(measureInk(adaptive).reach).toBeLessThan(((adaptive.width * 33) / 108) * 0.93)
    const ink = measureInk(maskable, maskable.at(0, 0))
    expect(ink.reach).toBeLessThan(512 * 0.4 * 0.88)
    return ink
  }
  const disc = await inkOf('<circle cx="32" cy="32" r="30" fill="#0b7fd4"/>')
  const square = await inkOf('<rect x="2" y="2" width="60" height="60" rx="3" fill="#0b7fd4"/>')
  const ring = await inkOf('<circle cx="32" cy="32" r="29" fill="none" stroke="#0b7fd4" stroke-width="3"/>')
  expect(square.count / disc.count).toBeGreaterThan(0.85)
  expect(square.count / disc.count).toBeLessThan(1.1)
  expect(ring.width / disc.width).toBeGreaterThan(1.05)
  expect(ring.width / disc.width).toBeLessThan(1.2)
})

test('the logo is the subject of the brand’s own card', async () => {
  const inkOf = async (logo) => {
    const card = (await kitFrom(logo, { targets: ['social'] })).read('social/og.png')
    const blue = await sharp(card).extractChannel('blue').toBuffer()
    const bright = await sharp(blue).threshold(200).png().toBuffer()
    return measureInk(await readPixels(bright), [0, 0, 0])
  }
  expect((await inkOf('lockup-icon.svg')).width).toBeGreaterThan(1200 * 0.6)
  expect((await inkOf(DROP)).height).toBeGreaterThan(630 * 0.55)
})

describe.skipIf(lacks('chromium'))('in Chromium', () => {
  test.each(['frame-first.svg', 'frame-last.svg'])('%s is drawn whole', async (file) => {
    const wanted = await drawInBrowser(await newPage(), kindBytes(file))
    expect(await difference((await kitFrom(file, { name: 'Demo' })).read('web/icon-512.png'), wanted)).toBeLessThan(
      0.02,
    )
  })

  test.each([
    ['dark-lost.svg', 'Relay'],
    ['glyph-eaten.svg', 'Rainwell'],
    ['wordmark-icon.svg', 'lanternfish'],
    ['frame-last.svg', 'Demo'],
  ])('%s shows on a dark tab', async (file, name) => {
    const favicon = (await kitFrom(file, { name })).read('web/favicon.svg')
    const shown = await readPixels(await drawInBrowser(await newPage(), favicon, { scheme: 'dark', side: 128 }))
    const visible = colorShares(shown).filter(({ hex }) => contrast(hex, '#35363a') > 3)
    expect(visible.reduce((total, { share }) => total + share, 0)).toBeGreaterThan(0.3)
  })
})
