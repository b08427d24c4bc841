import type { Box, Size } from '../../base/geometry.ts'

/** 8-bit sRGB with straight (not premultiplied) alpha, row by row. */
export interface Pixels extends Size {
  data: Uint8ClampedArray
}

/** Alpha at or below this is a stray speck or the tail of a shadow, not ink. */
export const FAINT = 8

export function createPixels(width: number, height: number): Pixels {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) }
}

/** The pixels as one integer each, to compare them whole. Alpha is the high byte. */
export function packedView({ data }: Pixels): Int32Array {
  return data.byteOffset % 4
    ? new Int32Array(data.slice().buffer)
    : new Int32Array(data.buffer, data.byteOffset, data.length / 4)
}

/**
 * How many pixels in a line, from `at` and at most `limit`, are the same. Logos are mostly flat, and a run
 * is over before much is compiled: so every pass over pixels goes run by run, and shares this one hot loop.
 */
export function runAt(packed: Int32Array, at: number, limit: number, stride = 1): number {
  const pixel = packed[at]
  let length = 1
  for (let next = at + stride; length < limit && packed[next] === pixel; next += stride) length++
  return length
}

/** How far the runs from two places both go on. Beside a long run, a short one costs little. */
export function sharedRun(packed: Int32Array, a: number, b: number, limit: number): number {
  const near = Math.min(limit, 16)
  const length = runAt(packed, b, runAt(packed, a, near))
  return length < near ? length : runAt(packed, b, runAt(packed, a, limit))
}

/** The largest difference in any colour channel between the pixels at two byte offsets. */
export function channelGap(data: Pixels['data'], a: number, b: number): number {
  return Math.max(
    Math.abs((data[a] ?? 0) - (data[b] ?? 0)),
    Math.abs((data[a + 1] ?? 0) - (data[b + 1] ?? 0)),
    Math.abs((data[a + 2] ?? 0) - (data[b + 2] ?? 0)),
  )
}

/** The first and one past the last inked column of each row that has ink. */
export function inkRows(pixels: Pixels): { y: number; left: number; right: number }[] {
  const { width, height } = pixels
  const packed = packedView(pixels)
  const rows = []
  for (let y = 0, start = 0; y < height; y++, start += width) {
    let left = 0
    while (left < width && (packed[start + left] ?? 0) >>> 24 <= FAINT)
      left += runAt(packed, start + left, width - left)
    if (left === width) continue
    let right = width
    while ((packed[start + right - 1] ?? 0) >>> 24 <= FAINT) right -= runAt(packed, start + right - 1, right, -1)
    rows.push({ y, left, right })
  }
  return rows
}

export function inkBox(pixels: Pixels): Box | undefined {
  const rows = inkRows(pixels)
  const [first, last] = [rows[0], rows.at(-1)]
  if (!first || !last) return undefined
  const x = Math.min(...rows.map((row) => row.left))
  return { x, y: first.y, width: Math.max(...rows.map((row) => row.right)) - x, height: last.y + 1 - first.y }
}

export function isOpaque(pixels: Pixels): boolean {
  const packed = packedView(pixels)
  for (let at = 0; at < packed.length; at += runAt(packed, at, packed.length - at))
    if ((packed[at] ?? 0) >>> 24 !== 255) return false
  return true
}

/** `box` is in whole pixels, inside the image. */
export function crop(pixels: Pixels, box: Box): Pixels {
  if (box.width === pixels.width && box.height === pixels.height) return pixels
  const cropped = createPixels(box.width, box.height)
  for (let y = 0; y < box.height; y++) {
    const start = ((box.y + y) * pixels.width + box.x) * 4
    cropped.data.set(pixels.data.subarray(start, start + box.width * 4), y * box.width * 4)
  }
  return cropped
}
