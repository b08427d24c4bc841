import {
  type Box,
  centerOf,
  elongation,
  grow,
  indentAt,
  longSide,
  pullInside,
  relativeTo,
} from '../../base/geometry.ts'
import { mix, ramp } from '../../base/math.ts'
import { fromBytes, toHex, toLch } from '../../color/color.ts'
import { type Pixels, packedView, runAt } from '../pixels/pixels.ts'
import { shrink } from '../pixels/shrink.ts'
import { type Bytes, bytesAt, difference } from './image-colors.ts'
import { gapTo, liftOff, NOISE, RINGING } from './lift.ts'

/** A rectangle behind a logo: the page that it was exported on, or a banner. */
export interface PageBackground {
  /** As hex. */
  color: string
  /** The box of the foreground. */
  content: Box
  /** Whether it may be the logo's own, as a tile or a tight label is. The foreground then decides. */
  isDesigned: boolean
  /** The pixels without it. */
  lift(): Pixels
}

const PROBE_SIDE = 512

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
    if (alike.length > border.length * (isPageColor(toHex(fromBytes(...color))) ? 0.2 : 0.98)) return color
  }
  return undefined
}

/** White or nearly so: what an export puts behind a logo, rather than part of the design. */
export function isPageColor(color: string): boolean {
  const { l, c } = toLch(color)
  return l > 0.94 && c < 0.025
}

/** The share of an image that is covered at least as strongly as `alpha`. */
function coverOf(pixels: Pixels, alpha: number): number {
  const packed = packedView(pixels)
  let count = 0
  for (let at = 0, length = 1; at < packed.length; at += length) {
    length = runAt(packed, at, packed.length - at)
    if ((packed[at] ?? 0) >>> 24 >= alpha) count += length
  }
  return count / packed.length
}

/** A Coons patch: the plainest surface through the colours along its four sides. */
function surfaceThrough(top: Bytes[], bottom: Bytes[], left: Bytes[], right: Bytes[]) {
  return (x: number, y: number): Bytes => {
    const [across, down] = [x / top.length, y / left.length]
    const level = (channel: 0 | 1 | 2) => {
      const bulge = (line: Bytes[]) =>
        (line[x]?.[channel] ?? 0) - mix(line[0]?.[channel] ?? 0, line.at(-1)?.[channel] ?? 0, across)
      return mix(left[y]?.[channel] ?? 0, right[y]?.[channel] ?? 0, across) + mix(bulge(top), bulge(bottom), down)
    }
    return [level(0), level(1), level(2)]
  }
}

/** A banner that is rounded, shaded or see-through, made opaque and one flat colour. Nothing, if it is no banner. */
function evenOut(pixels: Pixels): { pixels: Pixels; color: Bytes } | undefined {
  const { width, height } = pixels
  const short = Math.min(width, height)
  const alpha = pixels.data[(Math.min(2, height - 1) * width + (width >> 1)) * 4 + 3] ?? 0
  const cover = alpha > 24 && short >= 24 ? coverOf(pixels, alpha * 0.9) : 0
  const radius = Math.sqrt(((1 - cover) * width * height) / (4 - Math.PI))
  // A rounded square is a tile, and a rounded oblong with much of it gone is a shape.
  if (radius > short * (elongation(pixels) > 1.5 ? 0.25 : 0.06)) return undefined
  const data = pixels.data.slice()
  for (let at = 0; at < data.length; at += 4) {
    const share = (data[at + 3] ?? 0) / 255
    for (let channel = at; share < 1 && channel < at + 3; channel++) data[channel] = mix(255, data[channel] ?? 0, share)
    data[at + 3] = 255
  }
  const face = grow({ x: 0, y: 0, width, height }, -Math.max(2, short * 0.03))
  const offsetNear = (x: number, y: number) => {
    const point = pullInside({ x, y }, face, radius)
    return (Math.floor(point.y) * width + Math.floor(point.x)) * 4
  }
  const side = (length: number, offsetAt: (along: number) => number) =>
    Array.from({ length }, (_, along) => offsetAt(along))
  const offsets = [
    ...[0, height].map((y) => side(width, (x) => offsetNear(x, y))),
    ...[0, width].map((x) => side(height, (y) => offsetNear(x, y))),
  ]
  const [top = [], bottom = [], left = [], right = []] = offsets.map((line) => line.map((at) => bytesAt(data, at)))
  const isSmooth = (line: Bytes[]) => line.every((color, at) => difference(color, line[at - 4] ?? color) < 0.04)
  const isHoled = offsets.flat().some((at) => (pixels.data[at + 3] ?? 0) < alpha * 0.9)
  if (isHoled || ![top, bottom, left, right].every(isSmooth)) return undefined

  const surface = surfaceThrough(top, bottom, left, right)
  const color = bytesAt(Uint8ClampedArray.from(surface(width >> 1, height >> 1)), 0)
  for (let y = 0; y < height; y++) {
    const indent = indentAt(y, { ...face, radius })
    for (let x = 0, at = y * width * 4, background = color; x < width; x++, at += 4) {
      // It changes too slowly for each pixel to need its own.
      if (x % 8 === 0) background = surface(x, y)
      const isOff = x < indent || x >= width - indent
      // The foreground keeps its own colours.
      const share = ramp(gapTo(background, data, at), 2 * RINGING, NOISE)
      for (let channel = 0; channel < 3; channel++) {
        const flat = color[channel] ?? 0
        data[at + channel] = isOff ? flat : (data[at + channel] ?? 0) + (flat - (background[channel] ?? 0)) * share
      }
    }
  }
  return { pixels: { width, height, data }, color }
}

/** The box around every pixel that differs from a flat `color` by more than some levels. */
export function boxOfOthers(pixels: Pixels, color: Bytes, levels: number): Box | undefined {
  const { width, height, data } = pixels
  const packed = packedView(pixels)
  let [left, top, right, bottom] = [width, height, 0, 0]
  for (let y = 0; y < height; y++) {
    for (let x = 0, length = 1; x < width; x += length) {
      const at = (y * width + x) * 4
      length = runAt(packed, y * width + x, width - x)
      if (gapTo(color, data, at) * (data[at + 3] ?? 0) <= levels * 255) continue
      ;[left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + length), y + 1]
    }
  }
  return right > left ? { x: left, y: top, width: right - left, height: bottom - top } : undefined
}

/** Finds a rectangular background behind a logo. `given` is trimmed to what is not clear. */
export function findPage(given: Pixels): PageBackground | undefined {
  const flat = borderColor(given)
  // A frame runs all round as well, but has nothing inside it.
  if (flat && coverOf(given, 250) < 0.97) return undefined
  const isSquare = elongation(given) < 1.12
  if (!flat && coverOf(given, 24) < (isSquare ? 0.99 : 0.9)) return undefined
  // Most shaded squares are tiles, and stay. A small copy is enough to tell.
  const { width, height } = given
  const scale = flat ? 1 : Math.max(1, longSide(given) / PROBE_SIDE)
  const small = { width: Math.floor(width / scale) || 1, height: Math.floor(height / scale) || 1 }
  const background = flat
    ? { pixels: given, color: flat }
    : evenOut(scale > 1 ? shrink(given, { x: 0, y: 0, width, height }, small) : given)
  const found = background && boxOfOthers(background.pixels, background.color, NOISE * 1.5)
  if (!background || !found) return undefined
  const content = relativeTo(found, { x: 0, y: 0 }, scale)
  const color = toHex(fromBytes(...background.color))
  const [across, down] = [content.width / width, content.height / height]
  const center = centerOf(content)
  // On a square, something small was placed with intent unless it is in the middle.
  const isPlaced = Math.hypot(center.x / width - 0.5, center.y / height - 0.5) > 0.2
  const isDesigned = isSquare ? Math.max(across, down) > 0.35 || isPlaced : (width > height ? across : down) > 0.6
  const lift = () => {
    const even = scale > 1 ? evenOut(given) : background
    return even ? liftOff(even.pixels, even.color) : given
  }
  return { color, content, isDesigned: isDesigned && !isPageColor(color), lift }
}
