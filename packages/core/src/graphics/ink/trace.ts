import { type Point, signedAreaOf } from '../../base/geometry.ts'
import { round, sum } from '../../base/math.ts'
import { type Pixels, packedView, runAt } from '../pixels/pixels.ts'

const HALF = 127.5
/** How far, in pixels, a straightened edge may stray from the traced one. */
const TOLERANCE = 0.12
/** More points than this make a texture, not a shape. */
const MAX_POINTS = 40_000

/** Each closed line on which alpha is one half, by marching squares. Nothing, if there is too much of them. */
function findRings(pixels: Pixels): { rings: Point[][]; mass: number } | undefined {
  const { width, height } = pixels
  const packed = packedView(pixels)
  const alphaAt = (x: number, y: number) =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : (packed[y * width + x] ?? 0) >>> 24
  /** Inked pixels whose left side a ring has passed. */
  const passed = new Set<number>()
  let points = 0

  /** Walks on with an inked pixel at hand and a clear one beside it, in the direction of `dx` and `dy`. */
  function follow(startX: number, startY: number): Point[] {
    const ring: Point[] = []
    let x = startX
    let y = startY
    let dx = -1
    let dy = 0
    do {
      if (dx === -1) passed.add(y * width + x)
      const inside = alphaAt(x, y)
      const along = (inside - HALF) / (inside - alphaAt(x + dx, y + dy))
      ring.push({ x: x + 0.5 + dx * along, y: y + 0.5 + dy * along })
      const aheadX = dy
      const aheadY = -dx
      if (alphaAt(x + dx + aheadX, y + dy + aheadY) > HALF) {
        x += dx + aheadX
        y += dy + aheadY
        dx = -aheadX
        dy = -aheadY
      } else if (alphaAt(x + aheadX, y + aheadY) > HALF) {
        x += aheadX
        y += aheadY
      } else {
        dx = aheadX
        dy = aheadY
      }
    } while (x !== startX || y !== startY || dx !== -1)
    points += ring.length
    return ring
  }

  const rings: Point[][] = []
  let mass = 0
  for (let y = 0; y < height; y++) {
    for (let x = 0, length = 1, before = 0; x < width; x += length) {
      length = runAt(packed, y * width + x, width - x)
      const alpha = alphaAt(x, y)
      if (alpha > HALF && before < HALF && !passed.has(y * width + x)) rings.push(follow(x, y))
      mass += (alpha * length) / 255
      before = alpha
    }
    if (points > MAX_POINTS) return undefined
  }
  return { rings, mass }
}

/** The points that a ring cannot do without (Douglas and Peucker, 1973). */
function straighten(ring: Point[], tolerance: number): Point[] {
  const kept = new Set([0, ring.length >> 1])
  const spans = [
    [0, ring.length >> 1],
    [ring.length >> 1, ring.length],
  ]
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [from = 0, to = 0] = span
    const [a, b] = [ring[from], ring[to % ring.length]]
    if (!a || !b) continue
    let limit = tolerance * Math.hypot(b.x - a.x, b.y - a.y)
    let furthest = 0
    for (let index = from + 1; index < to; index++) {
      const { x, y } = ring[index] ?? a
      const stray = Math.abs((x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x))
      if (stray <= limit) continue
      limit = stray
      furthest = index
    }
    if (!furthest) continue
    kept.add(furthest)
    spans.push([from, furthest], [furthest, to])
  }
  return [...kept].sort((a, b) => a - b).flatMap((index) => ring[index] ?? [])
}

const toPathData = (rings: Point[][]) =>
  rings.map((ring) => `M${ring.map(({ x, y }) => `${round(x, 2)} ${round(y, 2)}`).join(' ')}z`).join('')

/** The ink's outline as path data. Nothing where an outline would lose part of it, such as a tint or a hairline. */
export function traceInk(pixels: Pixels): string | undefined {
  const found = findRings(pixels)
  if (!found) return undefined
  const rings = found.rings.map((ring) => straighten(ring, TOLERANCE))
  // Holes run the other way round, and so count against it.
  const area = Math.abs(sum(rings.map(signedAreaOf)))
  return Math.abs(area - found.mass) > found.mass * 0.01 ? undefined : toPathData(rings)
}

/** The same to within `tolerance` pixels, whatever is lost. With `solid`, it has no holes. */
export function traceRoughly(pixels: Pixels, tolerance: number, solid = false): string {
  const rings = findRings(pixels)?.rings.map((ring) => straighten(ring, tolerance)) ?? []
  const way = Math.sign(sum(rings.map(signedAreaOf)))
  return toPathData(rings.filter((ring) => ring.length > 2 && (!solid || Math.sign(signedAreaOf(ring)) === way)))
}
