import { clamp } from './math.ts'

export interface Point {
  x: number
  y: number
}

export interface Size {
  width: number
  height: number
}

export interface Box extends Point, Size {}

export interface Circle extends Point {
  radius: number
}

export const longSide = (size: Size): number => Math.max(size.width, size.height)

/** Long side over short side: 1 for a square. */
export const elongation = (size: Size): number => longSide(size) / Math.min(size.width, size.height)

export const centerOf = (box: Box): Point => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 })

export function boxAround(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y } of points) {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x)
    bottom = Math.max(bottom, y)
  }
  return { x: left, y: top, width: right - left, height: bottom - top }
}

export function grow(box: Box, by: number): Box {
  return { x: box.x - by, y: box.y - by, width: box.width + 2 * by, height: box.height + 2 * by }
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  )
}

export const rightOf = ({ x, width }: Pick<Box, 'x' | 'width'>): number => x + width

export const bottomOf = ({ y, height }: Box): number => y + height

export const boxOfAll = (boxes: readonly Box[]): Box =>
  boxAround(boxes.flatMap((box) => [box, { x: rightOf(box), y: bottomOf(box) }]))

/** How far two boxes run side by side along an axis. Less than 0, it is the gap between them. */
export const overlapAlong = (axis: 'x' | 'y', a: Box, b: Box): number =>
  axis === 'x'
    ? Math.min(rightOf(a), rightOf(b)) - Math.max(a.x, b.x)
    : Math.min(bottomOf(a), bottomOf(b)) - Math.max(a.y, b.y)

/** The shortest way from one box to another. */
export const distanceBetween = (a: Box, b: Box): number =>
  Math.hypot(Math.min(0, overlapAlong('x', a, b)), Math.min(0, overlapAlong('y', a, b)))

/** The point of a rounded box that is nearest to `point`: the point itself, when inside. */
export function pullInside(point: Point, box: Box, radius: number): Point {
  const x = clamp(point.x, box.x + radius, box.x + box.width - radius)
  const y = clamp(point.y, box.y + radius, box.y + box.height - radius)
  const reach = Math.min(1, radius / (Math.hypot(point.x - x, point.y - y) || 1))
  return { x: x + (point.x - x) * reach, y: y + (point.y - y) * reach }
}

/** A polygon's area, with a sign that says which way round it runs. */
export function signedAreaOf(ring: readonly Point[]): number {
  return ring.reduce((area, a, index) => {
    const b = ring[(index + 1) % ring.length] ?? a
    return area + (a.x * b.y - b.x * a.y) / 2
  }, 0)
}

export const areaOf = (ring: readonly Point[]): number => Math.abs(signedAreaOf(ring))

/** A box as seen from another origin, in units that are `scale` times as many. */
export const relativeTo = (box: Box, origin: Point, scale: number): Box => ({
  x: (box.x - origin.x) * scale,
  y: (box.y - origin.y) * scale,
  width: box.width * scale,
  height: box.height * scale,
})

/** A polygon's centre of mass, if it has any area. */
export function centroidOf(ring: readonly Point[]): Point | undefined {
  const sixfold = 6 * signedAreaOf(ring)
  const along = (axis: 'x' | 'y') =>
    ring.reduce((total, a, index) => {
      const b = ring[(index + 1) % ring.length] ?? a
      return total + ((a[axis] + b[axis]) * (a.x * b.y - b.x * a.y)) / sixfold
    }, 0)
  return sixfold ? { x: along('x'), y: along('y') } : undefined
}

/** Where a row first meets a rounded box. Infinity, if it passes by. */
export function indentAt(y: number, box: Box & { radius: number }): number {
  const intoCorner = Math.max(0, box.y + box.radius - y, y - (bottomOf(box) - box.radius))
  return intoCorner > box.radius ? Infinity : box.x + box.radius - Math.sqrt(box.radius ** 2 - intoCorner ** 2)
}

/** A square at radius 0, a circle at half its side. */
export interface RoundedBox extends Box {
  radius: number
}
