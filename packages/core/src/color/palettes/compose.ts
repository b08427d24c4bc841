import { maxBy, minBy } from '../../base/math.ts'
import type { Random } from '../../base/random.ts'
import { type Lch, readColor, toHex, toLch } from '../color.ts'
import { contrast } from '../contrast.ts'
import { hueTurn, shade } from '../gamut.ts'
import { readableOn } from '../theme/solve.ts'
import type { Seeds } from '../theme/tokens.ts'

/** Hues with a plain word for each, and nouns to name a palette by. */
const HUE_WORDS: [hue: number, plain: string, nouns: string[]][] = [
  [5, 'rose', ['Peony', 'Rhubarb', 'Garnet']],
  [28, 'red', ['Poppy', 'Brick', 'Chili']],
  [52, 'orange', ['Copper', 'Apricot', 'Ember']],
  [85, 'gold', ['Honey', 'Saffron', 'Wheat']],
  [125, 'lime', ['Pear', 'Sprout', 'Citron']],
  [152, 'green', ['Fern', 'Clover', 'Pine']],
  [185, 'teal', ['Jade', 'Reef', 'Spruce']],
  [225, 'cyan', ['Fjord', 'Tide', 'Frost']],
  [258, 'blue', ['Azure', 'Denim', 'Sapphire']],
  [280, 'indigo', ['Iris', 'Dusk', 'Lupin']],
  [305, 'violet', ['Amethyst', 'Lilac', 'Fig']],
  [340, 'magenta', ['Orchid', 'Berry', 'Dahlia']],
]

/** Hues that go by another word when they are dark. */
const DARK_WORDS: Record<string, string> = { orange: 'brown', gold: 'brown', lime: 'olive', cyan: 'teal', rose: 'wine' }

export function wordsFor(color: string): { plain: string; nouns: string[] } {
  const { l, c, h } = toLch(color)
  const [, word, nouns] = minBy(HUE_WORDS, ([hue]) => Math.abs(hueTurn(hue, h)))
  const plain = (l < 0.53 && DARK_WORDS[word]) || word
  return c < 0.035 ? { plain: 'grey', nouns: ['Flint', 'Pewter', 'Basalt'] } : { plain, nouns }
}

/** Two words that no palette in `taken` has. */
export function nameFor(
  color: string,
  adjectives: string[],
  taken: readonly { name: string }[],
  random: Random,
): string {
  const names = random.shuffle(adjectives.flatMap((first) => wordsFor(color).nouns.map((noun) => `${first} ${noun}`)))
  return names.find((name) => taken.every((other) => other.name !== name)) ?? random.pick(names)
}

/** The seeds, with the primary moved as little as it must be to show on the page. */
export function withPrimaryShowing(seeds: Seeds): Seeds {
  const primary = readableOn(readColor(seeds.primary), [readColor(seeds.bgBase)], 3)
  return { ...seeds, primary: toHex(primary) }
}

/** A page, a card and text to go with a colour. `tint` is the page's chroma. */
export function seedsAround({ l, c, h }: Lch, isDark: boolean, tint: number): Seeds {
  const hex = (lightness: number, chroma: number) => toHex(shade(lightness, Math.min(c, chroma), h))
  const primary = hex(l, c)
  return isDark
    ? {
        bgBase: hex(0.16, tint * 1.8),
        bgElevated: hex(0.21, tint * 2.2),
        primary,
        primarySoft: hex(0.85, 0.08),
        fgBase: hex(0.96, tint),
      }
    : {
        bgBase: hex(0.985, tint * 0.7),
        bgElevated: '#ffffff',
        primary,
        primarySoft: hex(0.9, 0.055),
        fgBase: hex(0.21, tint * 3),
      }
}

/** Seeds that keep a colour exactly: on the wanted page, unless it shows only on the other. */
export function seedsFor(color: string, prefersDark = false, tint = 0.008): Seeds {
  const primary = toHex(color)
  const both = [prefersDark, !prefersDark].map((isDark) => ({ ...seedsAround(toLch(color), isDark, tint), primary }))
  return maxBy(both, ({ bgBase }) => Math.min(3, contrast(primary, bgBase)))
}
