import { createCardDesigner } from '../../artwork/cards/designer.ts'
import type { Showcase } from '../../artwork/html/contexts.ts'
import { drawIcon } from '../../artwork/icon/icon.ts'
import type { IconKind, IconRequest } from '../../artwork/icon/request.ts'
import type { Brand } from '../../brand/brand.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { mergeStyles } from '../../config/options/icon-style.ts'
import type { Config } from '../../config/types.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'
import { KINDS } from '../apps/kinds.ts'
import { loadWebArt } from '../web/icons.ts'
import { WEB_KINDS } from '../web/kinds.ts'

/** The brand's icons and card as SVG, drawn as the kit's own files are. */
export async function drawShowcase(brand: Brand, config: Config, tools: BrandTools): Promise<Showcase> {
  const draw = (kind: IconKind, size: number, changes: Partial<IconRequest>, shown = brand) =>
    svgDocument(
      { width: size, height: size },
      drawIcon(shown, { kind, size, style: { background: config.background }, density: 2, ...changes }, tools.warn),
    )
  const art = await loadWebArt(brand, config, tools)
  const web = (name: keyof typeof WEB_KINDS, size: number, dark = false) =>
    draw(
      WEB_KINDS[name],
      size,
      {
        dark,
        style: mergeStyles({ background: config.background }, config.web, config.web?.[name]),
      },
      art[name],
    )
  const card = await (
    await createCardDesigner(brand, { ...config, social: { ...config.social, format: 'svg' } }, tools)
  ).plan('og')
  return {
    name: brand.name,
    tagline: brand.tagline,
    host: brand.url ? new URL(brand.url).host : 'example.com',
    favicon: web('favicon', 32),
    faviconDark: web('favicon', 32, true),
    apple: web('apple', 90),
    maskable: web('maskable', 90),
    monochrome: web('monochrome', 90),
    mac: draw(KINDS.macos, 96, {}),
    card: 'text' in card ? card.text : undefined,
  }
}
