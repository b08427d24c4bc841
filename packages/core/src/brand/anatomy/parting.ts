import { boxOfAll, contains, elongation, grow, longSide, overlapAlong, type Size } from '../../base/geometry.ts'
import { ramp, sum } from '../../base/math.ts'
import type { LogoKind } from '../../config/options/logo.ts'
import { type Blob, type Blobs, groupBy, strokeOf } from './blobs.ts'
import { type Ancestry, apartnessOf, enclosureOf, faultsOf, fitOf, isIntruding, substanceOf } from './evidence.ts'
import { findRows, isStranger, type Line, letterformsOf, lineOf } from './lines.ts'
import { blobsOf, type Sorting, sortBlobs } from './sorting.ts'
import type { Spelling } from './spelling.ts'

/** One way to read a logo that holds its name. */
export interface Parting extends Sorting {
  kind: Exclude<LogoKind, 'symbol' | 'exact'>
  /** How sure it is that the lettering is the name, from 0 to 1. */
  belief: number
  /** How well it explains the whole logo. Only for comparing. */
  score: number
  /** Whether symbol and letters are so mixed that a cut between them may well be wrong. */
  isTangled?: boolean
  /** Whether the letters lie on the picture, so that they cannot be lifted off. */
  isInlaid?: boolean
}

export interface Clues {
  size: Size
  spelling: Spelling
  ancestry?: Ancestry
}

/** A symbol in line with the name is taken for this many of its letterforms at most. */
const MAX_CUT = 5
/** Only this many of the likeliest rows are tried as the name. */
const MAX_ROWS = 16
/** With more evidence than this, what stands in line with the name is a symbol. */
const APART = 1.55

/** Past this many times as wide as it is tall, a whole logo is a sliver in a tab. */
export const WIDE = 2.4

/** Many a picture has two or three parts in a row, so a short line counts only as far as it fits the name. */
function beliefByLength(letters: number, fit: number): number {
  if (letters >= 4) return 1
  if (letters === 3) return 0.7 + 0.3 * fit
  return letters === 2 ? 0.25 + 0.6 * fit : 0
}

/** How sure it is that a line is the name: by its look, its length and its place in the logo. */
function beliefIn(sorting: Sorting, { size, spelling }: Clues, isInlaid = false): number {
  const { name, lines, lettering, picture } = sorting
  const fit = fitOf(sorting, spelling)
  const length = beliefByLength(name.letters, fit)
  // Joined letters are known by their strokes alone, and so are a picture's stripes.
  const shape =
    name.letterforms.length > 2
      ? 1
      : ramp(name.width / name.height, 1.2, 2.3 - 0.6 * fit) || (name.letterforms.length === name.letters ? 0.8 : 0)
  const span =
    ramp(boxOfAll(lines).width / longSide(size), 0.17, 0.4 - 0.12 * fit) * ramp(name.size / longSide(size), 0.02, 0.04)
  // A name is kept clear. Among hatching or feathers, some will always line up.
  const own = new Set(blobsOf(name))
  const isClutter = (blob: Blob) =>
    !own.has(blob) && contains(name, blob) && (isInlaid ? blob.area > 12 && strokeOf(blob) > 1.6 : blob.area > 2)
  const crowd = [...picture, ...lettering].filter(isClutter).length
  const clarity = ramp(crowd / name.letters / (isInlaid ? 1 : 1.7), 3, 1.2)
  return Math.min(1, name.likeness * (1 + 0.4 * fit)) * length * shape * span * clarity
}

/** A sure reading of large letters that spell the name scores highest. */
const scoreOf = (sorting: Sorting, belief: number, { spelling }: Clues): number =>
  3 * belief +
  sorting.name.likeness +
  1.2 * fitOf(sorting, spelling) +
  0.6 * Math.log(sorting.name.size * Math.min(sorting.name.letters, 5))

function judge(sorting: Sorting, isCut: boolean, lines: Line[], clues: Clues): Parting[] {
  const { name, picture } = sorting
  const belief = beliefIn(sorting, clues)
  if (belief < 0.1) return []
  const faults = faultsOf(sorting, lines)
  const score = scoreOf(sorting, belief, clues) - 1.3 * faults
  const read = (kind: Parting['kind'], gain = 0, trust = belief) => [
    {
      ...sorting,
      kind,
      belief: trust,
      score: score + gain,
      isTangled: kind === 'lockup' && (faults >= 1.3 || isIntruding(sorting)),
    },
  ]
  if (!picture.length) return read('wordmark')
  const sign = boxOfAll(picture)
  // In a long frame, or between sparks, a name is still only a wordmark.
  const isEnclosed = enclosureOf(sorting) > 0.3
  if (isEnclosed && isCut) return []
  if (isEnclosed && elongation(clues.size) > WIDE) return read('wordmark', -0.5)
  // Inside a picture, teeth and scales line up as well as letters, unless they are as many as the name's.
  if (isEnclosed) return read('badge', -0.5, belief * (0.7 + 0.3 * fitOf(sorting, clues.spelling)))
  if (substanceOf(sorting) < 0.5) return isCut ? [] : read('wordmark', -0.3)
  const isInLine =
    overlapAlong('y', sign, name) > name.height * 0.5 && overlapAlong('x', sign, name) < sign.width * 0.35
  if (!isInLine) return isCut ? [] : read('lockup', 0.5)
  const apartness = apartnessOf(sorting, clues.ancestry) - APART
  const gain = Math.min(apartness, 1 + apartness / 4) - 1.5 * ramp(elongation(sign), 1.6, 3)
  // What comes first is shown in icons either way. What comes last may be a suffix, or the last letter.
  if (sign.x < name.x) return apartness > -0.6 ? read('lockup', gain) : []
  return [
    ...(apartness > 0.2 && sign.height > name.size * 0.8 ? read('lockup', gain - 0.3) : []),
    ...(isCut ? [] : read('wordmark', -0.4)),
  ]
}

/** A line without the parts of a picture that happen to stand level with its ends. */
function withoutStrangers(line: Line): Line {
  const end = [line.letterforms[0], line.letterforms.at(-1)].find(
    (letterform) => letterform && isStranger(letterform, line),
  )
  return end ? withoutStrangers(lineOf(line.letterforms.filter((letterform) => letterform !== end))) : line
}

/** Every way to read separate pieces as a name with or without a picture. */
function readPieces(pieces: Blob[], clues: Clues): Parting[] {
  const promise = ({ letters, likeness }: Line) => letters * (likeness + 0.1)
  const rows = findRows(pieces)
    .map((row) => lineOf(letterformsOf(row)))
    .sort((a, b) => promise(b) - promise(a))
  const lines = rows.map(withoutStrangers)
  return rows.slice(0, MAX_ROWS).flatMap(({ letterforms }) => {
    const most = Math.min(MAX_CUT, letterforms.length - 1)
    const cuts = Array.from({ length: 2 * most + 1 }, (_, index) => index - most)
    return cuts.flatMap((count) => {
      const cut = count < 0 ? letterforms.slice(count) : letterforms.slice(0, count)
      const name = lineOf(letterforms.filter((letterform) => !cut.includes(letterform)))
      if (name.likeness < 0.15 || name.letters < 2) return []
      const cutOff = cut.flatMap(({ blobs }) => blobs)
      return judge(sortBlobs(pieces, name, lines, cutOff), count !== 0, lines, clues)
    })
  })
}

/** Every way to read patches of one colour, or holes, as a name that lies on a picture. */
function readPatches({ patches, pieces, holes }: Blobs, clues: Clues): Parting[] {
  const isAlone = (patch: Blob) =>
    pieces.some((piece) => piece.area < patch.area * 1.1 && contains(piece, patch) && contains(grow(patch, 2), piece))
  const inlaid = patches.filter((patch) => patch.area > 20 && strokeOf(patch) > 2 && !isAlone(patch))
  const ink = sum(pieces.map(({ area }) => area))
  return [...groupBy(inlaid, ({ color: [r, g, b] }) => (r << 16) | (g << 8) | b), holes]
    .flatMap(findRows)
    .flatMap((row) => {
      const name = lineOf(letterformsOf(row))
      const lettering = blobsOf(name)
      const sorting = { name, lines: [name], lettering, picture: patches.filter((patch) => !lettering.includes(patch)) }
      const fit = fitOf(sorting, clues.spelling)
      // Letters that are most of the ink have only an outline or a shadow round them.
      const isBody =
        !holes.some((hole) => row.includes(hole)) &&
        sum(lettering.map(({ area }) => area)) > ink * 0.35 &&
        name.width > clues.size.width * 0.75 &&
        name.height > clues.size.height * 0.6
      const belief = beliefIn(sorting, clues, true) * (0.6 + 0.4 * fit)
      const score = scoreOf(sorting, belief, clues) - 1.5
      if (isBody) return { ...sorting, picture: [], kind: 'wordmark' as const, belief, score: score + 1.2 }
      // Two patches are a word only as a capital and the joined letters close after it.
      return name.letterforms.length > 2 ||
        (name.letterforms.length > 1 && name.letters > 3 && name.gap < name.size * 0.4)
        ? { ...sorting, kind: 'badge' as const, belief, score, isInlaid: true }
        : []
    })
}

/** The ways to read a logo as one that holds its name, the best first. */
export const findPartings = (blobs: Blobs, clues: Clues): Parting[] =>
  [...readPieces(blobs.pieces, clues), ...readPatches(blobs, clues)].sort((a, b) => b.score - a.score)
