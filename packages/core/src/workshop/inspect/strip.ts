import { longSide } from '../../base/geometry.ts'
import { drawBitmap } from '../../brand/mark/bitmap.ts'
import type { ImageAsset } from '../../graphics/asset.ts'
import type { Pixels } from '../../graphics/pixels/pixels.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import { el, svgDocument } from '../../graphics/svg/tree.ts'

const SIZES = [256, 128, 64, 48, 32, 16]
const GAP = 16

function shown(pixels: Pixels, { toDataUri }: Renderer, x: number, y: number, side: number) {
  return drawBitmap(
    { pixels, toDataUri, box: { x: 0, y: 0, width: pixels.width, height: pixels.height } },
    { x, y, scale: side / longSide(pixels) },
  )
}

/** An icon from large to small, in a row. */
export function sizeStrip(pixels: Pixels, renderer: Renderer): ImageAsset {
  const leftOf = (count: number) => SIZES.slice(0, count).reduce((left, size) => left + size + GAP, GAP)
  const size = { width: leftOf(SIZES.length), height: 256 + 2 * GAP }
  const icons = SIZES.map((side, index) => shown(pixels, renderer, leftOf(index), GAP + 256 - side, side))
  return {
    path: 'sizes.png',
    format: 'png',
    svg: svgDocument(size, [el('rect', { ...size, fill: '#e4e4e7' }), ...icons]),
  }
}

/** The same pixels as a PNG. */
export const squareOf = (pixels: Pixels, renderer: Renderer): ImageAsset => ({
  path: 'image.png',
  format: 'png',
  svg: svgDocument({ width: pixels.width, height: pixels.height }, [shown(pixels, renderer, 0, 0, longSide(pixels))]),
})
