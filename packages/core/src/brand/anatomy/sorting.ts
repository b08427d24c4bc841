import {
  type Box,
  bottomOf,
  boxOfAll,
  contains,
  distanceBetween,
  grow,
  longSide,
  overlapAlong,
} from '../../base/geometry.ts'
import { minBy } from '../../base/math.ts'
import { type Blob, isSameInk } from './blobs.ts'
import type { Line } from './lines.ts'

/** A logo's blobs, sorted round the line that is taken for its name. */
export interface Sorting {
  name: Line
  /** The name's line and those that go with it: its second line, a tagline. */
  lines: Line[]
  /** Those lines, with their dots, accents and signs. */
  lettering: Blob[]
  picture: Blob[]
}

export const blobsOf = ({ letterforms }: Line): Blob[] => letterforms.flatMap(({ blobs }) => blobs)

/** Whether a line stands over or under a block of text as a part of it. */
function continues(block: Box, name: Line, line: Line): boolean {
  const isStacked =
    overlapAlong('y', block, line) < line.height * 0.5 &&
    overlapAlong('x', block, line) > Math.min(block.width, line.width) * 0.5
  if (
    !isStacked ||
    -overlapAlong('y', block, line) >
      Math.max(name.size, line.size) * (line.letters > 3 && line.likeness > 0.8 ? 2.4 : 1.5)
  )
    return false
  if (line.size > name.size * 1.3)
    return line.letterforms.length >= 3 && line.likeness > 0.75 && line.size < name.size * 2.6
  // Small print runs together, and is known by its outline alone.
  if (line.size < name.size * 0.6 && line.width > line.height * 5 && line.letterforms.length > 3)
    return line.likeness > 0.1 || line.size < 12
  const isAlike =
    line.size > name.size * 0.8 &&
    line.letterforms.every((letterform) => name.letterforms.some((other) => isSameInk(letterform, other)))
  return line.letters >= 3
    ? line.likeness > 0.5
    : line.letters === 2 && isAlike && line.likeness > 0.3 && Math.abs(line.x - name.x) < name.size * 0.3
}

/** Whether a blob is where a dot, an accent, an underline or a sign such as "™" would be. */
function mayGoWith(line: Line, blob: Blob): boolean {
  const isSmall =
    blob.height < line.size * 0.62 && (blob.width < line.size * 1.1 || overlapAlong('x', line, blob) > blob.width * 0.8)
  return isSmall && distanceBetween(line, blob) < line.size * 0.75
}

/** `others` are the lines that the blobs may also form, the likeliest first. */
export function sortBlobs(blobs: Blob[], name: Line, others: Line[], cutOff: Blob[]): Sorting {
  const lines = [name]
  const taken = new Set([...blobsOf(name), ...cutOff])
  const isFree = (blob: Blob) => !taken.has(blob)
  for (let grown = true; grown; ) {
    const block = boxOfAll(lines)
    const next = others.find((line) => {
      if (!continues(block, name, line) || !blobsOf(line).every(isFree)) return false
      const own = blobsOf(line)
      // What a larger shape holds is the picture's, however much it looks like writing.
      return !blobs.some(
        (blob) =>
          blob.height > line.height * 1.3 &&
          !own.includes(blob) &&
          contains(grow(blob, 2), line) &&
          !contains(blob, name),
      )
    })
    for (const blob of next ? blobsOf(next) : []) taken.add(blob)
    grown = Boolean(next && lines.push(next))
  }
  const letters = lines.flatMap(blobsOf)
  const rest = blobs.filter(isFree)
  const block = grow(boxOfAll(lines), name.size * 0.2)
  const ruled = { ...block, x: block.x - name.size * 0.6, width: block.width + name.size * 1.2 }
  const isRule = (blob: Blob) =>
    blob.height < name.size * 0.3 && contains(blob.width > blob.height * 8 ? ruled : block, blob)
  const isMark = (blob: Blob) => lines.some((line) => mayGoWith(line, blob)) || isRule(blob) || longSide(blob) < 3
  const picture = [...cutOff, ...rest.filter((blob) => !isMark(blob))]
  const lettering = [...letters]
  const sign = picture.length ? boxOfAll(picture) : undefined
  const wayTo = (blob: Blob) => (other: Blob) =>
    (distanceBetween(blob, other) + name.size * 0.1) * (isSameInk(blob, other) ? 1 : 2.5)
  // The furthest from the name first: each that joins the picture may bring the next with it.
  for (const blob of rest.filter(isMark).sort((a, b) => distanceBetween(name, b) - distanceBetween(name, a))) {
    const way = wayTo(blob)
    const letter = minBy(letters, way)
    const isDot =
      overlapAlong('x', letter, blob) > blob.width * 0.5 &&
      letter.width < name.size * 0.7 &&
      bottomOf(blob) <= letter.y &&
      letter.y - bottomOf(blob) < name.size * 0.3 &&
      isSameInk(letter, blob)
    const isPictures = sign && !isDot && way(minBy(picture, way)) < way(letter)
    ;(isPictures ? picture : lettering).push(blob)
  }
  return { name, lines, lettering, picture }
}
