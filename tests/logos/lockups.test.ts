import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createElement, Fragment } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { useBrowser } from '../support/browser.ts'
import { difference, measureInk, readPixels } from '../support/pixels.ts'
import { createProject, logoBytes, makeKit, ROOT } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'
import { typeErrors } from '../support/types.ts'

const newPage = useBrowser()
const logosOf = (logo, config = {}) => makeKit(logo, { targets: ['logos'], logos: { png: [] }, ...config })
const drawn = (kit, name) =>
  sharp(kit.read(`logos/${name}.svg`))
    .png()
    .toBuffer()
const viewBoxOf = (kit, name) => kit.text(`logos/${name}.svg`).match(/viewBox="([^"]*)"/)[1]

test.each([
  ['plain.svg', 'i'],
  ['tile.svg', 'WAVY'],
  ['gradient-ids.svg', 'Ångström & Söhne'],
  ['plain.png', 'A name that runs to all forty characters'],
  ['wide.svg', 'Kite'],
  [undefined, '<b>&"'],
])('the lockups of %s and %s are tight, titled, outlined and of one geometry', async (logo, name) => {
  const kit = await logosOf(logo, { name })
  for (const layout of ['mark', 'horizontal', 'stacked', 'wordmark']) {
    for (const tone of ['color', 'dark', 'black', 'white']) {
      expect(kit.text(`logos/${layout}-${tone}.svg`)).toMatch(/^<svg[^>]*><title>[^<]+<\/title>(?!.*<text)/)
      expect(viewBoxOf(kit, `${layout}-${tone}`)).toBe(viewBoxOf(kit, `${layout}-color`))
    }
    for (const tone of ['color', 'white']) {
      const pixels = await readPixels(await drawn(kit, `${layout}-${tone}`))
      const { width, height } = measureInk(pixels)
      expect(Math.max(pixels.width - width, pixels.height - height)).toBeLessThanOrEqual(5)
    }
  }
})

test('a horizontal lockup has capitals 40 to 60% of the mark, centred on it', async () => {
  const image = await drawn(await logosOf('tile.svg', { name: 'HELM' }), 'horizontal-color')
  const { width, height } = await sharp(image).metadata()
  const text = measureInk(
    await readPixels(
      await sharp(image)
        .extract({ left: height + 4, top: 0, width: width - height - 4, height })
        .toBuffer(),
    ),
  )
  expect(Math.abs(text.height / height - 0.5)).toBeLessThan(0.1)
  expect(Math.abs(text.top + text.bottom - height)).toBeLessThanOrEqual(2)
})

test.each([
  ['plain.svg', 0.37, 0.48],
  ['plain.png', 0.37, 0.48],
  ['tile.svg', 0.38, 0.5],
])('the white form of %s keeps its inner detail', async (logo, x, y) => {
  const { at, width, height } = await readPixels(await drawn(await logosOf(logo), 'mark-white'))
  expect(at(Math.round(width * x), Math.round(height * y))[3]).toBe(0)
  expect(at(width >> 1, Math.round(height * 0.85))).toEqual([255, 255, 255, 255])
})

test('a lockup does not get the name twice, and gives up its symbol', async () => {
  const [kit, renamed] = [await logosOf('wide.svg'), await logosOf('wide.svg', { name: 'Another name' })]
  expect(viewBoxOf(renamed, 'horizontal-color')).toBe(viewBoxOf(kit, 'horizontal-color'))
  expect(
    await difference(await drawn(kit, 'mark-color'), await drawn(await logosOf('plain.svg'), 'mark-color')),
  ).toBeLessThan(0.04)
})

test('the wordmark’s text, case, weight and tracking can be set', async () => {
  const widthOf = async (wordmark) =>
    Number(viewBoxOf(await logosOf('plain.svg', { logos: { png: [], wordmark } }), 'wordmark-color').split(' ')[2])
  const usual = await widthOf({})
  for (const wordmark of [{ text: 'Kites' }, { case: 'upper' }, { weight: 900 }, { tracking: 0.2 }])
    expect(await widthOf(wordmark)).toBeGreaterThan(usual)
})

test('PNGs come in the usual sizes, and more on request', async () => {
  const kit = await logosOf('plain.svg', { logos: { sizes: 'all' } })
  const wanted = { mark: [16, 64, 1024, 2048], horizontal: [400, 600, 800], stacked: [300, 500] }
  for (const [layout, widths] of Object.entries(wanted)) {
    for (const width of widths)
      expect((await sharp(kit.read(`logos/png/${layout}-color-${width}.png`)).metadata()).width).toBe(width)
  }
})

describe.skipIf(lacks('chromium'))('the react target', () => {
  test.each(['plain.svg', 'plain.png', 'wide.svg'])(
    'with variant auto, %s keeps its mark’s colours, and its name takes the page’s',
    async (logo) => {
      const project = createProject({ 'logo.svg': logoBytes(logo) }, join(ROOT, '.cache'))
      await project.generate({ name: 'Kite', targets: ['react'], out: '.' })
      const { Logo } = await import(project.path('react/Logo.tsx'))
      const page = await newPage()
      await page.setContent(
        `<body style="color:#00ffff">${renderToStaticMarkup(createElement(Logo, { variant: 'auto', height: 120 }))}`,
      )
      const picture = await readPixels(await page.getByRole('img', { name: 'Kite' }).screenshot())
      const row = Array.from({ length: picture.width }, (_, x) => picture.hexAt(x, 66))
      expect(row.indexOf('#e8482b')).toBeGreaterThan(0)
      expect(row.indexOf('#00ffff')).toBeGreaterThan(row.lastIndexOf('#e8482b'))
    },
  )

  test.each(['gradient-ids.svg', 'alpha-mask.svg', 'plain.png'])(
    'type-checks and renders %s twice on a page',
    async (logo) => {
      const project = createProject({ 'logo.svg': logoBytes(logo) }, join(ROOT, '.cache'))
      await project.generate({ name: 'A "{b}" <c>', targets: ['react', 'logos'], out: '.', logos: { png: [] } })
      expect(typeErrors([project.path('react/index.ts')], { noUnusedParameters: true })).toEqual([])
      const { Logo, LogoMark } = await import(project.path('react/Logo.tsx'))
      const elements = [
        { style: { display: 'none' } },
        { height: 400 },
        { height: 400, variant: 'currentColor', color: '#fff' },
      ]
      const page = await newPage()
      await page.setContent(
        renderToStaticMarkup(
          createElement(
            Fragment,
            null,
            ...elements.map((props) => createElement(LogoMark, props)),
            createElement(Logo),
          ),
        ),
      )
      const shown = page.getByRole('img', { name: 'A "{b}" <c>' })
      expect(await shown.count()).toBe(3)
      for (const [index, tone] of ['color', 'white'].entries()) {
        expect(
          await difference(
            await shown.nth(index).screenshot({ omitBackground: true }),
            await drawn(project, `mark-${tone}`),
          ),
        ).toBeLessThan(0.02)
      }
    },
  )
})

const devicon = (name) => readFileSync(join(ROOT, `node_modules/devicon/icons/${name.split('-')[0]}/${name}.svg`))
const shapeOf = (kit, name) => {
  const [, , width, height] = viewBoxOf(kit, name).split(' ')
  return width / height
}

test.each([
  ['nodejs-original-wordmark', false],
  ['pandas-original', true],
])('whether %s needs the name is told by its letters', async (logo, needsName) => {
  const [kit, renamed] = [await logosOf(devicon(logo)), await logosOf(devicon(logo), { name: 'Another name' })]
  expect(viewBoxOf(kit, 'horizontal-color') !== viewBoxOf(renamed, 'horizontal-color')).toBe(needsName)
})

test.each([
  ['tailwindcss-original-wordmark', 'horizontal-color', 255, 0.6],
  ['tailwindcss-original-wordmark', 'wordmark-color', 255, 0.6],
  ['docker-original-wordmark', 'stacked-dark', 65, 0.9],
  ['redis-original-wordmark', 'wordmark-dark', 65, 0.6],
])('the lettering of %s can be read in %s', async (logo, name, surface, level) => {
  const { at, width, height } = await readPixels(await drawn(await logosOf(devicon(logo)), name))
  const row = Array.from({ length: width }, (_, x) => at(x, Math.round(height * level)))
  const [, green] = row.findLast(([, , , alpha]) => alpha === 255)
  expect(Math.abs(green - surface)).toBeGreaterThan(120)
})

test.each([
  ['redis-original-wordmark', 'tucked under it', 1.17],
  ['html5-original-wordmark', 'above it', 0.88],
  ['kotlin-original-wordmark', 'on two lines', 1],
  ['googlecloud-original-wordmark', 'wider than it', 1.24],
])('the symbol of %s is parted from a name that is %s', async (logo, _, shape) => {
  const kit = await logosOf(devicon(logo))
  expect(shapeOf(kit, 'mark-color')).toBeCloseTo(shape, 1)
  expect(shapeOf(kit, 'horizontal-color')).toBeGreaterThan(2)
})

test('a name is not cut where its symbol reaches over the first letter', async () => {
  const kit = await logosOf(devicon('flask-original-wordmark'))
  // "Flask" is three times as wide as it is high; without its F it is 2.4.
  expect(shapeOf(kit, 'wordmark-color')).toBeCloseTo(3, 1)
})
