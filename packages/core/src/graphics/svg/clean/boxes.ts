import { type Box, boxAround, grow } from '../../../base/geometry.ts'
import { elementsById } from '../ids.ts'
import { elementsOf, type SvgNode } from '../tree.ts'
import { percentBase, toPixels } from './css-values.ts'
import { cornersOf, IDENTITY, parseTransform, transformBox } from './matrix.ts'
import { innerSpace, type Place } from './places.ts'
import { outlineOf } from './shape-geometry.ts'
import { DEFINITIONS } from './vocabulary.ts'

export const EMPTY_BOX: Box = { x: 0, y: 0, width: 0, height: 0 }

export function strokeWidthAt({ styles, viewport }: Place): number {
  if ((styles.stroke ?? 'none') === 'none') return 0
  return toPixels(styles['stroke-width'] ?? '1', percentBase('stroke-width', viewport))
}

/** The box around a shape, from samples along it. */
export function shapeBox(node: SvgNode, place?: Place): Box | undefined {
  const points = (outlineOf(node, place?.viewport)?.getParts() ?? [])
    .flatMap((part) => Array.from({ length: 33 }, (_, step) => part.getPointAtLength((part.length * step) / 32)))
    .filter(({ x, y }) => Number.isFinite(x + y))
  return points.length ? boxAround(points) : undefined
}

/**
 * Returns a function that gives the box around an element's geometry, in its own units. Each element
 * in it is first grown by `marginOf`. The tree's references must hold no circle.
 */
export function measurerFor(
  root: SvgNode,
  places: Map<SvgNode, Place>,
  marginOf: (node: SvgNode, place: Place) => number = () => 0,
) {
  const byId = elementsById(root)
  const known = new Map<SvgNode, Box | undefined>()

  /** Without the element's own viewBox, which depends on what shows it. */
  const contentBox = (node: SvgNode): Box | undefined => {
    if (known.has(node)) return known.get(node)
    const target = node.name === 'use' ? byId.get(node.attrs.href?.slice(1) ?? '') : undefined
    const parts = (target ? [target] : elementsOf(node)).filter(
      ({ name, attrs }) => attrs.display !== 'none' && (node.name === 'use' || !DEFINITIONS.has(name)),
    )
    const corners = parts.flatMap((part) => {
      const box = boxOf(part, node)
      return box ? cornersOf(transformBox(box, parseTransform(part.attrs.transform))) : []
    })
    known.set(node, corners.length ? boxAround(corners) : shapeBox(node, places.get(node)))
    return known.get(node)
  }

  const boxOf = (node: SvgNode, parent?: SvgNode): Box | undefined => {
    const [box, place] = [contentBox(node), places.get(node)]
    if (!box || !place) return box
    const inner = node === root ? IDENTITY : innerSpace(node, place.viewport, parent).inner
    return grow(transformBox(box, inner), marginOf(node, place))
  }
  return (node: SvgNode): Box => boxOf(node) ?? EMPTY_BOX
}
