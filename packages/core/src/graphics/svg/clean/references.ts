import { LIMITS, overLimit } from '../../../base/limits.ts'
import { sum } from '../../../base/math.ts'
import { tableOf } from '../../../base/records.ts'
import { elementsById, referencesIn } from '../ids.ts'
import { elementsOf, type SvgNode } from '../tree.ts'
import { tooDeep, tooMany } from './parse.ts'

const PAINT_SERVERS = ['linearGradient', 'radialGradient', 'pattern']

/** The elements that each attribute may point to. */
const TARGETS = tableOf<string[]>({
  fill: PAINT_SERVERS,
  stroke: PAINT_SERVERS,
  'clip-path': ['clipPath'],
  mask: ['mask'],
  filter: ['filter'],
  'marker-start': ['marker'],
  'marker-mid': ['marker'],
  'marker-end': ['marker'],
})

/** A browser paints the fallback, or nothing, for a missing paint, and ignores any other missing reference. */
function cut({ attrs }: SvgNode, attribute: string): void {
  const isPaint = attribute === 'fill' || attribute === 'stroke'
  if (isPaint) attrs[attribute] = attrs[attribute]?.replace(/url\([^)]*\)/g, '').trim() || 'none'
  else delete attrs[attribute]
}

interface Expansion {
  elements: number
  depth: number
  /** Characters of path data, the bulk of the drawing work. */
  geometry: number
}

/**
 * Cuts references that lead nowhere or in a circle, which can overflow a renderer's stack, and
 * refuses a tree that would grow past the limits once they are followed. Changes the tree.
 */
export function checkReferences(root: SvgNode): void {
  const byId = elementsById(root)
  const open = new Set<SvgNode>()
  const known = new Map<SvgNode, Expansion>()

  /** Nothing, when `node` leads back into an element that is being expanded. */
  const expand = (node: SvgNode): Expansion | undefined => {
    if (known.has(node) || open.has(node)) return known.get(node)
    if (open.size >= LIMITS.nesting) throw tooDeep()
    open.add(node)
    const parts = elementsOf(node).map(expand)
    const loops = parts.includes(undefined)
    for (const [attribute, value] of loops ? [] : Object.entries(node.attrs)) {
      for (const id of referencesIn(attribute, value)) {
        const target = byId.get(id)
        const fits = target && (attribute === 'href' || TARGETS[attribute]?.includes(target.name))
        const part = fits ? expand(target) : undefined
        if (part) parts.push(part)
        else cut(node, attribute)
      }
    }
    open.delete(node)
    if (loops) return undefined

    const total = {
      elements: 1,
      depth: 1,
      geometry: sum(Object.values(node.attrs).map((value) => (value.startsWith('data:') ? 0 : value.length))),
    }
    for (const part of parts) {
      total.elements += part?.elements ?? 0
      total.geometry += part?.geometry ?? 0
      total.depth = Math.max(total.depth, 1 + (part?.depth ?? 0))
    }
    if (total.elements > LIMITS.elements) throw tooMany()
    if (total.depth > LIMITS.nesting) throw tooDeep()
    if (total.geometry > LIMITS.drawing) throw overLimit(`its paths expand to more than ${LIMITS.drawing / 1e6} MB.`)
    known.set(node, total)
    return total
  }
  expand(root)
}
