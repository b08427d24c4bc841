import { readdirSync, readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { loadMark } from '../../packages/core/dist/entries/internal.js'
import { cleanSvg } from '../../packages/core/src/graphics/svg/clean/clean.ts'
import { declaredColors, repaint } from '../../packages/core/src/graphics/svg/paints.ts'
import { svgDocument, toXml } from '../../packages/core/src/graphics/svg/tree.ts'
import { readBundledFonts } from '../../packages/core/src/graphics/text/bundled.ts'
import { renderer } from '../../packages/raster/dist/index.js'
import { CASES } from '../fixtures/drawing/cases.ts'
import { drawInBrowser, useBrowser } from '../support/browser.ts'
import { bundledFont, fontsourceFile } from '../support/fonts.ts'
import { difference, readPixels } from '../support/pixels.ts'
import { ROOT } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const { Resvg } = createRequire(join(ROOT, 'packages/raster/package.json'))('@resvg/resvg-js')
const newPage = useBrowser()
const pages = new Map()
/** One page for each size, since opening one takes longer than a test. */
function pageOf(options) {
  const key = JSON.stringify(options)
  if (!pages.has(key)) pages.set(key, newPage(options))
  return pages.get(key)
}
const FOLDER = join(ROOT, 'tests/fixtures/drawing')
const SAMPLES = readdirSync(FOLDER).filter((name) => name.endsWith('.svg'))
const SIDE = 400
const TEXT_SIDE = 1200
const fonts = readBundledFonts((path) => readFile(join(ROOT, 'packages/fonts/dist', path)))

const svgOf = (content, attributes = 'width="100" height="100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" ${attributes}>${content}</svg>`
const sample = (name) => readFileSync(join(FOLDER, name), 'utf8')
const fontFace = (family, bytes) =>
  `<style>@font-face{font-family:${family};font-weight:100 900;src:url(data:font/woff2;base64,${bytes.toString('base64')})}</style>`
const INTER = fontFace('Inter', bundledFont('inter'))

async function clean(source) {
  const warnings = []
  const warn = (code, message) => warnings.push(`${code}: ${message}`)
  return { ...(await cleanSvg(source, 'light', { renderer, fonts: () => fonts, warn })), warnings }
}

function fileOf({ width, height }, root) {
  return svgDocument({ width: SIDE, height: (SIDE * height) / width }, [root], { x: 0, y: 0, width, height })
}

/**
 * The file as Chromium shows it at its own size, once its animations have ended. Text is shown large,
 * since Chromium rounds a font's metrics to whole pixels.
 */
async function showInChromium(source) {
  const hasText = source.includes('<text')
  const lengthOf = (key) => Number(source.match(`^<svg[^>]* ${key}=["'](\\d+)`)?.[1] ?? 100)
  const isEnlarged = hasText && lengthOf('width') < SIDE
  const [width, height] = isEnlarged ? [TEXT_SIDE, TEXT_SIDE] : [lengthOf('width'), lengthOf('height')]
  const page = await pageOf({ viewport: { width, height }, deviceScaleFactor: Math.max(1, SIDE / width) })
  const sized = isEnlarged ? source.replace(' width="100" height="100"', '') : source
  const file = hasText ? sized.replace(/<\/svg>\s*$/, `${INTER}</svg>`) : sized
  await page.goto(`data:image/svg+xml;base64,${Buffer.from(file).toString('base64')}`)
  await page.evaluate(async () => {
    await document.fonts.ready
    // A pattern keeps the size that its text had before the font came.
    for (const text of document.querySelectorAll('text')) text.replaceWith(text.cloneNode(true))
    document.documentElement.setCurrentTime(60)
    for (const animation of document.getAnimations()) animation.finish()
    // A page that has not painted yet cannot be captured.
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)))
  })
  return page.screenshot({ omitBackground: true })
}

/** The share of the ink where a channel is off by over 24 of 255, at a quarter of the size. Nothing is trimmed. */
async function mismatch(first, second) {
  const small = async (image) =>
    readPixels(
      await sharp(image).resize(100, 100, { fit: 'contain', position: 'top', background: '#0000' }).png().toBuffer(),
    )
  const [a, b] = await Promise.all([small(first), small(second)])
  const shown = ({ data }, at, channel) => (channel === 3 ? data[at + 3] : (data[at + channel] * data[at + 3]) / 255)
  let [ink, wrong] = [0, 0]
  for (let at = 0; at < a.data.length; at += 4) {
    if (a.data[at + 3] || b.data[at + 3]) ink++
    if ([0, 1, 2, 3].some((channel) => Math.abs(shown(a, at, channel) - shown(b, at, channel)) > 24)) wrong++
  }
  return wrong / ink
}

/** Returns Chromium's picture. What is allowed by default is the difference in smoothing along one outline. */
async function expectLikeChromium(source, allowed = 0.03) {
  const svg = await clean(source)
  const file = fileOf(svg, svg.root)
  const shot = await showInChromium(source)
  const blank = await pageOf({})
  const drawings = {
    resvg: new Resvg(file, { font: { loadSystemFonts: false } }).render().asPng(),
    librsvg: await sharp(Buffer.from(file)).png().toBuffer(),
    chromium: await drawInBrowser(blank, file, { side: SIDE }),
  }
  for (const [by, drawing] of Object.entries(drawings)) expect(await mismatch(drawing, shot), by).toBeLessThan(allowed)
  expect(svg.warnings.join()).not.toMatch(/unsupported-svg|foreign/)
  expect(file).not.toMatch(/css:|smil:|var\(|calc\(/)
  return shot
}

describe.skipIf(lacks('chromium'))('every renderer draws what Chromium shows', () => {
  test.each(SAMPLES)('of %s, and so does the trimmed mark', async (name) => {
    const wanted = await expectLikeChromium(sample(name))
    const file = { name, bytes: Buffer.from(sample(name)) }
    const { survey } = await loadMark(file, { renderer, fonts: () => fonts, warn() {} }, { keepBackground: true })
    const { data, width, height } = survey.pixels
    const mark = await sharp(data, { raw: { width, height, channels: 4 } })
      .png()
      .toBuffer()
    expect(await difference(mark, wanted)).toBeLessThan(0.02)
  })

  test.each(Object.keys(CASES))('with %s', async (name) => {
    await expectLikeChromium(svgOf(...[CASES[name]].flat()))
  })

  // Shown small, with the rounding that brings: the room around a descender stops growing at 13 pixels.
  test('with an underline that skips descenders', async () => {
    const text =
      '<text x="6" y="60" font-family="Inter" font-size="30" text-decoration="underline">age<tspan fill="red">py</tspan></text>'
    await expectLikeChromium(svgOf(text, 'width="400" height="400"'), 0.08)
  })

  test('with vertical Japanese', async () => {
    const face = fontFace('Kosugi', fontsourceFile('kosugi', 'japanese-400-normal.woff2'))
    await expectLikeChromium(
      svgOf(`${face}<text x="50" y="4" font-family="Kosugi" font-size="30" writing-mode="tb">凧ー「</text>`),
      0.08,
    )
  })
})

describe('repainting', () => {
  const GREEN = { r: 0, g: 1, b: 0, alpha: 1 }
  const sources = {
    ...Object.fromEntries(SAMPLES.map((name) => [name, sample(name)])),
    'an inverted logo': svgOf(CASES['filter: invert(1)']),
  }

  test.each(Object.keys(sources))('reaches every colour of %s, and keeps its shape', async (name) => {
    const svg = await clean(sources[name])
    const [before, after] = await Promise.all(
      [svg.root, repaint(svg.root, () => GREEN)].map((root) => renderer.draw(fileOf(svg, root))),
    )
    let faults = 0
    for (let at = 0; at < after.data.length; at += 4) {
      const [r, g, b, alpha] = after.data.subarray(at, at + 4)
      if (Math.abs(alpha - before.data[at + 3]) > 2 || (alpha > 32 && r + b + 255 - g > 24)) faults++
    }
    expect(faults).toBe(0)
  })

  test('sees the colour that a filter function gives', async () => {
    const { root } = await clean(svgOf('<rect width="9" height="9" fill="#f00" style="filter:invert(1)"/>'))
    expect(declaredColors(root)).toContain('#00ffff')
    expect(declaredColors(root)).not.toContain('#ff0000')
  })
})

test.each([
  ['<rect width="9" height="9" style="transform:perspective(50px) rotateY(30deg)"/>', /perspective.*Export/],
  ['<text y="20" style="text-decoration:underline wavy">Kite</text>', /wavy text-decoration.*outlines/],
  [
    '<foreignObject width="9" height="9"><p xmlns="http://www.w3.org/1999/xhtml">Kite</p></foreignObject>',
    /foreign objects.*export/,
  ],
  ['<style>@keyframes k{to{opacity:0}}g{animation:k 1s .3 forwards}</style><g/>', /stops midway.*Export/],
  ['<rect width="9" height="9" style="filter:glow(2px)"/>', /filter: glow.*<filter>/],
])('what cannot be drawn is named: %s', async (content, warning) => {
  expect((await clean(svgOf(content))).warnings.join('\n')).toMatch(warning)
})

test('an animation that never ends leaves the logo at rest', async () => {
  const loop = '<set id="a" attributeName="opacity" to="0" begin="0s;a.end+1s" dur="1s" fill="freeze"/>'
  const style = '<style>@keyframes k{to{opacity:0}}rect{animation:k 1s infinite forwards}</style>'
  const { root, warnings } = await clean(svgOf(`${style}<rect width="9" height="9">${loop}</rect>`))
  expect(toXml(root)).toContain('<rect width="9" height="9"/>')
  expect(warnings.join()).toMatch(/never end/)
})

test('an animation of an attribute that does not exist changes nothing', async () => {
  const animation = '<animate attributeName="constructor" by="1" dur="1s" fill="freeze"/>'
  expect(toXml((await clean(svgOf(`<circle r="9">${animation}</circle>`))).root)).toContain('<circle r="9"/>')
})

test('an animation cannot set what the file itself may not hold', async () => {
  const sets = [
    ['onload', 'run()'],
    ['href', 'neighbour.png'],
    ['a=&quot;&quot; onload', 'run()'],
  ]
  const content = sets.map(([name, value]) => `<set attributeName="${name}" to="${value}"/>`).join('')
  const { root } = await clean(svgOf(`<image width="9" height="9">${content}</image>`))
  expect(toXml(root)).not.toMatch(/onload|neighbour/)
})

describe('copies of what a use shows', () => {
  const tower = (levels, copies) => {
    const level = (index) =>
      `<g id="l${index + 1}">${`<use href="#l${index}" style="--n:${index}"/>`.repeat(copies)}</g>`
    const all = Array.from({ length: levels }, (_, index) => level(index)).join('')
    return svgOf(`<defs><circle id="l0" r="9" fill="var(--c)"/>${all}</defs><use href="#l${levels}" style="--c:red"/>`)
  }

  test('are shared where they come out alike', async () => {
    expect(toXml((await clean(tower(3, 10))).root).match(/<circle/g).length).toBeLessThan(4)
  })

  test.each([
    [9, 10],
    [500, 1],
  ])('are refused past the limits: %i levels of %i', async (levels, copies) => {
    await expect(clean(tower(levels, copies))).rejects.toMatchObject({ code: 'over-limit' })
  })
})
