import type { Point } from '../../base/geometry.ts'
import { channelGap, type Pixels, packedView, runAt } from '../pixels/pixels.ts'
import { bytesAt, difference, FLAT, type ImageColors } from './image-colors.ts'

/** A place where one colour of the palette meets another. */
export interface Border extends Point {
  between: [number, number]
  /** How unlike the two sides are just there, from 0 to 1: near 0 inside a gradient. */
  step: number
}

/** How a palette's colours lie. Areas and lengths are counts of samples, and compare only with each other. */
export interface Regions {
  area: number[]
  /** For each colour, how much of it meets the clear. */
  rim: number[]
  borders: Border[]
  /** Pixels between scanned lines. */
  spacing: number
  /** The highest alpha of any pixel. */
  peak: number
}

/** A step that the eye sees as an edge. */
export const SHARP = 0.1

/** Walks rows and columns, noting each change from one surface to the next. */
export function findRegions(pixels: Pixels, imageColors: ImageColors): Regions {
  const { data, width, height } = pixels
  const packed = packedView(pixels)
  const spacing = Math.min(width, height) > 128 ? 2 : 1
  const [area, rim] = [imageColors.colors.map(() => 0), imageColors.colors.map(() => 0)]
  const borders: Border[] = []
  let peak = 0
  for (let at = 0; at < packed.length && peak < 255; at += runAt(packed, at, packed.length - at))
    peak = Math.max(peak, data[at * 4 + 3] ?? 0)
  const solid = peak * 0.4

  // A line that grazes an edge runs through blends of its two sides, which may look like a third colour.
  const grazes = (at: number, across: number) =>
    [at - across, at + across].every((side) => (data[side + 3] ?? 0) >= solid && channelGap(data, at, side) >= FLAT)

  const scan = (start: number, stride: number, across: number, count: number) => {
    let last = -1
    let lastIndex = 0
    for (let i = 0, taken = 1; i <= count; i += taken) {
      const at = start + i * stride
      // The last pixel of a run is looked at alone, since it has another beside it.
      taken = i < count ? Math.max(1, runAt(packed, at >> 2, count - i, stride >> 2) - 1) : 1
      if (i === count || (data[at + 3] ?? 0) < solid) {
        if (last >= 0) rim[lastIndex] = (rim[lastIndex] ?? 0) + 1
        last = -1
        continue
      }
      const ends = i + 1 === count || (data[at + stride + 3] ?? 0) < solid
      if (ends ? last >= 0 : channelGap(data, at, at + stride) >= FLAT) continue
      const index = imageColors.indexAt(at)
      if (last >= 0 && index !== lastIndex && grazes(at + (taken >> 1) * stride, across)) continue
      area[index] = (area[index] ?? 0) + taken
      if (last < 0) rim[index] = (rim[index] ?? 0) + 1
      else if (index !== lastIndex) {
        const [a, b] = [last / 4, at / 4]
        borders.push({
          x: ((a % width) + (b % width) + 1) / 2,
          y: (Math.floor(a / width) + Math.floor(b / width) + 1) / 2,
          between: [lastIndex, index],
          step: difference(bytesAt(data, last), bytesAt(data, at)),
        })
      }
      last = at + (taken - 1) * stride
      lastIndex = index
    }
  }
  for (let y = 0; y < height; y += spacing) scan(y * width * 4, 4, width * 4, width)
  for (let x = 0; x < width; x += spacing) scan(x * 4, width * 4, 4, height)
  return { area, rim, borders, spacing, peak }
}

/** For each colour, the first of those that it runs into without an edge, as the colours of a gradient do. */
export function blendsOf({ area, borders }: Regions): number[] {
  const votes = new Float64Array(area.length ** 2)
  for (const { between, step } of borders) {
    const pair = Math.min(...between) * area.length + Math.max(...between)
    votes[pair] = (votes[pair] ?? 0) + (step < SHARP / 2 ? 1 : -1)
  }
  let firsts = [...area.keys()]
  for (const [pair, vote] of votes.entries()) {
    const both = [firsts[Math.floor(pair / area.length)] ?? 0, firsts[pair % area.length] ?? 0]
    if (vote > 0) firsts = firsts.map((first) => (both.includes(first) ? Math.min(...both) : first))
  }
  return firsts
}
