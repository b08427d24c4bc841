import * as v from 'valibot'
import { between, color, flag, listOf, settings, text, wholeNumber } from '../fields.ts'

export const LAYOUTS = ['mark', 'horizontal', 'stacked', 'wordmark'] as const
export type Layout = (typeof LAYOUTS)[number]
/** `dark` is the coloured form for dark surfaces. */
export const TONES = ['color', 'dark', 'black', 'white'] as const
export type Tone = (typeof TONES)[number]

export const logosOptions = settings({
  wordmark: v.optional(
    settings({
      /** Default: the name. */
      text: v.optional(text),
      case: v.optional(v.picklist(['original', 'upper', 'lower', 'title'])),
      /** Default: what suits the font. */
      weight: v.optional(between(100, 1000)),
      /** In em. Default: what suits the font and the case. */
      tracking: v.optional(between(-0.2, 1)),
      /** On light surfaces. Default: near-black. */
      color: v.optional(color),
    }),
  ),
  /** Whether the logo holds the name already. Default: told from its shape. */
  lockup: v.optional(flag),
  /** The sizes of the mark's PNGs; `all` is 16 to 2048. Default: 64 to 1024. */
  sizes: v.optional(v.union([v.picklist(['all']), listOf(wholeNumber(8, 4096))])),
  /** The forms that get PNGs. Default: `['color']`. */
  png: v.optional(listOf(v.picklist(TONES))),
})

export type LockupSettings = v.InferOutput<typeof logosOptions>
