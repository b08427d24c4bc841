import { fromBytes, toHex, toLch } from '../color/color.ts'
import { inkBox, type Pixels } from '../pixels/pixels.ts'
import { elongation } from '../util/geometry.ts'
import { type Bytes, bytesAt } from './palette.ts'

/** Levels of JPEG noise that still count as the backdrop. */
const NOISE = 18
/** Beside a sharp edge, JPEG ringing reaches this many. */
const RINGING = 3 * NOISE
/** How far in, in pixels, an edge can still be mixed with the backdrop. */
const EDGE = 3

function gapTo(color: Bytes, data: Pixels['data'], at: number): number {
  return Math.max(
    Math.abs((data[at] ?? 0) - color[0]),
    Math.abs((data[at + 1] ?? 0) - color[1]),
    Math.abs((data[at + 2] ?? 0) - color[2]),
  )
}

/** The colour that runs round an opaque image. A logo cropped tight may cover part of the way. */
function borderColor({ data, width, height }: Pixels): Bytes | undefined {
  // One pixel in: a drawn SVG's outermost pixels can be partly covered.
  const border: number[] = []
  for (let x = 1; x < width - 1; x++) border.push((width + x) * 4, ((height - 2) * width + x) * 4)
  for (let y = 1; y < height - 1; y++) border.push((y * width + 1) * 4, (y * width + width - 2) * 4)
  if (!border.length || border.some((at) => (data[at + 3] ?? 0) < 250)) return undefined
  const corners = [border[0], border[1], border.at(-1), border.at(-2)].map((at) => bytesAt(data, at ?? 0))
  for (const corner of corners) {
    const alike = border.filter((at) => gapTo(corner, data, at) <= NOISE)
    const median = (channel: number) =>
      Uint8Array.from(alike, (at) => data[at + channel] ?? 0).sort()[alike.length >> 1] ?? 0
    const color: Bytes = [median(0), median(1), median(2)]
    if (alike.length > border.length * (isPaper(toHex(fromBytes(...color))) ? 0.2 : 0.98)) return color
  }
  return undefined
}

/** White or nearly so: what an export puts behind a logo, rather than part of the design. */
export function isPaper(color: string): boolean {
  const { l, c } = toLch(color)
  return l > 0.94 && c < 0.025
}

/** Gives each connected area of equal `kinds` a number, and returns the numbers and the areas' sizes. */
export function labelAreas(kinds: Uint8Array, width: number): { labels: Int32Array; sizes: number[] } {
  const labels = new Int32Array(kinds.length).fill(-1)
  const queue = new Int32Array(kinds.length)
  const sizes: number[] = []
  let end = 0
  const visit = (at: number, kind: number | undefined) => {
    if (at < 0 || labels[at] !== -1 || kinds[at] !== kind) return
    labels[at] = sizes.length
    queue[end++] = at
  }
  for (let seed = 0; seed < kinds.length; seed++) {
    if (labels[seed] !== -1) continue
    const kind = kinds[seed]
    end = 0
    visit(seed, kind)
    for (let next = 0; next < end; next++) {
      const at = queue[next] ?? 0
      if (at % width) visit(at - 1, kind)
      if ((at + 1) % width) visit(at + 1, kind)
      visit(at - width, kind)
      visit(at + width, kind)
    }
    sizes.push(end)
  }
  return { labels, sizes }
}

/**
 * Which pixels are backdrop: those of its colour that reach the border, or that a small shape
 * encloses (the counter of a letter). What a large shape encloses is part of the design.
 */
function findClear({ data, width, height }: Pixels, color: Bytes): Uint8Array {
  const plain = new Uint8Array(width * height)
  let inked = 0
  for (let i = 0; i < plain.length; i++) {
    if ((data[i * 4 + 3] ?? 0) < 250 || gapTo(color, data, i * 4) <= NOISE) plain[i] = 1
    else inked++
  }
  const { labels, sizes } = labelAreas(plain, width)
  const clear: (boolean | undefined)[] = []
  for (let i = 0; i < plain.length; i++) {
    if (!plain[i]) continue
    const [label, x] = [labels[i] ?? 0, i % width]
    if (x === 0 || x === width - 1 || i < width || i >= plain.length - width) clear[label] = true
    // The pixel above an area's first one belongs to the shape around it.
    else clear[label] ??= (sizes[labels[i - width] ?? 0] ?? 0) < inked * 0.3
  }
  return plain.map((isPlain, i) => Number(isPlain && clear[labels[i] ?? 0]))
}

/** A faint pixel with mostly backdrop round it is ringing: left in, it would show as a bright speck on dark. */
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

/** Parts an edge pixel into the ink beside it and an opacity, so that no halo of the backdrop stays. */
function unmix(source: Pixels, out: Pixels['data'], x: number, y: number, color: Bytes): void {
  const { data, width, height } = source
  const own = (y * width + x) * 4
  const offset = (at: number) => bytesAt(data, at).map((value, channel) => value - (color[channel] ?? 0))
  const [r = 0, g = 0, b = 0] = offset(own)
  let [ink, alpha] = [own, 1]
  for (let row = Math.max(0, y - EDGE); row <= Math.min(height - 1, y + EDGE); row++) {
    for (let column = Math.max(0, x - EDGE); column <= Math.min(width - 1, x + EDGE); column++) {
      const at = (row * width + column) * 4
      if (gapTo(color, data, at) <= gapTo(color, data, ink)) continue
      const [inkR = 0, inkG = 0, inkB = 0] = offset(at)
      const share = (r * inkR + g * inkG + b * inkB) / (inkR ** 2 + inkG ** 2 + inkB ** 2)
      // Only a colour that this pixel could be a paler form of.
      if (Math.hypot(r - share * inkR, g - share * inkG, b - share * inkB) < 2 * NOISE) [ink, alpha] = [at, share]
    }
  }
  if (alpha < 0.92) out.set([...bytesAt(data, ink), Math.max(0, alpha - 0.1) * (255 / 0.82)], own)
}

function lift(pixels: Pixels, color: Bytes): Pixels {
  const { width, height } = pixels
  const clear = findClear(pixels, color)
  clearSpecks(pixels, color, clear)
  const data = pixels.data.slice()
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      if (clear[i]) {
        data[i * 4 + 3] = 0
        continue
      }
      for (let reach = 1; reach <= EDGE; reach++) {
        const beside = (x >= reach && clear[i - reach]) || (x + reach < width && clear[i + reach])
        if (!beside && !clear[i - reach * width] && !clear[i + reach * width]) continue
        unmix(pixels, data, x, y, color)
        break
      }
    }
  }
  return { width, height, data }
}

/**
 * Lifts a logo off the flat backdrop that it was exported on. `pixels` are trimmed to what is not clear.
 * A coloured square that its content fills well is a tile, and a tight label is a logo: both are left.
 */
export function liftOffBackdrop(pixels: Pixels): { pixels: Pixels; backdrop: string } | undefined {
  const color = borderColor(pixels)
  if (!color) return undefined
  const backdrop = toHex(fromBytes(...color))
  const lifted = lift(pixels, color)
  const content = inkBox(lifted)
  if (!content) return undefined
  const fill = Math.max(content.width / pixels.width, content.height / pixels.height)
  const designed = fill > (elongation(pixels) < 1.12 ? 0.35 : 0.72)
  return isPaper(backdrop) || !designed ? { pixels: lifted, backdrop } : undefined
}
