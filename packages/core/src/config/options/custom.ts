import * as v from 'valibot'
import {
  between,
  color,
  flag,
  listOf,
  type Overwrite,
  overwrite,
  path,
  type Schema,
  settings,
  text,
  wholeNumber,
} from '../fields.ts'
import { LAYOUTS, type Layout } from './lockups.ts'

/** A number of pixels, or a share such as `10%`. */
export type Length = number | string

/** A variant in one colour. */
export interface MonochromeOptions {
  /** Default: black. */
  color?: string
  /** From 0 to 1: whatever is lighter is left out. Default: read from the logo. */
  threshold?: number
}

/** What a variant shows, and in which colours. */
export interface VariantLook {
  /** An image file, or one of the brand's layouts. Default: `mark`. */
  source?: Layout | (string & {})
  /** Any CSS colour. Default: clear, or white in a JPEG. */
  background?: string
  /** One colour. Default: false. */
  monochrome?: boolean | string | MonochromeOptions
  /** New colours by old. Default: none. */
  replace?: Record<string, string>
}

/** A further file of a variant, with some changes. */
export interface VariantForm extends VariantLook {
  /** Default: the variant's, with `-light` or `-dark`. */
  path?: string
}

/** One file of the `custom` target. */
export interface Variant extends VariantLook {
  /** Inside the `custom` folder. Its extension gives the format. */
  path: string
  /** `responsive` makes several widths in three formats, with `<picture>` markup. Default: none. */
  preset?: 'responsive'
  /** For `responsive`. A raster source is never enlarged. Default: 320, 640, 768, 1024, 1280 and 1920. */
  widths?: number[]
  /** In pixels. Default: from the height and the source's shape. */
  width?: number
  /** In pixels. Default: from the width and the source's shape. */
  height?: number
  /** Inside the size. Default: 0. */
  margin?: Length | Partial<Record<'top' | 'right' | 'bottom' | 'left', Length>>
  /** A further file, `<name>-light`. Default: false. */
  light?: boolean | VariantForm
  /** A further file, `<name>-dark`, from the logo's dark form. Default: false. */
  dark?: boolean | VariantForm
  /** Default: from the path. */
  format?: (typeof FORMATS)[number]
  /** One file in each of several formats. For `responsive`, the last is the fallback. Default: the one `format`. */
  formats?: (typeof FORMATS)[number][]
  /** From 1 to 100. Default: 90 for JPEG and WebP, 65 for AVIF. */
  quality?: number
  /** For ICO. Default: 16, 32 and 48. */
  sizes?: number[]
  /** Default: the config's `overwrite`. */
  overwrite?: Overwrite
}

/** The options of the `custom` target. */
export interface CustomSettings {
  /** Default: none. */
  variants?: Variant[]
  /** Wins over each variant's. Default: none. */
  format?: Variant['format']
  /** Wins over each variant's. Default: none. */
  quality?: number
}

export const FORMATS = ['png', 'jpeg', 'jpg', 'webp', 'avif', 'svg', 'ico'] as const
export const MAX_SIDE = 8192

const LENGTH_HINT = 'Use a number of pixels, or a share such as "10%".'
const length = v.union([
  between(0, MAX_SIDE),
  v.pipe(v.string(LENGTH_HINT), v.trim(), v.regex(/^\d*\.?\d+ ?(%|px)?$/, LENGTH_HINT)),
])
const side = v.optional(length)
const format = v.optional(v.picklist(FORMATS))
const quality = v.optional(wholeNumber(1, 100))

const lookEntries = {
  source: v.optional(v.union([v.picklist(LAYOUTS), path])),
  background: v.optional(color),
  monochrome: v.optional(
    v.union([flag, color, settings({ color: v.optional(color), threshold: v.optional(between(0, 1)) })]),
  ),
  replace: v.optional(v.record(color, color, 'Use an object of colours, such as { "#ff0000": "#0000ff" }.')),
}
const form = v.optional(v.union([flag, settings({ ...lookEntries, path: v.optional(text) })]))

const variant = settings({
  path: text,
  ...lookEntries,
  preset: v.optional(v.picklist(['responsive'])),
  width: v.optional(wholeNumber(1, MAX_SIDE)),
  height: v.optional(wholeNumber(1, MAX_SIDE)),
  margin: v.optional(v.union([length, settings({ top: side, right: side, bottom: side, left: side })])),
  light: form,
  dark: form,
  widths: v.optional(v.pipe(listOf(wholeNumber(1, MAX_SIDE)), v.nonEmpty('Give at least one width.'))),
  format,
  formats: v.optional(v.pipe(listOf(v.picklist(FORMATS)), v.nonEmpty('Give at least one format.'))),
  quality,
  sizes: v.optional(v.pipe(listOf(wholeNumber(1, 256)), v.nonEmpty('Give at least one size.'))),
  overwrite: v.optional(overwrite),
})

export const customOptions: Schema<Variant[] | CustomSettings> = v.union([
  listOf(variant),
  settings({ variants: v.optional(listOf(variant)), format, quality }),
])
