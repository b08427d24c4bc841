import type { Box } from '../../../base/geometry.ts'
import { clamp, mix } from '../../../base/math.ts'
import { tableOf } from '../../../base/records.ts'
import { parseColor, type Rgba, toLegacyCss } from '../../../color/color.ts'
import { referencesIn } from '../ids.ts'
import { el, elementsOf, formatNumber, type SvgNode, viewBoxOf } from '../tree.ts'
import { toPixels } from './css-values.ts'
import type { Define } from './definitions.ts'
import { formatMatrix, IDENTITY, type Matrix, multiply, parseTransform } from './matrix.ts'

export interface Stop {
  offset: number
  color: Rgba
}

const BLACK: Rgba = { r: 0, g: 0, b: 0, alpha: 1 }

/** A gradient or pattern with all that it takes from its `href` written out, and no id. */
export function flattenServer(server: SvgNode, byId: Map<string, SvgNode>): SvgNode {
  const { href, id: _id, ...attrs } = server.attrs
  const template = byId.get(href?.slice(1) ?? '')
  const isKin =
    template &&
    /Gradient$|^pattern$/.test(template.name) &&
    (template.name === 'pattern') === (server.name === 'pattern')
  const base = isKin ? flattenServer(template, byId) : el('g')
  return {
    name: server.name,
    attrs: { ...base.attrs, ...attrs },
    children: server.children.length ? server.children : base.children,
  }
}

export function serverOf(paint: string, byId: Map<string, SvgNode>): SvgNode | undefined {
  const server = byId.get(referencesIn('fill', paint)[0] ?? '')
  return server && flattenServer(server, byId)
}

/** In order. `colorOf` gives the value of `currentColor` at a stop. */
export function stopsOf(gradient: SvgNode, colorOf: (stop: SvgNode) => string | undefined): Stop[] {
  let offset = 0
  return elementsOf(gradient).flatMap((stop) => {
    if (stop.name !== 'stop') return []
    const given = stop.attrs['stop-color']
    const color = parseColor((given === 'currentColor' ? colorOf(stop) : given) ?? '') ?? BLACK
    offset = clamp(toPixels(stop.attrs.offset, 1), offset)
    return { offset, color: { ...color, alpha: color.alpha * clamp(Number(stop.attrs['stop-opacity'] ?? 1)) } }
  })
}

/** As SVG gradients blend: in sRGB, with the alpha apart. */
export function blend(from: Rgba, to: Rgba, share: number): Rgba {
  const channel = (key: keyof Rgba) => mix(from[key], to[key], share)
  return { r: channel('r'), g: channel('g'), b: channel('b'), alpha: channel('alpha') }
}

export function stopElements(stops: Stop[]): SvgNode[] {
  return stops.map(({ offset, color }) => {
    const opacity = color.alpha < 1 ? color.alpha : undefined
    return el('stop', { offset, 'stop-color': toLegacyCss({ ...color, alpha: 1 }), 'stop-opacity': opacity })
  })
}

const POSITIONS = tableOf<Record<string, string | undefined>>({
  linearGradient: { x1: '0', y1: '0', x2: '1', y2: '0' },
  radialGradient: { cx: '.5', cy: '.5', r: '.5', fx: undefined, fy: undefined, fr: undefined },
})

function pinGradient({ name, attrs }: SvgNode, box: Box): Matrix {
  if (attrs.gradientUnits === 'userSpaceOnUse') return IDENTITY
  attrs.gradientUnits = 'userSpaceOnUse'
  for (const [key, initial] of Object.entries(POSITIONS[name] ?? {})) {
    const value = attrs[key] ?? initial
    if (value) attrs[key] = formatNumber(toPixels(value, 1))
  }
  return [box.width, 0, 0, box.height, box.x, box.y]
}

function pinPattern({ attrs }: SvgNode, box: Box): Matrix {
  if (attrs.patternUnits !== 'userSpaceOnUse') {
    attrs.patternUnits = 'userSpaceOnUse'
    attrs.x = formatNumber(box.x + toPixels(attrs.x, 1) * box.width)
    attrs.y = formatNumber(box.y + toPixels(attrs.y, 1) * box.height)
    for (const key of ['width', 'height'] as const) attrs[key] = formatNumber(toPixels(attrs[key], 1) * box[key])
  }
  if (attrs.patternContentUnits === 'objectBoundingBox' && !attrs.viewBox) {
    attrs.viewBox = viewBoxOf({
      x: 0,
      y: 0,
      width: Number(attrs.width) / box.width,
      height: Number(attrs.height) / box.height,
    })
    attrs.preserveAspectRatio = 'none'
  }
  delete attrs.patternContentUnits
  return IDENTITY
}

/** A paint that lies as it would on a shape that fills `box`, whatever shape has it. `moved` then carries it off. */
export function pinPaint(
  paint: string,
  box: Box,
  tree: { byId: Map<string, SvgNode>; define: Define },
  moved = IDENTITY,
): string {
  const server = serverOf(paint, tree.byId)
  if (!server) return paint
  const isPattern = server.name === 'pattern'
  const needsBox = server.attrs[isPattern ? 'patternUnits' : 'gradientUnits'] !== 'userSpaceOnUse'
  if (!needsBox && moved === IDENTITY) return paint
  if (needsBox && !(box.width > 0 && box.height > 0)) return paint.replace(/url\([^)]*\)/, '').trim() || 'none'
  const key = isPattern ? 'patternTransform' : 'gradientTransform'
  const toBox = (isPattern ? pinPattern : pinGradient)(server, box)
  server.attrs[key] = formatMatrix(multiply(moved, toBox, parseTransform(server.attrs[key])))
  // The content stays where it is, and is not written out again.
  return `url(#${tree.define({ ...server, attrs: { ...server.attrs, href: `#${referencesIn('fill', paint)[0]}` }, children: [] })})`
}
