import type { Box, Size } from '../../base/geometry.ts'

export interface SvgNode {
  name: string
  attrs: Record<string, string>
  children: SvgChild[]
}

export type SvgChild = SvgNode | string

export type Attributes = Record<string, string | number | undefined>

/** Seven significant digits: all that renderers' 32-bit floats hold. */
export function formatNumber(value: number): string {
  return String(Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(7)))
}

/** Makes an element. Undefined attributes and false or undefined children are left out. */
export function el(name: string, attributes: Attributes = {}, ...children: (SvgChild | false | undefined)[]): SvgNode {
  const attrs: SvgNode['attrs'] = {}
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) attrs[key] = typeof value === 'number' ? formatNumber(value) : value
  }
  return { name, attrs, children: children.filter((child) => child !== false && child !== undefined) }
}

export const isElement = (child: SvgChild): child is SvgNode => typeof child !== 'string'

export const elementsOf = (node: SvgNode): SvgNode[] => node.children.filter(isElement)

export function textOf(child: SvgChild): string {
  return isElement(child) ? child.children.map(textOf).join('') : child
}

/** The node and all elements under it, in document order. */
export function descendants(node: SvgNode, found: SvgNode[] = []): SvgNode[] {
  found.push(node)
  for (const child of node.children) if (isElement(child)) descendants(child, found)
  return found
}

/** A copy of the tree with each element's attributes passed through `change`. */
export function mapAttributes(node: SvgNode, change: (node: SvgNode) => SvgNode['attrs']): SvgNode {
  const attrs = change(node)
  const children = node.children.map((child) => (isElement(child) ? mapAttributes(child, change) : child))
  return { name: node.name, attrs, children }
}

/** A transform that scales, then moves by `x` and `y`. */
export function moveAndScale(x: number, y: number, scale: number): string {
  return `matrix(${[scale, 0, 0, scale, x, y].map(formatNumber).join(' ')})`
}

export const viewBoxOf = (box: Box): string => [box.x, box.y, box.width, box.height].map(formatNumber).join(' ')

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML cannot hold these even when escaped
const UNSAFE = /[&<>"'\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g

/** Safe as text or as an attribute's value, in XML and in HTML. */
export function escapeMarkup(text: string): string {
  return text.replace(UNSAFE, (character) => ESCAPES[character] ?? '')
}

export function formatAttributes(attrs: SvgNode['attrs']): string {
  let markup = ''
  for (const key in attrs) markup += ` ${key}="${escapeMarkup(attrs[key] ?? '')}"`
  return markup
}

export function toXml(child: SvgChild): string {
  if (!isElement(child)) return escapeMarkup(child)
  const open = `<${child.name}${formatAttributes(child.attrs)}`
  return child.children.length ? `${open}>${child.children.map(toXml).join('')}</${child.name}>` : `${open}/>`
}

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg'

/** A whole SVG file, `size` pixels large, that shows `view` (by default, one unit to the pixel). */
export function svgDocument(size: Size, content: SvgNode[], view: Box = { x: 0, y: 0, ...size }): string {
  const root = el('svg', { xmlns: SVG_NAMESPACE, width: size.width, height: size.height, viewBox: viewBoxOf(view) })
  return toXml({ ...root, children: content })
}
