import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import { within } from '../../base/problems.ts'
import type { Brand } from '../../brand/brand.ts'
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

function responsiveSet(variant: Variant, mark: Mark, fallback: Format, alt: string): Asset[] {
  if (fallback === 'ico' || variant.width || variant.height) {
    throw impossible('the responsive preset sets its own sizes and formats.', 'Leave out width, height and ico.')
  }
  const stem = stemOf(variant.path)
  const formats = [...new Set<Format>(['avif', 'webp', sameKind(fallback)])]
  const sets = formats.map((format) =>
    RESPONSIVE_WIDTHS.map((width) => toAsset({ ...variant, path: `${stem}-${width}`, width }, mark, format)),
  )
  const address = (asset?: Asset) => encodeURIComponent(asset?.path.split('/').at(-1) ?? '')
  const choices = (set: Asset[] = []) => ({
    srcset: set.map((asset, index) => `${address(asset)} ${RESPONSIVE_WIDTHS[index]}w`).join(', '),
    sizes: '100vw',
  })
  const { size } = drawVariant({ ...variant, width: 1024 }, mark, false)
  const tags = [
    ...sets.slice(0, -1).map((set, index) => el('source', { type: `image/${formats[index]}`, ...choices(set) })),
    el('img', { src: address(sets.at(-1)?.[3]), ...choices(sets.at(-1)), ...size, alt }),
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
      if (variant.preset) assets.push(...responsiveSet(variant, mark, format ?? source.format, brand.name))
      else if (format) assets.push(toAsset(variant, mark, format))
      else throw impossible('it has no format.', `End its path in one of: ${FORMATS.join(', ')}.`)
    })
  }
  return assets
}
