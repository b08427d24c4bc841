import * as v from 'valibot'
import { parseColor } from '../../color/color.ts'
import { between, color, flag, settings, text } from '../fields.ts'

const BACKGROUND_HINT = 'Use a CSS colour such as "#ffffff", or "transparent", or "auto".'

export const background = v.pipe(
  v.string(BACKGROUND_HINT),
  v.trim(),
  v.toLowerCase(),
  v.check((value) => value === 'auto' || parseColor(value) !== undefined, BACKGROUND_HINT),
)

export const iconStyleEntries = {
  /** Behind the mark: a colour, `transparent` or `auto`. Default: `auto`. */
  background: v.optional(background),
  /** Clear space on each side, as a share of the safe shape. Default: what suits the icon. */
  padding: v.optional(between(0, 0.45)),
  /** The corner radius over the side; 0.5 is a circle. Icons that must be opaque stay square. */
  radius: v.optional(between(0, 0.5)),
  /** `cover` fills the icon and cuts what is over. Default: `contain`. */
  fit: v.optional(v.picklist(['contain', 'cover'])),
}

export const iconStyle = settings(iconStyleEntries)

export type IconStyle = v.InferOutput<typeof iconStyle>

/** Layers of settings as one, the last winning. */
export function mergeStyles(...layers: (IconStyle | undefined)[]): IconStyle {
  const last = <Key extends keyof IconStyle>(key: Key) => layers.findLast((layer) => layer?.[key] !== undefined)?.[key]
  return { background: last('background'), padding: last('padding'), radius: last('radius'), fit: last('fit') }
}

const label = v.pipe(text, v.maxLength(8, 'Use at most eight characters, such as "BETA".'))

export const badge = v.union([
  flag,
  label,
  settings({ text: v.optional(label), color: v.optional(color), style: v.optional(v.picklist(['ribbon', 'tint'])) }),
])
export type BadgeSetting = v.InferOutput<typeof badge>
