import { promisify } from 'node:util'
import { crc32, deflate } from 'node:zlib'
import type { Pixels } from '@brandkit/core/internal'
import { sharp } from './libraries.ts'

// Flat art and small icons are packed here, on Node's zlib: loading sharp for them would take
// longer than the whole rest of a run. The layout is that of the W3C PNG specification, sections 5 and 11.

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a])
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

/** `rows` each start with their filter byte. */
async function pack(
  { width, height }: Pixels,
  colorType: number,
  rows: Uint8Array,
  level: number,
  tables: Buffer[] = [],
) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, colorType, 0, 0, 0])
  header.writeUInt32BE(width)
  header.writeUInt32BE(height, 4)
  const body = chunk('IDAT', await promisify(deflate)(rows, { level, chunkSize: 1 << 18 }))
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), ...tables, body, chunk('IEND', new Uint8Array())])
}

/** The pixels as indexes into their own colours, if there are no more than 256. */
function toIndexed({ width, height, data }: Pixels, opaque: boolean) {
  const rows = new Uint8Array((width + 1) * height)
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength)
  const indexes = new Map<number, number>()
  let [previous, index] = [Number.NaN, 0]
  for (let y = 0, at = 0, to = 1; y < height; y++, to++) {
    for (let x = 0; x < width; x++, at += 4, to++) {
      const pixel = view.getInt32(at)
      if (pixel !== previous) {
        previous = pixel
        const color = opaque ? pixel | 0xff : pixel & 0xff ? pixel : 0
        index = indexes.get(color) ?? indexes.size
        if (index === 256) return undefined
        indexes.set(color, index)
      }
      rows[to] = index
    }
  }
  const colors = [...indexes.keys()]
  const palette = chunk('PLTE', Uint8Array.from(colors.flatMap((color) => [color >> 24, color >> 16, color >> 8])))
  return { rows, tables: opaque ? [palette] : [palette, chunk('tRNS', Uint8Array.from(colors))] }
}

function packRgba(pixels: Pixels, level: number): Promise<Buffer> {
  const stride = pixels.width * 4
  const rows = new Uint8Array((stride + 1) * pixels.height)
  for (let y = 0; y < pixels.height; y++)
    rows.set(pixels.data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1)
  return pack(pixels, RGBA, rows, level)
}

export function toSharp({ width, height, data }: Pixels) {
  return sharp()(data, { raw: { width, height, channels: 4 } })
}

/** Up to this many pixels, sharp's row filters save too few bytes to be worth loading it. */
const SMALL = 200 * 200

/** A small, lossless PNG. An opaque one has no alpha at all. */
export async function encodePng(pixels: Pixels, opaque = false): Promise<Uint8Array> {
  const indexed = toIndexed(pixels, opaque)
  if (indexed) return pack(pixels, INDEXED, indexed.rows, 9, indexed.tables)
  if (!opaque && pixels.width * pixels.height <= SMALL) return packRgba(pixels, 9)
  const image = toSharp(pixels)
  return (opaque ? image.removeAlpha() : image).png({ compressionLevel: 9, adaptiveFiltering: true }).toBuffer()
}

/** A lossless PNG made quickly, to embed in a drawing. */
export async function toPng(pixels: Pixels): Promise<Uint8Array> {
  return pixels.width * pixels.height <= SMALL ? encodePng(pixels) : packRgba(pixels, 3)
}
