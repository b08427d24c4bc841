import { lazy } from '../../base/memo.ts'
import type { Identity } from '../../brand/brand.ts'
import type { TextStyle } from '../../graphics/text/font.ts'
import { readsRightToLeft } from '../../graphics/text/graphemes.ts'
import type { PictureFinder } from '../../graphics/text/shape.ts'
import type { Block } from './block.ts'
import { drawLine, stampLine } from './letters.ts'

/** HarfBuzz and the tables for breaking lines take 35 ms to load, which a kit without cards is spared. */
const loadTypesetter = lazy(() =>
  Promise.all([import('../../graphics/text/shape.ts'), import('../../graphics/text/wrap.ts')]),
)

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
  const [{ shapeText }, { Paragraph }] = await loadTypesetter()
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
  const rows = lines.map(({ glyphs, width: own }, row) => {
    const spare = (longest - own) * size
    // Capitals are centred in the line.
    const baseline = Math.round(((row + 0.5) * lineHeight + 0.36) * size)
    return { glyphs, pen: { x: request.centred ? spare / 2 : rtl ? spare : 0, y: baseline, size } }
  })
  // Letters that join would show seams if they were drawn apart.
  const standApart = !isTall && !shaped.glyphs.some(({ picture }) => picture)
  return {
    width: longest * size,
    height: lines.length * lineHeight * size,
    content: () => rows.flatMap(({ glyphs, pen }) => drawLine(glyphs, pen, color)),
    stamps: standApart ? () => rows.flatMap(({ glyphs, pen }) => stampLine(glyphs, pen, color)) : undefined,
    bleed: size * (isTall ? 0.5 : 0.25),
  }
}
