import { channelGap, FAINT, type Pixels, packedView, sharedRun } from '../pixels/pixels.ts'

/** Red, green and blue from 0 to 255. */
export type Bytes = [number, number, number]

/** The few colours that an image is made of. */
export interface ImageColors {
  /** By falling area. */
  colors: Bytes[]
  /** The index of the colour nearest to the pixel at a byte offset. */
  indexAt(offset: number): number
}

const MAX_COLORS = 10
/** Colours nearer than this count as one. */
const SAME = 0.07
/** Neighbours within this many levels are one surface, not an anti-aliased edge. */
export const FLAT = 14

/** How unlike two colours look, from 0 to 1. Unlike OKLab, it does not overrate steps near black. */
export function difference(a: Bytes, b: Bytes): number {
  return Math.sqrt(2 * (a[0] - b[0]) ** 2 + 4 * (a[1] - b[1]) ** 2 + 3 * (a[2] - b[2]) ** 2) / 765
}

/** How much of `ink` over `background` comes nearest to a colour, and by how many levels it misses. */
export function blendOf(own: Bytes, background: Bytes, ink: Bytes): { share: number; error: number } {
  const [r, g, b] = [own[0] - background[0], own[1] - background[1], own[2] - background[2]]
  const [inkR, inkG, inkB] = [ink[0] - background[0], ink[1] - background[1], ink[2] - background[2]]
  const share = (r * inkR + g * inkG + b * inkB) / (inkR ** 2 + inkG ** 2 + inkB ** 2)
  return { share, error: Math.sqrt((r - share * inkR) ** 2 + (g - share * inkG) ** 2 + (b - share * inkB) ** 2) }
}

export function bytesAt(data: Pixels['data'], offset: number): Bytes {
  return [data[offset] ?? 0, data[offset + 1] ?? 0, data[offset + 2] ?? 0]
}

export function nearestIndex(colors: readonly Bytes[], color: Bytes): number {
  const distances = colors.map((candidate) => difference(candidate, color))
  return distances.indexOf(distances.reduce((least, each) => Math.min(least, each), Infinity))
}

/** Five bits a channel. */
function binAt(data: Pixels['data'], at: number): number {
  return (((data[at] ?? 0) >> 3) << 10) | (((data[at + 1] ?? 0) >> 3) << 5) | ((data[at + 2] ?? 0) >> 3)
}

function histogram(pixels: Pixels): { color: Bytes; weight: number }[] {
  const { data, width } = pixels
  const packed = packedView(pixels)
  const sums = new Float64Array(4 << 15)
  const used: number[] = []
  // Every seventh pixel of a large image is plenty.
  const step = data.length > 1e5 ? 7 : 1
  for (let index = 0, samples = 1; index < packed.length; index += samples * step) {
    const at = index * 4
    const reach = Math.min(width, packed.length - width - index)
    samples = reach > 1 ? Math.max(1, Math.ceil((sharedRun(packed, index, index + width, reach) - 1) / step)) : 1
    const alpha = data[at + 3] ?? 0
    if (alpha <= FAINT) continue
    const flat = channelGap(data, at, at + 4) < FLAT && channelGap(data, at, at + width * 4) < FLAT
    // Edges blend two colours into a third that the logo does not have; they count only if there is nothing else.
    const weight = (flat ? 1 : 0.002) * alpha * alpha * samples
    const bin = binAt(data, at) * 4
    if (!sums[bin + 3]) used.push(bin)
    for (let channel = 0; channel < 4; channel++) {
      sums[bin + channel] = (sums[bin + channel] ?? 0) + weight * (channel < 3 ? (data[at + channel] ?? 0) : 1)
    }
  }
  return used.map((bin) => {
    const weight = sums[bin + 3] ?? 1
    const mean = (channel: number) => Math.round((sums[bin + channel] ?? 0) / weight)
    return { color: [mean(0), mean(1), mean(2)], weight }
  })
}

export function findImageColors(pixels: Pixels): ImageColors {
  const clusters: { color: Bytes; weight: number }[] = []
  let total = 0
  for (const bin of histogram(pixels).sort((a, b) => b.weight - a.weight)) {
    total += bin.weight
    const cluster = clusters.find(({ color }) => difference(color, bin.color) < SAME)
    if (cluster) cluster.weight += bin.weight
    else clusters.push(bin)
  }
  const colors = clusters
    .filter(({ weight }) => weight > total / 1000)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_COLORS)
    .map(({ color }) => color)
  const known = new Int8Array(1 << 15).fill(-1)
  const indexAt = (offset: number) => {
    const bin = binAt(pixels.data, offset)
    if (known[bin] === -1) known[bin] = nearestIndex(colors, bytesAt(pixels.data, offset))
    return known[bin] ?? 0
  }
  return { colors, indexAt }
}
