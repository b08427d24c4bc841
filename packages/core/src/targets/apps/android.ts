import { place } from '../../artwork/icon/place.ts'
import type { IconRequest } from '../../artwork/icon/request.ts'
import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import { grow } from '../../base/geometry.ts'
import { onDark, onLight } from '../../brand/mark/mark.ts'
import { toLch } from '../../color/color.ts'
import type { Config } from '../../config/types.ts'
import type { Asset, ImageAsset } from '../../graphics/asset.ts'
import { el, svgDocument, toXml } from '../../graphics/svg/tree.ts'
import type { Plan } from '../target.ts'
import { KINDS } from './kinds.ts'
import { openPlatform, type Platform } from './platform.ts'
import { pageColor } from './splash.ts'

const DENSITIES = { mdpi: 1, hdpi: 1.5, xhdpi: 2, xxhdpi: 3, xxxhdpi: 4 }
const LAYERS = ['background', 'foreground', 'monochrome'] as const
export const WHITE_SILHOUETTE: Partial<IconRequest> = { silhouette: { color: '#ffffff' } }

export function adaptiveLayers(
  { png }: Platform,
  size: number,
  pathOf: (layer: (typeof LAYERS)[number]) => string,
): ImageAsset[] {
  return [
    png(pathOf('background'), KINDS.adaptive, size, { layer: 'background' }),
    png(pathOf('foreground'), KINDS.adaptive, size, { layer: 'art' }),
    png(pathOf('monochrome'), KINDS.themed, size),
  ]
}

/** The background is an image and not a colour resource, which a project may define already. */
function adaptiveXml(): string {
  const layers = LAYERS.map(
    (layer) => `\n    ${toXml(el(layer, { 'android:drawable': `@mipmap/ic_launcher_${layer}` }))}`,
  )
  return `<?xml version="1.0" encoding="utf-8"?>\n<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">${layers.join('')}\n</adaptive-icon>\n`
}

async function featureGraphic(platform: Platform, config: Config): Promise<Asset> {
  const { horizontal } = await lockupsOf(platform.brand, config.logos)
  const color = pageColor(platform)
  const body = { x: 0, y: 0, width: 1024, height: 500, radius: 0 }
  const mark = toLch(color).l < 0.7 ? onDark(horizontal) : onLight(horizontal)
  const placement = {
    body,
    // A logo that is not a long line needs more height to weigh as much.
    safe: { ...grow(body, mark.width > mark.height * 2 ? -165 : -110), radius: 0 },
    padding: 0,
    background: platform.drawnBackground?.draw ?? color,
  }
  return {
    path: 'feature-graphic.png',
    format: 'png',
    // Play asks for a "24-bit PNG (no alpha)".
    opaque: true,
    rgb: true,
    svg: svgDocument({ width: 1024, height: 500 }, place(mark, placement)),
  }
}

export const planAndroid: Plan = async ({ brand, config, tools }) => {
  const platform = await openPlatform('android', brand, config, tools)
  const { png } = platform
  return [
    ...Object.entries(DENSITIES).flatMap(([density, scale]) => [
      png(`res/mipmap-${density}/ic_launcher.png`, KINDS.androidSquare, 48 * scale),
      png(`res/mipmap-${density}/ic_launcher_round.png`, KINDS.androidRound, 48 * scale),
      ...adaptiveLayers(platform, 108 * scale, (layer) => `res/mipmap-${density}/ic_launcher_${layer}.png`),
      png(`res/drawable-${density}/ic_notification.png`, KINDS.notification, 24 * scale, WHITE_SILHOUETTE),
    ]),
    ...['ic_launcher', 'ic_launcher_round'].map((name) => ({
      path: `res/mipmap-anydpi-v26/${name}.xml`,
      text: adaptiveXml(),
    })),
    // Android scales this one for the other densities.
    png('res/drawable-xxhdpi/ic_splash.png', KINDS.splash, 288 * 3),
    { ...png('play-store-512.png', KINDS.play, 512), opaque: false, rgba: true },
    await featureGraphic(platform, config),
  ]
}
