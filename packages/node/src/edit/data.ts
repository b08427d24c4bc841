import { isDeepStrictEqual } from 'node:util'
import { parse as parseToml } from 'smol-toml'
import { isMap, isScalar, parseDocument, type YAMLMap } from 'yaml'
import { dig } from '../io/values.ts'
import { ObjectEditor } from './object.ts'
import { applySplices, eolOf, indentAt, UnsafeEdit } from './splice.ts'

type Value = string | string[]

const withLine = (source: string, at: number, lines: string[]) =>
  source.slice(0, at) + (at ? ['', ...lines] : [...lines.filter(Boolean), '']).join(eolOf(source)) + source.slice(at)

const endOfLine = (source: string, at: number) => at + (source.slice(at).match(/^[^\r\n]*/)?.[0].length ?? 0)

function setInToml(source: string, keys: string[], value: Value): string {
  const table = keys.slice(0, -1).join('.')
  const line = `${keys.at(-1)} = ${JSON.stringify(value)}`
  const header = new RegExp(`^[ \\t]*\\[${table.replaceAll('.', '\\.')}\\]`, 'im').exec(source)
  if (!header) return withLine(source, source.trimEnd().length, ['', `[${table}]`, line])
  const at = endOfLine(source, header.index)
  return withLine(source, at, [(source.slice(at).match(/^\s*?\n([ \t]*)\S/)?.[1] ?? '') + line])
}

const readYaml = (source: string) => parseDocument(source, { logLevel: 'silent' })

function setInYaml(source: string, keys: string[], value: Value): string {
  const { contents } = readYaml(source)
  let [map, depth]: [YAMLMap | undefined, number] = [isMap(contents) ? contents : undefined, 0]
  for (let inner = map?.get(keys[0], true); isMap(inner); inner = map.get(keys[depth], true))
    [map, depth] = [inner, depth + 1]
  // After the first entry that is one line long, since the end of a longer one may lie past comments.
  const [, at = source.trimEnd().length] =
    map?.items.flatMap((item) => (depth && isScalar(item.value) && item.value.range ? [item.value.range] : []))[0] ?? []
  const indent = depth && map?.range ? indentAt(source, map.range[0]) : ''
  const lines = keys.slice(depth).map((key, level) => `${indent}${'  '.repeat(level)}${key}:`)
  const shown = typeof value === 'string' && /^[a-z][\w./-]*$/i.test(value) ? value : JSON.stringify(value)
  return withLine(source, endOfLine(source, at), lines.with(-1, `${lines.at(-1)} ${shown}`))
}

/** The setting as a file's own parser reads it. Nothing, if the file is not valid. */
function readBack(path: string, source: string, keys: string[]): unknown {
  try {
    if (path.endsWith('.toml')) return dig(parseToml(source), ...keys)
    const document = readYaml(source)
    return document.errors.length ? undefined : dig(document.toJS(), ...keys)
  } catch {
    // The caller says what could not be done.
    return undefined
  }
}

/** A TOML, YAML or JSON file with one more setting. The result is read back, to be sure that it says so. */
export function addSetting(path: string, source: string, keys: string[], value: Value): string {
  if (path.endsWith('.json')) return new ObjectEditor(source, 'json').set(keys, value).source
  const edited = (path.endsWith('.toml') ? setInToml : setInYaml)(source, keys, value)
  if (isDeepStrictEqual(readBack(path, edited, keys), value)) return edited
  throw new UnsafeEdit(`${keys.join('.')} could not be added to it`)
}

/** The same, with a setting's text, or the first in its list, changed from `old`. Of the places where `old` stands, reading back tells the right one. */
export function replaceSetting(path: string, source: string, keys: string[], old: string, value: string): string {
  for (let start = source.indexOf(old); old && start >= 0; start = source.indexOf(old, start + 1)) {
    const edited = applySplices(source, [{ start, end: start + old.length, text: value }])
    if ([readBack(path, edited, keys)].flat()[0] === value) return edited
  }
  throw new UnsafeEdit(`${keys.join('.')} is set already`)
}
