import { MetricsTag } from 'harfbuzzjs'
import { boxAround } from '../../base/geometry.ts'
import { BrandkitError } from '../../base/problems.ts'
import { outlineAround } from '../../graphics/ink/outline.ts'
import { el } from '../../graphics/svg/tree.ts'
import { EM } from '../../graphics/text/faces.ts'
import type { FontFile, TextStyle } from '../../graphics/text/font.ts'
import { glyphsToPath, pointsOf } from '../../graphics/text/outline.ts'
import { type Glyph, shapeText } from '../../graphics/text/shape.ts'
import { flatInk } from '../mark/compose.ts'
import type { Mark, TypeLine } from '../mark/mark.ts'

/** One line of outlined text in black, trimmed to its ink. */
export interface Lettering extends Mark, TypeLine {}

/** Units to the em. */
const SIZE = 200
/** A rule's distance below the ink, and its thickness, in em. */
const RULE = { gap: 0.17, thickness: 0.11 }

/** The parts of a line that are in a second colour. */
export interface Accents {
  color: string
  /** By where a character starts in the text. */
  covers(index: number): boolean
  hasRule: boolean
}

export async function setLettering(
  text: string,
  style: TextStyle,
  fonts: readonly FontFile[],
  { color = '#000000', accents }: { color?: string; accents?: Accents } = {},
): Promise<Lettering> {
  const { glyphs, faces } = await shapeText(text, style, fonts)
  const points = pointsOf(glyphs).map(({ x, y }) => ({ x: x * SIZE, y: y * SIZE }))
  if (!points.length)
    throw new BrandkitError('blank-image', `The text "${text}" draws nothing.`, 'Use visible characters.')
  const { x, y, width, height: inked } = boxAround(points)
  const height = inked + (accents?.hasRule ? (RULE.gap + RULE.thickness) * SIZE : 0)
  const corners = accents?.hasRule ? [0, width].map((side) => ({ x: side, y: height })) : []
  const ink = flatInk(
    outlineAround([...points.map((point) => ({ x: point.x - x, y: point.y - y })), ...corners]),
    color,
  )
  const capHeight = ((faces[0]?.font.getMetricPositionWithFallback(MetricsTag.CAP_HEIGHT) || EM * 0.7) / EM) * SIZE
  const pathOf = (some: Glyph[], fill: string) =>
    some.length ? el('path', { d: glyphsToPath(some, { x: -x, y: -y, size: SIZE }), fill }) : undefined
  const line = { width, height, baseline: -y, capHeight }
  if (!accents) return { ...line, ink, vector: pathOf(glyphs, color) }

  const marked = glyphs.filter(({ cluster }) => accents.covers(cluster))
  const plain = glyphs.filter((glyph) => !marked.includes(glyph))
  const rule = { y: inked + RULE.gap * SIZE, width, height: RULE.thickness * SIZE, fill: accents.color }
  const share = marked.length / glyphs.length || RULE.thickness
  const colors = [
    { hex: color, area: 1 - share, rim: 1 - share, borders: [0, 0] },
    { hex: accents.color, area: share, rim: share, borders: [0, 0] },
  ]
  const vector = el('g', {}, pathOf(plain, color), pathOf(marked, accents.color), accents.hasRule && el('rect', rule))
  return { ...line, ink: { ...ink, colors }, vector }
}
