import type { Size } from '../../base/geometry.ts'
import { readPngHeader } from './png.ts'

const HEADER = 6
const ENTRY = 16

/** An ICO whose entries are 32-bit RGBA PNGs, in the order given. */
export function packIco(frames: readonly { size: number; png: Uint8Array }[]): Uint8Array {
  let offset = HEADER + ENTRY * frames.length
  const file = new Uint8Array(frames.reduce((length, { png }) => length + png.length, offset))
  const view = new DataView(file.buffer)
  file.set([0, 0, 1, 0, frames.length, 0])
  for (const [index, { size, png }] of frames.entries()) {
    const entry = HEADER + ENTRY * index
    // A side of 256 is written as 0. Then come one plane and 32 bits a pixel.
    file.set([size % 256, size % 256, 0, 0, 1, 0, 32, 0], entry)
    view.setUint32(entry + 8, png.length, true)
    view.setUint32(entry + 12, offset, true)
    file.set(png, offset)
    offset += png.length
  }
  return file
}

export interface IcoEntry extends Size {
  /** The size that the entry's own data gives, if that can be read. */
  actual?: Size
  isPng: boolean
  data: Uint8Array
}

/** The entries of an ICO, or nothing if its directory is broken. */
export function readIco(file: Uint8Array): IcoEntry[] | undefined {
  const view = new DataView(file.buffer, file.byteOffset, file.length)
  const count = file.length > HEADER && view.getUint32(0, true) === 0x10000 ? view.getUint16(4, true) : 0
  if (!count || file.length < HEADER + ENTRY * count) return undefined
  return Array.from({ length: count }, (_, index) => {
    const entry = HEADER + ENTRY * index
    const [length, offset] = [view.getUint32(entry + 8, true), view.getUint32(entry + 12, true)]
    const data = file.subarray(offset, offset + length)
    const png = readPngHeader(data)
    // A bitmap's header is 40 bytes or more, and gives twice its height, for the mask.
    const isBitmap =
      data.length === length && length > 40 && view.getUint32(offset, true) >= 40 && view.getUint32(offset, true) <= 124
    const bitmap = isBitmap
      ? { width: view.getInt32(offset + 4, true), height: view.getInt32(offset + 8, true) / 2 }
      : undefined
    return {
      width: file[entry] || 256,
      height: file[entry + 1] || 256,
      actual: png ?? bitmap,
      isPng: Boolean(png),
      data,
    }
  })
}
