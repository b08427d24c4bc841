import { type Pixels, packedView, runAt } from '../pixels/pixels.ts'
import { type Box, boxAround, longSide } from '../util/geometry.ts'
import { maxBy, sum } from '../util/math.ts'

interface Stretch {
  y: number
  from: number
  to: number
  /** A stretch of the same shape that was found earlier. */
  joins?: Stretch
}

interface Shape extends Box {
  area: number
  /** Whether a row crosses it twice, as one crosses most letters and no bar or dot. */
  forks: boolean
  /** The byte offset of a pixel well inside it. */
  sample: number
}

function stretchesIn(packed: Int32Array, width: number, y: number): Stretch[] {
  const row: Stretch[] = []
  for (let x = 0, length = 1; x < width; x += length) {
    length = runAt(packed, y * width + x, width - x)
    if ((packed[y * width + x] ?? 0) >>> 24 < 128) continue
    const last = row.at(-1)
    if (last?.to === x) last.to += length
    else row.push({ y, from: x, to: x + length })
  }
  return row
}

function firstOf(stretch: Stretch): Stretch {
  let first = stretch
  while (first.joins) first = first.joins
  if (first !== stretch) stretch.joins = first
  return first
}

/** The separate shapes of the ink. */
export function findShapes(pixels: Pixels): Shape[] {
  const packed = packedView(pixels)
  const rows = Array.from({ length: pixels.height }, (_, y) => stretchesIn(packed, pixels.width, y))
  for (const own of rows.flat()) {
    for (const above of rows[own.y - 1] ?? []) {
      if (above.from < own.to && own.from < above.to && firstOf(own) !== firstOf(above))
        firstOf(own).joins = firstOf(above)
    }
  }
  const shapes = new Map<Stretch, Stretch[]>()
  for (const stretch of rows.flat()) {
    const parts = shapes.get(firstOf(stretch)) ?? []
    parts.push(stretch)
    shapes.set(firstOf(stretch), parts)
  }
  return [...shapes.values()].map((parts) => {
    const x = parts.reduce((least, { from }) => Math.min(least, from), Infinity)
    const right = parts.reduce((most, { to }) => Math.max(most, to), 0)
    const y = parts[0]?.y ?? 0
    const height = (parts.at(-1)?.y ?? 0) + 1 - y
    const area = sum(parts.map(({ from, to }) => to - from))
    const widest = maxBy(parts.slice(parts.length >> 2, Math.ceil(parts.length * 0.75)), ({ from, to }) => to - from)
    const sample = (widest.y * pixels.width + ((widest.from + widest.to) >> 1)) * 4
    return { x, y, width: right - x, height, area, forks: parts.length > height * 1.1, sample }
  })
}

export const bottomOf = ({ y, height }: Box): number => y + height

export const boxOfAll = (boxes: Box[]): Box =>
  boxAround(boxes.flatMap((box) => [box, { x: box.x + box.width, y: bottomOf(box) }]))

/** Whether a shape stands after another as the next letter of a word would. */
export function follows(last: Box, shape: Box): boolean {
  const size = Math.min(shape.height, last.height)
  const gap = shape.x - last.x - last.width
  // A letter with a descender leaves the baseline, but keeps the height of its neighbours.
  const offLine = Math.min(Math.abs(bottomOf(shape) - bottomOf(last)), Math.abs(shape.y - last.y))
  const isAlike = Math.max(shape.height, last.height) < size * 1.7
  return shape.x > last.x && isAlike && offLine < size * 0.12 && gap > -size * 0.25 && gap < size * 1.3
}

/** The word that starts with `first`. `shapes` run from left to right. */
function wordFrom(first: Shape, shapes: Shape[]): Shape[] {
  const word = [first]
  for (const shape of shapes) if (follows(word.at(-1) ?? first, shape)) word.push(shape)
  return word
}

/** The longest line of separate letters in a logo, if it spans enough of the width to be the name. */
export function findLetters(pixels: Pixels, span = 0.45): { count: number; box: Box } | undefined {
  const shapes = findShapes(pixels)
    .filter(({ width, height }) => height > longSide(pixels) * 0.04 && width < height * 2.5)
    .sort((a, b) => a.x - b.x)
  const lines = shapes.flatMap((first) => {
    const word = wordFrom(first, shapes)
    const box = boxOfAll(word)
    // A pattern repeats one shape.
    const kinds = word.filter(({ area }, at) =>
      word.slice(0, at).every((other) => Math.abs(other.area / area - 1) > 0.03),
    )
    const isText = kinds.length >= 3 && word.filter(({ forks }) => forks).length >= word.length * 0.4
    return isText && box.width > pixels.width * span ? { count: word.length, box } : []
  })
  return lines.length ? maxBy(lines, ({ count }) => count) : undefined
}
