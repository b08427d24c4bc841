import { type Box, contains, grow, longSide, type Size } from '../../base/geometry.ts'
import { BrandkitError } from '../../base/problems.ts'
import { inkBox, type Pixels } from '../../graphics/pixels/pixels.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import type { CleanSvg } from '../../graphics/svg/clean/types.ts'
import { descendants, el, moveAndScale, type SvgNode, svgDocument } from '../../graphics/svg/tree.ts'

/** A mark's long side in its own units, and the size at which it is measured. */
export const MARK_SIDE = 512

export const blank = () =>
  new BrandkitError(
    'blank-image',
    'the image is blank: it draws nothing.',
    'Check that its shapes are visible and on the canvas.',
  )

export interface TrimmedSvg extends Size {
  vector: SvgNode
  /** Where the ink was on its page. */
  box: Box
  /** Its drawing at `MARK_SIDE`, where finding the ink has made one already. */
  pixels?: Pixels
}

/** Draws trimmed SVG with `side` pixels along its long side. */
export function drawTrimmed(
  { vector, width, height }: Size & { vector: SvgNode },
  side: number,
  renderer: Renderer,
): Promise<Pixels> {
  return drawView(vector, { x: 0, y: 0, width, height }, side, renderer)
}

function drawView(content: SvgNode, view: Box, side: number, renderer: Renderer): Promise<Pixels> {
  const scale = side / longSide(view)
  const whole = (length: number) => Math.max(1, Math.ceil(length * scale - 1e-3))
  const transform = moveAndScale(-view.x * scale, -view.y * scale, scale)
  return renderer.draw(
    svgDocument({ width: whole(view.width), height: whole(view.height) }, [el('g', { transform }, content)]),
  )
}

/** Zooms in on the ink until it fills the view, so that a small logo on a large page is found as exactly. */
async function findInk(content: SvgNode, page: Box, renderer: Renderer): Promise<{ box: Box; pixel: number }> {
  let [view, side] = [page, MARK_SIDE]
  for (let round = 0; ; round++) {
    const found = inkBox(await drawView(content, view, side, renderer))
    if (!found && side > MARK_SIDE) throw blank()
    if (!found) {
      side *= 6
      continue
    }
    const pixel = longSide(view) / side
    const [width, height] = [found.width * pixel, found.height * pixel]
    const box = { x: view.x + found.x * pixel, y: view.y + found.y * pixel, width, height }
    if (longSide(found) > MARK_SIDE * 0.7 || round >= 4) return { box, pixel }
    view = grow(box, 2 * pixel)
    side = MARK_SIDE
  }
}

/** Each side of `box` moved to the same side of `exact`, where the two agree within `tolerance`. */
function snap(box: Box, exact: Box, tolerance: number): Box {
  const pick = (rough: number, precise: number) => (Math.abs(rough - precise) <= tolerance ? precise : rough)
  const [x, y] = [pick(box.x, exact.x), pick(box.y, exact.y)]
  const right = pick(box.x + box.width, exact.x + exact.width)
  const bottom = pick(box.y + box.height, exact.y + exact.height)
  return right > x && bottom > y ? { x, y, width: right - x, height: bottom - y } : box
}

function moveToOrigin(content: SvgNode, box: Box): TrimmedSvg {
  const scale = MARK_SIDE / longSide(box)
  const vector = el('g', { transform: moveAndScale(-box.x * scale, -box.y * scale, scale) }, content)
  return { vector, box, width: box.width * scale, height: box.height * scale }
}

/** Most logos without strokes fill their shapes' bounds exactly, which one drawing shows. */
async function tryBounds(content: SvgNode, shapes: Box, renderer: Renderer): Promise<TrimmedSvg | undefined> {
  const mayStickOut = ({ name, attrs }: SvgNode) =>
    name === 'image' || name === 'marker' || (attrs.stroke ?? 'none') !== 'none'
  if (!(shapes.width > 0 && shapes.height > 0) || descendants(content).some(mayStickOut)) return undefined
  const trimmed = moveToOrigin(content, shapes)
  const pixels = await drawTrimmed(trimmed, MARK_SIDE, renderer)
  const ink = inkBox(pixels)
  return ink && pixels.width - ink.width <= 2 && pixels.height - ink.height <= 2 ? { ...trimmed, pixels } : undefined
}

/** Finds the ink by drawing it, and returns the SVG moved and scaled so that the ink starts at the origin. */
export async function trimSvg(svg: CleanSvg, renderer: Renderer): Promise<TrimmedSvg> {
  const page = { x: 0, y: 0, width: svg.width, height: svg.height }
  const unclipped = { ...svg.root, attrs: { ...svg.root.attrs, overflow: 'visible' } }
  const shapes = renderer.bounds?.(svgDocument(page, [unclipped]))
  // A clip costs time and dims edges that touch it, so it stays only if something may lie off the page.
  const spills = !shapes || !contains(grow(page, longSide(page) / 2000), shapes)
  const content = spills || descendants(svg.root).some((node) => node.name === 'filter') ? svg.root : unclipped

  const fitted = shapes && content === unclipped ? await tryBounds(content, shapes, renderer) : undefined
  if (fitted) return fitted
  const { box: rough, pixel } = await findInk(content, page, renderer)
  const onPage = snap(rough, page, pixel)
  const box = shapes ? snap(onPage, shapes, (spills ? 1 : 2) * pixel) : onPage
  return moveToOrigin(content, box)
}
