import { type Pixels, packedView } from '@brandkit/core/internal/config'
import { type Indexed, isNear, nearestWithin, quantize, type Tolerance } from './quantize.ts'

// Cards share their background, which is most of their pixels. So it is given a palette once,
// and each card's layers are painted straight onto a copy of its indexes.

export interface PlacedPixels {
  pixels: Pixels
  x: number
  y: number
}

interface Sprite {
  packed: Int32Array
  /** 1 for a pixel in a flat or graded area, and 0 for one on an edge. */
  inArea: Uint8Array
  /** The opaque colours of its areas. */
  solids: number[]
}

const sprites = new WeakMap<Pixels, Sprite>()

function spriteOf(pixels: Pixels): Sprite {
  const known = sprites.get(pixels)
  if (known) return known
  const { width } = pixels
  const packed = packedView(pixels)
  const inArea = new Uint8Array(packed.length)
  const solids = new Set<number>()
  for (let at = width, last = 0; at < packed.length - 1; at++) {
    const pixel = packed[at] ?? 0
    if (pixel >>> 24 === 0 || !isNear(pixel, packed[at - width] ?? 0)) continue
    if (!isNear(pixel, packed[at - 1] ?? 0) && !isNear(pixel, packed[at + 1] ?? 0)) continue
    inArea[at] = 1
    if (pixel !== last && pixel >>> 24 === 255) solids.add(pixel)
    last = pixel
  }
  const sprite = { packed, inArea, solids: [...solids] }
  sprites.set(pixels, sprite)
  return sprite
}

const backgrounds = new WeakMap<Pixels, Map<Tolerance, Indexed | undefined>>()

function indexBackground(background: Pixels, tolerance: Tolerance): Indexed | undefined {
  const known = backgrounds.get(background) ?? new Map<Tolerance, Indexed | undefined>()
  if (!known.has(tolerance)) backgrounds.set(background, known.set(tolerance, quantize(background, [tolerance], true)))
  return known.get(tolerance)
}

/** One more than the index for edge colours, by six bits a channel. Shared by all calls, which never overlap. */
const edges = new Uint16Array(1 << 18)

/** The background's colours, and those that one card adds. An index of 256 or more means that they do not fit. */
class GrowingPalette {
  readonly colors: number[]
  private readonly tolerance: Tolerance
  private readonly areas = new Map<number, number>()

  constructor(colors: readonly number[], tolerance: Tolerance) {
    this.colors = [...colors]
    this.tolerance = tolerance
    edges.fill(0)
  }

  private find(color: number, allowed: number): number {
    const nearest = nearestWithin(this.colors, color, allowed)
    return nearest < 0 ? this.colors.push(color) - 1 : nearest
  }

  forArea(color: number): number {
    let index = this.areas.get(color & 0xffffff)
    if (index === undefined) {
      index = this.find(color, this.tolerance.area)
      this.areas.set(color & 0xffffff, index)
    }
    return index
  }

  forEdge(color: number): number {
    const bin = ((color >> 2) & 0x3f) | ((color >> 4) & 0xfc0) | ((color >> 6) & 0x3f000)
    edges[bin] ||= this.find(color, this.tolerance.edge) + 1
    return (edges[bin] ?? 0) - 1
  }
}

/** A colour over an opaque one. Red and blue are worked out together, in the two halves of one integer. */
function blend(over: number, under: number): number {
  const alpha = over >>> 24
  const redBlue = (Math.imul(over & 0xff00ff, alpha) + Math.imul(under & 0xff00ff, 255 - alpha) + 0x800080) | 0
  const green = ((over >> 8) & 255) * alpha + ((under >> 8) & 255) * (255 - alpha) + 128
  return (((redBlue + ((redBlue >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((green + (green >> 8)) & 0xff00) | 0xff000000
}

function paint(rows: Uint8Array, background: Pixels, palette: GrowingPalette, layer: PlacedPixels): boolean {
  const { pixels, x: left, y: top } = layer
  const { width } = pixels
  const { packed, inArea } = spriteOf(pixels)
  const { colors } = palette
  const first = Math.max(0, -left)
  const last = Math.min(width, background.width - left)
  const bottom = Math.min(pixels.height, background.height - top)
  let solid = 0
  let solidIndex = 0
  for (let y = Math.max(0, -top); y < bottom; y++) {
    let to = (top + y) * (background.width + 1) + 1 + left + first
    for (let at = y * width + first, end = y * width + last; at < end; at++, to++) {
      const pixel = packed[at] ?? 0
      if (pixel >>> 24 === 0) continue
      if (pixel === solid) {
        rows[to] = solidIndex
        continue
      }
      const color = blend(pixel, colors[rows[to] ?? 0] ?? 0)
      const index = inArea[at] ? palette.forArea(color) : palette.forEdge(color)
      if (index > 255) return false
      rows[to] = index
      if (color === pixel && inArea[at]) {
        solid = pixel
        solidIndex = index
      }
    }
  }
  return true
}

/** Layers on an opaque background in 256 colours or fewer, if `tolerance` allows it. It is written into `rows`. */
export function overlay(
  background: Pixels,
  layers: readonly PlacedPixels[],
  tolerance: Tolerance,
  rows: Uint8Array,
): Indexed | undefined {
  const indexed = indexBackground(background, tolerance)
  if (!indexed) return undefined
  const palette = new GrowingPalette(indexed.colors, tolerance)
  // First, so that edges can join them.
  if (layers.some(({ pixels }) => spriteOf(pixels).solids.some((color) => palette.forArea(color) > 255)))
    return undefined
  rows.set(indexed.rows)
  return layers.every((layer) => paint(rows, background, palette, layer)) ? { colors: palette.colors, rows } : undefined
}
