import type { Box, Size } from '../../base/geometry.ts'
import type { Brand } from '../../brand/brand.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { createEmojiFinder } from '../../brand/type/emoji.ts'
import { type CardLayout, type Page, pageSchema, type WithDateAsText } from '../../config/options/social.ts'
import { parseWith } from '../../config/parse.ts'
import type { Config } from '../../config/types.ts'
import type { CardAsset, Layer, TextAsset } from '../../graphics/asset.ts'
import { el, svgDocument, toXml } from '../../graphics/svg/tree.ts'
import { svgUri } from '../html/html.ts'
import { logoElement } from '../lockups/tones.ts'
import { createAreas } from './areas.ts'
import { type PlacedBlock, toLayer, toStamps } from './block.ts'
import { composeCard } from './compose.ts'
import { formatDate } from './date.ts'
import { layOut } from './layout.ts'
import { avatarBlock, layoutFor, placePicture } from './layouts.ts'
import { loadCardLogos } from './logo.ts'
import { type CardImage, readCardImage } from './pictures.ts'
import { applyPreset } from './presets.ts'
import { cardSizeOf } from './tags.ts'

export interface CardShape extends Partial<Size> {
  /** The part of a banner that every device shows. It holds only the logo and the tagline. */
  safe?: Box
  /** The platform's own limit. */
  maxBytes?: number
}

export interface CardDesigner extends Size {
  /** One card, planned as `name` with its format's extension. */
  plan(name: string, page?: Page, shape?: CardShape): Promise<CardAsset | TextAsset>
}

/** X's limit, which a photograph as a PNG may need. */
const LOSSLESS_MAX_BYTES = 5e6
/** In pixels of a card 1200 wide. */
const AVATAR_SIDE = 56
const DEFAULT_MAX_BYTES = 150_000

/** A page's fields, checked. Empty ones count as left out, since site generators write them. */
export function readPage(page: object, place = ''): WithDateAsText<Page> {
  const isGiven = (value: unknown) =>
    value !== null && value !== undefined && (typeof value !== 'string' || value.trim())
  const fields = Object.entries(page).flatMap(([key, value]) =>
    isGiven(value) ? [[key, typeof value === 'number' ? String(value) : value]] : [],
  )
  return parseWith(pageSchema, Object.fromEntries(fields), place)
}

/** A page's fields over the config's. A page with a title of its own gets neither the brand's description nor its features. */
function fieldsOf(page: WithDateAsText<Page>, social: NonNullable<Config['social']>, brand: Brand) {
  const title = page.title ?? social.title ?? brand.name
  const isOther = page.title !== undefined && title !== brand.name
  return {
    title,
    description: page.description ?? (isOther ? undefined : (social.description ?? brand.tagline)),
    features: page.features ?? (isOther ? [] : (social.features ?? [])),
    footer: (page.footer ?? social.footer ?? brand.url?.replace(/^https?:\/\/(www\.)?|\/$/gi, '')) || undefined,
    author: page.author ?? social.author,
    date: formatDate(page.date ?? social.date, social.locale),
    section: page.section ?? social.section,
    image: page.image ?? social.image,
    avatar: page.avatar ?? social.avatar,
  }
}

/** The layout that was asked for, if the page has what it needs. A picture is never left out. */
function settleLayout(asked: CardLayout | undefined, image: CardImage | undefined): CardLayout {
  const needsImage = asked !== undefined && asked !== 'plain' && asked !== 'docs'
  if (image) return needsImage ? asked : layoutFor(image)
  return needsImage ? 'plain' : (asked ?? 'plain')
}

/** Reads what all of a brand's cards share, once. */
export async function createCardDesigner(brand: Brand, config: Config, tools: BrandTools): Promise<CardDesigner> {
  const { social = {} } = config
  // A wrong name is refused before any card is asked for.
  if (social.preset) applyPreset(social, social.preset)
  const logos = await loadCardLogos(brand, config, tools)
  const areaFor = createAreas(brand, logos, createEmojiFinder(tools))
  const { width: usualWidth, height: usualHeight } = cardSizeOf(social)
  const readImage = (path: string | undefined, side?: number) =>
    path ? readCardImage(tools.file(path), tools, side) : undefined

  async function draw(
    given: Page,
    size: Size,
    safe?: Box,
  ): Promise<{ drawn: PlacedBlock[] | string; hasPhoto: boolean }> {
    const page = readPage(given)
    const fields = fieldsOf(page, social, brand)
    const template = safe ? undefined : social.template
    const hasPictures = !safe && !template
    const image = hasPictures ? await readImage(fields.image) : undefined
    const suited = image ? layoutFor(image) : fields.section && hasPictures && 'docs'
    const preset = applyPreset(social, page.preset ?? social.preset ?? (suited || 'minimal'))
    const isOwn = fields.title === brand.name
    const layout = safe || (isOwn && !image) ? 'plain' : settleLayout(preset.layout, image)
    const isHero = Boolean(safe) || (isOwn && layout === 'plain')
    const { stage, layer, background } = areaFor({ preset, layout, size, isHero, safe })
    if (template) {
      const { drawTemplate } = await import('./template.ts')
      const mark = stage.logo?.mark ?? brand.logo.mark
      const logo = { src: svgUri(toXml(logoElement(mark, brand.name))), width: mark.width, height: mark.height }
      const { sans, heading, mono } = brand.fonts
      const props = { name: brand.name, ...fields, ...size, logo, colors: stage.colors, fonts: { sans, heading, mono } }
      return drawTemplate(template, props, brand, tools)
    }
    const { title, description, features, footer, author, date, section } = fields
    const face = hasPictures ? await readImage(fields.avatar, AVATAR_SIDE * 8) : undefined
    const avatar = face && avatarBlock(face, Math.round(AVATAR_SIDE * stage.unit), tools)
    const byline = [author, date].filter(Boolean).join('  ·  ')
    // The logo says the name, so on the brand's own card the tagline may be the headline.
    const showsName = logos && isOwn && (!isHero || logos.holdsName)
    const lead =
      showsName && !isHero
        ? { title: description }
        : { title: showsName || (logos && safe) ? undefined : title, description }
    const content = { ...lead, ...(safe ? { features: [] } : { features, footer, byline, section, avatar }) }
    const words = await layOut(await composeCard(stage, content), stage.area, tools.renderer)
    const picture = image
      ? [placePicture({ layout, image, card: size, unit: stage.unit, background, words }, tools)]
      : []
    return {
      drawn: [{ block: layer, x: 0, y: 0 }, ...picture, ...words],
      hasPhoto: Boolean(image?.hasManyColors || face?.hasManyColors),
    }
  }

  return {
    width: usualWidth,
    height: usualHeight,
    async plan(name, page = {}, { width = usualWidth, height = usualHeight, safe, maxBytes = Infinity } = {}) {
      const size = { width, height }
      const { drawn, hasPhoto } = await draw(page, size, safe)
      const { format = hasPhoto ? 'jpeg' : 'png' } = social
      if (format === 'svg')
        return { path: `${name}.svg`, text: typeof drawn === 'string' ? drawn : flatten(size, drawn.map(toLayer)) }
      const layers = typeof drawn === 'string' ? [{ x: 0, y: 0, svg: drawn }] : drawn.flatMap(toStamps)
      const allowed = safe ? maxBytes : Math.min(maxBytes, social.maxBytes ?? DEFAULT_MAX_BYTES)
      if (format !== 'png') return { path: `${name}.jpg`, format: 'jpeg', layers, maxBytes: allowed }
      if (!hasPhoto || social.maxBytes) return { path: `${name}.png`, format, layers, hasPhoto, maxBytes: allowed }
      tools.warn(
        'photo-as-png',
        'A photograph makes a PNG card too large for some link previews. Ask for a JPEG, or name no format.',
      )
      return { path: `${name}.png`, format, layers, hasPhoto, maxBytes: LOSSLESS_MAX_BYTES }
    },
  }
}

function flatten(size: Size, layers: Layer[]): string {
  return `${svgDocument(
    size,
    layers.map(({ x, y, content }) => el('g', { transform: `translate(${x} ${y})` }, content)),
  )}\n`
}
