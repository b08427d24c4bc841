import type { Box } from '../../base/geometry.ts'
import { clamp } from '../../base/math.ts'
import type { Brand } from '../../brand/brand.ts'
import type { Mark } from '../../brand/mark/mark.ts'
import type { CardLayout, Preset } from '../../config/options/social.ts'
import { el, moveAndScale } from '../../graphics/svg/tree.ts'
import { readsRightToLeft } from '../../graphics/text/graphemes.ts'
import type { PictureFinder } from '../../graphics/text/shape.ts'
import type { CardBackground } from './background.ts'
import type { Block } from './block.ts'
import { column, heightOf, type Stack } from './layout.ts'
import { logoBlock } from './logo.ts'
import { setText, type TextRequest } from './text.ts'

/** A card's words, with every default filled in. */
export interface CardWords {
  title?: string
  description?: string
  features: string[]
  section?: string
  byline?: string
  avatar?: Block
  footer?: string
}

export interface CardArea {
  brand: Brand
  preset: Preset
  layout: CardLayout
  colors: CardBackground['colors']
  /** Where text and logo may stand. */
  area: Box
  /** Pixels to one of a card 1200 wide. */
  unit: number
  centred: boolean
  /** A `hero` stands with the text; a `header` heads the card. */
  logo?: { mark: Mark; role: 'hero' | 'header' }
  pictures: PictureFinder
}

/** The largest sizes, in pixels of a card 1200 wide, and the most lines that a description may shrink into. */
const TYPE: Record<CardLayout, Record<'title' | 'description' | 'descriptionLines', number>> = {
  plain: { title: 84, description: 33, descriptionLines: 3 },
  docs: { title: 74, description: 30, descriptionLines: 3 },
  cover: { title: 74, description: 30, descriptionLines: 2 },
  split: { title: 66, description: 29, descriptionLines: 3 },
  screenshot: { title: 74, description: 29, descriptionLines: 3 },
}

function typeFor({ brand: { fonts }, preset }: CardArea, role: 'title' | 'body', weight: number) {
  const name = preset.fonts?.[role] ?? (role === 'title' ? 'heading' : 'sans')
  const family = name === 'heading' || name === 'sans' || name === 'mono' ? fonts[name] : name
  return { families: [family, fonts.sans], weight, tracking: role === 'title' ? fonts.tracking : 0 }
}

function line(stage: CardArea, text: string | undefined, color: string, size: number, width: number, weight = 500) {
  const sizes: TextRequest['sizes'] = [size * stage.unit, size * stage.unit * 0.85]
  return text
    ? setText(
        text,
        { ...typeFor(stage, 'body', weight), color, width, sizes, lines: [1, 1], lineHeight: 1.4 },
        stage.brand,
        stage.pictures,
      )
    : undefined
}

/** As many of the words as fit in one row, each in an outlined pill. */
async function featureRow(stage: CardArea, words: string[], rtl: boolean): Promise<Block | undefined> {
  const { unit, area, colors } = stage
  const [padding, gap, height] = [20 * unit, 12 * unit, Math.round(48 * unit)]
  const pills: { label: Block; x: number; width: number }[] = []
  let end = 0
  for (const word of words) {
    const label = await line(stage, word, colors.accent, 23, area.width - 2 * padding - 1, 560)
    if (!label || end + label.width + 2 * padding > area.width) break
    pills.push({ label, x: end, width: label.width + 2 * padding })
    end += label.width + 2 * padding + gap
  }
  const outline = {
    height,
    rx: height / 2,
    fill: 'none',
    stroke: colors.accent,
    'stroke-opacity': 0.45,
    'stroke-width': 1.5 * unit,
  }
  const content = pills.flatMap(({ label, x: along, width }) => {
    const x = rtl ? end - gap - along - width : along
    return [
      el('rect', { x, width, ...outline }),
      el('g', { transform: moveAndScale(x + padding, (height - label.height) / 2, 1) }, ...label.content()),
    ]
  })
  return pills.length ? { width: end - gap, height, content: () => content, bleed: 2 * unit } : undefined
}

/** Sets a card's parts, and says how they stack. The title takes what room the others leave. */
export async function composeCard(stage: CardArea, content: CardWords): Promise<Stack> {
  const { brand, area, unit, centred, colors, logo, layout } = stage
  const { avatar } = content
  const isCover = layout === 'cover'
  const isNarrow = layout !== 'plain' && !isCover
  const rtl = readsRightToLeft(content.title ?? content.description ?? '')
  const isHero = logo?.role === 'hero'
  const gap = 20 * unit
  const shape = logo ? logo.mark.width / logo.mark.height : 1
  // In a header, a compact logo needs more height than a wide one to be read. A hero takes what the words leave.
  const leastHeight = Math.min((isHero ? 104 : 54 * clamp((2.2 / shape) ** 0.7, 1, 1.6)) * unit, area.height * 0.55)
  const pictureOf = (height: number) => logo && logoBlock(logo.mark, height, area.width * (isHero ? 0.84 : 0.7))
  const features = await featureRow(stage, content.features, rtl)
  const section = await line(stage, content.section, colors.accent, 28, area.width, 650)
  // A narrow column has room for only one of the two.
  const host = isNarrow && content.byline ? undefined : content.footer
  const footer = await line(stage, host, colors.dim, 25, area.width * (content.byline ? 0.38 : 1))
  const byline = await line(
    stage,
    content.byline,
    colors.text,
    26,
    area.width - (footer ? footer.width + 2 * gap : 0) - (avatar ? avatar.width + gap : 0),
    560,
  )

  const room =
    area.height -
    heightOf(gap * 1.3, pictureOf(leastHeight), features, avatar ?? byline ?? footer) -
    heightOf(gap * 0.7, section)
  const set = (text: string | undefined, request: Omit<TextRequest, 'centred'>) =>
    text ? setText(text, { ...request, centred }, brand, stage.pictures) : undefined
  const extraLines = Math.floor(clamp(area.height / unit / 240 - 2, 0, 3))
  const type = TYPE[layout]
  const description = await set(content.description, {
    ...typeFor(stage, 'body', 420),
    color: colors.dim,
    width: area.width * 0.94,
    height: content.title ? room * 0.4 : room,
    sizes: [(isHero ? 38 : type.description) * unit, 27 * unit],
    lines: [2 + extraLines, type.descriptionLines + extraLines],
    lineHeight: 1.34,
  })
  const title = await set(content.title, {
    ...typeFor(stage, 'title', brand.fonts.weight),
    color: colors.text,
    width: area.width,
    height: room * (layout === 'plain' ? 1 : 0.92) - heightOf(gap * 0.7, description),
    sizes: [(isHero ? 92 : type.title) * unit, 44 * unit],
    lines: [(isNarrow ? 3 : 2) + extraLines, 6 + extraLines],
    lineHeight: 1.13,
  })

  const spare = room - heightOf(gap * 0.7, title, description) - (footer || byline ? gap : 0)
  // A wide logo is given less height, so that it weighs about as much as a square one.
  const heroHeight = (title ? 300 : 440) * unit * Math.min(1.05, shape ** -0.48)
  const picture = pictureOf(isHero ? Math.floor(Math.min(leastHeight + Math.max(0, spare), heroHeight)) : leastHeight)
  const start = rtl ? 'flex-end' : 'flex-start'
  const alignItems = centred ? 'center' : start
  const words = column({ alignItems, gap: gap * 0.7 }, section, title, description)
  const body = column(
    {
      alignItems,
      flexGrow: 1,
      gap: gap * 1.3,
      ...(isCover ? { justifyContent: 'flex-end', paddingBottom: gap * 1.3 } : { justifyContent: 'center' }),
    },
    isHero ? picture : undefined,
    words,
    features,
  )
  const across = rtl ? 'row-reverse' : 'row'
  const credits: Stack = {
    style: {
      flexDirection: across,
      justifyContent: centred ? 'center' : 'space-between',
      alignItems: 'center',
      width: area.width,
      gap: 2 * gap,
    },
    items: [
      avatar
        ? { style: { flexDirection: across, alignItems: 'center', gap: gap * 0.8 }, items: [avatar, byline] }
        : byline,
      footer,
    ],
  }
  return column({ alignItems }, isHero ? undefined : picture, body, credits)
}
