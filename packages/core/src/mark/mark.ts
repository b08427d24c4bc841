import type { RoundedBox } from '../icon/place.ts'
import type { Ink } from '../ink/measure.ts'
import { el, moveAndScale, type SvgNode } from '../svg/tree.ts'
import type { Box, Size } from '../util/geometry.ts'
import { type Bitmap, drawBitmap, type Position, resolutionOf } from './bitmap.ts'

/** A vector, a bitmap, both, or other marks put together. */
export interface Picture {
  vector?: SvgNode
  bitmap?: Bitmap
  pieces?: Piece[]
}

export interface Piece {
  mark: Mark
  at: Position
}

/** A tile taken apart. `art` and the shadow that it casts are in the mark's units. */
export interface Layers {
  art: Picture
  cast?: SvgNode
  /** The tile itself, stretched over any area. Without it, its edge is continued. */
  ground?(area: RoundedBox): SvgNode[]
}

/** A picture trimmed to its ink, which runs from the origin to `width` and `height`. */
export interface Mark extends Picture, Size {
  ink: Ink
  /** For a tile that is not one flat colour: its edge, continued outwards. */
  surround?: Bitmap
  /** For a tile that is one flat colour: the box outside which it has no other. */
  marked?: Box
  layers?: Layers
}

/** A mark with the forms that stand in for it. */
export interface MarkForms {
  mark: Mark
  /** For dark surfaces, as the user or the SVG's own dark rule gives it. */
  dark?: Mark
  /** For dark surfaces, worked out by us because the mark would vanish there. */
  lightened?: Mark
  /** The mark in black alone, in its own geometry. With a `threshold`, only what is darker than that. */
  stencil(threshold?: number): Mark
}

export interface Logo extends MarkForms {
  /** One colour, black, with inner shapes knocked out. */
  glyph: Mark
  /** The same from the source's own shapes, for sizes that a glyph made from pixels is too coarse for. */
  largeGlyph(): Mark
  /** For a tile: what stands on it. */
  art(): MarkForms | undefined
  /** For 32 px and under. */
  small?: MarkForms
  /** Its symbol and its lettering, if it is made of the two. */
  parts(): { symbol: MarkForms; lettering: MarkForms; stacked: boolean } | undefined
  /** Its longest line of separate letters. */
  letters?(): { count: number; ink: Ink } | undefined
}

export const ORIGIN: Position = { x: 0, y: 0, scale: 1 }

/** The mark, placed in a drawing. `density` is the pixels to one unit of that drawing. */
export function drawMark({ vector, bitmap, pieces }: Picture, at: Position, density = 1): SvgNode {
  const inner = ({ x, y, scale }: Position) => ({
    x: at.x + x * at.scale,
    y: at.y + y * at.scale,
    scale: scale * at.scale,
  })
  if (pieces) return el('g', {}, ...pieces.map((piece) => drawMark(piece.mark, inner(piece.at), density)))
  if (bitmap && (!vector || resolutionOf(bitmap) >= at.scale * density)) return drawBitmap(bitmap, at, density)
  return el('g', { transform: moveAndScale(at.x, at.y, at.scale) }, vector)
}
