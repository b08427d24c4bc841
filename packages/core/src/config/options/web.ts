import * as v from 'valibot'
import { anyObject, color, flag, listOf, path, settings, text, wholeNumber } from '../fields.ts'
import { badge, iconStyleEntries } from './icon-style.ts'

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
  /** Art for this icon alone. */
  source: v.optional(path),
})

export const webOptions = settings({
  ...iconStyleEntries,
  /** Where the files will be served from: a path, a relative path or a URL. Default: `/`. */
  base: v.optional(base),
  /** The label under a home-screen icon. Default: the name. */
  shortName: v.optional(text),
  /** The browser's toolbar colour. Default: the brand colour, and a dark shade of it. */
  themeColor: v.optional(v.union([color, settings({ light: v.optional(color), dark: v.optional(color) })])),
  /** Fields to add to the manifest, or to put in place of ours. */
  manifest: v.optional(anyObject),
  /** Adds 16 and 32 px PNGs, `mstile` and `browserconfig.xml`. Default: false. */
  legacy: v.optional(flag),
  /** Marks the web icons. The adapters set it from the top-level `badge`, outside production. */
  badge: v.optional(badge),
  /** More sizes of `icon-N.png`. */
  sizes: v.optional(listOf(wholeNumber(8, 4096))),
  /** For `favicon.*` and `favicon-N.png` alone. */
  favicon: v.optional(ownIcon),
  /** For `apple-touch-icon.png` alone. */
  apple: v.optional(ownIcon),
  /** For `icon-N.png` alone. */
  icon: v.optional(ownIcon),
  /** For `icon-maskable-512.png` alone. */
  maskable: v.optional(ownIcon),
  /** For `icon-monochrome-512.png` alone, which never has a backdrop. */
  monochrome: v.optional(v.omit(ownIcon, ['background'])),
})

export type WebOptions = v.InferOutput<typeof webOptions>
