import { type Options, selectAll } from 'css-select'
import { parse as parseSelectors, type Selector, SelectorType } from 'css-what'
import { LIMITS, overLimit } from '../../../base/limits.ts'
import { descendants, elementsOf, isElement, type SvgChild, type SvgNode, textOf } from '../tree.ts'
import type { Declaration, Rule } from './css-parser.ts'

function adapterFor(root: SvgNode): NonNullable<Options<SvgChild, SvgNode>['adapter']> {
  const parents = new Map<SvgChild, SvgNode>()
  for (const node of descendants(root)) for (const child of elementsOf(node)) parents.set(child, node)
  return {
    isTag: isElement,
    getAttributeValue: (node, name) => node.attrs[name],
    hasAttrib: (node, name) => name in node.attrs,
    getChildren: (node) => (isElement(node) ? node.children : []),
    getName: (node) => node.name,
    getParent: (node) => parents.get(node) ?? null,
    getSiblings: (node) => parents.get(node)?.children ?? [node],
    getText: textOf,
    removeSubsets: (nodes) => nodes,
  }
}

/** Ids, classes and tags, packed into one number (Selectors 4, section 17). */
function specificity(selector: Selector[]): number {
  let total = 0
  for (const part of selector) {
    if (part.type === SelectorType.Attribute) total += part.name === 'id' && part.ignoreCase === 'quirks' ? 1e6 : 1e3
    else if (part.type === SelectorType.Tag) total += 1
    else if (part.type === SelectorType.Pseudo && part.name !== 'where') {
      total += Array.isArray(part.data) ? Math.max(0, ...part.data.map(specificity)) : 1e3
    }
  }
  return total
}

/** Rules times elements: about a second of matching. */
const MAX_COMPARISONS = 100 * LIMITS.elements

/** The declarations that apply to each element, weakest first. */
export function matchRules(root: SvgNode, rules: Rule[]): Map<SvgNode, Declaration[]> {
  if (rules.length * descendants(root).length > MAX_COMPARISONS) {
    throw overLimit(`its ${rules.length} style rules are too many for its number of elements.`)
  }
  const options = { adapter: adapterFor(root), xmlMode: true, relativeSelector: false }
  const matches = rules.flatMap(({ selectors, layer, declarations }) => {
    try {
      return parseSelectors(selectors).map((selector) => ({
        layer,
        weight: specificity(selector),
        nodes: selectAll<SvgChild, SvgNode>([selector], [root], options),
        declarations,
      }))
    } catch {
      // As in a browser, a rule with a selector that is not understood is skipped.
      return []
    }
  })
  const byNode = new Map<SvgNode, Declaration[]>()
  for (const { nodes, declarations } of matches.sort((a, b) => a.layer - b.layer || a.weight - b.weight)) {
    for (const node of nodes) byNode.set(node, [...(byNode.get(node) ?? []), ...declarations])
  }
  return byNode
}
