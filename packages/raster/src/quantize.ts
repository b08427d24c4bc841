import { type Pixels, packedView, runAt } from '@brandkit/core/internal/config'
import type { Frame } from './frame.ts'

// Colours here are RGBA packed into one integer, red in the low byte.

export interface Indexed {
  colors: number[]
  /** Each row starts with a zero, which is PNG's byte for "no filter". */
  rows: Uint8Array
}

/** How far, in 8-bit levels, a colour may move: in a flat or graded area, where steps show, and on an edge, where they do not. */
export interface Tolerance {
  area: number
  edge: number
}

const BITS = 16
/** More colours than this make a photograph. */
const MAX_DISTINCT = 30_000
/** A colour with this many pixels beside like ones makes an area. */
const AREA = 12

/** Where two gradients cross, every colour is rare. Such colours may move this much further than an area's. */
const RARE = 3
/** The edges of a flat picture give fewer rare colours than this, and those need no care. */
const SHADED = 120

/** The largest gap in any channel, as it shows on a black and on a white page. */
function gap(a: number, b: number): number {
  if ((a & b) >>> 24 === 255) {
    const red = Math.abs((a & 255) - (b & 255))
    const green = Math.abs(((a >> 8) & 255) - ((b >> 8) & 255))
    return Math.max(red, green, Math.abs(((a >> 16) & 255) - ((b >> 16) & 255)))
  }
  const alphaA = a >>> 24
  const alphaB = b >>> 24
  let largest = 0
  for (let shift = 0; shift < 24; shift += 8) {
    const onBlack = (((a >> shift) & 255) * alphaA - ((b >> shift) & 255) * alphaB) / 255
    largest = Math.max(largest, Math.abs(onBlack), Math.abs(onBlack - alphaA + alphaB))
  }
  return largest
}

/** Within three levels in every channel. */
export function isNear(a: number, b: number): boolean {
  if (a === b) return true
  for (let shift = 0; shift < 32; shift += 8)
    if (Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) > 3) return false
  return true
}

// Shared by all calls, which never overlap: fresh memory of this size costs more than the work done in it.
const slots = new Uint16Array(1 << BITS)
const colors = new Int32Array(MAX_DISTINCT)
const weights = new Int32Array(MAX_DISTINCT)
/** For each run of equal pixels, in order: its length in the high half, and its colour's number in the low. */
let runs = new Int32Array(0)

/** A pixel in an area weighs this much more than one on an edge. */
const AREA_WEIGHT = 64

/** Numbers each distinct colour and weighs it. Works run by run, since most of a row repeats. Returns the count of colours. */
function survey(packed: Int32Array, width: number, opaque: boolean): number | undefined {
  if (runs.length < packed.length) runs = new Int32Array(packed.length)
  const found = runs
  slots.fill(0)
  let count = 0
  for (let at = 0, run = 0, rowEnd = width; at < packed.length; ) {
    const start = at
    const pixel = packed[at] ?? 0
    at += runAt(packed, at, rowEnd - at)
    if (at === rowEnd) rowEnd += width
    const color = opaque ? pixel | 0xff000000 : pixel >>> 24 ? pixel : 0
    let slot = Math.imul(color, 0x9e3779b1) >>> (32 - BITS)
    let id = (slots[slot] ?? 0) - 1
    while (id >= 0 && colors[id] !== color) {
      slot = (slot + 1) & ((1 << BITS) - 1)
      id = (slots[slot] ?? 0) - 1
    }
    if (id < 0) {
      if (count === MAX_DISTINCT) return undefined
      id = count++
      slots[slot] = count
      colors[id] = color
      weights[id] = 0
    }
    const length = at - start
    const weight = weights[id] ?? 0
    // A straight edge has long runs too, but differs from the row above it.
    const isInArea =
      weight >= AREA * AREA_WEIGHT ||
      ((length > 1 || (at < packed.length && isNear(pixel, packed[at] ?? 0))) &&
        (start < width || isNear(pixel, packed[start - width] ?? 0)))
    weights[id] = Math.min(2 ** 30, weight + (isInArea ? length * AREA_WEIGHT : 1))
    found[run++] = (length << 16) | id
  }
  return count
}

/** The index of the nearest colour that is no further than `allowed`, or -1. */
export function nearestWithin(palette: readonly number[], color: number, allowed: number): number {
  if (allowed === 0) return palette.indexOf(color)
  const green = (color >> 8) & 255
  let nearest = -1
  for (let index = 0, limit = allowed; index < palette.length; index++) {
    const other = palette[index] ?? 0
    // Green alone rules out most, at a fraction of the cost.
    if ((color & other) >>> 24 === 255 && Math.abs(green - ((other >> 8) & 255)) > limit) continue
    const distance = gap(color, other)
    if (distance > limit) continue
    nearest = index
    limit = distance - 1e-3
  }
  return nearest
}

/** The most used colours first, each joining the nearest one before it if that is within its tolerance. */
function choosePalette(
  byWeight: number[],
  tolerance: Tolerance,
): { palette: number[]; indexes: Uint8Array } | undefined {
  const palette: number[] = []
  const indexes = new Uint8Array(byWeight.length)
  const isShaded = byWeight.filter((id) => (weights[id] ?? 0) >= AREA_WEIGHT).length > SHADED
  const rare = isShaded ? Math.min(tolerance.area + RARE, tolerance.edge) : tolerance.edge
  for (const id of byWeight) {
    const color = colors[id] ?? 0
    const inArea = (weights[id] ?? 0) / AREA_WEIGHT
    let allowed = tolerance.edge
    if (inArea >= AREA) allowed = tolerance.area
    else if (inArea >= 1) allowed = rare
    const nearest = nearestWithin(palette, color, allowed)
    if (nearest < 0 && palette.length === 256) return undefined
    indexes[id] = nearest < 0 ? palette.push(color) - 1 : nearest
  }
  return { palette, indexes }
}

function toRows(indexes: Uint8Array, { width, height }: Pixels, frame: Frame): Uint8Array {
  const stride = frame.width + 1
  // The corner's colour is the first that was numbered.
  const margin = indexes[0] ?? 0
  const rows = new Uint8Array(stride * frame.height)
  if (margin) for (let y = 0; y < frame.height; y++) rows.fill(margin, y * stride + 1, (y + 1) * stride)
  const found = runs
  for (let y = 0, run = 0; y < height; y++) {
    let at = (frame.y + y) * stride + 1 + frame.x
    for (const rowEnd = at + width; at < rowEnd; run++) {
      const entry = found[run] ?? 0
      const index = indexes[entry & 0xffff] ?? 0
      const end = at + (entry >> 16)
      if (index !== margin && end - at > 8) rows.fill(index, at, end)
      else if (index !== margin) while (at < end) rows[at++] = index
      at = end
    }
  }
  return rows
}

/** The pixels, or the whole of their `frame`, in 256 colours or fewer, under the first of `tolerances` that allows it. */
export function quantize(
  pixels: Pixels,
  tolerances: readonly Tolerance[],
  opaque: boolean,
  frame: Frame = { x: 0, y: 0, width: pixels.width, height: pixels.height },
): Indexed | undefined {
  const count = survey(packedView(pixels), pixels.width, opaque)
  if (count === undefined) return undefined
  const byWeight = Array.from({ length: count }, (_, id) => id).sort((a, b) => (weights[b] ?? 0) - (weights[a] ?? 0))
  for (const tolerance of tolerances) {
    const chosen = choosePalette(byWeight, tolerance)
    if (chosen) return { colors: chosen.palette, rows: toRows(chosen.indexes, pixels, frame) }
  }
  return undefined
}
