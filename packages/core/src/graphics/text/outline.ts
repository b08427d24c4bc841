import type { Point } from '../../base/geometry.ts'
import { mix } from '../../base/math.ts'
import type { Glyph } from './shape.ts'

export interface Pen {
  /** Where the text's own origin goes. */
  x: number
  y: number
  /** Units to the em. */
  size: number
  /** Clockwise about that origin, in radians. */
  angle?: number
}

/** SVG path data for glyphs, by default exact to a ten-thousandth of an em. */
export function glyphsToPath(
  glyphs: readonly Glyph[],
  pen: Pen,
  digits = Math.max(0, Math.ceil(4 - Math.log10(pen.size || 1))),
): string {
  const [cos, sin] = [Math.cos(pen.angle ?? 0) * pen.size, Math.sin(pen.angle ?? 0) * pen.size]
  const unit = 10 ** digits
  let path = ''
  for (const glyph of glyphs) {
    for (const { type, values } of glyph.outline) {
      path += type
      for (let i = 0; i < values.length; i += 2) {
        const x = glyph.x + (values[i] ?? 0)
        const y = glyph.y + (values[i + 1] ?? 0)
        const across = Math.round((pen.x + x * cos - y * sin) * unit) / unit
        path += `${i ? ' ' : ''}${across} ${Math.round((pen.y + x * sin + y * cos) * unit) / unit}`
      }
    }
  }
  return path
}

/** A point on a Bézier curve of any degree, by de Casteljau's construction. */
function pointOn(controls: Point[], t: number): Point {
  const next = controls
    .slice(1)
    .map(({ x, y }, index) => ({ x: mix(controls[index]?.x ?? x, x, t), y: mix(controls[index]?.y ?? y, y, t) }))
  return next.length ? pointOn(next, t) : (controls[0] ?? { x: 0, y: 0 })
}

/** Points along the glyphs' outlines, in em, close enough together to bound them. */
export function pointsOf(glyphs: readonly Glyph[]): Point[] {
  const points: Point[] = []
  for (const { outline, x, y } of glyphs) {
    for (const { values } of outline) {
      const own = values.flatMap((value, index) => (index % 2 ? { x: x + (values[index - 1] ?? 0), y: y + value } : []))
      const curve = [...points.slice(-1), ...own]
      points.push(...(own.length > 1 ? [0.25, 0.5, 0.75, 1].map((t) => pointOn(curve, t)) : own))
    }
  }
  return points
}
