import { svgPathProperties } from 'svg-path-properties'
import type { Point, Size } from '../../../base/geometry.ts'
import { clamp, mix } from '../../../base/math.ts'
import type { SvgNode } from '../tree.ts'
import { percentBase, toPixels } from './css-values.ts'

const NO_VIEWPORT = { width: 100, height: 100 }

/** A shape as path data that starts and turns as SVG 2 says, so that dashes fall alike. */
export function pathData({ name, attrs }: SvgNode, viewport: Size = NO_VIEWPORT): string | undefined {
  const number = (key: string) => toPixels(attrs[key], percentBase(key, viewport))
  const radius = (key: string, other: string) => number((attrs[key] ?? 'auto') === 'auto' ? other : key)
  if (name === 'rect' || name === 'image') {
    const [x, y, width, height] = [number('x'), number('y'), number('width'), number('height')]
    const [rx, ry] = [Math.min(radius('rx', 'ry'), width / 2), Math.min(radius('ry', 'rx'), height / 2)]
    if (!(rx > 0 && ry > 0)) return `M${x} ${y}h${width}v${height}h${-width}z`
    const corner = (across: number, down: number) => `a${rx} ${ry} 0 0 1 ${across * rx} ${down * ry}`
    const [w, h] = [width - 2 * rx, height - 2 * ry]
    return `M${x + rx} ${y}h${w}${corner(1, 1)}v${h}${corner(-1, 1)}h${-w}${corner(-1, -1)}v${-h}${corner(1, -1)}z`
  }
  if (name === 'circle' || name === 'ellipse') {
    const [rx, ry] = name === 'circle' ? [number('r'), number('r')] : [radius('rx', 'ry'), radius('ry', 'rx')]
    // In quarters: rounding the ends of a half turn moves its middle far.
    const quarter = (across: number, down: number) => `a${rx} ${ry} 0 0 1 ${across * rx} ${down * ry}`
    return `M${number('cx') + rx} ${number('cy')}${quarter(-1, 1)}${quarter(-1, -1)}${quarter(1, -1)}${quarter(1, 1)}z`
  }
  if (name === 'line') return `M${number('x1')} ${number('y1')}L${number('x2')} ${number('y2')}`
  if (attrs.points) return `M${attrs.points}${name === 'polygon' ? 'z' : ''}`
  return attrs.d
}

export type Outline = InstanceType<typeof svgPathProperties>

/** A shape's outline, to measure and to walk along. Nothing if it has none that can be read. */
export function outlineOf(node: SvgNode, viewport?: Size): Outline | undefined {
  const data = pathData(node, viewport)
  try {
    return data ? new svgPathProperties(data) : undefined
  } catch {
    return undefined
  }
}

/** Over a whole outline. */
const SAMPLES = 200

const tracks = new WeakMap<Outline, (Point & { distance: number })[]>()

/** Points on an outline, measured anew: the library's lie on a curve, but not quite as far along it as asked. */
function trackOf(outline: Outline) {
  const track = tracks.get(outline) ?? []
  if (track.length) return track
  let distance = 0
  for (const part of outline.getParts()) {
    const count = Math.ceil((SAMPLES * part.length) / outline.getTotalLength())
    for (let step = 0, last = part.start; step <= count; step++) {
      const { x, y } = step === count ? part.end : part.getPointAtLength((part.length * step) / count)
      distance += Math.hypot(x - last.x, y - last.y)
      last = { x, y }
      track.push({ x, y, distance })
    }
  }
  tracks.set(outline, track)
  return track
}

function pointAlong(outline: Outline, distance: number): Point {
  const track = trackOf(outline)
  const next = track.findIndex((point) => point.distance > Math.max(0, distance))
  const [before, after] = next > 0 ? track.slice(next - 1, next + 1) : track.slice(-2)
  if (!before || !after) return { x: 0, y: 0 }
  const share = clamp((distance - before.distance) / (after.distance - before.distance || 1))
  return { x: mix(before.x, after.x, share), y: mix(before.y, after.y, share) }
}

/** The point at a distance along an outline, and the direction there in radians. */
export function poseAlong(outline: Outline, distance: number): Point & { angle: number } {
  // From two near points, since the library's own tangents point backwards on arcs.
  const step = outline.getTotalLength() / SAMPLES
  const [before, after] = [pointAlong(outline, distance - step), pointAlong(outline, distance + step)]
  return { ...pointAlong(outline, distance), angle: Math.atan2(after.y - before.y, after.x - before.x) }
}
