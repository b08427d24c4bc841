import type { Box, Size } from '../../base/geometry.ts'
import { remember } from '../../base/memo.ts'
import type { Brand } from '../../brand/brand.ts'
import { onDark, onLight } from '../../brand/mark/mark.ts'
import type { CardLayout, Preset } from '../../config/options/social.ts'
import type { PictureFinder } from '../../graphics/text/shape.ts'
import { type CardBackground, drawCardBackground } from './background.ts'
import type { Block } from './block.ts'
import type { CardArea } from './compose.ts'
import { drawWatermark, wordsArea } from './layouts.ts'
import { type CardLogos, formOn } from './logo.ts'

/** All that tells one card's setting from another's. */
export interface Setting {
  preset: Preset
  layout: CardLayout
  size: Size
  /** Whether the logo is the card's subject, and not its header. */
  isHero: boolean
  safe?: Box
}

/** In pixels of a card 1200 wide. */
const MARGINS = { x: 84, y: 66 }

function unitOf({ size, safe }: Setting): number {
  if (safe) return Math.min(safe.width / 1000, safe.height / 290)
  return Math.min((size.width / 1200) * (size.height >= size.width ? 1.2 : 1), size.height / 630)
}

/** Gives each setting its background and the area for its words. A site's cards share a few, and each is made once. */
export function createAreas(brand: Brand, logos: CardLogos | undefined, pictures: PictureFinder) {
  const made = new Map<string, ReturnType<typeof make>>()
  const make = (setting: Setting): { stage: CardArea; background: CardBackground; layer: Block } => {
    const { preset, layout, size, isHero, safe } = setting
    const unit = unitOf(setting)
    const centred = Boolean(safe) || (preset.align ?? (isHero ? 'center' : 'start')) === 'center'
    const background = drawCardBackground(preset, brand.color, size, Math.min(unit, size.height / 400), centred)
    const [x, y] = [MARGINS.x * unit, MARGINS.y * unit]
    const area = safe ?? wordsArea(layout, size, { x, y, width: size.width - 2 * x, height: size.height - 2 * y })
    const forms = logos && (isHero && !safe ? logos.subject : logos.header)
    const logo: CardArea['logo'] = forms && { mark: formOn(forms, background), role: isHero ? 'hero' : 'header' }
    const symbol = layout === 'docs' && logos?.symbol
    const watermark = symbol ? [drawWatermark((background.isDark ? onDark : onLight)(symbol), size)] : []
    const content = [...background.content, ...watermark]
    // The scrim over a photograph is worked out for one colour of text.
    const { text } = background.colors
    const colors = layout === 'cover' ? { ...background.colors, dim: text, accent: text } : background.colors
    return {
      background,
      layer: { ...size, content: () => content, bleed: 0 },
      stage: { brand, preset, layout, colors, area, unit, centred, logo, pictures },
    }
  }
  return (setting: Setting) => remember(made, JSON.stringify(setting), () => make(setting))
}
