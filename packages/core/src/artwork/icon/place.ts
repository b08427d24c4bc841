import {
  areaOf,
  type Box,
  centerOf,
  centroidOf,
  grow,
  longSide,
  type Point,
  type RoundedBox,
} from '../../base/geometry.ts'
import { bisect, mix } from '../../base/math.ts'
import { drawMark, type Mark } from '../../brand/mark/mark.ts'
import type { Outline } from '../../graphics/ink/outline.ts'
import { define } from '../../graphics/svg/ids.ts'
import { drawShape } from '../../graphics/svg/shapes.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'

export interface Placement {
  /** The shape that the background fills, and that a covering mark is cut to. */
  body: RoundedBox
  /** The shape that the platform never cuts. */
  safe: RoundedBox
  /** Kept clear inside the safe shape, on each side, as a share of its short side. */
  padding: number
  /** The diameter that a disc is given, over the safe shape's side. Any other mark is sized to look as large. */
  keyline?: number
  /** A CSS colour, `tile` to continue a tile's own edge, or what draws it. None leaves the icon clear. */
  background?: string | ((area: RoundedBox) => SvgNode[])
  /** Leaves the mark itself out. */
  backgroundOnly?: boolean
  fit?: 'contain' | 'cover'
  /** Pixels to one unit, where the drawing is not shown at its own size. */
  density?: number
}

/** Up to this size, a mark's edges are put on whole pixels. */
const SNAP_UP_TO = 64

function inset(shape: RoundedBox, by: number): RoundedBox {
  return { ...grow(shape, -by), radius: Math.max(0, shape.radius - by) }
}

const isRound = (shape: RoundedBox) => shape.radius >= 0.45 * Math.min(shape.width, shape.height)

/** In a round shape, ink looks centred between its box's centre and its hull's: a triangle sits higher. */
function anchorFor({ box, hull }: Outline, shape: RoundedBox): Point {
  const center = centerOf(box)
  if (!isRound(shape)) return center
  const { x, y } = centroidOf(hull) ?? center
  return { x: mix(center.x, x, 0.7), y: mix(center.y, y, 0.7) }
}

/**
 * The diameter of the disc that looks as large as some ink. Material's and Apple's keylines give a disc, a
 * square and an oblong about one area. An open or thin mark weighs less than its hull, and is let grow.
 */
const visualSize = ({ hull }: Outline, fill = 1): number => 2 * Math.sqrt(areaOf(hull) / Math.PI) * mix(0.86, 1, fill)

/** The largest scale at which all the ink is inside `shape`, with `anchor` at its centre. */
function largestScale({ hull, box }: Outline, anchor: Point, shape: RoundedBox): number {
  const [halfWidth, halfHeight] = [shape.width / 2, shape.height / 2]
  const reachX = Math.max(anchor.x - box.x, box.x + box.width - anchor.x)
  const reachY = Math.max(anchor.y - box.y, box.y + box.height - anchor.y)
  const inBox = Math.min(halfWidth / reachX, halfHeight / reachY)
  const fits = (scale: number) =>
    hull.every(({ x, y }) => {
      const overX = Math.max(0, Math.abs(x - anchor.x) * scale - halfWidth + shape.radius)
      const overY = Math.max(0, Math.abs(y - anchor.y) * scale - halfHeight + shape.radius)
      return overX * overX + overY * overY <= shape.radius * shape.radius + 1e-6
    })
  return !shape.radius || fits(inBox) ? inBox : bisect(0, inBox, fits, 16)
}

/** A tile fills the body as it was designed, and shrinks or moves only as far as its content must to be safe. */
function fitTile(
  mark: Mark,
  content: Outline,
  body: Box,
  room: RoundedBox,
  most: number,
): { anchor: Point; scale: number } {
  const full = Math.min(most, Math.min(body.width, body.height) / longSide(mark))
  const about = (anchor: Point) => ({ anchor, scale: Math.min(full, largestScale(content, anchor, room)) })
  const [asDesigned, recentred] = [about(centerOf(mark.ink.box)), about(anchorFor(content, room))]
  return asDesigned.scale >= recentred.scale * 0.92 ? asDesigned : recentred
}

/** The most pixels to a cell that fit, for art on a grid. Nothing, where that would cost too much of its size. */
function scaleOnGrid({ grid }: Mark, scale: number, side: number): number | undefined {
  if (!grid || !(grid.isStrict || side <= SNAP_UP_TO)) return undefined
  // An SVG of 32 units is shown at 16 px as well.
  const step = side === 32 && scale * grid.cell >= 2 ? 2 : 1
  const whole = (Math.floor((scale * grid.cell + 0.01) / step) * step) / grid.cell
  return whole > scale * (grid.isStrict || side % 16 === 0 ? 0.5 : 0.8) ? whole : undefined
}

interface Fit {
  anchor: Point
  scale: number
  clip?: RoundedBox
  /** The mark's origin is put on a multiple of this many pixels. */
  step?: number
}

/** Finished art keeps its own margins, and shrinks only where a mask would cut its ink. */
function fitExact(mark: Mark, { body, safe, background }: Placement, area: Box, room: RoundedBox): Fit {
  const anchor = { x: mark.width / 2, y: mark.height / 2 }
  const scale = Math.min(area.width / mark.width, area.height / mark.height)
  // A full square was made to be cut by a mask.
  if (areaOf(mark.ink.hull) > longSide(mark) ** 2 * 0.99) return { anchor, scale, clip: body }
  const isMasked = safe.width < body.width || (isRound(safe) && background)
  if (!isMasked && background) return { anchor, scale }
  return { anchor, scale: Math.min(scale, largestScale(mark.ink, anchor, isMasked ? room : safe)) }
}

function fitMark(mark: Mark, placement: Placement): Fit {
  const { body, safe, padding, keyline, background, fit, density = 1 } = placement
  // Anti-aliasing spreads ink by up to a pixel, which must not cross a curved edge.
  const guard = safe.radius ? Math.min(1, safe.width / 128) : 0
  const room = inset(safe, Math.max(guard, padding * Math.min(safe.width, safe.height)))
  const area = inset(body, padding * Math.min(body.width, body.height))
  if (fit === 'cover') {
    return {
      anchor: centerOf(mark.ink.box),
      scale: Math.max(area.width / mark.width, area.height / mark.height),
      clip: area,
    }
  }
  if (mark.isExact) return fitExact(mark, placement, area, room)
  const disc = (keyline ?? Infinity) * Math.min(safe.width, safe.height)
  const { tile } = mark.ink
  const middle = { x: mark.width / 2, y: mark.height / 2 }
  if (background === 'tile' && tile) {
    const fitted = fitTile(mark, tile.content, body, room, disc / visualSize(tile.content))
    // It must still cover all that a mask can show: beyond its edge there are only streaks.
    const least = Math.min(body.width, safe.width * 1.1) / longSide(mark)
    return { ...(tile.isCropped ? { anchor: middle, scale: Math.max(least, fitted.scale) } : fitted), clip: body }
  }
  const anchor = anchorFor(mark.ink, room)
  const scale = Math.min(largestScale(mark.ink, anchor, room), disc / visualSize(mark.ink, mark.ink.fill))
  const onGrid = scaleOnGrid(mark, scale, longSide(body))
  if (onGrid)
    return { anchor, scale: onGrid, step: longSide(body) === 32 && onGrid * (mark.grid?.cell ?? 0) > 1.5 ? 2 : 1 }
  if (longSide(body) * density > SNAP_UP_TO) return { anchor, scale }
  const parity = Math.round(longSide(body)) % 2
  const pixels = 2 * Math.floor((longSide(mark) * scale - parity + 0.05) / 2) + parity
  return { anchor, scale: pixels > 0 ? pixels / longSide(mark) : scale }
}

function locate(mark: Mark, placement: Placement) {
  const { anchor, scale, clip, step } = fitMark(mark, placement)
  const center = centerOf(placement.safe)
  const snap = (offset: number) => (step ? Math.round(offset / step - 0.01) * step : offset)
  return { at: { x: snap(center.x - anchor.x * scale), y: snap(center.y - anchor.y * scale), scale }, clip }
}

/** Puts a mark on its background: centred, unstretched, and as large as the safe shape allows. Every icon is made here. */
export function place(mark: Mark, placement: Placement): SvgNode[] {
  const { body, background, density } = placement
  const { at, clip } = locate(mark, placement)
  const layers = background === 'tile' && mark.layers?.background ? mark.layers : undefined
  const fill = background === 'tile' ? mark.ink.tile?.color : background
  const surround = background === 'tile' && mark.surround
  const behind =
    layers?.background?.(body) ?? (typeof fill === 'function' ? fill(body) : fill ? [drawShape(body, fill)] : [])
  const pictures = layers
    ? [...(layers.cast ? [{ vector: layers.cast }] : []), layers.art]
    : [...(surround ? [{ bitmap: surround }] : []), mark]
  const art = pictures
    .filter((picture) => !placement.backgroundOnly || (!layers && picture !== mark))
    .map((picture) => drawMark(picture, at, density))
  if (!clip || (!clip.radius && !clip.x && !clip.y)) return [...behind, ...art]
  const { definition, url } = define(el('clipPath', {}, drawShape(clip)))
  return [definition, ...behind, el('g', { 'clip-path': url }, ...art)]
}
