import { type Box, bottomOf, boxOfAll, overlapAlong, rightOf } from '../../base/geometry.ts'
import { clamp, maxBy, median, mix, ramp, sum } from '../../base/math.ts'
import { type Blob, isSameInk, strokeOf, unite } from './blobs.ts'

/** The blobs that stand in one letter's place. Letters that are joined make one letterform. */
export interface Letterform extends Blob {
  blobs: Blob[]
}

/** Letterforms side by side. */
export interface Line extends Box {
  letterforms: Letterform[]
  /** The usual height of its letterforms. */
  size: number
  /** The usual space between them. */
  gap: number
  /** How many letters it seems to hold, joined ones included. */
  letters: number
  /** How much it looks like writing, from 0 to 1. */
  likeness: number
}

/** Lines are looked for among this many blobs at most: the largest. */
const MAX_BLOBS = 160
/** Under this many pixels, a letter has no shape to judge. */
const MIN_HEIGHT = 5

/** Whether two blobs are about as tall and as high as letters of one word. A "j" is twice as tall as an "a". */
function areLevel(a: Box, b: Box): boolean {
  const least = Math.min(a.height, b.height)
  return Math.max(a.height, b.height) < least * 2.15 && overlapAlong('y', a, b) > least * 0.6
}

/** Each longest run of level blobs, from left to right. */
export function findRows(blobs: Blob[]): Blob[][] {
  const sorted = blobs
    .filter(({ height }) => height >= MIN_HEIGHT)
    .sort((a, b) => b.area - a.area)
    .slice(0, MAX_BLOBS)
    .sort((a, b) => a.x - b.x)
  const rows = new Map<string, Blob[]>()
  for (const [start, seed] of sorted.entries()) {
    const row = [seed]
    const reach = (others: Blob[]) => {
      let box: Box = boxOfAll(row)
      let last = seed
      for (const blob of others) {
        // The seed keeps the row from drifting; its neighbour lets it slope a little.
        const isLevel =
          areLevel(seed, blob) ||
          (areLevel(last, blob) &&
            overlapAlong('y', seed, blob) > blob.height * 0.3 &&
            blob.height < seed.height * 1.5 &&
            blob.height > seed.height * 0.6)
        if (!isLevel || -overlapAlong('x', box, blob) > Math.max(seed.height, blob.height) * 1.45) continue
        row.push(blob)
        box = boxOfAll([box, blob])
        last = blob
      }
    }
    reach(sorted.slice(start + 1))
    reach(sorted.slice(0, start).reverse())
    row.sort((a, b) => a.x - b.x)
    rows.set(row.map((blob) => sorted.indexOf(blob)).join(), row)
  }
  return [...rows.values()]
}

export const toLetterform = (blobs: Blob[]): Letterform => ({ ...unite(blobs), blobs })

/** Blobs from left to right, with those that share one place put together. */
export function letterformsOf(row: Blob[]): Letterform[] {
  const places: Blob[][] = []
  for (const blob of row) {
    const last = places.at(-1)
    const box = last && boxOfAll(last)
    const isWithin =
      box &&
      overlapAlong('x', box, blob) > Math.min(box.width, blob.width) * 0.8 &&
      overlapAlong('x', box, blob) > Math.max(box.width, blob.width) * 0.3
    if (isWithin) last?.push(blob)
    else places.push([blob])
  }
  return places.map(toLetterform)
}

/** How many strokes a row crosses in a letterform's middle: one in an "l", two in an "n", three in an "m". */
function crossingsOf({ stretches, y, height }: Blob): number {
  const counts = [0.35, 0.5, 0.65].map((level) => {
    const row = stretches.filter((stretch) => stretch.y === Math.floor(y + height * level))
    return row.filter(({ from }) => !row.some(({ to }) => to === from)).length
  })
  return sum(counts) / counts.length
}

/** How many letters a letterform seems to hold, in a line of a size. */
export function lettersIn(letterform: Blob, size: number): number {
  const [width, crossings] = [letterform.width / Math.min(letterform.height, size * 1.3), crossingsOf(letterform)]
  // An "m" or a "W" is as wide as two letters, and crossed up to four times.
  if (width < 1.25 || crossings < 2.3 || (width < 1.75 && crossings < 4.1)) return 1
  return Math.max(2, Math.round(crossings / 1.7))
}

export const gapsOf = (letterforms: Box[]): number[] =>
  letterforms.slice(1).map(({ x }, at) => x - rightOf(letterforms[at] ?? { x, width: 0 }))

/** The share of the letterforms that stand on one baseline, or hang below it as a "p" does. It may slope. */
function alignmentOf(letterforms: Letterform[], size: number): number {
  const tolerance = Math.max(1.5, size * 0.07)
  const shares = letterforms.map((base) => {
    const standing = letterforms.filter((letterform) => Math.abs(bottomOf(letterform) - bottomOf(base)) <= tolerance)
    const hanging = letterforms.filter(
      (letterform) =>
        bottomOf(letterform) > bottomOf(base) + tolerance &&
        (letterforms.length < 3 || standing.some(({ y }) => Math.abs(y - letterform.y) <= tolerance)),
    )
    return (standing.length + hanging.length * 0.8) / letterforms.length
  })
  return Math.max(...shares)
}

/** As an "L" or a "T" is: a few strokes in a mostly empty box. */
const isAngular = (letterform: Letterform) =>
  letterform.edge <= 2 * (letterform.width + letterform.height) * 1.12 &&
  letterform.area < letterform.width * letterform.height * 0.65 &&
  strokeOf(letterform) < letterform.height * 0.3

function likenessOf(letterforms: Letterform[], box: Box, size: number, letters: number): number {
  const share = (holds: (letterform: Letterform) => boolean) => letterforms.filter(holds).length / letterforms.length
  const stroke = median(letterforms.map(strokeOf))
  // A pattern repeats one shape.
  const kinds = letterforms.filter((letterform, at) =>
    letterforms
      .slice(0, at)
      .every(
        ({ area, edge }) => Math.abs(area / letterform.area - 1) > 0.03 || Math.abs(edge / letterform.edge - 1) > 0.03,
      ),
  )
  const common = maxBy(letterforms, (letterform) => share((other) => isSameInk(other, letterform)))
  const unity = ramp(
    share((letterform) => isSameInk(letterform, common)),
    0.3,
    0.7,
  )
  // A letter's outline is longer than its box's, where that of a bar, a dot or a triangle is not.
  const winding =
    share(({ edge, width, height }) => edge > 2 * (width + height) * 1.12) + share(isAngular) * mix(0.1, 0.5, unity)
  const isJoined = letters >= letterforms.length * 1.5
  const width = box.width / size / letters
  const even = share((letterform) => Math.abs(Math.log(strokeOf(letterform) / stroke)) < 0.45)
  const factors = [
    ramp(winding, 0.1, 0.4),
    ramp(box.width / box.height, 0.2 * Math.min(letters, 5), 0.36 * Math.min(letters, 5)),
    ramp(median(gapsOf(letterforms)) / size, -0.4, -0.18),
    letters > letterforms.length ? ramp(stroke / size, 0.02, 0.045) : 1,
    ramp(stroke / size, 0.46, 0.36),
    ramp(width, 0.2, 0.38) * ramp(width, 2.6, 1.7),
    mix(0.3, 1, clamp(ramp(alignmentOf(letterforms, size), 0.45, 0.85) + (isJoined ? 0.5 : 0))),
    mix(0.4, 1, ramp(even, 0.5, 0.95)),
    mix(0.8, 1, unity),
    ramp(
      share((letterform) =>
        letterforms.some((other) => other !== letterform && overlapAlong('x', other, letterform) >= letterform.width),
      ),
      0.5,
      0.2,
    ),
    ramp(kinds.length / letterforms.length, 0.2, 0.55),
  ]
  return factors.reduce((product, factor) => product * factor)
}

export function lineOf(letterforms: Letterform[]): Line {
  const box = boxOfAll(letterforms)
  const size = median(letterforms.map(({ height }) => height))
  const letters = sum(letterforms.map((letterform) => lettersIn(letterform, size)))
  const gap = letterforms.length > 1 ? median(gapsOf(letterforms)) : 0
  return { ...box, letterforms, size, gap, letters, likeness: likenessOf(letterforms, box, size, letters) }
}

/** Whether a blob has the height, the stroke and the footing of a line's letters. */
export function fitsLine(blob: Blob, { letterforms, size }: Line): boolean {
  const near = (a: number, b: number) => Math.abs(a - b) <= Math.max(1.5, size * 0.06)
  const tops = letterforms.map(({ y }) => y)
  const stands = near(bottomOf(blob), median(letterforms.map(bottomOf))) && blob.y > Math.min(...tops) - size * 0.45
  const hangs = tops.some((top) => near(top, blob.y)) && blob.height < size * 1.5 && blob.height > size * 1.15
  const isAsBold = Math.abs(Math.log(strokeOf(blob) / median(letterforms.map(strokeOf)))) < 0.55
  return (stands || hangs) && blob.height > size * 0.6 && isAsBold
}

/** Whether a letterform at a line's end has neither the colour nor the footing of the others. */
export function isStranger(letterform: Letterform, line: Line): boolean {
  const others = line.letterforms.filter((other) => other !== letterform)
  return (
    others.length > 1 &&
    !others.some((other) => isSameInk(other, letterform)) &&
    !fitsLine(letterform, { ...line, letterforms: others })
  )
}
