import { capital } from '@brandkit/core/internal/config'
import { ObjectEditor } from '../../../edit/object.ts'
import { objectBehind, parseScript, returnedBy, spanOf, valueOfVariable } from '../../../edit/script.ts'
import { applySplices, eolOf, UnsafeEdit } from '../../../edit/splice.ts'

/** A layout with an empty export: after its `metadata` if it has any, and with semicolons if it uses them. */
function withExport(source: string, name: string): string {
  const file = parseScript(source)
  const eol = eolOf(source)
  const statements = file.program.body.map(spanOf)
  const line = `export const ${name} = {}${statements.some(({ end }) => source[end - 1] === ';') ? ';' : ''}`
  const metadata = valueOfVariable(file, 'metadata')
  const end = metadata && statements.find((span) => span.end >= spanOf(metadata).end)?.end
  const rest = end === undefined ? undefined : source.slice(end).match(/^[ \t]*(\/\/.*)?\r?\n/)?.[0]
  if (!end || !rest) return `${source}${source.endsWith('\n') ? '' : eol}${eol}${line}${eol}`
  return applySplices(source, [{ start: end + rest.length, end: end + rest.length, text: eol + line + eol }])
}

/** An editor of a layout's `export const <name>` or of what its generator returns. The export is added if the layout has none. */
export function exportOf(source: string, name: string): ObjectEditor {
  const generator = `generate${capital(name)}`
  if (/^\s*['"]use client['"]/m.test(source)) throw new UnsafeEdit('a client component cannot export metadata')
  if (source.includes(generator)) return new ObjectEditor(source, (text) => returnedBy(text, generator))
  if (new RegExp(`export\\s*\\{[^}]*\\b${name}\\b`).test(source)) throw new UnsafeEdit(`its ${name} is computed`)
  const whole = valueOfVariable(parseScript(source), name) ? source : withExport(source, name)
  return new ObjectEditor(whole, (text) => {
    const file = parseScript(text)
    const value = valueOfVariable(file, name)
    const object = value?.type === 'CallExpression' ? undefined : objectBehind(value, file)
    if (!object) throw new UnsafeEdit(`its ${name} is computed`)
    return object
  })
}
