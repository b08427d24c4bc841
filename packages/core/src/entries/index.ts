import type { UserConfig } from '../config/schema.ts'

export { definePreset } from '../artwork/cards/presets.ts'
export { createSocialTags, type SocialTagOptions } from '../artwork/cards/tags.ts'
export type { HeadTag } from '../artwork/html/head-tags.ts'
export { BrandkitError, type Warning } from '../base/problems.ts'
export type { LogoReport } from '../brand/mark/mark.ts'
export { contrast } from '../color/contrast.ts'
export type { Brief, Category, Mood, Palette } from '../color/palettes/brief.ts'
export { proposePalettes } from '../color/palettes/propose.ts'
export { parseReply, type Reply } from '../color/palettes/reply.ts'
export { type Adjective, varyPalette } from '../color/palettes/vary.ts'
export { type ContrastResult, checkTheme } from '../color/theme/report.ts'
export { createScale, type Scale } from '../color/theme/scale.ts'
export { createTheme, type Theme, type ThemeOptions } from '../color/theme/theme.ts'
export type { Seeds, Token, Tokens } from '../color/theme/tokens.ts'
export type { LogoKind } from '../config/options/logo.ts'
export type { Page, Preset, Template, TemplateProps } from '../config/options/social.ts'
export type { UserConfig } from '../config/schema.ts'
export type { BrandTokens } from '../targets/theme/module.ts'

/** Gives a config its types in an editor. It is checked when it is used. */
export function defineConfig(config: UserConfig): UserConfig {
  return config
}
