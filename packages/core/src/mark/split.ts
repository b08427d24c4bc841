import { surveyInk } from '../ink/measure.ts'
import { crop, FAINT, inkBox, type Pixels, packedView, runAt } from '../pixels/pixels.ts'
import { el, viewBoxOf } from '../svg/tree.ts'
import { type Box, elongation } from '../util/geometry.ts'
import { maxBy } from '../util/math.ts'
import { resolutionOf } from './bitmap.ts'
import type { Reading } from './read.ts'

/** The clear bands that run right across an image, as stretches along an axis. */
function gapsAlong(pixels: Pixels, axis: 'x' | 'y'): { from: number; to: number }[] {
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

export function partOf({ mark, survey: whole }: Reading, box: Box): Reading {
  const survey = surveyInk(
    crop(whole.pixels, box),
    whole.ink.colors.map(({ hex }) => hex),
  )
  const size = { width: box.width, height: box.height }
  const vector = mark.vector && el('svg', { ...size, viewBox: viewBoxOf(box) }, mark.vector)
  if (!mark.bitmap) return { mark: { ...size, vector, ink: survey.ink }, survey }
  const { pixels } = mark.bitmap
  const [x = 0, y = 0, right = 0, bottom = 0] = [box.x, box.y, box.x + box.width, box.y + box.height].map((length) =>
    Math.round(length * (mark.bitmap ? resolutionOf(mark.bitmap) : 1)),
  )
  const area = { x, y, width: Math.min(right, pixels.width) - x, height: Math.min(bottom, pixels.height) - y }
  const bitmap = { ...mark.bitmap, pixels: crop(pixels, area), box: { x: 0, y: 0, ...size } }
  return { mark: { ...size, vector, bitmap, ink: survey.ink }, survey }
}

/** The two parts of a logo that is a compact symbol with a line of lettering beside it or under it. */
export function splitLockup(reading: Reading): { symbol: Reading; lettering: Reading; stacked: boolean } | undefined {
  const { pixels } = reading.survey
  const whole = { x: 0, y: 0, width: pixels.width, height: pixels.height }
  for (const [axis, length] of [
    ['x', 'width'],
    ['y', 'height'],
  ] as const) {
    const gaps = gapsAlong(pixels, axis)
    if (!gaps.length) continue
    const { from, to } = maxBy(gaps, (gap) => gap.to - gap.from)
    const symbol = trimmed(pixels, { ...whole, [length]: from })
    const lettering = trimmed(pixels, { ...whole, [axis]: to, [length]: whole[length] - to })
    // A capital is no symbol: a symbol is taller than the letters, or set well apart from them.
    const standsApart =
      symbol.height > lettering.height * 1.15 ||
      gaps.every((gap) => gap.from === from || (gap.to - gap.from) * 1.8 < to - from)
    const isLine =
      lettering.width > lettering.height * 2 && gapsAlong(crop(pixels, lettering), 'x').length >= (axis === 'x' ? 1 : 3)
    if (elongation(symbol) < 1.7 && standsApart && isLine) {
      return { symbol: partOf(reading, symbol), lettering: partOf(reading, lettering), stacked: axis === 'y' }
    }
  }
  return undefined
}
