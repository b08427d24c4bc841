import { el, type SvgNode } from '../tree.ts'

/** Turns an element into a group around itself, which keeps its id and the attributes named. Returns what is inside. */
export function enclose(node: SvgNode, keeps: (attribute: string) => boolean): SvgNode {
  const [outer, inner] = [el('g'), { ...el(node.name), children: node.children }]
  for (const [key, value] of Object.entries(node.attrs)) (key === 'id' || keeps(key) ? outer : inner).attrs[key] = value
  Object.assign(node, outer, { children: [inner] })
  return inner
}
