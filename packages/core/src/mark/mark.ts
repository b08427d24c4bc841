import type { Ink } from '../ink/measure.ts'
import { el, moveAndScale, type SvgNode } from '../svg/tree.ts'
import type { Size } from '../util/geometry.ts'
import { type Bitmap, drawBitmap, type Position, resolutionOf } from './bitmap.ts'

/** A picture trimmed to its ink, which runs from the origin to `width` and `height`. It has a vector, a bitmap or both. */
export interface Mark extends Size {
  vector?: SvgNode
  bitmap?: Bitmap
  ink: Ink
  /** For a tile that is not one flat colour: its edge, continued outwards. */
  surround?: Bitmap
}

/** A mark with the forms that stand in for it. */
export interface MarkForms {
  mark: Mark
  /** For dark surfaces, as the user or the SVG's own dark rule gives it. */
  dark?: Mark
  /** For dark surfaces, worked out by us because the mark would vanish there. */
  lightened?: Mark
}

export interface Logo extends MarkForms {
  /** One colour, black, with inner shapes knocked out. */
  glyph: Mark
  /** For 32 px and under. */
  small?: MarkForms
}

/** The mark, placed in a drawing. `density` is the pixels to one unit of that drawing. */
export function drawMark({ vector, bitmap }: Mark, at: Position, density = 1): SvgNode {
  if (bitmap && (!vector || resolutionOf(bitmap) >= at.scale * density)) return drawBitmap(bitmap, at, density)
  return el('g', { transform: moveAndScale(at.x, at.y, at.scale) }, vector)
}
