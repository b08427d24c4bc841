import * as hb from 'harfbuzzjs'
import type { Point } from '../../../base/geometry.ts'
import { EM, type Face } from '../../text/faces.ts'
import type { FontFile, TextStyle } from '../../text/font.ts'
import { graphemesOf } from '../../text/graphemes.ts'
import { type Glyph, type ShapedText, shapeText } from '../../text/shape.ts'
import { isVertical, type TextProperties } from './text-spans.ts'

/** The size of small capitals that browsers make from capitals, where a font has none of its own. */
const FAKE_SMALL_CAPS = 0.7
/** Characters that stand upright in vertical text (Unicode Annex 50, in outline). */
const UPRIGHT = /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60©®™]/u

/** In em, both positive. */
export function extentsOf(face: Face | undefined): { ascent: number; descent: number } {
  const { ascender = 0, descender = 0 } = face?.font.hExtents() ?? {}
  return { ascent: ascender / EM, descent: -descender / EM }
}

/** A glyph with its place worked into its outline, and each point of that moved. */
export function warp(glyph: Glyph, move: (point: Point) => Point): Glyph {
  const start = move({ x: glyph.x, y: 0 }).x
  const outline = glyph.outline.map(({ type, values }) => ({
    type,
    values: values.flatMap((value, index) => {
      const point = index % 2 ? move({ x: glyph.x + (values[index - 1] ?? 0), y: glyph.y + value }) : undefined
      return point ? [point.x - start, point.y] : []
    }),
  }))
  return { ...glyph, outline, x: start, y: 0 }
}

export function scaleText(shaped: ShapedText, across: number, down: number): ShapedText {
  const scale = ({ x, y }: Point) => ({ x: x * across, y: y * down })
  const glyphs = shaped.glyphs.map((glyph) => ({ ...warp(glyph, scale), advance: glyph.advance * across }))
  return { ...shaped, glyphs, width: shaped.width * across }
}

/** Adds room after each character, in em. */
export function spaceOut(shaped: ShapedText, gapAfter: (glyph: Glyph, isLast: boolean) => number): ShapedText {
  let shift = 0
  const glyphs = shaped.glyphs.map((glyph, index) => {
    const [moved, next] = [{ ...glyph, x: glyph.x + shift }, shaped.glyphs[index + 1]]
    if (next?.cluster !== glyph.cluster) shift += gapAfter(glyph, !next)
    return moved
  })
  return { ...shaped, glyphs, width: shaped.width + shift }
}

function join(parts: { text: string; shaped: ShapedText }[]): ShapedText {
  const whole: ShapedText = { glyphs: [], width: 0, faces: [...new Set(parts.flatMap(({ shaped }) => shaped.faces))] }
  let start = 0
  for (const { text, shaped } of parts) {
    for (const glyph of shaped.glyphs)
      whole.glyphs.push({ ...glyph, x: glyph.x + whole.width, cluster: glyph.cluster + start })
    whole.width += shaped.width
    start += text.length
  }
  return whole
}

const buffer = new hb.Buffer()

/** In em: from the top of a character's cell to its baseline, and to its bottom. Nothing if the font does not say. */
function verticalMetrics(face: Face | undefined, character: string): [top: number, height: number] | undefined {
  if (!face?.font.face.referenceTable('vmtx')) return undefined
  buffer.clearContents()
  buffer.addText(character)
  buffer.setDirection(hb.Direction.TTB)
  buffer.guessSegmentProperties()
  hb.shape(face.font, buffer)
  const [position] = buffer.getGlyphPositions()
  return position && [-position.yOffset / EM, -position.yAdvance / EM]
}

/** Turns one character back by the quarter turn that a vertical line gives to all, and centres it on that line. */
function standUpright(shaped: ShapedText, character: string, tracking: number): ShapedText {
  const { ascent, descent } = extentsOf(shaped.faces[0])
  const [top, height] = verticalMetrics(shaped.faces[0], character) ?? [ascent, ascent + descent]
  const turn = ({ x, y }: Point) => ({ x: top + y, y: shaped.width / 2 - x - (ascent - descent) / 2 })
  return {
    ...shaped,
    glyphs: shaped.glyphs.map((glyph) => ({ ...warp(glyph, turn), advance: height })),
    width: height + tracking,
  }
}

async function hasSmallCaps(style: TextStyle, fonts: FontFile[]): Promise<boolean> {
  const outlineWith = async (smcp: number) =>
    (await shapeText('a', { ...style, features: { smcp } }, fonts)).glyphs[0]?.outline
  return JSON.stringify(await outlineWith(1)) !== JSON.stringify(await outlineWith(0))
}

/** Shapes a span, with the small capitals and upright characters that its properties ask for. */
export async function shapeSpan(
  text: string,
  properties: TextProperties,
  style: TextStyle,
  fonts: FontFile[],
): Promise<ShapedText> {
  const caps = properties['font-variant-caps']?.match(/(all-)?(small|petite)-caps/)
  const fakesCaps = caps && !(await hasSmallCaps(style, fonts))
  const orientation =
    isVertical(properties) &&
    !properties['writing-mode']?.startsWith('sideways') &&
    (properties['text-orientation'] ?? 'mixed')
  const features = { ...(caps && !fakesCaps && { smcp: 1, c2sc: caps[1] ? 1 : 0 }), ...style.features }
  if (!fakesCaps && !orientation) return shapeText(text, { ...style, features }, fonts)

  const runs: { text: string; small: boolean; upright: boolean }[] = []
  for (const character of graphemesOf(text)) {
    const small = Boolean(fakesCaps && (caps[1] || character !== character.toUpperCase()))
    const upright = orientation === 'upright' || (orientation === 'mixed' && UPRIGHT.test(character))
    const last = runs.at(-1)
    if (last && last.small === small && !last.upright && !upright) last.text += character
    else runs.push({ text: character, small, upright })
  }
  const parts = runs.map(async ({ text: run, small, upright }) => {
    const [scale, tracking] = [small ? FAKE_SMALL_CAPS : 1, style.tracking ?? 0]
    const own = { ...style, tracking: upright ? 0 : tracking / scale, features: { vert: Number(upright), ...features } }
    const shaped = scaleText(await shapeText(small ? run.toUpperCase() : run, own, fonts), scale, scale)
    return {
      text: run,
      shaped: upright ? standUpright(shaped, run, tracking) : shaped,
    }
  })
  return join(await Promise.all(parts))
}
