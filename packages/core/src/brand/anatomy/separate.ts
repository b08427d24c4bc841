import { type Box, bottomOf, overlapAlong, rightOf } from '../../base/geometry.ts'
import { median, sum } from '../../base/math.ts'
import { BrandkitError } from '../../base/problems.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import type { TypeLine } from '../mark/mark.ts'
import type { Blob, Stretch } from './blobs.ts'
import { cutOut, type Part } from './cut.ts'
import { findInitial } from './initial.ts'
import type { Line } from './lines.ts'
import type { Parting } from './parting.ts'
import { type Study, SURE } from './study.ts'

export interface Parts {
  symbol: Part
  lettering: Part
  type: TypeLine
  isStacked: boolean
  /** Whether the symbol is under the name, and so may be the end of it. */
  isNameFirst: boolean
}

const stretchesOf = (blobs: Blob[]): Stretch[] => blobs.flatMap(({ stretches }) => stretches)

const boxOf = ({ at, mark }: Part): Box => ({ ...at, width: mark.width * at.scale, height: mark.height * at.scale })

const areStacked = (a: Box, b: Box) =>
  overlapAlong('y', a, b) / Math.min(a.height, b.height) < overlapAlong('x', a, b) / Math.min(a.width, b.width)

async function cutInTwo(
  { reading, shapes }: Study,
  ink: { symbol: Stretch[]; lettering: Stretch[] },
  renderer: Renderer,
  name?: Line,
): Promise<Parts> {
  const [symbol, lettering] = await Promise.all([
    cutOut(reading, { own: ink.symbol, others: ink.lettering }, shapes, renderer),
    cutOut(reading, { own: ink.lettering, others: ink.symbol }, shapes, renderer),
  ])
  const { y, scale } = lettering.at
  const baseline = name ? (median(name.letterforms.map(bottomOf)) - y) / scale : lettering.mark.height
  const capHeight = name ? baseline - (name.y - y) / scale : baseline
  const type = { baseline, capHeight, weight: (capHeight * scale) / boxOf(symbol).height }
  const isStacked = areStacked(boxOf(symbol), boxOf(lettering))
  return { symbol, lettering, type, isStacked, isNameFirst: isStacked && y < symbol.at.y }
}

export const separate = (studied: Study, { picture, lettering, name }: Parting, renderer: Renderer): Promise<Parts> =>
  cutInTwo(studied, { symbol: stretchesOf(picture), lettering: stretchesOf(lettering) }, renderer, name)

/** Some stretches, as those in a box of whole pixels and the rest. */
function splitBy(box: Box, stretches: Stretch[]): { inside: Stretch[]; outside: Stretch[] } {
  const isLevel = ({ y }: Stretch) => y >= box.y && y < bottomOf(box)
  const between = (left: number, right: number) =>
    stretches
      .filter(isLevel)
      .map(({ y, from, to }) => ({ y, from: Math.max(from, left), to: Math.min(to, right) }))
      .filter(({ from, to }) => to > from)
  return {
    inside: between(box.x, rightOf(box)),
    outside: [...stretches.filter((each) => !isLevel(each)), ...between(0, box.x), ...between(rightOf(box), Infinity)],
  }
}

/** Parts the ink in a box from the rest, if there is any. A shape that the box only grazes, or all but holds, is not cut. */
export async function separateByBox(studied: Study, shares: Box, renderer: Renderer): Promise<Parts | undefined> {
  const { canvas } = studied.reading
  const box = {
    x: Math.round(canvas.x + shares.x * canvas.width),
    y: Math.round(canvas.y + shares.y * canvas.height),
    width: Math.round(shares.width * canvas.width),
    height: Math.round(shares.height * canvas.height),
  }
  const sorted = studied.blobs.map(({ stretches, area }) => {
    const split = splitBy(box, stretches)
    const share = sum(split.inside.map(({ from, to }) => to - from)) / area
    if (share > 0.85) return { inside: stretches, outside: [] }
    return share > 0.15 ? split : { inside: [], outside: stretches }
  })
  const ink = { symbol: sorted.flatMap(({ inside }) => inside), lettering: sorted.flatMap(({ outside }) => outside) }
  if (!ink.symbol.length) {
    const hint = 'Give [left, top, width, height] as shares of the whole file, from 0 to 1.'
    throw new BrandkitError('invalid-config', 'logo.symbol: nothing is drawn in that box.', hint)
  }
  return ink.lettering.length ? cutInTwo(studied, ink, renderer) : undefined
}

/** A wordmark's first letter as drawn. Nothing, where it is joined to the next. */
export async function separateInitial(studied: Study, parting: Parting, renderer: Renderer): Promise<Part | undefined> {
  // Letters that a shadow joins, or that overlap, are apart in another reading of the same word.
  const isSameWord = (other: Parting) =>
    other.kind === 'wordmark' &&
    other.belief >= SURE &&
    other.score > parting.score - 1.5 &&
    other.name.x < parting.name.x + parting.name.size * 0.2
  for (const word of [parting, ...studied.partings.filter(isSameWord)]) {
    const first = findInitial(word, studied.spelling)
    if (!first) continue
    const ink = { own: stretchesOf(first), others: stretchesOf([...word.lettering, ...word.picture]) }
    return cutOut(studied.reading, ink, studied.shapes, renderer)
  }
  return undefined
}
