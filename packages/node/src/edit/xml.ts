import { type Element, readElements } from './markup.ts'
import { applySplices, eolOf, indentAt, indentUnit, insertion, startsLine, UnsafeEdit } from './splice.ts'

// Names and values here are our own constants, and need no escaping.

function required(source: string, test: (element: Element) => boolean, what: string): Element {
  const element = readElements(source, true).find(test)
  if (!element) throw new UnsafeEdit(`it has no ${what}`)
  return element
}

export function setAttribute(source: string, tag: string, name: string, value: string): string {
  const { attrs, spans, start } = required(source, (element) => element.name === tag, `<${tag}>`)
  if (attrs[name] === value) return source
  const text = `${name}="${value}"`
  const own = spans[name]
  if (own) return applySplices(source, [{ ...own, text }])
  const last = Object.values(spans).at(-1)
  const at = last?.end ?? start + 1 + tag.length
  const gap = last && startsLine(source, last.start) ? eolOf(source) + indentAt(source, last.start) : ' '
  return applySplices(source, [{ start: at, end: at, text: gap + text }])
}

/** Sets a property in an MSBuild project's first unconditional group. */
export function setProjectProperty(source: string, name: string, value: string): string {
  const text = `<${name}>${value}</${name}>`
  const present = readElements(source, true).find((element) => element.name === name)
  if (present) return applySplices(source, [{ start: present.start, end: present.end, text }])
  const isOpenGroup = (element: Element) =>
    element.name === 'PropertyGroup' && !element.attrs.Condition && element.closeStart !== undefined
  const { closeStart = 0 } = required(source, isOpenGroup, '<PropertyGroup>')
  return applySplices(source, [
    insertion(source, closeStart, [text], indentAt(source, closeStart) + indentUnit(source)),
  ])
}
