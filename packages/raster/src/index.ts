import {
  type Asset,
  createRenderQueue as createQueue,
  type Encoding,
  lazy,
  type Pixels,
  type Renderer,
  type RenderQueue,
  renderWith,
} from '@brandkit/core/internal/config'
import { decode } from './decode.ts'
import { bounds, draw } from './draw.ts'
import { encodeBitmapIco } from './ico.ts'
import { encodeLossy } from './lossy.ts'
import { encodeCentred, encodePng, encodeRgbaPng, encodeRgbPng, toDataUri } from './png.ts'

// Even a module that is loaded takes a while to import again.
const loadSatori = lazy(() => import('./satori.ts'))
const loadCards = lazy(() => import('./card.ts'))

function encode(
  pixels: Pixels,
  { format, opaque = false, rgba, rgb, bundled, quality, canvas }: Encoding,
): Promise<Uint8Array> {
  if (format !== 'png') return encodeLossy(pixels, format, quality)
  if (canvas) return encodeCentred(pixels, canvas, opaque)
  if (rgb) return encodeRgbPng(pixels)
  return rgba ? encodeRgbaPng(pixels) : encodePng(pixels, { opaque, bundled })
}

/** Core's `Renderer`, met with resvg, sharp and satori. */
export const renderer: Renderer = {
  draw,
  bounds,
  decode,
  encode,
  encodeBitmapIco,
  toDataUri,
  encodeCard: async (card) => (await loadCards()).renderCard(card),
  layOut: async (root) => (await loadSatori()).layOut(root),
  drawElement: async (tree, options) => (await loadSatori()).drawElement(tree, options),
}

/** A queue that starts on files while more are still being planned. */
export const createRenderQueue = (): RenderQueue => createQueue(renderer)

/** The bytes of planned files, in order, each read back. An SVG is drawn at its `width` and `height`, or else at its viewBox's. */
export const renderAssets = (assets: readonly Asset[]): Promise<Uint8Array[]> => renderWith(renderer, assets)
