import { type Box, boxAround } from '../../../base/geometry.ts'
import { overLimit } from '../../../base/limits.ts'
import type { Warn } from '../../../base/problems.ts'
import { belongsTo, type FontFile } from '../../text/font.ts'
import { graphemesOf } from '../../text/graphemes.ts'
import { elementsById } from '../ids.ts'
import { descendants, el, elementsOf, type SvgNode, textOf } from '../tree.ts'
import type { Declaration } from './css-parser.ts'
import type { Define } from './definitions.ts'
import { cornersOf, transformBox } from './matrix.ts'
import { pinPaint } from './paint-servers.ts'
import { decorate } from './text-decoration.ts'
import { layOutSpans, type Run, type ShapedSpan } from './text-layout.ts'
import { fitLengths } from './text-length.ts'
import { extentsOf, shapeSpan, spaceOut } from './text-shaping.ts'
import { inheritTextProperties, type Span, splitSpans, type TextProperties } from './text-spans.ts'
import { embeddedFonts, styleOf } from './text-style.ts'
import type { ReadingTools } from './types.ts'
import { CSS } from './vocabulary.ts'

const MAX_CHARACTERS = 10_000
const FIX = 'To keep its exact look, convert the text to outlines in your editor.'

const sizeOf = ({ properties }: Span) => Number(properties['font-size'] ?? 16)
const fontOf = (span: Span) => JSON.stringify([sizeOf(span), styleOf(span.properties, sizeOf(span))])

/** In em. Browsers kern across the edge of a `<tspan>` that only changes the paint. */
async function kerningBetween(span: Span, next: Span | undefined, fonts: FontFile[]): Promise<number> {
  if (!next || next.x !== undefined || next.along !== span.along || fontOf(span) !== fontOf(next)) return 0
  const [last = '', first = ''] = [graphemesOf(span.text).at(-1), graphemesOf(next.text)[0]]
  const style = styleOf(span.properties, sizeOf(span))
  const widthWith = async (kern: number) =>
    (await shapeSpan(last + first, span.properties, { ...style, features: { kern, ...style.features } }, fonts)).width
  return (await widthWith(1)) - (await widthWith(0))
}

async function shapeSpans(spans: Span[], fonts: FontFile[], warn: Warn): Promise<ShapedSpan[]> {
  const shapedSpans: ShapedSpan[] = []
  for (const [index, span] of spans.entries()) {
    const { text, properties } = span
    const size = sizeOf(span)
    const style = styleOf(properties, size)
    const kerning = await kerningBetween(span, spans[index + 1], fonts)
    const wordGap = (Number(properties['word-spacing']) || 0) / (size || 1)
    const plain = await shapeSpan(text, properties, style, fonts)
    const shaped = spaceOut(
      plain,
      ({ cluster }, isLast) => (text[cluster] === ' ' ? wordGap : 0) + (isLast ? kerning : 0),
    )
    shapedSpans.push({ ...span, shaped, size })
    const [used, wanted = ''] = [shaped.faces[0]?.file, style.families[0]]
    if (!used || !text.trim()) continue
    const instead = belongsTo(used, wanted) ? '' : ` in place of ${wanted}`
    warn('live-text', `its text was outlined with ${used.family}${instead}. ${FIX}`)
    const lineStyle = span.decorations.length && properties['text-decoration-style']?.match(/wavy|dotted|dashed/)?.[0]
    if (lineStyle) warn('unsupported-svg', `a ${lineStyle} text-decoration is drawn solid. ${FIX}`)
  }
  return shapedSpans
}

/** A text's box, as browsers take it: around the characters' cells, and not their ink. */
function cellBox(runs: Run[]): Box {
  const corners = runs.flatMap((run) => {
    const { ascent, descent } = extentsOf(run.span.shaped.faces[0])
    const { x, y, size, angle = 0 } = run.pen
    const [cos, sin] = [Math.cos(angle) * size, Math.sin(angle) * size]
    const cell = { x: run.left, y: -ascent, width: run.width, height: ascent + descent }
    return cornersOf(transformBox(cell, [cos, sin, -sin, cos, x, y]))
  })
  return boxAround(corners.length ? corners : [{ x: 0, y: 0 }])
}

/** Makes all that goes by a text's box go by `box`, since each of its paths has a box of its own. */
function keepBox(group: SvgNode, inherited: TextProperties, box: Box, pin: (paint: string) => string): void {
  for (const key of ['fill', 'stroke']) {
    if (inherited[key]?.startsWith('url')) group.attrs[key] ??= inherited[key]
    for (const { attrs } of descendants(group)) if (attrs[key]?.startsWith('url')) attrs[key] = pin(attrs[key])
  }
  const usesBox = ['filter', 'mask', 'clip-path', CSS.transformBox].some((key) => group.attrs[key])
  if (usesBox) group.children.push(el('rect', { ...box, fill: 'none', stroke: 'none' }))
}

/** Replaces each `<text>` with its outlines, so that no font is needed to draw it. Changes the tree. */
export async function outlineLiveText(
  root: SvgNode,
  view: Box,
  fontFaces: Declaration[][],
  tools: ReadingTools & { define: Define },
) {
  if (textOf(root).length > MAX_CHARACTERS) throw overLimit(`it holds more than ${MAX_CHARACTERS} characters of text.`)
  const fonts = [...(await tools.fonts()), ...embeddedFonts(fontFaces)]
  const byId = elementsById(root)

  const outline = async (text: SvgNode, inherited: TextProperties): Promise<SvgNode> => {
    const { group, spans } = splitSpans(text, inherited, view)
    const shapedSpans = await shapeSpans(spans, fonts, tools.warn)
    fitLengths(shapedSpans)
    const runs = layOutSpans(shapedSpans, byId)
    decorate(runs)
    const box = cellBox(runs)
    keepBox(group, inherited, box, (paint) => pinPaint(paint, box, { byId, define: tools.define }))
    return group
  }

  const visit = async (node: SvgNode, outer: TextProperties): Promise<void> => {
    const properties = inheritTextProperties(outer, node)
    for (const child of elementsOf(node)) {
      if (child.name !== 'text') await visit(child, properties)
      else {
        const group = await outline(child, properties)
        const d = descendants(group).map((part) => part.attrs.d ?? '')
        // A clip path may hold shapes but no groups.
        Object.assign(child, node.name === 'clipPath' ? el('path', { ...group.attrs, d: d.join('') }) : group)
      }
    }
  }
  await visit(root, {})
}
