import { maxBy, sum } from '../../base/math.ts'
import { contrast } from '../../color/contrast.ts'
import { NEAR_BLACK } from '../../color/ink-on.ts'
import type { Ink } from '../../graphics/ink/measure.ts'
import { isPageColor } from '../../graphics/ink/page.ts'
import { standsOut, vanishesOn } from '../../graphics/ink/visibility.ts'

const WHITE = '#ffffff'
/** For marks that are half black and half white. */
const MID_GREY = '#787880'

/** The colour on which a mark shows best: the one it came on, else white, else the brand's, else a dark one. */
export function autoBackground(ink: Ink, brandColor?: string): string {
  if (ink.background) return ink.background
  const score = (color: string) => standsOut(ink, color) - (vanishesOn(ink, color) ? 0.5 : 0)
  const body = sum(ink.colors.map(({ hex, area }) => (contrast(hex, WHITE) >= 1.8 ? area : 0)))
  // A pale keyline round a strong body does no harm on white.
  if (score(WHITE) >= 0.6 || (body >= 0.6 && !vanishesOn(ink, WHITE))) return WHITE
  if (brandColor && ink.colors.every(({ hex }) => contrast(hex, brandColor) >= 2.2)) return brandColor
  const best = maxBy([WHITE, NEAR_BLACK], (color) => score(color) + (color === WHITE ? 0.15 : 0))
  return vanishesOn(ink, best) && ink.colors.every(({ hex, area }) => area < 0.1 || contrast(hex, MID_GREY) > 3)
    ? MID_GREY
    : best
}

export const hasOwnBackground = ({ background }: Ink): boolean => background !== undefined && !isPageColor(background)

/** Whether a mark cannot do without a background on a surface: it would vanish, or its design includes one. */
export function needsBackground(ink: Ink, surface: string): boolean {
  return vanishesOn(ink, surface) || hasOwnBackground(ink)
}
