import { channelGap, type Pixels, packedView } from '../../graphics/pixels/pixels.ts'

/** A step of this many levels over two pixels is drawing; a gradient or a shadow is gentler. */
const STEP = 36

/** 1 where the picture changes sharply, in colour or in alpha. */
export function findEdges(pixels: Pixels): Uint8Array {
  const { data, width, height } = pixels
  const edges = new Uint8Array(width * height)
  const packed = packedView(pixels)
  const gap = (a: number, b: number) => {
    if (packed[a] === packed[b]) return 0
    const [first, second] = [data[a * 4 + 3] ?? 0, data[b * 4 + 3] ?? 0]
    return Math.max(Math.abs(first - second), (channelGap(data, a * 4, b * 4) * Math.min(first, second)) / 255)
  }
  for (let y = 1; y < height - 1; y++) {
    for (let at = y * width + 1; at < (y + 1) * width - 1; at++)
      edges[at] = Number(Math.max(gap(at - 1, at + 1), gap(at - width, at + width)) > STEP)
  }
  return edges
}

/** How far from the centre the drawing reaches, as a share of the side. A few stray pixels do not count. */
export function reachOf(pixels: Pixels): number {
  const { width, height } = pixels
  const distances: number[] = []
  for (const [at, isEdge] of findEdges(pixels).entries()) {
    if (isEdge) distances.push(Math.hypot((at % width) + 0.5 - width / 2, Math.floor(at / width) + 0.5 - height / 2))
  }
  return Math.max(0, (distances.sort((a, b) => b - a)[8] ?? 0) - 1.5) / width
}

/** The share of the pixels that are not opaque. */
export const clearShare = ({ data }: Pixels): number =>
  data.filter((value, index) => index % 4 === 3 && value < 250).length / (data.length / 4)
