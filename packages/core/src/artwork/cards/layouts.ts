import { type Box, longSide, type Size } from '../../base/geometry.ts'
import type { Position } from '../../brand/mark/bitmap.ts'
import { drawMark, type Mark } from '../../brand/mark/mark.ts'
import { over, readColor, toHex } from '../../color/color.ts'
import type { CardLayout } from '../../config/options/social.ts'
import { crop } from '../../graphics/pixels/pixels.ts'
import type { ReadingTools } from '../../graphics/svg/clean/types.ts'
import { define } from '../../graphics/svg/ids.ts'
import { drawShape } from '../../graphics/svg/shapes.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'
import type { CardBackground } from './background.ts'
import type { Block, PlacedBlock } from './block.ts'
import { type CardImage, cropTo, drawPixels } from './pictures.ts'
import { drawScrim } from './scrim.ts'

/** Where each layout's picture starts, and where its words end, as shares of the card's width. */
const COLUMNS = {
  docs: { picture: 0.7, words: 0.7 },
  split: { picture: 0.61, words: 0.57 },
  screenshot: { picture: 0.52, words: 0.48 },
}
/** Under this width in pixels, a photograph would blur if it filled a card. */
const LEAST_COVER_WIDTH = 800
/** From this shape on, a picture is a landscape. */
const LANDSCAPE = 1.25
const WATERMARK_OPACITY = 0.12

/** The layout that suits a picture. */
export function layoutFor({ kind, pixels }: CardImage): CardLayout {
  if (kind === 'cutout' || pixels.width / pixels.height < LANDSCAPE) return 'split'
  if (kind === 'flat') return 'screenshot'
  return pixels.width < LEAST_COVER_WIDTH ? 'split' : 'cover'
}

/** The part of the area between a card's margins that a layout leaves for words. */
export function wordsArea(layout: CardLayout, card: Size, area: Box): Box {
  return layout === 'plain' || layout === 'cover'
    ? area
    : { ...area, width: card.width * COLUMNS[layout].words - area.x }
}

/** Running off the card's corner. A narrow mark would lose only its foot, and a letter with it its shape, so it stands whole. */
function placeWatermark(mark: Mark, card: Size): Position {
  const x = card.width * COLUMNS.docs.picture
  const room = card.width - x
  const scale = Math.min(card.height, card.width * 0.52) / longSide(mark)
  if (mark.width * scale >= room) return { x, y: card.height * 0.62 - (mark.height * scale) / 2, scale }
  const whole = (card.height * 0.76) / mark.height
  return { x: x + (room - mark.width * whole) / 2 - card.width * 0.02, y: card.height * 0.12, scale: whole }
}

/** The brand's symbol, large and pale. */
export const drawWatermark = (mark: Mark, card: Size): SvgNode =>
  el('g', { opacity: WATERMARK_OPACITY }, drawMark(mark, placeWatermark(mark, card)))

const blockOf = (size: Size, content: SvgNode[], bleed = 0): Block => ({ ...size, bleed, content: () => content })

function clipped(shape: SvgNode, ...content: SvgNode[]): SvgNode[] {
  const { definition, url } = define(el('clipPath', {}, shape))
  return [definition, el('g', { 'clip-path': url }, ...content)]
}

export function avatarBlock(image: CardImage, side: number, tools: ReadingTools): Block {
  const box = { x: 0, y: 0, width: side, height: side }
  const picture = drawPixels(cropTo(image, box), box, tools)
  return blockOf(
    box,
    clipped(drawShape({ ...box, radius: side / 2 }), drawShape({ ...box, radius: 0 }, '#ffffff'), picture),
  )
}

/** A picture with no background is shown whole, on a tint. Any other fills the panel. */
function panel(image: CardImage, card: Size, { colors, isDark }: CardBackground, tools: ReadingTools): PlacedBlock {
  const x = Math.round(card.width * COLUMNS.split.picture)
  const box = { x: 0, y: 0, width: card.width - x, height: card.height }
  // Most cutouts are drawn for a light page.
  const tint = toHex(over({ ...readColor(colors.accent), alpha: 0.1 }, isDark ? '#ffffff' : colors.background))
  const behind = el('rect', { ...box, fill: tint })
  if (image.kind !== 'cutout')
    return { x, y: 0, block: blockOf(box, [behind, drawPixels(cropTo(image, box), box, tools)]) }
  const { pixels } = image
  const scale = Math.min((box.width * 0.8) / pixels.width, (box.height * 0.8) / pixels.height)
  const [width, height] = [pixels.width * scale, pixels.height * scale]
  const shown = { x: (box.width - width) / 2, y: (box.height - height) / 2, width, height }
  return { x, y: 0, block: blockOf(box, [behind, drawPixels(pixels, shown, tools)]) }
}

/** A window that runs off the card, showing a screenshot's top left, where its content starts. */
function windowOf({ pixels }: CardImage, card: Size, unit: number, tools: ReadingTools): PlacedBlock {
  const [x, y] = [Math.round(card.width * COLUMNS.screenshot.picture), Math.round(card.height * 0.19)]
  const [width, height, bar, radius, reach] = [
    card.width - x,
    card.height - y,
    Math.round(42 * unit),
    18 * unit,
    40 * unit,
  ]
  const scale = Math.max((width * 1.3) / pixels.width, (height - bar) / pixels.height)
  const part = { x: 0, y: 0, width: Math.floor(width / scale) || 1, height: Math.floor((height - bar) / scale) || 1 }
  const frame = { x: 0, y: 0, width: width + radius, height: height + radius, radius }
  // Nested faint shapes, which every renderer draws alike and far sooner than a blur.
  const shadow = Array.from({ length: 12 }, (_, step) => {
    const spread = reach * ((step + 1) / 12) ** 1.6
    const shape = { x: -spread, y: reach / 3 - spread, width: frame.width + spread, height: frame.height + spread }
    return el('rect', { ...shape, rx: radius + spread, fill: '#000000', 'fill-opacity': 0.022 })
  })
  const buttons = [0, 1, 2].map((index) =>
    el('circle', { cx: (26 + index * 22) * unit, cy: bar / 2, r: 6.5 * unit, fill: '#c9c6c6' }),
  )
  const content = clipped(
    drawShape(frame),
    el('rect', { width, height, fill: '#ffffff' }),
    el('rect', { width, height: bar, fill: '#efeded' }),
    ...buttons,
    drawPixels(crop(pixels, part), { x: 0, y: bar, width, height: height - bar }, tools),
  )
  return { x, y, block: blockOf({ width, height }, [...shadow, ...content], reach) }
}

export interface PictureRequest {
  layout: CardLayout
  image: CardImage
  card: Size
  unit: number
  background: CardBackground
  /** The logo and the words, where they stand. */
  words: PlacedBlock[]
}

/** The picture of a card, to lie between its background and its words. */
export function placePicture(
  { layout, image, card, unit, background, words }: PictureRequest,
  tools: ReadingTools,
): PlacedBlock {
  if (layout === 'split') return panel(image, card, background, tools)
  if (layout === 'screenshot') return windowOf(image, card, unit, tools)
  const pixels = cropTo(image, card)
  const boxes = words.map(({ x, y, block: { width, height } }) => ({ x, y, width, height }))
  const scrim = drawScrim(pixels, card, boxes, { veil: background.colors.background, text: background.colors.text })
  return { x: 0, y: 0, block: blockOf(card, [drawPixels(pixels, { x: 0, y: 0, ...card }, tools), ...scrim]) }
}
