import { isPaper, liftOffBackdrop } from '../ink/flat-backdrop.ts'
import { type Survey, surveyInk } from '../ink/measure.ts'
import { outlineAround } from '../ink/outline.ts'
import { boxOfOthers } from '../ink/tile.ts'
import { crop, inkBox, type Pixels } from '../pixels/pixels.ts'
import { shrink } from '../pixels/shrink.ts'
import type { Renderer } from '../renderer.ts'
import type { CleanSvg } from '../svg/clean/clean.ts'
import { DEFINITIONS, SHAPES } from '../svg/clean/vocabulary.ts'
import { declaredColors } from '../svg/paints.ts'
import { descendants, elementsOf, mapAttributes, type SvgNode } from '../svg/tree.ts'
import { longSide, type Size } from '../util/geometry.ts'
import type { Mark } from './mark.ts'
import { blank, drawTrimmed, MARK_SIDE, type TrimmedSvg, trimSvg } from './trim.ts'

/** No output shows a mark larger than this, so images are shrunk to it as they are read. */
export const MAX_IMAGE_SIDE = 2048

/** A mark, with what is needed to derive other forms of it. */
export interface Reading {
  mark: Mark
  survey: Survey
}

function trimImage(pixels: Pixels): Pixels {
  const box = inkBox(pixels)
  if (!box) throw blank()
  return crop(pixels, box)
}

function assemble(size: Size, survey: Survey, { toDataUri }: Renderer, backdrop?: string): Mark {
  const surround = survey.found?.surround
  // The last row or column of pixels can reach past the exact size.
  const hull = survey.ink.hull.map(({ x, y }) => ({ x: Math.min(x, size.width), y: Math.min(y, size.height) }))
  return {
    width: size.width,
    height: size.height,
    ink: {
      ...survey.ink,
      ...outlineAround(hull),
      box: { x: 0, y: 0, width: size.width, height: size.height },
      backdrop,
    },
    surround: surround && { ...surround, toDataUri },
    marked: survey.found && !surround ? boxOfOthers(survey.pixels, survey.found.tile.color) : undefined,
  }
}

/** For pixels that have no backdrop to take away. */
export function markFromCutout(pixels: Pixels, renderer: Renderer, backdrop?: string): Reading {
  const image = trimImage(pixels)
  const scale = Math.min(1, MARK_SIDE / longSide(image))
  const size = { width: image.width * scale, height: image.height * scale }
  const bitmap = { pixels: image, box: { x: 0, y: 0, ...size }, toDataUri: renderer.toDataUri }
  const whole = { width: Math.ceil(size.width - 1e-6), height: Math.ceil(size.height - 1e-6) }
  const area = { x: 0, y: 0, width: whole.width / scale, height: whole.height / scale }
  const survey = surveyInk(scale < 1 ? shrink(image, area, whole) : image)
  return { mark: { ...assemble(size, survey, renderer, backdrop), bitmap }, survey }
}

export function markFromImage(pixels: Pixels, renderer: Renderer): Reading {
  const trimmed = trimImage(pixels)
  // Paper counts only when it fills the file: a white card on a clear ground is a design.
  const lifted = trimmed === pixels ? liftOffBackdrop(trimmed) : undefined
  return markFromCutout(lifted?.pixels ?? trimmed, renderer, lifted?.backdrop)
}

function drawnShapes(node: SvgNode): SvgNode[] {
  if (DEFINITIONS.has(node.name) || node.attrs.display === 'none') return []
  return SHAPES.has(node.name) ? [node] : elementsOf(node).flatMap(drawnShapes)
}

/** The SVG without the shapes at its very back, if that is what makes its flat backdrop. */
async function withoutBackShapes(svg: CleanSvg, renderer: Renderer): Promise<TrimmedSvg | undefined> {
  const shapes = drawnShapes(svg.root)
  // Figma draws the page's colour and then the frame's.
  for (let count = 1; count <= Math.min(3, shapes.length - 1); count++) {
    const back = shapes.slice(0, count)
    const root = mapAttributes(svg.root, (node) => (back.includes(node) ? { display: 'none' } : node.attrs))
    const trimmed = await trimSvg({ ...svg, root }, renderer).catch(() => undefined)
    if (!trimmed) return undefined
    const again = liftOffBackdrop(await drawTrimmed(trimmed, MARK_SIDE / 2, renderer))
    if (!again || !isPaper(again.backdrop)) return trimmed
  }
  return undefined
}

export async function markFromSvg(svg: CleanSvg, renderer: Renderer, keepBackdrop = false): Promise<Reading> {
  let trimmed = await trimSvg(svg, renderer)
  let pixels = trimmed.pixels ?? (await drawTrimmed(trimmed, MARK_SIDE, renderer))
  const hasImages = descendants(svg.root).some((node) => node.name === 'image')
  const backdrop = keepBackdrop ? undefined : liftOffBackdrop(pixels)?.backdrop
  if (backdrop) {
    const bare = hasImages ? undefined : await withoutBackShapes(svg, renderer)
    if (!bare) {
      const large = await drawTrimmed(trimmed, MAX_IMAGE_SIDE, renderer)
      return markFromCutout(liftOffBackdrop(large)?.pixels ?? large, renderer, backdrop)
    }
    trimmed = bare
    pixels = await drawTrimmed(trimmed, MARK_SIDE, renderer)
  }
  if (!inkBox(pixels)) throw blank()
  const survey = surveyInk(pixels, hasImages ? [] : declaredColors(trimmed.vector))
  const mark = { ...assemble(trimmed, survey, renderer, backdrop), vector: trimmed.vector }
  if (!hasImages) return { mark, survey }
  const image = await drawTrimmed(trimmed, 2 * MARK_SIDE, renderer)
  const box = { x: 0, y: 0, width: image.width / 2, height: image.height / 2 }
  return { mark: { ...mark, bitmap: { pixels: image, box, toDataUri: renderer.toDataUri } }, survey }
}
