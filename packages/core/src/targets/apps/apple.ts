import { type Asset, type IconFileAsset, type ImageAsset, jsonText } from '../../graphics/asset.ts'
import type { Plan } from '../target.ts'
import { composerDocument } from './icon-composer.ts'
import { KINDS } from './kinds.ts'
import { openPlatform, type Platform } from './platform.ts'

/** Sizes in points, with their scales. */
const LEGACY: [idiom: string, sizes: number[], scales: number[]][] = [
  ['iphone', [20, 29, 40, 60], [2, 3]],
  ['ipad', [20, 29, 40, 76], [1, 2]],
  ['ipad', [83.5], [2]],
  ['ios-marketing', [1024], [1]],
]
const MAC_POINTS = [16, 32, 128, 256, 512]

function catalog(images: Record<string, unknown>[], files: Asset[]): Asset[] {
  const contents = { path: 'Contents.json', text: jsonText({ images, info: { author: 'xcode', version: 1 } }) }
  return [contents, ...files].map((file) => ({ ...file, path: `AppIcon.appiconset/${file.path}` }))
}

function sizedCatalog(
  list: typeof LEGACY,
  draw: (path: string, pixels: number) => Asset,
): { images: Record<string, unknown>[]; files: Asset[] } {
  const slots = list.flatMap(([idiom, sizes, scales]) =>
    sizes.flatMap((size) => scales.map((scale) => ({ idiom, size, scale }))),
  )
  return {
    images: slots.map(({ idiom, size, scale }) => ({
      filename: `icon-${size * scale}.png`,
      idiom,
      scale: `${scale}x`,
      size: `${size}x${size}`,
    })),
    files: [...new Set(slots.map(({ size, scale }) => size * scale))].map((pixels) =>
      draw(`icon-${pixels}.png`, pixels),
    ),
  }
}

/** The default, dark and tinted icons of iOS 18. The dark one is clear, and the tinted one white on black. */
export function iosIcons(
  { png }: Platform,
  [light, dark, tinted]: [string, string, string],
  size = 1024,
): ImageAsset[] {
  return [
    png(light, KINDS.ios, size),
    png(dark, KINDS.ios, size, { layer: 'art', dark: true }),
    {
      ...png(tinted, { ...KINDS.ios, background: 'none' }, size, { silhouette: { color: '#ffffff', on: '#000000' } }),
      opaque: true,
    },
  ]
}

export const planIos: Plan = async ({ brand, config, tools }) => {
  const platform = await openPlatform('ios', brand, config, tools)
  const files = iosIcons(platform, ['icon-1024.png', 'icon-dark-1024.png', 'icon-tinted-1024.png'])
  if (config.ios?.legacy) {
    // With sized entries in the set, Xcode drops its appearances. The two files stay, for those who add them by hand.
    const sized = sizedCatalog(LEGACY, (path, pixels) => platform.png(path, KINDS.ios, pixels))
    tools.warn(
      'legacy-icons',
      'With ios.legacy, the icon set cannot have a dark or a tinted icon. Leave it out, unless you build with Xcode 13.',
    )
    return [...catalog(sized.images, [...sized.files, ...files.slice(1)]), ...composerDocument(platform)]
  }
  const images = [undefined, 'dark', 'tinted'].map((value, index) => ({
    appearances: value && [{ appearance: 'luminosity', value }],
    filename: files[index]?.path,
    idiom: 'universal',
    platform: 'ios',
    size: '1024x1024',
  }))
  return [...catalog(images, files), ...composerDocument(platform)]
}

export const macIcon = ({ draw }: Platform): IconFileAsset => ({
  path: 'icon.icns',
  format: 'icns',
  frames: [16, 32, 64, 128, 256, 512, 1024].map((size) => draw(KINDS.macos, size)),
})

export const planMacos: Plan = async ({ brand, config, tools }) => {
  const platform = await openPlatform('macos', brand, config, tools)
  const { images, files } = sizedCatalog([['mac', MAC_POINTS, [1, 2]]], (path, pixels) =>
    platform.png(path, KINDS.macos, pixels),
  )
  return [macIcon(platform), ...catalog(images, files)]
}
