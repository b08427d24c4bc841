import { parseColor, type Rgba } from '../../color/color.ts'
import { DEFINITIONS, SHAPES } from './clean/vocabulary.ts'
import { elementsById, referencesIn } from './ids.ts'
import { descendants, elementsOf, isElement, type SvgChild, type SvgNode } from './tree.ts'

const BLENDING = /opacity$|^(style|mask|filter|marker-\w+)$/

/** Whether its look may depend on other shapes: those under it, or those that give its clip a size. */
const dependsOnOthers = ({ attrs }: SvgNode) =>
  attrs.clipPathUnits === 'objectBoundingBox' ||
  Object.entries(attrs).some(([key, value]) => BLENDING.test(key) && value !== '1')

/**
 * Clean SVG without the shapes at the bottom that are painted in the background's colours alone. Nothing, where
 * leaving them out is not all it takes: a shape in those colours lies higher up, or something is see-through.
 */
export function peelBackground(root: SvgNode, isBackground: (color: Rgba) => boolean): SvgNode | undefined {
  if (descendants(root).some(dependsOnOthers)) return undefined
  const byId = elementsById(root)
  const colorsOf = (paint: string): (Rgba | undefined)[] => {
    if (paint === 'none') return []
    const server = byId.get(referencesIn('fill', paint)[0] ?? '')
    const stops = server ? elementsOf(server) : []
    return stops.length ? stops.map(({ attrs }) => parseColor(attrs['stop-color'] ?? '')) : [parseColor(paint)]
  }
  let [isAboveBackground, isPeeled] = [false, true]
  const visit = (node: SvgChild, inherited: { fill: string; stroke: string }): SvgChild[] => {
    if (!isElement(node) || DEFINITIONS.has(node.name)) return [node]
    const { fill = inherited.fill, stroke = inherited.stroke } = node.attrs
    if (node.name === 'g' || node.name === 'svg')
      return [{ ...node, children: node.children.flatMap((child) => visit(child, { fill, stroke })) }]
    const kinds = [fill, stroke]
      .flatMap(colorsOf)
      .map((color) => (color?.alpha === 1 ? isBackground(color) : undefined))
    // In clean SVG, only what something points to has an id.
    if (SHAPES.has(node.name) && !node.attrs.id && !isAboveBackground && kinds.every((kind) => kind === true)) return []
    isAboveBackground = true
    isPeeled &&= SHAPES.has(node.name) && kinds.every((kind) => kind === false)
    return [node]
  }
  const [peeled] = visit(root, { fill: '#000000', stroke: 'none' }).filter(isElement)
  return isPeeled ? peeled : undefined
}
