import { BrandkitError } from '../../base/problems.ts'
import { didYouMean, nearestWords } from '../../base/suggest.ts'
import type { Seeds } from '../theme/tokens.ts'
import { CATEGORIES, CATEGORY_WORDS, type Category, type CategoryWord, categoryOf } from './categories.ts'

export const MOODS = ['minimal', 'bold', 'warm', 'calm', 'playful', 'serious', 'technical', 'premium'] as const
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
  category?: CategoryWord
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

/** The fix for a word that is no category. The synonyms are too many to list. */
export const categoryHint = (given: string): string =>
  didYouMean(given, nearestWords(given, CATEGORY_WORDS).length ? CATEGORY_WORDS : CATEGORIES)

export function readCategory(given: string): Category {
  const category = categoryOf(String(given).trim().toLowerCase().replace(' ', '-'))
  if (category) return category
  throw new BrandkitError('invalid-config', `"${given}" is not a category.`, categoryHint(String(given)))
}

export function readBrief({ category = 'tooling', moods = [], references = [], seed = 0 }: Brief = {}) {
  const [first = 'minimal', ...others] = [moods].flat().map((mood) => oneOf('a mood', mood, MOODS))
  if (others.length > 1)
    throw new BrandkitError('invalid-config', `${moods.length} moods were given.`, 'Give one or two.')
  const checked: [Mood, ...Mood[]] = [first, ...others]
  return { category: readCategory(category), moods: checked, references, seed: String(seed) }
}

/** How well something with `tags` suits the wanted moods: 1 for each match, less for a neighbouring mood. */
export function moodFit(tags: readonly Mood[], wanted: readonly Mood[]): number {
  const fit = (mood: Mood) =>
    tags.includes(mood) ? 1 : NEIGHBOURS[mood].some((other) => tags.includes(other)) ? 0.4 : 0
  return wanted.reduce((total, mood) => total + fit(mood), 0)
}
