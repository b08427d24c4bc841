import { type Box, longSide, type Point, type Size } from '../../../base/geometry.ts'
import { LIMITS } from '../../../base/limits.ts'
import { mix, round } from '../../../base/math.ts'
import { type Rgba, toHex } from '../../../color/color.ts'
import { define } from '../ids.ts'
import { descendants, el, elementsOf, type SvgNode, textOf } from '../tree.ts'
import { type Conic, readConic } from './conic-gradient.ts'
import { parseDeclarations } from './css-parser.ts'
import { readPlainLength } from './css-transform.ts'
import { cornersOf, radians } from './matrix.ts'
import { tooMany } from './parse.ts'

/** The part of a convex polygon that lies clockwise of a ray from `centre`, within half a turn. */
function clockwiseOf(polygon: Point[], centre: Point, degrees: number): Point[] {
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))]
  const side = ({ x, y }: Point) => (x - centre.x) * cos + (y - centre.y) * sin
  return polygon.flatMap((point, index) => {
    const next = polygon[(index + 1) % polygon.length] ?? point
    const [here, there] = [side(point), side(next)]
    const share = here / (here - there)
    const crossing = here * there < 0 ? [{ x: mix(point.x, next.x, share), y: mix(point.y, next.y, share) }] : []
    return here >= 0 ? [point, ...crossing] : crossing
  })
}

/** In degrees. Each sector runs on under the next ones, since edges that only meet let the background show through. */
const OVERLAP = 30

function drawSectors({ centre, from, sectors }: Conic, box: Box, paintOf: (color: Rgba) => string): SvgNode[] {
  const digits = Math.max(0, Math.ceil(4 - Math.log10(longSide(box))))
  const wedge = (start: number, end: number, fill: string): SvgNode[] => {
    // Only up to half a turn is convex.
    if (end - start > 180) return [...wedge(start, start + 180, fill), ...wedge(start + 180 - OVERLAP, end, fill)]
    const points = clockwiseOf(clockwiseOf(cornersOf(box), centre, from + start), centre, from + end + 180)
    const d = `M${points.map(({ x, y }) => `${round(x, digits)} ${round(y, digits)}`).join(' ')}z`
    return points.length > 2 ? [el('path', { d, fill })] : []
  }
  const runs = sectors
    .map(({ start, color }) => ({ start, fill: paintOf(color) }))
    .filter(({ fill }, index, all) => fill !== all[index - 1]?.fill)
  return runs.flatMap(({ start, fill }, index) =>
    index ? wedge(start, Math.min(360, (runs[index + 1]?.start ?? 360) + OVERLAP), fill) : el('rect', { ...box, fill }),
  )
}

/** SVG has no conic gradient. Flat sectors stay vectors, and can be repainted; their opacity goes in a mask. */
function drawConic(conic: Conic, box: Box): SvgNode {
  const colors = drawSectors(conic, box, toHex)
  if (conic.sectors.every(({ color }) => color.alpha === 1)) return el('g', {}, ...colors)
  const levels = drawSectors(conic, box, ({ alpha }) => toHex({ r: alpha, g: alpha, b: alpha, alpha: 1 }))
  const { definition, url } = define(el('mask', { maskUnits: 'userSpaceOnUse', ...box }, ...levels))
  return el('g', {}, definition, el('g', { mask: url }, ...colors))
}

const UNDERSTOOD = /^(background(-image)?|width|height|opacity|border-radius|mix-blend-mode)$/

/** The picture of a foreign object that is one empty `<div>` with a conic gradient, as Figma exports them. */
function pictureOf(object: SvgNode, viewport: Size): SvgNode | undefined {
  const [div, ...others] = elementsOf(object)
  if (div?.name !== 'html:div' || others.length || elementsOf(div).length || textOf(object).trim()) return undefined
  const style = Object.fromEntries(
    parseDeclarations(div.attrs.style ?? '').map(({ property, value }) => [property, value]),
  )
  const radius = style['border-radius']
  if (!Object.keys(style).every((key) => UNDERSTOOD.test(key)) || /[\s/]/.test(radius ?? '')) return undefined
  const [x, y] = [readPlainLength(object.attrs.x, viewport.width), readPlainLength(object.attrs.y, viewport.height)]
  const lengthOf = (key: keyof Size, initial: string) =>
    readPlainLength(style[key] ?? initial, readPlainLength(object.attrs[key], viewport[key]))
  const box = { x, y, width: lengthOf('width', '100%'), height: lengthOf('height', '0') }
  const conic = box.width > 0 && box.height > 0 && readConic(style['background-image'] ?? style.background ?? '', box)
  if (!conic) return undefined

  const most = radius?.endsWith('%') ? Infinity : Math.min(box.width, box.height) / 2
  const [rx, ry] = [box.width, box.height].map((side) => Math.min(most, readPlainLength(radius, side)))
  const corners = radius ? define(el('clipPath', {}, el('rect', { ...box, rx, ry }))) : undefined
  const attrs = {
    stroke: 'none',
    'fill-opacity': 1,
    opacity: style.opacity === '1' ? undefined : style.opacity,
    'clip-path': corners?.url,
    style: style['mix-blend-mode'] && `mix-blend-mode:${style['mix-blend-mode']}`,
  }
  return el('g', attrs, corners?.definition, drawConic(conic, box))
}

/**
 * Redraws as shapes the foreign objects that only hold a conic gradient. Figma follows each with a shape that has
 * `data-figma-gradient-fill` and no paint, which draws nothing, in a browser as here. Changes the tree.
 */
export function drawForeignGradients(root: SvgNode, viewport: Size): void {
  let added = 0
  for (const node of descendants(root)) {
    const picture = node.name === 'foreignObject' && pictureOf(node, viewport)
    if (!picture) continue
    added += descendants(picture).length
    if (added > LIMITS.elements) throw tooMany()
    const { x: _x, y: _y, width: _width, height: _height, ...attrs } = node.attrs
    Object.assign(node, el('g', attrs, picture))
  }
}
