import { deltaE, toLch } from '../color/color.ts'
import { contrast } from '../color/contrast.ts'
import { clamp, sum } from '../util/math.ts'
import type { Ink } from './measure.ts'

/** A browser's tab strip, light and dark. */
export const LIGHT_SURFACE = '#ffffff'
export const DARK_SURFACE = '#2b2b2f'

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
  return carried > rim * 0.55 ? [] : hidden.map(([index]) => index)
}

/** Whether a part of the mark that matters cannot be seen on a surface. */
export function vanishesOn(ink: Ink, surface: string): boolean {
  if (ink.tile) return false
  return sum(lostColors(ink, surface).map((index) => ink.colors[index]?.rim ?? 0)) > 0.25
}

/** How well the mark's edge stands out on a surface, from 0 to 1. */
export function standsOut(ink: Ink, surface: string): number {
  return sum(ink.colors.map(({ hex, rim }) => rim * clamp((contrast(hex, surface) - 1.1) / 1.1)))
}
