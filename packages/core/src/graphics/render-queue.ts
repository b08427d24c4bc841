import { remember } from '../base/memo.ts'
import type { Asset, ImageAsset } from './asset.ts'
import { packIcns } from './formats/icns.ts'
import { packIco } from './formats/ico.ts'
import { faultIn } from './formats/read-back.ts'
import type { Pixels } from './pixels/pixels.ts'
import type { Renderer } from './renderer.ts'
import { sizeOfSvg, withPixelSize } from './svg/size.ts'

/** Pictures in hand at once: enough to keep native code busy, and few enough to bound memory. */
const AT_ONCE = 4
/** The largest frame that an icon file holds as plain pixels. */
const BITMAP_UP_TO = 48

/** An asset with each of its pictures sized in whole pixels. */
function sized(asset: Asset): Asset {
  if ('frames' in asset) return { ...asset, frames: asset.frames.map(withPixelSize) }
  return 'svg' in asset ? { ...asset, svg: withPixelSize(asset.svg) } : asset
}

const picturesIn = (asset: Asset): string[] => ('frames' in asset ? asset.frames : 'svg' in asset ? [asset.svg] : [])

const widthOf = (asset: Asset): number => Math.max(0, ...picturesIn(asset).map((svg) => sizeOfSvg(svg).width))

/** Makes files' bytes. A picture that several are expected to need is drawn once, and kept no longer than that. */
function createPainter(renderer: Renderer) {
  const uses = new Map<string, number>()
  const drawn = new Map<string, Promise<Pixels>>()
  const encoded = new Map<string, Promise<Uint8Array>>()
  const pixelsOf = (svg: string) => remember(drawn, svg, () => renderer.draw(svg))

  function encode(image: Omit<ImageAsset, 'path'>): Promise<Uint8Array> {
    const { svg, format, opaque = false, rgba, rgb, bundled = false, quality, canvas } = image
    const key = JSON.stringify(rgba ? [format, canvas] : [format, canvas, opaque, rgb, bundled, quality])
    return remember(encoded, key + svg, async () => renderer.encode(await pixelsOf(svg), image))
  }

  async function render(asset: Asset): Promise<Uint8Array> {
    if ('text' in asset) return new TextEncoder().encode(asset.text)
    if ('bytes' in asset) return asset.bytes
    if ('layers' in asset) return renderer.encodeCard(asset)
    if ('svg' in asset) return encode(asset)
    // Small sizes alone get bitmap entries, which every browser and crawler reads.
    if (renderer.encodeBitmapIco && widthOf(asset) <= BITMAP_UP_TO)
      return renderer.encodeBitmapIco(await Promise.all(asset.frames.map(pixelsOf)))
    const frames = asset.frames.map(async (svg) => {
      const size = sizeOfSvg(svg).width
      const [png, pixels] = await Promise.all([
        encode({ svg, format: 'png', rgba: true }),
        size <= BITMAP_UP_TO ? pixelsOf(svg) : undefined,
      ])
      return { size, png, pixels }
    })
    return (asset.format === 'ico' ? packIco : packIcns)(await Promise.all(frames))
  }

  function count(asset: Asset, change: number): void {
    for (const svg of picturesIn(asset)) {
      uses.set(svg, (uses.get(svg) ?? 0) + change)
      if (!uses.get(svg)) drawn.delete(svg)
    }
  }

  return {
    expect: (asset: Asset) => count(asset, 1),
    async paint(asset: Asset): Promise<Uint8Array> {
      const bytes = await render(asset)
      count(asset, -1)
      const fault = faultIn(renderer.mayAddAlpha && 'svg' in asset ? { ...asset, opaque: false } : asset, bytes)
      if (fault) throw new Error(`${asset.path} ${fault}, so nothing was written`)
      return bytes
    },
  }
}

export interface RenderQueue {
  /** Starts on more files. */
  add(assets: readonly Asset[]): void
  /** Starts on no more of those that wait. */
  stop(reason: unknown): void
  /** The bytes of all that were added, in order, each read back. It throws the first failure. */
  finish(): Promise<Uint8Array[]>
}

/** Turns planned files into bytes, in Node and in a browser alike. */
export function createRenderQueue(renderer: Renderer): RenderQueue {
  const painter = createPainter(renderer)
  const files: Uint8Array[] = []
  const waiting: { asset: Asset; index: number; width: number }[] = []
  const lanes: Promise<void>[] = []
  const failures: unknown[] = []
  let [added, running] = [0, 0]
  const stop = (reason: unknown) => void failures.push(reason)

  async function lane(): Promise<void> {
    running++
    try {
      for (let job = waiting.shift(); job && !failures.length; job = waiting.shift())
        files[job.index] = await painter.paint(job.asset)
    } catch (error) {
      stop(error)
    }
    running--
  }

  return {
    stop,
    add(assets) {
      for (const asset of assets.map(sized)) {
        painter.expect(asset)
        waiting.push({ asset, index: added++, width: widthOf(asset) })
      }
      // The largest first: they keep other threads busy for longest.
      waiting.sort((a, b) => b.width - a.width)
      for (let free = Math.min(AT_ONCE - running, waiting.length); free > 0; free--) lanes.push(lane())
    },
    async finish() {
      await Promise.all(lanes)
      if (failures.length) throw failures[0]
      return files
    },
  }
}

/** The bytes of planned files, in order, each read back. */
export async function renderWith(renderer: Renderer, assets: readonly Asset[]): Promise<Uint8Array[]> {
  const queue = createRenderQueue(renderer)
  queue.add(assets)
  return queue.finish()
}
