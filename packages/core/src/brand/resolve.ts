import { BrandkitError } from '../base/problems.ts'
import { toHex } from '../color/color.ts'
import { logoSettingsOf, statedColor } from '../config/schema.ts'
import { TILE_LOOKS } from '../config/tile-looks.ts'
import type { Config } from '../config/types.ts'
import { rankColors } from '../graphics/ink/measure.ts'
import type { Brand, Identity } from './brand.ts'
import { loadLogo } from './mark/logo.ts'
import { makeLogo } from './tile/tile.ts'
import type { BrandTools } from './tools.ts'
import { resolveTypography } from './type/typography.ts'

/** Reads and measures the sources, and fills in what the config leaves to be worked out. `read` can stand in with a logo that was read before. */
export async function resolveIdentity(config: Config, tools: BrandTools, read = loadLogo): Promise<Identity> {
  const fonts = await resolveTypography(config, tools)
  const logo = await read(
    config,
    { name: config.name, fonts, color: statedColor(config) },
    { ...tools, fonts: fonts.files },
  )
  const { colors, template = 'modern' } = logoSettingsOf(config)
  const logoColors = logo ? rankColors(logo.mark.ink) : (colors?.map(toHex) ?? [])
  const exactColor = statedColor(config) ?? logoColors[0] ?? TILE_LOOKS[template].brand
  const isMade = Object.keys(logoSettingsOf(config)).some((key) => key !== 'kind' && key !== 'symbol')
  if (!config.name && !logo && !isMade && !statedColor(config)) {
    const hint = 'Give a logo or a name: "brandkit generate logo.svg", or "brandkit generate --name Kite".'
    throw new BrandkitError('no-logo', 'There is nothing to work from.', hint)
  }
  const { name = 'App', tagline, url } = config
  return { name, tagline, url, color: toHex(exactColor), exactColor, logoColors, fonts, config, logo }
}

/** The identity with a logo: its own, or else one made from a letter, an icon or an emoji. */
export async function completeBrand(identity: Identity, config: Config, tools: BrandTools): Promise<Brand> {
  if (!config.name)
    tools.warn('no-name', 'No name was given or found, so the brand is called "App". Set name, or pass --name.')
  if (identity.logo) return { ...identity, logo: identity.logo }
  return { ...identity, logo: await makeLogo(identity, config, tools) }
}

export const resolveBrand = async (config: Config, tools: BrandTools): Promise<Brand> =>
  completeBrand(await resolveIdentity(config, tools), config, tools)

/** The brand with the art that the config gives for one platform or icon, if it gives any. */
export async function withOwnArt(brand: Brand, src: string | undefined, tools: BrandTools): Promise<Brand> {
  const logo = src && (await loadLogo({ logo: src }, { ...brand, isOwnArt: true }, tools))
  return logo ? { ...brand, logo } : brand
}
