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
/** The largest frame that an icon file holds as plain pixels. */
const BITMAP_UP_TO = 48

let cards: Promise<typeof import('./card.ts')> | undefined
/** Even a module that is loaded takes a while to import again. */
const loadCards = () => (cards ??= import('./card.ts'))

function once<Value>(known: Map<string, Promise<Value>>, key: string, make: () => Promise<Value>): Promise<Value> {
  const value = known.get(key) ?? make()
  known.set(key, value)
  return value
}

const picturesIn = (asset: Asset): string[] => ('frames' in asset ? asset.frames : 'svg' in asset ? [asset.svg] : [])

const widthOf = (asset: Asset): number => Math.max(0, ...picturesIn(asset).map((svg) => sizeOfSvg(svg).width))

/** Makes files' bytes. A picture that several are expected to need is drawn once, and kept no longer than that. */
function createPainter() {
  const uses = new Map<string, number>()
  const drawn = new Map<string, Promise<Pixels>>()
  const encoded = new Map<string, Promise<Uint8Array>>()
  const pixelsOf = (svg: string) => once(drawn, svg, () => draw(svg))

  function encode(image: Omit<ImageAsset, 'path'>): Promise<Uint8Array> {
    const { svg, format, opaque = false, rgba, bundled = false, quality, canvas } = image
    const key = JSON.stringify(rgba ? [format, canvas] : [format, canvas, opaque, bundled, quality])
    return once(encoded, key + svg, async () => {
      const pixels = await pixelsOf(svg)
      if (format !== 'png') return encodeLossy(pixels, format, quality)
      if (canvas) return encodeCentred(pixels, canvas, opaque)
      return rgba ? encodeRgbaPng(pixels) : encodePng(pixels, { opaque, bundled })
    })
  }

  async function render(asset: Asset): Promise<Uint8Array> {
    if ('text' in asset) return Buffer.from(asset.text)
    if ('bytes' in asset) return asset.bytes
    if ('layers' in asset) return (await loadCards()).renderCard(asset)
    if ('svg' in asset) return encode(asset)
    // Small sizes alone get bitmap entries, which every browser and crawler reads.
    if (widthOf(asset) <= BITMAP_UP_TO) return encodeBitmapIco(await Promise.all(asset.frames.map(pixelsOf)))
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
      const fault = faultIn(asset, bytes)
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

export function createRenderQueue(): RenderQueue {
  const painter = createPainter()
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
      for (const asset of assets) {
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
export function renderAssets(assets: readonly Asset[]): Promise<Uint8Array[]> {
  const queue = createRenderQueue()
  queue.add(assets)
  return queue.finish()
}
