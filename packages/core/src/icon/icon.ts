import type { Brand } from '../brand.ts'
import { over, readColor, toHex, toLch, toLegacyCss } from '../color/color.ts'
import type { IconStyle } from '../config/icon-style.ts'
import { DARK_SURFACE, LIGHT_SURFACE, vanishesOn } from '../ink/visibility.ts'
import type { Mark, MarkForms } from '../mark/mark.ts'
import { thickenFor } from '../mark/thicken.ts'
import type { Warn } from '../problems.ts'
import type { SvgNode } from '../svg/tree.ts'
import { autoBackdrop, needsBackdrop } from './backdrop.ts'
import { type Badge, withBadge } from './badge.ts'
import { place, type RoundedBox } from './place.ts'

/** What a platform does to an icon. Lengths are shares of the icon's side. */
export interface IconKind {
  /** The centred shape that is never cut: its side, and its corner radius as a share of that side. */
  safe: { side: number; radius: number }
  /** The padding that suits it when the mark stands on a backdrop. */
  padding: number
  /** `opaque` forbids alpha and rounding; `optional` has a backdrop only if asked or needed; `glyph` is one colour. */
  ground: 'opaque' | 'optional' | 'glyph'
}

export const WHOLE_SQUARE = { side: 1, radius: 0 }

/** `logo.small` stands in up to this size. */
export const SMALL_UP_TO = 32
/** The corners of a backdrop that we add, like an app icon's. */
const PLATE_RADIUS = 0.22
/** A tile's content has its designer's margins; this only keeps it off the mask. */
const TILE_PADDING = 0.05

export interface IconRequest {
  kind: IconKind
  size: number
  style: IconStyle
  /** The form for a dark surface. */
  dark?: boolean
  /** Pixels to one unit, for an SVG that is shown at several sizes. */
  density?: number
  badge?: Badge
}

function centred(size: number, side: number, radius: number): RoundedBox {
  const margin = (size * (1 - side)) / 2
  return { x: margin, y: margin, width: size * side, height: size * side, radius: size * side * radius }
}

function onChosenColor(forms: MarkForms, color: string, warn: Warn): Mark {
  const mark = (toLch(color).l < 0.5 && forms.dark) || forms.mark
  if (vanishesOn(mark.ink, color)) {
    warn('low-contrast', `The logo hardly shows on the background ${color}. Choose another, or "auto".`)
  }
  return mark
}

function chooseGround(
  brand: Brand,
  forms: MarkForms,
  request: IconRequest,
  warn: Warn,
): { mark: Mark; backdrop?: string } {
  const { kind, style, dark } = request
  const { background = 'auto' } = style
  const asked = background === 'auto' ? undefined : readColor(background)
  const opaque = kind.ground === 'opaque'
  if (asked?.alpha) {
    const color = opaque ? over(asked, autoBackdrop(forms.mark.ink)) : asked
    const mark = color.alpha > 0.5 ? onChosenColor(forms, toHex(color), warn) : forms.mark
    return { mark, backdrop: toLegacyCss(color) }
  }
  const mark = (dark && (forms.dark ?? forms.lightened)) || forms.mark
  if (mark.ink.tile) return { mark, backdrop: opaque || style.radius !== undefined ? 'tile' : undefined }
  const needed = opaque || (!asked && needsBackdrop(mark.ink, dark ? DARK_SURFACE : LIGHT_SURFACE))
  return { mark, backdrop: needed ? autoBackdrop(mark.ink, brand.color) : undefined }
}

/** Picks the form of the logo and the backdrop that suit an icon, and places the one on the other. */
export function drawIcon(brand: Brand, request: IconRequest, warn: Warn): SvgNode[] {
  const { kind, size, style, density } = request
  const { logo } = brand
  const forms = (size <= SMALL_UP_TO && logo.small) || logo
  const { mark, backdrop } = kind.ground === 'glyph' ? { mark: logo.glyph } : chooseGround(brand, forms, request, warn)
  const isPlate = kind.ground === 'optional' && backdrop !== undefined && (style.background ?? 'auto') === 'auto'
  const radius = kind.ground === 'opaque' ? 0 : (style.radius ?? (isPlate ? PLATE_RADIUS : 0))
  const usualPadding = backdrop === 'tile' ? TILE_PADDING : backdrop || kind.ground === 'glyph' ? kind.padding : 0
  const safe = centred(size, kind.safe.side, Math.max(kind.safe.radius, radius))
  const icon = place(thickenFor(mark, size), {
    body: centred(size, 1, radius),
    safe,
    padding: style.padding ?? (style.fit === 'cover' ? 0 : usualPadding),
    backdrop,
    fit: style.fit,
    density,
  })
  return request.badge && kind.ground !== 'glyph' ? withBadge(icon, request.badge, safe, size) : icon
}
