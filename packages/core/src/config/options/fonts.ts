import * as v from 'valibot'
import { PAIR_NAMES, type PairName } from '../../graphics/text/pairs.ts'
import { font, listOf, type Schema, settings } from '../fields.ts'

/** Fonts by role. Each is a bundled family, a Fontsource package in the project, or font files. */
export interface FontSettings {
  /** One of the bundled pairs. Default: `inter`. */
  pair?: PairName
  /** For text. Default: the pair's. */
  sans?: string | string[]
  /** For the wordmark and headings. Default: the pair's, or `sans` if that is set. */
  heading?: string | string[]
  /** For code. Default: the pair's. */
  mono?: string | string[]
  /** Tried for characters that the others lack. Default: the bundled fonts, and those installed in the project. */
  fallback?: string | string[]
}

const pair = v.picklist(PAIR_NAMES)
const role = v.optional(v.union([font, listOf(font)]))

const fontSettings = settings({
  pair: v.optional(pair),
  sans: role,
  heading: role,
  mono: role,
  fallback: role,
})

export const fontOptions: Schema<PairName | FontSettings> = v.union([pair, fontSettings])
