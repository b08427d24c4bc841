import type { Asset, Renderer } from '@brandkit/core/internal'
import { decode } from './decode.ts'
import { bounds, draw } from './draw.ts'
import { encodeIco } from './ico.ts'
import { encodeLossy } from './lossy.ts'
import { encodePng, toDataUri } from './png.ts'

/** Core's `Renderer`, met with resvg, sharp and satori. */
export const renderer: Renderer = {
  draw,
  bounds,
  decode,
  toDataUri,
  layOut: async (root) => (await import('./satori.ts')).layOut(root),
  drawElement: async (tree, options) => (await import('./satori.ts')).drawElement(tree, options),
}

/** The bytes of a planned file. */
export async function renderAsset(asset: Asset): Promise<Uint8Array> {
  if ('text' in asset) return Buffer.from(asset.text)
  if ('layers' in asset) return (await import('./card.ts')).renderCard(asset)
  if (asset.format === 'ico') return encodeIco(await Promise.all(asset.frames.map(draw)))
  const pixels = await draw(asset.svg)
  return asset.format === 'png' ? encodePng(pixels, asset.opaque) : encodeLossy(pixels, asset.format, asset.quality)
}
