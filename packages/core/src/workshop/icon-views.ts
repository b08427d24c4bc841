import { drawIcon } from '../artwork/icon/icon.ts'
import { collectWarnings, type Warning } from '../base/problems.ts'
import type { Brand } from '../brand/brand.ts'
import type { BrandTools } from '../brand/tools.ts'
import { mergeStyles } from '../config/options/icon-style.ts'
import type { Config } from '../config/types.ts'
import { svgDocument } from '../graphics/svg/tree.ts'
import { iosIcons } from '../targets/apps/apple.ts'
import { KINDS } from '../targets/apps/kinds.ts'
import { openPlatform } from '../targets/apps/platform.ts'
import { loadWebArt, type WebIcon } from '../targets/web/icons.ts'
import { WEB_KINDS } from '../targets/web/kinds.ts'

/** In px. Large enough to judge, and quick to draw from a raster logo. */
const SIZE = 192

const VIEWS = {
  async web(brand: Brand, config: Config, tools: BrandTools) {
    const art = await loadWebArt(brand, config, tools)
    const draw = (name: WebIcon, size: number, dark = false) => {
      const style = mergeStyles({ background: config.background }, config.web, config.web?.[name])
      return svgDocument(
        { width: size, height: size },
        drawIcon(art[name], { kind: WEB_KINDS[name], size, style, dark, density: size < SIZE ? 3 : 1 }, tools.warn),
      )
    }
    return {
      favicon: draw('favicon', 32),
      faviconDark: draw('favicon', 32, true),
      icon: draw('icon', SIZE),
      apple: draw('apple', SIZE),
      maskable: draw('maskable', SIZE),
    }
  },
  async ios(brand: Brand, config: Config, tools: BrandTools) {
    const icons = iosIcons(await openPlatform('ios', brand, config, tools), ['light', 'dark', 'tinted'], SIZE)
    return Object.fromEntries(icons.map(({ path, svg }) => [path, svg]))
  },
  async android(brand: Brand, config: Config, tools: BrandTools) {
    const { draw } = await openPlatform('android', brand, config, tools)
    return {
      background: draw(KINDS.adaptive, SIZE, { layer: 'background' }),
      foreground: draw(KINDS.adaptive, SIZE, { layer: 'art' }),
      themed: draw(KINDS.themed, SIZE),
    }
  },
}

export type ViewedPlatform = keyof typeof VIEWS

/** One platform's icons as SVG by name, drawn as its target draws them, with the warnings that are about them. */
export async function viewIcons(
  platform: ViewedPlatform,
  brand: Brand,
  tools: BrandTools,
): Promise<{ pictures: Record<string, string>; warnings: Warning[] }> {
  const { warnings, warn } = collectWarnings()
  return { pictures: await VIEWS[platform](brand, brand.config, { ...tools, warn }), warnings }
}
