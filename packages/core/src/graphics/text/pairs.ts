import { keysOf } from '../../base/records.ts'
import { type Mood, moodFit } from '../../color/palettes/brief.ts'

export interface FontRoles {
  /** For text. */
  sans: string
  /** For the wordmark and headings. */
  heading: string
  mono: string
}

export interface FontPair extends FontRoles {
  /** The wordmark's weight, and its tracking in em. */
  weight: number
  tracking: number
  note: string
  moods: Mood[]
}

function pair(families: string, weight: number, tracking: number, note: string, moods: Mood[]): FontPair {
  const [sans = '', mono = '', heading = sans] = families.split(' + ')
  return { sans, heading, mono, weight, tracking, note, moods }
}

// biome-ignore format: a table reads best with one row to a line
export const FONT_PAIRS = {
  inter: pair('Inter + JetBrains Mono', 680, -0.025, 'Neutral, and at home in any interface', ['minimal', 'technical', 'serious', 'calm', 'bold', 'premium']),
  geist: pair('Geist + Geist Mono', 640, -0.03, 'Crisp and engineered', ['technical', 'minimal', 'premium', 'serious', 'bold']),
  grotesk: pair('Space Grotesk + JetBrains Mono', 660, -0.025, 'Technical, with a few odd corners', ['bold', 'technical', 'playful', 'minimal', 'warm']),
  manrope: pair('Manrope + Geist Mono', 760, -0.02, 'Open, modern and even', ['calm', 'premium', 'minimal', 'technical', 'serious', 'playful']),
  outfit: pair('Outfit + Fira Code', 620, -0.01, 'Round geometry with a loud voice', ['playful', 'bold', 'minimal', 'warm', 'technical']),
  nunito: pair('Nunito + Source Code Pro', 820, -0.01, 'Soft at every end', ['playful', 'warm', 'calm', 'bold']),
  jakarta: pair('Plus Jakarta Sans + Fira Code', 740, -0.02, 'Friendly and well groomed', ['warm', 'playful', 'premium', 'calm', 'serious']),
  fraunces: pair('DM Sans + Source Code Pro + Fraunces', 620, -0.015, 'A soft serif over a quiet sans', ['premium', 'warm', 'playful', 'calm', 'bold', 'serious']),
  editorial: pair('IBM Plex Sans + Source Code Pro + Source Serif 4', 640, -0.015, 'A book serif over a working sans', ['serious', 'premium', 'calm', 'warm', 'technical', 'minimal']),
}

export type PairName = keyof typeof FONT_PAIRS
export const PAIR_NAMES = keysOf(FONT_PAIRS)

/** The six pairs that suit some moods best. A pair's first mood is its strongest. */
export function proposeFontPairs(moods: readonly Mood[]): PairName[] {
  const score = (name: PairName) =>
    moodFit(FONT_PAIRS[name].moods, moods) + moodFit(FONT_PAIRS[name].moods.slice(0, 2), moods) / 2
  return PAIR_NAMES.toSorted((a, b) => score(b) - score(a)).slice(0, 6)
}

/** A family with its fallbacks. Fontsource names a variable font "<family> Variable". */
export function fontStack(family: string, role: keyof FontRoles): string[] {
  const isSerif = /fraunces|garamond|slab|(?<!sans.?)serif/i.test(family)
  const forText = isSerif ? ['ui-serif', 'serif'] : ['system-ui', 'sans-serif']
  const generic = role === 'mono' ? ['ui-monospace', 'monospace'] : forText
  return [family, `${family} Variable`, ...generic]
}
