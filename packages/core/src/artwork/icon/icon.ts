import { grow, longSide, type RoundedBox } from '../../base/geometry.ts'
import { clamp } from '../../base/math.ts'
import type { Warn } from '../../base/problems.ts'
import type { Brand } from '../../brand/brand.ts'
import type { Mark } from '../../brand/mark/mark.ts'
import { thickenFor } from '../../brand/mark/thicken.ts'
import { el, formatNumber, type SvgNode } from '../../graphics/svg/tree.ts'
import { withBadge } from './badge.ts'
import { chooseArt, chooseGlyph, chooseGround } from './choose.ts'
import { type Placement, place } from './place.ts'
import type { IconRequest } from './request.ts'

export const WHOLE_SQUARE = { side: 1, radius: 0 }

/** `logo.small` stands in up to this size. */
export const SMALL_UP_TO = 32
/** The corners of a backdrop that we add, like an app icon's. */
const PLATE_RADIUS = 0.22
/** A tile's content has its designer's margins; this only keeps it off the mask. */
const TILE_PADDING = 0.07
const LETTER_PADDING = 0.06

function centred(size: number, side: number, radius: number, onPixels = false): RoundedBox {
  const exact = (size * (1 - side)) / 2
  const margin = onPixels ? Math.max(1, Math.floor(exact + 0.2)) : exact
  const width = size - 2 * margin
  return { x: margin, y: margin, width, height: width, radius: width * radius }
}

function outlineOf({ x, y, width, height, radius }: RoundedBox): string {
  const [r, across, down] = [radius, width - 2 * radius, height - 2 * radius].map(formatNumber)
  const arc = `a${r} ${r} 0 0 1`
  const start = `M${formatNumber(x + radius)} ${formatNumber(y)}`
  return `${start}h${across}${arc} ${r} ${r}v${down}${arc} -${r} ${r}h-${across}${arc} -${r} -${r}v-${down}${arc} ${r} -${r}z`
}

/** Nested faint shapes, which every renderer draws alike and far sooner than a blur. */
function shadowUnder(body: RoundedBox, size: number): SvgNode[] {
  const steps = size < 64 ? 2 : 8
  const hidden = { ...grow(body, -size * 0.02 - 1), radius: body.radius }
  return Array.from({ length: steps }, (_, step) => {
    const spread = size * 0.024 * ((step + 1) / steps) ** 1.5 - size * 0.004
    const outer = { ...grow(body, spread), y: body.y - spread + size * 0.01, radius: body.radius + spread }
    // The body hides the middle, and filling it would take most of the time.
    const d = outlineOf(outer) + outlineOf(hidden)
    return el('path', { d, fill: '#000000', 'fill-rule': 'evenodd', 'fill-opacity': 0.26 / steps })
  })
}

/** The share of a tile's side that its content takes. */
const tileShare = (mark: Mark) => longSide(mark.ink.tile?.content.box ?? mark) / longSide(mark)

/** Picks the form of the logo and the backdrop that suit an icon, and places the one on the other. */
export function drawIcon(brand: Brand, request: IconRequest, warn: Warn): SvgNode[] {
  const { kind, size, style, density, layer, badge } = request
  const { emblem } = brand.logo
  const forms = (size <= SMALL_UP_TO && emblem.small) || emblem
  const { mark, backdrop } =
    kind.ground === 'glyph'
      ? { mark: chooseGlyph(emblem, request), backdrop: request.glyph?.on }
      : chooseGround(brand, forms, request, warn)
  const isPlate = kind.ground === 'optional' && backdrop !== undefined && (style.background ?? 'auto') === 'auto'
  const radius = kind.ground === 'opaque' ? 0 : (style.radius ?? (isPlate ? PLATE_RADIUS : 0))
  const shown = layer === 'art' ? chooseArt(emblem, mark, request, backdrop === 'tile') : mark
  // What stood on a tile had its margins there.
  const lifted = (layer === 'art' || request.glyph?.on) && forms.mark.ink.tile && !shown.ink.tile ? 0.07 : 0
  const extra = lifted + (emblem.isLetter && kind.keyline ? LETTER_PADDING : 0)
  const isBare = !backdrop && kind.ground === 'optional' && !kind.safe.radius
  const isFinished = shown.isExact || (emblem.hasOwnMargins && shown.ink.tile)
  const usualPadding =
    isFinished || isBare ? 0 : shown.ink.tile && backdrop === 'tile' ? TILE_PADDING : kind.padding + extra
  // Less padding must not make it larger than it was on its tile.
  const least = lifted && clamp((1 - tileShare(forms.mark)) / 2, 0, usualPadding)
  const body = kind.body ? centred(size, kind.body.side, kind.body.radius, true) : centred(size, 1, radius)
  const safe = kind.body ? body : centred(size, kind.safe.side, Math.max(kind.safe.radius, radius))
  const thickened = thickenFor(shown, size * kind.safe.side)
  const placement: Placement = {
    body,
    safe,
    padding: Math.max(least, style.padding ?? (style.fit === 'cover' ? 0 : usualPadding)),
    keyline:
      style.padding === undefined && !isFinished && !isBare ? kind.keyline && kind.keyline - extra * 1.5 : undefined,
    backdrop: layer === 'art' && !(backdrop === 'tile' && shown.ink.tile) ? undefined : backdrop,
    groundOnly: layer === 'ground',
    fit: style.fit,
    density,
  }
  const icon = place(thickened, placement)
  const whole = kind.shadow ? [...shadowUnder(body, size), ...icon] : icon
  if (badge && kind.ground !== 'glyph' && (layer !== 'ground' || badge.style === 'tint'))
    return withBadge(whole, badge, safe, size)
  return whole
}
