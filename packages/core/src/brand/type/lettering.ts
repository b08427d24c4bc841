import { MetricsTag } from 'harfbuzzjs'
import { boxAround } from '../../base/geometry.ts'
import { BrandkitError } from '../../base/problems.ts'
import { outlineAround } from '../../graphics/ink/outline.ts'
import { el } from '../../graphics/svg/tree.ts'
import { EM } from '../../graphics/text/faces.ts'
import type { FontFile, TextStyle } from '../../graphics/text/font.ts'
import { glyphsToPath, pointsOf } from '../../graphics/text/outline.ts'
import { shapeText } from '../../graphics/text/shape.ts'
import { flatInk } from '../mark/compose.ts'
import type { Mark, TypeLine } from '../mark/mark.ts'

/** One line of outlined text in black, trimmed to its ink. */
export interface Lettering extends Mark, TypeLine {}

/** Units to the em. */
const SIZE = 200

export async function setLettering(text: string, style: TextStyle, fonts: readonly FontFile[]): Promise<Lettering> {
  const { glyphs, faces } = await shapeText(text, style, fonts)
  const points = pointsOf(glyphs).map(({ x, y }) => ({ x: x * SIZE, y: y * SIZE }))
  if (!points.length)
    throw new BrandkitError('blank-image', `The text "${text}" draws nothing.`, 'Use visible characters.')
  const { x, y, width, height } = boxAround(points)
  const d = glyphsToPath(glyphs, { x: -x, y: -y, size: SIZE })
  const outline = outlineAround(points.map((point) => ({ x: point.x - x, y: point.y - y })))
  const capHeight = ((faces[0]?.font.getMetricPositionWithFallback(MetricsTag.CAP_HEIGHT) || EM * 0.7) / EM) * SIZE
  return {
    width,
    height,
    vector: el('path', { d, fill: '#000000' }),
    ink: flatInk(outline, '#000000'),
    baseline: -y,
    capHeight,
  }
}
