import type { Outline } from '../ink/outline.ts'
import { drawMark, type Mark } from '../mark/mark.ts'
import { define } from '../svg/ids.ts'
import { el, type SvgNode } from '../svg/tree.ts'
import { type Box, centerOf, grow, longSide, type Point } from '../util/geometry.ts'
import { bisect } from '../util/math.ts'

/** A square at radius 0, a circle at half its side. */
export interface RoundedBox extends Box {
  radius: number
}

export interface Placement {
  /** What the backdrop fills, and what a covering mark is cut to. */
  body: RoundedBox
  /** What the platform never cuts. */
  safe: RoundedBox
  /** Kept clear inside the safe shape, on each side, as a share of its short side. */
  padding: number
  /** A CSS colour, `tile` to continue a tile's own edge, or what draws it. None leaves the icon clear. */
  backdrop?: string | ((area: RoundedBox) => SvgNode[])
  /** Leaves the mark itself out. */
  groundOnly?: boolean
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

/** In a round shape ink looks centred, and is largest, about its enclosing circle's centre. */
const anchorFor = (outline: Outline, shape: RoundedBox): Point =>
  isRound(shape) ? outline.circle : centerOf(outline.box)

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
function fitTile(mark: Mark, content: Outline, body: Box, room: RoundedBox): { anchor: Point; scale: number } {
  const full = Math.min(body.width, body.height) / longSide(mark)
  const about = (anchor: Point) => ({ anchor, scale: Math.min(full, largestScale(content, anchor, room)) })
  const [asDesigned, recentred] = [about(centerOf(mark.ink.box)), about(anchorFor(content, room))]
  return asDesigned.scale >= recentred.scale * 0.92 ? asDesigned : recentred
}

function fitMark(mark: Mark, { body, safe, padding, backdrop, fit, density = 1 }: Placement) {
  // Anti-aliasing spreads ink by up to a pixel, which must not cross a curved edge.
  const guard = safe.radius ? Math.min(1, safe.width / 128) : 0
  const room = inset(safe, Math.max(guard, padding * Math.min(safe.width, safe.height)))
  if (fit === 'cover') {
    const area = inset(body, padding * Math.min(body.width, body.height))
    return {
      anchor: centerOf(mark.ink.box),
      scale: Math.max(area.width / mark.width, area.height / mark.height),
      clip: area,
    }
  }
  if (backdrop === 'tile' && mark.ink.tile) return { ...fitTile(mark, mark.ink.tile.content, body, room), clip: body }
  const anchor = anchorFor(mark.ink, room)
  const scale = largestScale(mark.ink, anchor, room)
  if (longSide(body) * density > SNAP_UP_TO) return { anchor, scale }
  const parity = Math.round(longSide(body)) % 2
  const pixels = 2 * Math.floor((longSide(mark) * scale - parity + 0.05) / 2) + parity
  return { anchor, scale: pixels > 0 ? pixels / longSide(mark) : scale }
}

export function drawShape({ radius, ...box }: RoundedBox, fill?: string): SvgNode {
  return el('rect', { ...box, rx: radius || undefined, fill })
}

function locate(mark: Mark, placement: Placement) {
  const { anchor, scale, clip } = fitMark(mark, placement)
  const center = centerOf(placement.safe)
  return { at: { x: center.x - anchor.x * scale, y: center.y - anchor.y * scale, scale }, clip }
}

/** The box of whole pixels outside which a placed mark's icon is flat, with a flat rim of its own. */
export function detailOf(mark: Mark, placement: Placement): Box | undefined {
  const { backdrop, body, groundOnly, fit } = placement
  const isFlat = backdrop === undefined || (typeof backdrop === 'string' && !body.radius && !body.x)
  const whole = { x: 0, y: 0, width: mark.width, height: mark.height }
  const shown = backdrop === 'tile' ? !mark.layers && mark.marked : whole
  if (!isFlat || !shown || fit === 'cover') return undefined
  if (groundOnly) return { x: 0, y: 0, width: 8, height: 8 }
  const { scale, ...origin } = locate(mark, placement).at
  const corner = { x: origin.x + shown.x * scale, y: origin.y + shown.y * scale }
  const ink = grow({ ...corner, width: shown.width * scale, height: shown.height * scale }, 4)
  const [x, y] = [Math.floor(ink.x), Math.floor(ink.y)]
  return { x, y, width: Math.ceil(ink.x + ink.width) - x, height: Math.ceil(ink.y + ink.height) - y }
}

/** Puts a mark on its backdrop: centred, unstretched, and as large as the safe shape allows. Every icon is made here. */
export function place(mark: Mark, placement: Placement): SvgNode[] {
  const { body, backdrop, density } = placement
  const { at, clip } = locate(mark, placement)
  const layers = backdrop === 'tile' && mark.layers?.ground ? mark.layers : undefined
  const fill = backdrop === 'tile' ? mark.ink.tile?.color : backdrop
  const surround = backdrop === 'tile' && mark.surround
  const ground =
    layers?.ground?.(body) ?? (typeof fill === 'function' ? fill(body) : fill ? [drawShape(body, fill)] : [])
  const pictures = layers
    ? [...(layers.cast ? [{ vector: layers.cast }] : []), layers.art]
    : [...(surround ? [{ bitmap: surround }] : []), mark]
  const art = pictures
    .filter((picture) => !placement.groundOnly || (!layers && picture !== mark))
    .map((picture) => drawMark(picture, at, density))
  if (!clip || (!clip.radius && !clip.x && !clip.y)) return [...ground, ...art]
  const { definition, url } = define(el('clipPath', {}, drawShape(clip)))
  return [definition, ...ground, el('g', { 'clip-path': url }, ...art)]
}
