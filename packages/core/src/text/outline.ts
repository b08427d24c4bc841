import { round } from '../util/math.ts'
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

/** SVG path data for glyphs, exact to a ten-thousandth of an em. */
export function glyphsToPath(glyphs: readonly Glyph[], pen: Pen): string {
  const [cos, sin] = [Math.cos(pen.angle ?? 0) * pen.size, Math.sin(pen.angle ?? 0) * pen.size]
  const digits = Math.max(0, Math.ceil(4 - Math.log10(pen.size || 1)))
  let path = ''
  for (const glyph of glyphs) {
    for (const { type, values } of glyph.outline) {
      path += type
      for (let i = 0; i < values.length; i += 2) {
        const [x, y] = [glyph.x + (values[i] ?? 0), glyph.y + (values[i + 1] ?? 0)]
        path += `${i ? ' ' : ''}${round(pen.x + x * cos - y * sin, digits)} ${round(pen.y + x * sin + y * cos, digits)}`
      }
    }
  }
  return path
}
