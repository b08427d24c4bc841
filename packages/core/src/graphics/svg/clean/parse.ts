import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml'
import { LIMITS, overLimit } from '../../../base/limits.ts'
import { BrandkitError, reasonOf } from '../../../base/problems.ts'
import { SVG_NAMESPACE, type SvgChild, type SvgNode } from '../tree.ts'
import { expandEntities } from './entities.ts'

const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink'
const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml'

/** Not XML, but common in SVG that was copied out of a page. */
const HTML_ENTITIES: Record<string, string> = { '&nbsp;': '\u00a0', '&copy;': '©', '&reg;': '®', '&trade;': '™' }

export const tooDeep = () => overLimit(`its elements nest more than ${LIMITS.nesting} deep.`)
export const tooMany = () => overLimit(`it expands to more than ${LIMITS.elements.toLocaleString('en')} elements.`)

function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':')
  return [name.slice(0, Math.max(0, colon)), name.slice(colon + 1)]
}

/** Resolves namespaces, and drops what editors keep in their own. */
function toNode(element: XmlElement, outer: Map<string, string>, depth: number): SvgNode | undefined {
  if (depth > LIMITS.nesting) throw tooDeep()
  const attributes = Object.entries(element.attributes)
  const declared = attributes.filter(([key]) => key === 'xmlns' || key.startsWith('xmlns:'))
  const namespaces = declared.length
    ? new Map([...outer, ...declared.map(([key, value]): [string, string] => [key.slice(6), value])])
    : outer
  const [prefix, name] = splitName(element.name)
  const namespace = namespaces.get(prefix)?.replace('https:', 'http:')
  const isSvg = namespace === SVG_NAMESPACE || namespace === ''
  if (!isSvg && namespace !== XHTML_NAMESPACE) return undefined

  const attrs: SvgNode['attrs'] = {}
  for (const [key, value] of attributes) {
    const [keyPrefix, local] = splitName(key)
    if (local === 'href' && namespaces.get(keyPrefix) === XLINK_NAMESPACE) attrs.href ??= value
    else if (key === 'xml:space' || (!keyPrefix && key !== 'xmlns')) attrs[key] = value
  }
  const children = element.children.flatMap((child): SvgChild | [] => {
    if (child instanceof XmlElement) return toNode(child, namespaces, depth + 1) ?? []
    return child instanceof XmlText ? child.text : []
  })
  // Scripts and styles work from the XHTML namespace too. The rest of it must not pass for SVG.
  return { name: isSvg || name === 'script' || name === 'style' ? name : `html:${name}`, attrs, children }
}

function countTags(xml: string): number {
  const opening = /<[^/!?]/g
  let count = 0
  while (count <= LIMITS.elements && opening.test(xml)) count++
  return count
}

const malformed = (reason: string) =>
  new BrandkitError('invalid-svg', `the SVG is malformed: ${reason}.`, 'Export it again, or mend the markup there.')

export function parseSvg(source: string): SvgNode {
  const xml = expandEntities(source)
  if (countTags(xml) > LIMITS.elements) throw tooMany()
  let root: XmlElement | null
  try {
    root = parseXml(xml, { resolveUndefinedEntity: (entity) => HTML_ENTITIES[entity] }).root
  } catch (error) {
    // The parser recurses, so very deep nesting ends as a stack overflow.
    throw error instanceof XmlError ? malformed(reasonOf(error)) : tooDeep()
  }
  const defaults = new Map([
    ['', SVG_NAMESPACE],
    ['xlink', XLINK_NAMESPACE],
  ])
  const svg = root && toNode(root, defaults, 1)
  if (svg?.name !== 'svg') throw malformed(`its root is <${root?.name}>, not an <svg> in the SVG namespace`)
  return svg
}
