import { slugOf } from '../../base/quote.ts'
import { type Asset, type IconFileAsset, type ImageAsset, jsonText } from '../../graphics/asset.ts'
import type { Plan } from '../target.ts'
import { macIcon } from './apple.ts'
import { KINDS } from './kinds.ts'
import { openPlatform, type Platform } from './platform.ts'

const WINDOWS_SIZES = [16, 20, 24, 32, 40, 48, 64, 256]
/** Tauri before 2026 takes the first entry as the window's icon. */
const TAURI_ICO_SIZES = [32, 16, 24, 48, 64, 256]
const TAURI_PNGS = { '32x32': 32, '64x64': 64, '128x128': 128, '128x128@2x': 256, icon: 512, StoreLogo: 50 }
const TAURI_TILES = [30, 44, 71, 89, 107, 142, 150, 284, 310]
const LINUX_SIZES = [16, 24, 32, 48, 64, 128, 256, 512]
const MSIX_SCALES = [100, 125, 150, 200, 400]
const MSIX_TARGET_SIZES = [16, 20, 24, 30, 32, 36, 40, 48, 60, 64, 72, 80, 96, 256]
const EXTENSION_SIZES = [16, 32, 48, 128]

const windowsIcon = ({ draw }: Platform, sizes = WINDOWS_SIZES): IconFileAsset => ({
  path: 'icon.ico',
  format: 'ico',
  frames: sizes.map((size) => draw(KINDS.free, size)),
})

/** For a system tray, and the macOS menu bar, which tints an image whose name ends in "Template" (Electron, nativeImage). */
const trayIcons = ({ png }: Platform): ImageAsset[] => [
  png('tray.png', KINDS.free, 32),
  png('trayTemplate.png', KINDS.menuBar, 16),
  png('trayTemplate@2x.png', KINDS.menuBar, 32),
]

function msixTiles({ png }: Platform): Asset[] {
  const scaled = MSIX_SCALES.flatMap((scale) => {
    const pixels = (size: number) => Math.round((size * scale) / 100)
    const wide = png(`Wide310x150Logo.scale-${scale}.png`, KINDS.tile, pixels(150), { dark: true })
    return [
      png(`Square44x44Logo.scale-${scale}.png`, KINDS.free, pixels(44)),
      png(`StoreLogo.scale-${scale}.png`, KINDS.free, pixels(50)),
      png(`Square150x150Logo.scale-${scale}.png`, KINDS.tile, pixels(150), { dark: true }),
      { ...wide, canvas: { width: pixels(310), height: pixels(150) } },
    ]
  })
  // Without both unplated forms, Windows puts a plate behind the icon. The plain one is for a dark taskbar.
  const listed = MSIX_TARGET_SIZES.flatMap((size) =>
    ['', '_altform-unplated', '_altform-lightunplated'].map((form) =>
      png(`Square44x44Logo.targetsize-${size}${form}.png`, KINDS.free, size, { dark: form === '_altform-unplated' }),
    ),
  )
  return [...scaled, ...listed].map((asset) => ({ ...asset, path: `msix/${asset.path}` }))
}

export const planWindows: Plan = async ({ brand, config, tools }) => {
  const platform = await openPlatform('windows', brand, config, tools)
  return [windowsIcon(platform), ...(config.windows?.msix ? msixTiles(platform) : [])]
}

export const planLinux: Plan = async ({ brand, config, tools }) => {
  const { png, draw } = await openPlatform('linux', brand, config, tools)
  const id = config.linux?.id ?? slugOf(brand.name, 'app')
  return [
    ...LINUX_SIZES.map((size) => png(`hicolor/${size}x${size}/apps/${id}.png`, KINDS.free, size)),
    { path: `hicolor/scalable/apps/${id}.svg`, text: `${draw(KINDS.free, 512)}\n` },
  ]
}

export const planExtension: Plan = async ({ brand, config, tools }) => {
  const { png } = await openPlatform('extension', brand, config, tools)
  const icons = Object.fromEntries(EXTENSION_SIZES.map((size) => [size, `icons/icon-${size}.png`]))
  return [
    ...EXTENSION_SIZES.map((size) => png(`icon-${size}.png`, size === 128 ? KINDS.store : KINDS.free, size)),
    { path: 'manifest-icons.json', text: jsonText({ icons }) },
  ]
}

export const planTauri: Plan = async ({ brand, config, tools }) => {
  const platform = await openPlatform('tauri', brand, config, tools)
  const sizes = [
    ...Object.entries(TAURI_PNGS),
    ...TAURI_TILES.map((size) => [`Square${size}x${size}Logo`, size] as const),
  ]
  return [
    // Tauri's build panics on any PNG that is not 8-bit RGBA.
    ...sizes.map(([name, size]) => ({ ...platform.png(`${name}.png`, KINDS.free, size), rgba: true })),
    ...trayIcons(platform).map((icon) => ({ ...icon, rgba: true })),
    macIcon(platform),
    windowsIcon(platform, TAURI_ICO_SIZES),
  ]
}

export const planElectron: Plan = async ({ brand, config, tools }) => {
  const platform = await openPlatform('electron', brand, config, tools)
  const linux = LINUX_SIZES.map((size) => platform.png(`icons/${size}x${size}.png`, KINDS.free, size))
  return [
    macIcon(platform),
    windowsIcon(platform),
    platform.png('icon.png', KINDS.free, 512),
    ...linux,
    ...trayIcons(platform),
  ]
}
