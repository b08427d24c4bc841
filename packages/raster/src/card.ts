import { BrandkitError, type CardAsset, type Pixels, remember, sizeOfSvg } from '@brandkit/core/internal/config'
import { LRUCache } from 'lru-cache'
import { draw } from './draw.ts'
import { encodeLossy } from './lossy.ts'
import { overlay, type PlacedPixels } from './overlay.ts'
import { encodeIndexed, encodeRows, toSharp } from './png.ts'

/** Enough for the background, the logo and the letters that a site's cards share. */
const KEPT_BYTES = 32e6

function bytesFor(svg: string): number {
  const { width, height } = sizeOfSvg(svg)
  return (Math.ceil(width * height * 5) || KEPT_BYTES) + svg.length + 1000
}

const drawn = new LRUCache<string, Promise<Pixels>>({ maxSize: KEPT_BYTES, sizeCalculation: (_, svg) => bytesFor(svg) })
const drawOnce = (svg: string) => remember(drawn, svg, () => draw(svg))

const UNSEEN = [
  { area: 0, edge: 12 },
  { area: 1, edge: 16 },
]
/** zlib's level 5 would make a batch a seventh quicker, and each card up to half as large again. Its higher levels take far longer. */
const LEVEL = 6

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
function pngEncodings(pixels: Pixels, opaque: boolean, hasPhoto = false): Encoding[] {
  const image = () => (opaque ? toSharp(pixels).removeAlpha() : toSharp(pixels))
  const reduced = (colours: number, dither: number) => () =>
    image().png({ palette: true, colours, dither, effort: 4, compressionLevel: 9 }).toBuffer()
  const inFullColor = () => image().png({ compressionLevel: 9, adaptiveFiltering: true }).toBuffer()
  if (hasPhoto) return [inFullColor]
  return [
    () => encodeIndexed(pixels, UNSEEN, opaque, LEVEL),
    inFullColor,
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

/** Under this quality, bytes are better spent on brightness than on full-size colour. */
const FULL_COLOR_FROM = 80

const jpegEncodings = (pixels: Pixels): Encoding[] =>
  [92, 85, 78, 70, 60, 45, 30].map((quality) => () => {
    if (quality >= FULL_COLOR_FROM) return encodeLossy(pixels, 'jpeg', quality)
    return toSharp(pixels).removeAlpha().jpeg({ quality, mozjpeg: true }).toBuffer()
  })

/** The quick way to a PNG, which never holds the whole card in full colour. */
async function encodeOverlaid(background: Pixels, layers: PlacedPixels[]): Promise<Uint8Array | undefined> {
  const rows = new Uint8Array((background.width + 1) * background.height)
  for (const tolerance of UNSEEN) {
    const indexed = overlay(background, layers, tolerance, rows)
    if (indexed) return encodeRows(background, indexed, LEVEL)
  }
  return undefined
}

export async function renderCard(card: CardAsset): Promise<Uint8Array> {
  const { layers, clear } = card
  const [background, ...others] = await Promise.all(
    layers.map(({ svg, x, y }) => drawOnce(svg).then((pixels) => ({ pixels, x, y }))),
  )
  if (!background) throw new RangeError('A card needs a layer')
  const overlaid =
    card.format === 'png' && !clear && !card.hasPhoto && others.length
      ? await encodeOverlaid(background.pixels, others)
      : undefined
  if (overlaid && overlaid.length <= card.maxBytes) return overlaid
  const canvas = { ...background.pixels, data: background.pixels.data.slice() }
  // A user's template may leave its background clear.
  if (!clear && !others.length) paint({ ...canvas, data: canvas.data.fill(255) }, background.pixels, 0, 0)
  for (const { pixels, x, y } of others) paint(canvas, pixels, x, y)
  return encodeWithin(canvas, card)
}

async function encodeWithin(
  canvas: Pixels,
  { path, format, maxBytes, clear, hasPhoto }: CardAsset,
): Promise<Uint8Array> {
  const encodings = format === 'png' ? pngEncodings(canvas, !clear, hasPhoto) : jpegEncodings(canvas)
  let smallest = Infinity
  for (const encode of encodings) {
    const bytes = await encode()
    if (bytes && bytes.length <= maxBytes) return bytes
    smallest = Math.min(smallest, bytes?.length ?? Infinity)
  }
  const hint = `Raise social.maxBytes, or use a plainer preset${format === 'png' ? ' or format: "jpeg"' : ''}.`
  throw new BrandkitError('over-limit', `${path} needs at least ${smallest} bytes, and may have ${maxBytes}.`, hint)
}
