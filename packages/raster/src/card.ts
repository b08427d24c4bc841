import type { CardAsset, Pixels } from '@brandkit/core/internal'
import { BrandkitError } from '@brandkit/core/internal/config'
import { draw } from './draw.ts'
import { encodeLossy } from './lossy.ts'
import { encodeIndexed, toSharp } from './png.ts'

/** Enough for a backdrop, a logo and the other layers that a site's cards share, and few enough to keep memory flat. */
const KEPT_LAYERS = 16
const recent = new Map<string, Promise<Pixels>>()

function drawOnce(svg: string): Promise<Pixels> {
  const pixels = recent.get(svg) ?? draw(svg)
  recent.delete(svg)
  recent.set(svg, pixels)
  for (const [oldest] of recent) if (recent.size > KEPT_LAYERS) recent.delete(oldest)
  return pixels
}

/** Paints a layer onto an opaque canvas. */
function paint(canvas: Pixels, { width, height, data }: Pixels, left: number, top: number): void {
  const out = canvas.data
  const [first, last] = [Math.max(0, -left), Math.min(width, canvas.width - left)]
  for (let y = Math.max(0, -top); y < Math.min(height, canvas.height - top); y++) {
    let to = ((top + y) * canvas.width + left + first) * 4
    for (let at = (y * width + first) * 4, end = (y * width + last) * 4; at < end; at += 4, to += 4) {
      if (data[at + 3] === 0) continue
      const alpha = (data[at + 3] ?? 0) / 255
      for (let channel = 0; channel < 3; channel++) {
        out[to + channel] = (data[at + channel] ?? 0) * alpha + (out[to + channel] ?? 0) * (1 - alpha)
      }
    }
  }
}

type Encoding = () => Promise<Uint8Array | undefined>

/** From the best-looking to the smallest. Dithering hides the steps that few colours would show. */
function pngEncodings(pixels: Pixels, opaque: boolean): Encoding[] {
  const image = () => (opaque ? toSharp(pixels).removeAlpha() : toSharp(pixels))
  const reduced = (colours: number, dither: number) => () =>
    image().png({ palette: true, colours, dither, effort: 4, compressionLevel: 9 }).toBuffer()
  return [
    () =>
      encodeIndexed(
        pixels,
        [
          { area: 0, edge: 12 },
          { area: 1, edge: 16 },
        ],
        opaque,
        4,
      ),
    () => image().png({ compressionLevel: 9, adaptiveFiltering: true }).toBuffer(),
    () => image().png({ compressionLevel: 9 }).toBuffer(),
    reduced(256, 1),
    () =>
      encodeIndexed(
        pixels,
        [
          { area: 2, edge: 24 },
          { area: 4, edge: 32 },
        ],
        opaque,
        9,
      ),
    reduced(256, 0),
    reduced(16, 0),
  ]
}

/** Canvases that earlier cards are done with. */
const spare: Pixels['data'][] = []

export async function renderCard(card: CardAsset): Promise<Uint8Array> {
  const { layers, clear } = card
  const [ground, ...others] = await Promise.all(
    layers.map(async (layer) => ({ ...layer, pixels: await drawOnce(layer.svg) })),
  )
  if (!ground) throw new RangeError('A card needs a layer')
  const { length } = ground.pixels.data
  const reused = spare.pop()
  const canvas = { ...ground.pixels, data: reused?.length === length ? reused : new Uint8ClampedArray(length) }
  canvas.data.set(ground.pixels.data)
  if (!clear && !others.length) {
    // A user's template may leave its ground clear.
    paint({ ...canvas, data: canvas.data.fill(255) }, ground.pixels, 0, 0)
  }
  for (const { pixels, x, y } of others) paint(canvas, pixels, x, y)
  const bytes = await encodeWithin(canvas, card)
  spare.push(canvas.data)
  return bytes
}

async function encodeWithin(canvas: Pixels, { path, format, maxBytes, clear }: CardAsset): Promise<Uint8Array> {
  const encodings =
    format === 'png'
      ? pngEncodings(canvas, !clear)
      : [92, 85, 75, 60, 45, 30].map((quality) => () => encodeLossy(canvas, 'jpeg', quality))
  let smallest = Infinity
  for (const encode of encodings) {
    const bytes = await encode()
    if (bytes && bytes.length <= maxBytes) return bytes
    smallest = Math.min(smallest, bytes?.length ?? Infinity)
  }
  const hint = `Raise social.maxBytes, or use a plainer preset${format === 'png' ? ' or format: "jpeg"' : ''}.`
  throw new BrandkitError('over-limit', `${path} needs at least ${smallest} bytes, and may have ${maxBytes}.`, hint)
}
