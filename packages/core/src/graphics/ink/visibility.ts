import { clamp, sum } from '../../base/math.ts'
import { deltaE, toLch } from '../../color/color.ts'
import { contrast } from '../../color/contrast.ts'
import type { Ink, InkColor } from './measure.ts'
import { isPageColor } from './page.ts'

/** A browser's tab strip, light and dark. */
export const LIGHT_SURFACE = '#ffffff'
export const DARK_SURFACE = '#2b2b2f'

/** A smaller share of a mark is a detail, which may fade. */
const DETAIL = 0.11

/** Whether a shape of one colour can be made out on another. On a light surface, a strong yellow can, by its hue. */
export function shows(color: string, surface: string): boolean {
  const ratio = contrast(color, surface)
  return toLch(surface).l < 0.5 ? ratio >= 2.2 : ratio >= 1.6 || deltaE(color, surface) > 0.17
}

/**
 * The indexes of the colours that vanish on a surface. A colour that carries others that do show,
 * like a black disc behind a white letter, has not vanished: the mark still reads.
 */
export function lostColors(ink: Ink, surface: string): number[] {
  const showing = ink.colors.map(({ hex }) => shows(hex, surface))
  const hidden = [...ink.colors.entries()].filter(([index]) => !showing[index])
  const rim = sum(hidden.map(([, color]) => color.rim))
  const carried = sum(hidden.flatMap(([, color]) => color.borders.filter((_, other) => showing[other])))
  const shown = ink.colors.filter((_, index) => showing[index])
  // A mere keyline round it carries nothing.
  const isKeyline = sum(shown.map(({ area }) => area)) < 0.17 && sum(shown.map((color) => color.rim)) > 0.5
  return carried > rim * 0.55 && !isKeyline ? [] : hidden.map(([index]) => index)
}

/** Whether a part of the mark that matters cannot be seen on a surface. */
export function vanishesOn(ink: Ink, surface: string): boolean {
  if (ink.tile) return false
  const lost = lostColors(ink, surface).flatMap((index) => ink.colors[index] ?? [])
  // A pastel on white is faint, but not gone.
  const share = (key: 'rim' | 'area') =>
    sum(lost.map((color) => color[key] * (toLch(surface).l > 0.5 && deltaE(color.hex, surface) > 0.09 ? 0.45 : 1)))
  return (share('rim') > 0.25 && share('area') > DETAIL) || share('area') > 0.8
}

/** Whether it is a mascot or a photograph: many colours that are drawn into each other. */
export const isPicture = ({ colors }: Ink, leastBorders = 2): boolean =>
  colors.filter(({ area }) => area > 0.02).length > 3 && sum(colors.flatMap(({ borders }) => borders)) > leastBorders

/** How well the mark's edge stands out on a surface, from 0 to 1. */
export function standsOut(ink: Ink, surface: string): number {
  return sum(ink.colors.map(({ hex, rim }) => rim * clamp((contrast(hex, surface) - 1.1) / 1.1)))
}

/** The colours that stand free and were meant to be only just seen on the coloured background that the ink came on. */
export function tintsOf({ colors, background }: Ink): InkColor[] {
  if (!background || isPageColor(background)) return []
  const tints = colors.filter(
    ({ hex, rim, borders }) =>
      contrast(hex, background) < 1.7 && deltaE(hex, background) < 0.2 && rim > sum(borders) * 3,
  )
  return sum(tints.map(({ area }) => area)) < 0.7 ? tints : []
}

/** A lime or a yellow can be made out on white, but a shape of it alone looks washed out. */
export const isFaintOnLight = (color: string): boolean => contrast(color, LIGHT_SURFACE) < 1.65
