import { differenceEuclidean, formatHex, oklch, wcagContrast } from 'culori'
import { expect, test } from 'vitest'
import { checkTheme, createTheme, parseReply, proposePalettes, varyPalette } from '../dist/index.js'
import { MOODS } from '../src/color/palettes/brief.ts'
import { CATEGORIES } from '../src/color/palettes/categories.ts'
import { CURATED } from '../src/color/palettes/curated.ts'
import { ADJECTIVES } from '../src/color/palettes/vary.ts'

const distance = differenceEuclidean('oklab')
const BRIEFS = CATEGORIES.flatMap((category, seed) =>
  MOODS.flatMap((mood, index) =>
    [[mood], [mood, MOODS[(index + seed + 1) % 8]]].map((moods) => ({ category, moods, seed })),
  ),
)

function expectSound({ name, vibe, seeds }) {
  expect(`${name}|${vibe}`).toMatch(/^\w+ \w+\|.{10,70}$/)
  const theme = createTheme({ seeds })
  expect(checkTheme(theme).filter(({ passes }) => !passes)).toEqual([])
  expect([theme.light, theme.dark].map(({ background }) => formatHex(background))).toContain(seeds.bgBase)
  expect(wcagContrast(seeds.fgBase, seeds.bgElevated), name).toBeGreaterThan(7)
  expect(wcagContrast(seeds.primary, seeds.bgBase), name).toBeGreaterThanOrEqual(3)
}

test('there are 30 or more curated palettes, all sound', () => {
  expect(CURATED.length).toBeGreaterThanOrEqual(30)
  CURATED.forEach(expectSound)
})

test('every brief gives three curated and three computed palettes, sound and unlike each other', () => {
  for (const brief of BRIEFS) {
    const six = proposePalettes(brief)
    expect(six.map(({ name }) => CURATED.some((curated) => curated.name === name))).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ])
    six.slice(3).forEach(expectSound)
    const gaps = six.flatMap((a, index) => six.slice(index + 1).map((b) => distance(a.seeds.primary, b.seeds.primary)))
    expect(Math.min(...gaps)).toBeGreaterThan(0.08)
    expect(oklch(six[4].seeds.primary).c).toBeGreaterThan(oklch(six[5].seeds.primary).c)
  }
})

test('a seed repeats them, another changes them, and a reference colour is among them', () => {
  const brief = { category: 'ai', moods: ['calm'], seed: 1 }
  expect(proposePalettes(brief)).toEqual(proposePalettes(brief))
  expect(proposePalettes(brief)).not.toEqual(proposePalettes({ ...brief, seed: 2 }))
  expect(proposePalettes({ ...brief, references: ['#e8482b'] })[3].seeds.primary).toBe('#e8482b')
  expect(() => proposePalettes({ moods: ['clam'] })).toThrow(expect.objectContaining({ hint: 'Did you mean "calm"?' }))
})

const sample = CURATED.find(({ name }) => name === 'Iris Cloud')
const original = oklch(sample.seeds.primary)

test('variations stay near their original', () => {
  const six = varyPalette(sample).map(({ seeds }) => oklch(seeds.primary))
  expect(new Set(six.map(formatHex)).size).toBe(6)
  for (const { c, h } of six) {
    expect(Math.abs(h - original.h)).toBeLessThanOrEqual(10)
    expect(Math.abs(c / original.c - 1)).toBeLessThanOrEqual(0.15)
  }
  for (const adjective of ADJECTIVES)
    for (const palette of CURATED.slice(0, 6)) varyPalette(palette, { adjective }).forEach(expectSound)
})

test.each([
  ['warmer', 'h', 1],
  ['cooler', 'h', -1],
  ['brighter', 'l', 1],
  ['darker', 'l', -1],
  ['softer', 'c', -1],
  ['calm', 'c', -1],
])('%s moves all six that way', (adjective, channel, sign) => {
  const signs = varyPalette(sample, { adjective }).map(({ seeds }) =>
    Math.sign(oklch(seeds.primary)[channel] - original[channel]),
  )
  expect(signs).toEqual(Array(6).fill(sign))
})

test.each([
  ['3', { kind: 'pick', index: 2 }],
  ['I’ll take #3!', { kind: 'pick', index: 2 }],
  ['I like 4', { kind: 'pick', index: 3 }],
  ['the second one', { kind: 'pick', index: 1 }],
  ['the last one', { kind: 'pick', index: 5 }],
  ['more like 2', { kind: 'vary', index: 1 }],
  ['more like 2 but cooler', { kind: 'vary', index: 1, adjective: 'cooler' }],
  ['5 is too dark', { kind: 'vary', index: 4, adjective: 'brighter' }],
  ['more purple', { kind: 'vary', color: '#8a35d4' }],
  ['4 in #0f766e', { kind: 'vary', index: 3, color: '#0f766e' }],
  ['Warmer', { kind: 'vary', adjective: 'warmer' }],
  ['more playful', { kind: 'vary', adjective: 'playful' }],
  ['more', { kind: 'more' }],
  ['six more', { kind: 'more' }],
  ['none', { kind: 'restart' }],
  ['never mind', { kind: 'quit' }],
])('the reply "%s" is understood', (text, reply) => expect(parseReply(text)).toEqual(reply))

test.each(['', 'hmm', '7', '2 or 3', 'not 3', 'that one', '2 but sparkly', '4 in tartan'])(
  'the reply "%s" asks back',
  (text) => {
    expect(parseReply(text)).toEqual({ kind: 'unclear', question: expect.any(String) })
  },
)
