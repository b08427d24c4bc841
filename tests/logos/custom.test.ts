import { execFileSync } from 'node:child_process'
import { parse } from 'node-html-parser'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { measureInk, readPixels } from '../support/pixels.ts'
import { createProject, logoBytes, makeKit } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const customKit = (custom, logo = 'plain.svg', files = {}) => makeKit(logo, { targets: ['custom'], custom }, files)
const make = async (variant, logo, files) =>
  readPixels((await customKit([{ path: 'a.png', ...variant }], logo, files)).read('custom/a.png'))
/** In the kite at 96 by 112. */
const [RED, YELLOW, DOT] = [
  [48, 85],
  [58, 32],
  [36, 54],
]

test('one side gives the other, and both fit the picture inside', async () => {
  expect(await make({ width: 96 })).toMatchObject({ width: 96, height: 112 })
  expect(await make({ height: 56 })).toMatchObject({ width: 48, height: 56 })
  const { left, right, height } = measureInk(await make({ width: 300, height: 112 }))
  expect(Math.abs(left + right - 300)).toBeLessThan(2)
  expect(height).toBe(112)
})

test('margins lie inside the size, per side, in px or %, and take the background', async () => {
  const pixels = await make(
    { width: 200, height: 200, margin: { left: '40%', right: 20, top: '10px', bottom: '45%' }, background: 'black' },
    'corners.svg',
  )
  expect(measureInk(pixels, [0, 0, 0])).toMatchObject({ left: 80, right: 180, top: 10, bottom: 110 })
  expect(pixels.at(0, 199)).toEqual([0, 0, 0, 255])
  expect(await make({ width: 116, margin: 10 })).toMatchObject({ height: 132 })
})

test.each(['plain.svg', 'plain.png'])('%s can be recoloured, which leaves the background alone', async (logo) => {
  const replaced = await make({ width: 96, replace: { '#e8482b': 'blue' }, background: '#e8482b' }, logo)
  expect([RED, YELLOW, [0, 0]].map((point) => replaced.hexAt(...point))).toEqual(['#0000ff', '#ffb020', '#e8482b'])
  const one = await make({ width: 96, monochrome: 'teal' }, logo)
  expect(one.hexAt(...RED)).toBe('#008080')
  expect(one.hexAt(...YELLOW)).toBe('#008080')
  expect(one.at(...DOT)[3]).toBe(0)
  const cut = await make({ width: 96, monochrome: { color: 'navy', threshold: 0.6 } }, logo)
  expect(cut.hexAt(...RED)).toBe('#000080')
  expect(cut.at(...YELLOW)[3]).toBe(0)
})

test('a source is a file or a layout', async () => {
  expect(
    (await make({ width: 64, source: 't.svg' }, 'plain.svg', { 't.svg': logoBytes('tile.svg') })).hexAt(8, 32),
  ).toBe('#2457f5')
  expect((await make({ height: 40, source: 'horizontal' })).width).toBeGreaterThan(80)
})

test('light and dark forms are further files', async () => {
  const kit = await customKit(
    [{ path: 'a.png', width: 100, light: { background: 'white' }, dark: true }],
    'own-dark-mode.svg',
  )
  const [light, dark] = await Promise.all(['light', 'dark'].map((mode) => readPixels(kit.read(`custom/a-${mode}.png`))))
  expect(light.hexAt(0, 0)).toBe('#ffffff')
  expect(light.hexAt(50, 30)).toBe('#111827')
  expect(dark.hexAt(50, 30)).toBe('#f9fafb')
})

test.each([
  ['jpg', 'jpeg', 255],
  ['webp', 'webp', 0],
  ['avif', 'heif', 0],
  ['svg', 'svg', 0],
])('a .%s is that format', async (extension, format, cornerAlpha) => {
  const file = (await customKit([{ path: `a.${extension}`, width: 96 }])).read(`custom/a.${extension}`)
  const pixels = await readPixels(file)
  expect((await sharp(file).metadata()).format).toEqual(format)
  expect(pixels.at(0, 0)[3]).toEqual(cornerAlpha)
  expect(Math.abs(pixels.at(...RED)[0] - 0xe8)).toBeLessThan(6)
})

test.skipIf(lacks('icotool'))('an ICO has its sizes', async () => {
  const kit = await customKit([{ path: 'a.ico', sizes: [24, 256] }])
  expect(execFileSync('icotool', ['-l', kit.path('custom/a.ico')], { encoding: 'utf8' }).match(/width=\d+/g)).toEqual([
    'width=24',
    'width=256',
  ])
})

test('--format and --quality override, and a variant has its own overwrite rule', async () => {
  const config = { targets: ['custom'], custom: [{ path: 'a.png', width: 400, quality: 95, overwrite: 'allow' }] }
  const project = createProject({
    'logo.svg': logoBytes('gradient-ids.svg'),
    'brandkit.config.json': config,
    'brand/custom/a.webp': 'mine',
  })
  const make = async (...flags) =>
    (await project.run(['generate', '--json', '--format', 'webp', ...flags])).json().files[0]
  const [fine, coarse] = [await make(), await make('--quality', '5')]
  expect(fine.path).toBe('custom/a.webp')
  expect(coarse.bytes).toBeLessThan(fine.bytes * 0.8)
  expect((await readPixels(project.read('brand/custom/a.webp'))).width).toBe(400)
})

test('the responsive preset gives widths up to the picture’s own in three formats, with their markup', async () => {
  const photo = await sharp(logoBytes('on-white.jpg'))
    .resize(600, 100, { fit: 'contain', background: '#fff' })
    .toBuffer()
  const kit = await customKit([{ path: 'img/hero', source: 'p.jpg', preset: 'responsive' }], 'plain.svg', {
    'p.jpg': photo,
  })
  const entries = parse(kit.text('custom/img/hero.html'))
    .querySelectorAll('source, img')
    .flatMap((tag) => tag.getAttribute('srcset').split(', '))
  expect(entries).toHaveLength(6)
  for (const [name, width] of entries.map((entry) => entry.split(' ')))
    expect(`${(await sharp(kit.read(`custom/img/${name}`)).metadata()).width}w`).toBe(width)
  expect((await readPixels(kit.read('custom/img/hero-320.jpg'))).height).toBe(53)
})

test.each([
  [[{ path: 'a.png', width: 20, margin: 10 }], /no room/],
  [[{ path: '../a.png' }], /leaves the custom folder/],
  [[{ path: 'a.tiff' }], /no format/],
  [[{ path: 'a.png' }, { path: 'A.png' }], /Two outputs/],
  [[{ path: 'a.png', widht: 4 }], /custom\[0\]\.widht/],
])('%j is refused before anything is written', async (custom, message) => {
  const project = createProject({ 'logo.svg': logoBytes('plain.svg') })
  await expect(project.generate({ custom })).rejects.toThrow(message)
  expect(project.list()).toEqual(['logo.svg'])
})

test('custom is made though the config lists other targets, but not when a flag does', async () => {
  const custom = [{ path: 'a', width: 40, formats: ['png', 'webp', 'svg'] }]
  const project = createProject({
    'logo.svg': logoBytes('plain.svg'),
    'brandkit.config.json': { targets: ['theme'], custom },
  })
  await project.run(['generate'])
  expect(project.list('brand/custom')).toEqual(['a.png', 'a.svg', 'a.webp'])
  await project.run(['generate', '--targets', 'theme'])
  expect(project.list('brand').filter((path) => path.startsWith('custom'))).toEqual([])
})

test('a responsive set has the widths that are asked for, and never enlarges a picture', async () => {
  const photo = await sharp(logoBytes('plain.svg')).resize(500, 300).flatten({ background: '#789' }).jpeg().toBuffer()
  const set = { preset: 'responsive', widths: [900, 200, 1400], formats: ['webp', 'jpg'] }
  const { list, text } = await makeKit(
    'plain.svg',
    {
      targets: ['custom'],
      custom: [
        { ...set, path: 'a', source: 'a.jpg' },
        { ...set, path: 'b', formats: ['png'] },
      ],
    },
    { 'a.jpg': photo },
  )
  expect(list('custom')).toEqual([
    'a-200.jpg',
    'a-200.webp',
    'a-500.jpg',
    'a-500.webp',
    'a.html',
    'b-1400.png',
    'b-200.png',
    'b-900.png',
    'b.html',
  ])
  expect(text('custom/a.html')).toContain('<img src="a-500.jpg" srcset="a-200.jpg 200w, a-500.jpg 500w"')
})
