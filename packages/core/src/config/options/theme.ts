import * as v from 'valibot'
import { recordOf } from '../../base/records.ts'
import { SCALE_NAMES, SEED_NAMES, TOKENS } from '../../color/theme/tokens.ts'
import { color, settings } from '../fields.ts'

const optionalColor = v.optional(color)
const overrides = v.optional(settings(recordOf(TOKENS, () => optionalColor)))

const RADIUS_HINT = 'Use a length in rem or px, such as "0.5rem".'

export const themeOptions = settings({
  /** A palette's five colours, in place of the one brand colour. */
  seeds: v.optional(settings(recordOf(SEED_NAMES, () => color))),
  /** The colour that each scale is built round. Default: worked out from the brand colour and the logo. */
  colors: v.optional(settings(recordOf(SCALE_NAMES, () => optionalColor))),
  /** `AAA` raises text from 4.5:1 to 7:1. Default: `AA`. */
  level: v.optional(v.picklist(['AA', 'AAA'])),
  /** Tokens to keep exactly as given, in light mode. */
  light: overrides,
  /** Tokens to keep exactly as given, in dark mode. */
  dark: overrides,
  /** The kind of `theme.css`. Default: `tailwind4`. */
  format: v.optional(v.picklist(['tailwind4', 'tailwind3', 'css'])),
  /** What turns dark mode on: the class `dark`, `data-theme="dark"`, or the system. Default: `class`. */
  darkMode: v.optional(v.picklist(['class', 'attribute', 'media'])),
  /** Default: `0.625rem`. */
  radius: v.optional(v.pipe(v.string(RADIUS_HINT), v.trim(), v.regex(/^(0|\d*\.?\d+(rem|px))$/, RADIUS_HINT))),
})

export type ThemeSettings = v.InferOutput<typeof themeOptions>
