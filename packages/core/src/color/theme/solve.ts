import { bisect, maxBy, mix } from '../../base/math.ts'
import { fromBytes, type Rgba, toLch } from '../color.ts'
import { contrastOf } from '../contrast.ts'
import { shade } from '../gamut.ts'
import { type Level, minimumFor, PAIRS, TOKENS, type Token } from './tokens.ts'

export type Draft = Record<Token, Rgba>

/** Writing a colour as text moves its contrast by less than this. */
const MARGIN = 1.008
const [BLACK, WHITE] = [fromBytes(0, 0, 0), fromBytes(255, 255, 255)]

const weakest = (color: Rgba, surfaces: readonly Rgba[]) => Math.min(...surfaces.map((on) => contrastOf(color, on)))

export const reaches = (color: Rgba, surfaces: readonly Rgba[], minimum: number): boolean =>
  weakest(color, surfaces) >= minimum * MARGIN

/** The colour of the same hue, nearest in lightness, that reaches a contrast on every surface; failing that, the best there is. */
export function readableOn(color: Rgba, surfaces: readonly Rgba[], minimum: number): Rgba {
  if (reaches(color, surfaces, minimum)) return color
  const end = maxBy([BLACK, WHITE], (extreme) => weakest(extreme, surfaces))
  const { l, c, h } = toLch(color)
  // As in a scale, yellow turns towards orange as it darkens, or it would look olive.
  const hue = end === BLACK && h > 62 && h < 116 && c > 0.05 ? 55 : h
  const moved = (share: number) =>
    share === 1 ? end : shade(mix(l, end.r, share), c, mix(h, hue, Math.min(1, share * 1.6)))
  return moved(bisect(1, 0, (share) => reaches(moved(share), surfaces, minimum), 9))
}

/** Moves each token as little as its pairs need. Those in `fixed` stay as they are. */
export function solve(draft: Draft, level: Level, fixed: ReadonlySet<Token>): Draft {
  const solved = { ...draft }
  // In the list's order a fill comes before its text, so each is settled before it is built on.
  for (const token of TOKENS) {
    const own = PAIRS.filter((pair) => pair.token === token)
    if (!own[0] || fixed.has(token)) continue
    solved[token] = readableOn(
      solved[token],
      own.map(({ on }) => solved[on]),
      minimumFor(own[0].kind, level),
    )
  }
  return solved
}

/** A fill on which black or white text reaches a contrast: the fill itself, or its nearest lighter or darker form. */
export function carryingText(fill: Rgba, minimum: number): Rgba {
  const text = maxBy([BLACK, WHITE], (extreme) => contrastOf(extreme, fill))
  return readableOn(fill, [text], minimum)
}
