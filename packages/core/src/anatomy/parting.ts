import type { LogoKind } from '../mark/options.ts'
import { bottomOf, boxOfAll, elongation, longSide, overlapAlong, type Size } from '../util/geometry.ts'
import { median, ramp } from '../util/math.ts'
import { type Blob, type Blobs, groupBy, strokeOf } from './blobs.ts'
import { type Ancestry, apartnessOf, enclosureOf, fitOf, substanceOf } from './evidence.ts'
import { findRows, type Glyph, glyphsOf, type Line, lineOf } from './lines.ts'
import { blobsOf, type Sorting, sortBlobs } from './sorting.ts'
import type { Spelling } from './spelling.ts'

/** One way to read a logo that holds its name. */
export interface Parting extends Sorting {
  kind: Exclude<LogoKind, 'symbol' | 'exact'>
  /** How sure it is that the lettering is the name, from 0 to 1. */
  belief: number
  /** How well it explains the whole logo. Only for comparing. */
  score: number
  /** Whether the letters lie on the picture, so that they cannot be lifted off. */
  isInlaid?: boolean
}

export interface Clues {
  size: Size
  spelling: Spelling
  ancestry?: Ancestry
}

/** A symbol in line with the name is taken for this many of its glyphs at most. */
const MAX_CUT = 5
/** With more evidence than this, what stands in line with the name is a symbol. */
const APART = 1.55

/** How sure it is that a line is the name: by its look, its length and its place in the logo. */
function beliefIn(sorting: Pick<Sorting, 'name' | 'lines'>, { size, spelling }: Clues): number {
  const { name, lines } = sorting
  const fit = fitOf(sorting, spelling)
  // Many a picture has two or three parts in a row.
  const length =
    name.letters >= 4 ? 1 : name.letters === 3 ? 0.7 + 0.3 * fit : name.letters === 2 ? 0.25 + 0.6 * fit : 0
  // Joined letters are known by their strokes alone, and so are a picture's stripes.
  const shape =
    name.glyphs.length > 2
      ? 1
      : ramp(name.width / name.height, 1.2, 2.3 - 0.6 * fit) || (name.glyphs.length === name.letters ? 0.8 : 0)
  const span =
    ramp(boxOfAll(lines).width / longSide(size), 0.17, 0.4 - 0.12 * fit) * ramp(name.size / longSide(size), 0.02, 0.04)
  return Math.min(1, name.likeness * (1 + 0.4 * fit)) * length * shape * span
}

function judge(sorting: Sorting, isCut: boolean, clues: Clues): Parting | undefined {
  const { name, picture } = sorting
  const belief = beliefIn(sorting, clues)
  const base =
    3 * belief +
    name.likeness +
    1.3 * fitOf(sorting, clues.spelling) +
    0.5 * Math.log(name.size * Math.min(name.letters, 4))
  const read = (kind: Parting['kind'], gain = 0) => ({ ...sorting, kind, belief, score: base + gain })
  if (!picture.length) return read('wordmark')
  const sign = boxOfAll(picture)
  if (enclosureOf(sorting) > 0.5) return isCut ? undefined : read('badge', -0.5)
  const substance = substanceOf(sorting)
  if (substance < 0.5) return isCut ? undefined : read('wordmark', -0.3)
  const isInLine =
    overlapAlong('y', sign, name) > name.height * 0.5 && overlapAlong('x', sign, name) < sign.width * 0.35
  if (!isInLine) return isCut ? undefined : read('lockup', 0.5)
  const apartness = Math.min(apartnessOf(sorting, clues.ancestry), 4.5) - APART - 1.5 * ramp(elongation(sign), 1.6, 3)
  return read('lockup', apartness)
}

/** Whether glyphs that are cut off a line are letters of it all the same, such as a first word in another colour. */
function areLetters(cut: Glyph[], name: Line): boolean {
  const baseline = median(name.glyphs.map(bottomOf))
  const stroke = median(name.glyphs.map(strokeOf))
  const letters = cut.filter(
    (glyph) =>
      Math.abs(bottomOf(glyph) - baseline) < name.size * 0.06 &&
      Math.abs(Math.log(strokeOf(glyph) / stroke)) < 0.7 &&
      name.glyphs.some(({ y }) => Math.abs(y - glyph.y) < name.size * 0.12),
  )
  return cut.length > 1 && (letters.length === cut.length ? lineOf(cut).likeness > 0.3 : false)
}

/** Every way to read separate pieces as a name with or without a picture. */
function readPieces(pieces: Blob[], clues: Clues): Parting[] {
  const lines = findRows(pieces)
    .map((row) => lineOf(glyphsOf(row)))
    .sort((a, b) => b.letters * (b.likeness + 0.1) - a.letters * (a.likeness + 0.1))
  return lines.slice(0, 12).flatMap(({ glyphs }) => {
    const most = Math.min(MAX_CUT, glyphs.length - 1)
    const cuts = Array.from({ length: 2 * most + 1 }, (_, index) => index - most)
    return cuts.flatMap((count) => {
      const cut = count < 0 ? glyphs.slice(count) : glyphs.slice(0, count)
      const name = lineOf(glyphs.filter((glyph) => !cut.includes(glyph)))
      if (name.likeness < 0.15 || name.letters < 2 || areLetters(cut, name)) return []
      const sorting = sortBlobs(
        pieces,
        name,
        lines,
        cut.flatMap(({ blobs }) => blobs),
      )
      return judge(sorting, count !== 0, clues) ?? []
    })
  })
}

/** Every way to read patches of one colour as a name that lies on a picture. */
function readPatches({ patches, pieces }: Blobs, clues: Clues): Parting[] {
  const inlaid = patches.filter((patch) => strokeOf(patch) > 2 && !pieces.includes(patch))
  return groupBy(inlaid, ({ color: [r, g, b] }) => (r << 16) | (g << 8) | b)
    .flatMap(findRows)
    .flatMap((row) => {
      const name = lineOf(glyphsOf(row))
      const lettering = blobsOf(name)
      const sorting = { name, lines: [name], lettering, picture: patches.filter((patch) => !lettering.includes(patch)) }
      const fit = fitOf(sorting, clues.spelling)
      const belief = beliefIn(sorting, clues) * (0.6 + 0.4 * fit)
      const score = 3 * belief + name.likeness + 1.3 * fit + 0.5 * Math.log(name.size * Math.min(name.letters, 4)) - 1.5
      return name.glyphs.length > 1 ? { ...sorting, kind: 'badge' as const, belief, score, isInlaid: true } : []
    })
}

/** The ways to read a logo as one that holds its name, the best first. */
export const findPartings = (blobs: Blobs, clues: Clues): Parting[] =>
  [...readPieces(blobs.pieces, clues), ...readPatches(blobs, clues)].sort((a, b) => b.score - a.score)
