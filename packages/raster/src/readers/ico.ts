import { maxBy, type Pixels, readIco } from '@brandkit/core/internal'
import { FILE_HEADER, readBmp } from './bmp.ts'
import { damaged } from './refusals.ts'

const INFO_HEADER = 40
const BIT_MASKS = 3

/** Rows are padded to 4 bytes. */
const rowLength = (width: number, depth: number) => Math.ceil((width * depth) / 32) * 4

/** A bitmap frame is a BMP without its file header and of twice its height: a 1-bit AND mask follows the colours. */
function readBitmapFrame(frame: Uint8Array): Pixels {
  const file = Buffer.concat([Buffer.from('BM'.padEnd(FILE_HEADER, '\0')), frame])
  const [header, depth] = [file.readUInt32LE(14), file.readUInt16LE(28)]
  const channelMasks = header === INFO_HEADER && file.readUInt32LE(30) === BIT_MASKS ? 3 : 0
  const palette = file.readUInt32LE(46) || (depth <= 8 ? 2 ** depth : 0)
  const start = FILE_HEADER + header + 4 * (channelMasks + palette)
  file.writeUInt32LE(start, 10)
  file.writeInt32LE(file.readInt32LE(22) >> 1, 22)
  const pixels = readBmp(file)
  const { width, height, data } = pixels
  const colors = file.subarray(start, start + rowLength(width, depth) * height)
  const mask = file.subarray(start + colors.length)
  // In an icon, unlike in a BMP, the fourth byte is alpha. Where that is all zero the mask counts, as before Windows XP.
  const hasAlpha = depth === 32 && colors.some((value, at) => at % 4 === 3 && value)
  const maskRow = rowLength(width, 1)
  for (let y = 0; y < height; y++) {
    const row = height - 1 - y
    for (let x = 0; x < width; x++) {
      const isMasked = (mask[row * maskRow + (x >> 3)] ?? 0) & (0x80 >> (x & 7))
      data[(y * width + x) * 4 + 3] = hasAlpha ? (colors[(row * width + x) * 4 + 3] ?? 0) : isMasked ? 0 : 255
    }
  }
  return pixels
}

/** The largest frame, and of those the one with most colours: a PNG file, or pixels. */
export function largestIcoFrame(file: Uint8Array): Uint8Array | Pixels {
  const entries = readIco(file)
  if (!entries) throw damaged('its directory cannot be read')
  // The directory stops at 256 px, and often gives no depth. A frame's own header has both.
  const { data, isPng, actual } = maxBy(entries, (entry) => {
    const { width, height } = entry.actual ?? entry
    return width * height * 64 + (entry.isPng ? 32 : (entry.data[14] ?? 0))
  })
  if (!actual) throw damaged('its largest frame is not whole')
  return isPng ? data : readBitmapFrame(data)
}
