import { boxOfAll, elongation, overlapAlong } from '../../base/geometry.ts'
import { minBy } from '../../base/math.ts'
import { type Blob, isSameInk } from './blobs.ts'
import { type Letterform, type Line, lettersIn, toLetterform } from './lines.ts'
import type { Sorting } from './sorting.ts'
import type { Spelling } from './spelling.ts'

/** Whether a wordmark can be read whole in a square: a few letters, or a block of lines. */
export function isCompact({ name, lettering, picture }: Sorting): boolean {
  const shape = elongation(boxOfAll([...lettering, ...picture]))
  return shape < 1.3 || (name.letters <= 3 && shape < 2) || (name.letters <= 2 && shape < 2.6)
}

/** The letterform that a line starts with: not a bracket before it, nor just the stem of a stencilled letter. */
function firstOf(line: Line, { startsWide, isRightToLeft }: Spelling): Letterform | undefined {
  const [first, second] = isRightToLeft ? line.letterforms.toReversed() : line.letterforms
  if (!first || !second) return first
  const isStem = first.width < first.height * 0.3
  const others = line.letterforms.slice(1, -1)
  const isBracket =
    first.width < first.height * 0.4 && others.length > 1 && first.height > boxOfAll(others).height * 1.05
  if (isBracket) return second
  const isAdjoining = -overlapAlong('x', first, second) < Math.max(line.gap * 0.7, line.size * 0.04)
  if (isStem && startsWide) return isAdjoining ? toLetterform([...first.blobs, ...second.blobs]) : undefined
  // A "T" or a swash reaches over its neighbour, but not as far as the two halves of one drawing do.
  return overlapAlong('x', first, second) > first.width * 0.42 && second.height > first.height * 0.8 ? undefined : first
}

/** The name's first letter with its dot or accent. Nothing, where it is joined to the next. */
export function findInitial({ name, lines, lettering, picture }: Sorting, spelling: Spelling): Blob[] | undefined {
  const top = minBy(
    lines.filter(({ size }) => size > name.size * 0.8),
    ({ y }) => y,
  )
  const first = firstOf(top, spelling)
  if (!first || lettersIn(first, top.size) > 1 || first.width > first.height * 1.7) return undefined
  const inLines = new Set(lines.flatMap((line) => line.letterforms.flatMap(({ blobs }) => blobs)))
  const marks = [...lettering, ...picture].filter(
    (blob) =>
      !inLines.has(blob) &&
      (isSameInk(blob, first) || first.width < first.height * 0.5) &&
      overlapAlong('x', first, blob) > blob.width * 0.5 &&
      overlapAlong('y', first, blob) > -top.size * (blob.y < top.y + top.size ? 0.4 : 0.1) &&
      blob.width < first.width * 1.8 &&
      top.letterforms.every((letterform) => overlapAlong('x', letterform, blob) <= overlapAlong('x', first, blob)),
  )
  return [...first.blobs, ...marks]
}
