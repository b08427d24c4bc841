import type { FontFile } from '../graphics/text/font.ts'
import type { FontPair, FontRoles } from '../graphics/text/pairs.ts'
import type { Logo } from './mark/mark.ts'

/** Who the brand is. It has a logo only if a file gives one. */
export interface Identity {
  name: string
  tagline?: string
  url?: string
  /** As hex. */
  color: string
  /** As it was written, which may be finer than hex. */
  exactColor: string
  /** The logo's colours as hex, most telling first. */
  logoColors: string[]
  fonts: Typography
  logo?: Logo
}

/** The resolved identity that every target draws from. */
export interface Brand extends Identity {
  logo: Logo
}

/** The brand's families, and every font file at hand, its own first. */
export interface Typography extends FontRoles, Pick<FontPair, 'weight' | 'tracking'> {
  files(): Promise<FontFile[]>
}
