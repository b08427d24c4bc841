import { longSide } from '../../base/geometry.ts'
import { fromBytes, toHex } from '../../color/color.ts'
import { bytesAt } from '../../graphics/ink/image-colors.ts'
import { isOpaque, type Pixels, packedView, runAt } from '../../graphics/pixels/pixels.ts'
import type { CleanSvg } from '../../graphics/svg/clean/types.ts'
import { el } from '../../graphics/svg/tree.ts'

const MAX_SIDE = 64
/** Smoothed edges alone make more colours than this. */
const MAX_COLORS = 16

/** A small picture of a few hard-edged colours, as squares that stay square at any size. */
export function tracePixelArt(pixels: Pixels): CleanSvg | undefined {
  const { width, height, data } = pixels
  if (longSide(pixels) > MAX_SIDE) return undefined
  const packed = packedView(pixels)
  const colorAt = (index: number) => toHex(fromBytes(...bytesAt(data, index * 4)))
  // The corner's colour goes behind the rest, where a background is looked for.
  const paths = new Map(isOpaque(pixels) ? [[colorAt(0), `M0 0h${width}v${height}H0z`]] : [])
  const [behind] = paths.keys()
  for (let index = 0, length = 1; index < packed.length; index += length) {
    length = runAt(packed, index, width - (index % width))
    const [alpha, color] = [data[index * 4 + 3], colorAt(index)]
    if (alpha === 0 || color === behind) continue
    if (alpha !== 255) return undefined
    paths.set(color, `${paths.get(color) ?? ''}M${index % width} ${Math.floor(index / width)}h${length}v1h${-length}z`)
  }
  if (paths.size > MAX_COLORS) return undefined
  const shapes = [...paths].map(([fill, d]) => el('path', { d, fill, 'shape-rendering': 'crispEdges' }))
  return { width, height, root: el('svg', { width, height }, ...shapes) }
}
