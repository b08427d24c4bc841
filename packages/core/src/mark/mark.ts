import type { Ink } from '../ink/measure.ts'
import { el, moveAndScale, type SvgNode } from '../svg/tree.ts'
import { type Box, longSide, type Size } from '../util/geometry.ts'

/** A PNG of a mark, and where it lies in the mark's units. */
export interface Bitmap {
  href: string
  /** Its pixels across the mark's long side. */
  resolution: number
  box: Box
}

/** A picture trimmed to its ink, which runs from the origin to `width` and `height`. It has a vector, bitmaps or both. */
export interface Mark extends Size {
  vector?: SvgNode
  /** Smallest first. resvg shrinks images badly, so one is kept near every size. */
  bitmaps?: Bitmap[]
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

export function drawBitmap({ href, box }: Bitmap): SvgNode {
  return el('image', { ...box, preserveAspectRatio: 'none', href })
}

/** The mark with its origin at `x` and `y`, scaled. `density` is the pixels to one unit of the drawing. */
export function drawMark(mark: Mark, at: { x: number; y: number; scale: number }, density = 1): SvgNode {
  const needed = longSide(mark) * at.scale * density - 0.01
  const bitmap =
    mark.bitmaps?.find(({ resolution }) => resolution >= needed) ?? (mark.vector ? undefined : mark.bitmaps?.at(-1))
  return el('g', { transform: moveAndScale(at.x, at.y, at.scale) }, bitmap ? drawBitmap(bitmap) : mark.vector)
}
