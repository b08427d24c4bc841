import { drawIcon } from '../../artwork/icon/icon.ts'
import { completeBrand, resolveIdentity } from '../../brand/resolve.ts'
import type { BrandTools } from '../../brand/tools.ts'
import type { LogoKind, LogoSettings } from '../../config/options/logo.ts'
import { parseConfig } from '../../config/parse.ts'
import type { UserConfig } from '../../config/schema.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'
import { WEB_KINDS } from '../../targets/web/icons.ts'
import { encodeCanvas, renderInBrowser } from './canvas.ts'
import { browserTools, renderKit } from './kit.ts'

/** A picture, or a mark to make, such as `{ letter: 'K' }`. */
export type LogoSource =
  | HTMLCanvasElement
  | HTMLImageElement
  | ImageBitmap
  | Blob
  | Omit<LogoSettings, 'src' | 'dark' | 'small' | 'monochrome' | 'kind' | 'symbol'>

export interface BrowserOptions extends Pick<UserConfig, 'name' | 'color' | 'background' | 'web' | 'url' | 'tagline'> {
  /** How to read a picture. `{ kind: 'exact' }` uses it as it is. */
  logo?: { kind?: LogoKind; symbol?: [left: number, top: number, width: number, height: number] }
  /** Short for `logo.kind`. */
  kind?: LogoKind
  /** Where the `dist` folder of `@brandkit/fonts` is served. Only letters, icons, emoji and live text need it. */
  dataUrl?: string | URL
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

async function open(
  source: LogoSource,
  { dataUrl = '.', kind, logo, ...settings }: BrowserOptions,
): Promise<{ config: UserConfig; tools: BrandTools }> {
  const isPicture = source instanceof Blob || source instanceof Element || source instanceof ImageBitmap
  const files = new Map(isPicture ? [['logo', await bytesOf(source)]] : [])
  return {
    config: { ...settings, logo: isPicture ? { kind, ...logo, src: 'logo' } : source },
    tools: browserTools(dataUrl, files),
  }
}

async function drawSizes(
  source: LogoSource,
  sizes: number[],
  options: BrowserOptions,
  largest: number,
): Promise<string[]> {
  if (!sizes.every((size) => Number.isInteger(size) && size >= 1 && size <= largest))
    throw new RangeError(`Use whole sizes from 1 to ${largest}.`)
  const { config: given, tools } = await open(source, options)
  const config = parseConfig(given)
  const brand = await completeBrand(await resolveIdentity(config, tools), config, tools)
  return sizes.map((size) =>
    svgDocument(
      { width: size, height: size },
      drawIcon(
        brand,
        { kind: WEB_KINDS.icon, size, style: { background: config.background, ...config.web } },
        tools.warn,
      ),
    ),
  )
}

/** A square PNG of each size. */
export async function renderPngs(
  source: LogoSource,
  sizes: number[],
  options: BrowserOptions = {},
): Promise<Uint8Array[]> {
  return Promise.all(
    (await drawSizes(source, sizes, options, 8192)).map((svg) =>
      renderInBrowser({ path: 'icon.png', format: 'png', svg }),
    ),
  )
}

export async function renderIco(
  source: LogoSource,
  sizes = [16, 32, 48],
  options: BrowserOptions = {},
): Promise<Uint8Array> {
  return renderInBrowser({ path: 'icon.ico', format: 'ico', frames: await drawSizes(source, sizes, options, 256) })
}

/** The files of the `web` target, by name. */
export async function renderWebSet(source: LogoSource, options: BrowserOptions = {}): Promise<Map<string, Uint8Array>> {
  const { config, tools } = await open(source, options)
  const files = await renderKit({ ...config, targets: ['web'] }, tools)
  return new Map([...files].map(([path, bytes]) => [path.slice('web/'.length), bytes]))
}
