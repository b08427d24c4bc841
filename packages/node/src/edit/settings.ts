import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '@brandkit/core/internal/config'
import { isMap, parseDocument } from 'yaml'
import { dig } from '../io/values.ts'
import { ObjectEditor } from './object.ts'
import { eolOf, indentUnit, UnsafeEdit } from './splice.ts'

/** The keys that lead to a setting, and its new value. Without a value, the setting goes. */
export type SettingEdit = [keys: string[], value?: unknown]

/** A copy without the keys that are undefined. */
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value))

function editYaml(source: string, edits: readonly SettingEdit[]): string {
  const document = parseDocument(source, { logLevel: 'silent' })
  if (document.errors.length || (document.contents && !isMap(document.contents)))
    throw new UnsafeEdit('it is not a plain map')
  for (const [keys, value] of edits) {
    const parents = keys.slice(0, -1).map((_, depth) => document.getIn(keys.slice(0, depth + 1), true))
    if (parents.some((parent) => parent !== undefined && !isMap(parent)))
      throw new UnsafeEdit(`"${keys[0]}" is not a plain map`)
    if (value !== undefined) document.setIn(keys, typeof value === 'object' ? document.createNode(plain(value)) : value)
    else if (document.hasIn(keys)) document.deleteIn(keys)
  }
  const style = {
    lineWidth: 0,
    indent: Math.max(2, indentUnit(source).length),
    indentSeq: !/^\w.*:\s*\n- /m.test(source),
    flowCollectionPadding: /[[{] \S/.test(source),
  }
  try {
    return document.toString(style).replaceAll('\n', eolOf(source))
  } catch {
    throw new UnsafeEdit('an alias refers to a setting that changes')
  }
}

/** A config in JSON, YAML or script with some settings changed. Its comments, and the order and form of the rest, stay. */
export function editSettings(path: string, source: string, edits: readonly SettingEdit[]): string {
  if (/\.ya?ml$/i.test(path)) return editYaml(source, edits)
  const editor = new ObjectEditor(source, /\.jsonc?$/i.test(path) ? 'json' : undefined)
  for (const [keys, value] of edits) {
    if (value === undefined) editor.remove(...keys)
    else editor.set(keys, plain(value))
  }
  return editor.source
}

/** The edits that turn some settings into others. A key in `whole` is replaced as one value. */
export function editsBetween(
  before: unknown,
  after: unknown,
  whole: readonly string[],
  keys: string[] = [],
): SettingEdit[] {
  if (isDeepStrictEqual(before, after)) return []
  const isOpen = isRecord(after) && (isRecord(before) || before === undefined) && !whole.includes(keys.join('.'))
  if (!isOpen) return [[keys, after]]
  const names = new Set([...Object.keys(before ?? {}), ...Object.keys(after)])
  return [...names].flatMap((name) => editsBetween(dig(before, name), after[name], whole, [...keys, name]))
}

/** A copy of some settings with edits made. */
export function withEdits(settings: unknown, edits: readonly SettingEdit[]): unknown {
  const edit = (held: unknown, [key, ...inner]: string[], value: unknown): unknown =>
    key === undefined ? value : { ...(isRecord(held) && held), [key]: edit(dig(held, key), inner, value) }
  return edits.reduce((held, [keys, value]) => edit(held, keys, value), settings)
}
