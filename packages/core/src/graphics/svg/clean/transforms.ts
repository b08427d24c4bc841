import { contains, grow, longSide } from '../../../base/geometry.ts'
import type { Warn } from '../../../base/problems.ts'
import { el, type SvgNode } from '../tree.ts'
import { flatten, positionIn, type ReadLength, readPlainLength } from './css-transform.ts'
import { MATH_CALL } from './css-values.ts'
import type { Define } from './definitions.ts'
import { formatMatrix, invert, type Matrix, multiply, parseTransform, transformBox, translation } from './matrix.ts'
import { type Place, pageMatrix, placesIn, type Viewport } from './places.ts'
import { CSS, MOTION, SHAPES, TRANSFORMS } from './vocabulary.ts'

const ATTRIBUTES = new Map([
  ['linearGradient', 'gradientTransform'],
  ['radialGradient', 'gradientTransform'],
  ['pattern', 'patternTransform'],
])

async function lengthReader(nodes: SvgNode[]): Promise<ReadLength> {
  if (!nodes.some(({ attrs }) => TRANSFORMS.some((key) => MATH_CALL.test(attrs[key] ?? '')))) return readPlainLength
  const { resolveMath } = await import('./css-math.ts')
  return (value = '', whole) => readPlainLength(resolveMath(value, 16, whole), whole)
}

/** The box of an element's own that its `transform-box` names, if it names one. */
async function ownBoxFinder(root: SvgNode, places: Map<SvgNode, Place>) {
  if (![...places.keys()].some(({ attrs }) => attrs[CSS.transformBox])) return () => undefined
  const { measurerFor, strokeWidthAt } = await import('./boxes.ts')
  const fillBox = measurerFor(root, places)
  const strokeBox = measurerFor(root, places, ({ name }, place) => (SHAPES.has(name) ? strokeWidthAt(place) / 2 : 0))
  return (node: SvgNode) => {
    const kind = node.attrs[CSS.transformBox] ?? ''
    return /fill|content/.test(kind) ? fillBox(node) : /stroke|border/.test(kind) ? strokeBox(node) : undefined
  }
}

/** Returns a move of the root, given in pixels, in its own units. What lies off the page is cut before it moves. */
function moveRoot(root: SvgNode, page: Viewport, move: Matrix, define: Define): Matrix {
  const toUnits = invert(pageMatrix(root, page))
  const inUnits = multiply(toUnits, move, pageMatrix(root, page))
  const area = transformBox({ x: 0, y: 0, ...page.pixels }, toUnits)
  const showsMore = !contains(grow(area, longSide(area) / 1e6), transformBox(area, invert(inUnits)))
  if (showsMore) {
    const clip = el('clipPath', {}, el('rect', { ...area }))
    const clipped = el('g', { 'clip-path': `url(#${define(clip)})` })
    root.children = [{ ...clipped, children: root.children }]
  }
  return inUnits
}

/** Makes one attribute of each element's CSS transforms and their origin, which resvg does not read. Changes the tree. */
export async function mendTransforms(root: SvgNode, page: Viewport, define: Define, warn: Warn): Promise<void> {
  const places = placesIn(root, page)
  const read = await lengthReader([...places.keys()])
  const ownBoxOf = await ownBoxFinder(root, places)
  // Children first, since a group's box depends on where they are.
  for (const [node, { viewport }] of [...places].reverse()) {
    const { attrs } = node
    const isRoot = node === root
    if (!TRANSFORMS.some((key) => key in attrs) && !(isRoot && attrs.transform)) continue
    const attribute = ATTRIBUTES.get(node.name) ?? 'transform'
    // The root is a box on a page: it moves in pixels, and about its centre.
    const box = isRoot ? { x: 0, y: 0, ...page.pixels } : (ownBoxOf(node) ?? { ...viewport, x: 0, y: 0 })
    const { x, y } = positionIn(attrs['transform-origin'] ?? (isRoot ? 'center' : '0 0'), box, read)
    const transform = attrs[CSS.transform] ?? parseTransform(attrs[attribute])
    const properties = { translate: attrs[CSS.translate], rotate: attrs[CSS.rotate], scale: attrs[CSS.scale] }
    const { matrix, isExact } = flatten({ ...properties, transform }, box, read)
    if (!isExact)
      warn('unsupported-svg', 'perspective in a transform is drawn flat. Export the shapes as paths, with it applied.')
    let whole = multiply(parseTransform(attrs[MOTION]), translation(x, y), matrix, translation(-x, -y))
    if (isRoot) whole = moveRoot(root, page, whole, define)
    for (const key of TRANSFORMS) delete attrs[key]
    const written = formatMatrix(whole)
    if (written === 'matrix(1 0 0 1 0 0)' || !whole.every(Number.isFinite)) delete attrs[attribute]
    else attrs[attribute] = written
  }
}
