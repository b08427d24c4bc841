import { compile, type Options } from 'css-select'
import { AttributeAction, isTraversal, parse as parseSelectors, type Selector, SelectorType } from 'css-what'
import { LIMITS, overLimit } from '../../../base/limits.ts'
import { sum } from '../../../base/math.ts'
import { remember } from '../../../base/memo.ts'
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

/** Gives the elements that a selector may match: those with the class or id that it ends in, or else all. */
function createIndex(nodes: SvgNode[]): (selector: Selector[]) => SvgNode[] {
  const byName = new Map<string, SvgNode[]>()
  for (const node of nodes) {
    const classes = [...new Set(node.attrs.class?.split(/\s+/))].map((name) => `class ${name}`)
    for (const key of [...classes, `id ${node.attrs.id}`]) remember(byName, key, (): SvgNode[] => []).push(node)
  }
  return (selector) => {
    for (const part of selector.slice(selector.findLastIndex(isTraversal) + 1)) {
      if (part.type !== SelectorType.Attribute || part.ignoreCase === true) continue
      const isIndexed = part.action === (part.name === 'id' ? AttributeAction.Equals : AttributeAction.Element)
      if (isIndexed && /^(id|class)$/.test(part.name)) return byName.get(`${part.name} ${part.value}`) ?? []
    }
    return nodes
  }
}

/** The declarations that apply to each element, weakest first. */
export function matchRules(root: SvgNode, rules: Rule[]): Map<SvgNode, Declaration[]> {
  const options = { adapter: adapterFor(root), xmlMode: true, relativeSelector: false }
  const candidatesFor = createIndex(descendants(root))
  const tests = rules.flatMap(({ selectors, layer, declarations }) => {
    try {
      return parseSelectors(selectors).map((selector) => ({
        layer,
        weight: specificity(selector),
        candidates: candidatesFor(selector),
        matches: compile<SvgChild, SvgNode>([selector], options),
        declarations,
      }))
    } catch {
      // As in a browser, a rule with a selector that is not understood is skipped.
      return []
    }
  })
  if (sum(tests.map(({ candidates, declarations }) => candidates.length * declarations.length)) > LIMITS.styleTests)
    throw overLimit(`its ${rules.length} style rules are too many for its number of elements.`)
  const byNode = new Map<SvgNode, Declaration[]>()
  for (const { candidates, matches, declarations } of tests.sort((a, b) => a.layer - b.layer || a.weight - b.weight)) {
    for (const node of candidates.filter((each) => matches(each))) {
      const applied = remember(byNode, node, (): Declaration[] => [])
      for (const declaration of declarations) applied.push(declaration)
    }
  }
  return byNode
}
