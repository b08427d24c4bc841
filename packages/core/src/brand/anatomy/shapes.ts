import svgpath from 'svgpath'
import { type Box, boxAround, contains, grow, longSide, type Point } from '../../base/geometry.ts'
import { packedView } from '../../graphics/pixels/pixels.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import { DEFINITIONS, SHAPES } from '../../graphics/svg/clean/vocabulary.ts'
import { el, isElement, type SvgChild, type SvgNode } from '../../graphics/svg/tree.ts'
import type { Mark } from '../mark/mark.ts'
import { drawTrimmed, MARK_SIDE } from '../mark/trim.ts'
import type { Ancestry } from './evidence.ts'

/** An SVG's own shapes. A path counts once for each outline in it, with the holes of that outline. Numbers start at 1. */
export interface Shapes {
  /** The number of the shape that each pixel of the survey shows, or 0. */
  shown: Int32Array
  ancestry: Ancestry
  /** The SVG with only some of its shapes, and the numbers of those: a path that cannot be divided stays whole. */
  keep(isKept: (shape: number) => boolean): { vector: SvgNode; shapes: number[] }
}

/** Past this, a logo is a traced photograph, and its shapes tell nothing. */
const MAX_SHAPES = 4000
/** An odd factor spreads numbers over all colours, so that a stray colour is hardly ever a shape's. */
const SPREAD = 0x9e3779

const colorOf = (shape: number) => (shape * SPREAD) % 2 ** 24

/** A path's data, as one string for each outline with what lies inside it. */
function outlinesIn(d: string): string[] {
  if (!/.m/is.test(d.trim())) return [d]
  const path = svgpath(d).abs()
  const ends: Point[][] = []
  svgpath
    .from(path)
    .unarc()
    .iterate((segment, _index, x, y) => {
      if (segment[0] === 'M') ends.push([])
      const [command, ...numbers] = segment
      if (command === 'H') ends.at(-1)?.push({ x: numbers[0] ?? x, y })
      else if (command === 'V') ends.at(-1)?.push({ x, y: numbers[0] ?? y })
      else
        for (let at = 0; at < numbers.length; at += 2)
          ends.at(-1)?.push({ x: numbers[at] ?? x, y: numbers[at + 1] ?? y })
    })
  const texts = path.round(6).toString().split(/(?=M)/)
  if (texts.length !== ends.length || texts.length > MAX_SHAPES) return [d]
  const outlines: { box: Box; d: string }[] = []
  const subpaths = ends.map((points, index) => ({ box: boxAround(points), d: texts[index] ?? '' }))
  for (const subpath of subpaths.sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height)) {
    const outer = outlines.find(({ box }) => contains(grow(box, longSide(box) * 0.02), subpath.box))
    if (outer) outer.d += subpath.d
    else outlines.push(subpath)
  }
  return outlines.map((outline) => outline.d)
}

interface Leaf {
  first: number
  /** For a path of several outlines. */
  outlines?: string[]
  painted: { fill: boolean; stroke: boolean }
  /** Whether its paint is stretched over its box, and so would change if it lost an outline. */
  isIndivisible: boolean
}

function mapLeaves(
  node: SvgChild,
  leaves: Map<SvgNode, Leaf>,
  change: (node: SvgNode, leaf: Leaf) => SvgNode[],
  keepsLook: boolean,
): SvgChild[] {
  if (!isElement(node) || DEFINITIONS.has(node.name)) return [node]
  const leaf = leaves.get(node)
  const {
    opacity: _opacity,
    filter: _filter,
    style: _style,
    'fill-opacity': _fill,
    'stroke-opacity': _stroke,
    ...flat
  } = node.attrs
  const own = keepsLook ? node : { ...node, attrs: flat }
  if (leaf) return change(own, leaf)
  const children = node.children.flatMap((child) => mapLeaves(child, leaves, change, keepsLook))
  return children.length || node.attrs.id ? [{ ...own, children }] : []
}

/** Draws each shape in a colour of its own, to learn which pixels are whose. */
export async function findShapes({ vector, width, height }: Mark, renderer: Renderer): Promise<Shapes | undefined> {
  if (!vector) return undefined
  const leaves = new Map<SvgNode, Leaf>()
  const ancestry: SvgNode[][] = [[]]
  const visit = (node: SvgChild, around: SvgNode[], outer: { fill: string; stroke: string }) => {
    if (!isElement(node) || DEFINITIONS.has(node.name) || node.attrs.display === 'none') return
    const { fill = outer.fill, stroke = outer.stroke, d, id } = node.attrs
    const way = [...around, node]
    // What has an id is drawn again elsewhere, and must stay whole.
    if (!SHAPES.has(node.name) && node.name !== 'use' && node.name !== 'image' && !id) {
      for (const child of node.children) visit(child, way, { fill, stroke })
      return
    }
    const outlines = d && !id ? outlinesIn(d) : undefined
    const painted = { fill: fill !== 'none', stroke: stroke !== 'none' }
    leaves.set(node, { first: ancestry.length, outlines, painted, isIndivisible: /url\(/.test(fill + stroke) })
    for (const _ of outlines ?? [d]) ancestry.push(way)
  }
  visit(vector, [], { fill: '#000000', stroke: 'none' })
  if (ancestry.length > MAX_SHAPES) return undefined

  const numbered = mapLeaves(
    vector,
    leaves,
    (node, { first, outlines = [node.attrs.d], painted }) =>
      outlines.map((d, index) => {
        const color = `#${colorOf(first + index)
          .toString(16)
          .padStart(6, '0')}`
        const paint = (isPainted: boolean) => (isPainted ? color : 'none')
        return el(
          node.name,
          { ...node.attrs, d, fill: paint(painted.fill), stroke: paint(painted.stroke) },
          ...node.children,
        )
      }),
    false,
  )
  const drawn = await drawTrimmed(
    { vector: el('g', { 'shape-rendering': 'crispEdges' }, ...numbered), width, height },
    MARK_SIDE,
    renderer,
  )
  const byPixel = new Map(ancestry.map((_, shape) => [colorOf(shape), shape]))
  let [last, shape] = [0, 0]
  const shown = packedView(drawn).map((pixel) => {
    if (pixel !== last) shape = byPixel.get(((pixel & 255) << 16) | (pixel & 0xff00) | ((pixel >> 16) & 255)) ?? 0
    last = pixel
    return shape
  })

  const keep: Shapes['keep'] = (isKept) => {
    const shapes: number[] = []
    const select = (node: SvgNode, { first, outlines = [''], isIndivisible }: Leaf) => {
      const all = outlines.map((_, index) => first + index)
      if (!all.some(isKept)) return node.attrs.id ? [el('defs', {}, node)] : []
      const kept = isIndivisible ? all : all.filter(isKept)
      shapes.push(...kept)
      if (kept.length === all.length) return [node]
      return [el('path', { ...node.attrs, d: kept.map((number) => outlines[number - first]).join('') })]
    }
    return { vector: el('g', {}, ...mapLeaves(vector, leaves, select, true)), shapes }
  }
  return { shown, ancestry, keep }
}
