import { clamp } from '../../base/math.ts'
import { labelAreas } from '../pixels/areas.ts'
import type { Pixels } from '../pixels/pixels.ts'
import { type Bytes, blendOf, bytesAt } from './image-colors.ts'

/** Levels of JPEG noise that still count as the background. */
export const NOISE = 18
/** Beside a sharp edge, JPEG ringing reaches this many. */
export const RINGING = 3 * NOISE
/** How far in, in pixels, an edge can still be mixed with the background. */
const EDGE = 3
/** A shape whose strokes are thinner than this share of its size is drawn in lines. */
const LINE_ART = 0.085

export function gapTo(color: Bytes, data: Pixels['data'], at: number): number {
  return Math.max(
    Math.abs((data[at] ?? 0) - color[0]),
    Math.abs((data[at + 1] ?? 0) - color[1]),
    Math.abs((data[at + 2] ?? 0) - color[2]),
  )
}

/** For each area, how thick it is for its size: 1 for a square, and near 0 for a web of lines. */
function thicknessOf(labels: Int32Array, sizes: number[], width: number): (label: number) => number {
  const edges = new Float64Array(sizes.length)
  const [tops, bottoms] = [new Int32Array(sizes.length).fill(-1), new Int32Array(sizes.length)]
  for (let i = 0; i < labels.length; i++) {
    const label = labels[i] ?? 0
    const sides = Number(labels[i - 1] !== label) + Number(labels[i - width] !== label)
    if (!sides) continue
    edges[label] = (edges[label] ?? 0) + 2 * sides
    bottoms[label] = Math.floor(i / width)
    if (tops[label] === -1) tops[label] = bottoms[label] ?? 0
  }
  return (label) => (2.5 * (sizes[label] ?? 0)) / (edges[label] ?? 1) / ((bottoms[label] ?? 0) + 1 - (tops[label] ?? 0))
}

/**
 * Which pixels are background: those of its colour that reach the border, or that a small shape or mere
 * lines enclose (the counter of a letter, the cells of a drawing). What a large body encloses is its own.
 */
function findClear({ data, width, height }: Pixels, color: Bytes) {
  const plain = new Uint8Array(width * height)
  let inked = 0
  for (let i = 0; i < plain.length; i++) {
    if ((data[i * 4 + 3] ?? 0) < 250 || gapTo(color, data, i * 4) <= NOISE) plain[i] = 1
    else inked++
  }
  const { labels, sizes } = labelAreas(plain, width)
  const thickness = thicknessOf(labels, sizes, width)
  const clear: (boolean | undefined)[] = []
  let inLines = 0
  for (let i = 0; i < plain.length; i++) {
    const [label, x] = [labels[i] ?? 0, i % width]
    if (!plain[i]) {
      if (clear[label] === undefined && thickness(label) < LINE_ART) inLines += sizes[label] ?? 0
      clear[label] = false
    } else if (x === 0 || x === width - 1 || i < width || i >= plain.length - width) clear[label] = true
    else {
      // The pixel above an area's first one belongs to the shape around it.
      const around = labels[i - width] ?? 0
      clear[label] ??= (sizes[around] ?? 0) < inked * 0.3 || thickness(around) < LINE_ART
    }
  }
  return {
    clear: plain.map((isPlain, i) => Number(isPlain && clear[labels[i] ?? 0])),
    isLineArt: inLines > inked / 2,
    isLine: (index: number) => !plain[index] && thickness(labels[index] ?? 0) < LINE_ART * 1.5,
  }
}

/** The one ink of which every pixel is a paler or stronger form, if there is one. */
function soleInk({ data }: Pixels, color: Bytes, clear: Uint8Array): Bytes | undefined {
  const samples: number[] = []
  const step = Math.ceil(clear.length / 50_000) | 1
  for (let i = 0; i < clear.length; i += step) if (!clear[i] && gapTo(color, data, i * 4) > RINGING) samples.push(i * 4)
  samples.sort((a, b) => gapTo(color, data, a) - gapTo(color, data, b))
  const ink = bytesAt(data, samples[Math.floor(samples.length * 0.8)] ?? 0)
  const strays = samples.filter((at) => blendOf(bytesAt(data, at), color, ink).error > 1.5 * NOISE)
  return strays.length < samples.length * 0.02 ? ink : undefined
}

/** Noise at either end of a blend is cut off. */
const alphaOf = (share: number) => clamp((share - 0.1) / 0.82) * 255

/** A faint pixel with mostly background round it is ringing: left in, it would show as a bright speck on dark. */
function clearSpecks({ data, width, height }: Pixels, color: Bytes, clear: Uint8Array): void {
  const specks: number[] = []
  for (let i = 0; i < clear.length; i++) {
    if (clear[i] || gapTo(color, data, i * 4) > RINGING) continue
    const [x, y] = [i % width, Math.floor(i / width)]
    let [bare, faint] = [0, 0]
    for (let row = Math.max(0, y - 2); row <= Math.min(height - 1, y + 2); row++) {
      for (let at = row * width + Math.max(0, x - 2); at <= row * width + Math.min(width - 1, x + 2); at++) {
        if (clear[at]) bare++
        else if (gapTo(color, data, at * 4) <= RINGING) faint++
      }
    }
    if (bare > faint * 1.2) specks.push(i)
  }
  for (const speck of specks) clear[speck] = 1
}

/** Parts an edge pixel into the ink beside it and an opacity, so that no halo of the background stays. */
function unmix(
  { data, width, height }: Pixels,
  out: Pixels['data'],
  x: number,
  y: number,
  color: Bytes,
  slack = 2 * NOISE,
): void {
  const own = (y * width + x) * 4
  let [ink, alpha] = [own, 1]
  for (let row = Math.max(0, y - EDGE); row <= Math.min(height - 1, y + EDGE); row++) {
    for (let column = Math.max(0, x - EDGE); column <= Math.min(width - 1, x + EDGE); column++) {
      const at = (row * width + column) * 4
      if (gapTo(color, data, at) <= gapTo(color, data, ink)) continue
      const { share, error } = blendOf(bytesAt(data, own), color, bytesAt(data, at))
      // Only a colour that this pixel could be a paler form of.
      if (error < slack) [ink, alpha] = [at, share]
    }
  }
  if (alpha < 0.92) out.set([...bytesAt(data, ink), alphaOf(alpha)], own)
}

/** A copy with a flat background colour taken away. */
export function liftOff(pixels: Pixels, color: Bytes): Pixels {
  const { width, height } = pixels
  const { clear, isLineArt, isLine } = findClear(pixels, color)
  const ink = isLineArt && soleInk(pixels, color, clear)
  if (!ink) clearSpecks(pixels, color, clear)
  const data = pixels.data.slice()
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      if (clear[i]) data[i * 4 + 3] = 0
      // Hatching is finer than any edge, so in a drawing in one ink the page shows through everywhere.
      else if (ink) data.set([...ink, alphaOf(blendOf(bytesAt(data, i * 4), color, ink).share)], i * 4)
      // Where lines meet at a sharp angle, the page between them is tinted by both.
      else if (isLine(i) && gapTo(color, data, i * 4) <= 2 * RINGING) unmix(pixels, data, x, y, color, RINGING)
      else {
        for (let reach = 1; reach <= EDGE; reach++) {
          const beside = (x >= reach && clear[i - reach]) || (x + reach < width && clear[i + reach])
          if (!beside && !clear[i - reach * width] && !clear[i + reach * width]) continue
          unmix(pixels, data, x, y, color)
          break
        }
      }
    }
  }
  return { width, height, data }
}
