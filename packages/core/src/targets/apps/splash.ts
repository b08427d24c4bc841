import { resolveBase } from '../../artwork/html/base-url.ts'
import { autoBackground } from '../../artwork/icon/background.ts'
import { place } from '../../artwork/icon/place.ts'
import type { IconKind } from '../../artwork/icon/request.ts'
import type { Size } from '../../base/geometry.ts'
import { onDark, onLight } from '../../brand/mark/mark.ts'
import { over, readColor, toHex, toLch } from '../../color/color.ts'
import type { Config } from '../../config/types.ts'
import { type Asset, headAsset, type ImageAsset, jsonText } from '../../graphics/asset.ts'
import { type HeadTag, link, meta } from '../../graphics/head-tags.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'
import type { Plan } from '../target.ts'
import { KINDS } from './kinds.ts'
import { openPlatform, type Platform } from './platform.ts'

/** Screens in points, upright, by pixel ratio. From the Layout page of Apple's Human Interface Guidelines. */
const SCREENS = {
  3: '440x956 430x932 428x926 420x912 414x896 414x736 402x874 393x852 390x844 375x812',
  2: '414x896 375x667 320x568 1032x1376 1024x1366 834x1210 834x1194 834x1112 820x1180 810x1080 768x1024 744x1133',
}
const CAPACITOR = { width: 2732, height: 2732 }

/** The colour of a whole screen behind the logo. */
export function pageColor({ brand, style: { background = 'auto' }, drawnBackground }: Platform): string {
  const { ink } = brand.logo.emblem.mark
  const fallback = ink.tile ? '#ffffff' : autoBackground(ink, brand.color)
  return drawnBackground?.color ?? (background === 'auto' ? fallback : toHex(over(readColor(background), fallback)))
}

export const darkPageColor = (config: Config): string => toHex(config.splash?.dark ?? '#111113')

/** The logo alone, inside the circle that Android 12 cuts a splash icon to. */
export function splashIcon(
  platform: Platform,
  path: string,
  size: number,
  isDark = false,
  kind: IconKind = KINDS.splash,
): ImageAsset {
  const dark = isDark || toLch(pageColor(platform)).l < 0.5
  return platform.png(path, kind, size, {
    style: { ...platform.style, background: 'transparent' },
    drawnBackground: undefined,
    dark,
  })
}

export const splashIcons = (platform: Platform, folder: string): ImageAsset[] => [
  splashIcon(platform, `${folder}splash-icon.png`, 1024),
  splashIcon(platform, `${folder}splash-icon-dark.png`, 1024, true),
]

/** A screen with the logo in its middle, in a square of `side` pixels. */
export function splashScreen(
  platform: Platform,
  path: string,
  size: Size,
  side: number,
  darkColor?: string,
): ImageAsset {
  const { brand, style, drawnBackground } = platform
  const color = darkColor ?? pageColor(platform)
  const mark = toLch(color).l < 0.5 ? onDark(brand.logo) : onLight(brand.logo)
  // A wide logo may be wider. On a flat colour only the middle is drawn, and the rest is filled in.
  const room = { width: mark.width > mark.height * 2 ? side * 1.6 : side, height: side }
  const isFlat = Boolean(darkColor) || !drawnBackground
  const drawn = isFlat ? { width: Math.ceil(room.width) + 4, height: side + 4 } : size
  const safe = { x: (drawn.width - room.width) / 2, y: (drawn.height - side) / 2, ...room, radius: 0 }
  const body = { x: 0, y: 0, ...drawn, radius: 0 }
  const content = place(mark, {
    body,
    safe,
    padding: style.padding ?? 0,
    background: isFlat ? color : drawnBackground?.draw,
  })
  return { path, format: 'png', opaque: true, svg: svgDocument(drawn, content), canvas: isFlat ? size : undefined }
}

function capacitorSplash(platform: Platform, darkColor: string): Asset[] {
  const images = [undefined, 'dark'].map((value) => ({
    appearances: value && [{ appearance: 'luminosity', value }],
    filename: value ? 'splash-dark.png' : 'splash.png',
    idiom: 'universal',
  }))
  return [
    splashScreen(platform, 'capacitor/splash.png', CAPACITOR, 440),
    splashScreen(platform, 'capacitor/splash-dark.png', CAPACITOR, 440, darkColor),
    { path: 'capacitor/Contents.json', text: jsonText({ images, info: { author: 'xcode', version: 1 } }) },
  ]
}

export const planSplash: Plan = async ({ brand, config, tools }) => {
  const platform = await openPlatform('splash', brand, config, tools)
  const base = resolveBase(config.web?.base).page
  const images = new Map<string, Asset>()
  const tags: HeadTag[] = [
    meta({ name: 'apple-mobile-web-app-capable', content: 'yes' }),
    meta({ name: 'mobile-web-app-capable', content: 'yes' }),
  ]
  for (const scheme of ['light', 'dark']) {
    for (const [ratio, screens] of Object.entries(SCREENS)) {
      for (const [short = 0, long = 0] of screens.split(' ').map((size) => size.split('x').map(Number))) {
        for (const orientation of ['portrait', 'landscape']) {
          const [width = 0, height = 0] = (orientation === 'portrait' ? [short, long] : [long, short]).map(
            (points) => points * Number(ratio),
          )
          const path = `apple-splash-${width}x${height}${scheme === 'dark' ? '-dark' : ''}.png`
          const side = (short > 700 ? 180 : 120) * Number(ratio)
          images.set(
            path,
            splashScreen(
              platform,
              path,
              { width, height },
              side,
              scheme === 'dark' ? darkPageColor(config) : undefined,
            ),
          )
          // The device's width and height stay as they are in landscape.
          const device = `(device-width: ${short}px) and (device-height: ${long}px) and (-webkit-device-pixel-ratio: ${ratio})`
          const media = `${scheme === 'dark' ? '(prefers-color-scheme: dark) and ' : ''}${device} and (orientation: ${orientation})`
          tags.push(link({ rel: 'apple-touch-startup-image', media, href: base + path }))
        }
      }
    }
  }
  return [
    ...images.values(),
    headAsset(tags),
    ...capacitorSplash(platform, darkPageColor(config)),
    ...splashIcons(platform, 'expo/'),
  ]
}
