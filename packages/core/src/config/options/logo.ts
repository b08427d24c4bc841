import * as v from 'valibot'
import { between, color, path, type Schema, settings, text } from '../fields.ts'
import { TILE_LOOK_NAMES, type TILE_LOOKS } from '../tile-looks.ts'

/** The logo's files, or the mark to make in place of one. Give one of `src`, `letter`, `icon` and `emoji`. */
export interface LogoSettings {
  /** The logo's file. Default: `logo.*` in the project. */
  src?: string
  /** What the file is. `exact` uses it as it is. Default: read from the file. */
  kind?: LogoKind
  /** What icons show: a file, or a box in shares of the logo's file. Default: as read. */
  symbol?: string | [left: number, top: number, width: number, height: number]
  /** A file for dark surfaces. Default: the logo, lightened where it would vanish. */
  dark?: string
  /** A file with a simpler mark, for 32 px and under. Default: `logo-small.svg` beside a logo that was found. */
  small?: string
  /** A file with the shape of one-colour icons. Default: worked out from the logo. */
  monochrome?: string
  /** One or two letters, or true for the name's first. Default without a logo: true. */
  letter?: string | true
  /** A Lucide icon's name. Default: none. */
  icon?: string
  /** One emoji. Default: none. */
  emoji?: string
  /** The look of the tile under a letter, icon or emoji. Default: the brand colour, or else `modern`. */
  template?: keyof typeof TILE_LOOKS
  /** The tile's two colours, from top left to bottom right. Default: the template's. */
  colors?: [string, string]
  /** The colour of the letter or icon. Default: the template's, or white or black to suit the tile. */
  foreground?: string
  /** The tile's corner radius over its side. Default: 0.22. */
  radius?: number
  /** The shadow under the sign, from 0 to 1. Default: 0.4 in a template, else 0. */
  shadow?: number
  /** The light on the tile's top, from 0 to 1. Default: 0.25 in a template, else 0. */
  highlight?: number
  /** The glow inside the tile's edge, from 0 to 1. Default: 0. */
  innerGlow?: number
  /** The tile's grain, from 0 to 1. Default: 0. */
  noise?: number
}

export const LOGO_KINDS = ['symbol', 'lockup', 'wordmark', 'badge', 'exact'] as const
/** What a logo is: a picture, a picture beside the name, the name alone, the name inside a picture, or finished art. */
export type LogoKind = (typeof LOGO_KINDS)[number]

const strength = v.optional(between(0, 1))
const BOX_HINT = 'Use [left, top, width, height] as shares of the file, such as [0, 0, 0.25, 1].'
const share = v.pipe(v.number(BOX_HINT), v.minValue(0, BOX_HINT), v.maxValue(1, BOX_HINT))
const symbolBox = v.pipe(
  v.strictTuple([share, share, share, share], BOX_HINT),
  v.check(([, , width, height]) => width > 0 && height > 0, BOX_HINT),
)
const SOURCES = ['src', 'letter', 'icon', 'emoji'] as const

export const logoSettings: Schema<LogoSettings> = v.pipe(
  settings({
    src: v.optional(path),
    kind: v.optional(v.picklist(LOGO_KINDS)),
    symbol: v.optional(v.union([path, symbolBox])),
    dark: v.optional(path),
    small: v.optional(path),
    monochrome: v.optional(path),
    letter: v.optional(v.union([text, v.literal(true)])),
    icon: v.optional(text),
    emoji: v.optional(text),
    template: v.optional(v.picklist(TILE_LOOK_NAMES)),
    colors: v.optional(v.strictTuple([color, color], 'Use two colours, such as ["#6366f1", "#a855f7"].')),
    foreground: v.optional(color),
    radius: v.optional(between(0, 0.5)),
    shadow: strength,
    highlight: strength,
    innerGlow: strength,
    noise: strength,
  }),
  v.check((logo) => SOURCES.filter((key) => logo[key]).length <= 1, 'Give only one of src, letter, icon and emoji.'),
  v.check((logo) => Boolean(logo.src) || !(logo.dark || logo.small || logo.monochrome), 'Add src: the logo itself.'),
  v.check(
    (logo) => !(logo.kind || logo.symbol) || !(logo.letter || logo.icon || logo.emoji),
    'kind and symbol are for a logo file: leave them out with letter, icon or emoji.',
  ),
)
