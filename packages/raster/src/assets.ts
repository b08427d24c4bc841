import {
  type Asset,
  faultIn,
  type ImageAsset,
  type Pixels,
  packIcns,
  packIco,
  sizeOfSvg,
} from '@brandkit/core/internal'
import { draw } from './draw.ts'
import { encodeBitmapIco } from './ico.ts'
import { encodeLossy } from './lossy.ts'
import { encodeCentred, encodePng, encodeRgbaPng } from './png.ts'

/** Pictures in hand at once: enough to keep native code busy, and few enough to bound memory. */
const AT_ONCE = 4

function once<Value>(known: Map<string, Promise<Value>>, key: string, make: () => Promise<Value>): Promise<Value> {
  const value = known.get(key) ?? make()
  known.set(key, value)
  return value
}

/** How many times each picture is needed. */
function countUses(assets: readonly Asset[]): Map<string, number> {
  const uses = new Map<string, number>()
  for (const asset of assets) {
    for (const svg of 'frames' in asset ? asset.frames : 'svg' in asset ? [asset.svg] : [])
      uses.set(svg, (uses.get(svg) ?? 0) + 1)
  }
  return uses
}

/** The bytes of planned files, in order, each read back. A picture that several need is drawn once, and kept no longer than that. */
export async function renderAssets(assets: readonly Asset[]): Promise<Uint8Array[]> {
  const uses = countUses(assets)
  const drawn = new Map<string, Promise<Pixels>>()
  const encoded = new Map<string, Promise<Uint8Array>>()
  const pixelsOf = (svg: string) => {
    const pixels = once(drawn, svg, () => draw(svg))
    uses.set(svg, (uses.get(svg) ?? 1) - 1)
    if (!uses.get(svg)) drawn.delete(svg)
    return pixels
  }

  async function encode(
    { svg, format, opaque, rgba, quality, canvas }: Omit<ImageAsset, 'path'>,
    known?: Pixels,
  ): Promise<Uint8Array> {
    const pixels = known ?? (await pixelsOf(svg))
    return once(encoded, JSON.stringify([format, Boolean(opaque), Boolean(rgba), quality, canvas]) + svg, () => {
      if (format !== 'png') return encodeLossy(pixels, format, quality)
      return canvas
        ? encodeCentred(pixels, canvas, Boolean(opaque))
        : rgba
          ? encodeRgbaPng(pixels)
          : encodePng(pixels, opaque)
    })
  }

  async function render(asset: Asset): Promise<Uint8Array> {
    if ('text' in asset) return Buffer.from(asset.text)
    if ('bytes' in asset) return asset.bytes
    if ('layers' in asset) return (await import('./card.ts')).renderCard(asset)
    if ('svg' in asset) return encode(asset)
    // Small sizes alone get bitmap entries, which every browser and crawler reads.
    if (asset.frames.every((svg) => sizeOfSvg(svg).width <= 48))
      return encodeBitmapIco(await Promise.all(asset.frames.map(pixelsOf)))
    const frames = asset.frames.map(async (svg) => {
      const pixels = await pixelsOf(svg)
      return { size: pixels.width, pixels, png: await encode({ svg, format: 'png', rgba: true }, pixels) }
    })
    return (asset.format === 'ico' ? packIco : packIcns)(await Promise.all(frames))
  }

  const files: Uint8Array[] = []
  const queue = assets.entries()
  const lane = async () => {
    for (const [index, asset] of queue) {
      const bytes = await render(asset)
      const fault = faultIn(asset, bytes)
      if (fault) throw new Error(`${asset.path} ${fault}, so nothing was written`)
      files[index] = bytes
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, lane))
  return files
}
