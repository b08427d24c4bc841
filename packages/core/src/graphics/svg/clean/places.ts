import type { Box, Size } from '../../../base/geometry.ts'
import { elementsOf, type SvgNode } from '../tree.ts'
import { numbersIn, toPixels } from './css-values.ts'
import { fitView, IDENTITY, type Matrix, multiply, parseTransform, translation } from './matrix.ts'
import { NOT_INHERITED, PRESENTATION } from './vocabulary.ts'

/** The root's viewBox, and the size in CSS pixels at which a browser shows the file by itself. */
export interface Viewport {
  view: Box
  pixels: Size
}

/** Where an element stands. */
export interface Place {
  /** From its own units to the page's pixels. */
  toPixels: Matrix
  /** From its children's units to its own. */
  inner: Matrix
  /** The size that its percentages refer to. */
  viewport: Size
  /** The inherited properties, its own included. */
  styles: SvgNode['attrs']
}

export const pageMatrix = (root: SvgNode, { view, pixels }: Viewport): Matrix =>
  fitView(view, { x: 0, y: 0, ...pixels }, root.attrs.preserveAspectRatio)

/** The units that an element sets up for its children. A `<use>` gives its size to the viewport that it shows. */
export function innerSpace({ name, attrs }: SvgNode, outer: Size, parent?: SvgNode): { inner: Matrix; viewport: Size } {
  if (!/^(svg|symbol|use)$/.test(name)) return { inner: IDENTITY, viewport: outer }
  const [x, y] = [toPixels(attrs.x, outer.width), toPixels(attrs.y, outer.height)]
  if (name === 'use') return { inner: translation(x, y), viewport: outer }
  const given = parent?.name === 'use' ? parent.attrs : {}
  const lengthOf = (key: keyof Size) => toPixels(given[key] ?? attrs[key] ?? '100%', outer[key])
  const area = { x, y, width: lengthOf('width'), height: lengthOf('height') }
  const [left = 0, top = 0, width, height] = numbersIn(attrs.viewBox)
  if (!width || !height) return { inner: translation(x, y), viewport: area }
  const view = { x: left, y: top, width, height }
  return { inner: fitView(view, area, attrs.preserveAspectRatio), viewport: view }
}

/** The place of every element, in document order. */
export function placesIn(root: SvgNode, page: Viewport): Map<SvgNode, Place> {
  const places = new Map<SvgNode, Place>()
  const visit = (node: SvgNode, outer: Place, parent?: SvgNode) => {
    const own = Object.entries(node.attrs).filter(([key]) => PRESENTATION.has(key) && !NOT_INHERITED.has(key))
    const { inner, viewport } = parent ? innerSpace(node, outer.viewport, parent) : outer
    const place = {
      toPixels: multiply(outer.toPixels, outer.inner, parseTransform(node.attrs.transform)),
      inner,
      viewport: outer.viewport,
      styles: own.length ? { ...outer.styles, ...Object.fromEntries(own) } : outer.styles,
    }
    places.set(node, place)
    for (const child of elementsOf(node)) visit(child, { ...place, viewport }, node)
  }
  visit(root, { toPixels: pageMatrix(root, page), inner: IDENTITY, viewport: page.view, styles: {} })
  return places
}
