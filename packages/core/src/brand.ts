import { toHex } from './color/color.ts'
import { type Config, logoSettingsOf } from './config/schema.ts'
import type { ReadData } from './data.ts'
import { rankColors } from './ink/measure.ts'
import type { LoadedFile, SourceFile } from './mark/load.ts'
import { loadLogo } from './mark/logo.ts'
import type { Logo } from './mark/mark.ts'
import { BrandkitError, type Warn } from './problems.ts'
import type { ReadingTools } from './svg/clean/clean.ts'
import { resolveTypography, type Typography } from './text/typography.ts'
import { TEMPLATES } from './tile/templates.ts'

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

export interface BrandTools extends ReadingTools {
  /** A file that the config names. */
  file(path: string): SourceFile
  data: ReadData
  /** Told of each choice that was made for the user, and is no fault. */
  note?: Warn
  /** Told of each logo file once it is read. */
  inspect?(name: string, file: LoadedFile): void
}

/** Reads and measures the sources, and fills in what the config leaves to be worked out. */
export async function resolveIdentity(config: Config, tools: BrandTools): Promise<Identity> {
  const fonts = await resolveTypography(config, tools)
  const logo = await loadLogo(
    config,
    { name: config.name, fonts, color: statedColor(config) },
    { ...tools, fonts: fonts.files },
  )
  const { colors, template = 'modern' } = logoSettingsOf(config)
  const logoColors = logo ? rankColors(logo.mark.ink) : (colors?.map(toHex) ?? [])
  const exactColor = statedColor(config) ?? logoColors[0] ?? TEMPLATES[template].brand
  const isMade = Object.keys(logoSettingsOf(config)).some((key) => key !== 'kind' && key !== 'symbol')
  if (!config.name && !logo && !isMade && !statedColor(config)) {
    const hint = 'Give a logo or a name: "brandkit generate logo.svg", or "brandkit generate --name Kite".'
    throw new BrandkitError('no-logo', 'There is nothing to work from.', hint)
  }
  const { name = 'App', tagline, url } = config
  return { name, tagline, url, color: toHex(exactColor), exactColor, logoColors, fonts, logo }
}

export const statedColor = ({ color, theme }: Config): string | undefined =>
  color ?? theme?.colors?.primary ?? theme?.seeds?.primary

/** The identity with a logo: its own, or else one made from a letter, an icon or an emoji. */
export async function completeBrand(identity: Identity, config: Config, tools: BrandTools): Promise<Brand> {
  if (!config.name)
    tools.warn('no-name', 'No name was given or found, so the brand is called "App". Set name, or pass --name.')
  if (identity.logo) return { ...identity, logo: identity.logo }
  const { makeLogo } = await import('./tile/tile.ts')
  return { ...identity, logo: await makeLogo(identity, config, tools) }
}

/** The brand with the art that the config gives for one platform or icon, if it gives any. */
export async function withOwnArt(brand: Brand, src: string | undefined, tools: BrandTools): Promise<Brand> {
  const logo = src && (await loadLogo({ logo: src }, { ...brand, isOwnArt: true }, tools))
  return logo ? { ...brand, logo } : brand
}
