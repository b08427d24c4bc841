import { toHex } from './color/color.ts'
import { type Config, logoFiles } from './config/schema.ts'
import { rankColors } from './ink/measure.ts'
import { deriveGlyph, deriveLightened } from './mark/derive.ts'
import { type LoadedFile, loadMark, type SourceFile } from './mark/load.ts'
import type { Logo, MarkForms } from './mark/mark.ts'
import { fadesAt } from './mark/thicken.ts'
import { BrandkitError } from './problems.ts'
import type { ReadingTools } from './svg/clean/clean.ts'
import { DEFAULT_FONTS, type FontRoles } from './text/pairs.ts'
import { elongation } from './util/geometry.ts'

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
  fonts: FontRoles
  logo?: Logo
}

/** The resolved identity that every target draws from. */
export interface Brand extends Identity {
  logo: Logo
}

export interface BrandTools extends ReadingTools {
  /** A file that the config names. */
  file(path: string): SourceFile
  /** Told of each logo file once it is read. */
  inspect?(name: string, file: LoadedFile): void
}

/** The largest icon of the web set. */
const WANTED_PIXELS = 512
const WIDE = 2.2

function advise(name: string, { mark, resolution }: LoadedFile, hasSmall: boolean, { warn }: BrandTools): void {
  // A file of the wanted size with a usual margin must pass, and that much enlargement does not show.
  if (resolution && resolution.ink < WANTED_PIXELS * 0.75) {
    const fix = `Use an SVG, or an image of at least ${WANTED_PIXELS} px.`
    warn(
      'small-source',
      `${name}: the logo is only ${resolution.ink} px across, so large icons will be blurred. ${fix}`,
    )
  }
  if (hasSmall) return
  const fix = 'Set logo.small to a simpler, square mark for 16 and 32 px.'
  if (elongation(mark) > WIDE) {
    const shape = `${elongation(mark).toFixed(1)} times as ${mark.width > mark.height ? 'wide as it is tall' : 'tall as it is wide'}`
    warn('wide-logo', `${name}: the logo is ${shape}, so it will be tiny in a tab. ${fix}`)
  } else if (fadesAt(mark, 16)) warn('thin-lines', `${name}: its lines are too fine for a tab. ${fix}`)
}

async function loadLogo(config: Config, tools: BrandTools): Promise<Logo | undefined> {
  const files = logoFiles(config)
  if (!files.src) return undefined
  const load = async (path: string) => {
    const file = tools.file(path)
    const loaded = await loadMark(file, tools)
    tools.inspect?.(file.name, loaded)
    return loaded
  }
  const formsOf = (file: LoadedFile, given?: LoadedFile): MarkForms => {
    const dark = given?.mark ?? file.dark
    return { mark: file.mark, dark, lightened: dark ? undefined : deriveLightened(file.mark) }
  }
  // One after another, so that warnings keep their order.
  const main = await load(files.src)
  const dark = files.dark ? await load(files.dark) : undefined
  const small = files.small ? await load(files.small) : undefined
  const monochrome = files.monochrome ? await load(files.monochrome) : main
  advise(tools.file(files.src).name, main, Boolean(small), tools)
  return {
    ...formsOf(main, dark),
    small: small && formsOf(small),
    glyph: deriveGlyph(monochrome, tools.renderer),
  }
}

/** Reads and measures the sources, and fills in what the config leaves to be worked out. */
export async function resolveIdentity(config: Config, tools: BrandTools): Promise<Identity> {
  const logo = await loadLogo(config, tools)
  const logoColors = logo ? rankColors(logo.mark.ink) : []
  const exactColor = config.color ?? config.theme?.colors?.primary ?? config.theme?.seeds?.primary ?? logoColors[0]
  if (!exactColor) throw noLogo()
  const { name = 'App', tagline, url } = config
  return { name, tagline, url, color: toHex(exactColor), exactColor, logoColors, fonts: DEFAULT_FONTS, logo }
}

const noLogo = () =>
  new BrandkitError('no-logo', 'There is no logo to work from.', 'Name one: brandkit generate logo.svg')

export async function completeBrand(identity: Identity, config: Config, tools: BrandTools): Promise<Brand> {
  if (!identity.logo) throw noLogo()
  if (!config.name)
    tools.warn('no-name', 'No name was given or found, so the brand is called "App". Set name, or pass --name.')
  return { ...identity, logo: identity.logo }
}
