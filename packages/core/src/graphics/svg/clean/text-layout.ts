import { MetricsTag } from 'harfbuzzjs'
import { EM } from '../../text/faces.ts'
import { glyphsToPath, type Pen } from '../../text/outline.ts'
import type { Glyph, ShapedText } from '../../text/shape.ts'
import type { SvgNode } from '../tree.ts'
import { toPixels } from './css-values.ts'
import { radians } from './matrix.ts'
import { outlineOf, poseAlong } from './shape-geometry.ts'
import { isVertical, type Span } from './text-spans.ts'

export interface ShapedSpan extends Span {
  shaped: ShapedText
  size: number
}

interface PlacedSpan extends ShapedSpan {
  left: number
  baseline: number
}

/** How far below the given y the baseline lies, by the rules Chromium uses for fonts without a BASE table. */
function baselineOffset({ properties, shaped, size }: ShapedSpan): number {
  const font = shaped.faces[0]?.font
  if (!font) return 0
  const { ascender, descender } = font.hExtents()
  const offsets: Record<string, number> = {
    middle: font.getMetricPositionWithFallback(MetricsTag.X_HEIGHT) / 2,
    central: (ascender + descender) / 2,
    hanging: ascender * 0.8,
    mathematical: ascender / 2,
    'text-before-edge': ascender,
    'text-after-edge': descender,
    ideographic: descender,
  }
  const shift = properties['baseline-shift']
  const halfLine = ((ascender - descender) / EM / 2) * size
  const raise = shift === 'super' ? halfLine : shift === 'sub' ? -halfLine : toPixels(shift, size)
  const given = properties['alignment-baseline'] ?? properties['dominant-baseline'] ?? 'auto'
  const isCentred = isVertical(properties) && properties['text-orientation'] !== 'sideways'
  const baseline = given === 'auto' && isCentred ? 'central' : given
  return ((offsets[baseline] ?? 0) / EM) * size - raise
}

const rightOf = (span: PlacedSpan) => span.left + span.shaped.width * span.size

/** Flows the spans on from each other, then moves each positioned chunk by its `text-anchor`. */
function flow(spans: ShapedSpan[]): PlacedSpan[] {
  const chunks: PlacedSpan[][] = []
  let [x, y] = [0, 0]
  for (const [index, span] of spans.entries()) {
    const changesPath = span.along !== spans[index - 1]?.along
    if (changesPath && span.along) [x, y] = [0, 0]
    if (!index || changesPath || span.x !== undefined) chunks.push([])
    x = (span.x ?? x) + (span.dx ?? 0)
    y = (span.along ? y : (span.y ?? y)) + (span.dy ?? 0)
    const placed = { ...span, left: x, baseline: y + baselineOffset(span) }
    chunks.at(-1)?.push(placed)
    x = rightOf(placed)
  }
  return chunks.flatMap((chunk) => {
    const [first, last] = [chunk[0], chunk.at(-1)]
    if (!first || !last) return []
    const { 'text-anchor': anchor, direction } = first.properties
    const share = anchor === 'middle' ? 0.5 : Number((anchor === 'end') !== (direction === 'rtl'))
    return chunk.map((span) => ({ ...span, left: span.left - (rightOf(last) - first.left) * share }))
  })
}

/** Glyphs on one straight baseline. `left` and `width` are in em from the pen. */
export interface Run {
  span: ShapedSpan
  glyphs: Glyph[]
  pen: Pen
  left: number
  width: number
}

function alongPath(span: PlacedSpan, track: SvgNode | undefined): Run[] {
  const outline = track && outlineOf(track)
  if (!outline) return []
  const length = outline.getTotalLength()
  const start = toPixels(span.along?.startOffset, length) + span.left
  return span.shaped.glyphs.flatMap((glyph) => {
    const middle = start + (glyph.x + glyph.advance / 2) * span.size
    if (middle < 0 || middle > length) return []
    const { x, y, angle } = poseAlong(outline, middle)
    const pen = {
      x: x - span.baseline * Math.sin(angle),
      y: y + span.baseline * Math.cos(angle),
      size: span.size,
      angle,
    }
    const left = -glyph.advance / 2
    return { span, glyphs: [{ ...glyph, x: left }], pen, left, width: glyph.advance }
  })
}

function onLine(span: PlacedSpan): Run {
  const { left, baseline, size, shaped, rotate = 0 } = span
  const pen = isVertical(span.properties)
    ? { x: -baseline, y: left, size, angle: radians(rotate + 90) }
    : { x: left, y: baseline, size, angle: radians(rotate) }
  return { span, glyphs: shaped.glyphs, pen, left: 0, width: shaped.width }
}

/** Lays one `<text>` out, and writes each span's outline into its shape. */
export function layOutSpans(spans: ShapedSpan[], byId: Map<string, SvgNode>): Run[] {
  return flow(spans).flatMap((span) => {
    const runs = span.along ? alongPath(span, byId.get(span.along.href?.slice(1) ?? '')) : [onLine(span)]
    const d = runs.map(({ glyphs, pen }) => glyphsToPath(glyphs, pen)).join('')
    // Glyphs overlap themselves, so an inherited even-odd rule would cut holes in them.
    span.shape.attrs = { d, 'fill-rule': 'nonzero' }
    return runs
  })
}
