import type { Pixels } from '../pixels/pixels.ts'
import { shrink } from '../pixels/shrink.ts'
import type { Renderer } from '../renderer.ts'
import { toDataUri } from '../util/data-uri.ts'
import { type Box, longSide, type Size } from '../util/geometry.ts'
import type { Bitmap } from './mark.ts'

/** Halvings, and the exact sizes of favicons, so that those are drawn pixel for pixel. */
const RESOLUTIONS = [1024, 512, 256, 128, 96, 64, 48, 32, 24, 16, 12]

/** Pixels that cover `box`, in the units of their mark. */
export interface Layer {
  pixels: Pixels
  box: Box
  resolution: number
}

function shrinkLayer(from: Layer, mark: Size, resolution: number): Layer {
  const scale = resolution / longSide(mark)
  // Even on both sides, so that the bitmap centres on whole pixels of an icon.
  const even = (length: number) => 2 * Math.ceil((length * scale - 1e-6) / 2)
  const size = { width: even(mark.width), height: even(mark.height) }
  const [width, height] = [size.width / scale, size.height / scale]
  const box = { x: (mark.width - width) / 2, y: (mark.height - height) / 2, width, height }
  const unit = from.pixels.width / from.box.width
  const area = {
    x: (box.x - from.box.x) * unit,
    y: (box.y - from.box.y) * unit,
    width: width * unit,
    height: height * unit,
  }
  return { pixels: shrink(from.pixels, area, size), box, resolution }
}

/** An image that is trimmed to its ink, and ever smaller copies of it. Largest first. */
export function layersOf(pixels: Pixels, mark: Size): Layer[] {
  const top = { pixels, box: { x: 0, y: 0, ...mark }, resolution: longSide(pixels) }
  const layers = [top]
  for (const resolution of RESOLUTIONS.filter((size) => size < top.resolution)) {
    // From a layer several times as large where there is one: each averaging blurs a little.
    const from = layers.findLast((layer) => layer.resolution >= Math.min(resolution * 4, Math.max(256, resolution * 2)))
    layers.push(shrinkLayer(from ?? top, mark, resolution))
  }
  return layers
}

export async function toBitmap({ pixels, box, resolution }: Layer, renderer: Renderer): Promise<Bitmap> {
  return { href: toDataUri('image/png', await renderer.toPng(pixels)), box, resolution }
}

export function toBitmaps(layers: Layer[], renderer: Renderer): Promise<Bitmap[]> {
  return Promise.all(layers.toReversed().map((layer) => toBitmap(layer, renderer)))
}
