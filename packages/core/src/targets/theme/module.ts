import { jsValue } from '../../base/quote.ts'
import type { Scale } from '../../color/theme/scale.ts'
import type { Mode, ScaleName, Tokens } from '../../color/theme/tokens.ts'
import { NOTICE } from '../../graphics/asset.ts'

/** A brand's design as CSS values. */
export interface BrandTokens extends Record<Mode, Tokens> {
  scales: Record<ScaleName, Scale>
  gradients: Record<Mode, Record<'bg' | 'accent', string>>
  radius: string
  fonts: Record<'sans' | 'heading' | 'mono', string>
}

export const tokensModule = (tokens: BrandTokens): string => `// ${NOTICE}
export const tokens = ${jsValue(tokens, 2)} as const

export type ThemeMode = 'light' | 'dark'
export type ColorToken = keyof typeof tokens.light
export type ScaleName = keyof typeof tokens.scales
`

/** Reads back what `tokensModule` wrote. */
export const tokensFromModule = (source: string): BrandTokens =>
  JSON.parse(source.slice(source.indexOf('{'), source.lastIndexOf('}') + 1))
