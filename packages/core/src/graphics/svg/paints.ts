import { parseColor, type Rgba, toHex, toLegacyCss } from '../../color/color.ts'
import { elementsById, referencesOf, scopeIds } from './ids.ts'
import { descendants, isElement, type SvgNode } from './tree.ts'

const INHERITED_PAINTS = ['fill', 'stroke', 'color']
export const PAINT_ATTRIBUTES = [...INHERITED_PAINTS, 'stop-color', 'flood-color', 'lighting-color']

/** Elements whose colours say how much shows through a mask, and are never seen themselves. */
function maskParts(root: SvgNode): Set<SvgNode> {
  const byId = elementsById(root)
  const parts = new Set(descendants(root).flatMap((node) => (node.name === 'mask' ? descendants(node) : [])))
  for (const part of parts) {
    for (const id of referencesOf(part)) {
      const target = byId.get(id)
      if (target && target.name !== 'filter') for (const node of descendants(target)) parts.add(node)
    }
  }
  return parts
}

/** Every colour that clean SVG declares for something visible, as hex. */
export function declaredColors(root: SvgNode): string[] {
  const hidden = maskParts(root)
  const values = descendants(root).flatMap((node) =>
    hidden.has(node) ? [] : PAINT_ATTRIBUTES.flatMap((attribute) => node.attrs[attribute] ?? []),
  )
  const colors = [...new Set(values)].flatMap((value) => parseColor(value) ?? [])
  return [...new Set(colors.filter((color) => color.alpha > 0).map(toHex))]
}

/** A copy of clean SVG with each visible colour changed. Opacity and masks stay as they are. */
export function repaint(root: SvgNode, change: (color: Rgba) => Rgba): SvgNode {
  const hidden = maskParts(root)
  const visit = (node: SvgNode, inherited: SvgNode['attrs']): SvgNode => {
    const paints = { ...inherited }
    for (const key of INHERITED_PAINTS) if (node.attrs[key]) paints[key] = node.attrs[key]
    // A mask inherits paints from around it, which are about to change.
    const attrs = node.name === 'mask' ? { ...paints, ...node.attrs } : { ...node.attrs }
    if (!hidden.has(node)) {
      if (node.name === 'stop') attrs['stop-color'] ??= '#000000'
      for (const key of PAINT_ATTRIBUTES) {
        const color = parseColor(attrs[key] ?? '')
        if (color) attrs[key] = toLegacyCss({ ...change({ ...color, alpha: 1 }), alpha: color.alpha })
      }
    }
    return { ...node, attrs, children: node.children.map((child) => (isElement(child) ? visit(child, paints) : child)) }
  }
  return scopeIds(visit(root, {}))
}
