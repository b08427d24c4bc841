import type { Pixels } from '@brandkit/core/internal'
import { BrandkitError } from '@brandkit/core/internal/config'
import { decode } from 'bmp-ts'
import { asPixelData } from '../libraries.ts'
import { checkSize } from './refusals.ts'

export const FILE_HEADER = 14

/** The lengths of the headers that Windows has had. OS/2's are 12, 16 and 64. */
const HEADERS = [40, 52, 56, 108, 124]
/** None, two kinds of run lengths, and two of bit masks. 4 and 5 are a JPEG and a PNG, for printers. */
const COMPRESSIONS = [0, 1, 2, 3, 6]
const DEPTHS = [1, 4, 8, 16, 24, 32]

/** bmp-ts pads a channel of under 8 bits with zeros, so that white comes out grey and a 1-bit alpha half clear. */
function stretch({ data }: Pixels, highest: number[]): void {
  for (const [channel, top] of highest.entries()) {
    if (!(top > 0 && top < 255)) continue
    for (let at = channel; at < data.length; at += 4) data[at] = ((data[at] ?? 0) * 255) / top
  }
}

/** Whether any pixel has some alpha. Old programs leave the channel at zero, and mean it to be ignored. */
function usesAlpha({ data }: Pixels): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at]) return true
  return false
}

export function readBmp(file: Uint8Array): Pixels {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length)
  const depth = bytes.readUInt16LE(28)
  if (
    !HEADERS.includes(bytes.readUInt32LE(14)) ||
    !COMPRESSIONS.includes(bytes.readUInt32LE(30)) ||
    !DEPTHS.includes(depth)
  )
    throw new BrandkitError('invalid-image', 'it holds a rare kind of bitmap, which is not read.', 'Export it as PNG.')
  checkSize({ width: bytes.readInt32LE(18), height: Math.abs(bytes.readInt32LE(22)) })
  const bitmap = decode(bytes, { toRGBA: true })
  const pixels = { width: bitmap.width, height: bitmap.height, data: asPixelData(bitmap.data) }
  if (depth === 16) {
    // Its typings hide the functions that unpack each channel.
    const highest = ['Red', 'Green', 'Blue', 'Alpha'].map((name) => Number(Reflect.get(bitmap, `shift${name}`)(0xffff)))
    stretch(pixels, highest)
  }
  if (!usesAlpha(pixels)) for (let at = 3; at < pixels.data.length; at += 4) pixels.data[at] = 255
  return pixels
}
