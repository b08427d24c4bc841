import type { Box } from '../../base/geometry.ts'
import type { Pixels } from '../../graphics/pixels/pixels.ts'
import { shrink } from '../../graphics/pixels/shrink.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'

/** Pixels, and where they lie in their mark's units. */
export interface Bitmap {
  pixels: Pixels
  box: Box
  toDataUri: Renderer['toDataUri']
}

/** Where a mark's origin goes in a drawing, and how much it is scaled. */
export interface Position {
  x: number
  y: number
  scale: number
}

const halves = new WeakMap<Pixels, Pixels>()
const wholes = new WeakMap<Pixels, string>()

function halved(pixels: Pixels): Pixels {
  const size = { width: Math.ceil(pixels.width / 2), height: Math.ceil(pixels.height / 2) }
  const half =
    halves.get(pixels) ?? shrink(pixels, { x: 0, y: 0, width: size.width * 2, height: size.height * 2 }, size)
  halves.set(pixels, half)
  return half
}

/** The bitmap's pixels to one unit of the mark. */
export const resolutionOf = ({ pixels, box }: Bitmap): number => pixels.width / box.width

/**
 * An `<image>` of the bitmap. resvg shrinks images badly, so it is shrunk here, onto the very
 * pixels that it will cover. `density` is the pixels to one unit of the drawing.
 */
export function drawBitmap(bitmap: Bitmap, at: Position, density = 1): SvgNode {
  const { box, toDataUri } = bitmap
  const [x, y] = [at.x + box.x * at.scale, at.y + box.y * at.scale]
  const shown = { x, y, width: box.width * at.scale, height: box.height * at.scale }
  let { pixels } = bitmap
  let ratio = resolutionOf(bitmap) / (at.scale * density)
  if (ratio <= 1) {
    const href = wholes.get(pixels) ?? toDataUri(pixels)
    wholes.set(pixels, href)
    return el('image', { ...shown, preserveAspectRatio: 'none', href })
  }
  // Halvings are shared between sizes; the last two or more are left to the one exact step.
  for (; ratio >= 5; ratio /= 2) pixels = halved(pixels)
  const [left, top] = [Math.floor(x * density + 1e-4), Math.floor(y * density + 1e-4)]
  const width = Math.max(1, Math.ceil((x + shown.width) * density - 1e-4) - left)
  const height = Math.max(1, Math.ceil((y + shown.height) * density - 1e-4) - top)
  const area = {
    x: (left - x * density) * ratio,
    y: (top - y * density) * ratio,
    width: width * ratio,
    height: height * ratio,
  }
  const href = toDataUri(shrink(pixels, area, { width, height }))
  return el('image', { x: left / density, y: top / density, width: width / density, height: height / density, href })
}
