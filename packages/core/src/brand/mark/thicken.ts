import { longSide } from '../../base/geometry.ts'
import { clamp } from '../../base/math.ts'
import { outlineAround } from '../../graphics/ink/outline.ts'
import { SHAPES } from '../../graphics/svg/clean/vocabulary.ts'
import { scopeIds } from '../../graphics/svg/ids.ts'
import { el, elementsOf, formatNumber, mapAttributes, type SvgNode } from '../../graphics/svg/tree.ts'
import type { Mark } from './mark.ts'

/** Lines narrower than this many pixels fade to a tint. */
const MIN_LINE = 0.75
/** In a tab, a line needs a whole pixel to hold its colour. */
const TAB_LINE = 1.2

export const fadesAt = (mark: Mark, pixels: number): boolean => mark.ink.thickness * pixels < MIN_LINE / 2

function isLineArt(node: SvgNode, inheritedFill = ''): boolean {
  const fill = node.attrs.fill ?? inheritedFill
  if (SHAPES.has(node.name)) return fill === 'none' || node.name === 'line'
  return node.name === 'clipPath' || elementsOf(node).every((child) => isLineArt(child, fill))
}

/** Past this share of its hull, a mark's lines would run together. */
const MAX_FILL = 0.55
/** In characters. A longer outline is a texture's, and would swell `favicon.svg`. */
const MAX_OUTLINE = 20_000

function widenStrokes(vector: SvgNode, factor: number): SvgNode {
  return mapAttributes(el('g', { 'stroke-width': 1 }, vector), ({ attrs }) => {
    const width = Number(attrs['stroke-width'])
    // Wider mitres would spike out of the icon.
    return width ? { ...attrs, 'stroke-width': formatNumber(width * factor), 'stroke-linejoin': 'round' } : attrs
  })
}

/** A mark on a line along its outline, which reaches `reach` beyond it. */
export function withOutline(mark: Mark, d: string, reach: number, paint: { fill: string; stroke: string }): Mark {
  const line = el('path', { d, ...paint, 'stroke-width': 2 * reach, 'stroke-linejoin': 'round' })
  const { width, height, ink } = mark
  const pieces = [{ width, height, ink, vector: line }, mark]
  const at = { x: reach, y: reach, scale: 1 }
  return { ...grownBy(mark, reach), pieces: pieces.map((piece) => ({ mark: piece, at })) }
}

function grownBy(mark: Mark, growth: number): Mark {
  const [width, height] = [mark.width + 2 * growth, mark.height + 2 * growth]
  const hull = mark.ink.hull.map(({ x, y }) => ({ x: (x * width) / mark.width, y: (y * height) / mark.height }))
  return { width, height, ink: { ...mark.ink, ...outlineAround(hull), box: { x: 0, y: 0, width, height } } }
}

/** Strokes, or fine shapes in one colour, widened to show at a size. Any other mark comes back as it is. */
export function thickenFor(mark: Mark, pixels: number): Mark {
  const { thickness, colors, fill } = mark.ink
  const growthAt = (factor: number) => (thickness * longSide(mark) * (factor - 1)) / 2
  // An SVG for 32 px is shown at 16 too.
  const wanted = ((pixels <= 48 ? TAB_LINE : MIN_LINE) * clamp(pixels / 16, 1, 2)) / (thickness * pixels)
  if (wanted <= 1.1 || mark.grid || mark.isExact) return mark
  if (mark.vector && !mark.bitmap && isLineArt(mark.vector)) {
    const growth = formatNumber(growthAt(wanted))
    const vector = scopeIds(el('g', { transform: `translate(${growth} ${growth})` }, widenStrokes(mark.vector, wanted)))
    return { ...grownBy(mark, growthAt(wanted)), vector }
  }
  const factor = Math.min(wanted, MAX_FILL / fill)
  const stroke = colors.find(({ area }) => area > 0.9)?.hex
  if (factor <= 1.1 || !stroke || !mark.contour) return mark
  const every = mark.contour(false)
  // Of hatching, only the line round it can be saved.
  const [d, growth] =
    every.length < MAX_OUTLINE
      ? [every, growthAt(factor)]
      : [mark.contour(true, 3), growthAt(Math.max(factor, wanted / 2))]
  return d && d.length < MAX_OUTLINE ? withOutline(mark, d, growth, { fill: 'none', stroke }) : mark
}
