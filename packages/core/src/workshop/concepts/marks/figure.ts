import { type Box, longSide, type Point, type Size } from '../../../base/geometry.ts'
import { round } from '../../../base/math.ts'
import { blank } from '../../../brand/mark/trim.ts'
import { opticalCenter } from '../../../brand/tile/sign.ts'
import { crop, inkBox } from '../../../graphics/pixels/pixels.ts'
import type { Renderer } from '../../../graphics/renderer.ts'
import { el, type SvgNode, svgDocument } from '../../../graphics/svg/tree.ts'

/** A letter or a sign as one path, with the box of its ink and the point that looks like its middle, in the path's units. */
export interface Figure extends Box {
  d: string
  center: Point
}

/** Pixels along the long side: the box is then right to within a hundredth. */
const MEASURED_AT = 128

export async function measureFigure(d: string, page: Size, renderer: Renderer): Promise<Figure> {
  const scale = MEASURED_AT / longSide(page)
  const size = { width: Math.ceil(page.width * scale), height: Math.ceil(page.height * scale) }
  const pixels = await renderer.draw(svgDocument(size, [el('path', { d, transform: `scale(${scale})` })]))
  const box = inkBox(pixels)
  if (!box) throw blank()
  const { x, y } = opticalCenter(crop(pixels, box), box)
  const center = { x: (box.x + x) / scale, y: (box.y + y) / scale }
  return { d, x: box.x / scale, y: box.y / scale, width: box.width / scale, height: box.height / scale, center }
}

/** A figure with its long side `size` units, and its optical centre on a point. */
export function figureAt(figure: Figure, fill: string, size: number, on: Point = { x: 50, y: 50 }): SvgNode {
  const scale = round(size / longSide(figure), 4)
  const [x, y] = [on.x - figure.center.x * scale, on.y - figure.center.y * scale].map((length) => round(length, 2))
  return el('path', { fill, transform: `translate(${x} ${y}) scale(${scale})`, d: figure.d })
}
