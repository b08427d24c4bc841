import { resolveBadge } from '../../artwork/icon/badge.ts'
import { drawIcon } from '../../artwork/icon/icon.ts'
import { place } from '../../artwork/icon/place.ts'
import type { DrawnBackground, IconKind, IconRequest } from '../../artwork/icon/request.ts'
import { maxBy } from '../../base/math.ts'
import type { Brand } from '../../brand/brand.ts'
import { loadMark } from '../../brand/mark/load.ts'
import { withOwnArt } from '../../brand/resolve.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { over, toHex } from '../../color/color.ts'
import type { PlatformName, PlatformSettings } from '../../config/options/apps.ts'
import type { Config } from '../../config/types.ts'
import type { ImageAsset } from '../../graphics/asset.ts'
import { linearGradient } from '../../graphics/svg/gradient.ts'
import { define } from '../../graphics/svg/ids.ts'
import { drawShape } from '../../graphics/svg/shapes.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'

/** A brand as one platform's settings see it. */
export interface Platform extends Pick<IconRequest, 'style' | 'drawnBackground' | 'badge'> {
  brand: Brand
  /** An icon as an SVG file. */
  draw(kind: IconKind, size: number, changes?: Partial<IconRequest>): string
  png(path: string, kind: IconKind, size: number, changes?: Partial<IconRequest>): ImageAsset
}

async function loadDrawnBackground(
  background: PlatformSettings['background'],
  tools: BrandTools,
): Promise<DrawnBackground | undefined> {
  const { gradient, angle = 180, image } = typeof background === 'object' ? background : {}
  if (gradient) {
    const colors = gradient.map((color) => toHex(over(color, '#ffffff')))
    const { definition, url } = define(linearGradient(colors, { angle }))
    const [first = '', last = first] = [colors[0], colors.at(-1)]
    return {
      color: toHex(over(`${first}80`, last)),
      gradient: { colors, angle },
      draw: (area) => [definition, drawShape(area, url)],
    }
  }
  if (!image) return undefined
  const { mark } = await loadMark(tools.file(image), tools, { keepBackground: true })
  const color = maxBy(mark.ink.colors, ({ area }) => area).hex
  return { color, draw: (area) => place(mark, { body: area, safe: area, padding: 0, background: color, fit: 'cover' }) }
}

export async function openPlatform(
  name: PlatformName,
  whole: Brand,
  config: Config,
  tools: BrandTools,
): Promise<Platform> {
  const { source, background = config.background, padding, badge: own } = config[name] ?? {}
  const setting = config.badge === false ? false : (own ?? config.badge)
  const brand = await withOwnArt(whole, source, tools)
  const drawnBackground = await loadDrawnBackground(background, tools)
  const badge = await resolveBadge(setting, brand)
  if (badge) tools.warn('badge', 'The app icons carry a badge. For a release, pass --no-badge.')
  const style = { background: typeof background === 'string' ? background : undefined, padding }
  const draw: Platform['draw'] = (kind, size, changes) =>
    svgDocument(
      { width: size, height: size },
      drawIcon(brand, { kind, size, style, drawnBackground, badge, ...changes }, tools.warn),
    )
  const png: Platform['png'] = (path, kind, size, changes) => ({
    path,
    format: 'png',
    svg: draw(kind, size, changes),
    bundled: true,
    opaque: kind.background === 'opaque' && !kind.body && changes?.layer !== 'art',
  })
  return { brand, style, drawnBackground, badge, draw, png }
}
