import { type Box, boxOfAll, contains, grow } from '../../base/geometry.ts'
import { maxBy, sum } from '../../base/math.ts'
import { type Bytes, difference } from '../../graphics/ink/image-colors.ts'
import type { InkSurvey } from '../../graphics/ink/measure.ts'
import { blendsOf } from '../../graphics/ink/regions.ts'
import { packedView, runAt } from '../../graphics/pixels/pixels.ts'

/** Pixels in a row. */
export interface Stretch {
  y: number
  from: number
  to: number
}

/** Connected ink, in the pixels of a survey. */
export interface Blob extends Box {
  stretches: Stretch[]
  area: number
  /** The length of its outline, holes included, in steps along the axes. */
  edge: number
  /** The colour that covers most of it. */
  color: Bytes
  /** The number of the SVG shape that draws most of it, or 0. */
  shape: number
}

/** The ink, divided three ways. */
export interface Blobs {
  /** Areas of one colour or gradient. */
  patches: Blob[]
  /** Patches joined with those that they lie on or along. Two that only touch stay apart. */
  pieces: Blob[]
  /** Clear areas inside the ink. */
  holes: Blob[]
}

interface Run extends Stretch {
  /** Runs of one kind that touch are one patch. */
  kind: number
  tone: number
}

/** A patch that has this much of its outline in common with others is of a piece with them. */
const ATTACHED = 0.28
/** More than the palette has colours. */
const TONES = 16
const CLEAR = -1

/** Sets of the numbers below `count`, each known by one of its members. */
function createSets(count: number) {
  const parents = Int32Array.from({ length: count }, (_, index) => index)
  const find = (member: number): number => {
    let root = member
    while (parents[root] !== root) root = parents[root] = parents[parents[root] ?? 0] ?? 0
    return root
  }
  const join = (a: number, b: number) => {
    parents[find(a)] = find(b)
  }
  return { find, join }
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item, index: number) => number): Item[][] {
  const groups = new Map<number, Item[]>()
  for (const [index, item] of items.entries()) {
    const key = keyOf(item, index)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return [...groups.values()]
}

function findRuns({ pixels, imageColors, regions }: InkSurvey, shapes?: Int32Array): Run[] {
  const { width, height } = pixels
  const packed = packedView(pixels)
  const blends = blendsOf(regions)
  const runs: Run[] = []
  for (let y = 0; y < height; y++) {
    for (let x = 0, length = 1; x < width; x += length) {
      const at = y * width + x
      length = runAt(packed, at, width - x)
      const isClear = (packed[at] ?? 0) >>> 24 < regions.peak / 2
      if (shapes && !isClear) length = runAt(shapes, at, length)
      const tone = isClear ? CLEAR : imageColors.indexAt(at * 4)
      const kind = isClear ? CLEAR : (blends[tone] ?? 0) + TONES * (shapes?.[at] ?? 0)
      const last = runs[runs.length - 1]
      if (last?.y === y && last.to === x && last.kind === kind) last.to += length
      else runs.push({ y, from: x, to: x + length, kind, tone })
    }
  }
  return runs
}

/** Calls `meet` for each two runs that share a side, with that side's length. */
function eachContact(runs: Run[], meet: (a: number, b: number, length: number) => void): void {
  for (let own = 0, above = 0; own < runs.length; own++) {
    const run = runs[own]
    if (!run) continue
    if (runs[own - 1]?.y === run.y && runs[own - 1]?.to === run.from) meet(own - 1, own, 1)
    for (let other = runs[above]; other && (other.y < run.y - 1 || (other.y < run.y && other.to <= run.from)); )
      other = runs[++above]
    for (let at = above, other = runs[at]; other && other.y < run.y && other.from < run.to; other = runs[++at])
      meet(at, own, Math.min(run.to, other.to) - Math.max(run.from, other.from))
  }
}

function measure(stretches: Stretch[]): Box & { area: number } {
  let [left, top, right, bottom, area] = [Infinity, Infinity, 0, 0, 0]
  for (const { y, from, to } of stretches) {
    if (from < left) left = from
    if (to > right) right = to
    if (y < top) top = y
    if (y >= bottom) bottom = y + 1
    area += to - from
  }
  return { x: left, y: top, width: right - left, height: bottom - top, area }
}

/** Several blobs as one. `shared` is the length of outline that they have in common. */
export function unite(blobs: Blob[], shared = 0): Blob {
  const main = maxBy(blobs, ({ area }) => area)
  if (blobs.length === 1) return main
  return {
    ...main,
    ...boxOfAll(blobs),
    stretches: blobs.flatMap(({ stretches }) => stretches),
    area: sum(blobs.map(({ area }) => area)),
    edge: sum(blobs.map(({ edge }) => edge)) - 2 * shared,
  }
}

export const isSameInk = (a: Blob, b: Blob): boolean => difference(a.color, b.color) < 0.12

/** The typical width of its strokes. Steps along the axes overstate a slanted outline by 4/π on average. */
export const strokeOf = ({ area, edge }: Blob): number => (2 * area) / (edge * (Math.PI / 4))

/** The connected areas of each kind, and for each the length of border that it shares with each other. */
function findAreas(runs: Run[], colors: Bytes[]): { areas: Blob[]; neighbours: Map<number, number>[] } {
  const same = createSets(runs.length)
  const contacts: [a: number, b: number, length: number][] = []
  const hidden = new Float64Array(runs.length)
  eachContact(runs, (a, b, length) => {
    if (runs[a]?.kind !== runs[b]?.kind) return void contacts.push([a, b, length])
    same.join(a, b)
    hidden[b] = (hidden[b] ?? 0) + 2 * length
  })
  const indexOf = new Map<number, number>()
  const areas = groupBy([...runs.keys()], same.find).map((members, index): Blob => {
    indexOf.set(same.find(members[0] ?? 0), index)
    const stretches = members.flatMap((member) => runs[member] ?? [])
    const { tone, kind } = maxBy(stretches, ({ from, to }) => to - from)
    const size = measure(stretches)
    const edge = 2 * (size.area + stretches.length) - sum(members.map((member) => hidden[member] ?? 0))
    return { ...size, stretches, edge, color: colors[tone] ?? [0, 0, 0], shape: Math.floor(kind / TONES) }
  })
  const neighbours = areas.map(() => new Map<number, number>())
  for (const [a, b, length] of contacts) {
    const [first = 0, second = 0] = [indexOf.get(same.find(a)), indexOf.get(same.find(b))]
    neighbours[first]?.set(second, (neighbours[first].get(second) ?? 0) + length)
    neighbours[second]?.set(first, (neighbours[second].get(first) ?? 0) + length)
  }
  return { areas, neighbours }
}

/** Finds the ink's components by colour and, given the SVG shape that each pixel shows, by shape too. */
export function findBlobs(survey: InkSurvey, shapes?: Int32Array): Blobs {
  const runs = findRuns(survey, shapes)
  const { colors } = survey.imageColors
  const { areas: patches, neighbours } = findAreas(
    runs.filter(({ kind }) => kind !== CLEAR),
    colors,
  )
  const inside = grow({ x: 0, y: 0, ...survey.pixels }, -1)
  const holes = findAreas(
    runs.filter(({ kind }) => kind === CLEAR),
    colors,
  ).areas.filter((area) => contains(inside, area))
  // Each joins one neighbour only, so that a sliver of blended pixels is no bridge between two.
  const joined = createSets(patches.length)
  for (const [index, { edge }] of patches.entries()) {
    const beside = [...(neighbours[index] ?? [])]
    if (sum(beside.map(([, length]) => length)) <= edge * ATTACHED) continue
    joined.join(index, maxBy(beside, ([other, length]) => length * Math.sqrt(patches[other]?.area ?? 0))[0])
  }
  const pieces = groupBy([...patches.keys()], joined.find).map((members) => {
    const inner = members.flatMap((member) =>
      [...(neighbours[member] ?? [])].map(([other, length]) =>
        joined.find(other) === joined.find(member) ? length : 0,
      ),
    )
    return unite(
      members.flatMap((member) => patches[member] ?? []),
      sum(inner) / 2,
    )
  })
  return { patches, pieces, holes }
}
