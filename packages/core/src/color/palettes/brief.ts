import { BrandkitError } from '../../base/problems.ts'
import { didYouMean } from '../../base/suggest.ts'
import type { Seeds } from '../theme/tokens.ts'

export const CATEGORIES = ['defi', 'infra', 'consumer', 'playful', 'ai', 'creative', 'tooling'] as const
export const MOODS = ['minimal', 'bold', 'warm', 'calm', 'playful', 'serious', 'technical', 'premium'] as const
/** What kind of product a brand is for. */
export type Category = (typeof CATEGORIES)[number]
/** How a brand should feel. */
export type Mood = (typeof MOODS)[number]

/** The moods to fall back on, nearest first. */
const NEIGHBOURS: Record<Mood, Mood[]> = {
  minimal: ['calm', 'technical'],
  bold: ['playful', 'technical'],
  warm: ['playful', 'calm'],
  calm: ['minimal', 'warm'],
  playful: ['bold', 'warm'],
  serious: ['premium', 'technical'],
  technical: ['serious', 'minimal'],
  premium: ['serious', 'minimal'],
}

/** A proposal for a brand's colours. */
export interface Palette {
  /** Two words. */
  name: string
  /** One line about it. */
  vibe: string
  /** As hex. */
  seeds: Seeds
}

/** What palettes are proposed for. */
export interface Brief {
  /** Default: `tooling`. */
  category?: Category
  /** One or two. Default: `minimal`. */
  moods?: Mood[]
  /** CSS colours to lean towards. Default: none. */
  references?: string[]
  /** The same seed gives the same answer. Default: 0. */
  seed?: number | string
}

/** A word from a list, in any letter case; else an error that suggests one. */
export function oneOf<Word extends string>(what: string, given: unknown, known: readonly Word[]): Word {
  const word = known.find((other) => other === String(given).trim().toLowerCase())
  if (word) return word
  throw new BrandkitError('invalid-config', `"${given}" is not ${what}.`, didYouMean(String(given), known))
}

export function readBrief({ category = 'tooling', moods = [], references = [], seed = 0 }: Brief = {}) {
  const [first = 'minimal', ...others] = [moods].flat().map((mood) => oneOf('a mood', mood, MOODS))
  if (others.length > 1)
    throw new BrandkitError('invalid-config', `${moods.length} moods were given.`, 'Give one or two.')
  const checked: [Mood, ...Mood[]] = [first, ...others]
  return { category: oneOf('a category', category, CATEGORIES), moods: checked, references, seed: String(seed) }
}

/** How well something with `tags` suits the wanted moods: 1 for each match, less for a neighbouring mood. */
export function moodFit(tags: readonly Mood[], wanted: readonly Mood[]): number {
  const fit = (mood: Mood) =>
    tags.includes(mood) ? 1 : NEIGHBOURS[mood].some((other) => tags.includes(other)) ? 0.4 : 0
  return wanted.reduce((total, mood) => total + fit(mood), 0)
}
