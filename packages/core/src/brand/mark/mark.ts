import type { Box, RoundedBox, Size } from '../../base/geometry.ts'
import type { LogoKind } from '../../config/options/logo.ts'
import type { Grid } from '../../graphics/ink/grid.ts'
import type { Ink } from '../../graphics/ink/measure.ts'
import { el, moveAndScale, type SvgNode } from '../../graphics/svg/tree.ts'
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
  background?(area: RoundedBox): SvgNode[]
}

/** A picture trimmed to its ink, which runs from the origin to `width` and `height`. */
export interface Mark extends Picture, Size {
  ink: Ink
  /** A tile's edge, continued outwards, where the tile is not one flat colour. */
  surround?: Bitmap
  /** The box of a tile's foreground, where the tile is one flat colour. */
  marked?: Box
  layers?: Layers
  grid?: Grid
  /** Its outline as path data, to within `tolerance` units. With `solid`, without its holes. */
  contour?(solid: boolean, tolerance?: number): string
  /** For finished art, which is not trimmed: it runs to the edges of its file, and is shown as it is. */
  isExact?: boolean
}

/** Lettering must be read, and may change colour for it. A symbol need only be seen. */
export type PartRole = 'symbol' | 'lettering'

/** The two surfaces that a logo must work on. */
export type Surface = 'light' | 'dark'

/** A mark with the forms that stand in for it. */
export interface MarkForms {
  /** As it was drawn. */
  mark: Mark
  /** For dark surfaces, as the user or the SVG's own dark rule gives it. */
  dark?: Mark
  /** The mark changed just so far that it shows on a surface. Often that is not at all. */
  tonedFor(surface: Surface): Mark
  /** The mark in black alone, in its own geometry. With a `threshold`, only what is darker than that. */
  stencil(threshold?: number): Mark
  /** The stencil for white ink, where the usual one would be a negative. */
  reversed?(): Mark | undefined
}

export const onDark = (forms: MarkForms): Mark => forms.dark ?? forms.tonedFor('dark')

export const onLight = (forms: MarkForms): Mark => forms.tonedFor('light')

/** The part of a logo that icons show. */
export interface Emblem extends MarkForms {
  /** One colour, black, with inner shapes knocked out. */
  silhouette(): Mark
  /** The same from the source's own shapes, for sizes that a silhouette made from pixels is too coarse for. */
  largeSilhouette(): Mark
  /** The foreground of a tile logo, without its background. */
  art(): MarkForms | undefined
  /** For 32 px and under. */
  small?: MarkForms
  /** Whether it is lettering, which looks larger than a picture of its size. */
  isLetter?: boolean
  /** Whether it was drawn for this platform, and so is shrunk only to be safe. */
  hasOwnMargins?: boolean
}

/** The name's line in some lettering, in that mark's units. */
export interface TypeLine {
  /** From the top of the ink. */
  baseline: number
  capHeight: number
  /** The capitals' height over the symbol's, as the lockup was drawn. */
  weight?: number
}

/** What a logo was read as. */
export interface LogoReport {
  kind: LogoKind
  /** False where the reading was in doubt, and so the whole logo is used. */
  sure: boolean
}

/** The whole logo, and the parts that targets pick from. */
export interface Logo extends MarkForms, LogoReport {
  emblem: Emblem
  holdsName: boolean
  /** A lockup's symbol and lettering, and how they stand together. */
  parts?: { symbol: MarkForms; lettering: MarkForms; type: TypeLine; isStacked: boolean; isNameFirst: boolean }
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
