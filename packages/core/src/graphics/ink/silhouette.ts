import { longSide } from '../../base/geometry.ts'
import { clamp, maxBy, mix, ramp, sum } from '../../base/math.ts'
import { fromBytes, isGrey, toLch } from '../../color/color.ts'
import { createPixels, type Pixels, packedView, runAt } from '../pixels/pixels.ts'
import { type Bytes, blendOf, bytesAt, difference } from './image-colors.ts'
import type { InkSurvey } from './measure.ts'
import { SHARP } from './regions.ts'
import { findShadow } from './shadow.ts'

/** Which of a palette's colours stay as ink in one colour; the others are knocked out. */
export interface InkChoice {
  isInk: boolean[]
  /** Whether it is a plain silhouette of a picture that was mostly its inner detail. */
  isPoor?: boolean
  /** Whether it cuts through shading, and into the edge. */
  isNicked?: boolean
}

/** A border with a smaller step than this is shading; with a larger one, drawing. */
const DRAWN = 0.2
/** With a smaller step still there is no border at all, and a cut there would leave a grey ramp. */
const SMOOTH = 0.03
/** Over the long side: what is knocked out is a hairline or a speck at the first width, and a shape at the second. */
const [HAIRLINE, OPEN] = [0.012, 0.028]
/** With less of its area left than this share, a form is no longer the logo. */
const LEAST_LEFT = 0.16

const isWhite = (color: Bytes) => toLch(fromBytes(...color)).l > 0.9 && isGrey(fromBytes(...color))

/** Letters stay solid: all that goes is a white or black outline or shadow, or a sign on a letter. */
export function chooseLetterInk({ imageColors, ink: { colors } }: InkSurvey): InkChoice {
  const body = imageColors.colors[colors.indexOf(maxBy(colors, ({ area }) => area))] ?? [0, 0, 0]
  const isInk = colors.map(({ hex, rim, borders }, index) => {
    const isUnlike = difference(imageColors.colors[index] ?? body, body) > 0.35
    return !(isUnlike && toLch(hex).c < 0.07 && rim < sum(borders) * 2)
  })
  return { isInk }
}

/**
 * Every choice is tried, for the one that keeps most of the silhouette and of the sharp inner borders, and
 * that cuts neither through a gradient nor along a mere line. A tile's own colours always go, and so does a shadow.
 */
export function chooseInk(survey: InkSurvey): InkChoice {
  const { imageColors, regions, found, pixels, ink } = survey
  const count = imageColors.colors.length
  const [gains, lengths] = [new Float64Array(count * count), new Float64Array(count * count)]
  // On a tile, a faint step may be all that there is; beside strong ones, it is a tint of the tile.
  const least = found
    ? Math.max(0.05, 0.35 * regions.borders.reduce((most, { step }) => Math.max(most, step), 0))
    : DRAWN
  for (const { between, step } of regions.borders) {
    const pair = Math.min(...between) * count + Math.max(...between)
    gains[pair] = (gains[pair] ?? 0) + (step < SMOOTH && !found ? -12 : clamp((step - least) * 3, -0.6, 1.2))
    if (step > SHARP / 2) lengths[pair] = (lengths[pair] ?? 0) + 1
  }
  const [area, rim] = [sum(regions.area), sum(regions.rim)]
  const whites = imageColors.colors.map(isWhite)
  // Beside a body of another colour, white is the background: a keyline round it is not its silhouette.
  const hasBody = sum(regions.area.filter((_, index) => !whites[index])) > area * 0.3
  const worth = regions.rim.map((length, index) => {
    const share = (regions.area[index] ?? 0) / area
    if (found) return 0
    if (hasBody && whites[index]) return -rim * share
    return 2 * length + rim * share * 0.3
  })
  const banned = sum([...(found?.background ?? []), findShadow(survey)].map((index) => (index < 0 ? 0 : 1 << index)))
  const all = (1 << count) - 1
  let best = { choice: all, score: -Infinity }
  for (let choice = all; choice > 0; choice--) {
    if (choice & banned) continue
    let [kept, gain, cut, left, bare] = [0, 0, 0, 0, rim]
    for (let a = 0; a < count; a++) {
      if (!((choice >> a) & 1)) continue
      kept += worth[a] ?? 0
      left += regions.area[a] ?? 0
      bare -= regions.rim[a] ?? 0
      for (let b = 0; b < count; b++) {
        const pair = (choice >> b) & 1 ? -1 : Math.min(a, b) * count + Math.max(a, b)
        gain += Math.min(gains[pair] ?? 0, (gains[pair] ?? 0) * (hasBody && whites[a] && !found ? 0.4 : 1))
        cut += lengths[pair] ?? 0
      }
    }
    if (!found && left < area * LEAST_LEFT) continue
    const opening = (area - left) / Math.max(1, cut - bare) / longSide(pixels)
    const score = kept + (gain > 0 && !found ? gain * mix(-0.3, 1, ramp(opening, HAIRLINE / 2, OPEN)) : gain)
    if (score > best.score) best = { choice, score }
  }
  const { choice } = best
  const drawn = regions.borders.filter(({ step }) => step > DRAWN).length
  const isInk = imageColors.colors.map((_, index) => Boolean((choice >> index) & 1))
  const cutsShading = regions.borders.some(({ between: [a, b], step }) => step < SHARP && isInk[a] !== isInk[b])
  return {
    isInk,
    isNicked: !found && cutsShading && regions.rim.some((length, index) => length > rim * 0.02 && !isInk[index]),
    isPoor: choice === all && drawn > rim * (ink.fill > 0.93 ? 0.5 : 2),
  }
}

/** How much of a colour is ink. A soft edge blends two of the palette's colours, and is ink as far as those are. */
export function shareOfInk({ imageColors: { colors } }: InkSurvey, isInk: boolean[]): (color: Bytes) => number {
  if (isInk.every(Boolean)) return () => 1
  return (color) => {
    let best = { error: Infinity, share: 1 }
    for (const [a, from] of colors.entries()) {
      for (const [b, to] of colors.entries()) {
        if (b <= a) continue
        const { share, error } = blendOf(color, from, to)
        const along = clamp(share)
        // A colour of the palette may itself lie between two others, so the nearer end counts too.
        const off = error + (Math.abs(share - along) + Math.min(along, 1 - along) * 0.05) * difference(from, to) * 440
        if (off < best.error) best = { error: off, share: mix(Number(isInk[a]), Number(isInk[b]), along) }
      }
    }
    return clamp((best.share - 0.5) * 1.8 + 0.5)
  }
}

/** The pixels in one colour or their own, each as strong as its colour is ink. */
export function drawSilhouette(
  pixels: Pixels,
  shareOf: (color: Bytes) => number,
  tone: 'black' | 'white' | 'own' = 'black',
): Pixels {
  const silhouette = createPixels(pixels.width, pixels.height)
  const [source, out] = [packedView(pixels), packedView(silhouette)]
  const known = new Map<number, number>()
  for (let index = 0, length = 1; index < source.length; index += length) {
    length = runAt(source, index, source.length - index)
    const pixel = source[index] ?? 0
    const alpha = pixel >>> 24
    if (alpha === 0) continue
    // Five bits a channel: a photo has a colour of its own for nearly every pixel.
    const key = pixel & 0xf8f8f8
    const share = known.get(key) ?? shareOf(bytesAt(pixels.data, index * 4))
    known.set(key, share)
    const value =
      (Math.round(alpha * share) << 24) | (tone === 'own' ? pixel & 0xffffff : tone === 'white' ? 0xffffff : 0)
    if (length > 1) out.fill(value, index, index + length)
    else out[index] = value
  }
  return silhouette
}

/** Two shapes that abut each cover half of a pixel between them, which leaves a quarter of it clear. */
const SEAM = 140

/** Fills the faint lines where shapes abut. Changes the pixels, and returns them. */
export function closeSeams(pixels: Pixels): Pixels {
  const { width } = pixels
  const packed = packedView(pixels)
  const isCovered = (at: number) => (packed[at] ?? 0) >>> 24 >= SEAM
  const isSolid = (at: number) => (packed[at] ?? 0) >>> 24 === 255
  for (
    let at = 0;
    at < packed.length;
    at += runAt(packed, at, isSolid(at) || !isCovered(at) ? packed.length - at : 1)
  ) {
    if (isSolid(at) || !isCovered(at)) continue
    const liesBetween = (step: number) =>
      isCovered(at + step) && isSolid(at - step) && (isSolid(at + step) || isSolid(at + 2 * step))
    if (liesBetween(1) || liesBetween(width)) packed[at] = (packed[at] ?? 0) | 0xff000000
  }
  return pixels
}

/** The pixels that lie more than one pixel inside solid ink. */
export function interiorOf(pixels: Pixels): Pixels {
  const { width, height } = pixels
  const interior = createPixels(width, height)
  const [packed, out] = [packedView(pixels), packedView(interior)]
  const isSolid = (at: number) => (packed[at] ?? 0) >>> 24 === 255
  for (let y = 1; y < height - 1; y++) {
    for (let at = y * width + 1; at < (y + 1) * width - 1; at++)
      if (isSolid(at) && isSolid(at - 1) && isSolid(at + 1) && isSolid(at - width) && isSolid(at + width)) out[at] = -1
  }
  return interior
}
