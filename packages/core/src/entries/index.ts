import type { UserConfig } from '../config/types.ts'

export { definePreset } from '../artwork/cards/presets.ts'
export { createSocialTags, type SocialTagOptions } from '../artwork/cards/tags.ts'
export { BrandkitError, type Warning } from '../base/problems.ts'
export type { Design } from '../brand/design.ts'
export type { LogoReport } from '../brand/mark/mark.ts'
export { contrast } from '../color/contrast.ts'
export type { Brief, Mood, Palette } from '../color/palettes/brief.ts'
export type { Category, CategoryWord } from '../color/palettes/categories.ts'
export { proposePalettes } from '../color/palettes/propose.ts'
export { parseReply, type Reply } from '../color/palettes/reply.ts'
export { type Adjective, type Variation, varyPalette } from '../color/palettes/vary.ts'
export type { BrandTokens } from '../color/theme/brand-tokens.ts'
export { type ContrastResult, checkTheme } from '../color/theme/report.ts'
export { createScale, type Scale } from '../color/theme/scale.ts'
export { createTheme, type Theme, type ThemeOptions } from '../color/theme/theme.ts'
export type { Seeds, Token, Tokens } from '../color/theme/tokens.ts'
export type { Layout, Tone, WordmarkOptions } from '../config/options/lockups.ts'
export type { LogoKind } from '../config/options/logo.ts'
export type {
  Page,
  PageEditor,
  PagesSettings,
  Preset,
  SitePage,
  Template,
  TemplateProps,
} from '../config/options/social.ts'
export type { CssOptions, ThemeSettings } from '../config/options/theme.ts'
export type { FileContent, GivenFiles } from '../config/sources.ts'
export type { Config, UserConfig } from '../config/types.ts'
export type { HeadTag } from '../graphics/head-tags.ts'
export type { Kit } from '../targets/kit.ts'
export { createDesign, type DesignTokens, designToCss, designToTokens } from '../targets/single/design.ts'
export {
  type CreatedBrand,
  type DrawableBrand as Brand,
  type IconOptions,
  iconToSvg,
  type LogoOptions,
  logoToSvg,
} from '../targets/single/drawable.ts'
export { defineTarget, type PlannedFile, type Target, type TargetContext } from '../targets/target.ts'

/**
 * Gives a config its types in an editor. It is checked when it is used.
 *
 * @example
 * export default defineConfig({ name: 'Kite', logo: './logo.svg', url: 'https://kite.example' })
 */
export function defineConfig(config: UserConfig): UserConfig {
  return config
}
