import { clamp, sum } from '../../base/math.ts'
import { fromBytes, type Rgba, readColor, toBytes, toHex } from '../../color/color.ts'
import { difference } from '../../graphics/ink/image-colors.ts'
import { type Pixels, packedView, runAt } from '../../graphics/pixels/pixels.ts'
import { repaint } from '../../graphics/svg/paints.ts'
import type { Mark } from './mark.ts'

function repaintPixels(pixels: Pixels, change: (color: Rgba) => Rgba): Pixels {
  const result = { ...pixels, data: pixels.data.slice() }
  const packed = packedView(result)
  const known = new Map<number, number>()
  for (let index = 0, length = 1, lastKey = -1, color = 0; index < packed.length; index += length) {
    length = runAt(packed, index, packed.length - index)
    const pixel = packed[index] ?? 0
    if (!(pixel >>> 24)) continue
    // Six bits a channel: a photo would otherwise need a conversion for nearly every pixel.
    const key = pixel & 0xfcfcfc
    if (key !== lastKey) {
      if (!known.has(key)) {
        const [r, g, b] = toBytes(change(fromBytes(pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255)))
        known.set(key, r | (g << 8) | (b << 16))
      }
      color = known.get(key) ?? 0
      lastKey = key
    }
    packed[index] = (pixel & 0xff000000) | color
    if (length > 1) packed.fill(packed[index] ?? 0, index, index + length)
  }
  return result
}

/** The same mark with each colour changed. */
export function recolor(mark: Mark, change: (color: Rgba) => Rgba): Mark {
  const { width, height, vector, bitmap, pieces, grid, contour } = mark
  const colors = mark.ink.colors.map((color) => ({ ...color, hex: toHex(change(readColor(color.hex))) }))
  const same = { width, height, grid, contour, ink: { ...mark.ink, colors, background: undefined } }
  if (pieces) return { ...same, pieces: pieces.map((piece) => ({ ...piece, mark: recolor(piece.mark, change) })) }
  // A vector with a bitmap beside it embeds images, which cannot be repainted.
  if (bitmap) return { ...same, bitmap: { ...bitmap, pixels: repaintPixels(bitmap.pixels, change) } }
  return { ...same, vector: vector && repaint(vector, change) }
}

/**
 * For a `change` that treats like colours very differently. In a bitmap that would turn noise and soft edges
 * into speckle, so there only the main colours are changed, and every pixel moves with those nearest to it.
 */
export function retone(mark: Mark, change: (color: Rgba) => Rgba): Mark {
  if (!mark.bitmap) return recolor(mark, change)
  const moves = mark.ink.colors.map(({ hex }) => ({ from: toBytes(hex), to: toBytes(change(readColor(hex))) }))
  return recolor(mark, (color) => {
    const own = toBytes(color)
    const weights = moves.map(({ from }) => 1 / (difference(own, from) ** 3 + 1e-9))
    const moved = (channel: 0 | 1 | 2) => {
      const shift = sum(moves.map(({ from, to }, index) => (to[channel] - from[channel]) * (weights[index] ?? 0)))
      return clamp(Math.round(own[channel] + shift / sum(weights)), 0, 255)
    }
    return fromBytes(moved(0), moved(1), moved(2))
  })
}

const painted = new WeakMap<Mark, Map<string, Mark>>()

export function inColor(mark: Mark, color: string): Mark {
  const known = painted.get(mark) ?? new Map<string, Mark>()
  const paint = readColor(color)
  const result = known.get(color) ?? recolor(mark, () => paint)
  // A slider in the studio tries colours without end.
  painted.set(mark, (known.size > 8 ? new Map() : known).set(color, result))
  return result
}
