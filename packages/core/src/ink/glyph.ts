import { createPixels, type Pixels, packedView, runAt } from '../pixels/pixels.ts'
import { longSide } from '../util/geometry.ts'
import { clamp, sum } from '../util/math.ts'
import type { Survey } from './measure.ts'
import { type Bytes, bytesAt, nearestIndex } from './palette.ts'
import type { Border } from './regions.ts'

/** A border with a smaller step than this is shading; with a larger one, drawing. */
const DRAWN = 0.2
/** With a smaller step still there is no border at all, and a cut there would leave a grey ramp. */
const SMOOTH = 0.03

/**
 * Which of the palette's colours stay as ink in one colour; the others are knocked out. Every
 * choice is tried, for the one that keeps most of the silhouette and of the sharp inner borders
 * and cuts through no gradient. A tile's own colours always go.
 */
export function chooseInk({ palette, regions, found }: Survey): boolean[] {
  const count = palette.colors.length
  const gains = new Float64Array(count * count)
  for (const { between, step } of regions.borders) {
    const pair = between[0] * count + between[1]
    // On a tile, any sharp step may be all that there is.
    const gain = found ? (step - 0.05) * 3 : (step - DRAWN) * 3
    gains[pair] = (gains[pair] ?? 0) + (step < SMOOTH && !found ? -4 : clamp(gain, -0.6, 1.2))
  }
  const banned = sum([...(found?.ground ?? [])].map((index) => 1 << index))
  let best = { choice: (1 << count) - 1, score: -Infinity }
  for (let choice = (1 << count) - 1; choice > 0; choice--) {
    if (choice & banned) continue
    let score = 0
    for (let a = 0; a < count; a++) {
      if (!((choice >> a) & 1)) continue
      score += found ? 0 : (regions.rim[a] ?? 0) * 2
      for (let b = 0; b < count; b++) {
        if (!((choice >> b) & 1)) score += (gains[a * count + b] ?? 0) + (gains[b * count + a] ?? 0)
      }
    }
    if (score > best.score) best = { choice, score }
  }
  return palette.colors.map((_, index) => Boolean((best.choice >> index) & 1))
}

/** How much of a colour is ink, by where it lies between the nearest kept and the nearest dropped one. */
export function shareOfInk({ palette }: Survey, isInk: boolean[]): (color: Bytes) => number {
  const kept = palette.colors.filter((_, index) => isInk[index])
  const dropped = palette.colors.filter((_, index) => !isInk[index])
  if (!dropped.length) return () => 1
  return (color) => {
    const [on, off] = [kept[nearestIndex(kept, color)], dropped[nearestIndex(dropped, color)]]
    if (!on || !off) return 1
    const span = on.map((value, channel) => value - (off[channel] ?? 0))
    const along = sum(span.map((length, channel) => length * ((color[channel] ?? 0) - (off[channel] ?? 0))))
    return clamp((along / sum(span.map((length) => length * length)) - 0.5) * 1.8 + 0.5)
  }
}

/** The borders between two kept colours that would melt together, where there are enough of them to be the design. */
export function findSeams({ regions }: Survey, isInk: boolean[]): Border[] {
  const drawn = regions.borders.filter(({ step }) => step > DRAWN * 0.8)
  const seams = drawn.filter(({ between }) => between.every((index) => isInk[index]))
  const kept = drawn.filter(({ between }) => isInk[between[0]] !== isInk[between[1]]).length
  return seams.length > 0.12 * sum(regions.rim) && seams.length > kept * 0.75 ? seams : []
}

export const seamRadius = (pixels: Pixels): number => Math.max(0.7, longSide(pixels) * 0.012)

/** Changes the pixels, and returns them. */
export function cutSeams(pixels: Pixels, seams: Border[]): Pixels {
  const { data, width, height } = pixels
  const radius = seamRadius(pixels)
  for (const seam of seams) {
    const first = Math.max(0, Math.floor(seam.x - radius - 1))
    const end = Math.min(width, seam.x + radius + 1)
    const bottom = Math.min(height, seam.y + radius + 1)
    for (let y = Math.max(0, Math.floor(seam.y - radius - 1)); y < bottom; y++) {
      for (let x = first, at = (y * width + x) * 4 + 3; x < end; x++, at += 4) {
        if (data[at] === 0) continue
        const left = Math.sqrt((x + 0.5 - seam.x) ** 2 + (y + 0.5 - seam.y) ** 2) - radius + 0.5
        if (left < 1) data[at] = Math.min(data[at] ?? 0, left * 255)
      }
    }
  }
  return pixels
}

/** The pixels in one colour or their own, each as strong as its colour is ink. */
export function drawGlyph(
  pixels: Pixels,
  shareOf: (color: Bytes) => number,
  tone: 'black' | 'white' | 'own' = 'black',
): Pixels {
  const glyph = createPixels(pixels.width, pixels.height)
  const [source, out] = [packedView(pixels), packedView(glyph)]
  const known = new Map<number, number>()
  for (let index = 0, length = 1; index < source.length; index += length) {
    length = runAt(source, index, source.length - index)
    const pixel = source[index] ?? 0
    const alpha = pixel >>> 24
    if (alpha === 0) continue
    const color = pixel & 0xffffff
    const share = known.get(color) ?? shareOf(bytesAt(pixels.data, index * 4))
    known.set(color, share)
    const value = (Math.round(alpha * share) << 24) | (tone === 'own' ? color : tone === 'white' ? 0xffffff : 0)
    if (length > 1) out.fill(value, index, index + length)
    else out[index] = value
  }
  return glyph
}
