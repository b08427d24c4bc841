import { findDivision, keepSide } from '../ink/division.ts'
import { surveyInk } from '../ink/measure.ts'
import { crop } from '../pixels/pixels.ts'
import { define } from '../svg/ids.ts'
import { el, viewBoxOf } from '../svg/tree.ts'
import type { Box } from '../util/geometry.ts'
import { resolutionOf } from './bitmap.ts'
import type { Reading } from './read.ts'

export function partOf({ mark, survey: whole }: Reading, box: Box, overflow?: 'visible'): Reading {
  const survey = surveyInk(
    crop(whole.pixels, box),
    whole.ink.colors.map(({ hex }) => hex),
  )
  const size = { width: box.width, height: box.height }
  const vector = mark.vector && el('svg', { ...size, viewBox: viewBoxOf(box), overflow }, mark.vector)
  if (!mark.bitmap) return { mark: { ...size, vector, ink: survey.ink }, survey }
  const { pixels } = mark.bitmap
  const [x = 0, y = 0, right = 0, bottom = 0] = [box.x, box.y, box.x + box.width, box.y + box.height].map((length) =>
    Math.round(length * (mark.bitmap ? resolutionOf(mark.bitmap) : 1)),
  )
  const area = { x, y, width: Math.min(right, pixels.width) - x, height: Math.min(bottom, pixels.height) - y }
  const bitmap = { ...mark.bitmap, pixels: crop(pixels, area), box: { x: 0, y: 0, ...size } }
  return { mark: { ...size, vector, bitmap, ink: survey.ink }, survey }
}

function sideOf({ mark, survey }: Reading, skyline: number[], side: 'symbol' | 'lettering'): Reading {
  const steps = skyline.map((y, x) => (y === skyline[x - 1] ? '' : `H${x}V${y}`)).join('')
  const edge = side === 'symbol' ? 0 : survey.pixels.height
  const { definition, url } = define(
    el('clipPath', {}, el('path', { d: `M0 ${edge}${steps}H${skyline.length}V${edge}z` })),
  )
  const vector = mark.vector && el('g', {}, definition, el('g', { 'clip-path': url }, mark.vector))
  const bitmap = mark.bitmap && { ...mark.bitmap, pixels: keepSide(mark.bitmap.pixels, skyline, side) }
  return { mark: { ...mark, vector, bitmap }, survey: { ...survey, pixels: keepSide(survey.pixels, skyline, side) } }
}

/** The two parts of a logo that is a symbol with lettering beside, under or above it. */
export function splitLockup(reading: Reading): { symbol: Reading; lettering: Reading; stacked: boolean } | undefined {
  const division = findDivision(reading.survey.pixels)
  if (!division) return undefined
  const { skyline, stacked } = division
  const part = (side: 'symbol' | 'lettering') =>
    partOf(skyline ? sideOf(reading, skyline, side) : reading, division[side])
  return { symbol: part('symbol'), lettering: part('lettering'), stacked }
}
