import type { Scale } from './scale.ts'
import type { Mode, ModeTokens, ScaleName } from './tokens.ts'

/** A brand's design as CSS values. */
export interface BrandTokens extends Record<Mode, ModeTokens> {
  scales: Record<ScaleName, Scale>
  gradients: Record<Mode, Record<'bg' | 'accent', string>>
  radius: string
  fonts: Record<'sans' | 'heading' | 'mono', string>
}
