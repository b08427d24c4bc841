import { grow, longSide, type RoundedBox } from '../../base/geometry.ts'
import { clamp } from '../../base/math.ts'
import type { Warn } from '../../base/problems.ts'
import type { Brand } from '../../brand/brand.ts'
import type { Emblem, Mark } from '../../brand/mark/mark.ts'
import { thickenFor } from '../../brand/mark/thicken.ts'
import { el, formatNumber, type SvgNode } from '../../graphics/svg/tree.ts'
import { withBadge } from './badge.ts'
import { chooseArt, chooseBackground, chooseSilhouette } from './choose.ts'
import { type Placement, place } from './place.ts'
import type { IconRequest } from './request.ts'

export const WHOLE_SQUARE = { side: 1, radius: 0 }

/** `logo.small` stands in up to this size. */
export const SMALL_UP_TO = 32
/** The corners of a background that we add, like an app icon's. */
const ADDED_RADIUS = 0.22
/** A tile's content has its designer's margins; this only keeps it off the mask. */
const TILE_PADDING = 0.07
/** A tile's foreground, shown without the tile, is given back the margins that it had there. */
const OFF_TILE_PADDING = 0.07
/** A letter looks larger than a picture of its size. */
const LETTER_PADDING = 0.06
/** Padding is on both sides, but the keyline's disc fills only about three quarters of the safe shape. */
const KEYLINE_PER_PADDING = 1.5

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

/** How much room a mark is given in its icon. `whole` is the logo's form that `chosen` was taken from. */
function spacingFor(
  emblem: Emblem,
  whole: Mark,
  chosen: { mark: Mark; background: Placement['background'] },
  { kind, style, layer, silhouette }: IconRequest,
): Pick<Placement, 'padding' | 'keyline'> {
  const { mark, background } = chosen
  const isOffTile = Boolean((layer === 'art' || silhouette?.on) && whole.ink.tile && !mark.ink.tile)
  const extra = (isOffTile ? OFF_TILE_PADDING : 0) + (emblem.isLetter && kind.keyline ? LETTER_PADDING : 0)
  const isBare = !background && kind.background === 'optional' && !kind.safe.radius
  const isFinished = mark.isExact || (emblem.hasOwnMargins && mark.ink.tile)
  let usual = kind.padding + extra
  if (isFinished || isBare) usual = 0
  else if (mark.ink.tile && background === 'tile') usual = TILE_PADDING
  // Less padding must not make a tile's foreground larger than it was on the tile.
  const least = isOffTile ? clamp((1 - tileShare(whole)) / 2, 0, usual) : 0
  const followsKeyline = style.padding === undefined && !isFinished && !isBare
  return {
    padding: Math.max(least, style.padding ?? (style.fit === 'cover' ? 0 : usual)),
    keyline: followsKeyline ? kind.keyline && kind.keyline - extra * KEYLINE_PER_PADDING : undefined,
  }
}

/** Picks the form of the logo and the background that suit an icon, and places the one on the other. */
export function drawIcon(brand: Brand, request: IconRequest, warn: Warn): SvgNode[] {
  const { kind, size, style, density, layer, badge } = request
  if (kind.margin) {
    const gap = Math.round(size * kind.margin)
    const inner = drawIcon(brand, { ...request, kind: { ...kind, margin: 0 }, size: size - 2 * gap }, warn)
    return [el('g', { transform: `translate(${gap} ${gap})` }, ...inner)]
  }
  const { emblem } = brand.logo
  const forms = (size <= SMALL_UP_TO && emblem.small) || emblem
  const { mark, background } =
    kind.background === 'none'
      ? { mark: chooseSilhouette(emblem, request), background: request.silhouette?.on }
      : chooseBackground(brand, forms, request, warn)
  const isAdded = kind.background === 'optional' && background !== undefined && (style.background ?? 'auto') === 'auto'
  const radius = kind.background === 'opaque' ? 0 : (style.radius ?? (isAdded ? ADDED_RADIUS : 0))
  const shown = layer === 'art' ? chooseArt(emblem, mark, request, background === 'tile') : mark
  const body = kind.body ? centred(size, kind.body.side, kind.body.radius, true) : centred(size, 1, radius)
  const safe = kind.body ? body : centred(size, kind.safe.side, Math.max(kind.safe.radius, radius))
  const thickened = thickenFor(shown, size * kind.safe.side)
  const placement: Placement = {
    body,
    safe,
    ...spacingFor(emblem, forms.mark, { mark: shown, background }, request),
    background: layer === 'art' && !(background === 'tile' && shown.ink.tile) ? undefined : background,
    backgroundOnly: layer === 'background',
    fit: style.fit,
    density,
  }
  const icon = place(thickened, placement)
  const whole = kind.shadow ? [...shadowUnder(body, size), ...icon] : icon
  if (badge && kind.background !== 'none' && (layer !== 'background' || badge.style === 'tint'))
    return withBadge(whole, badge, safe, size)
  return whole
}
