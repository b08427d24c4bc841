import sharp from 'sharp'
import { expect, test } from 'vitest'
import { colorShares, DROP, kindBytes, kitFrom, pixelsIn, pngOf, shapeOf } from '../support/kinds.ts'
import { difference, measureInk } from '../support/pixels.ts'
import { createProject, svgOf } from '../support/project.ts'

const LOCKUP = 'lockup-icon.svg'
const withLogo = (settings, file = LOCKUP, files = {}) =>
  kitFrom(file, { logo: { src: 'logo.svg', ...settings } }, files)
const iconShape = async (kit) => {
  const { width, height } = measureInk(await pixelsIn(kit, 'web/icon-512.png'))
  return width / height
}
const STAR = svgOf('<path fill="#16a34a" d="M32 2l9 21 21 9-21 9-9 21-9-21-21-9 21-9z"/>')
const CORNER_DOT = svgOf('<rect width="64" height="64" fill="#1d4ed8"/><circle cx="8" cy="8" r="4" fill="#fff"/>')

test('logo.kind badge keeps a lockup whole, and symbol sets the name beside it', async () => {
  const [badge, symbol] = [await withLogo({ kind: 'badge' }), await withLogo({ kind: 'symbol' })]
  expect(badge.report.logo.kind).toBe('badge')
  expect(symbol.report.logo.kind).toBe('symbol')
  expect(badge.report.notes).toBeUndefined()
  expect(await iconShape(badge)).toBeGreaterThan(3.5)
  expect(shapeOf(badge, 'horizontal-color')).toBeCloseTo(await iconShape(badge), 1)
  expect(shapeOf(symbol, 'horizontal-color')).toBeGreaterThan(shapeOf(badge, 'horizontal-color') + 1)
})

test('logos.lockup says whether the logo holds the name', async () => {
  const [without, holding] = [
    await kitFrom(LOCKUP, { logos: { lockup: false } }),
    await kitFrom(DROP, { logos: { lockup: true } }),
  ]
  expect(shapeOf(without, 'horizontal-color')).toBeGreaterThan(5)
  expect(shapeOf(holding, 'horizontal-color')).toBe(shapeOf(holding, 'mark-color'))
})

test('logo.symbol names a file', async () => {
  const kit = await withLogo({ symbol: 'star.svg' }, LOCKUP, { 'star.svg': STAR })
  const star = await kitFrom(STAR)
  for (const path of ['web/apple-touch-icon.png', 'web/icon-monochrome-512.png', 'logos/mark-color.svg'])
    expect(await difference(await pngOf(kit, path), await pngOf(star, path), { trim: false })).toBe(0)
  expect(kit.text('logos/horizontal-color.svg')).toContain('#0b7fd4')
})

test('a change to the symbol’s file is seen', async () => {
  const kit = await withLogo({ symbol: 'star.svg' }, LOCKUP, { 'star.svg': STAR })
  kit.write('star.svg', DROP)
  await kit.generate({
    name: 'Rainwell',
    targets: ['web', 'logos'],
    out: '.',
    logo: { src: 'logo.svg', symbol: 'star.svg' },
    logos: { png: [] },
  })
  expect(await iconShape(kit)).toBeCloseTo(0.76, 1)
})

test('logo.symbol marks a box, in shares of the whole file', async () => {
  // The "R", and a sliver of the "a".
  const kit = await withLogo({ symbol: [0.25, 0, 0.125, 1] })
  expect(colorShares(await pixelsIn(kit, 'web/icon-512.png'))[0].hex).toBe('#14202b')
  expect(await iconShape(kit)).toBeCloseTo(0.78, 1)
})

test('a box cuts through a shape that it holds in part', async () => {
  const kit = await withLogo({ symbol: [0, 0, 0.5, 1] }, svgOf('<path fill="#0b7fd4" d="M0 0 64 16v32L0 64z"/>'))
  expect(await iconShape(kit)).toBeCloseTo(0.5, 1)
  expect(shapeOf(kit, 'wordmark-color')).toBeCloseTo(32 / 48, 1)
})

test.each([
  [{ symbol: [0.95, 0, 0.05, 0.1] }, /nothing is drawn in that box/],
  [{ symbol: [0, 0, 120, 100] }, /logo\.symbol/],
  [{ kind: 'emblem' }, /logo\.kind/],
])('%j is refused', async (settings, message) => {
  await expect(withLogo(settings)).rejects.toMatchObject({
    code: 'invalid-config',
    message: expect.stringMatching(message),
  })
})

test('the dark logo’s own parts are used on dark', async () => {
  const dark = kindBytes(LOCKUP).toString().replace('#0b7fd4', '#7dd3fc').replace('#14202b', '#fef3c7')
  const kit = await withLogo({ dark: 'dark.svg' }, LOCKUP, { 'dark.svg': dark })
  const main = async (name) => colorShares(await pixelsIn(kit, `logos/${name}-dark.svg`))[0].hex
  expect(await main('mark')).toBe('#7dd3fc')
  expect(await main('wordmark')).toBe('#fef3c7')
  expect(kit.text('web/favicon.svg')).toContain('#7dd3fc')
  expect(kit.text('web/favicon.svg')).not.toContain('#fef3c7')
})

test.each(['svg', 'png'])('exact art, as %s, comes out as it is', async (format) => {
  const wanted = await sharp(Buffer.from(CORNER_DOT), { density: 576 }).png().toBuffer()
  const config = { logo: { src: 'logo.svg', kind: 'exact' }, targets: ['web', 'ios'] }
  const kit = await kitFrom(format === 'svg' ? CORNER_DOT : wanted, config)
  expect(kit.report.logo).toEqual({ kind: 'exact', sure: true })
  const icons = ['favicon-96', 'apple-touch-icon', 'icon-512', 'icon-maskable-512'].map((name) => `web/${name}.png`)
  for (const path of [...icons, 'ios/AppIcon.appiconset/icon-1024.png'])
    expect(await difference(kit.read(path), wanted, { trim: false })).toBeLessThan(0.002)
})

test('exact art keeps its margins and its colours', async () => {
  const kit = await withLogo({ kind: 'exact' }, svgOf('<rect x="8" y="16" width="16" height="16"/>'))
  expect(measureInk(await pixelsIn(kit, 'web/icon-512.png'))).toMatchObject({ left: 64, top: 128, width: 128 })
  expect(colorShares(await pixelsIn(kit, 'logos/mark-dark.svg'))[0].hex).toBe('#000000')
})

test('a platform may have its own art', async () => {
  const own = { source: 'star.svg' }
  const config = { targets: ['web', 'ios', 'android', 'extension'], web: { maskable: own }, ios: own, android: own }
  const kit = await kitFrom(LOCKUP, config, { 'star.svg': STAR })
  const middleOf = async (path) => {
    const { hexAt, width } = await pixelsIn(kit, path)
    return hexAt(width >> 1, width >> 1)
  }
  for (const path of [
    'web/icon-maskable-512.png',
    'ios/AppIcon.appiconset/icon-1024.png',
    'android/play-store-512.png',
  ])
    expect(await middleOf(path)).toBe('#16a34a')
  for (const path of ['web/apple-touch-icon.png', 'extension/icon-128.png'])
    expect(await middleOf(path)).toBe('#0b7fd4')
})

test('the command names its choice and the flag that changes it, on every run', async () => {
  const project = createProject({ 'logo.svg': kindBytes(LOCKUP), 'package.json': { name: 'rainwell' } })
  const run = (...flags) => project.run(['generate', '--targets', 'web', ...flags])
  for (const { stdout, stderr } of [await run(), await run()])
    expect((stdout + stderr).match(/.*lockup.*/g)).toEqual([expect.stringMatching(/symbol.*--logo-kind badge/)])
  expect((await run('--json')).json().logo).toEqual({ kind: 'lockup', sure: true })
  expect((await run('--json', '--logo-kind', 'badge')).json().logo).toEqual({ kind: 'badge', sure: true })
  expect((await project.run(['validate', '--json'])).json().logo).toEqual({ kind: 'lockup', sure: true })
  expect((await project.run(['validate'])).stdout).toMatch(/lockup/)
  expect((await run('--logo-kind', 'emblem')).code).toBe(2)
})

test('--logo-kind keeps the rest of the config’s logo', async () => {
  const config = {
    name: 'Rainwell',
    targets: ['web'],
    web: { legacy: true },
    logo: { src: 'art.svg', small: 'star.svg' },
  }
  const project = createProject({ 'art.svg': kindBytes(LOCKUP), 'star.svg': STAR, 'brandkit.config.json': config })
  expect((await project.run(['generate', '--json', '--logo-kind', 'badge'])).json().logo.kind).toBe('badge')
  expect(colorShares(await pixelsIn(project, 'brand/web/favicon-32.png'))[0].hex).toBe('#16a34a')
})
