import type { UserConfig } from './config/schema.ts'

export type { Page, Preset, Template, TemplateProps } from './cards/options.ts'
export { definePreset } from './cards/presets.ts'
export { createSocialTags, type SocialTagOptions } from './cards/tags.ts'
export { contrast } from './color/contrast.ts'
export type { UserConfig } from './config/schema.ts'
export type { LogoReport } from './mark/mark.ts'
export type { LogoKind } from './mark/options.ts'
export type { Brief, Category, Mood, Palette } from './palettes/brief.ts'
export { proposePalettes } from './palettes/propose.ts'
export { parseReply, type Reply } from './palettes/reply.ts'
export { type Adjective, varyPalette } from './palettes/vary.ts'
export { BrandkitError, type Warning } from './problems.ts'
export type { HeadTag } from './targets/head-tags.ts'
export type { BrandTokens } from './targets/theme/module.ts'
export { type ContrastResult, checkTheme } from './theme/report.ts'
export { createScale, type Scale } from './theme/scale.ts'
export { createTheme, type Theme, type ThemeOptions } from './theme/theme.ts'
export type { Seeds, Token, Tokens } from './theme/tokens.ts'

/** Gives a config its types in an editor. It is checked when it is used. */
export function defineConfig(config: UserConfig): UserConfig {
  return config
}
