import * as v from 'valibot'
import { anyObject, color, flag, listOf, path, type Schema, settings, text, wholeNumber } from '../fields.ts'
import { type BadgeSetting, badge, type IconStyle, iconStyleEntries } from './icon-style.ts'

/** The settings of one of the web's icons. Each default is that of `web`. */
export interface WebIconOptions extends IconStyle {
  /** A file with art for this icon alone. Default: the logo. */
  source?: string
}

/** The browser's toolbar colour in each mode. */
export interface ThemeColorOptions {
  /** Default: the brand colour. */
  light?: string
  /** Default: a dark shade of `light`. */
  dark?: string
}

/** The options of the `web` target. */
export interface WebOptions extends IconStyle {
  /** Where the files will be served from: a path, a relative path or a URL. Default: `/`. */
  base?: string
  /** The label under a home-screen icon. Default: the name. */
  shortName?: string
  /** The browser's toolbar colour. Default: the brand colour, and a dark shade of it. */
  themeColor?: string | ThemeColorOptions
  /** Fields to add to the manifest, or to put in place of ours. Default: none. */
  manifest?: Record<string, unknown>
  /** Adds 16 and 32 px PNGs, `mstile` and `browserconfig.xml`. Default: false. */
  legacy?: boolean
  /** Marks the web icons. Default: none, but the adapters set it from the top-level `badge` outside production. */
  badge?: BadgeSetting
  /** More sizes of `icon-N.png`. Default: only 192 and 512. */
  sizes?: number[]
  /** For `favicon.*` and `favicon-N.png` alone. Default: as the others. */
  favicon?: WebIconOptions
  /** For `apple-touch-icon.png` alone. Default: as the others. */
  apple?: WebIconOptions
  /** For `icon-N.png` alone. Default: as the others. */
  icon?: WebIconOptions
  /** For `icon-maskable-512.png` alone. Default: as the others. */
  maskable?: WebIconOptions
  /** For `icon-monochrome-512.png` alone, which never has a background. Default: as the others. */
  monochrome?: Omit<WebIconOptions, 'background'>
}

const BASE_HINT = 'Use a path such as "/docs/", a relative one such as "./", or a URL such as "https://cdn.example/".'

const base = v.pipe(
  v.string(BASE_HINT),
  v.trim(),
  v.check(
    (value) => !/[?#\\]|^(?!https?:\/\/)[a-z][\w+.-]*:/i.test(value) && URL.canParse(value, 'https://a.example'),
    BASE_HINT,
  ),
)

const ownIcon = settings({
  ...iconStyleEntries,
  source: v.optional(path),
})

export const webOptions: Schema<WebOptions> = settings({
  ...iconStyleEntries,
  base: v.optional(base),
  shortName: v.optional(text),
  themeColor: v.optional(v.union([color, settings({ light: v.optional(color), dark: v.optional(color) })])),
  manifest: v.optional(anyObject),
  legacy: v.optional(flag),
  badge: v.optional(badge),
  sizes: v.optional(listOf(wholeNumber(8, 4096))),
  favicon: v.optional(ownIcon),
  apple: v.optional(ownIcon),
  icon: v.optional(ownIcon),
  maskable: v.optional(ownIcon),
  monochrome: v.optional(v.omit(ownIcon, ['background'])),
})
