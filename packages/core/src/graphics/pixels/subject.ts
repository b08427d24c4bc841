import type { Box } from '../../base/geometry.ts'
import { maxBy, sum } from '../../base/math.ts'
import type { Pixels } from './pixels.ts'

/** How much a pixel of skin counts, beside an edge from black to white. A face is smooth, and is what people look for. */
const SKIN = 0.35
/** How much a window at the very edge is worth less than the same in the middle. */
const OFF_CENTRE = 0.12

/** Kovac, Peer and Solina's rule for skin in daylight, with its saturated oranges and reds left out. */
const isSkin = (r: number, g: number, b: number) => r > 95 && g > 40 && b > 20 && r - g > 15 && g > b && r - b < 130

/** How much there is to see at each pixel: its edges, how far it is from the picture's mean colour, and skin. */
function interestOf({ width, height, data }: Pixels): Float32Array {
  const at = (index: number, channel: number) => data[index * 4 + channel] ?? 0
  const count = width * height
  const mean = [0, 1, 2].map((channel) => sum(Array.from({ length: count }, (_, index) => at(index, channel))) / count)
  const gap = (index: number, other: (channel: number) => number) =>
    sum([0, 1, 2].map((channel) => Math.abs(at(index, channel) - other(channel)))) / 765
  return Float32Array.from({ length: count }, (_, index) => {
    const [right, below] = [
      index % width < width - 1 ? index + 1 : index,
      index + width < count ? index + width : index,
    ]
    const edges = gap(index, (channel) => at(right, channel)) + gap(index, (channel) => at(below, channel))
    const oddness = gap(index, (channel) => mean[channel] ?? 0) ** 2
    return edges + oddness + (isSkin(at(index, 0), at(index, 1), at(index, 2)) ? SKIN : 0)
  })
}

/** The largest part of a picture that has a shape, placed round its subject. `small` is a thumbnail; the box is in shares of it. */
export function cropRoundSubject(small: Pixels, ratio: number, shape: number): Box {
  const isWider = ratio > shape
  const share = isWider ? shape / ratio : ratio / shape
  const length = isWider ? small.width : small.height
  const lines = new Float32Array(length)
  for (const [index, interest] of interestOf(small).entries()) {
    const line = isWider ? index % small.width : Math.floor(index / small.width)
    lines[line] = (lines[line] ?? 0) + interest
  }
  const worthOf = (start: number) => {
    // What lies near the window's edge counts for less, so that the subject is not cut there.
    const weight = (line: number) =>
      Math.sqrt(Math.max(0, Math.sin((((line + 0.5) / length - start) / share) * Math.PI)))
    const inside = [...lines.entries()].filter(
      ([line]) => (line + 0.5) / length > start && (line + 0.5) / length < start + share,
    )
    return (
      (sum(inside.map(([line, interest]) => interest * weight(line))) + 1e-3) *
      (1 - OFF_CENTRE * Math.abs((2 * start) / (1 - share || 1) - 1))
    )
  }
  const start = maxBy(
    Array.from({ length: 33 }, (_, step) => ((1 - share) * step) / 32),
    worthOf,
  )
  return isWider ? { x: start, y: 0, width: share, height: 1 } : { x: 0, y: start, width: 1, height: share }
}
