import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import { mediaTypeOf } from '../../base/media-types.ts'
import { within } from '../../base/problems.ts'
import type { Brand } from '../../brand/brand.ts'
import { resolutionOf } from '../../brand/mark/bitmap.ts'
import { formsOf } from '../../brand/mark/forms.ts'
import { loadMark } from '../../brand/mark/load.ts'
import type { Mark, MarkForms } from '../../brand/mark/mark.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { FORMATS, type Variant } from '../../config/options/custom.ts'
import { LAYOUTS } from '../../config/options/lockups.ts'
import { customSettingsOf } from '../../config/schema.ts'
import type { Config } from '../../config/types.ts'
import { type Asset, isKitPath } from '../../graphics/asset.ts'
import { el, toXml } from '../../graphics/svg/tree.ts'
import type { Plan } from '../target.ts'
import { drawVariant, impossible, recolorFor } from './draw.ts'

type Format = (typeof FORMATS)[number]

const RESPONSIVE_WIDTHS = [320, 640, 768, 1024, 1280, 1920]
/** For a browser that reads no `srcset`. */
const FALLBACK_WIDTH = 1024
const EXTENSION = new RegExp(`\\.(${FORMATS.join('|')})$`, 'i')

const sameKind = (format: Format) => (format === 'jpg' ? 'jpeg' : format)
const formatNamed = (name = '') => FORMATS.find((format) => format === name.toLowerCase())
const formatOfPath = (path: string) => formatNamed(path.match(EXTENSION)?.[1])
const stemOf = (path: string) => path.replace(EXTENSION, '')

async function loadSource(
  variant: Variant,
  brand: Brand,
  config: Config,
  tools: BrandTools,
): Promise<{ forms: MarkForms; format: Format }> {
  const { source = 'mark' } = variant
  const layout = LAYOUTS.find((name) => name === source)
  if (layout)
    return {
      forms: (await lockupsOf(brand, config.logos))[layout],
      format: 'png',
    }
  const file = await loadMark(tools.file(source), tools, { keepBackground: variant.preset === 'responsive' })
  // An ICO cannot hold the widths of a responsive set.
  return { forms: formsOf(file), format: file.format === 'ico' ? 'png' : (formatNamed(file.format) ?? 'png') }
}

function toAsset(variant: Variant, mark: Mark, format: Format): Asset {
  const { quality, overwrite, sizes = [16, 32, 48] } = variant
  const named = formatOfPath(variant.path)
  const path =
    named && sameKind(named) === sameKind(format)
      ? variant.path
      : `${stemOf(variant.path)}.${format === 'jpeg' ? 'jpg' : format}`
  const kind = sameKind(format)
  if (kind === 'ico') {
    return {
      path,
      overwrite,
      format: kind,
      frames: sizes.map((size) => drawVariant({ ...variant, width: size, height: size }, mark, false).svg),
    }
  }
  if (kind === 'svg') return { path, overwrite, text: `${drawVariant(variant, mark, false, 2).svg}\n` }
  return {
    path,
    overwrite,
    format: kind,
    quality,
    opaque: kind === 'jpeg',
    svg: drawVariant(variant, mark, kind === 'jpeg').svg,
  }
}

/** How wide a mark can be drawn before any of its pixels is enlarged. */
function sharpWidth({ width, vector, bitmap, pieces = [] }: Mark): number {
  const own = bitmap && !vector ? resolutionOf(bitmap) * width : Infinity
  return Math.min(own, ...pieces.map(({ mark, at }) => (sharpWidth(mark) / (mark.width * at.scale)) * width))
}

/** The widths that were asked for. Those too large for the source give way to its own. */
function widthsFor({ widths = RESPONSIVE_WIDTHS }: Variant, mark: Mark): number[] {
  const most = Math.max(1, Math.round(sharpWidth(mark)))
  return [...new Set(widths.map((width) => Math.min(width, most)))].sort((a, b) => a - b)
}

function responsiveSet(variant: Variant, mark: Mark, formats: Format[], alt: string): Asset[] {
  if (formats.includes('ico') || variant.width || variant.height) {
    throw impossible('the responsive preset sets its own sizes and formats.', 'Leave out width, height and ico.')
  }
  const stem = stemOf(variant.path)
  const widths = widthsFor(variant, mark)
  const sets = formats.map((format) =>
    widths.map((width) => toAsset({ ...variant, path: `${stem}-${width}`, width }, mark, format)),
  )
  const address = (asset?: Asset) => encodeURIComponent(asset?.path.split('/').at(-1) ?? '')
  const choices = (set: Asset[] = []) => ({
    srcset: set.map((asset, index) => `${address(asset)} ${widths[index]}w`).join(', '),
    sizes: '100vw',
  })
  const usual = Math.max(
    0,
    widths.findLastIndex((width) => width <= FALLBACK_WIDTH),
  )
  const { size } = drawVariant({ ...variant, width: widths[usual] }, mark, false)
  const tags = [
    ...sets
      .slice(0, -1)
      .map((set, index) => el('source', { type: mediaTypeOf(`.${formats[index]}`), ...choices(set) })),
    el('img', { src: address(sets.at(-1)?.[usual]), ...choices(sets.at(-1)), ...size, alt }),
  ]
  const text = `<picture>\n${tags.map((tag) => `  ${toXml(tag)}\n`).join('')}</picture>\n`
  return [...sets.flat(), { path: `${stem}.html`, overwrite: variant.overwrite, text }]
}

/** The variant itself, and its light and dark forms. */
function formsAsked(variant: Variant): { variant: Variant; dark: boolean }[] {
  const extra = (['light', 'dark'] as const).flatMap((mode) => {
    const changes = variant[mode]
    const path = `${stemOf(variant.path)}-${mode}${variant.path.match(EXTENSION)?.[0] ?? ''}`
    return changes ? { variant: { ...variant, path, ...(changes === true ? {} : changes) }, dark: mode === 'dark' } : []
  })
  return [{ variant, dark: false }, ...extra]
}

export const planCustom: Plan = async ({ brand, config, tools }) => {
  const { variants = [], format: forced, quality } = customSettingsOf(config)
  const assets: Asset[] = []
  for (const { variant: given, dark } of variants.flatMap(formsAsked)) {
    const variant = {
      ...given,
      path: given.path.replaceAll('\\', '/').replace(/^\.\//, ''),
      quality: quality ?? given.quality,
    }
    await within(`The variant "${given.path}"`, async () => {
      if (!isKitPath(variant.path))
        throw impossible(
          'its path leaves the custom folder, or cannot be a file’s name.',
          'Use a path such as "email/logo.png".',
        )
      const format = forced ?? variant.format ?? formatOfPath(variant.path)
      const source = await loadSource(variant, brand, config, tools)
      const mark = recolorFor(variant, source.forms, dark)
      const listed = forced ? undefined : variant.formats
      const usual: Format[] = variant.preset ? ['avif', 'webp', format ?? source.format] : [format ?? []].flat()
      const formats = [...new Set((listed ?? usual).map(sameKind))]
      if (variant.widths && !variant.preset)
        throw impossible(
          'it has widths, which are for a responsive set.',
          'Add preset: "responsive", or give one width.',
        )
      if (variant.preset) assets.push(...responsiveSet(variant, mark, formats, brand.name))
      else if (formats.length) assets.push(...formats.map((each) => toAsset(variant, mark, each)))
      else throw impossible('it has no format.', `End its path in one of: ${FORMATS.join(', ')}.`)
    })
  }
  return assets
}
