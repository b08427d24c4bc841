import * as v from 'valibot'
import { PAIR_NAMES } from '../../graphics/text/pairs.ts'
import { font, listOf, settings } from '../fields.ts'

const pair = v.picklist(PAIR_NAMES)
const role = v.optional(v.union([font, listOf(font)]))

const fontSettings = settings({
  /** One of the bundled pairs. Default: `inter`. */
  pair: v.optional(pair),
  /** A bundled family, a Fontsource package in the project, or font files. */
  sans: role,
  /** For the wordmark and headings. Default: the pair's, or `sans` if that is set. */
  heading: role,
  mono: role,
  /** Tried for characters that the others lack. */
  fallback: role,
})

export const fontOptions = v.union([pair, fontSettings])
