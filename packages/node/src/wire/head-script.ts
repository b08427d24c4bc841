import type * as t from '@babel/types'
import type { HeadTag } from '@brandkit/core'
import { isRecord } from '@brandkit/core/internal/config'
import { isRival, reconcile } from './head.ts'
import type { ObjectEditor } from './object.ts'
import { literalOf, type Node, nodesIn, parseScript, spanOf, valueOfVariable } from './script.ts'
import { applySplices, eolOf, indentAt, indentUnit, insertion, removal, type Splice, UnsafeEdit } from './splice.ts'

function attributesOf(value: unknown): Record<string, string> {
  return Object.fromEntries(
    Object.entries(isRecord(value) ? value : {}).map(([key, item]) => [key, typeof item === 'string' ? item : '']),
  )
}

export function toJsx({ tag, attrs }: HeadTag): string {
  const written = Object.entries(attrs).map(([key, value]) =>
    /["&\\]/.test(value) ? `${key}={${JSON.stringify(value)}}` : `${key}="${value}"`,
  )
  return `<${tag} ${written.join(' ')} />`
}

const nameOf = ({ openingElement: { name } }: t.JSXElement) => (name.type === 'JSXIdentifier' ? name.name : '')

function tagsIn(head: t.JSXElement) {
  const tags = head.children.filter(
    (child): child is t.JSXElement => child.type === 'JSXElement' && /^(link|meta)$/.test(nameOf(child)),
  )
  return tags.map((node) => {
    const given = node.openingElement.attributes.flatMap((each) =>
      each.type === 'JSXAttribute' ? [[each.name.name, literalOf(each.value)]] : [],
    )
    return { ...spanOf(node), attrs: attributesOf(Object.fromEntries(given)) }
  })
}

const headsIn = (file: Node) =>
  nodesIn(file).filter((node): node is t.JSXElement => node.type === 'JSXElement' && /^[hH]ead$/.test(nameOf(node)))

/** Rival icons in the lists that React Router's `links` export returns. */
function rivalLinks(source: string, file: t.File, tags: readonly HeadTag[]): Splice[] {
  const links =
    valueOfVariable(file, 'links') ??
    nodesIn(file).find((node) => node.type === 'FunctionDeclaration' && node.id?.name === 'links')
  const items = (links ? nodesIn(links) : []).flatMap((node) => (node.type === 'ArrayExpression' ? node.elements : []))
  return items.flatMap((item) => {
    if (!item || !isRival(attributesOf(literalOf(item)), tags)) return []
    const { start, end } = spanOf(item)
    return removal(source, start, end + (source.slice(end).match(/^\s*,/)?.[0].length ?? 0))
  })
}

/** A component with our tags in its `<head>` or `<Head>`, in place of their rivals. */
export function editJsxHead(source: string, tags: readonly HeadTag[]): string {
  const file = parseScript(source)
  const [head, another] = headsIn(file)
  if (!head || another) throw new UnsafeEdit(`it has ${head ? 'more than one' : 'no'} head element`)
  const { gone, added } = reconcile(tagsIn(head), tags)
  const { start, end } = spanOf(head)
  const outer = indentAt(source, start)
  const inner = outer + indentUnit(source)
  const items = added.map(toJsx)
  const lines = items.map((item) => eolOf(source) + inner + item).join('')
  const opened = `${source.slice(start, end).replace(/\s*\/>$/, '>')}${lines}${eolOf(source)}${outer}</${nameOf(head)}>`
  const adding = head.closingElement
    ? insertion(source, gone[0]?.start ?? spanOf(head.closingElement).start, items, inner)
    : { start, end, text: opened }
  return applySplices(source, [
    adding,
    ...gone.map((tag) => removal(source, tag.start, tag.end)),
    ...rivalLinks(source, file, tags),
  ])
}

/** A page with the icon tags of its own `<Head>` taken out. */
export function removeJsxRivals(source: string, tags: readonly HeadTag[]): string {
  const rivals = headsIn(parseScript(source))
    .flatMap(tagsIn)
    .filter(({ attrs }) => attrs.rel && isRival(attrs, tags))
  return applySplices(
    source,
    rivals.map(({ start, end }) => removal(source, start, end)),
  )
}

/** How a config spells a tag in a list, and where it keeps the attributes. */
export interface TagShape {
  write(tag: HeadTag): unknown
  read(item: unknown): unknown
}

export function editTagList(
  editor: ObjectEditor,
  keys: string[],
  tags: readonly HeadTag[],
  { write, read }: TagShape,
): ObjectEditor {
  return editor.editList(keys, (items) => {
    const { gone, added } = reconcile(
      items.map((item, index) => ({ index, attrs: attributesOf(read(item)) })),
      tags,
    )
    return { gone: gone.map(({ index }) => index), added: added.map(write) }
  })
}
