import { elongation } from '../../base/geometry.ts'
import { sum } from '../../base/math.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import type { Reading } from '../mark/read.ts'
import { type Blob, findBlobs } from './blobs.ts'
import { findPartings, type Parting, WIDE } from './parting.ts'
import type { Shapes } from './shapes.ts'
import type { Spelling } from './spelling.ts'

/** The result of looking for lettering in a logo. */
export interface Study {
  reading: Reading
  spelling: Spelling
  /** All the ink. */
  blobs: Blob[]
  /** The best first. */
  partings: Parting[]
  shapes?: Shapes
}

/** With this much belief, lettering is taken for the name; with `DOUBTFUL`, the user is told that it may be. */
export const SURE = 0.55
export const DOUBTFUL = 0.4

/** Under this many times as long as it is wide, a logo fills a square well enough. */
export const SQUARISH = 1.3

/** Whether a compact logo has too little outline for there to be a word in it. Most symbols need no closer look. */
export function isPlain({ mark, survey: { regions } }: Reading): boolean {
  const outline = (sum(regions.rim) + regions.borders.length) * regions.spacing
  return elongation(mark) < SQUARISH && outline < 3 * (mark.width + mark.height)
}

/** A long and intricate logo very likely holds the name somewhere. */
export function looksWritten({ reading: { mark }, blobs }: Study): boolean {
  const isIntricate = blobs.length > 2 || sum(blobs.map(({ edge }) => edge)) > 4 * (mark.width + mark.height)
  return mark.width > mark.height * WIDE && isIntricate
}

/** Looks for the name by colour and then, where there may be one, by the SVG's own shapes as well. */
export async function study(
  reading: Reading,
  spelling: Spelling,
  renderer: Renderer,
  isThorough: boolean,
): Promise<Study> {
  const { mark, survey } = reading
  const byColor = findBlobs(survey)
  const partings = findPartings(byColor, { size: mark, spelling })
  const found = { reading, spelling, blobs: byColor.pieces, partings }
  const mayHoldName = isThorough || elongation(mark) > 1.8 || partings.some(({ belief }) => belief > DOUBTFUL / 2)
  const shapes = mayHoldName && mark.vector ? await (await import('./shapes.ts')).findShapes(mark, renderer) : undefined
  if (!shapes) return found
  // In a compact logo, facets line up too easily to be believed on their own.
  const credit = elongation(mark) > WIDE ? 1 : Math.max(0, ...partings.map(({ belief }) => belief)) + 0.15
  // A letter may be drawn as several shapes, so they must explain the logo better than its colours do.
  const byShape = findPartings(findBlobs(survey, shapes.shown), {
    size: mark,
    spelling,
    ancestry: shapes.ancestry,
  }).map((parting) => ({ ...parting, score: parting.score - 0.45, belief: Math.min(parting.belief, credit) }))
  return { ...found, partings: [...partings, ...byShape].sort((a, b) => b.score - a.score), shapes }
}
