import type { LogoKind, LogoSettings } from '../../config/options/logo.ts'
import type { UserConfig } from '../../config/types.ts'
import { renderWith } from '../../graphics/render-queue.ts'
import { iconToSvg } from '../../targets/single/drawable.ts'
import { canvasRenderer, encodeCanvas } from './canvas.ts'
import { createBrand, createKit, type SourceOptions } from './kit.ts'

/** A picture, or a mark to make, such as `{ letter: 'K' }`. */
export type LogoSource =
  | HTMLCanvasElement
  | HTMLImageElement
  | ImageBitmap
  | Blob
  | Omit<LogoSettings, 'src' | 'dark' | 'small' | 'monochrome' | 'kind' | 'symbol'>

interface PictureReading extends Pick<LogoSettings, 'kind'> {
  /** What icons show, as a box in shares of the picture. Default: as read. */
  symbol?: Exclude<LogoSettings['symbol'], string>
}

/** The options of `renderPngs`, `renderIco` and `renderWebSet`. */
export interface BrowserOptions
  extends Pick<UserConfig, 'name' | 'color' | 'background' | 'web' | 'url' | 'tagline'>,
    Pick<SourceOptions, 'dataUrl'> {
  /** How to read a picture. `{ kind: 'exact' }` uses it as it is. Default: read from the picture. */
  logo?: PictureReading
  /** Short for `logo.kind`. Default: read from the picture. */
  kind?: LogoKind
}

async function bytesOf(source: Blob | HTMLCanvasElement | HTMLImageElement | ImageBitmap): Promise<Uint8Array> {
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer())
  if (source instanceof HTMLImageElement) await source.decode()
  const size =
    source instanceof HTMLImageElement
      ? { width: source.naturalWidth, height: source.naturalHeight }
      : { width: source.width, height: source.height }
  const canvas = Object.assign(document.createElement('canvas'), size)
  canvas.getContext('2d')?.drawImage(source, 0, 0, size.width, size.height)
  return encodeCanvas(canvas)
}

/** The arguments of `createBrand` and `createKit`. */
async function argumentsFor(
  source: LogoSource,
  { dataUrl, kind, logo, ...settings }: BrowserOptions,
): Promise<[UserConfig, SourceOptions]> {
  const isPicture = source instanceof Blob || source instanceof Element || source instanceof ImageBitmap
  if (!isPicture) return [{ ...settings, logo: source }, { dataUrl }]
  return [
    { ...settings, logo: { kind, ...logo, src: 'logo' } },
    { dataUrl, files: { logo: await bytesOf(source) } },
  ]
}

async function drawSizes(
  source: LogoSource,
  sizes: number[],
  options: BrowserOptions,
  largest: number,
): Promise<string[]> {
  if (!sizes.every((size) => Number.isInteger(size) && size >= 1 && size <= largest))
    throw new RangeError(`Use whole sizes from 1 to ${largest}.`)
  const brand = await createBrand(...(await argumentsFor(source, options)))
  return sizes.map((size) => iconToSvg(brand, { size }))
}

/** A square PNG of each size. */
export async function renderPngs(
  source: LogoSource,
  sizes: number[],
  options: BrowserOptions = {},
): Promise<Uint8Array[]> {
  const drawings = await drawSizes(source, sizes, options, 8192)
  return renderWith(
    canvasRenderer,
    drawings.map((svg) => ({ path: 'icon.png', format: 'png', svg })),
  )
}

/** One ICO with an entry of each size. Default sizes: 16, 32 and 48. */
export async function renderIco(
  source: LogoSource,
  sizes = [16, 32, 48],
  options: BrowserOptions = {},
): Promise<Uint8Array> {
  const frames = await drawSizes(source, sizes, options, 256)
  const [ico = new Uint8Array()] = await renderWith(canvasRenderer, [{ path: 'icon.ico', format: 'ico', frames }])
  return ico
}

/** The files of the `web` target, by name. */
export async function renderWebSet(source: LogoSource, options: BrowserOptions = {}): Promise<Map<string, Uint8Array>> {
  const [config, sources] = await argumentsFor(source, options)
  return (await createKit({ ...config, targets: ['web'], custom: undefined, zip: false, flat: true }, sources)).files
}
