import { jsValue } from '../../base/quote.ts'
import type { BrandTokens } from '../../color/theme/brand-tokens.ts'
import { NOTICE } from '../../graphics/asset.ts'

export const tokensModule = (tokens: BrandTokens): string => `// ${NOTICE}
export const tokens = ${jsValue(tokens, 2)} as const

export type ThemeMode = 'light' | 'dark'
export type ColorToken = keyof typeof tokens.light
export type ScaleName = keyof typeof tokens.scales
`
