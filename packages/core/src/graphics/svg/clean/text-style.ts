import { fromDataUri } from '../../../base/data-uri.ts'
import type { FontFile, TextStyle } from '../../text/font.ts'
import type { Declaration } from './css-parser.ts'
import { numbersIn, splitArguments, splitWords, unquote } from './css-values.ts'
import type { TextProperties } from './text-spans.ts'

const familiesIn = (value = '') => splitArguments(value).map(unquote)

const weightsIn = (value = '') => (/bold/.test(value) ? [700] : numbersIn(value))

/** The generic family of a font that we do not have, from its name. */
function guessGeneric(family: string): string {
  if (/mono|courier|consol|menlo|code/i.test(family)) return 'monospace'
  return /times|georgia|garamond|baskerville|didot|bodoni|playfair|(?<!sans.?)serif/i.test(family)
    ? 'serif'
    : 'sans-serif'
}

export function embeddedFonts(fontFaces: Declaration[][]): FontFile[] {
  return fontFaces.flatMap((declarations) => {
    const rule = Object.fromEntries(declarations.map(({ property, value }) => [property, value]))
    const bytes = fromDataUri(rule.src?.match(/data:[^"')]*/)?.[0] ?? '')
    const [family] = familiesIn(rule['font-family'])
    const [lightest = 400, heaviest = lightest] = weightsIn(rule['font-weight'])
    if (!bytes || !family) return []
    return { family, weight: [lightest, heaviest], italic: rule['font-style'] === 'italic', read: async () => bytes }
  })
}

/** The OpenType features that each word of `font-variant` sets (CSS Fonts 4). */
const VARIANTS = new Map<string, Record<string, number>>([
  ['none', { liga: 0, clig: 0, calt: 0 }],
  ['no-common-ligatures', { liga: 0, clig: 0 }],
  ['no-contextual', { calt: 0 }],
  ['discretionary-ligatures', { dlig: 1 }],
  ['historical-ligatures', { hlig: 1 }],
  ['lining-nums', { lnum: 1 }],
  ['oldstyle-nums', { onum: 1 }],
  ['proportional-nums', { pnum: 1 }],
  ['tabular-nums', { tnum: 1 }],
  ['diagonal-fractions', { frac: 1 }],
  ['ordinal', { ordn: 1 }],
  ['slashed-zero', { zero: 1 }],
])

function featuresOf(properties: TextProperties): Record<string, number> {
  const features: Record<string, number> = properties['font-kerning'] === 'none' ? { kern: 0 } : {}
  const variants = `${properties['font-variant-ligatures'] ?? ''} ${properties['font-variant-numeric'] ?? ''}`
  for (const word of splitWords(variants)) Object.assign(features, VARIANTS.get(word))
  for (const [, tag = '', value = 'on'] of properties['font-feature-settings']?.matchAll(/["'](\w{4})["']\s*(\w+)?/g) ??
    []) {
    features[tag] = value === 'on' ? 1 : Number(value) || 0
  }
  return features
}

export function styleOf(properties: TextProperties, size: number): TextStyle {
  const named = familiesIn(properties['font-family'] ?? 'serif')
  // Illustrator names the PostScript font, such as "Inter-Bold", and gives no weight.
  const byName = /-(semi|demi|extra)?(bold|black|heavy)/i.test(named[0] ?? '') ? 700 : 400
  return {
    families: [...named, guessGeneric(named[0] ?? '')],
    weight: weightsIn(properties['font-weight'])[0] ?? byName,
    italic: /italic|oblique/.test(properties['font-style'] ?? ''),
    tracking: (Number(properties['letter-spacing']) || 0) / (size || 1),
    direction: properties.direction === 'rtl' ? 'rtl' : 'ltr',
    features: featuresOf(properties),
  }
}
