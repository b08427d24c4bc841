import { longSide } from '../../base/geometry.ts'
import type { Warn } from '../../base/problems.ts'
import type { Brand } from '../../brand/brand.ts'
import { type Emblem, type Mark, type MarkForms, onDark } from '../../brand/mark/mark.ts'
import { inColor } from '../../brand/mark/recolor.ts'
import { fadesAt } from '../../brand/mark/thicken.ts'
import { isGrey, over, readColor, toHex, toLch, toLegacyCss } from '../../color/color.ts'
import { fromLch } from '../../color/gamut.ts'
import { inkOn } from '../../color/ink-on.ts'
import { DARK_SURFACE, LIGHT_SURFACE, shows, vanishesOn } from '../../graphics/ink/visibility.ts'
import { autoBackdrop, hasOwnBackdrop, needsBackdrop } from './backdrop.ts'
import type { Placement } from './place.ts'
import type { IconRequest } from './request.ts'

function onChosenColor(forms: MarkForms, color: string, warn: Warn): Mark {
  const isDark = toLch(color).l < 0.5
  const mark = (isDark && forms.dark) || forms.mark
  if (mark.isExact || !vanishesOn(mark.ink, color)) return mark
  // The logo keeps its colours while any of it shows. A blank icon is of no use to anyone.
  const isBlank = mark.ink.colors.every(({ hex }) => !shows(hex, color))
  const toned = isBlank ? forms.tonedFor(isDark ? 'dark' : 'light') : mark
  const isPlain = isBlank && vanishesOn(toned.ink, color)
  const shown = isPlain ? inColor(forms.stencil(), inkOn(color)) : toned
  const result =
    shown === mark ? '' : `, so it is ${isPlain ? 'in one colour' : isDark ? 'lightened' : 'darkened'} there`
  warn('low-contrast', `The logo hardly shows on the background ${color}${result}. Choose another, or "auto".`)
  return shown
}

/** What stands on a flat tile, if the tile's wide margins would leave its lines under a pixel in a tab. */
function closeUpOf(emblem: Emblem, mark: Mark, { size, style }: IconRequest): Mark | undefined {
  const { tile } = mark.ink
  if (size > 48 || !tile || !mark.marked || mark !== emblem.mark || mark.isExact || mark.grid) return undefined
  const share = longSide(tile.content.box) / longSide(mark)
  const art = share < 0.6 && style.padding === undefined && !emblem.hasOwnMargins ? emblem.art()?.mark : undefined
  return art && fadesAt(art, 16 * share * 0.75) ? art : undefined
}

export function chooseGround(
  brand: Brand,
  forms: MarkForms,
  request: IconRequest,
  warn: Warn,
): { mark: Mark; backdrop?: Placement['backdrop'] } {
  const { kind, style, dark, scenery } = request
  if (scenery) return { mark: onChosenColor(forms, scenery.color, warn), backdrop: scenery.draw }
  const { background = 'auto' } = style
  const asked = background === 'auto' ? undefined : readColor(background)
  const opaque = kind.ground === 'opaque'
  if (asked?.alpha) {
    const color = opaque ? over(asked, autoBackdrop(forms.mark.ink)) : asked
    const mark = color.alpha > 0.5 ? onChosenColor(forms, toHex(color), warn) : forms.mark
    return { mark, backdrop: toLegacyCss(color) }
  }
  // On a backdrop of its own, a mark is the same on any surface.
  const hasOwnGround = !asked && hasOwnBackdrop(forms.mark.ink)
  const mark = dark ? (forms.dark ?? (hasOwnGround ? forms.mark : forms.tonedFor('dark'))) : forms.mark
  const close = !opaque && !asked && closeUpOf(brand.logo.emblem, mark, request)
  if (close) return { mark: close, backdrop: mark.ink.tile?.color }
  if (mark.ink.tile) return { mark, backdrop: opaque || style.radius !== undefined ? 'tile' : undefined }
  // A pale letter may be seen on white, and still not be read.
  const isFaint = !dark && brand.logo.emblem.isLetter && forms.tonedFor('light') !== mark
  const isLost = isFaint || needsBackdrop(mark.ink, dark ? DARK_SURFACE : LIGHT_SURFACE)
  const needed = opaque || (!asked && !mark.isExact && isLost)
  return { mark, backdrop: needed ? autoBackdrop(mark.ink, brand.color) : undefined }
}

export function chooseGlyph(emblem: Emblem, { size, kind, glyph }: IconRequest): Mark {
  const black =
    size * kind.safe.side * (1 - 2 * kind.padding) <= longSide(emblem.glyph()) * 1.6
      ? emblem.glyph()
      : emblem.largeGlyph()
  return glyph ? inColor(black, glyph.color) : black
}

/** What is left of a logo once its ground is the platform's to draw. */
export function chooseArt(emblem: Emblem, chosen: Mark, { dark }: IconRequest, isOnOwnTile: boolean): Mark {
  // A cropped tile has no ground of its own to leave behind.
  const art = (dark ? isOnOwnTile || !emblem.dark : isOnOwnTile && !chosen.ink.tile?.isCropped)
    ? emblem.art()
    : undefined
  if (!art) return dark ? onDark(emblem) : chosen
  // In Apple's dark icons, a white or black glyph takes its tile's colour.
  const { color = '#000000' } = emblem.mark.ink.tile ?? {}
  const { colors } = art.mark.ink
  const isPlain =
    colors.every(({ hex }) => toLch(hex).l > 0.93) || colors.every(({ hex }) => isGrey(hex) && toLch(hex).l < 0.35)
  return !dark
    ? art.mark
    : isPlain && !isGrey(color)
      ? inColor(art.mark, toHex(fromLch({ ...toLch(color), l: Math.max(0.66, toLch(color).l) })))
      : onDark(art)
}
