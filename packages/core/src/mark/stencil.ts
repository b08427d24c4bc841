import { fromBytes, type Rgba, readColor, toBytes } from '../color/color.ts'
import { chooseInk, drawGlyph, findSeams, seamRadius, shareOfInk } from '../ink/glyph.ts'
import type { Border } from '../ink/regions.ts'
import { define } from '../svg/ids.ts'
import { repaint } from '../svg/paints.ts'
import { el, type SvgNode } from '../svg/tree.ts'
import { round } from '../util/math.ts'
import { flatInk } from './compose.ts'
import { drawMark, type Mark, ORIGIN } from './mark.ts'
import type { Reading } from './read.ts'

const BLACK = '#000000'

/** A black mark that shows wherever `content` is white. */
export function cutStencil({ width, height, ink }: Mark, ...content: (SvgNode | undefined)[]): Mark {
  // Larger than what it masks: where the two edges meet, PDF readers draw a hairline.
  const area = { x: -8, y: -8, width: width + 16, height: height + 16 }
  const { definition, url } = define(el('mask', { maskUnits: 'userSpaceOnUse', ...area }, ...content))
  const vector = el('g', {}, definition, el('rect', { width, height, fill: BLACK, mask: url }))
  return {
    width,
    height,
    vector,
    ink: { ...flatInk(ink, BLACK), tile: undefined, backdrop: undefined, thickness: ink.thickness },
  }
}

/** In a mask: white for a colour that is mostly ink, else black. */
export const levelOf = (share: number): Rgba => (share < 0.5 ? fromBytes(0, 0, 0) : fromBytes(255, 255, 255))

function drawSeams(seams: Border[], radius: number): SvgNode | undefined {
  const d = seams.map(({ x, y }) => `M${round(x, 1)} ${round(y, 1)}h.01`).join('')
  return d ? el('path', { d, stroke: BLACK, 'stroke-width': radius * 2, 'stroke-linecap': 'round' }) : undefined
}

/**
 * The mark in black alone, in its own geometry, with its inner detail knocked out: a tile stays a tile.
 * With a `threshold` from 0 to 1, whatever is lighter than that is knocked out instead.
 */
export function deriveStencil({ mark, survey }: Reading, threshold?: number): Mark {
  const isGlyph = chooseInk(survey)
  const isInk = survey.found ? isGlyph.map((kept) => !kept) : isGlyph
  const seams = threshold === undefined && !survey.found ? findSeams(survey, isInk) : []
  const share: ReturnType<typeof shareOfInk> =
    threshold === undefined
      ? shareOfInk(survey, isInk)
      : ([r, g, b]) => Number(0.2126 * r + 0.7152 * g + 0.0722 * b <= threshold * 255)
  const cuts = drawSeams(seams, seamRadius(survey.pixels))
  if (mark.bitmap) {
    const pixels = drawGlyph(mark.bitmap.pixels, share, 'white')
    return cutStencil(mark, drawMark({ bitmap: { ...mark.bitmap, pixels } }, ORIGIN, 2), cuts)
  }
  const vector = mark.vector ?? el('g')
  if (threshold === undefined && !cuts && isInk.every(Boolean)) {
    return { ...cutStencil(mark), vector: repaint(vector, () => readColor(BLACK)) }
  }
  return cutStencil(
    mark,
    repaint(vector, (color) => levelOf(share(toBytes(color)))),
    cuts,
  )
}
