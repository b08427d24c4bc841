import { BrandkitError } from '../../../base/problems.ts'
import { didYouMean } from '../../../base/suggest.ts'
import { elementsById } from '../ids.ts'
import { descendants, el, elementsOf, type SvgNode } from '../tree.ts'
import { DEFINITIONS } from './vocabulary.ts'

/** Leaves one element showing, where it stood. The rest become definitions, which it may still use. Changes the tree. */
export function isolate(root: SvgNode, id: string): void {
  const byId = elementsById(root)
  const target = byId.get(id.replace(/^#/, ''))
  if (!target)
    throw new BrandkitError(
      'not-found',
      `it has no element with the id "${id}".`,
      didYouMean(id, [...byId.keys()].slice(0, 40)),
    )
  const way = descendants(root).filter((node) => descendants(node).includes(target))
  if (way.some((node) => DEFINITIONS.has(node.name))) {
    root.children = [el('defs', {}, ...elementsOf(root)), el('use', { href: `#${target.attrs.id}` })]
    return
  }
  for (const [depth, node] of way.slice(0, -1).entries()) {
    node.children = [
      el('defs', {}, ...elementsOf(node).filter((child) => !way.includes(child))),
      ...way.slice(depth + 1, depth + 2),
    ]
  }
}
