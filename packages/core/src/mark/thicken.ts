import { transformOutline } from '../ink/outline.ts'
import { SHAPES } from '../svg/clean/vocabulary.ts'
import { scopeIds } from '../svg/ids.ts'
import { el, elementsOf, formatNumber, mapAttributes, type SvgNode } from '../svg/tree.ts'
import { longSide } from '../util/geometry.ts'
import type { Mark } from './mark.ts'

/** Lines narrower than this many pixels fade to a tint. */
const MIN_LINE = 0.75

export const fadesAt = (mark: Mark, pixels: number): boolean => mark.ink.thickness * pixels < MIN_LINE / 2

function isLineArt(node: SvgNode, inheritedFill = ''): boolean {
  const fill = node.attrs.fill ?? inheritedFill
  if (SHAPES.has(node.name)) return fill === 'none' || node.name === 'line'
  return node.name === 'clipPath' || elementsOf(node).every((child) => isLineArt(child, fill))
}

/** Line art with its strokes widened to show at a size. Any other mark comes back as it is. */
export function thickenFor(mark: Mark, pixels: number): Mark {
  const factor = MIN_LINE / (mark.ink.thickness * pixels)
  if (factor <= 1.1 || !mark.vector || mark.bitmap || !isLineArt(mark.vector)) return mark
  const widened = mapAttributes(el('g', { 'stroke-width': 1 }, mark.vector), ({ attrs }) => {
    const width = Number(attrs['stroke-width'])
    // Wider mitres would spike out of the icon.
    return width ? { ...attrs, 'stroke-width': formatNumber(width * factor), 'stroke-linejoin': 'round' } : attrs
  })
  const growth = (mark.ink.thickness * longSide(mark) * (factor - 1)) / 2
  const [width, height] = [mark.width + 2 * growth, mark.height + 2 * growth]
  const outline = transformOutline(mark.ink, Math.max(width / mark.width, height / mark.height))
  const vector = scopeIds(el('g', { transform: `translate(${formatNumber(growth)} ${formatNumber(growth)})` }, widened))
  return { width, height, vector, ink: { ...mark.ink, ...outline, box: { x: 0, y: 0, width, height } } }
}
