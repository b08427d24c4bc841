import * as v from 'valibot'
import { between, color, flag, listOf, type Schema, settings, text, wholeNumber } from '../fields.ts'

/** How the name is set in type. Any of these replaces a logo's own lettering. */
export interface WordmarkOptions {
  /** Default: the name. */
  text?: string
  /** Default: `original`. */
  case?: 'original' | 'upper' | 'lower' | 'title'
  /** From 100 to 1000. Default: what suits the font. */
  weight?: number
  /** In em. Default: what suits the font and the case. */
  tracking?: number
  /** On light surfaces. Default: near-black. */
  color?: string
  /** A part of the text to set in the accent colour, such as its last word. Default: none. */
  highlight?: string
  /** In the accent colour: a full stop or a cursor after the text, or a rule under it. Default: none. */
  flourish?: 'dot' | 'cursor' | 'rule'
  /** The accent colour. Default: the brand colour. */
  accent?: string
}

/** The options of the `logos` target. */
export interface LockupSettings {
  /** Default: the logo's own lettering, or else the name in the heading font. */
  wordmark?: WordmarkOptions
  /** Whether the logo holds the name already. Default: read from the logo. */
  lockup?: boolean
  /** Whether every lockup is the name alone, so that the mark is only for icons. Default: false. */
  nameOnly?: boolean
  /** The space between the mark and the name, from 0 to 3 times the usual. Default: 1. */
  spacing?: number
  /** The mark's size beside the name, from 0.5 to 2 times the usual. Default: 1. */
  markScale?: number
  /** The sizes of the mark's PNGs; `all` is 16 to 2048. Default: 64 to 1024. */
  sizes?: 'all' | number[]
  /** The tones that get PNGs. Default: `['color']`. */
  png?: Tone[]
}

export const LAYOUTS = ['mark', 'horizontal', 'stacked', 'wordmark'] as const
/** How the mark and the name stand together. */
export type Layout = (typeof LAYOUTS)[number]
export const TONES = ['color', 'dark', 'black', 'white'] as const
/** A logo's colours. `dark` is the coloured form for dark surfaces. */
export type Tone = (typeof TONES)[number]

export const wordmarkOptions: Schema<WordmarkOptions> = settings({
  text: v.optional(text),
  case: v.optional(v.picklist(['original', 'upper', 'lower', 'title'])),
  weight: v.optional(between(100, 1000)),
  tracking: v.optional(between(-0.2, 1)),
  color: v.optional(color),
  highlight: v.optional(text),
  flourish: v.optional(v.picklist(['dot', 'cursor', 'rule'])),
  accent: v.optional(color),
})

export const logosOptions: Schema<LockupSettings> = settings({
  wordmark: v.optional(wordmarkOptions),
  lockup: v.optional(flag),
  nameOnly: v.optional(flag),
  spacing: v.optional(between(0, 3)),
  markScale: v.optional(between(0.5, 2)),
  sizes: v.optional(v.union([v.picklist(['all']), listOf(wholeNumber(8, 4096))])),
  png: v.optional(listOf(v.picklist(TONES))),
})
