import type { Box } from '../../../base/geometry.ts'
import { el, isElement, type SvgNode } from '../tree.ts'
import { toPixels } from './css-values.ts'
import { TEXT_ELEMENTS, TEXT_PROPERTIES } from './vocabulary.ts'

export type TextProperties = Record<string, string | undefined>

const POSITIONS = ['x', 'y', 'dx', 'dy', 'rotate'] as const
type Position = Partial<Record<(typeof POSITIONS)[number], number>>

/** An element's `textLength`. */
export interface Fit {
  length: number
  scalesGlyphs: boolean
}

export interface Decoration {
  line: string
  isDouble: boolean
  /** Of the element that asks for it. */
  group: SvgNode
  /** Where a group around the text asks for it: that group's fill. */
  fill?: string
}

/** What a span has from the elements around it, outermost first. */
interface Setting {
  properties: TextProperties
  /** The `<textPath>` that it runs along. */
  along?: SvgNode['attrs']
  fits: Fit[]
  decorations: Decoration[]
}

/** Characters in one style that flow on from one position. In vertical text, x still runs along the line. */
export interface Span extends Position, Setting {
  text: string
  /** The path element that will hold its outline. */
  shape: SvgNode
}

const LAYOUT_ATTRIBUTES = new Set<string>([...POSITIONS, 'href', 'startOffset', 'textLength', 'lengthAdjust'])

const LINE_FILL = 'decoration-fill'

export function inheritTextProperties(outer: TextProperties, node: SvgNode): TextProperties {
  const own = Object.entries(node.attrs).filter(
    ([key]) => TEXT_PROPERTIES.has(key) || key === 'fill' || key === 'stroke',
  )
  const properties: TextProperties = { ...outer, ...Object.fromEntries(own) }
  if (node.attrs['text-decoration-line']) {
    properties[LINE_FILL] = TEXT_ELEMENTS.has(node.name) ? undefined : (properties.fill ?? '#000000')
  }
  return properties
}

export const isVertical = (properties: TextProperties): boolean =>
  /^(tb|vertical|sideways)/.test(properties['writing-mode'] ?? '')

/** A position on the page, as seen from a line that runs downwards. */
function turnPosition({ x, y, dx, dy, rotate }: Position): Position {
  return { x: y, y: x === undefined ? x : -x, dx: dy, dy: dx === undefined ? dx : -dx, rotate }
}

function settingIn(node: SvgNode, group: SvgNode, outer: Setting, view: Box): Setting {
  const properties = inheritTextProperties(outer.properties, node)
  // Only a whole text has a writing mode.
  if (node.name !== 'text') properties['writing-mode'] = outer.properties['writing-mode']
  const length = toPixels(node.attrs.textLength, view.width)
  const fit = { length, scalesGlyphs: node.attrs.lengthAdjust === 'spacingAndGlyphs' }
  const declared = node.name === 'text' ? properties : node.attrs
  const lines = new Set(declared['text-decoration-line']?.match(/underline|overline|line-through/g))
  const isDouble = Boolean(declared['text-decoration-style']?.includes('double'))
  return {
    properties,
    along: node.name === 'textPath' ? node.attrs : outer.along,
    fits: length > 0 ? [...outer.fits, fit] : outer.fits,
    decorations: [
      ...outer.decorations,
      ...[...lines].map((line) => ({ line, isDouble, group, fill: properties[LINE_FILL] })),
    ],
  }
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

  const addText = (characters: string, setting: Setting, group: SvgNode) => {
    const { properties } = setting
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
        span = {
          text: '',
          shape: el('path'),
          ...setting,
          ...(isVertical(properties) ? turnPosition(position) : position),
        }
        spans.push(span)
        group.children.push(span.shape)
      }
      span.text += character
      trailing = collapsible ? span : undefined
    }
  }

  const visit = (node: SvgNode, outer: Setting): SvgNode => {
    const paints = Object.entries(node.attrs).filter(([key]) => !LAYOUT_ATTRIBUTES.has(key))
    const group = el('g', Object.fromEntries(paints))
    const setting = settingIn(node, group, outer, view)
    lists.push(
      POSITIONS.map((key) => {
        const values = node.attrs[key]?.split(/[\s,]+/).filter(Boolean) ?? []
        return [key, values.map((value) => toPixels(value, key.endsWith('x') ? view.width : view.height))]
      }),
    )
    for (const child of node.children) {
      if (!isElement(child)) addText(child, setting, group)
      else if (child.attrs.display !== 'none') group.children.push(visit(child, setting))
    }
    lists.pop()
    return group
  }

  const group = visit(text, { properties: inherited, fits: [], decorations: [] })
  if (trailing) trailing.text = trailing.text.slice(0, -1)
  return { group, spans }
}
