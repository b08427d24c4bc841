import { relativeTo } from '../../base/geometry.ts'
import { sum } from '../../base/math.ts'
import { traceRoughly } from '../../graphics/ink/trace.ts'
import { createPixels, FAINT, type Pixels, packedView } from '../../graphics/pixels/pixels.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import { define, scopeIds } from '../../graphics/svg/ids.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'
import { type Position, resolutionOf } from '../mark/bitmap.ts'
import { markFromCutout, markFromSvg, type Reading } from '../mark/read.ts'
import type { Stretch } from './blobs.ts'
import type { Shapes } from './shapes.ts'

/** A part of a logo, read as a picture of its own, and where it stands in the whole. */
export interface Part extends Reading {
  at: Position
}

const [OWN, OTHER] = [1, 2]

/** Gives every pixel to the nearer of two sets, so that soft edges and shadows go with what casts them. */
function shareOut({ width, height }: Pixels, own: Stretch[], others: Stretch[]): Uint8Array {
  const owners = new Uint8Array(width * height)
  for (const { y, from, to } of others) owners.fill(OTHER, y * width + from, y * width + to)
  for (const { y, from, to } of own) owners.fill(OWN, y * width + from, y * width + to)
  const queue = new Int32Array(owners.length)
  let end = 0
  for (let at = 0; at < owners.length; at++) if (owners[at]) queue[end++] = at
  const spread = (from: number, to: number) => {
    if (owners[to] !== 0) return
    owners[to] = owners[from] ?? 0
    queue[end++] = to
  }
  for (let next = 0; next < end; next++) {
    const at = queue[next] ?? 0
    if (at % width) spread(at, at - 1)
    if ((at + 1) % width) spread(at, at + 1)
    spread(at, at - width)
    spread(at, at + width)
  }
  return owners
}

/** The pixels may be finer than the survey's, by `scale`. */
function keepOwn(pixels: Pixels, owners: Uint8Array, columns: number, scale: number): Pixels {
  const { width, height } = pixels
  const kept = createPixels(width, height)
  const [source, out] = [packedView(pixels), packedView(kept)]
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.floor(y / scale) * columns
    for (let x = 0; x < width; x++, at++) if (owners[row + Math.floor(x / scale)] === OWN) out[at] = source[at] ?? 0
  }
  return kept
}

/** The shapes that lie in a part. Only where one reaches out of it, or cannot be seen, are they clipped as well. */
function keepShapes(vector: SvgNode, pixels: Pixels, owners: Uint8Array, shapes?: Shapes): SvgNode {
  const count = shapes?.ancestry.length ?? 0
  const [inside, outside] = [new Int32Array(count), new Int32Array(count)]
  for (let at = 0; shapes && at < owners.length; at++) {
    if ((pixels.data[at * 4 + 3] ?? 0) <= FAINT) continue
    const counts = owners[at] === OWN ? inside : outside
    const shape = shapes.shown[at] ?? 0
    counts[shape] = (counts[shape] ?? 0) + 1
  }
  // Where two parts touch, a few pixels of each fall to the other.
  const isAlmostAll = (most: number, rest: number) => most > 0 && rest <= most * 0.03
  const area = sum([...inside])
  const isOther = (shape: number) => isAlmostAll(Math.min(area, outside[shape] ?? 0), inside[shape] ?? 0)
  const kept = shapes?.keep((shape) => !isOther(shape))
  const isOwn = (shape: number) => isAlmostAll(inside[shape] ?? 0, outside[shape] ?? 0)
  // Soft edges belong to no shape. More than those is ink that could not be traced to one.
  const isClean = (outside[0] ?? 0) <= sum([...outside]) * 0.35
  if (kept && isClean && kept.shapes.every(isOwn)) return kept.vector
  const region = createPixels(pixels.width, pixels.height)
  for (let at = 0; at < owners.length; at++) if (owners[at] === OWN) region.data[at * 4 + 3] = 255
  const { definition, url } = define(el('clipPath', {}, el('path', { d: traceRoughly(region, 0.5) })))
  return el('g', {}, definition, el('g', { 'clip-path': url }, kept?.vector ?? vector))
}

/** Takes some of a logo's ink away from the rest. */
export async function cutOut(
  { mark, survey, canvas }: Reading,
  ink: { own: Stretch[]; others: Stretch[] },
  shapes: Shapes | undefined,
  renderer: Renderer,
): Promise<Part> {
  const { width, height, vector, bitmap } = mark
  const owners = shareOut(survey.pixels, ink.own, ink.others)
  const read = async () => {
    if (bitmap && !vector)
      return markFromCutout(keepOwn(bitmap.pixels, owners, survey.pixels.width, resolutionOf(bitmap)), renderer)
    const root = scopeIds(el('svg', { width, height }, keepShapes(vector ?? el('g'), survey.pixels, owners, shapes)))
    return markFromSvg({ width, height, root }, renderer, true)
  }
  const part = await read()
  const scale = width / part.canvas.width
  const at = { x: -part.canvas.x * scale, y: -part.canvas.y * scale, scale }
  // A part that is a tile brings its own background.
  const background = part.mark.ink.tile ? undefined : mark.ink.background
  return {
    ...part,
    canvas: relativeTo(canvas, at, 1 / scale),
    mark: { ...part.mark, grid: undefined, ink: { ...part.mark.ink, background } },
    at,
  }
}
