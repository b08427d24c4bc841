import { crc32, gzipSync } from 'node:zlib'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { validate } from '../../packages/node/dist/index.js'
import { difference, measureInk, readPixels } from '../support/pixels.ts'
import { logoBytes, makeKit, svgOf } from '../support/project.ts'

const svg = logoBytes('plain.svg').toString()
const png = () => sharp(logoBytes('plain.png'))

test.each([
  ['gzipped', gzipSync(svg)],
  ['with a byte-order mark and CRLF', `\ufeff${svg.replaceAll('><', '>\r\n<')}`],
  ['as UTF-16, big-endian', Buffer.from(`\ufeff${svg}`, 'utf16le').swap16()],
  ['as Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><!-- é -->${svg}`, 'latin1')],
])('an SVG saved %s gives the same bytes', async (_, file) => {
  expect((await makeKit(file)).snapshot('web')).toEqual((await makeKit(svg)).snapshot('web'))
})

test.each([
  ['AVIF', () => png().avif({ quality: 90 }), 6],
  ['16 bits', () => png().toColourspace('rgb16').png(), 1],
  ['Display P3', () => png().withIccProfile('p3').png(), 2],
  ['16 bits with Display P3', () => png().toColourspace('rgb16').withIccProfile('p3').png(), 2],
  ['CMYK', () => png().flatten({ background: '#fff' }).withIccProfile('cmyk').jpeg({ quality: 95 }), 24],
  ['an interlaced palette', () => png().png({ palette: true, progressive: true }), 2],
])('an image in %s gives the same picture and colour', async (_, encode, tolerance) => {
  const [kit, clean] = [await makeKit(await encode().toBuffer()), await makeKit('plain.png')]
  const file = 'web/apple-touch-icon.png'
  expect(await difference(kit.read(file), clean.read(file), { trim: false })).toBeLessThan(0.01)
  const color = (await readPixels(kit.read(file))).at(90, 120)
  for (const [channel, value] of [0xe8, 0x48, 0x2b].entries())
    expect(Math.abs(color[channel] - value)).toBeLessThanOrEqual(tolerance)
})

test('the brand colour prefers a colour to a larger grey', async () => {
  const kit = await makeKit(
    svgOf('<circle cx="24" cy="32" r="22" fill="#222"/><circle cx="56" cy="32" r="7" fill="#7c3aed"/>'),
  )
  expect((await validate({ logo: kit.path('logo.svg') })).color).toBe('#7c3aed')
})

test('a white page behind an SVG is trimmed away', async () => {
  const kit = await makeKit(svg.replace('<path', '<rect width="64" height="64" fill="#fff"/><path'))
  expect(
    await difference(kit.read('web/icon-512.png'), (await makeKit(svg)).read('web/icon-512.png'), { trim: false }),
  ).toBe(0)
})

test('a gradient tile is continued to the corners', async () => {
  const stops =
    '<linearGradient id="g" x2="0" y2="1"><stop stop-color="#f00"/><stop offset="1" stop-color="#00f"/></linearGradient>'
  const kit = await makeKit(
    svgOf(
      `${stops}<rect width="64" height="64" rx="14" fill="url(#g)"/><path d="M10 10h44v8H36v36h-8V18H10z" fill="#fff"/>`,
    ),
  )
  const pixels = await readPixels(kit.read('web/icon-maskable-512.png'))
  const [top, bottom] = [pixels.at(0, 0), pixels.at(511, 511)]
  expect(top[0] - top[2]).toBeGreaterThan(150)
  expect(bottom[2] - bottom[0]).toBeGreaterThan(150)
})

function hugePng() {
  const file = Buffer.from(logoBytes('plain.png'))
  file.writeUInt32BE(20_000, 16)
  file.writeUInt32BE(20_000, 20)
  file.writeUInt32BE(crc32(file.subarray(12, 29)), 29)
  return file
}
const levels = Array.from({ length: 9 }, (_, level) => level)
const entities = levels.map((level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`).join('')
const uses = levels.map((level) => `<g id="u${level + 1}">${`<use href="#u${level}"/>`.repeat(10)}</g>`).join('')

test.each([
  ['20 MB', () => Buffer.alloc(20_000_001, ' ')],
  ['100 megapixels', hugePng],
  ['unzips to more', () => gzipSync(Buffer.alloc(60_000_000, ' '))],
  ['nest more than', () => svgOf(`${'<g>'.repeat(9000)}${'</g>'.repeat(9000)}`)],
  ['entit', () => `<!DOCTYPE svg [<!ENTITY e0 "lol">${entities}]>${svgOf('<title>&e9;</title>')}`],
  ['paths expand to more than 1 MB', () => svgOf(`<path d="${'M0 0h9v9z'.repeat(120_000)}"/>`)],
  ['10,000 elements', () => svgOf('<path d="M0 0h9v9z"/>'.repeat(190_000))],
  ['10,000 elements', () => svgOf(`<rect id="u0" width="9" height="9"/>${uses}`)],
])('a file past the limit "%s" is refused', async (words, make) => {
  await expect(makeKit(make())).rejects.toMatchObject({ code: 'over-limit', message: expect.stringContaining(words) })
})

test('an outside entity is not read', async () => {
  const file = `<!DOCTYPE svg [<!ENTITY x SYSTEM "secret.txt">]>${svgOf('<path d="M0 9 5 0l5 9z"/><text y="20">&x;</text>')}`
  const [withSecret, without] = await Promise.all(
    [{ 'secret.txt': 'SECRET' }, {}].map((files) =>
      makeKit(file, {}, files).then(
        (kit) => kit.snapshot('web'),
        (error) => error.message,
      ),
    ),
  )
  expect(withSecret).toEqual(without)
})

test('a tile saved as a rough JPEG on white leaves no specks, and no ghost of its edge', async () => {
  const margin = { top: 61, left: 61, right: 61, bottom: 61, background: '#fff' }
  const tile = sharp(logoBytes('tile.svg'), { density: 400 }).resize(500).flatten(margin).extend(margin)
  const [kit, clean] = [await makeKit(await tile.jpeg({ quality: 70 }).toBuffer()), await makeKit('tile.svg')]
  const inkOf = async ({ read }, name) => measureInk(await readPixels(read(`web/icon-${name}-512.png`)))
  const palest = ({ data }) => data.filter((red, at) => at % 4 === 0 && at < data.length / 6 && red > 120).length
  expect(palest(await readPixels(kit.read('web/icon-maskable-512.png')))).toBe(0)
  expect(Math.abs((await inkOf(kit, 'monochrome')).height - (await inkOf(clean, 'monochrome')).height)).toBeLessThan(16)
  const file = 'web/icon-maskable-512.png'
  expect(await difference(kit.read(file), clean.read(file), { trim: false })).toBeLessThan(0.02)
})

test('5,000 paths with a class each, as Illustrator writes them, are read', async () => {
  const each = (write) => Array.from({ length: 5000 }, (_, index) => write(index)).join('')
  const rules = each((index) => `.cls-${index}{fill:#e8482b}`)
  const paths = each((index) => `<path class="cls-${index}" d="M${index % 60} ${index % 53}h4v4z"/>`)
  expect(
    (await makeKit(svgOf(`<style>${rules}</style>${paths}`), { targets: ['theme'] })).text('theme/tokens.json'),
  ).toContain('#e8482b')
})
