import type { BrandTools } from '../brand.ts'
import { type Config, logoSettingsOf } from '../config/schema.ts'
import { findLetters } from '../ink/letters.ts'
import { surveyInk } from '../ink/measure.ts'
import { crop } from '../pixels/pixels.ts'
import { elongation } from '../util/geometry.ts'
import { lazy } from '../util/records.ts'
import { deriveGlyph, deriveLightened } from './derive.ts'
import { type LoadedFile, loadMark } from './load.ts'
import type { Logo, Mark, MarkForms } from './mark.ts'
import type { Reading } from './read.ts'
import { splitLockup } from './split.ts'
import { deriveStencil } from './stencil.ts'
import { fadesAt } from './thicken.ts'
import { deriveTileArt } from './tile-art.ts'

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

export function formsOf(reading: Reading & { dark?: Reading }, dark: Mark | undefined = reading.dark?.mark): MarkForms {
  const { mark } = reading
  return {
    mark,
    dark,
    lightened: dark ? undefined : deriveLightened(mark),
    stencil: (threshold) => deriveStencil(reading, threshold),
  }
}

function partsOf(main: Reading, dark?: Reading): ReturnType<Logo['parts']> {
  const light = splitLockup(main)
  const onDark = light && dark && splitLockup(dark)
  return (
    light && {
      ...light,
      symbol: formsOf(light.symbol, onDark?.symbol.mark),
      lettering: formsOf(light.lettering, onDark?.lettering.mark),
    }
  )
}

/** The logo that the config's files give, if it names any. */
export async function loadLogo(config: Config, tools: BrandTools): Promise<Logo | undefined> {
  const files = logoSettingsOf(config)
  if (!files.src) return undefined
  const load = async (path: string) => {
    const file = tools.file(path)
    const loaded = await loadMark(file, tools)
    tools.inspect?.(file.name, loaded)
    return loaded
  }
  // One after another, so that warnings keep their order.
  const main = await load(files.src)
  const dark = files.dark ? await load(files.dark) : main.dark
  const small = files.small ? await load(files.small) : undefined
  const monochrome = files.monochrome ? await load(files.monochrome) : main
  advise(tools.file(files.src).name, main, Boolean(small), tools)
  const letters = lazy(() => {
    const found = findLetters(main.survey.pixels)
    return found && { count: found.count, ink: surveyInk(crop(main.survey.pixels, found.box)).ink }
  })
  const glyph = lazy(() => deriveGlyph(monochrome, tools.renderer))
  const tileArt = lazy(() => deriveTileArt(main))
  return {
    ...formsOf(main, dark?.mark),
    small: small && formsOf(small),
    get glyph() {
      return glyph()
    },
    largeGlyph: lazy(() => deriveStencil((monochrome === main ? tileArt() : deriveTileArt(monochrome)) ?? monochrome)),
    art: lazy(() => {
      const art = tileArt()
      return art && formsOf(art)
    }),
    parts: lazy(() => partsOf(main, dark)),
    letters,
  }
}
