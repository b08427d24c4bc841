import { type Box, boxAround, type Circle, type Point } from '../../base/geometry.ts'
import { hashNumber } from '../../base/hash.ts'
import { inkRows, type Pixels } from '../pixels/pixels.ts'

/** The extent of some ink, three ways. */
export interface Outline {
  box: Box
  /** The convex hull: ink fits in a convex shape exactly when these points do. */
  hull: Point[]
  /** The smallest enclosing circle. */
  circle: Circle
}

/** Andrew's monotone chain. */
function convexHull(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a.y - b.y || a.x - b.x)
  const half = (ordered: Point[]) => {
    const chain: Point[] = []
    for (const p of ordered) {
      for (;;) {
        const a = chain[chain.length - 2]
        const b = chain[chain.length - 1]
        if (!a || !b || (b.x - a.x) * (p.y - a.y) > (b.y - a.y) * (p.x - a.x)) break
        chain.pop()
      }
      chain.push(p)
    }
    return chain.slice(0, -1)
  }
  return sorted.length < 3 ? sorted : [...half(sorted), ...half(sorted.toReversed())]
}

function circleOn(a: Point, b: Point): Circle {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, radius: Math.hypot(a.x - b.x, a.y - b.y) / 2 }
}

function circleThrough(a: Point, b: Point, c: Point): Circle {
  const [bx, by, cx, cy] = [b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y]
  const divisor = 2 * (bx * cy - by * cx)
  const x = (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) / divisor
  const y = (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) / divisor
  return { x: a.x + x, y: a.y + y, radius: Math.hypot(x, y) }
}

/** Welzl's algorithm, which is quick on shuffled points. No three points of a hull are in line. */
function enclosingCircle(hull: readonly Point[]): Circle {
  const points = hull
    .map((point, index) => ({ point, order: hashNumber(`${index}.`) }))
    .sort((a, b) => a.order - b.order)
    .map(({ point }) => point)
  let circle: Circle = { x: 0, y: 0, radius: -1 }
  const outside = (p: Point) => Math.sqrt((p.x - circle.x) ** 2 + (p.y - circle.y) ** 2) > circle.radius + 1e-7
  points.forEach((a, i) => {
    if (!outside(a)) return
    circle = { ...a, radius: 0 }
    points.slice(0, i).forEach((b, j) => {
      if (!outside(b)) return
      circle = circleOn(a, b)
      for (const c of points.slice(0, j)) if (outside(c)) circle = circleThrough(a, b, c)
    })
  })
  return circle
}

export function outlineAround(points: readonly Point[]): Outline {
  const hull = convexHull(points)
  return { box: boxAround(hull), hull, circle: enclosingCircle(hull) }
}

const NO_ROW = { left: Infinity, right: -Infinity }

/** The outline of an image's ink, by the outer corners of its pixels. */
export function outlineOfInk(pixels: Pixels): Outline {
  const rows = inkRows(pixels)
  const corners: Point[] = []
  rows.forEach(({ y, left, right }, index) => {
    // A corner is not on the hull if the row beyond it reaches as far.
    const above = rows[index - 1] ?? NO_ROW
    const below = rows[index + 1] ?? NO_ROW
    if (left < above.left) corners.push({ x: left, y })
    if (right > above.right) corners.push({ x: right, y })
    if (left < below.left) corners.push({ x: left, y: y + 1 })
    if (right > below.right) corners.push({ x: right, y: y + 1 })
  })
  return outlineAround(corners)
}

/** The same outline, scaled about the origin and then moved. */
export function transformOutline({ hull, circle }: Outline, scale: number, by: Point = { x: 0, y: 0 }): Outline {
  const move = ({ x, y }: Point) => ({ x: x * scale + by.x, y: y * scale + by.y })
  const moved = hull.map(move)
  return { hull: moved, box: boxAround(moved), circle: { ...move(circle), radius: circle.radius * scale } }
}
