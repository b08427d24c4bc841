import type { Asset, Renderer } from '@brandkit/core/internal'
import { decode } from './decode.ts'
import { bounds, draw } from './draw.ts'
import { encodeIco } from './ico.ts'
import { encodePng, toPng } from './png.ts'

/** Core's `Renderer`, met with resvg and sharp. */
export const renderer: Renderer = { draw, bounds, decode, toPng }

/** The bytes of a planned file. */
export async function renderAsset(asset: Asset): Promise<Uint8Array> {
  if ('text' in asset) return Buffer.from(asset.text)
  if (asset.format === 'ico') return encodeIco(Promise.all(asset.frames.map(draw)))
  return encodePng(await draw(asset.svg), asset.opaque)
}
