import { boxOfAll, elongation, overlapAlong } from '../util/geometry.ts'
import { maxBy, minBy } from '../util/math.ts'
import type { Blob } from './blobs.ts'
import { lettersIn } from './lines.ts'
import type { Sorting } from './sorting.ts'
import type { Spelling } from './spelling.ts'

/** Whether a wordmark can be read whole in a square: a few letters, or a block of lines. */
export function isCompact({ name, lettering, picture }: Sorting): boolean {
  const shape = elongation(boxOfAll([...lettering, ...picture]))
  return shape < 1.3 || (name.letters <= 3 && shape < 2) || (name.letters <= 2 && shape < 2.6)
}

/** The name's first letter with its dot or accent. Nothing, where it is joined to the next. */
export function findInitial(
  { name, lines, lettering, picture }: Sorting,
  { isRightToLeft }: Spelling,
): Blob[] | undefined {
  const top = minBy(
    lines.filter(({ size }) => size > name.size * 0.8),
    ({ y }) => y,
  )
  const glyphs = isRightToLeft ? top.glyphs.toReversed() : top.glyphs
  // A bracket or a slash before the name is far taller than it is wide, and than its letters.
  const first = glyphs.find(
    ({ width, height }) =>
      height < top.size * 1.25 ||
      width > height * 0.3 ||
      height <= Math.max(...glyphs.slice(1, -1).map((other) => other.height)) * 1.15,
  )
  if (!first || lettersIn(first, top.size) > 1 || first.width > first.height * 1.7) return undefined
  const inLines = new Set(lines.flatMap((line) => line.glyphs.flatMap(({ blobs }) => blobs)))
  const marks = [...lettering, ...picture].filter(
    (blob) =>
      !inLines.has(blob) &&
      overlapAlong('x', first, blob) > blob.width * 0.5 &&
      overlapAlong('y', first, blob) > -top.size * 0.4 &&
      maxBy(glyphs, (glyph) => overlapAlong('x', glyph, blob)) === first,
  )
  return [...first.blobs, ...marks]
}
