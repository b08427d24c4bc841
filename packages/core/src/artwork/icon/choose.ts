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
import { autoBackground, hasOwnBackground, needsBackground } from './background.ts'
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
  const toning = isDark ? 'lightened' : 'darkened'
  const result = shown === mark ? '' : `, so it is ${isPlain ? 'in one colour' : toning} there`
  warn('low-contrast', `The logo hardly shows on the background ${color}${result}. Choose another, or "auto".`)
  return shown
}

/** The foreground of a flat tile alone, if the tile's wide margins would leave its lines under a pixel in a tab. */
function closeUpOf(emblem: Emblem, mark: Mark, { size, style }: IconRequest): Mark | undefined {
  const { tile } = mark.ink
  if (size > 48 || !tile || !mark.marked || mark !== emblem.mark || mark.isExact || mark.grid) return undefined
  const share = longSide(tile.content.box) / longSide(mark)
  const art = share < 0.6 && style.padding === undefined && !emblem.hasOwnMargins ? emblem.art()?.mark : undefined
  return art && fadesAt(art, 16 * share * 0.75) ? art : undefined
}

export function chooseBackground(
  brand: Brand,
  forms: MarkForms,
  request: IconRequest,
  warn: Warn,
): { mark: Mark; background?: Placement['background'] } {
  const { kind, style, dark, drawnBackground } = request
  if (drawnBackground)
    return { mark: onChosenColor(forms, drawnBackground.color, warn), background: drawnBackground.draw }
  const { background: setting = 'auto' } = style
  const asked = setting === 'auto' ? undefined : readColor(setting)
  const opaque = kind.background === 'opaque'
  if (asked?.alpha) {
    const color = opaque ? over(asked, autoBackground(forms.mark.ink)) : asked
    const mark = color.alpha > 0.5 ? onChosenColor(forms, toHex(color), warn) : forms.mark
    return { mark, background: toLegacyCss(color) }
  }
  // On a background of its own, a mark is the same on any surface.
  const keepsOwnBackground = !asked && hasOwnBackground(forms.mark.ink)
  const mark = dark ? (forms.dark ?? (keepsOwnBackground ? forms.mark : forms.tonedFor('dark'))) : forms.mark
  const close = !opaque && !asked && closeUpOf(brand.logo.emblem, mark, request)
  if (close) return { mark: close, background: mark.ink.tile?.color }
  if (mark.ink.tile) return { mark, background: opaque || style.radius !== undefined ? 'tile' : undefined }
  // A pale letter may be seen on white, and still not be read.
  const isFaint = !dark && brand.logo.emblem.isLetter && forms.tonedFor('light') !== mark
  const isLost = isFaint || needsBackground(mark.ink, dark ? DARK_SURFACE : LIGHT_SURFACE)
  const needed = opaque || (!asked && !mark.isExact && isLost)
  return { mark, background: needed ? autoBackground(mark.ink, brand.color) : undefined }
}

export function chooseSilhouette(emblem: Emblem, { size, kind, silhouette }: IconRequest): Mark {
  const black =
    size * kind.safe.side * (1 - 2 * kind.padding) <= longSide(emblem.silhouette()) * 1.6
      ? emblem.silhouette()
      : emblem.largeSilhouette()
  return silhouette ? inColor(black, silhouette.color) : black
}

/** In OKLab: above which a colour counts as white, under which a grey counts as black, and the least that shows on a dark icon. */
const LIGHTNESS = { white: 0.93, black: 0.35, onDark: 0.66 }

/** The foreground layer of an icon whose background the platform draws. */
export function chooseArt(emblem: Emblem, chosen: Mark, { dark }: IconRequest, isOnOwnTile: boolean): Mark {
  // A cropped tile has no background of its own to leave behind.
  const art = (dark ? isOnOwnTile || !emblem.dark : isOnOwnTile && !chosen.ink.tile?.isCropped)
    ? emblem.art()
    : undefined
  if (!art) return dark ? onDark(emblem) : chosen
  if (!dark) return art.mark
  // In Apple's dark icons, a white or black foreground takes its tile's colour.
  const { color = '#000000' } = emblem.mark.ink.tile ?? {}
  const { colors } = art.mark.ink
  const isWhite = colors.every(({ hex }) => toLch(hex).l > LIGHTNESS.white)
  const isBlack = colors.every(({ hex }) => isGrey(hex) && toLch(hex).l < LIGHTNESS.black)
  if (isGrey(color) || !(isWhite || isBlack)) return onDark(art)
  return inColor(art.mark, toHex(fromLch({ ...toLch(color), l: Math.max(LIGHTNESS.onDark, toLch(color).l) })))
}
