import { logoSettingsOf } from './schema.ts'
import type { Config } from './types.ts'

const placesOf = (extensions: string[]) =>
  ['.', 'assets', 'public', 'static', 'src', 'src/assets'].flatMap((folder) =>
    extensions.map((extension) => `${folder}/logo.${extension}`),
  )

/** Formats for print and for desktops. One of them is taken for the logo only where no folder has it in a format of the web. */
export const LAST_EXTENSIONS = ['pdf', 'ai', 'tif', 'tiff', 'icns', 'bmp', 'ico']

/** Where a logo is looked for when none is named. */
export const LOGO_PLACES = [['svg', 'png', 'webp', 'avif', 'jpg', 'jpeg', 'gif'], LAST_EXTENSIONS].flatMap(placesOf)

/** The config with its own logo, or else with the first that `exists` in one of the usual places. */
export function withFoundLogo(config: Config, exists: (path: string) => boolean): Config {
  const { kind, symbol, ...others } = logoSettingsOf(config)
  if (config.logo && (Object.values(others).some(Boolean) || !(kind || symbol))) return config
  const src = LOGO_PLACES.find(exists)
  const small = src?.replace(/[^/]+$/, 'logo-small.svg')
  const found = small && exists(small) ? { src, small } : src
  return { ...config, logo: src && (kind || symbol) ? { ...logoSettingsOf({ logo: found }), kind, symbol } : found }
}
