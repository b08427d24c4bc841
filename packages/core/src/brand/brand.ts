import type { Config } from '../config/types.ts'
import type { FontFile } from '../graphics/text/font.ts'
import type { FontPair, FontRoles } from '../graphics/text/pairs.ts'
import type { Logo } from './mark/mark.ts'

/** Who the brand is. It has a logo only if a file gives one. */
export interface Identity {
  /** The config's, or the one that was found, or else "App". */
  name: string
  /** The config's. */
  tagline?: string
  /** The config's. */
  url?: string
  /** The brand colour, as hex. */
  color: string
  /** The brand colour as it was written, which may be finer than hex. */
  exactColor: string
  /** The logo's colours as hex, most telling first. */
  logoColors: string[]
  /** The font families, as `sans`, `heading` and `mono`. */
  fonts: Typography
  /** The config that it was made from, which gives the defaults for whatever is drawn from it. */
  config: Config
  logo?: Logo
}

/** The identity with a logo, which every target draws from. */
export interface Brand extends Identity {
  /** Its `kind` and `sure` say how it was read. Its other fields are brandkit's own, and may change. */
  logo: Logo
}

/** The brand's families, and every font file at hand, its own first. */
export interface Typography extends FontRoles, Pick<FontPair, 'weight' | 'tracking'> {
  files(): Promise<FontFile[]>
}
