import type { RoundedBox } from '../../base/geometry.ts'
import { toHex, toLch } from '../../color/color.ts'
import { shade } from '../../color/gamut.ts'
import { blend } from '../../color/gradients.ts'
import { linearGradient } from '../../graphics/svg/gradient.ts'
import { define } from '../../graphics/svg/ids.ts'
import { drawShape } from '../../graphics/svg/shapes.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'
import type { TileStyle } from './style.ts'

function filled(area: RoundedBox, paint: SvgNode): SvgNode[] {
  const { definition, url } = define(paint)
  return [definition, drawShape(area, url)]
}

function filtered({ radius: _radius, ...region }: RoundedBox, content: SvgNode, ...primitives: SvgNode[]): SvgNode {
  const attributes = { filterUnits: 'userSpaceOnUse', ...region, 'color-interpolation-filters': 'sRGB' }
  const { definition, url } = define(el('filter', attributes, ...primitives))
  return el('g', {}, definition, el('g', { filter: url }, content))
}

const inside = el('feComposite', { in2: 'SourceAlpha', operator: 'in' })

function innerGlow(area: RoundedBox, strength: number, color: string): SvgNode {
  return filtered(
    area,
    drawShape(area, color),
    el('feGaussianBlur', { in: 'SourceAlpha', stdDeviation: area.width * 0.06, result: 'core' }),
    el('feFlood', { 'flood-color': color, 'flood-opacity': strength }),
    el('feComposite', { in2: 'core', operator: 'out' }),
    inside,
  )
}

function noise(area: RoundedBox, strength: number): SvgNode {
  return filtered(
    area,
    drawShape(area, '#000000'),
    el('feTurbulence', { type: 'fractalNoise', baseFrequency: 300 / area.width, numOctaves: 2 }),
    el('feColorMatrix', { values: `${'3 0 0 0 -1 '.repeat(3)}0 0 0 0 ${strength * 0.3}` }),
    inside,
  )
}

/** The tile without its sign, filling an area. */
export function drawTileBackground(area: RoundedBox, style: TileStyle): SvgNode[] {
  const [from, to] = style.colors
  const sheen = linearGradient(['#ffffff', '#ffffff'], {
    angle: 180,
    opacities: [style.highlight * (toLch(from).l < 0.35 ? 0.4 : 0.7), 0],
  })
  return [
    ...(from === to ? [drawShape(area, from)] : filled(area, linearGradient(blend(from, to, 4).map(toHex)))),
    ...(style.highlight && from !== '#ffffff' ? filled(area, sheen) : []),
    ...(style.innerGlow ? [innerGlow(area, style.innerGlow, style.glow ?? '#ffffff')] : []),
    ...(style.noise ? [noise(area, style.noise)] : []),
  ]
}

/** The sign's shadow, in the tile's own hue, or its glow. */
export function drawCast(sign: SvgNode, tile: RoundedBox, { shadow, glow, colors }: TileStyle): SvgNode | undefined {
  if (!shadow) return undefined
  const { l, c, h } = toLch(colors[1])
  const opacity = Math.min(1, shadow * (glow ? 2.2 : l > 0.9 ? 0.45 : 0.95))
  return filtered(
    tile,
    sign,
    el('feGaussianBlur', { in: 'SourceAlpha', stdDeviation: tile.width * (glow ? 0.036 : 0.02) }),
    el('feOffset', { dy: glow ? 0 : tile.width * 0.02, result: 'shape' }),
    el('feFlood', { 'flood-color': glow ?? toHex(shade(Math.min(0.25, l / 3), c, h)), 'flood-opacity': opacity }),
    el('feComposite', { in2: 'shape', operator: 'in' }),
  )
}
