import * as v from 'valibot'
import { parseColor } from '../../color/color.ts'
import { between, color, flag, type Schema, settings, text } from '../fields.ts'

/** How a mark stands in an icon. */
export interface IconStyle {
  /** Behind the mark: a CSS colour, `transparent` or `auto`. Default: the config's `background`. */
  background?: string
  /** Clear space on each side, as a share of the safe shape, from 0 to 0.45. Default: what suits the icon. */
  padding?: number
  /** The corner radius over the side; 0.5 is a circle. Icons that must be opaque stay square. Default: 0, or 0.22 on a background that brandkit adds. */
  radius?: number
  /** `cover` fills the icon and cuts what is over. Default: `contain`. */
  fit?: 'contain' | 'cover'
}

/** A mark on an icon that tells a development or beta build from the released one. */
export interface BadgeOptions {
  /** Up to eight characters. Default: `DEV`. */
  text?: string
  /** Any CSS colour. Default: one that stands out from the brand colour. */
  color?: string
  /** Default: `ribbon`. */
  style?: 'ribbon' | 'tint'
}

/** `true` for the default badge, or its text, or its options. */
export type BadgeSetting = boolean | string | BadgeOptions

const BACKGROUND_HINT = 'Use a CSS colour such as "#ffffff", or "transparent", or "auto".'

export const background = v.pipe(
  v.string(BACKGROUND_HINT),
  v.trim(),
  v.toLowerCase(),
  v.check((value) => value === 'auto' || parseColor(value) !== undefined, BACKGROUND_HINT),
)

export const iconStyleEntries = {
  background: v.optional(background),
  padding: v.optional(between(0, 0.45)),
  radius: v.optional(between(0, 0.5)),
  fit: v.optional(v.picklist(['contain', 'cover'])),
}

/** Layers of settings as one, the last winning. */
export function mergeStyles(...layers: (IconStyle | undefined)[]): IconStyle {
  const last = <Key extends keyof IconStyle>(key: Key) => layers.findLast((layer) => layer?.[key] !== undefined)?.[key]
  return { background: last('background'), padding: last('padding'), radius: last('radius'), fit: last('fit') }
}

const label = v.pipe(text, v.maxLength(8, 'Use at most eight characters, such as "BETA".'))

export const badge: Schema<BadgeSetting> = v.union([
  flag,
  label,
  settings({ text: v.optional(label), color: v.optional(color), style: v.optional(v.picklist(['ribbon', 'tint'])) }),
])
