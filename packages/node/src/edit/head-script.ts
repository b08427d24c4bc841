import type * as t from '@babel/types'
import type { HeadTag } from '@brandkit/core'
import { type Node, nodesIn, parseScript, spanOf } from './script.ts'
import { applySplices, eolOf, indentAt, indentUnit, insertion, UnsafeEdit } from './splice.ts'

export function toJsx({ tag, attrs }: HeadTag): string {
  const written = Object.entries(attrs).map(([key, value]) =>
    /["&\\]/.test(value) ? `${key}={${JSON.stringify(value)}}` : `${key}="${value}"`,
  )
  return `<${tag} ${written.join(' ')} />`
}

const isElement = (node: Node): node is t.JSXElement => node.type === 'JSXElement'

const nameOf = ({ openingElement: { name } }: t.JSXElement) => (name.type === 'JSXIdentifier' ? name.name : '')

/** A component with more elements: after its last icon link that always shows, else at the end of its head. */
export function addToJsxHead(source: string, items: readonly string[]): string {
  const nodes = nodesIn(parseScript(source))
  const isIconLink = (node: Node) =>
    isElement(node) &&
    nameOf(node) === 'link' &&
    /\brel=\W*[\w -]*(icon|manifest)/.test(source.slice(spanOf(node).start, spanOf(node).end))
  const last = nodes
    .flatMap((node) => (isElement(node) || node.type === 'JSXFragment' ? node.children : []))
    .findLast(isIconLink)
  if (last) {
    const { start, end } = spanOf(last)
    const gap = /^[ \t]*\r?\n/.test(source.slice(end)) ? eolOf(source) + indentAt(source, start) : ''
    return applySplices(source, [{ start: end, end, text: items.map((item) => gap + item).join('') }])
  }
  const [head, another] = nodes.filter(isElement).filter((node) => /^([hH]ead|Helmet)$/.test(nameOf(node)))
  if (!head || another) throw new UnsafeEdit(`it has ${head ? 'more than one' : 'no'} head element`)
  const { start, end } = spanOf(head)
  const outer = indentAt(source, start)
  const inner = outer + indentUnit(source)
  if (head.closingElement)
    return applySplices(source, [insertion(source, spanOf(head.closingElement).start, items, inner)])
  const lines = items.map((item) => eolOf(source) + inner + item).join('')
  const text = `${source.slice(start, end).replace(/\s*\/>$/, '>')}${lines}${eolOf(source)}${outer}</${nameOf(head)}>`
  return applySplices(source, [{ start, end, text }])
}
