import { promisify } from 'node:util'
import { crc32, deflate, deflateSync } from 'node:zlib'
import type { ImageAsset, Pixels, Size } from '@brandkit/core/internal/config'
import { centredOn, type Frame } from './frame.ts'
import { sharp } from './libraries.ts'
import { type Indexed, quantize, type Tolerance } from './quantize.ts'

// Flat art and small icons are packed here, on Node's zlib. sharp's palette search takes many times as long as
// counting the few colours, and shifts them. The layout is that of the W3C PNG specification, sections 5 and 11.

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a])
const RGB = 2
const INDEXED = 3
const RGBA = 6

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12)
  bytes.writeUInt32BE(data.length)
  bytes.write(type, 4, 'latin1')
  bytes.set(data, 8)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8)
  return bytes
}

/** An image before deflating. Each row starts with its filter byte. */
interface Scanlines {
  colorType: number
  rows: Uint8Array
  tables: Buffer[]
}

function pack({ width, height }: Size, { colorType, tables }: Omit<Scanlines, 'rows'>, deflated: Uint8Array): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, colorType, 0, 0, 0])
  header.writeUInt32BE(width)
  header.writeUInt32BE(height, 4)
  const end = chunk('IEND', new Uint8Array())
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), ...tables, chunk('IDAT', deflated), end])
}

function toIndexed(
  pixels: Pixels,
  tolerances: readonly Tolerance[],
  opaque: boolean,
  frame?: Frame,
): Scanlines | undefined {
  const indexed = quantize(pixels, tolerances, opaque, frame)
  return indexed && withPalette(indexed, opaque)
}

function withPalette({ colors, rows }: Indexed, opaque: boolean): Scanlines {
  const channels = Buffer.alloc(colors.length * 3)
  for (const [index, color] of colors.entries()) channels.writeUIntLE(color & 0xffffff, index * 3, 3)
  const palette = chunk('PLTE', channels)
  if (opaque) return { colorType: INDEXED, rows, tables: [palette] }
  const alphas = chunk(
    'tRNS',
    Uint8Array.from(colors, (color) => color >>> 24),
  )
  return { colorType: INDEXED, rows, tables: [palette, alphas] }
}

function toRgba(pixels: Pixels): Scanlines {
  const stride = pixels.width * 4
  const rows = new Uint8Array((stride + 1) * pixels.height)
  for (let y = 0; y < pixels.height; y++) {
    rows.set(pixels.data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1)
  }
  return { colorType: RGBA, rows, tables: [] }
}

export function toSharp({ width, height, data }: Pixels) {
  return sharp()(data, { raw: { width, height, channels: 4 } })
}

/** Up to this many pixels, sharp's row filters save too few bytes to be worth loading it. */
const isSmall = ({ width, height }: Pixels) => width * height <= 200 * 200

const LOSSLESS = [{ area: 0, edge: 0 }]
/** Fewer steps of anti-aliasing save a third of the bytes. */
const UNSEEN = [
  { area: 0, edge: 20 },
  { area: 1, edge: 20 },
]
/** Here every pixel is an edge. */
const isTiny = ({ width }: Size) => width <= 64

const deflateAside = promisify(deflate)

const zlibOptions = ({ width }: Size, level: number) => ({ level, chunkSize: width > 256 ? 1 << 17 : 1 << 14 })

const deflated = async (size: Size, lines: Scanlines, level: number) =>
  pack(size, lines, await deflateAside(lines.rows, zlibOptions(size, level)))

/** A PNG of 256 colours or fewer, if one of `tolerances` allows it. */
export async function encodeIndexed(
  pixels: Pixels,
  tolerances: readonly Tolerance[],
  opaque: boolean,
  level: number,
): Promise<Uint8Array | undefined> {
  const lines = toIndexed(pixels, tolerances, opaque)
  return lines && deflated(pixels, lines, level)
}

/** An opaque picture that has its palette already. */
export const encodeRows = (size: Size, indexed: Indexed, level: number): Promise<Uint8Array> =>
  deflated(size, withPalette(indexed, true), level)

/** A small PNG, exact in its flat areas and within a level in graded ones. An opaque one has no alpha at all. */
export async function encodePng(
  pixels: Pixels,
  { opaque = false, bundled }: Pick<ImageAsset, 'opaque' | 'bundled'>,
): Promise<Uint8Array> {
  // On flat art, the highest level takes six times as long to save an eighth.
  const level = bundled || pixels.width > 512 ? 6 : 9
  const lines = toIndexed(pixels, isTiny(pixels) ? LOSSLESS : UNSEEN, opaque)
  if (lines) return deflated(pixels, lines, level)
  if (!opaque && isSmall(pixels)) return deflated(pixels, toRgba(pixels), level)
  const image = toSharp(pixels)
  return (opaque ? image.removeAlpha() : image).png({ compressionLevel: 9, adaptiveFiltering: true }).toBuffer()
}

/** A lossless PNG made quickly, to embed in a drawing. */
export function toDataUri(pixels: Pixels): string {
  const lines = toIndexed(pixels, LOSSLESS, false) ?? toRgba(pixels)
  const png = pack(pixels, lines, deflateSync(lines.rows, { level: isSmall(pixels) ? 6 : 1, chunkSize: 1 << 16 }))
  return `data:image/png;base64,${png.toString('base64')}`
}

/** 8-bit RGBA, for readers that take nothing else. */
export const encodeRgbaPng = (pixels: Pixels): Promise<Uint8Array> =>
  deflated(pixels, toRgba(pixels), pixels.width > 512 ? 3 : 6)

/** 24-bit RGB, of a picture that is opaque. */
export function encodeRgbPng(pixels: Pixels): Promise<Uint8Array> {
  const { width, height, data } = pixels
  const rows = new Uint8Array((width * 3 + 1) * height)
  for (let y = 0, from = 0; y < height; y++) {
    const start = y * (width * 3 + 1) + 1
    for (let to = start; to < start + width * 3; to += 3, from += 4) {
      rows[to] = data[from] ?? 0
      rows[to + 1] = data[from + 1] ?? 0
      rows[to + 2] = data[from + 2] ?? 0
    }
  }
  return deflated(pixels, { colorType: RGB, rows, tables: [] }, 6)
}

/** A small picture in the middle of a large canvas, which takes the colour of its corner. The canvas is never held as pixels. */
export async function encodeCentred(pixels: Pixels, canvas: Size, opaque: boolean): Promise<Uint8Array> {
  const frame = centredOn(canvas, pixels)
  const tolerances = [
    { area: 0, edge: 8 },
    { area: 1, edge: 12 },
  ]
  const lines = toIndexed(pixels, tolerances, opaque, frame)
  if (lines) return deflated(canvas, lines, 6)
  const { x: left, y: top } = frame
  const margins = { left, top, right: canvas.width - pixels.width - left, bottom: canvas.height - pixels.height - top }
  const image = toSharp(pixels).extend({ ...margins, extendWith: 'copy' })
  return (opaque ? image.removeAlpha() : image).png().toBuffer()
}
