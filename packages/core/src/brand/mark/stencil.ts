import { longSide } from '../../base/geometry.ts'
import { sum } from '../../base/math.ts'
import { fromBytes, type Rgba, readColor, toBytes, toLch } from '../../color/color.ts'
import { closeNicks } from '../../graphics/ink/nicks.ts'
import { outlineOfInk } from '../../graphics/ink/outline.ts'
import {
  chooseInk,
  chooseLetterInk,
  closeSeams,
  drawSilhouette,
  type InkChoice,
  interiorOf,
  shareOfInk,
} from '../../graphics/ink/silhouette.ts'
import { clearEdge } from '../../graphics/ink/tile.ts'
import { traceInk, traceRoughly } from '../../graphics/ink/trace.ts'
import { isPicture, tintsOf } from '../../graphics/ink/visibility.ts'
import { crop, inkBox, type Pixels } from '../../graphics/pixels/pixels.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import { SHAPES } from '../../graphics/svg/clean/vocabulary.ts'
import { define } from '../../graphics/svg/ids.ts'
import { repaint } from '../../graphics/svg/paints.ts'
import { descendants, el, type SvgNode } from '../../graphics/svg/tree.ts'
import { flatInk } from './compose.ts'
import { drawMark, type Mark, ORIGIN, type PartRole } from './mark.ts'
import type { Reading } from './read.ts'
import { KEYLINE } from './tones.ts'

const [BLACK, WHITE] = ['#000000', '#ffffff']
const TRACED_FROM = 384

export function inkFor({ mark: { ink }, survey }: Reading, role: PartRole): InkChoice {
  const choice = role === 'lettering' && !survey.found ? chooseLetterInk(survey) : chooseInk(survey)
  const tints = tintsOf(ink)
  return {
    ...choice,
    isInk: choice.isInk.map((isInk, index) => isInk && !tints.some((tint) => tint === ink.colors[index])),
  }
}

function inBlack({ width, height, ink, grid, contour }: Mark, vector: SvgNode): Mark {
  const { thickness, fill } = ink
  return {
    width,
    height,
    grid,
    contour,
    vector,
    ink: { ...flatInk(ink, BLACK), tile: undefined, background: undefined, thickness, fill },
  }
}

/** A black mark that shows wherever `content` is white. */
export function cutStencil(mark: Mark, ...content: (SvgNode | undefined)[]): Mark {
  const { width, height } = mark
  // Larger than what it masks: where the two edges meet, PDF readers draw a hairline.
  const area = { x: -8, y: -8, width: width + 16, height: height + 16 }
  const { definition, url } = define(el('mask', { maskUnits: 'userSpaceOnUse', ...area }, ...content))
  return {
    ...inBlack(mark, el('g', {}, definition, el('rect', { width, height, fill: BLACK, mask: url }))),
    contour: undefined,
  }
}

/** A colour's value in a mask: white if it is mostly ink, else black. */
export const levelOf = (share: number): Rgba => (share < 0.5 ? fromBytes(0, 0, 0) : fromBytes(255, 255, 255))

function silhouetteOf(pixels: Pixels, share: ReturnType<typeof shareOfInk>, isNicked = false, tone?: 'white'): Pixels {
  const silhouette = drawSilhouette(pixels, share, tone)
  return closeSeams(isNicked ? closeNicks(silhouette, pixels) : silhouette)
}

const hasOneShape = (vector: SvgNode) => descendants(vector).filter(({ name }) => SHAPES.has(name)).length === 1

/**
 * The mark in black alone, in its own geometry, with its inner detail knocked out: a tile stays a tile.
 * With a `threshold` from 0 to 1, whatever is lighter than that is knocked out instead.
 */
export function deriveStencil(reading: Reading, role: PartRole = 'symbol', threshold?: number): Mark {
  const { mark, survey } = reading
  const choice = inkFor(reading, role)
  const isInk = choice.isInk.map((kept) => kept !== Boolean(survey.found))
  const share: ReturnType<typeof shareOfInk> =
    threshold === undefined
      ? shareOfInk(survey, isInk)
      : ([r, g, b]) => Number(0.2126 * r + 0.7152 * g + 0.0722 * b <= threshold * 255)
  const isNicked = threshold === undefined && choice.isNicked
  if (mark.bitmap) {
    const pixels = silhouetteOf(mark.bitmap.pixels, share, isNicked, 'white')
    return cutStencil(mark, drawMark({ bitmap: { ...mark.bitmap, pixels } }, ORIGIN, 2))
  }
  const vector = mark.vector ?? el('g')
  // Renderers leave a hairline where two shapes abut, so one shape lies over the inside of them all.
  const isSeamless = hasOneShape(vector) || (role === 'lettering' && !survey.regions.borders.length)
  const d = isSeamless ? '' : traceRoughly(interiorOf(silhouetteOf(survey.pixels, share, isNicked)), 0.8)
  const patch = (fill: string) => (d ? el('path', { d, fill }) : undefined)
  if (threshold === undefined && isInk.every(Boolean))
    return inBlack(
      mark,
      el(
        'g',
        {},
        repaint(vector, () => readColor(BLACK)),
        patch(BLACK),
      ),
    )
  return cutStencil(
    mark,
    repaint(vector, (color) => levelOf(share(toBytes(color)))),
    patch(WHITE),
  )
}

/** The white form of a picture that is drawn in dark lines: its light parts within a keyline. White lines would make a negative of it. */
export function deriveReversed(reading: Reading): Mark | undefined {
  const { mark, survey } = reading
  if (survey.found || !isPicture(mark.ink)) return undefined
  const { isInk } = inkFor(reading, 'symbol')
  const inked = mark.ink.colors.filter((_, index) => isInk[index])
  const isDrawn = sum(inked.map(({ hex, rim }) => (toLch(hex).l < 0.35 ? rim : 0))) > 0.5
  const d = isDrawn && sum(inked.map(({ area }) => area)) < 0.7 && mark.contour?.(true)
  if (!d) return undefined
  const reach = longSide(mark) * KEYLINE * 1.5
  const scale = 1 - (2 * reach) / Math.min(mark.width, mark.height)
  const at = { x: (mark.width * (1 - scale)) / 2, y: (mark.height * (1 - scale)) / 2, scale }
  const white = el('path', { d, fill: WHITE, stroke: WHITE, 'stroke-width': 2 * reach, 'stroke-linejoin': 'round' })
  return cutStencil(mark, drawMark({ vector: white }, at), drawMark(deriveStencil(reading), at))
}

/** The mark in black alone, trimmed, for an icon. A tile gives only its foreground. */
export function deriveSilhouette(reading: Reading, { toDataUri }: Renderer, role: PartRole = 'symbol'): Mark {
  const { mark, survey } = reading
  const { isInk, isNicked } = inkFor(reading, role)
  if (mark.vector && !mark.bitmap && isInk.every(Boolean)) return deriveStencil(reading, role)
  const drawn = silhouetteOf(survey.pixels, shareOfInk(survey, isInk), isNicked)
  if (survey.found) clearEdge(drawn, survey.found)
  const box = inkBox(drawn)
  const pixels = box ? crop(drawn, box) : survey.pixels
  const size = { width: pixels.width, height: pixels.height }
  // An outline stays sharp at every size, and is drawn far sooner. A small source has too little to trace.
  const d = longSide(survey.pixels) >= TRACED_FROM && traceInk(pixels)
  const picture = d
    ? { vector: el('path', { d, fill: BLACK }) }
    : { bitmap: { pixels, box: { x: 0, y: 0, ...size }, toDataUri } }
  const { thickness, fill } = mark.ink
  return { ...size, ...picture, ink: { ...flatInk(outlineOfInk(pixels), BLACK), thickness, fill } }
}
