import * as v from 'valibot'
import { isRecord } from '../base/records.ts'
import { oneLine } from '../base/words.ts'
import { COLOR_HINT, parseColor } from '../color/color.ts'

/** The schema for one of the config's types. The types are written out, so that an editor shows them as they read. */
export type Schema<Value> = v.GenericSchema<unknown, Value>

// Each message is the fix: the error puts the field and the value before it.

export const text = v.pipe(
  v.string('Use text, in quotes.'),
  v.transform(oneLine),
  v.nonEmpty('Give some text, or leave it out.'),
  v.normalize(),
)

export const flag = v.boolean('Use true or false, without quotes.')

export const path = v.pipe(
  v.string('Use a path, such as "./logo.svg".'),
  v.trim(),
  v.nonEmpty('Give a path, or leave it out.'),
  // A config written on Windows must work in CI too.
  v.transform((value) => value.replaceAll('\\', '/')),
)

export const color = v.pipe(
  v.string(COLOR_HINT),
  v.trim(),
  v.check((value) => parseColor(value) !== undefined, COLOR_HINT),
)

export const brandColor = v.pipe(
  color,
  v.check(
    (value) => parseColor(value)?.alpha !== 0,
    'Use a colour that can be seen, such as "#e8482b". For clear icons, set background to "transparent".',
  ),
)

const URL_HINT = 'Use a full address, such as "https://kite.example".'

export const url = v.pipe(
  v.string(URL_HINT),
  v.trim(),
  v.transform((value) => (/^[\w-]+(\.[\w-]+)+(\/|$)/.test(value) ? `https://${value}` : value)),
  v.check((value) => /^https?:\/\//i.test(value) && URL.canParse(value), URL_HINT),
)

export function between(low: number, high: number) {
  const hint = `Use a number from ${low} to ${high}.`
  return v.pipe(v.number(hint), v.minValue(low, hint), v.maxValue(high, hint))
}

export function wholeNumber(low: number, high: number) {
  return v.pipe(between(low, high), v.integer('Use a whole number.'))
}

export function listOf<Item extends v.GenericSchema>(item: Item) {
  return v.array(item, 'Use a list, in square brackets.')
}

const OBJECT_HINT = 'Use an object of settings, in braces.'

/** An object that refuses keys it does not know. */
export function settings<Entries extends v.ObjectEntries>(entries: Entries) {
  return v.strictObject(entries, OBJECT_HINT)
}

export const anyObject = v.custom<Record<string, unknown>>(isRecord, OBJECT_HINT)

/** A font's family, its Fontsource package, or the path of its file. */
export const font = v.pipe(
  v.string('Use a family such as "Inter", or a path such as "./Brand.woff2".'),
  v.trim(),
  v.nonEmpty('Name a font, or leave it out.'),
  v.transform((value) => value.replaceAll('\\', '/')),
)

export const isFontPath = (value: string): boolean => /\.(ttf|otf|woff2?)$/i.test(value)

/** For a file in the way that is not ours, or was edited: refuse, replace it with a warning, or replace it. */
export type Overwrite = 'error' | 'warn' | 'allow'

export const overwrite: Schema<Overwrite> = v.picklist(['error', 'warn', 'allow'])
