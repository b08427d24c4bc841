import { LIMITS, overLimit } from '../../../base/limits.ts'

const DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g
const REFERENCE = /&([^\s&;#]+);/g
const MAX_DEPTH = 16

/** Keeps the line count, so that errors still name the right line. */
const blank = (text: string) => text.replace(/[^\n]+/g, '')

/**
 * Takes the XML declaration and the doctype off, and expands the entities that the doctype
 * declares, as Illustrator's exports need. Entities that name an outside file become empty.
 */
export function expandEntities(source: string): string {
  const xml = source.replace(/\0+\s*$/, '').replace(/<\?xml\s[^>]{0,200}\?>/, blank)
  const start = xml.search(/<!DOCTYPE\s/i)
  if (start < 0) return xml
  const rest = xml.slice(start)
  const subsetStart = rest.search(/[[>]/)
  const subsetEnd = rest[subsetStart] === '[' ? rest.search(/\]\s*>/) : 0
  const doctype = rest.slice(0, rest.indexOf('>', subsetEnd) + 1)

  const entities = new Map<string, string>()
  for (const [, name = '', doubleQuoted, singleQuoted] of doctype.matchAll(DECLARATION)) {
    const value = doubleQuoted ?? singleQuoted ?? ''
    entities.set(name, value.includes('<') ? value : value.replace(/["']/g, (quote) => `&#${quote.charCodeAt(0)};`))
  }
  let added = 0
  const expand = (text: string, depth: number): string =>
    text.replace(REFERENCE, (reference, name: string) => {
      const value = entities.get(name)
      if (value === undefined) return reference
      added += value.length + 1
      if (added > LIMITS.entityText || depth > MAX_DEPTH) {
        throw overLimit(`its XML entities expand to more than ${LIMITS.entityText.toLocaleString('en')} characters.`)
      }
      return expand(value, depth + 1)
    })
  return xml.slice(0, start) + blank(doctype) + expand(rest.slice(doctype.length), 0)
}
