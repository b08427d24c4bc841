import {
  type Box,
  BrandkitError,
  contains,
  grow,
  type Pixels,
  packedView,
  reasonOf,
  runAt,
  sizeOfSvg,
} from '@brandkit/core/internal/config'
import { asPixelData, resvg, sharp } from './libraries.ts'

const RESVG_OPTIONS = {
  font: { loadSystemFonts: false },
  logLevel: 'off',
  // By default resvg-js crops every drawing to its own size, which is a whole copy. It skips an empty crop.
  crop: { left: 0, top: 0, right: 0, bottom: 0 },
} as const

/** Their content is drawn in layers that `getBBox` cannot see. */
const HIDDEN_LAYERS = /<(mask|filter|pattern|marker)\b| filter="/
const LAYERS = / (opacity|clip-path|style)="|<symbol\b|.<svg(?![^>]*overflow="visible")/
/** resvg computes in 32-bit floats, and asserts that its results are finite. */
const EXTREME_NUMBER = /\de\+?\d\d|\de\+?[6-9]|(?<![.\d])\d{8}/i

function boundsOf(svg: string): { canvas: Box; shapes?: Box } {
  const parsed = new (resvg().Resvg)(svg, RESVG_OPTIONS)
  const box = parsed.getBBox()
  // The box is in the root's user units, so the canvas must be too.
  const viewBox = svg.slice(0, svg.indexOf('>')).match(/ viewBox="([^"]+)"/)?.[1]
  const [x = 0, y = 0, width = parsed.width, height = parsed.height] = viewBox?.split(' ').map(Number) ?? []
  const canvas = { x, y, width, height }
  return { canvas, shapes: box && { x: box.x, y: box.y, width: box.width, height: box.height } }
}

const withoutData = (svg: string) => svg.replace(/"(data:|#|url\(#)[^"]*"| id="[^"]*"/g, '""')

/**
 * resvg loads and draws several times faster than sharp, but aborts the whole process when a
 * layer lies far off the canvas. So it gets only what is known to be safe.
 */
export function suitsResvg(svg: string): boolean {
  const markup = withoutData(svg)
  if (HIDDEN_LAYERS.test(markup) || EXTREME_NUMBER.test(markup)) return false
  if (!LAYERS.test(markup)) return true
  const { canvas, shapes } = boundsOf(svg)
  // Clip paths are drawn as well, with layers of their own when they are clipped in turn.
  const nestedClips = /<clipPath\b(?:(?!<\/clipPath>).)*? clip-path="/.test(markup)
  return (
    !nestedClips && shapes !== undefined && contains(grow(canvas, Math.min(canvas.width, canvas.height) / 2), shapes)
  )
}

function unpremultiply(pixels: Pixels): Pixels {
  const packed = packedView(pixels)
  const data = new Uint8ClampedArray(packed.buffer, packed.byteOffset, packed.byteLength)
  for (let index = 0; index < packed.length; ) {
    const length = runAt(packed, index, packed.length - index)
    const alpha = (packed[index] ?? 0) >>> 24
    const end = index + length
    if (alpha !== 0 && alpha !== 255) {
      const scale = 255 / alpha
      for (let at = index * 4; at < index * 4 + 3; at++) data[at] = (data[at] ?? 0) * scale
      if (length > 1) packed.fill(packed[index] ?? 0, index, end)
    }
    index = end
  }
  return { ...pixels, data }
}

/** Handing so small a job to another thread takes longer than doing it. */
function isSlight(svg: string): boolean {
  const { width, height } = sizeOfSvg(svg)
  return width * height <= 128 * 128 && svg.length < 8000
}

async function drawWithResvg(svg: string): Promise<Pixels> {
  const { width, height, pixels } = isSlight(svg)
    ? new (resvg().Resvg)(svg, RESVG_OPTIONS).render()
    : await resvg().renderAsync(svg, RESVG_OPTIONS)
  return unpremultiply({ width, height, data: asPixelData(pixels) })
}

async function drawWithSharp(svg: string): Promise<Pixels> {
  // `unlimited` admits large embedded images; core has set its own limits by now.
  const image = sharp()(Buffer.from(svg), { unlimited: true })
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true })
  return { width: info.width, height: info.height, data: asPixelData(data) }
}

export async function draw(svg: string): Promise<Pixels> {
  try {
    return await (suitsResvg(svg) ? drawWithResvg(svg) : drawWithSharp(svg))
  } catch (error) {
    throw new BrandkitError(
      'invalid-svg',
      `the SVG cannot be drawn (${reasonOf(error)}).`,
      'Export it again, or use a PNG of it.',
    )
  }
}

export function bounds(svg: string): Box | undefined {
  try {
    return EXTREME_NUMBER.test(withoutData(svg)) ? undefined : boundsOf(svg).shapes
  } catch {
    // Drawing it will say what is wrong.
    return undefined
  }
}
