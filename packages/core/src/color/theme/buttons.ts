import { bisect, minBy } from '../../base/math.ts'
import type { Warning } from '../../base/problems.ts'
import { fromBytes, type Rgba, readColor, toHex, toLch } from '../color.ts'
import { contrastOf } from '../contrast.ts'
import { shade } from '../gamut.ts'
import { reaches } from './solve.ts'
import type { Tokens } from './tokens.ts'

const [BLACK, WHITE] = [fromBytes(0, 0, 0), fromBytes(255, 255, 255)]

/** Black text that only just passes 4.5:1 looks muddy on a mid blue, red or green. From here on it looks strong. */
export const STRONG_BLACK = 8.5

/** Whether a fill carries white text at `minimum`, or black text strongly. */
const isStrong = (fill: Rgba, minimum: number) =>
  reaches(WHITE, [fill], minimum) || reaches(BLACK, [fill], STRONG_BLACK)

/** The nearest lightness of a fill's hue that carries a strong label. On a `darkPage`, it must also stand out from that. */
export function withStrongLabel(fill: Rgba, minimum: number, darkPage?: Rgba): Rgba {
  if (isStrong(fill, minimum)) return fill
  const { l, c, h } = toLch(fill)
  const toward = (end: number, label: Rgba, ratio: number) =>
    shade(
      bisect(end, l, (lightness) => reaches(label, [shade(lightness, c, h)], ratio), 11),
      c,
      h,
    )
  const [darker, lighter] = [toward(0, WHITE, minimum), toward(1, BLACK, STRONG_BLACK)]
  if (darkPage && contrastOf(darker, darkPage) < 3) return lighter
  return minBy([darker, lighter], (moved) => Math.abs(toLch(moved).l - l))
}

/** The line that names `readable`, where an exact button has a weak label. */
export function weakLabelNote({ primary }: Tokens): Warning | undefined {
  const fill = readColor(primary)
  if (isStrong(fill, 4.5)) return undefined
  const message = `Buttons in ${toHex(fill)} get a black label, which passes but looks weak. With theme.buttons set to "readable", they are ${toHex(withStrongLabel(fill, 4.5))}.`
  return { code: 'weak-label', message }
}
