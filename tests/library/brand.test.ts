import fc from 'fast-check'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import {
  createDesign,
  createTheme,
  designToCss,
  designToTokens,
  iconToSvg,
  logoToSvg,
} from '../../packages/core/dist/index.js'
import { readIcons } from '../../packages/core/src/base/data.ts'
import { tagsToHtml } from '../../packages/node/dist/entries/adapter.js'
import { createBrand, createKit } from '../../packages/node/dist/index.js'
import { renderAssets } from '../../packages/raster/dist/index.js'
import { difference, readPixels } from '../support/pixels.ts'
import { createProject, logoBytes, logoPath } from '../support/project.ts'

const CONFIG = {
  name: 'Kite',
  url: 'https://kite.test',
  logo: './logo.svg',
  targets: ['web', 'social', 'theme', 'logos'],
}
const LOGO = logoBytes('plain.svg')
const files = { 'logo.svg': LOGO }
const [brand, kit] = await Promise.all([createBrand(CONFIG, { files }), createKit(CONFIG, { files })])
const textOf = (path) => Buffer.from(kit.files.get(path)).toString()

test('a kit in memory is the kit that generate writes', async () => {
  const project = createProject(files)
  await project.generate(CONFIG)
  expect([...kit.files.keys(), 'brandkit.lock.json'].sort()).toEqual(project.list('brand'))
  for (const [path, bytes] of kit.files) expect(project.read(`brand/${path}`).equals(bytes), path).toBe(true)
  expect(tagsToHtml(kit.tags)).toBe(textOf('web/head.html') + textOf('social/head.html'))
  expect(kit.tokens.light).toEqual(createDesign(brand).light)
})

test.each([
  ['text', { './logo.svg': LOGO.toString() }],
  ['a Blob', { 'logo.svg': new Blob([LOGO]) }],
  ['an ArrayBuffer', new Map([['logo.svg', new Uint8Array(LOGO).buffer]])],
])('a logo may be given as %s', async (_, given) => {
  expect(iconToSvg(await createBrand(CONFIG, { files: given }))).toBe(iconToSvg(brand))
})

test('with files alone the disk is not read, and with cwd too they win over it', async () => {
  await expect(createBrand({ logo: logoPath('plain.svg') }, { files })).rejects.toMatchObject({ code: 'not-found' })
  expect((await createBrand({}, { files })).name).toBe('App')
  const { root } = createProject({ 'logo.svg': logoBytes('tile.svg'), 'package.json': { name: 'tides' } })
  expect(await createBrand({}, { files, cwd: root })).toMatchObject({ name: 'Tides', color: brand.color })
})

test.each([
  ['plain', 512, 'icon-512'],
  ['favicon', 96, 'favicon-96'],
  ['apple', 180, 'apple-touch-icon'],
  ['maskable', 512, 'icon-maskable-512'],
  ['monochrome', 512, 'icon-monochrome-512'],
])('the %s shape is the kit’s own icon', async (shape, size, name) => {
  const png = await sharp(Buffer.from(iconToSvg(brand, { shape, size })))
    .png()
    .toBuffer()
  expect(await difference(png, kit.files.get(`web/${name}.png`), { trim: false })).toBeLessThan(0.002)
})

test('an icon takes a background and a radius', async () => {
  const pixels = await readPixels(Buffer.from(iconToSvg(brand, { size: 64, background: '#ffe', radius: 0.5 })))
  expect(pixels.at(1, 1)[3]).toBe(0)
  expect(pixels.at(32, 2)).toEqual([255, 255, 238, 255])
})

test('a logo is the kit’s own, and other options give another', async () => {
  const upper = await logoToSvg(brand, { wordmark: { case: 'upper' } })
  expect(await logoToSvg(brand)).toBe(textOf('logos/horizontal-color.svg'))
  expect(await logoToSvg(brand, { layout: 'stacked', tone: 'white' })).toBe(textOf('logos/stacked-white.svg'))
  expect(upper).not.toBe(await logoToSvg(brand))
  expect(upper).toBe(await logoToSvg(brand, { wordmark: { text: 'KITE' } }))
})

test('a design is the kit’s own, and needs only a colour', () => {
  expect(designToCss(createDesign(brand))).toBe(textOf('theme/theme.css'))
  expect(designToTokens(createDesign(brand))).toEqual(JSON.parse(textOf('theme/tokens.json')))
  const design = createDesign({ color: 'tomato' }, { radius: '4px' })
  expect(design).toMatchObject({ ...createTheme({ color: 'tomato' }), radius: '4px' })
  expect(designToCss(design, { format: 'css', darkMode: 'media' })).toContain('@media (prefers-color-scheme: dark)')
  expect(designToCss(createDesign(brand, { darkMode: 'attribute' }))).toContain('data-theme')
})

test.each([
  [() => iconToSvg(CONFIG), /not given a brand/, /createBrand/],
  [() => iconToSvg(brand, { shape: 'aple' }), /iconToSvg: shape cannot be "aple"/, /"apple"/],
  [() => iconToSvg(brand, { sise: 3 }), /"sise" is not a setting/, /"size"/],
  [() => logoToSvg(brand, { tone: 'red' }), /tone cannot be "red"/, /white/],
  [() => designToCss(brand), /not given a design/, /createDesign/],
  [() => createKit({ logo: LOGO }), /content/, /files/],
  [() => createDesign({}), /no colour/, /color/],
  [() => createDesign({ color: 'reddish' }), /color cannot be "reddish"/, /CSS colour/],
  [() => createKit({ logo: 'logo.png' }, { files }), /logo\.png: it is not among/, /logo\.svg/],
  [() => createKit(CONFIG, { files: { 'logo.svg': 5 } }), /not a file’s content/, /Uint8Array/],
])('%s is refused with a fix', async (call, message, hint) => {
  await expect(Promise.resolve().then(call)).rejects.toMatchObject({
    message: expect.stringMatching(message),
    hint: expect.stringMatching(hint),
  })
})

test('data that could not be read is asked for again', async () => {
  await expect(readIcons(() => Promise.reject(new Error('offline')))).rejects.toThrow('offline')
  expect(await readIcons(async () => Buffer.from('{"dot":"<circle/>"}'))).toEqual(new Map([['dot', '<circle/>']]))
})

test('an SVG is drawn at its size, however that is written', async () => {
  const ways = (width, height) => [
    `viewBox="0 0 ${width} ${height}"`,
    `height="${height}" width="${width}"`,
    `viewBox='5,5,${width * 3},${height * 3}'\n\twidth='${width}px'`,
    `stroke-width="3" height = "${height * 0.75}pt" viewBox="0 0 ${width} ${height}"`,
    `width="100%" height="100%" viewBox="0 0 ${width} ${height}"`,
    `data-a="a > b" width="${width + 0.2}" height="${height - 0.2}"`,
  ]
  const side = fc.integer({ min: 4, max: 60 })
  const prolog = fc.constantFrom('', '<?xml version="1.0"?>\n<!-- <svg width="1" height="1"> -->\n')
  const property = fc.asyncProperty(side, side, prolog, async (width, height, before) => {
    for (const attributes of ways(width, height)) {
      const svg = `${before}<svg ${attributes}><rect width="999" height="999" fill="#f00"/></svg>`
      const pixels = await readPixels((await renderAssets([{ path: 'a.png', format: 'png', svg }]))[0])
      expect(pixels, attributes).toMatchObject({ width, height })
      expect(pixels.hexAt(width - 2, height - 2), attributes).toBe('#ff0000')
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 12 })
  await expect(renderAssets([{ path: 'a.png', format: 'png', svg: '<svg/>' }])).rejects.toThrow('no size')
})
