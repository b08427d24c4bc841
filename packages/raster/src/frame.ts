import { type Box, contains, type Pixels, packedView, runAt, type Size, sizeOfSvg } from '@brandkit/core/internal'
import { draw, suitsResvg } from './draw.ts'

// Fresh memory costs more than drawing in it does, and most of an icon is margin.

/** A canvas in the colour of a picture's corner, and where on it the picture lies. */
export interface Frame extends Size {
  x: number
  y: number
}

export const centredOn = (canvas: Size, { width, height }: Size): Frame => ({
  ...canvas,
  x: (canvas.width - width) >> 1,
  y: (canvas.height - height) >> 1,
})

function hasFlatRim(pixels: Pixels): boolean {
  const { width, height } = pixels
  const packed = packedView(pixels)
  return (
    [0, packed.length - width].every((at) => runAt(packed, at, width) === width) &&
    [0, width - 1].every((at) => runAt(packed, at, height, width) === height)
  )
}

/** Only the `detail` of a drawing, if that saves work and nothing runs off it, such as a faint shadow. */
export async function drawDetail(svg: string, detail: Box): Promise<{ pixels: Pixels; frame: Frame } | undefined> {
  const size = sizeOfSvg(svg)
  const { x, y, width, height } = detail
  const saved = size.width * size.height - width * height
  if (saved < 128 * 128 || !contains({ x: 0, y: 0, ...size }, detail)) return undefined
  const content = svg.slice(svg.indexOf('>') + 1, svg.lastIndexOf('</svg>'))
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`
  const part = `${root}<g transform="translate(${-x} ${-y})">${content}</g></svg>`
  if (!suitsResvg(part)) return undefined
  const pixels = await draw(part)
  return hasFlatRim(pixels) ? { pixels, frame: { ...size, x, y } } : undefined
}

/** The whole canvas as pixels. */
export function fillFrame(pixels: Pixels, { x, y, width, height }: Frame): Pixels {
  const source = packedView(pixels)
  const whole = new Int32Array(width * height).fill(source[0] ?? 0)
  for (let row = 0; row < pixels.height; row++)
    whole.set(source.subarray(row * pixels.width, (row + 1) * pixels.width), (y + row) * width + x)
  return { width, height, data: new Uint8ClampedArray(whole.buffer) }
}
