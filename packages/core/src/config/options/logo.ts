import * as v from 'valibot'
import { between, color, path, settings, text } from '../fields.ts'
import { TILE_LOOK_NAMES } from '../tile-looks.ts'

export const LOGO_KINDS = ['symbol', 'lockup', 'wordmark', 'badge', 'exact'] as const
export type LogoKind = (typeof LOGO_KINDS)[number]

const strength = v.optional(between(0, 1))
const BOX_HINT = 'Use [left, top, width, height] as shares of the file, such as [0, 0, 0.25, 1].'
const share = v.pipe(v.number(BOX_HINT), v.minValue(0, BOX_HINT), v.maxValue(1, BOX_HINT))
const symbolBox = v.pipe(
  v.strictTuple([share, share, share, share], BOX_HINT),
  v.check(([, , width, height]) => width > 0 && height > 0, BOX_HINT),
)
const SOURCES = ['src', 'letter', 'icon', 'emoji'] as const

export const logoSettings = v.pipe(
  settings({
    src: v.optional(path),
    /** What the file is. `exact` uses it as it is. Default: read from the file. */
    kind: v.optional(v.picklist(LOGO_KINDS)),
    /** What icons show: a file, or a box [left, top, width, height] in shares of the logo's file. Default: as read. */
    symbol: v.optional(v.union([path, symbolBox])),
    /** For dark surfaces. */
    dark: v.optional(path),
    /** A simpler mark for 32 px and under. */
    small: v.optional(path),
    /** The shape of one-colour icons. */
    monochrome: v.optional(path),
    /** One or two letters, or true for the name's first. */
    letter: v.optional(v.union([text, v.literal(true)])),
    /** A Lucide icon's name. */
    icon: v.optional(text),
    emoji: v.optional(text),
    /** The look of the tile under a letter, icon or emoji. Default: the brand colour, or else `modern`. */
    template: v.optional(v.picklist(TILE_LOOK_NAMES)),
    /** The tile's two colours, from top left to bottom right. */
    colors: v.optional(v.strictTuple([color, color], 'Use two colours, such as ["#6366f1", "#a855f7"].')),
    foreground: v.optional(color),
    /** The corner radius over the side. Default: 0.22. */
    radius: v.optional(between(0, 0.5)),
    /** Default in a template: 0.4. */
    shadow: strength,
    /** Default in a template: 0.25. */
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

export type LogoSettings = v.InferOutput<typeof logoSettings>
