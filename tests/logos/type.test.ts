import { describe, expect, test } from 'vitest'
import { MOODS } from '../../packages/core/src/color/palettes/brief.ts'
import { FONT_PAIRS, proposeFontPairs } from '../../packages/core/src/graphics/text/pairs.ts'
import { unpackFont } from '../../packages/core/src/graphics/text/unpack.ts'
import { drawInBrowser, useBrowser } from '../support/browser.ts'
import { bundledFont, fontsourceFile, installFonts } from '../support/fonts.ts'
import { difference } from '../support/pixels.ts'
import { createProject, makeKit } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const newPage = useBrowser()
const wordmarkOf = async (name, font, wordmark = {}, file = 'own.woff2') =>
  (
    await makeKit(
      'plain.svg',
      { name, fonts: { heading: file }, targets: ['logos'], logos: { wordmark, png: [] } },
      { [file]: font },
    )
  ).read('logos/wordmark-black.svg')

describe.skipIf(lacks('chromium'))('outlines match Chromium’s text', () => {
  test.each([
    ['Latin, with kerning and ligatures', 'AVATAR office', fontsourceFile('lobster', 'latin-400-normal.woff2'), 400],
    ['Cyrillic', 'Привет', bundledFont('inter', 'cyrillic'), 700],
    ['Arabic', 'مرحبا بالعالم', fontsourceFile('noto-sans-arabic', 'arabic-400-normal.woff2'), 400],
    ['a variable font between its named weights', 'WAVY To', bundledFont('fraunces'), 537],
  ])('for %s', async (_, text, font, weight) => {
    const face = `@font-face{font-family:F;font-weight:100 900;src:url(data:font/woff2;base64,${font.toString('base64')})}`
    const style = `font:${weight} 200px F;font-optical-sizing:none;text-rendering:geometricPrecision`
    const live = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1800 500"><style>${face}</style><text x="50" y="300" style="${style}">${text}</text></svg>`
    const page = await newPage()
    const ours = await drawInBrowser(page, await wordmarkOf(text, font, { weight, tracking: 0 }), { side: 1400 })
    expect(await difference(ours, await drawInBrowser(page, live, { side: 1800 }))).toBeLessThan(0.03)
  })
})

test('TTF, WOFF and WOFF2 give the same outlines', async () => {
  const woff2 = fontsourceFile('lobster', 'latin-400-normal.woff2')
  const wanted = (await wordmarkOf('Kite', woff2)).toString()
  expect(
    (await wordmarkOf('Kite', fontsourceFile('lobster', 'latin-400-normal.woff'), {}, 'own.woff')).toString(),
  ).toBe(wanted)
  expect((await wordmarkOf('Kite', await unpackFont({ read: async () => woff2 }), {}, 'own.ttf')).toString()).toBe(
    wanted,
  )
  const project = installFonts(createProject())
  await project.generate({
    name: 'Kite',
    color: '#e8482b',
    fonts: { sans: '@fontsource/lobster' },
    targets: ['logos', 'theme'],
  })
  expect(project.text('brand/logos/wordmark-black.svg')).toBe(wanted)
  expect(project.text('brand/theme/theme.css')).toContain('--font-sans: "Lobster"')
})

test('a character that no font has names itself and a package, which then works', async () => {
  const config = { name: 'שלום', targets: ['logos'] }
  await expect(createProject().generate(config)).rejects.toMatchObject({
    code: 'missing-glyph',
    message: expect.stringContaining('ש'),
    hint: expect.stringContaining('@fontsource/noto-sans-hebrew'),
  })
  expect((await installFonts(createProject()).generate(config)).warnings).toEqual([])
})

test('a damaged or unknown font is refused', async () => {
  await expect(wordmarkOf('Kite', Buffer.from('not a font'))).rejects.toMatchObject({ code: 'invalid-font' })
  await expect(makeKit(undefined, { fonts: { sans: 'Manrop' } })).rejects.toMatchObject({
    hint: expect.stringContaining('"Manrope"'),
  })
})

test('every mood gives six pairs, and each of the nine sets its own wordmark', async () => {
  for (const mood of MOODS) expect(new Set(proposeFontPairs([mood])).size).toBe(6)
  const kits = await Promise.all(
    Object.keys(FONT_PAIRS).map((fonts) => makeKit('plain.svg', { fonts, targets: ['logos'], logos: { png: [] } })),
  )
  expect(new Set(kits.map((kit) => kit.text('logos/wordmark-black.svg'))).size).toBe(9)
})

test('arrows, ticks, key caps and subscripts need no further font', async () => {
  const widthOf = async (name) => {
    const kit = await makeKit(undefined, { name, fonts: 'fraunces', targets: ['logos'], logos: { png: [] } })
    return Number(kit.text('logos/wordmark-black.svg').match(/width="([\d.]+)"/)[1])
  }
  expect(await widthOf('CO₂→✓≥⌘‑K')).toBeGreaterThan((await widthOf('COK')) * 2)
})
