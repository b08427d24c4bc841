import { createCardDesigner } from '../artwork/cards/designer.ts'
import { WHOLE_SQUARE } from '../artwork/icon/icon.ts'
import type { IconKind, IconRequest } from '../artwork/icon/request.ts'
import type { Size } from '../base/geometry.ts'
import { lazy } from '../base/memo.ts'
import type { Brand } from '../brand/brand.ts'
import type { BrandTools } from '../brand/tools.ts'
import type { PlatformName } from '../config/options/apps.ts'
import type { Config } from '../config/types.ts'
import type { Asset, ImageAsset } from '../graphics/asset.ts'
import { readIco } from '../graphics/formats/ico.ts'
import { readPngHeader } from '../graphics/formats/png.ts'
import { readSource } from '../graphics/formats/source.ts'
import { isOpaque } from '../graphics/pixels/pixels.ts'
import { minifySvg } from '../graphics/svg/minify.ts'
import { WHITE_SILHOUETTE } from './apps/android.ts'
import { macIcon } from './apps/apple.ts'
import { KINDS } from './apps/kinds.ts'
import { openPlatform } from './apps/platform.ts'
import { darkPageColor, splashIcon, splashScreen } from './apps/splash.ts'
import { faviconSvg, openWeb, type WebIcon } from './web/icons.ts'

type Use = { web: WebIcon } | { app: PlatformName; kind: IconKind; changes?: Partial<IconRequest> }

const TEMPLATE: IconKind = { safe: WHOLE_SQUARE, padding: 0, background: 'none' }

/** How an icon of each role is drawn. */
const USES = {
  tab: { web: 'favicon' },
  apple: { web: 'apple' },
  install: { web: 'icon' },
  maskable: { web: 'maskable' },
  monochrome: { web: 'monochrome' },
  /** Safari's pinned tab. */
  mask: { app: 'linux', kind: TEMPLATE },
  desktop: { app: 'linux', kind: KINDS.free },
  /** An extension's icon in the Chrome Web Store. */
  store: { app: 'extension', kind: KINDS.store },
  macos: { app: 'macos', kind: KINDS.macos },
  /** For the macOS menu bar, which takes only its alpha. */
  template: { app: 'macos', kind: KINDS.menuBar },
  ios: { app: 'ios', kind: KINDS.ios },
  tinted: {
    app: 'ios',
    kind: { ...KINDS.ios, background: 'none' },
    changes: { silhouette: { color: '#ffffff', on: '#000000' } },
  },
  launcher: { app: 'android', kind: KINDS.androidSquare },
  round: { app: 'android', kind: KINDS.androidRound },
  foreground: { app: 'android', kind: KINDS.adaptive, changes: { layer: 'art' } },
  background: { app: 'android', kind: KINDS.adaptive, changes: { layer: 'background' } },
  themed: { app: 'android', kind: KINDS.themed },
  notification: { app: 'android', kind: KINDS.notification, changes: WHITE_SILHOUETTE },
  /** The logo alone, for a splash screen that a platform lays out. */
  splashIcon: { app: 'splash', kind: KINDS.splash },
} satisfies Record<string, Use>

export type ImageRole = keyof typeof USES | 'card' | 'splash'

/** An image that a project has, or names. */
export interface Slot {
  path: string
  role: ImageRole
  /** Whether it is for a dark surface. */
  isDark?: boolean
  /** The file that is there, which gives the size and the format. */
  bytes?: Uint8Array
  /** In pixels, for where there is no file to tell it. */
  side?: number
  /** Whether its use is only a guess, so that an opaque file must stay fit for any mask. */
  mayBeMasked?: boolean
  /** Whether a splash icon leaves out the margin for Android's circle, since the app sizes it itself. */
  isFull?: boolean
  /** The text of its badge. */
  badge?: string
}

type Format = ImageAsset['format']
const EXTENSIONS: Record<string, Format> = { png: 'png', jpg: 'jpeg', jpeg: 'jpeg', webp: 'webp', avif: 'avif' }
/** Past this, a file is no icon, and drawing its like would take too long. */
const MAX_SIDE = 4096

/** A raster file's size and format. */
export async function measureImage(bytes: Uint8Array, { renderer }: Pick<BrandTools, 'renderer'>) {
  const source = await readSource(bytes).catch(() => undefined)
  if (!source || source.format === 'svg') return undefined
  const size: Size | undefined =
    readPngHeader(bytes) ?? (await renderer.decode(source.bytes, 16).catch(() => undefined))?.original
  return size && { width: size.width, height: size.height, format: EXTENSIONS[source.format] }
}

/** Gives what plans the brand's image for a slot: in its size, format and role. It plans nothing where that cannot be. */
export function createRedrawer(brand: Brand, config: Config, tools: BrandTools) {
  const web = lazy(() => openWeb(brand, config, tools))

  async function painterFor({ role, isDark: dark, badge, isFull }: Slot, lacksAlpha: boolean) {
    const asked: Use = role === 'card' || role === 'splash' ? USES.desktop : USES[role]
    if ('web' in asked) {
      const { png } = await web()
      const name = lacksAlpha && (role === 'tab' || role === 'install') ? 'apple' : asked.web
      return (path: string, size: number) => png(path, name, size, dark)
    }
    const platform = await openPlatform(asked.app, brand, { ...config, badge: badge ?? false }, { ...tools, warn() {} })
    if (role === 'splashIcon')
      return (path: string, size: number) => splashIcon(platform, path, size, dark, isFull ? KINDS.free : undefined)
    const { png } = platform
    const layer = dark && role === 'ios' ? 'art' : undefined
    const kind = lacksAlpha && role === 'desktop' ? KINDS.ios : asked.kind
    return (path: string, size: number) => png(path, kind, size, { dark, layer, ...asked.changes })
  }

  async function planCard(path: string, size: Size | undefined, format: Format) {
    if (format !== 'png' && format !== 'jpeg') return undefined
    const designer = await createCardDesigner(brand, { ...config, social: { ...config.social, format } }, tools)
    // WhatsApp shows no preview past 600 kB.
    return { ...(await designer.plan('card', {}, { ...size, maxBytes: 600_000 })), path }
  }

  async function planSplash({ path, isDark }: Slot, size: Size) {
    const platform = await openPlatform('splash', brand, config, tools)
    const side = Math.round(Math.min(size.width, size.height) * (size.width === size.height ? 0.16 : 0.3))
    return splashScreen(platform, path, size, side, isDark ? darkPageColor(config) : undefined)
  }

  async function planSvg(slot: Slot): Promise<Asset | undefined> {
    if (slot.role === 'card' || slot.role === 'splash') return undefined
    const { art, styleOf } = await web()
    const text =
      slot.role === 'tab' && !slot.isDark
        ? faviconSvg(art.favicon, styleOf('favicon'), tools.warn)
        : `${(await painterFor(slot, false))('', slot.role === 'tab' ? 32 : 512).svg}\n`
    return { path: slot.path, text: await minifySvg(text) }
  }

  return async (slot: Slot): Promise<Asset | undefined> => {
    const { path, role, bytes = new Uint8Array(), side } = slot
    const extension = path.slice(path.lastIndexOf('.') + 1).toLowerCase()
    if (extension === 'svg') return planSvg(slot)
    if (extension === 'icns') return { ...macIcon(await openPlatform('macos', brand, config, tools)), path }
    const entries = readIco(bytes)
    const found = entries ? undefined : await measureImage(bytes, tools)
    // Many a "favicon.ico" is a PNG, and stays one.
    if (entries || (extension === 'ico' && !found)) {
      const sizes = entries?.map(({ width }) => width) ?? (role === 'tab' ? [16, 32, 48] : [16, 24, 32, 48, 64, 256])
      const paint = await painterFor(slot, false)
      return { path, format: 'ico', frames: [...new Set(sizes)].map((size) => paint('', size).svg) }
    }
    const format = found ? found.format : EXTENSIONS[extension]
    const size = found ?? (side ? { width: side, height: side } : undefined)
    if (!format || (size && Math.max(size.width, size.height) > MAX_SIDE)) return undefined
    if (role === 'card') return planCard(path, found && { width: found.width, height: found.height }, format)
    if (!size) return undefined
    const { width, height } = size
    if (role === 'splash') return format === 'png' ? planSplash(slot, { width, height }) : undefined
    const { pixels } = slot.mayBeMasked && found ? await tools.renderer.decode(bytes, 16) : {}
    const use = pixels && isOpaque(pixels) ? { ...slot, role: 'maskable' as const } : slot
    const asset = { ...(await painterFor(use, format === 'jpeg'))(path, Math.min(width, height)), format }
    if (width !== height) return format === 'png' ? { ...asset, canvas: { width, height } } : undefined
    // Tauri takes nothing else.
    const opaque = asset.opaque || role === 'tinted'
    return { ...asset, opaque, rgba: /^(desktop|template)$/.test(role) && readPngHeader(bytes)?.isRgba && !opaque }
  }
}
