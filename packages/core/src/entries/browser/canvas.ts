import { svgUri } from '../../artwork/html/html.ts'
import { longSide, type Size } from '../../base/geometry.ts'
import { LIMITS, overLimit } from '../../base/limits.ts'
import { BrandkitError } from '../../base/problems.ts'
import { formatOf, isBeyondBrowsers } from '../../graphics/formats/signatures.ts'
import { isOpaque, type Pixels } from '../../graphics/pixels/pixels.ts'
import type { FlexBox, Renderer } from '../../graphics/renderer.ts'
import { sizeOfSvg } from '../../graphics/svg/size.ts'

type Context = CanvasRenderingContext2D

function createCanvas({ width, height }: Size, opaque = false): Context {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    alpha: !opaque,
    willReadFrequently: true,
  })
  if (!context) throw overLimit(`this browser has no canvas of ${width}×${height}.`)
  return context
}

/** As an image, an SVG can run no script and load nothing. */
async function loadSvg(svg: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: svgUri(svg) })
  await image.decode()
  return image
}

async function drawSvg(svg: string): Promise<Context> {
  const context = createCanvas(sizeOfSvg(svg))
  context.drawImage(await loadSvg(svg), 0, 0)
  return context
}

const pixelsOf = (context: Context) => {
  const { width, height, data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height)
  return { width, height, data }
}

function canvasOf(pixels: Pixels): HTMLCanvasElement {
  const context = createCanvas(pixels)
  context.putImageData(new ImageData(pixels.data.slice(), pixels.width), 0, 0)
  return context.canvas
}

/** A link preview shows a card at under half its size. */
const PREVIEW_SCALE = 2 / 3

/** The canvas scales a photograph sooner than core does, and a page reads a JPEG of it far sooner than a PNG. */
export function toPreviewUri(pixels: Pixels, { width, height }: Size): string {
  const context = createCanvas({ width: Math.ceil(width * PREVIEW_SCALE), height: Math.ceil(height * PREVIEW_SCALE) })
  context.imageSmoothingQuality = 'medium'
  context.drawImage(canvasOf(pixels), 0, 0, context.canvas.width, context.canvas.height)
  return context.canvas.toDataURL(isOpaque(pixels) ? 'image/jpeg' : 'image/png', 0.92)
}

export async function encodeCanvas(canvas: HTMLCanvasElement, format = 'png', quality = 90): Promise<Uint8Array> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, `image/${format}`, quality / 100))
  if (blob?.type === `image/${format}`) return new Uint8Array(await blob.arrayBuffer())
  throw new BrandkitError('invalid-config', `This browser cannot write ${format}.`, 'Use PNG, or the command line.')
}

function toElement({ style, children }: FlexBox, leaves: HTMLElement[]): HTMLElement {
  const element = document.createElement('div')
  const lengths = Object.entries(style).map(([key, value]) => [
    key,
    typeof value === 'number' && !key.startsWith('flex') ? `${value}px` : value,
  ])
  Object.assign(element.style, { all: 'initial', display: 'flex' }, Object.fromEntries(lengths))
  if (children) element.append(...children.map((child) => toElement(child, leaves)))
  else leaves.push(element)
  return element
}

/** Core's `Renderer`, met with a canvas and the page's own flexbox. */
export const canvasRenderer: Renderer = {
  draw: async (svg) => pixelsOf(await drawSvg(svg)),
  async decode(file, maxSide) {
    const format = formatOf(file)
    if (isBeyondBrowsers(format)) {
      throw new BrandkitError(
        'invalid-image',
        `${format === 'pdf' ? 'PDF and AI' : format.toUpperCase()} files cannot be read in a browser.`,
        'Use the command line ("brandkit generate" or "brandkit init"), or export the logo as SVG or PNG.',
      )
    }
    const bitmap = await createImageBitmap(new Blob([file.slice()])).catch(() => {
      throw new BrandkitError('invalid-image', 'the image is damaged or cut short.', 'Export or download it again.')
    })
    const original = { width: bitmap.width, height: bitmap.height }
    if (original.width * original.height > LIMITS.pixels)
      throw overLimit(`it has more than ${LIMITS.pixels / 1e6} megapixels.`)
    const scale = Math.min(1, maxSide / longSide(original))
    const context = createCanvas({
      width: Math.ceil(original.width * scale),
      height: Math.ceil(original.height * scale),
    })
    context.imageSmoothingQuality = 'high'
    context.drawImage(bitmap, 0, 0, context.canvas.width, context.canvas.height)
    return { pixels: pixelsOf(context), original }
  },
  toDataUri: (pixels) => canvasOf(pixels).toDataURL(),
  mayAddAlpha: true,
  encode(pixels, { format, quality, opaque, canvas: size }) {
    const picture = canvasOf(pixels)
    const { width, height } = size ?? pixels
    const whole = createCanvas({ width, height }, opaque)
    whole.imageSmoothingEnabled = false
    // The margin takes the colour of the picture's corner.
    if (size) whole.drawImage(picture, 0, 0, 1, 1, 0, 0, width, height)
    whole.drawImage(picture, (width - pixels.width) >> 1, (height - pixels.height) >> 1)
    return encodeCanvas(whole.canvas, format, quality)
  },
  // A canvas cannot aim at a size in bytes, so `maxBytes` is not applied.
  async encodeCard({ layers, clear, format }) {
    const context = createCanvas(sizeOfSvg(layers[0]?.svg ?? ''), !clear)
    for (const { svg, x, y } of layers) context.drawImage(await loadSvg(svg), x, y)
    return encodeCanvas(context.canvas, format)
  },
  async layOut(root) {
    const leaves: HTMLElement[] = []
    const element = document.body.appendChild(
      toElement(
        { ...root, style: { ...root.style, position: 'fixed', left: 0, top: 0, visibility: 'hidden' } },
        leaves,
      ),
    )
    const places = leaves.map((leaf) => leaf.getBoundingClientRect()).map(({ x, y }) => ({ x, y }))
    element.remove()
    return places
  },
}
