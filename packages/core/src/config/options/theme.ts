import * as v from 'valibot'
import { recordOf } from '../../base/records.ts'
import type { ThemeColors } from '../../color/theme/theme.ts'
import { SCALE_NAMES, SEED_NAMES, TOKENS } from '../../color/theme/tokens.ts'
import { color, flag, type Schema, settings } from '../fields.ts'

/** How a design is written as CSS. */
export interface CssOptions {
  /** For Tailwind 4, for Tailwind 3, or plain custom properties. Default: `tailwind4`. */
  format?: 'tailwind4' | 'tailwind3' | 'css'
  /** What turns dark mode on: the class `dark`, `data-theme="dark"`, or the system. Default: `class`. */
  darkMode?: 'class' | 'attribute' | 'media'
}

/** The options of the `theme` target. */
export interface ThemeSettings extends ThemeColors, CssOptions {
  /** A length in rem or px. Default: `0.625rem`. */
  radius?: string
  /** Adds `fonts.css` and the font files that it loads. Default: false, but true in Vite and Next.js. */
  fonts?: boolean
}

const optionalColor = v.optional(color)
const overrides = v.optional(settings(recordOf(TOKENS, () => optionalColor)))

const RADIUS_HINT = 'Use a length in rem or px, such as "0.5rem".'

export const themeOptions: Schema<ThemeSettings> = settings({
  seeds: v.optional(settings(recordOf(SEED_NAMES, () => color))),
  colors: v.optional(settings(recordOf(SCALE_NAMES, () => optionalColor))),
  level: v.optional(v.picklist(['AA', 'AAA'])),
  buttons: v.optional(v.picklist(['exact', 'readable'])),
  light: overrides,
  dark: overrides,
  format: v.optional(v.picklist(['tailwind4', 'tailwind3', 'css'])),
  darkMode: v.optional(v.picklist(['class', 'attribute', 'media'])),
  fonts: v.optional(flag),
  radius: v.optional(v.pipe(v.string(RADIUS_HINT), v.trim(), v.regex(/^(0|\d*\.?\d+(rem|px))$/, RADIUS_HINT))),
})
