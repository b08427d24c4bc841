import { BrandkitError } from '../../base/problems.ts'
import { mergeSettings } from '../../base/records.ts'
import type { Brand } from '../../brand/brand.ts'
import { type Design, designOf } from '../../brand/design.ts'
import { toHex } from '../../color/color.ts'
import { type CssOptions, type ThemeSettings, themeOptions } from '../../config/options/theme.ts'
import { parseConfig, parseWith } from '../../config/parse.ts'
import { statedColor } from '../../config/schema.ts'
import { FONT_PAIRS } from '../../graphics/text/pairs.ts'
import { themeCss } from '../theme/css.ts'
import { designTokens } from '../theme/dtcg.ts'

/** A colour alone, in a brand's place. The fonts are then Inter and JetBrains Mono. */
export interface ColorOnly {
  /** Any CSS colour. Default: the primary colour in the options' `colors` or `seeds`. */
  color?: string
}

/** Tokens in the Design Tokens Community Group's format, 2025.10. */
export type DesignTokens = ReturnType<typeof designTokens>

/**
 * Everything that a theme is written from: tokens for both modes, scales, gradients, a radius and fonts.
 * A brand's own `theme` settings are the defaults of `options`.
 *
 * @example
 * createDesign({ color: '#e8482b' }, { level: 'AAA' }).light.primary // 'oklch(…)'
 */
export function createDesign(from: Brand | ColorOnly, options: ThemeSettings = {}): Design {
  const theme = parseWith(themeOptions, options, 'createDesign: ')
  const withCss = (design: Design, { format, darkMode }: CssOptions) => ({ ...design, css: { format, darkMode } })
  if (from instanceof Object && 'config' in from) {
    const settings = mergeSettings(from.config.theme ?? {}, theme)
    return withCss(designOf(from, settings), settings)
  }
  const exactColor = statedColor(parseConfig({ ...(typeof from === 'string' ? { color: from } : from), theme }))
  if (!exactColor)
    throw new BrandkitError(
      'usage',
      'createDesign was given no colour.',
      'Pass { color }, or a brand from "await createBrand(config)".',
    )
  return withCss(
    designOf({ color: toHex(exactColor), exactColor, logoColors: [], fonts: FONT_PAIRS.inter }, theme),
    theme,
  )
}

function expectDesign(design: Design | undefined, caller: string): void {
  if (!design?.scales)
    throw new BrandkitError('usage', `${caller} was not given a design.`, 'Make one with createDesign(brand).')
}

/**
 * A design as a stylesheet: the kit's `theme.css`. What `options` leaves out is as it was given to `createDesign`, or in the brand's config.
 *
 * @example
 * designToCss(design, { format: 'css', darkMode: 'media' })
 */
export function designToCss(design: Design, options: CssOptions = {}): string {
  expectDesign(design, 'designToCss')
  return themeCss(design, mergeSettings(design.css ?? {}, parseWith(themeOptions, options, 'designToCss: ')))
}

/**
 * A design as the object in the kit's `tokens.json`.
 *
 * @example
 * designToTokens(design).color.primary[500].$value.hex
 */
export function designToTokens(design: Design): DesignTokens {
  expectDesign(design, 'designToTokens')
  return designTokens(design)
}
