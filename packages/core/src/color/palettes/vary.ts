import { clamp, minBy, mix } from '../../base/math.ts'
import { createRandom } from '../../base/random.ts'
import { recordOf } from '../../base/records.ts'
import { type Lch, toHex, toLch } from '../color.ts'
import { hueTurn, shade } from '../gamut.ts'
import { modeOf } from '../theme/draft.ts'
import { SEED_NAMES } from '../theme/tokens.ts'
import { type Brief, MOODS, type Mood, oneOf, type Palette } from './brief.ts'
import { nameFor, seedsFor, withPrimaryShowing, wordsFor } from './compose.ts'
import { CHARACTERS } from './propose.ts'

export const ADJECTIVES = ['warmer', 'cooler', 'brighter', 'darker', 'softer', ...MOODS] as const
/** A way to move a palette. */
export type Adjective = (typeof ADJECTIVES)[number]

/** Degrees of hue, a factor for chroma, and a step in the primary's lightness. */
interface Shift {
  turn: number
  chroma: number
  lighten: number
}

const STILL: Shift = { turn: 0, chroma: 1, lighten: 0 }
const towards = (from: number, to: number) => clamp(hueTurn(from, to), -24, 24)

function moodShift({ c, h }: Lch, mood: Mood): Shift {
  const { hues, chroma } = CHARACTERS[mood]
  const nearest = minBy(hues, (hue) => Math.abs(hueTurn(h, hue)))
  return { ...STILL, turn: towards(h, nearest), chroma: mix(c, chroma, 0.65) / Math.max(c, 0.02) }
}

function shiftFor(adjective: Adjective, primary: Lch): Shift {
  if (adjective === 'warmer') return { ...STILL, turn: towards(primary.h, 50) }
  if (adjective === 'cooler') return { ...STILL, turn: towards(primary.h, 240) }
  if (adjective === 'brighter') return { turn: 0, chroma: 1.2, lighten: 0.06 }
  if (adjective === 'darker') return { ...STILL, lighten: -0.09 }
  return adjective === 'softer' ? { turn: 0, chroma: 0.65, lighten: 0.02 } : moodShift(primary, adjective)
}

/** The OKLCH hues of amber and of sky blue. */
const TEMPERATURE_HUES: Partial<Record<Adjective, number>> = { warmer: 65, cooler: 245 }

/** First words for a variation's name, by how it differs. */
function wordsForChange(lighten: number, chroma: number): string[] {
  if (lighten > 0.5) return ['Light', 'Airy']
  if (lighten < -0.5) return ['Deep', 'Dark']
  return chroma > 0 ? ['Rich', 'Ripe'] : ['Mellow', 'Dusty']
}

function shifted({ seeds }: Palette, { turn, chroma, lighten }: Shift, adjective?: Adjective): Palette['seeds'] {
  const temperature = adjective && TEMPERATURE_HUES[adjective]
  const changed = recordOf(SEED_NAMES, (name) => {
    const { l, c, h } = toLch(seeds[name])
    // Turning a grey changes nothing, so it takes on a tint.
    if (temperature && c < 0.02) return toHex(shade(l, name === 'primary' ? 0.035 : Math.max(c, 0.006), temperature))
    return toHex(shade(name === 'primary' ? clamp(l + lighten, 0.15, 0.95) : l, c * chroma, h + turn))
  })
  return withPrimaryShowing(changed)
}

/** Round the original: hue, then chroma, then lightness, each from -1 to 1. */
const SPREAD = [
  [-1, 1, 0],
  [1, 1, 0.3],
  [-1, -1, -0.3],
  [1, -1, 0],
  [-0.35, 0.3, 1],
  [0.35, -0.3, -1],
] as const

/** How palettes are to differ from one. */
export interface Variation {
  /** Default: none. */
  adjective?: Adjective
  /** A CSS colour to move to, before the adjective moves it on. Default: the palette's own. */
  color?: string
  /** Default: 0. */
  seed?: Brief['seed']
}

/** Six palettes round one: within about 10° of hue and 15% of chroma, after the colour and the adjective, if any, have moved it. */
export function varyPalette(given: Palette, options: Variation = {}): Palette[] {
  const { color } = options
  const palette = color ? { ...given, seeds: seedsFor(color, modeOf(given.seeds) === 'dark') } : given
  const adjective = options.adjective && oneOf('a way to vary a palette', options.adjective, ADJECTIVES)
  const random = createRandom(palette.seeds, adjective, String(options.seed ?? 0))
  const primary = toLch(palette.seeds.primary)
  const centre = adjective ? shiftFor(adjective, primary) : STILL
  // A grey has only its lightness to vary.
  const lightnessRange = primary.c < 0.035 ? 0.1 : 0.035
  const variations: Palette[] = []
  for (const [turn, chroma, lighten] of SPREAD) {
    const reach = random.between(0.7, 0.95) * (adjective ? 0.75 : 1)
    const seeds = shifted(
      palette,
      {
        turn: centre.turn + turn * reach * 10,
        chroma: centre.chroma * (1 + chroma * reach * 0.15),
        lighten: centre.lighten + lighten * reach * lightnessRange,
      },
      adjective,
    )
    const words = wordsForChange(lighten, chroma)
    const lean = MOODS.some((mood) => mood === adjective)
      ? `more ${adjective}`
      : (adjective ?? (color ? wordsFor(color).plain : 'close by'))
    const name = nameFor(seeds.primary, words, variations, random)
    variations.push({ name, vibe: `From ${palette.name}: ${lean}, and ${name.split(' ')[0]?.toLowerCase()}`, seeds })
  }
  return variations
}

/** Each of some palettes, varied in a way of its own. */
export const varyEach = (palettes: readonly Palette[], options: Variation): Palette[] =>
  palettes.flatMap((palette, index) => varyPalette(palette, options)[index % SPREAD.length] ?? [])
