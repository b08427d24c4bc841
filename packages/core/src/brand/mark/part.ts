import { type Box, relativeTo } from '../../base/geometry.ts'
import { surveyInk } from '../../graphics/ink/measure.ts'
import { crop } from '../../graphics/pixels/pixels.ts'
import { el, viewBoxOf } from '../../graphics/svg/tree.ts'
import { resolutionOf } from './bitmap.ts'
import type { Reading } from './read.ts'

/** The part of a mark inside a box of whole pixels. */
export function partOf({ mark, survey: whole, canvas: outer }: Reading, box: Box, overflow?: 'visible'): Reading {
  const survey = surveyInk(
    crop(whole.pixels, box),
    whole.ink.colors.map(({ hex }) => hex),
  )
  const canvas = relativeTo(outer, box, 1)
  const size = { width: box.width, height: box.height }
  const vector = mark.vector && el('svg', { ...size, viewBox: viewBoxOf(box), overflow }, mark.vector)
  if (!mark.bitmap) return { mark: { ...size, vector, ink: survey.ink }, survey, canvas }
  const { pixels } = mark.bitmap
  const [x = 0, y = 0, right = 0, bottom = 0] = [box.x, box.y, box.x + box.width, box.y + box.height].map((length) =>
    Math.round(length * (mark.bitmap ? resolutionOf(mark.bitmap) : 1)),
  )
  const area = { x, y, width: Math.min(right, pixels.width) - x, height: Math.min(bottom, pixels.height) - y }
  const bitmap = { ...mark.bitmap, pixels: crop(pixels, area), box: { x: 0, y: 0, ...size } }
  return { mark: { ...size, vector, bitmap, ink: survey.ink }, survey, canvas }
}
