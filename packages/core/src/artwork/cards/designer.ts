import type { Box, Size } from '../../base/geometry.ts'
import type { Brand } from '../../brand/brand.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { createEmojiFinder } from '../../brand/type/emoji.ts'
import { type Page, pageSchema, type WithDateAsText } from '../../config/options/social.ts'
import { parseWith } from '../../config/parse.ts'
import type { Config } from '../../config/types.ts'
import type { CardAsset, Layer, TextAsset } from '../../graphics/asset.ts'
import { el, svgDocument, toXml } from '../../graphics/svg/tree.ts'
import { svgUri } from '../html/html.ts'
import { logoElement } from '../lockups/tones.ts'
import { drawCardBackground } from './background.ts'
import { type Block, type PlacedBlock, toLayer, toStamps } from './block.ts'
import { type CardArea, composeCard } from './compose.ts'
import { layOut } from './layout.ts'
import { formOn, loadCardLogos } from './logo.ts'
import { applyPreset } from './presets.ts'
import { OG_SIZE } from './tags.ts'

export interface CardShape extends Partial<Size> {
  /** The part of a banner that every device shows. It holds only the logo and the tagline. */
  safe?: Box
  /** The platform's own limit. */
  maxBytes?: number
}

export interface CardDesigner extends Size {
  extension: 'png' | 'jpg' | 'svg'
  /** One card, planned as `name` with the format's extension. */
  plan(name: string, page?: Page, shape?: CardShape): Promise<CardAsset | TextAsset>
}

const DEFAULT_MAX_BYTES = 150_000

function formatDate(date: string | undefined, locale = 'en-US'): string | undefined {
  const day = date?.match(/^\d{4}-\d\d-\d\d/)?.[0]
  if (!day || Number.isNaN(Date.parse(day))) return date
  return new Intl.DateTimeFormat(locale.replaceAll('_', '-'), { dateStyle: 'long', timeZone: 'UTC' }).format(
    Date.parse(day),
  )
}

/** A page's fields, checked. Empty ones count as left out, since site generators write them. */
export function readPage(page: object, place = ''): WithDateAsText<Page> {
  const isGiven = (value: unknown) =>
    value !== null && value !== undefined && (typeof value !== 'string' || value.trim())
  const fields = Object.entries(page).flatMap(([key, value]) =>
    isGiven(value) ? [[key, typeof value === 'number' ? String(value) : value]] : [],
  )
  return parseWith(pageSchema, Object.fromEntries(fields), place)
}

/** Reads what all of a brand's cards share, once. */
export async function createCardDesigner(brand: Brand, config: Config, tools: BrandTools): Promise<CardDesigner> {
  const settings = applyPreset(config.social ?? {})
  const logos = await loadCardLogos(brand, config, tools)
  const pictures = createEmojiFinder(tools)
  const extension = settings.format === 'jpeg' ? 'jpg' : (settings.format ?? 'png')
  const {
    width: usualWidth = OG_SIZE.width,
    height: usualHeight = Math.round((usualWidth * OG_SIZE.height) / OG_SIZE.width),
  } = settings
  const stages = new Map<string, { stage: CardArea; layer: Block }>()

  function stageFor(size: Size, isOwn: boolean, safe?: Box) {
    const key = JSON.stringify([size, isOwn, safe])
    const known = stages.get(key)
    if (known) return known
    const unit = safe
      ? Math.min(safe.width / 1000, safe.height / 290)
      : Math.min((size.width / 1200) * (size.height >= size.width ? 1.2 : 1), size.height / 630)
    const centred = Boolean(safe) || (settings.align ?? (isOwn ? 'center' : 'start')) === 'center'
    const background = drawCardBackground(settings, brand.color, size, Math.min(unit, size.height / 400), centred)
    const [x, y] = [84 * unit, 66 * unit]
    const forms = logos && (isOwn && !safe ? logos.subject : logos.header)
    const logo: CardArea['logo'] = forms && {
      mark: formOn(forms, background),
      role: isOwn ? 'hero' : 'header',
    }
    const area = safe ?? { x, y, width: size.width - 2 * x, height: size.height - 2 * y }
    const made = {
      layer: { ...size, content: () => background.content, bleed: 0 },
      stage: { brand, preset: settings, colors: background.colors, area, unit, centred, logo, pictures },
    }
    stages.set(key, made)
    return made
  }

  async function layersFor(given: Page, size: Size, safe?: Box): Promise<PlacedBlock[] | string> {
    const page = readPage(given)
    const title = page.title ?? settings.title ?? brand.name
    const isOwn = title === brand.name
    const { stage, layer } = stageFor(size, isOwn || Boolean(safe), safe)
    const description = page.description ?? (page.title && !isOwn ? undefined : (settings.description ?? brand.tagline))
    const footer = (page.footer ?? settings.footer ?? brand.url?.replace(/^https?:\/\/(www\.)?|\/$/gi, '')) || undefined
    const [author, date] = [page.author ?? settings.author, formatDate(page.date ?? settings.date, settings.locale)]
    const features = page.features ?? (page.title && !isOwn ? [] : (settings.features ?? []))
    if (settings.template && !safe) {
      const { drawTemplate } = await import('./template.ts')
      const mark = stage.logo?.mark ?? brand.logo.mark
      const logo = { src: svgUri(toXml(logoElement(mark, brand.name))), width: mark.width, height: mark.height }
      const { sans, heading, mono } = brand.fonts
      const props = {
        name: brand.name,
        title,
        description,
        features,
        footer,
        author,
        date,
        ...size,
        logo,
        colors: stage.colors,
        fonts: { sans, heading, mono },
      }
      return drawTemplate(settings.template, props, brand, tools)
    }
    const showsName = logos && (safe || (isOwn && logos.holdsName))
    const byline = [author, date].filter(Boolean).join('  ·  ')
    const content = {
      title: showsName ? undefined : title,
      description,
      ...(safe ? { features: [] } : { features, footer, byline }),
    }
    return [
      { block: layer, x: 0, y: 0 },
      ...(await layOut(await composeCard(stage, content), stage.area, tools.renderer)),
    ]
  }

  return {
    width: usualWidth,
    height: usualHeight,
    extension,
    async plan(name, page = {}, { width = usualWidth, height = usualHeight, safe, maxBytes = Infinity } = {}) {
      const size = { width, height }
      const drawn = await layersFor(page, size, safe)
      const path = `${name}.${extension}`
      if (extension === 'svg')
        return { path, text: typeof drawn === 'string' ? drawn : flatten(size, drawn.map(toLayer)) }
      const layers = typeof drawn === 'string' ? [{ x: 0, y: 0, svg: drawn }] : drawn.flatMap(toStamps)
      const allowed = safe ? maxBytes : Math.min(maxBytes, settings.maxBytes ?? DEFAULT_MAX_BYTES)
      return { path, format: extension === 'jpg' ? 'jpeg' : 'png', layers, maxBytes: allowed }
    },
  }
}

function flatten(size: Size, layers: Layer[]): string {
  return `${svgDocument(
    size,
    layers.map(({ x, y, content }) => el('g', { transform: `translate(${x} ${y})` }, content)),
  )}\n`
}
