import { maxBy, sum } from '../../base/math.ts'
import { contrast } from '../../color/contrast.ts'
import { NEAR_BLACK } from '../../color/ink-on.ts'
import type { Ink } from '../../graphics/ink/measure.ts'
import { isPaper } from '../../graphics/ink/page.ts'
import { standsOut, vanishesOn } from '../../graphics/ink/visibility.ts'

const WHITE = '#ffffff'
/** For marks that are half black and half white. */
const MID_GREY = '#787880'

/** The colour on which a mark shows best: the one it came on, else white, else the brand's, else a dark one. */
export function autoBackdrop(ink: Ink, brandColor?: string): string {
  if (ink.backdrop) return ink.backdrop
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

export const hasOwnBackdrop = ({ backdrop }: Ink): boolean => backdrop !== undefined && !isPaper(backdrop)

/** Whether a mark cannot do without a backdrop on a surface: it would vanish, or its design includes one. */
export function needsBackdrop(ink: Ink, surface: string): boolean {
  return vanishesOn(ink, surface) || hasOwnBackdrop(ink)
}
