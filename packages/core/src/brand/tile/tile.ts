import { grow, longSide } from '../../base/geometry.ts'
import { toLch } from '../../color/color.ts'
import { logoSettingsOf, statedColor } from '../../config/schema.ts'
import type { Config } from '../../config/types.ts'
import { outlineAround, transformOutline } from '../../graphics/ink/outline.ts'
import { drawShape } from '../../graphics/svg/shapes.ts'
import { el } from '../../graphics/svg/tree.ts'
import type { Identity } from '../brand.ts'
import { flatInk } from '../mark/compose.ts'
import { tonesOf } from '../mark/forms.ts'
import { drawMark, type Emblem, type Logo, type Mark, type MarkForms } from '../mark/mark.ts'
import { inColor } from '../mark/recolor.ts'
import { cutStencil } from '../mark/stencil.ts'
import { MARK_SIDE } from '../mark/trim.ts'
import type { BrandTools } from '../tools.ts'
import { drawCast, drawTileBackground } from './effects.ts'
import { loadSign, type Sign } from './sign.ts'
import { NO_EFFECTS, resolveTileStyle, type TileStyle } from './style.ts'

const SIDE = MARK_SIDE

function roundedSquare(radius: number) {
  const points = Array.from({ length: 48 }, (_, index) => {
    const angle = ((Math.floor(index / 12) + (index % 12) / 11) * Math.PI) / 2
    const corner = (Math.floor(index / 12) + 0.5) * (Math.PI / 2)
    const along = (wave: (angle: number) => number) =>
      SIDE / 2 + Math.sign(wave(corner)) * (SIDE / 2 - radius) + wave(angle) * radius
    return { x: along(Math.cos), y: along(Math.sin) }
  })
  return outlineAround(points)
}

/** A sign on a tile. `zoom` enlarges the sign. */
export function composeTile(sign: Sign, style: TileStyle, zoom = 1): MarkForms {
  const area = { x: 0, y: 0, width: SIDE, height: SIDE, radius: style.radius * SIDE }
  const { center } = sign
  // A sign that fills its corners, like a "W", looks larger than a round one, and must clear a round tile.
  const reach = Math.max(...sign.mark.ink.hull.map(({ x, y }) => Math.hypot(x - center.x, y - center.y)))
  const scale =
    zoom * SIDE * Math.min(sign.share / longSide(sign.mark), (0.375 - Math.max(0, style.radius - 0.22) * 0.12) / reach)
  const at = { x: SIDE / 2 - center.x * scale, y: SIDE / 2 - center.y * scale, scale }
  const art = drawMark(sign.colored ? sign.mark : inColor(sign.mark, style.foreground), at)
  const cast = drawCast(art, area, style)
  // A white tile needs an edge to be a tile at all.
  const keyline =
    style.colors.every((color) => toLch(color).l > 0.97) &&
    el('rect', {
      ...grow({ x: 0, y: 0, width: SIDE, height: SIDE }, -5),
      rx: Math.max(0, area.radius - 5),
      fill: 'none',
      stroke: '#d9d9de',
      'stroke-width': 10,
    })
  const tile = { color: style.colors[0], content: transformOutline(sign.mark.ink, scale, at), radius: style.radius }
  const mark: Mark = {
    width: SIDE,
    height: SIDE,
    vector: el('g', {}, ...drawTileBackground(area, style), keyline, cast, art),
    ink: { ...flatInk(roundedSquare(area.radius), tile.color), tile },
    layers: { background: (box) => drawTileBackground(box, style), cast, art: { vector: art } },
  }
  return {
    mark,
    tonedFor: () => mark,
    stencil: () => cutStencil(mark, drawShape(area, '#ffffff'), drawMark(sign.stencil, at)),
  }
}

function tileLogo(sign: Sign, style: TileStyle): Logo {
  const forms = composeTile(sign, style)
  const emblem: Emblem = {
    ...forms,
    // In a tab, effects turn to mud and the sign needs all the room that it can get.
    small: composeTile(sign, { ...style, ...NO_EFFECTS }, 1.2),
    silhouette: () => sign.monochrome,
    largeSilhouette: () => sign.stencil,
    art() {
      const mark = sign.colored ? sign.mark : inColor(sign.mark, style.foreground)
      return { mark, tonedFor: tonesOf(mark), stencil: () => sign.stencil }
    },
  }
  return { ...forms, kind: 'symbol', sure: true, holdsName: false, emblem }
}

export async function makeLogo(identity: Identity, config: Config, tools: BrandTools): Promise<Logo> {
  const settings = logoSettingsOf(config)
  return tileLogo(await loadSign(settings, identity, tools), resolveTileStyle(settings, statedColor(config)))
}
