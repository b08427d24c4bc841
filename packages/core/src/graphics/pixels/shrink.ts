import type { Box, Size } from '../../base/geometry.ts'
import { createPixels, type Pixels, packedView, runAt } from './pixels.ts'

/** How many columns, from `at` and at most `limit`, hold that one pixel all the way down `rows` rows. */
function flatColumns(packed: Int32Array, width: number, at: number, rows: number, limit: number): number {
  if (runAt(packed, at, rows, width) < rows) return 0
  let columns = limit
  for (let row = 0; row < rows; row++) columns = runAt(packed, at + row * width, columns)
  return columns
}

/**
 * Resamples `area` of an image (it may be fractional, and reach outside) down to `size`, by
 * averaging what each new pixel covers, weighted by alpha. That is how vector edges are
 * anti-aliased too: unlike Lanczos it cannot ring, and clear pixels lend no colour.
 */
export function shrink(source: Pixels, area: Box, size: Size): Pixels {
  const result = createPixels(size.width, size.height)
  const { data, width, height } = source
  const out = result.data
  const [packed, packedOut] = [packedView(source), packedView(result)]
  const stepX = area.width / size.width
  const stepY = area.height / size.height
  for (let y = 0, to = 0; y < size.height; y++) {
    const top = Math.max(0, area.y + y * stepY)
    const bottom = Math.min(height, area.y + (y + 1) * stepY)
    const rows = Math.ceil(bottom) - (top | 0)
    const isWholeRow = bottom - top > stepY - 1e-9
    for (let x = 0; x < size.width; x++, to += 4) {
      const left = Math.max(0, area.x + x * stepX)
      const right = Math.min(width, area.x + (x + 1) * stepX)
      if (isWholeRow && right - left > stepX - 1e-9) {
        const corner = (top | 0) * width + (left | 0)
        const flatTo = (left | 0) + flatColumns(packed, width, corner, rows, width - (left | 0))
        const count = Math.min(size.width - x, Math.floor((flatTo - left) / stepX))
        if (count > 0) {
          const pixel = packed[corner] ?? 0
          if (pixel >>> 24) packedOut.fill(pixel, to >> 2, (to >> 2) + count)
          x += count - 1
          to += (count - 1) * 4
          continue
        }
      }
      let r = 0
      let g = 0
      let b = 0
      let alpha = 0
      for (let row = top | 0; row < bottom; row++) {
        const tall = Math.min(bottom, row + 1) - Math.max(top, row)
        for (let column = left | 0; column < right; column++) {
          const at = (row * width + column) * 4
          const opacity = data[at + 3] ?? 0
          if (opacity === 0) continue
          const weight = opacity * tall * (Math.min(right, column + 1) - Math.max(left, column))
          r += (data[at] ?? 0) * weight
          g += (data[at + 1] ?? 0) * weight
          b += (data[at + 2] ?? 0) * weight
          alpha += weight
        }
      }
      if (alpha <= 0) continue
      out[to] = r / alpha
      out[to + 1] = g / alpha
      out[to + 2] = b / alpha
      out[to + 3] = alpha / (stepX * stepY)
    }
  }
  return result
}
