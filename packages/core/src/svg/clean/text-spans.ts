import type { Box } from '../../util/geometry.ts'
import { el, isElement, type SvgNode } from '../tree.ts'
import { toPixels } from './css-values.ts'
import { TEXT_PROPERTIES } from './vocabulary.ts'

export type TextProperties = Record<string, string | undefined>

const POSITIONS = ['x', 'y', 'dx', 'dy', 'rotate'] as const
type Position = Partial<Record<(typeof POSITIONS)[number], number>>

/** Characters in one style that flow on from one position. */
export interface Span extends Position {
  text: string
  properties: TextProperties
  /** The path element that will hold its outline. */
  shape: SvgNode
  /** The `<textPath>` that it runs along. */
  along?: SvgNode['attrs']
}

const LAYOUT_ATTRIBUTES = new Set<string>([...POSITIONS, 'href', 'startOffset', 'textLength', 'lengthAdjust'])

export function inheritTextProperties(outer: TextProperties, node: SvgNode): TextProperties {
  return { ...outer, ...Object.fromEntries(Object.entries(node.attrs).filter(([key]) => TEXT_PROPERTIES.has(key))) }
}

function transformCase(text: string, transform: string | undefined): string {
  if (transform === 'uppercase') return text.toUpperCase()
  if (transform === 'lowercase') return text.toLowerCase()
  return transform === 'capitalize' ? text.replace(/(?<!\S)\p{L}/gu, (letter) => letter.toUpperCase()) : text
}

/**
 * Splits a `<text>` into spans, collapsing white space as browsers do. `group` mirrors the element,
 * with the same paints on its groups, and an empty path for each span.
 */
export function splitSpans(text: SvgNode, inherited: TextProperties, view: Box): { group: SvgNode; spans: Span[] } {
  const spans: Span[] = []
  // The position lists of the open elements, outermost first. Each character uses up one entry of every list.
  const lists: [keyof Position, number[]][][] = []
  let afterSpace = true
  let trailing: Span | undefined

  const addText = (characters: string, properties: TextProperties, group: SvgNode, along?: SvgNode['attrs']) => {
    const keepsSpaces = properties['xml:space'] === 'preserve' || /^pre/.test(properties['white-space'] ?? '')
    let span: Span | undefined
    for (const character of transformCase(characters, properties['text-transform']).replace(/[\n\t]/g, ' ')) {
      const collapsible = character === ' ' && !keepsSpaces
      if (collapsible && afterSpace) continue
      afterSpace = collapsible
      const position: Position = {}
      for (const [key, values] of lists.flat()) {
        const value = key === 'rotate' && values.length === 1 ? values[0] : values.shift()
        if (value !== undefined) position[key] = value
      }
      if (!span || Object.keys(position).length) {
        span = { text: '', properties, shape: el('path'), along, ...position }
        spans.push(span)
        group.children.push(span.shape)
      }
      span.text += character
      trailing = collapsible ? span : undefined
    }
  }

  const visit = (node: SvgNode, outer: TextProperties, outerPath?: SvgNode['attrs']): SvgNode => {
    const properties = inheritTextProperties(outer, node)
    const paints = Object.entries(node.attrs).filter(([key]) => !LAYOUT_ATTRIBUTES.has(key))
    const group = el('g', Object.fromEntries(paints))
    const along = node.name === 'textPath' ? node.attrs : outerPath
    lists.push(
      POSITIONS.map((key) => {
        const values = node.attrs[key]?.split(/[\s,]+/).filter(Boolean) ?? []
        return [key, values.map((value) => toPixels(value, key.endsWith('x') ? view.width : view.height))]
      }),
    )
    for (const child of node.children) {
      if (!isElement(child)) addText(child, properties, group, along)
      else if (child.attrs.display !== 'none') group.children.push(visit(child, properties, along))
    }
    lists.pop()
    return group
  }

  const group = visit(text, inherited)
  if (trailing) trailing.text = trailing.text.slice(0, -1)
  return { group, spans }
}
