import { channelGap, crop, FAINT, inkBox, type Pixels, packedView, runAt } from '../pixels/pixels.ts'
import { type Box, elongation, grow } from '../util/geometry.ts'
import { maxBy, sum } from '../util/math.ts'
import { bottomOf, boxOfAll, findLetters, findShapes, follows } from './letters.ts'

/** Where a lockup's symbol and its lettering are. */
export interface Division {
  symbol: Box
  lettering: Box
  stacked: boolean
  /** Where tall letters reach up beside the symbol: for each column, the first row that is the lettering's. */
  skyline?: number[]
}

type Axis = 'x' | 'y'
interface Gap {
  from: number
  to: number
}

/** Letters over this share of a symbol's width are a part of the name. */
const SMALL_PRINT = 0.3

const widthOf = ({ from, to }: Gap) => to - from

/** The clear bands that run right across an image, as stretches along an axis. */
function gapsAlong(pixels: Pixels, axis: Axis): Gap[] {
  const { width, height } = pixels
  const packed = packedView(pixels)
  const inked = new Uint8Array(axis === 'x' ? width : height)
  for (let y = 0; y < height; y++) {
    for (let x = 0, length = 1; x < width; x += length) {
      length = runAt(packed, y * width + x, width - x)
      if ((packed[y * width + x] ?? 0) >>> 24 <= FAINT) continue
      if (axis === 'x') inked.fill(1, x, x + length)
      else inked[y] = 1
    }
  }
  return [...inked.join('').matchAll(/(?<=1)0+(?=1)/g)].map(({ index, 0: run }) => ({
    from: index,
    to: index + run.length,
  }))
}

function trimmed(pixels: Pixels, area: Box): Box {
  const box = inkBox(crop(pixels, area)) ?? area
  return { ...box, x: box.x + area.x, y: box.y + area.y }
}

function sidesOf(pixels: Pixels, axis: Axis, { from, to }: Gap): [before: Box, after: Box] {
  const whole = { x: 0, y: 0, width: pixels.width, height: pixels.height }
  const length = axis === 'x' ? 'width' : 'height'
  return [
    trimmed(pixels, { ...whole, [length]: from }),
    trimmed(pixels, { ...whole, [axis]: to, [length]: whole[length] - to }),
  ]
}

/** Whether a gap is only the space between two letters, as it is where a symbol reaches over the first of them. */
function isInsideWord(pixels: Pixels, gap: Gap, lettering: Box): boolean {
  const others = gapsAlong(crop(pixels, lettering), 'x').map(widthOf)
  if (widthOf(gap) > Math.max(...others) * 1.8) return false
  const shapes = findShapes(pixels).filter(({ height }) => height > lettering.height * 0.3)
  const before = shapes.filter(({ x, width }) => Math.abs(x + width - gap.from) < lettering.height * 0.1)
  const after = shapes.filter(({ x }) => Math.abs(x - gap.to) < lettering.height * 0.1)
  return before.some((last) =>
    after.some((next) => follows(last, next) && channelGap(pixels.data, last.sample, next.sample) < 40),
  )
}

const isDashes = (pixels: Pixels) => findShapes(pixels).every(({ height }) => height < pixels.height * 0.5)

/** A compact symbol, the widest gap, then a long line. The outlines say enough, so any script will do. */
function byOutline(pixels: Pixels, axis: Axis): Division | undefined {
  const gaps = gapsAlong(pixels, axis)
  if (!gaps.length) return undefined
  const widest = maxBy(gaps, widthOf)
  const [symbol, lettering] = sidesOf(pixels, axis, widest)
  // A capital is no symbol: a symbol is taller than the letters, or set well apart from them.
  const standsApart =
    symbol.height > lettering.height * 1.15 ||
    gaps.every((gap) => gap === widest || widthOf(gap) * 1.8 < widthOf(widest))
  const isLine =
    lettering.width > lettering.height * 2 && gapsAlong(crop(pixels, lettering), 'x').length >= (axis === 'x' ? 1 : 3)
  if (elongation(symbol) >= 1.7 || !standsApart || !isLine) return undefined
  const isWrong = axis === 'x' ? isInsideWord(pixels, widest, lettering) : isDashes(crop(pixels, lettering))
  return isWrong ? undefined : { symbol, lettering, stacked: axis === 'y' }
}

/** Whether some words are all that there is: an emblem round the name leaves a large piece of itself with them. */
const isOnlyText = (pixels: Pixels, word: Box) =>
  findShapes(pixels).every(({ width, height }) => width < pixels.width * 0.6 || height < word.height * 0.4)

/** Letters on one side of a gap, and none on the other. That allows short names, two lines and wide symbols. */
function byLetters(pixels: Pixels, axis: Axis, symbolFirst = true): Division | undefined {
  const stacked = axis === 'y'
  const gaps = gapsAlong(pixels, axis).sort((a, b) => widthOf(b) - widthOf(a))
  const usualGap = widthOf(gaps[gaps.length >> 1] ?? { from: 0, to: 0 })
  for (const gap of gaps.slice(0, 3)) {
    const [before, after] = sidesOf(pixels, axis, gap)
    const [symbol, lettering] = symbolFirst ? [before, after] : [after, before]
    if (elongation(symbol) > (stacked ? 2.4 : 1.8)) continue
    const text = crop(pixels, lettering)
    const word = findLetters(text)?.box
    if (
      !word ||
      word.height < symbol.height * 0.06 ||
      !isOnlyText(text, word) ||
      findLetters(crop(pixels, symbol), SMALL_PRINT)
    )
      continue
    const size = symbol.height / word.height
    const isApart = widthOf(gap) > Math.max(usualGap * 1.5, word.height * 0.15)
    if (stacked ? size > 1.25 : size > 1.12 && isApart && !isInsideWord(pixels, gap, lettering))
      return { symbol, lettering, stacked }
  }
  return undefined
}

/** A name tucked in under its symbol, so that no straight cut parts them. */
function byShapes(pixels: Pixels): Division | undefined {
  const word = findLetters(pixels)?.box
  if (!word) return undefined
  const shapes = findShapes(pixels)
  const isLetter = (shape: Box) => shape.y > word.y - word.height * 0.3
  const [letters, rest] = [shapes.filter(isLetter), shapes.filter((shape) => !isLetter(shape))]
  const above = boxOfAll(rest)
  const isSymbol = rest.length && above.height > word.height * 1.5 && elongation(above) < 2.6
  if (!isSymbol || bottomOf(above) > word.y + word.height * 0.5) return undefined
  const boxes = letters.map((letter) => grow(letter, 2))
  const packed = packedView(pixels)
  const skyline = Array.from({ length: pixels.width }, (_, x) => {
    const tops = boxes.flatMap((box) => (x >= box.x && x < box.x + box.width ? box.y : []))
    let y = Math.min(bottomOf(above) + 1, ...tops)
    // The symbol may dip into a letter's box where the letter itself is low.
    while (y <= bottomOf(above) && (packed[y * pixels.width + x] ?? 0) >>> 24 > FAINT) y++
    return y
  })
  const [symbol, lettering] = [keepSide(pixels, skyline, 'symbol'), keepSide(pixels, skyline, 'lettering')]
  const areaOf = (parts: typeof shapes) => sum(parts.map(({ area }) => area))
  if (areaOf(findShapes(symbol)) !== areaOf(rest) || !isOnlyText(lettering, word) || findLetters(symbol, SMALL_PRINT))
    return undefined
  return { symbol: inkBox(symbol) ?? above, lettering: inkBox(lettering) ?? word, stacked: true, skyline }
}

/** A copy with one side of a skyline cleared. The pixels may be finer than the skyline. */
export function keepSide(pixels: Pixels, skyline: number[], side: 'symbol' | 'lettering'): Pixels {
  const { width, height } = pixels
  const kept = { width, height, data: pixels.data.slice() }
  const packed = packedView(kept)
  const scale = width / skyline.length
  for (let x = 0; x < width; x++) {
    const line = Math.min(height, Math.round((skyline[Math.floor(x / scale)] ?? 0) * scale))
    const [from, to] = side === 'symbol' ? [line, height] : [0, line]
    for (let y = from; y < to; y++) packed[y * width + x] = 0
  }
  return kept
}

export const findDivision = (pixels: Pixels): Division | undefined =>
  byOutline(pixels, 'x') ??
  byOutline(pixels, 'y') ??
  byLetters(pixels, 'x') ??
  byLetters(pixels, 'y') ??
  byLetters(pixels, 'y', false) ??
  byShapes(pixels)
