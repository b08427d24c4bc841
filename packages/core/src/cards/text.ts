import type { Identity } from '../brand.ts'
import { el, moveAndScale, type SvgNode } from '../svg/tree.ts'
import type { Layer } from '../targets/asset.ts'
import type { TextStyle } from '../text/font.ts'
import { readsRightToLeft } from '../text/graphemes.ts'
import { glyphsToPath } from '../text/outline.ts'
import { type PictureFinder, type ShapedText, shapeText } from '../text/shape.ts'
import { Paragraph } from '../text/wrap.ts'
import type { Size } from '../util/geometry.ts'

/** Something that takes room on a card. Its ink may reach `bleed` pixels beyond its size. */
export interface Block extends Size {
  content: SvgNode[]
  bleed: number
}

export interface TextRequest extends Pick<TextStyle, 'families' | 'weight' | 'tracking'> {
  color: string
  /** The room that it may take. */
  width: number
  height?: number
  /** The size to try first, and the floor to shrink to. */
  sizes: [number, number]
  /** The lines that it may take at those two sizes. */
  lines: [number, number]
  lineHeight: number
  centred?: boolean
}

/** No card holds more, and the rest would only cost time. */
const MAX_CHARACTERS = 700
/** Scripts whose marks stack high and low. */
const TALL = /[^\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Common}\p{Script=Inherited}]/u

function drawLine({ glyphs }: ShapedText, x: number, y: number, size: number, fill: string): SvgNode[] {
  const pictures = glyphs.flatMap(({ picture, x: along }) =>
    picture ? el('g', { transform: moveAndScale(x + along * size, y, size) }, picture) : [],
  )
  // In eighths of a pixel, since whole numbers are far quicker to write and to read.
  const d = glyphsToPath(glyphs, { x: x * 8, y: y * 8, size: size * 8 }, 0)
  return [el('path', { d, fill, transform: 'scale(.125)' }), ...pictures]
}

/** Sets text in balanced lines. It shrinks to its floor to fit, and only then ends in an ellipsis. */
export async function setText(
  whole: string,
  request: TextRequest,
  identity: Identity,
  pictures: PictureFinder,
): Promise<Block> {
  const {
    width,
    height = Infinity,
    sizes: [largest, floor],
    color,
  } = request
  const text = whole.length > MAX_CHARACTERS ? whole.slice(0, MAX_CHARACTERS).replace(/[\ud800-\udbff]$/, '') : whole
  const rtl = readsRightToLeft(text)
  const isTall = TALL.test(text)
  const style: TextStyle = { ...request, tracking: isTall ? 0 : request.tracking, direction: rtl ? 'rtl' : 'ltr' }
  const fonts = await identity.fonts.files()
  const shape = (part: string) => shapeText(part, style, fonts, pictures)
  const shaped = await shape(text)
  const paragraph = new Paragraph(text, shaped)
  const lineHeight = isTall ? Math.max(1.4, request.lineHeight) : request.lineHeight

  const linesAt = (size: number) =>
    Math.max(1, Math.min(Math.floor(height / (size * lineHeight)), request.lines[size > (largest + floor) / 2 ? 0 : 1]))
  const fits = (size: number) =>
    size * lineHeight <= height &&
    paragraph.widestWord * size <= width &&
    paragraph.wrap(width / size).length <= linesAt(size)
  let size = largest
  while (size > floor && !fits(size)) size = Math.max(floor, size * 0.95)

  const parts = paragraph.lines(width / size, linesAt(size), 1)
  const lines = parts[0] === text ? [shaped] : await Promise.all(parts.map(shape))
  // Letters at a break can take other, wider forms.
  const longest = Math.max(...lines.map((line) => line.width))
  size = Math.min(size, width / longest)
  const content = lines.flatMap((line, row) => {
    const spare = (longest - line.width) * size
    // Capitals are centred in the line.
    const baseline = ((row + 0.5) * lineHeight + 0.36) * size
    return drawLine(line, request.centred ? spare / 2 : rtl ? spare : 0, baseline, size, color)
  })
  return {
    width: longest * size,
    height: lines.length * lineHeight * size,
    content,
    bleed: size * (isTall ? 0.5 : 0.25),
  }
}

/** A block as a layer, on whole pixels so that the same block is drawn alike wherever it stands. */
export function toLayer({ width, height, content, bleed }: Block, x: number, y: number): Layer {
  const margin = Math.ceil(bleed)
  const size = { width: Math.ceil(width) + 2 * margin, height: Math.ceil(height) + 2 * margin }
  return {
    x: Math.round(x) - margin,
    y: Math.round(y) - margin,
    ...size,
    content: el('g', { transform: moveAndScale(margin, margin, 1) }, ...content),
  }
}
