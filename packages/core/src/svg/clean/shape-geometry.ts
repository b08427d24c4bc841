import { svgPathProperties } from 'svg-path-properties'
import { type Box, boxAround } from '../../util/geometry.ts'
import { elementsOf, type SvgNode } from '../tree.ts'

function pathData({ name, attrs }: SvgNode): string | undefined {
  const number = (key: string) => Number.parseFloat(attrs[key] ?? '') || 0
  if (name === 'rect' || name === 'image') {
    return `M${number('x')} ${number('y')}h${number('width')}v${number('height')}h${-number('width')}z`
  }
  if (name === 'circle' || name === 'ellipse') {
    const [rx, ry] = name === 'circle' ? [number('r'), number('r')] : [number('rx'), number('ry')]
    return `M${number('cx') + rx} ${number('cy')}a${rx} ${ry} 0 0 1 ${-2 * rx} 0a${rx} ${ry} 0 0 1 ${2 * rx} 0`
  }
  if (name === 'line') return `M${number('x1')} ${number('y1')}L${number('x2')} ${number('y2')}`
  if (attrs.points) return `M${attrs.points}${name === 'polygon' ? 'z' : ''}`
  return attrs.d
}

/** A shape's outline, to measure and to walk along. Nothing if it has none that can be read. */
export function outlineOf(node: SvgNode) {
  const data = pathData(node)
  try {
    return data ? new svgPathProperties(data) : undefined
  } catch {
    return undefined
  }
}

/** The box around a shape's or a group's geometry, from samples along it. Inner transforms are not followed. */
export function fillBox(node: SvgNode): Box {
  const points = (part: SvgNode): { x: number; y: number }[] => [
    ...(outlineOf(part)?.getParts() ?? []).flatMap((segment) =>
      Array.from({ length: 33 }, (_, step) => segment.getPointAtLength((segment.length * step) / 32)),
    ),
    ...elementsOf(part).flatMap(points),
  ]
  const found = points(node).filter((point) => Number.isFinite(point.x + point.y))
  return boxAround(found.length ? found : [{ x: 0, y: 0 }])
}
