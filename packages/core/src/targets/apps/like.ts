import type { Brand, BrandTools } from '../../brand.ts'
import type { Config } from '../../config/schema.ts'
import { readIco } from '../../formats/ico.ts'
import { readPngHeader } from '../../formats/png.ts'
import type { IconKind, IconRequest } from '../../icon/icon.ts'
import { readSource } from '../../source.ts'
import type { Asset } from '../asset.ts'
import { faviconSvg, WEB_KINDS } from '../web/icons.ts'
import { macIcon } from './apple.ts'
import { KINDS } from './kinds.ts'
import { openPlatform } from './platform.ts'

/** The paths of files that are a project's icons. */
export const ICON_FILE =
  /(^|\/)(favicon|apple-(touch-)?icon|android-(chrome|icon)|mstile|ms-icon|pwa-|maskable|ic_launcher|adaptive-icon|app[-_]?icon|logo(192|512)|icon(-maskable|-monochrome)?[-_]?(\d+(x\d+)?)?\.)[^/]*(png|ico|icns|svg|webp|jpe?g)$|(\.appiconset|src-tauri\/icons)\/[^/]+\.(png|ico|icns)$/i

/** Of the formats that are read, those in which one image can be written. */
const DRAWN_FORMATS = ['png', 'jpeg', 'webp', 'avif'] as const

/** What an icon is for, by its path. The first match counts. */
const USES: [RegExp, IconKind, Partial<IconRequest>?][] = [
  [/(launcher|android).*monochrome/i, KINDS.themed],
  [/monochrome/i, WEB_KINDS.monochrome],
  [/foreground|adaptive-icon/i, KINDS.adaptive, { layer: 'art' }],
  [/background/i, KINDS.adaptive, { layer: 'ground' }],
  [/launcher_round/i, KINDS.androidRound],
  [/ic_launcher/i, KINDS.androidSquare],
  [/maskable|mstile/i, WEB_KINDS.maskable],
  [/mac.*\.appiconset|\.appiconset\/(mac|icon_\d+x)/i, KINDS.macos],
  [/\.appiconset\/.*dark/i, KINDS.ios, { layer: 'art', dark: true }],
  [/\.appiconset\/.*tinted/i, { ...KINDS.ios, ground: 'glyph' }, { glyph: { color: '#ffffff', on: '#000000' } }],
  [/\.appiconset|apple-/i, KINDS.ios],
]

/** Our icon in the size, format and shape of a file that is there. Nothing, if that cannot be read. */
export async function planLike(
  path: string,
  bytes: Uint8Array,
  brand: Brand,
  config: Config,
  tools: BrandTools,
): Promise<Asset | undefined> {
  const platform = await openPlatform('linux', brand, { background: config.background }, tools)
  const entries = readIco(bytes)
  if (entries)
    return {
      path,
      format: 'ico',
      frames: [...new Set(entries.map(({ width }) => width))].map((size) => platform.draw(KINDS.free, size)),
    }
  if (/\.icns$/i.test(path)) return { ...macIcon(platform), path }
  const source = await readSource(bytes).catch(() => undefined)
  if (source?.format === 'svg') return { path, text: faviconSvg(brand, platform.style, tools.warn) }
  const format = DRAWN_FORMATS.find((each) => each === source?.format)
  if (!source || !format) return undefined
  const png = readPngHeader(bytes)
  const size = png ?? (await tools.renderer.decode(source.bytes, 16).catch(() => undefined))?.original
  if (!size) return undefined
  const isOpaque = format === 'jpeg' || png?.hasAlpha === false
  const [, kind = isOpaque ? KINDS.ios : KINDS.free, changes] = USES.find(([pattern]) => pattern.test(path)) ?? []
  const asset = { ...platform.png(path, kind, Math.min(size.width, size.height), changes), format }
  if (size.width !== size.height)
    return format === 'png' ? { ...asset, canvas: { width: size.width, height: size.height } } : undefined
  return { ...asset, rgba: png?.isRgba && !asset.opaque }
}
