import { toLch } from '../color/color.ts'
import type { TypeLine } from '../mark/mark.ts'
import type { LogoKind } from '../mark/options.ts'
import type { Reading } from '../mark/read.ts'
import { BrandkitError } from '../problems.ts'
import type { Renderer } from '../renderer.ts'
import { type Box, bottomOf, elongation, overlapAlong } from '../util/geometry.ts'
import { median, sum } from '../util/math.ts'
import { type Blob, findBlobs, type Stretch } from './blobs.ts'
import type { Part } from './cut.ts'
import { findInitial, isCompact } from './initial.ts'
import type { Line } from './lines.ts'
import { findPartings, type Parting, WIDE } from './parting.ts'
import type { Shapes } from './shapes.ts'
import { type Spelling, spellingOf } from './spelling.ts'

/** What a logo is made of. Its backdrop, if it had one, is in the `ink` of the whole and of each part. */
export interface Anatomy {
  kind: Exclude<LogoKind, 'exact'>
  sure: boolean
  whole: Reading
  /** Of a lockup, and of a badge whose letters stand free of its picture. */
  parts?: { symbol: Part; lettering: Part; type: TypeLine; isStacked: boolean }
  /** Of a wordmark too long for a square: its first letter, or `joined` if that cannot be cut from the next. */
  initial?: Part | 'joined'
}

/** What the user says of a logo. */
export interface Hints {
  name?: string
  kind?: Anatomy['kind']
  /** The symbol's box, in shares of the source. */
  symbol?: Box
}

interface Study {
  reading: Reading
  /** All the ink. */
  blobs: Blob[]
  /** The best first. */
  partings: Parting[]
  shapes?: Shapes
}

/** With this much belief, lettering is taken for the name; with `DOUBTFUL`, the user is told that it may be. */
const SURE = 0.55
const DOUBTFUL = 0.4

const loadCutter = () => import('./cut.ts')
const stretchesOf = (blobs: Blob[]): Stretch[] => blobs.flatMap(({ stretches }) => stretches)

/** Whether a compact logo has too little outline for there to be a word in it. Most symbols need no closer look. */
function isPlain({ mark, survey: { regions } }: Reading): boolean {
  const outline = (sum(regions.rim) + regions.borders.length) * regions.spacing
  return elongation(mark) < 1.3 && outline < 2 * (mark.width + mark.height) * 1.5
}

/** Looks for the name by colour and then, where there may be one, by the SVG's own shapes as well. */
async function study(reading: Reading, spelling: Spelling, renderer: Renderer, isThorough: boolean): Promise<Study> {
  const { mark, survey } = reading
  const byColor = findBlobs(survey)
  const partings = findPartings(byColor, { size: mark, spelling })
  const mayHoldName = isThorough || elongation(mark) > 1.8 || partings.some(({ belief }) => belief > DOUBTFUL / 2)
  const shapes = mayHoldName && mark.vector ? await (await import('./shapes.ts')).findShapes(mark, renderer) : undefined
  if (!shapes) return { reading, blobs: byColor.pieces, partings }
  const byShape = findPartings(findBlobs(survey, shapes.shown), { size: mark, spelling, ancestry: shapes.ancestry })
  // In a compact logo, facets line up too easily to be believed on their own.
  const credit = elongation(mark) > WIDE ? 1 : Math.max(0, ...partings.map(({ belief }) => belief)) + 0.15
  // A letter may be drawn as several shapes, so they must explain the logo better than its colours do.
  const all = [
    ...partings,
    ...byShape.map((parting) => ({
      ...parting,
      score: parting.score - 0.45,
      belief: Math.min(parting.belief, credit),
    })),
  ]
  return { reading, blobs: byColor.pieces, partings: all.sort((a, b) => b.score - a.score), shapes }
}

async function cutInTwo(
  { reading, shapes }: Study,
  symbol: Stretch[],
  lettering: Stretch[],
  renderer: Renderer,
  name?: Line,
) {
  const { cutOut } = await loadCutter()
  const [picture, text] = await Promise.all([
    cutOut(reading, { own: symbol, others: lettering }, shapes, renderer),
    cutOut(reading, { own: lettering, others: symbol }, shapes, renderer),
  ])
  const [a, b] = [picture, text].map(({ at, mark }) => ({
    ...at,
    width: mark.width * at.scale,
    height: mark.height * at.scale,
  }))
  const isStacked = Boolean(
    a &&
      b &&
      overlapAlong('y', a, b) / Math.min(a.height, b.height) < overlapAlong('x', a, b) / Math.min(a.width, b.width),
  )
  const baseline = name ? (median(name.glyphs.map(bottomOf)) - text.at.y) / text.at.scale : text.mark.height
  const capHeight = name ? baseline - (name.y - text.at.y) / text.at.scale : baseline
  return { symbol: picture, lettering: text, type: { baseline, capHeight }, isStacked }
}

/** Parts the ink in a box from the rest. A shape that the box only grazes, or all but holds, is not cut. */
function cutByBox(studied: Study, shares: Box, renderer: Renderer) {
  const { canvas } = studied.reading
  const [left, top] = [canvas.x + shares.x * canvas.width, canvas.y + shares.y * canvas.height].map(Math.round)
  const [right, bottom] = [
    (left ?? 0) + Math.round(shares.width * canvas.width),
    (top ?? 0) + shares.height * canvas.height,
  ]
  const [inside, outside]: [Stretch[][], Stretch[][]] = [[], []]
  const nonEmpty = (stretches: Stretch[]) => stretches.filter(({ from, to }) => to > from)
  for (const { stretches, area } of studied.blobs) {
    const isLevel = ({ y }: Stretch) => y >= (top ?? 0) && y < bottom
    const within = nonEmpty(
      stretches
        .filter(isLevel)
        .map(({ y, from, to }) => ({ y, from: Math.max(from, left ?? 0), to: Math.min(to, right) })),
    )
    const share = sum(within.map(({ from, to }) => to - from)) / area
    if (share > 0.15) inside.push(share > 0.85 ? stretches : within)
    if (share <= 0.85) outside.push(stretches)
  }
  if (!inside.length)
    throw new BrandkitError(
      'invalid-config',
      'logo.symbol: nothing is drawn in that box.',
      'Give [left, top, width, height] as shares of the whole file, from 0 to 1.',
    )
  return outside.length ? cutInTwo(studied, inside.flat(), outside.flat(), renderer) : undefined
}

async function takeApart(studied: Study, parting: Parting, spelling: Spelling, renderer: Renderer): Promise<Anatomy> {
  const { kind, picture, lettering } = parting
  const read = { kind, sure: true, whole: studied.reading }
  if (parting.isInlaid) return read
  if (kind !== 'wordmark')
    return {
      ...read,
      parts: await cutInTwo(studied, stretchesOf(picture), stretchesOf(lettering), renderer, parting.name),
    }
  if (isCompact(parting)) return read
  // Letters that a shadow joins, or that overlap, are apart in another reading of the same word.
  const isSame = (other: Parting) =>
    other.kind === 'wordmark' &&
    other.belief >= SURE &&
    other.score > parting.score - 1.5 &&
    other.name.x < parting.name.x + parting.name.size * 0.2
  const [ink] = [parting, ...studied.partings.filter(isSame)].flatMap((other) => {
    const first = findInitial(other, spelling)
    return first ? { own: stretchesOf(first), others: stretchesOf([...other.lettering, ...other.picture]) } : []
  })
  if (!ink) return elongation(studied.reading.mark) > 1.9 ? { ...read, initial: 'joined' } : read
  return { ...read, initial: await (await loadCutter()).cutOut(studied.reading, ink, studied.shapes, renderer) }
}

/** Reads a logo into its parts. It is the only place that decides what a logo is. */
export async function readAnatomy(whole: Reading, hints: Hints, renderer: Renderer): Promise<Anatomy> {
  if (hints.kind === 'symbol' && !hints.symbol) return { kind: 'symbol', sure: true, whole }
  if (!hints.kind && !hints.symbol && isPlain(whole)) return { kind: 'symbol', sure: true, whole }
  const spelling = spellingOf(hints.name)
  const studied = await study(whole, spelling, renderer, Boolean(hints.kind ?? hints.symbol))
  const isWanted = ({ kind, belief }: Parting) => (hints.kind ? kind === hints.kind : belief >= SURE)
  const wanted = studied.partings.filter(isWanted)
  // A picture that is tangled in the letters may be one of them.
  const isRival = ({ kind, score }: Parting) => kind === 'wordmark' && score > (wanted[0]?.score ?? 0) - 1
  const best = (wanted[0]?.isTangled && wanted.find(isRival)) || wanted[0]

  if (whole.lifted && hints.kind !== 'badge' && (hints.kind || hints.symbol || best || elongation(whole.mark) > 1.3)) {
    const bare = await readAnatomy(await whole.lifted(), hints, renderer)
    if (bare.kind === 'lockup' && bare.sure) return bare
    // A word on a strong colour is a label, and keeps it. On a dull one it is only on a banner.
    const isLabel = toLch(bare.whole.mark.ink.backdrop ?? '#000000').c > 0.09
    if (bare.initial && (hints.kind || elongation(whole.mark) > 1.3)) return isLabel ? { ...bare, whole } : bare
  }
  if (hints.symbol) {
    const parts = await cutByBox(studied, hints.symbol, renderer)
    return { kind: parts ? 'lockup' : 'symbol', sure: true, whole, parts }
  }
  if (best?.isTangled && !hints.kind) return { kind: 'badge', sure: false, whole }
  if (best) return takeApart(studied, best, spelling, renderer)
  // A long and intricate logo very likely holds the name somewhere.
  const { width, height } = whole.mark
  const isWide =
    width > height * WIDE &&
    (studied.blobs.length > 2 || sum(studied.blobs.map(({ edge }) => edge)) > 4 * (width + height))
  if (hints.kind === 'wordmark')
    return { kind: 'wordmark', sure: true, whole, initial: elongation(whole.mark) > 1.3 ? 'joined' : undefined }
  if (hints.kind) return { kind: 'badge', sure: hints.kind === 'badge', whole }
  if (isWide) return { kind: 'badge', sure: false, whole }
  return {
    kind: 'symbol',
    sure: !studied.partings.some(({ belief, isInlaid }) => belief > DOUBTFUL && !isInlaid),
    whole,
  }
}
