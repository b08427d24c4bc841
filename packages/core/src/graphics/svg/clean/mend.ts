import type { Warn } from '../../../base/problems.ts'
import { descendants, type SvgNode } from '../tree.ts'
import { numbersIn } from './css-values.ts'
import type { Define } from './definitions.ts'
import { enclose } from './enclose.ts'
import type { Viewport } from './places.ts'
import { CSS, FILTER_FUNCTION, TEXT_PROPERTIES, TRANSFORMS } from './vocabulary.ts'

/** Filter settings whose cost has no bound. Past these values the picture no longer changes to the eye. */
const FILTER_CAPS: [attribute: string, most: number][] = [
  ['numOctaves', 10],
  ['order', 25],
]

/** Rewrites what browsers draw and our renderers do not. Changes the tree. */
export function mendAttributes(root: SvgNode, warn: Warn): void {
  for (const node of descendants(root)) {
    const { attrs } = node
    if (attrs['vector-effect'] !== 'non-scaling-stroke') delete attrs['vector-effect']
    if (node !== root) delete attrs[CSS.background]
    for (const [key, most] of FILTER_CAPS) if (numbersIn(attrs[key]).some((n) => n > most)) attrs[key] = String(most)
    if (node.name === 'ellipse') {
      const radius = [attrs.rx, attrs.ry].find((value) => value && value !== 'auto')
      for (const key of ['rx', 'ry']) if (radius && (attrs[key] ?? 'auto') === 'auto') attrs[key] = radius
    }
    if (attrs['clip-path'] && !/^(url|none)/.test(attrs['clip-path'])) {
      warn('unsupported-svg', `clip-path: ${attrs['clip-path']} is not supported. Use a <clipPath> element.`)
      delete attrs['clip-path']
    }
  }
}

/** The same for what depends on where things are, so text must be outlines by now. Each step is loaded when needed. */
export async function mendDrawing(root: SvgNode, page: Viewport, define: Define, warn: Warn): Promise<void> {
  const nodes = descendants(root)
  for (const { attrs } of nodes) for (const key in attrs) if (TEXT_PROPERTIES.has(key)) delete attrs[key]
  const any = (holds: (attrs: SvgNode['attrs']) => unknown) => nodes.some(({ attrs }) => holds(attrs))
  if (any((attrs) => attrs.pathLength)) (await import('./dashes.ts')).mendDashes(root, page)
  if (root.attrs.transform || any((attrs) => TRANSFORMS.some((key) => key in attrs))) {
    await (await import('./transforms.ts')).mendTransforms(root, page, define, warn)
  }
  if (any((attrs) => attrs['vector-effect']))
    await (await import('./fixed-strokes.ts')).mendFixedStrokes(root, page, define)
  if (any((attrs) => Number.parseFloat(attrs.fr ?? ''))) (await import('./focal-radius.ts')).mendFocalRadii(root, page)
  if (any(({ filter = '' }) => FILTER_FUNCTION.test(filter)))
    (await import('./css-filters.ts')).mendCssFilters(root, page, define, warn)
  // resvg misplaces a nested viewport that has a transform of its own.
  for (const node of nodes) {
    if (node !== root && node.name === 'svg' && node.attrs.transform) enclose(node, (key) => key === 'transform')
  }
}
