import type { Warn } from '../../problems.ts'
import type { Box } from '../../util/geometry.ts'
import { descendants, formatNumber, type SvgNode } from '../tree.ts'
import { CSS_BACKGROUND, CSS_TRANSFORM, CSS_TRANSFORM_BOX } from './cascade.ts'
import { numbersIn, splitArguments, stripUnits, toPixels } from './css-values.ts'

const loadGeometry = () => import('./shape-geometry.ts')

function toSvgTransform(css: string, box: Box): string {
  return [...css.matchAll(/(\w+)\(([^)]*)\)/g)]
    .map(([, rawName = '', list = '']) => {
      const name = rawName.toLowerCase().replace(/3d$|z$/, '')
      const [a = '0', b] = splitArguments(stripUnits(list))
      if (name === 'translate') return `translate(${toPixels(a, box.width)} ${toPixels(b, box.height)})`
      if (name === 'translatex') return `translate(${toPixels(a, box.width)})`
      if (name === 'translatey') return `translate(0 ${toPixels(a, box.height)})`
      if (name === 'scale') return `scale(${toPixels(a, 1)} ${toPixels(b ?? a, 1)})`
      if (name === 'scalex') return `scale(${toPixels(a, 1)} 1)`
      if (name === 'scaley') return `scale(1 ${toPixels(a, 1)})`
      if (name === 'rotate') return `rotate(${a})`
      if (name === 'skew' || name === 'skewx') return `skewX(${a})`
      if (name === 'skewy') return `skewY(${a})`
      return rawName === 'matrix' ? `matrix(${list})` : ''
    })
    .join(' ')
    .trim()
}

const EDGES: Record<string, string> = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }

function originIn(value: string, box: Box): [number, number] {
  const [first = '0', second = 'center'] = stripUnits(value).split(/\s+/)
  const swapped = /top|bottom/.test(first) || /left|right/.test(second)
  const [x, y] = swapped ? [second, first] : [first, second]
  return [box.x + toPixels(EDGES[x] ?? x, box.width), box.y + toPixels(EDGES[y] ?? y, box.height)]
}

/** resvg reads neither CSS transforms nor `transform-origin`. */
async function mendTransform(node: SvgNode, view: Box): Promise<void> {
  const { attrs } = node
  const [css, origin] = [attrs[CSS_TRANSFORM], attrs['transform-origin']]
  const ownBox = /fill|stroke|content|border/.test(attrs[CSS_TRANSFORM_BOX] ?? '')
  for (const key of [CSS_TRANSFORM, CSS_TRANSFORM_BOX, 'transform-origin']) delete attrs[key]
  if (!css && !(attrs.transform && (origin || ownBox))) return
  const box = ownBox ? (await loadGeometry()).fillBox(node) : { ...view, x: 0, y: 0 }
  const transform = css ? toSvgTransform(css, box) : attrs.transform
  const [x, y] = originIn(origin ?? '0 0', box)
  if (transform) attrs.transform = x || y ? `translate(${x} ${y}) ${transform} translate(${-x} ${-y})` : transform
  else delete attrs.transform
}

/** Neither renderer scales dashes by `pathLength`. */
async function mendDashes(node: SvgNode): Promise<void> {
  const { attrs } = node
  const declared = Number(attrs.pathLength)
  if (!declared || !attrs['stroke-dasharray']) return
  const factor = ((await loadGeometry()).outlineOf(node)?.getTotalLength() ?? declared) / declared
  delete attrs.pathLength
  for (const key of ['stroke-dasharray', 'stroke-dashoffset']) {
    const lengths = numbersIn(attrs[key]).map((length) => formatNumber(length * factor))
    if (lengths.length) attrs[key] = lengths.join(' ')
  }
}

/** Filter settings whose cost has no bound. Past these values the picture no longer changes to the eye. */
const FILTER_CAPS: [attribute: string, most: number][] = [
  ['numOctaves', 10],
  ['order', 25],
]

/** Rewrites what browsers draw and our renderers do not. Changes the tree. */
export async function mend(root: SvgNode, view: Box, warn: Warn): Promise<void> {
  for (const node of descendants(root)) {
    const { attrs } = node
    await mendTransform(node, view)
    await mendDashes(node)
    if (node !== root) delete attrs[CSS_BACKGROUND]
    for (const [key, most] of FILTER_CAPS) if (numbersIn(attrs[key]).some((n) => n > most)) attrs[key] = String(most)
    if (node.name === 'ellipse') {
      const radius = [attrs.rx, attrs.ry].find((value) => value && value !== 'auto')
      for (const key of ['rx', 'ry']) if (radius && (attrs[key] ?? 'auto') === 'auto') attrs[key] = radius
    }
    if (attrs['clip-path'] && !/^(url|none)/.test(attrs['clip-path'])) {
      warn('unsupported-svg', `clip-path: ${attrs['clip-path']} is not supported. Use a <clipPath> element.`)
      delete attrs['clip-path']
    }
  }
}
