import { type CardDesigner, type CardShape, createCardDesigner } from '../../artwork/cards/designer.ts'
import { createSocialTags, type SocialTagOptions } from '../../artwork/cards/tags.ts'
import { drawIcon } from '../../artwork/icon/icon.ts'
import { place } from '../../artwork/icon/place.ts'
import type { IconKind } from '../../artwork/icon/request.ts'
import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import type { Brand } from '../../brand/brand.ts'
import { onLight } from '../../brand/mark/mark.ts'
import type { Config } from '../../config/types.ts'
import { type Asset, headAsset } from '../../graphics/asset.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'
import type { Plan } from '../target.ts'

// Sizes and byte limits are each platform's own. WhatsApp has the lowest limit for `og.png`.
const CARDS: Record<string, CardShape> = {
  og: { maxBytes: 600_000 },
  x: { width: 1200, height: 600, maxBytes: 5e6 },
  linkedin: { width: 1200, height: 627, maxBytes: 5e6 },
  github: { width: 1280, height: 640, maxBytes: 1e6 },
}

/** Each safe area keeps clear of the crops, and of the avatar that covers the bottom left. */
const BANNERS: Record<string, CardShape> = {
  'banner-x': { width: 1500, height: 500, safe: { x: 380, y: 110, width: 740, height: 280 }, maxBytes: 2e6 },
  'banner-linkedin': { width: 1584, height: 396, safe: { x: 420, y: 80, width: 744, height: 236 }, maxBytes: 8e6 },
  'banner-linkedin-page': { width: 1512, height: 256, safe: { x: 380, y: 40, width: 752, height: 176 }, maxBytes: 3e6 },
  'banner-youtube': { width: 2560, height: 1440, safe: { x: 540, y: 530, width: 1480, height: 380 }, maxBytes: 6e6 },
}

const AVATARS = { github: 500, discord: 512, slack: 512, npm: 512, x: 400, linkedin: 400 }
const AVATAR: IconKind = { safe: { side: 1, radius: 0.5 }, padding: 0.1, keyline: 0.66, background: 'opaque' }
const WORKSPACE = { width: 320, height: 132 }

export function tagOptionsFor(
  brand: Brand,
  { web, social = {} }: Config,
  { width, height }: Omit<CardDesigner, 'plan'>,
  image: string,
): SocialTagOptions {
  const { title = brand.name, description = brand.tagline, locale, handle } = social
  return {
    title,
    description,
    url: brand.url,
    base: web?.base,
    image,
    width,
    height,
    siteName: brand.name,
    locale,
    handle,
  }
}

export const planSocial: Plan = async ({ brand, config, tools }) => {
  const designer = await createCardDesigner(brand, config, tools)
  const assets: Asset[] = []
  for (const [name, shape] of Object.entries({ ...CARDS, ...(config.social?.banners && BANNERS) })) {
    assets.push(await designer.plan(name, {}, shape))
  }
  const { tags, warnings } = createSocialTags(tagOptionsFor(brand, config, designer, assets[0]?.path ?? ''))
  for (const { code, message } of warnings) tools.warn(code, message)

  const lockups = await lockupsOf(brand, config.logos)
  const avatars = Object.entries(AVATARS).map(([name, size]): Asset => {
    const content = drawIcon(brand, { kind: AVATAR, size, style: { background: config.background } }, tools.warn)
    return {
      path: `avatar-${name}.png`,
      format: 'png',
      opaque: true,
      svg: svgDocument({ width: size, height: size }, content),
    }
  })
  const area = { x: 0, y: 0, ...WORKSPACE, radius: 0 }
  const logo = svgDocument(WORKSPACE, place(onLight(lockups.horizontal), { body: area, safe: area, padding: 0.08 }))
  const workspace: Asset = {
    path: 'google-workspace.png',
    format: 'png',
    layers: [{ x: 0, y: 0, svg: logo }],
    maxBytes: 30_000,
    clear: true,
  }
  return [...assets, ...avatars, workspace, headAsset(tags)]
}
