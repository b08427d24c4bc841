import { shortHash } from '../../base/hash.ts'
import { descendants, mapAttributes, type SvgNode, toXml } from './tree.ts'

const URL_REFERENCE = /url\(#([^)]*)\)/g

/** The ids that an attribute of clean SVG points to. */
export function referencesIn(attribute: string, value: string): string[] {
  if (attribute === 'href') return value.startsWith('#') ? [value.slice(1)] : []
  return value.includes('url(#') ? [...value.matchAll(URL_REFERENCE)].map((match) => match[1] ?? '') : []
}

export function referencesOf(node: SvgNode): string[] {
  return Object.entries(node.attrs).flatMap(([attribute, value]) => referencesIn(attribute, value))
}

/** Where an id is used twice the first counts, as in a browser. */
export function elementsById(root: SvgNode): Map<string, SvgNode> {
  const byId = new Map<string, SvgNode>()
  for (const node of descendants(root)) {
    if (node.attrs.id !== undefined && !byId.has(node.attrs.id)) byId.set(node.attrs.id, node)
  }
  return byId
}

/**
 * Renames the ids in use after the tree's content, and drops the rest. Two different pictures
 * can then share a page, and two copies of one picture define each id alike.
 */
export function scopeIds(root: SvgNode): SvgNode {
  const byId = elementsById(root)
  if (!byId.size) return root
  const used = new Set(descendants(root).flatMap(referencesOf))
  const prefix = `b${shortHash(toXml(root))}-`
  const names = new Map([...used].map((id, index) => [id, prefix + index]))
  return mapAttributes(root, (node) => {
    const attrs: SvgNode['attrs'] = {}
    for (const [key, value] of Object.entries(node.attrs)) {
      if (key === 'id') {
        const name = names.get(value)
        if (name && byId.get(value) === node) attrs.id = name
      } else if (key === 'href') attrs.href = value.startsWith('#') ? `#${names.get(value.slice(1))}` : value
      else attrs[key] = value.replace(URL_REFERENCE, (_match, id: string) => `url(#${names.get(id)})`)
    }
    return attrs
  })
}

/** An id for a definition that we make, named after its content, and the paint or clip value that points to it. */
export function define(node: SvgNode): { definition: SvgNode; url: string } {
  const id = `d${shortHash(toXml(node))}`
  return { definition: { ...node, attrs: { id, ...node.attrs } }, url: `url(#${id})` }
}
