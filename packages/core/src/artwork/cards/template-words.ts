import type { SvgNode } from '../../graphics/svg/tree.ts'
import type { Glyph } from '../../graphics/text/shape.ts'
import { breaksIn } from '../../graphics/text/wrap.ts'
import { drawLine } from './letters.ts'

/** What a text inherits in a template, as far as it is needed to set it in satori's place. */
export interface TextLook {
  rtl: boolean
  align?: string
  /** In em. */
  lineHeight?: number
  lineClamp?: number
  /** It shares its lines with other text or elements. */
  isInline?: boolean
}

interface Word {
  glyphs: Glyph[]
  left: number
  right: number
}

const UNITS = 100
/** In em: how far marks may reach beyond a word's line. */
const BLEED = 0.6

function wordOf(glyphs: Glyph[]): Word {
  // A mark has no advance, and stands off its letter's place.
  const left = Math.min(...glyphs.filter(({ advance }) => advance).map(({ x }) => x))
  return { glyphs, left, right: left + glyphs.reduce((total, { advance }) => total + advance, 0) }
}

/** The pieces that a line may break between, in reading order. A stretch that reads the other way stays whole. */
function wordsOf(text: string, glyphs: Glyph[], rtl: boolean): Word[] {
  const words: Word[] = []
  let start = 0
  for (const end of breaksIn(text)) {
    let word = wordOf(glyphs.filter(({ cluster }) => cluster >= start && cluster < end))
    start = end
    if (!Number.isFinite(word.left)) continue
    for (let last = words.at(-1); last; last = words.at(-1)) {
      if (Math.abs(rtl ? last.left - word.right : word.left - last.right) < 0.15) break
      word = wordOf([...last.glyphs, ...word.glyphs])
      words.pop()
    }
    words.push(word)
  }
  return words
}

function toElement({ name, attrs, children }: SvgNode): unknown {
  const inner = children.map((child) => (typeof child === 'string' ? child : toElement(child)))
  return { type: name, props: { ...attrs, children: inner } }
}

/**
 * A shaped text as a wrapping row of drawn words, in the inherited size and colour. satori puts every mark that a
 * font raises or lowers on the wrong side, the dots of Arabic among them, and does not pair brackets right to left.
 */
export function drawWords(text: string, glyphs: Glyph[], look: TextLook) {
  const { rtl, align, lineHeight = 1.4, lineClamp, isInline } = look
  const children = wordsOf(text, glyphs, rtl).map(({ glyphs: own, left, right }) => {
    const [width, height] = [right - left + 2 * BLEED, lineHeight + 2 * BLEED]
    const pen = { x: (BLEED - left) * UNITS, y: (height / 2 + 0.36) * UNITS, size: UNITS }
    return {
      type: 'svg',
      props: {
        viewBox: `0 0 ${width * UNITS} ${height * UNITS}`,
        style: { width: `${width}em`, height: `${height}em`, margin: `${-BLEED}em`, flexShrink: 0 },
        children: drawLine(own, pen, 'currentColor').map(toElement),
      },
    }
  })
  const isAtEnd = align === 'end' || align === (rtl ? 'left' : 'right')
  const style = {
    ...(isInline ? { display: 'inline-flex', verticalAlign: 'middle' } : { display: 'flex' }),
    flexWrap: 'wrap',
    direction: rtl ? 'rtl' : 'ltr',
    justifyContent: align === 'center' ? 'center' : isAtEnd ? 'flex-end' : 'flex-start',
    ...(lineClamp && { maxHeight: `${lineClamp * lineHeight}em`, overflow: 'hidden' }),
  }
  return { type: 'div', props: { style, children } }
}
