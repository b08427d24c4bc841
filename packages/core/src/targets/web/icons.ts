import type { Badge } from '../../artwork/icon/badge.ts'
import { drawIcon, SMALL_UP_TO } from '../../artwork/icon/icon.ts'
import type { Warn } from '../../base/problems.ts'
import { keysOf, recordOf } from '../../base/records.ts'
import type { Brand } from '../../brand/brand.ts'
import { withOwnArt } from '../../brand/resolve.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { type IconStyle, mergeStyles } from '../../config/options/icon-style.ts'
import type { Config } from '../../config/types.ts'
import type { Asset, ImageAsset } from '../../graphics/asset.ts'
import { scopeIds } from '../../graphics/svg/ids.ts'
import { el, svgDocument, toXml } from '../../graphics/svg/tree.ts'
import { WEB_KINDS } from './kinds.ts'

const ICO_SIZES = [16, 32, 48]

/** The dark form is hidden by an attribute, so the light one stands alone wherever CSS is ignored. */
const DARK_RULE = '@media (prefers-color-scheme:dark){.brandkit-light{display:none}.brandkit-dark{display:inline}}'

export function faviconSvg(brand: Brand, style: IconStyle, warn: Warn, badge?: Badge): string {
  const size = SMALL_UP_TO
  // Three pixels to the unit: a raster logo stays sharp in bookmarks, at a few kB.
  const draw = (dark: boolean) =>
    el('g', {}, ...drawIcon(brand, { kind: WEB_KINDS.favicon, size, style, dark, density: 3, badge }, warn))
  const [light, dark] = [draw(false), draw(true)]
  const content =
    toXml(light) === toXml(dark)
      ? [light]
      : [
          el('style', {}, DARK_RULE),
          scopeIds({ ...light, attrs: { class: 'brandkit-light' } }),
          scopeIds({ ...dark, attrs: { class: 'brandkit-dark', display: 'none' } }),
        ]
  return `${svgDocument({ width: size, height: size }, content)}\n`
}

export const manifestSizes = (config: Config) =>
  [...new Set([192, 512, ...(config.web?.sizes ?? [])])].sort((a, b) => a - b)

export type WebIcon = keyof typeof WEB_KINDS

/** The brand as each web icon sees it. */
export async function loadWebArt(brand: Brand, { web }: Config, tools: BrandTools): Promise<Record<WebIcon, Brand>> {
  const brands = recordOf(keysOf(WEB_KINDS), () => brand)
  for (const name of keysOf(WEB_KINDS)) brands[name] = await withOwnArt(brand, web?.[name]?.source, tools)
  return brands
}

/** Functions that draw the web's icons as the config styles them. */
export async function openWeb(brand: Brand, config: Config, tools: BrandTools, badge?: Badge) {
  const art = await loadWebArt(brand, config, tools)
  const styleOf = (name: WebIcon) => mergeStyles({ background: config.background }, config.web, config.web?.[name])
  const draw = (name: WebIcon, size: number, dark?: boolean) => {
    const request = { kind: WEB_KINDS[name], size, style: styleOf(name), badge, dark }
    return svgDocument({ width: size, height: size }, drawIcon(art[name], request, tools.warn))
  }
  const png = (path: string, name: WebIcon, size: number, dark?: boolean): ImageAsset => ({
    path,
    format: 'png',
    svg: draw(name, size, dark),
    opaque: WEB_KINDS[name].background === 'opaque',
  })
  return { art, styleOf, draw, png }
}

export async function planWebIcons(brand: Brand, config: Config, tools: BrandTools, badge?: Badge): Promise<Asset[]> {
  const { warn } = tools
  const { art, styleOf, draw, png } = await openWeb(brand, config, tools, badge)
  const legacy = config.web?.legacy
  return [
    { path: 'favicon.ico', format: 'ico', frames: ICO_SIZES.map((size) => draw('favicon', size)) },
    { path: 'favicon.svg', text: faviconSvg(art.favicon, styleOf('favicon'), warn, badge) },
    ...(legacy ? [16, 32, 96] : [96]).map((size) => png(`favicon-${size}.png`, 'favicon', size)),
    png('apple-touch-icon.png', 'apple', 180),
    ...manifestSizes(config).map((size) => png(`icon-${size}.png`, 'icon', size)),
    png('icon-maskable-512.png', 'maskable', 512),
    png('icon-monochrome-512.png', 'monochrome', 512),
    // Windows shows the 150 px tile from a 270 px image.
    ...(legacy ? [png('mstile-150.png', 'maskable', 270)] : []),
  ]
}
