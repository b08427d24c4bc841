import {
  clampChroma,
  clampRgb,
  differenceEuclidean,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  formatHex,
  oklch,
  rgb,
  toGamut,
  wcagContrast,
} from 'culori'
import fc from 'fast-check'
import icons from 'simple-icons/icons.json' with { type: 'json' }
import tailwind from 'tailwindcss/colors'
import { describe, expect, test } from 'vitest'
import { checkTheme, contrast, createScale, createTheme } from '../dist/index.js'
import { CHARTS, minimumFor, PAIRS } from '../src/color/theme/tokens.ts'

const distance = differenceEuclidean('oklab')
const EXTREMES = [
  '#000000',
  '#ffffff',
  '#777777',
  '#00ff00',
  '#ffff00',
  '#0000ff',
  '#ff00ff',
  '#00ffff',
  '#ff0000',
  '#fffffe',
  '#000001',
]
const random = fc.sample(fc.uint8Array({ minLength: 3, maxLength: 3 }), { seed: 4, numRuns: 600, unbiased: true })
const COLORS = [
  ...new Set([
    ...EXTREMES,
    ...icons.map(({ hex }) => `#${hex.toLowerCase()}`),
    ...random.map((bytes) => `#${Buffer.from(bytes).toString('hex')}`),
  ]),
]

/** Judged by culori, on the values as written and as an 8-bit screen shows them. */
const failures = (theme, level = 'AA') =>
  ['light', 'dark'].flatMap((mode) =>
    PAIRS.filter(({ token, on, kind }) => {
      const pair = [theme[mode][token], theme[mode][on]]
      return Math.min(wcagContrast(...pair), wcagContrast(...pair.map(formatHex))) < minimumFor(kind, level)
    }).map(({ token, on }) => `${theme.light.primary} ${mode}: ${token} on ${on}`),
  )

test('contrast follows WCAG 2', () => {
  expect(contrast('black', 'white')).toBe(21)
  expect(contrast('#777', 'rgb(255 255 255)')).toBeCloseTo(4.478, 3)
})

describe('scales', () => {
  test('hold the colour, stay inside sRGB and fall in lightness', () => {
    const faulty = COLORS.filter((color) => {
      const steps = Object.values(createScale(color))
      const falls = steps.every((step, index) => !index || oklch(step).l < oklch(steps[index - 1]).l)
      const inside = steps.map(rgb).every(({ r, g, b }) => Math.min(r, g, b) > -1e-6 && Math.max(r, g, b) < 1 + 1e-6)
      return !(falls && inside && steps.map(formatHex).includes(color))
    })
    expect(faulty).toEqual([])
  })

  test.each([
    ['clipping', (color) => clampRgb(rgb(color))],
    ['CSS gamut mapping', toGamut('rgb', 'oklch')],
    ['chroma', (color) => clampChroma(oklch(color), 'oklch')],
  ])('are near Tailwind’s, mapped into sRGB by %s', (_, map) => {
    const chromatic = Object.values(tailwind).filter((scale) => scale[500] && oklch(scale[500]).c > 0.06)
    const misses = chromatic.flatMap((scale) =>
      Object.entries(createScale(formatHex(map(scale[500])))).map(([step, ours]) => distance(ours, map(scale[step]))),
    )
    expect(misses).toHaveLength(17 * 11)
    expect(misses.reduce((total, miss) => total + miss) / misses.length).toBeLessThan(0.02)
    expect(Math.max(...misses)).toBeLessThan(0.06)
  })

  test('keep yellows from olive, blues from purple and greys grey', () => {
    for (const yellow of ['#ffff00', '#ffd700', '#f7df1e']) expect(oklch(createScale(yellow)[800]).h).toBeLessThan(75)
    for (const step of Object.values(createScale('#0000ff'))) expect(oklch(step).h).toBeLessThan(275)
    for (const step of Object.values(createScale('#808080'))) expect(oklch(step).c).toBe(0)
    expect(formatHex(createScale('#0a1f5c')[950])).toBe('#0a1f5c')
  })

  test('keep a pale orange from red, and a neon from fading in its next step', () => {
    expect(Math.abs(oklch(createScale('#fb923c')[600]).h - oklch(tailwind.orange[600]).h)).toBeLessThan(5)
    expect(oklch(createScale('#ffff00')[200]).c).toBeGreaterThan(0.16)
  })
})

describe('themes', () => {
  const themes = COLORS.map((color) => ({ color, theme: createTheme({ color }) }))
  const modes = themes.flatMap(({ theme }) => [theme.light, theme.dark])

  test('pass every pair', () => expect(themes.flatMap(({ theme }) => failures(theme))).toEqual([]))

  test('keep the brand colour, in dark mode too unless it sinks', () => {
    expect(themes.filter(({ color, theme }) => formatHex(theme.light.primary) !== color)).toEqual([])
    const moved = themes.filter(({ color, theme }) => formatHex(theme.dark.primary) !== color)
    expect(moved.filter(({ color, theme }) => wcagContrast(color, theme.dark.background) > 3.02)).toEqual([])
    expect(createTheme({ color: 'oklch(0.63 0.2 33)' }).light.primary).toBe('oklch(0.63 0.2 33)')
  })

  test('have charts that differ, also with red-green colour blindness', () => {
    const closest = (see) =>
      Math.min(
        ...modes.map((tokens) => {
          const seen = CHARTS.map((chart) => clampRgb(see(rgb(tokens[chart]))))
          return Math.min(...seen.flatMap((a, index) => seen.slice(index + 1).map((b) => distance(a, b))))
        }),
      )
    expect(closest((color) => color)).toBeGreaterThan(0.1)
    expect(closest(filterDeficiencyProt(1))).toBeGreaterThan(0.075)
    expect(closest(filterDeficiencyDeuter(1))).toBeGreaterThan(0.075)
  })

  test('have a destructive that differs from a red brand', () => {
    expect(Math.min(...modes.map((tokens) => distance(tokens.primary, tokens.destructive)))).toBeGreaterThan(0.1)
  })

  test('reach 7:1 at AAA, and say when the brand colour moved', () => {
    for (const color of COLORS.filter((_, index) => index < 11 || index % 5 === 0)) {
      const theme = createTheme({ color, level: 'AAA' })
      expect(failures(theme, 'AAA')).toEqual([])
      expect(theme.warnings?.[0].code).toBe(formatHex(theme.light.primary) === color ? undefined : 'color-moved')
    }
  })

  test('keep overrides, solve round them, and report those that fail', () => {
    const theme = createTheme({ color: 'teal', light: { background: '#fdf0d5', ring: '#eeeeee' } })
    expect(theme.light).toMatchObject({ background: '#fdf0d5', ring: '#eeeeee' })
    expect(checkTheme(theme).filter(({ passes }) => !passes)).toMatchObject([{ mode: 'light', token: 'ring' }])
    expect(theme.warnings).toEqual([
      { code: 'contrast', message: expect.stringContaining('ring on background has 1.02:1') },
    ])
  })

  test('set cards and borders off from a black page', () => {
    const { dark } = createTheme({ color: 'teal', dark: { background: '#000' } })
    expect(wcagContrast(dark.card, '#000')).toBeGreaterThan(1.1)
    expect(wcagContrast(dark.border, '#000')).toBeGreaterThan(1.35)
  })

  test('take links and charts from an overridden primary', () => {
    const { light } = createTheme({ color: 'blue', light: { primary: '#15803d' } })
    expect([light['primary-text'], light['chart-1']].map(formatHex)).toEqual(['#15803d', '#15803d'])
  })

  test.each(['reddish', '', '#12', 'rgb(', undefined])('refuse %j with an example', (color) => {
    expect(() => createTheme({ color })).toThrow(
      expect.objectContaining({ code: 'invalid-color', hint: expect.stringContaining('#e8482b') }),
    )
  })
})

test('readable buttons carry a strong label in both modes, in the same hue, and every pair still passes', () => {
  const faulty = COLORS.flatMap((color, index) => {
    const level = index % 8 ? 'AA' : 'AAA'
    const theme = createTheme({ color, level, buttons: 'readable' })
    const weak = [theme.light, theme.dark].filter(({ primary, brand, 'primary-foreground': label }) => {
      const [own, moved] = [oklch(color), oklch(primary)]
      const turn = Math.min(own.c, moved.c) > 0.06 ? Math.abs(((own.h - moved.h + 540) % 360) - 180) : 0
      return (
        formatHex(brand) !== color ||
        turn > 3 ||
        wcagContrast(primary, label) < (formatHex(label) === '#ffffff' ? 4.5 : 8.5)
      )
    })
    const isStrong = wcagContrast(color, 'white') > 4.6 || wcagContrast(color, 'black') > 8.6
    const strayed = level === 'AA' && isStrong && formatHex(theme.light.primary) !== color
    return [
      ...failures(theme, level),
      ...(weak.length || strayed || wcagContrast(theme.dark.primary, theme.dark.background) < 2.99 ? [color] : []),
    ]
  })
  expect(faulty).toEqual([])
  for (const color of ['#3b82f6', '#1877f2', '#ff0000'])
    expect(formatHex(createTheme({ color, buttons: 'readable' }).light['primary-foreground'])).toBe('#ffffff')
})
