import { type Box, contains, grow, longSide, relativeTo, type Size } from '../../base/geometry.ts'
import { toBytes } from '../../color/color.ts'
import { findGrid } from '../../graphics/ink/grid.ts'
import { type InkSurvey, surveyInk } from '../../graphics/ink/measure.ts'
import { outlineAround } from '../../graphics/ink/outline.ts'
import { boxOfOthers, findPage, type PageBackground } from '../../graphics/ink/page.ts'
import { traceRoughly } from '../../graphics/ink/trace.ts'
import { crop, inkBox, type Pixels } from '../../graphics/pixels/pixels.ts'
import { shrink } from '../../graphics/pixels/shrink.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import type { CleanSvg } from '../../graphics/svg/clean/types.ts'
import { DEFINITIONS, SHAPES } from '../../graphics/svg/clean/vocabulary.ts'
import { declaredColors } from '../../graphics/svg/paints.ts'
import { descendants, elementsOf, mapAttributes, type SvgNode } from '../../graphics/svg/tree.ts'
import type { Mark } from './mark.ts'
import { blank, drawTrimmed, MARK_SIDE, type TrimmedSvg, trimSvg } from './trim.ts'

/** No output shows a mark larger than this, so images are shrunk to it as they are read. */
export const MAX_IMAGE_SIDE = 2048

/** A mark, with what is needed to derive other forms of it. */
export interface Reading {
  mark: Mark
  survey: InkSurvey
  /** Where the edges of its source lie, in the mark's units. */
  canvas: Box
  /** The same without its background, where that was left because it may be part of the design. */
  lifted?(): Promise<Reading>
}

/** Rounding moves an anti-aliased edge by up to a level. */
const ROUNDING = 1.5

function assemble(size: Size, survey: InkSurvey, { toDataUri }: Renderer, background?: string): Mark {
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
      background,
    },
    surround: surround && { ...surround, toDataUri },
    contour: (solid, tolerance = 0.4) => traceRoughly(survey.pixels, tolerance, solid),
    marked:
      survey.found && !surround ? boxOfOthers(survey.pixels, toBytes(survey.found.tile.color), ROUNDING) : undefined,
  }
}

const wholeOf = ({ width, height }: Size): Box => ({ x: 0, y: 0, width, height })

/** For pixels that have no background to take away. `canvas` is their source's, where they are only a part of it. */
export function markFromCutout(
  pixels: Pixels,
  renderer: Renderer,
  background?: string,
  canvas = wholeOf(pixels),
): Reading {
  const box = inkBox(pixels)
  if (!box) throw blank()
  const image = crop(pixels, box)
  const scale = Math.min(1, MARK_SIDE / longSide(image))
  const size = { width: image.width * scale, height: image.height * scale }
  const bitmap = { pixels: image, box: wholeOf(size), toDataUri: renderer.toDataUri }
  const whole = { width: Math.ceil(size.width - 1e-6), height: Math.ceil(size.height - 1e-6) }
  const area = { x: 0, y: 0, width: whole.width / scale, height: whole.height / scale }
  const survey = surveyInk(scale < 1 ? shrink(image, area, whole) : image)
  return {
    mark: { ...assemble(size, survey, renderer, background), bitmap },
    survey,
    canvas: relativeTo(canvas, box, scale),
  }
}

export function markFromImage(pixels: Pixels, renderer: Renderer): Reading {
  const box = inkBox(pixels)
  // A background counts only when it fills the file: a white card on a clear background is a design.
  const page = box && contains(grow(box, 2), wholeOf(pixels)) ? findPage(pixels) : undefined
  if (!page) return markFromCutout(pixels, renderer)
  const lift = () => markFromCutout(page.lift(), renderer, page.color)
  return page.isDesigned ? { ...markFromCutout(pixels, renderer), lifted: async () => lift() } : lift()
}

function drawnShapes(node: SvgNode): SvgNode[] {
  if (DEFINITIONS.has(node.name) || node.attrs.display === 'none') return []
  return SHAPES.has(node.name) ? [node] : elementsOf(node).flatMap(drawnShapes)
}

const hasImages = ({ root }: CleanSvg) => descendants(root).some((node) => node.name === 'image')

/** The SVG without the shapes at its very back, if that leaves just the foreground. */
async function withoutPage(svg: CleanSvg, whole: TrimmedSvg, { content }: PageBackground, renderer: Renderer) {
  const shapes = drawnShapes(svg.root)
  // Figma draws the page's colour and then the frame's.
  for (let count = 1; count <= Math.min(3, shapes.length); count++) {
    const back = shapes.slice(0, count)
    const root = mapAttributes(svg.root, (node) => (back.includes(node) ? { display: 'none' } : node.attrs))
    const trimmed = await trimSvg({ ...svg, root }, renderer).catch(() => undefined)
    const left = trimmed && relativeTo(trimmed.box, whole.box, MARK_SIDE / longSide(whole.box))
    if (!left || !contains(grow(left, 3), content)) return undefined
    // Pale parts and shadows reach further than what could be told from the page.
    const isBare = left.width * left.height < whole.width * whole.height * 0.97
    if (isBare || contains(grow(content, 3), left)) return trimmed
  }
  return undefined
}

async function markFromTrimmed(
  svg: CleanSvg,
  trimmed: TrimmedSvg,
  renderer: Renderer,
  background?: string,
): Promise<Reading> {
  const pixels = trimmed.pixels ?? (await drawTrimmed(trimmed, MARK_SIDE, renderer))
  if (!inkBox(pixels)) throw blank()
  const survey = surveyInk(pixels, hasImages(svg) ? [] : declaredColors(trimmed.vector))
  const scale = MARK_SIDE / longSide(trimmed.box)
  const canvas = relativeTo(wholeOf(svg), trimmed.box, scale)
  const mark = {
    ...assemble(trimmed, survey, renderer, background),
    vector: trimmed.vector,
    grid: findGrid(pixels, canvas, scale),
  }
  if (!hasImages(svg)) return { mark, survey, canvas }
  const image = await drawTrimmed(trimmed, 2 * MARK_SIDE, renderer)
  const box = { x: 0, y: 0, width: image.width / 2, height: image.height / 2 }
  return { mark: { ...mark, bitmap: { pixels: image, box, toDataUri: renderer.toDataUri } }, survey, canvas }
}

export async function markFromSvg(svg: CleanSvg, renderer: Renderer, keepBackground = false): Promise<Reading> {
  const trimmed = await trimSvg(svg, renderer)
  const pixels = trimmed.pixels ?? (await drawTrimmed(trimmed, MARK_SIDE, renderer))
  const page = keepBackground ? undefined : findPage(pixels)
  const asItIs = () => markFromTrimmed(svg, { ...trimmed, pixels }, renderer)
  if (!page) return asItIs()
  const lift = async () => {
    const bare = await withoutPage(svg, trimmed, page, renderer)
    if (bare) return markFromTrimmed(svg, bare, renderer, page.color)
    const large = await drawTrimmed(trimmed, MAX_IMAGE_SIDE, renderer)
    const canvas = relativeTo(wholeOf(svg), trimmed.box, MAX_IMAGE_SIDE / longSide(trimmed.box))
    return markFromCutout(findPage(large)?.lift() ?? large, renderer, page.color, canvas)
  }
  return page.isDesigned ? { ...(await asItIs()), lifted: lift } : lift()
}
