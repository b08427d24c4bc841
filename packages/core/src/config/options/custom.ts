import * as v from 'valibot'
import { between, color, flag, listOf, overwrite, path, settings, text, wholeNumber } from '../fields.ts'
import { LAYOUTS } from './lockups.ts'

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
  /** An image file, or one of the brand's layouts. Default: `mark`. */
  source: v.optional(v.union([v.picklist(LAYOUTS), path])),
  /** Default: clear, or white in a JPEG. */
  background: v.optional(color),
  /** One colour. With a `threshold` from 0 to 1, whatever is lighter than that is left out. */
  monochrome: v.optional(
    v.union([flag, color, settings({ color: v.optional(color), threshold: v.optional(between(0, 1)) })]),
  ),
  /** New colours by old. */
  replace: v.optional(v.record(color, color, 'Use an object of colours, such as { "#ff0000": "#0000ff" }.')),
}
const form = v.optional(v.union([flag, settings({ ...lookEntries, path: v.optional(text) })]))

const variant = settings({
  /** Inside the `custom` folder. Its extension gives the format. */
  path: text,
  ...lookEntries,
  /** `responsive` makes six widths in three formats, with `<picture>` markup. */
  preset: v.optional(v.picklist(['responsive'])),
  width: v.optional(wholeNumber(1, MAX_SIDE)),
  height: v.optional(wholeNumber(1, MAX_SIDE)),
  /** Inside the size. */
  margin: v.optional(v.union([length, settings({ top: side, right: side, bottom: side, left: side })])),
  /** A further file, `<name>-light`, with these changes. */
  light: form,
  /** A further file, `<name>-dark`, from the logo's dark form and with these changes. */
  dark: form,
  format,
  /** For JPEG, WebP and AVIF. */
  quality,
  /** For ICO. Default: 16, 32 and 48. */
  sizes: v.optional(v.pipe(listOf(wholeNumber(1, 256)), v.nonEmpty('Give at least one size.'))),
  overwrite: v.optional(overwrite),
})

export const customOptions = v.union([
  listOf(variant),
  /** `format` and `quality` here win over each variant's. */
  settings({ variants: v.optional(listOf(variant)), format, quality }),
])

export type Variant = v.InferOutput<typeof variant>
