import { areaOf } from '../../base/geometry.ts'
import { sum } from '../../base/math.ts'
import { deltaE, fromBytes, isGrey, toBytes, toHex, toLch } from '../../color/color.ts'
import { type Pixels, packedView, runAt, sharedRun } from '../pixels/pixels.ts'
import { findImageColors, type ImageColors, nearestIndex } from './image-colors.ts'
import { type Outline, outlineOfInk } from './outline.ts'
import { findRegions, type Regions, SHARP } from './regions.ts'
import { type FoundTile, findTile, type Tile } from './tile.ts'

export interface InkColor {
  hex: string
  /** Its share of the ink's area. */
  area: number
  /** Its share of the silhouette's edge. */
  rim: number
  /** Its sharp borders with each other colour, by index, in the unit of `rim`. */
  borders: number[]
}

/** A logo's outline and colours, measured from its pixels. */
export interface Ink extends Outline {
  colors: InkColor[]
  /** The typical width of its parts, over its long side. */
  thickness: number
  /** The share of its hull that it fills. */
  fill: number
  tile?: Tile
  /** The flat colour that it came on, now taken away, as hex. */
  background?: string
}

/** The measurement, with the working that derived forms of the mark are made from. */
export interface InkSurvey {
  ink: Ink
  pixels: Pixels
  imageColors: ImageColors
  regions: Regions
  found?: FoundTile
}

/** The area and the edge length of the ink, in pixels. */
function measureMass(pixels: Pixels): { area: number; edge: number } {
  const { width } = pixels
  const packed = packedView(pixels)
  let area = 0
  let edge = 0
  // Every other row of a large image is plenty.
  const rows = packed.length > 25_000 ? 2 : 1
  const stride = width * rows
  for (let start = 0; start < packed.length; start += stride) {
    for (let at = start, before = 0; at < start + width; ) {
      const alpha = (packed[at] ?? 0) >>> 24
      const above = start ? (packed[at - stride] ?? 0) >>> 24 : 0
      const reach = start + width - at
      const length = start ? sharedRun(packed, at, at - stride, reach) : runAt(packed, at, reach)
      area += alpha * rows * length
      if (alpha > before) edge += (alpha - before) * rows
      if (alpha > above) edge += (alpha - above) * length
      before = alpha
      at += length
    }
  }
  // Only rising edges were counted; steps along the axes overstate a slanted length by 4/π on average.
  return { area: area / 255, edge: ((2 * edge) / 255) * (Math.PI / 4) }
}

/**
 * Measures pixels that are trimmed to their ink. Given the colours that an SVG declares,
 * each measured colour is reported as the nearest of them, so that it is exact.
 */
export function surveyInk(pixels: Pixels, declared: readonly string[] = []): InkSurvey {
  const imageColors = findImageColors(pixels)
  const regions = findRegions(pixels, imageColors)
  const { area, edge } = measureMass(pixels)
  const declaredBytes = declared.map(toBytes)
  const [totalArea, totalRim] = [sum(regions.area) || 1, sum(regions.rim) || 1]
  const colors = imageColors.colors.map((bytes, index) => ({
    hex: declared[nearestIndex(declaredBytes, bytes)] ?? toHex(fromBytes(...bytes)),
    area: (regions.area[index] ?? 0) / totalArea,
    rim: (regions.rim[index] ?? 0) / totalRim,
    borders: imageColors.colors.map(() => 0),
  }))
  for (const { between, step } of regions.borders) {
    for (const [own, other] of step > SHARP ? [between, between.toReversed()] : []) {
      const borders = colors[own ?? 0]?.borders ?? []
      borders[other ?? 0] = (borders[other ?? 0] ?? 0) + 1 / totalRim
    }
  }
  const found = findTile(pixels, imageColors, regions, area / (pixels.width * pixels.height))
  const thickness = (2 * area) / edge / Math.max(pixels.width, pixels.height)
  const outline = outlineOfInk(pixels)
  const fill = Math.min(1, area / areaOf(outline.hull))
  return { ink: { ...outline, colors, thickness, fill, tile: found?.tile }, pixels, imageColors, regions, found }
}

/** A colour below this share of the ink is a detail, not the brand. */
const MIN_SHARE = 0.015
/** From this OKLCH chroma on, colours count by area alone. */
const STRONG = 0.13

/** The logo's colours, most telling first: by area and strength, with colours before greys, and white last. */
export function rankColors(ink: Ink): string[] {
  const areas = new Map<string, number>(ink.background && !isGrey(ink.background) ? [[ink.background, 1]] : [])
  for (const { hex, area } of ink.colors) areas.set(hex, (areas.get(hex) ?? 0) + area)
  const tier = (hex: string) => (isGrey(hex) ? Number(Math.min(...toBytes(hex)) < 235) : 2)
  // A pale or muddy fill must be many times as large as a strong accent to be the brand's colour.
  const weight = (hex: string, area: number) => area * (isGrey(hex) ? 1 : Math.min(toLch(hex).c, STRONG) ** 3)
  return [...areas]
    .filter(([, area]) => area >= MIN_SHARE)
    .sort(([a, areaA], [b, areaB]) => tier(b) - tier(a) || weight(b, areaB) - weight(a, areaA))
    .map(([hex]) => hex)
}

/** The colours of any size that can be told apart, as hex. Shading within one colour is not another colour. */
export function distinctColors({ colors }: Ink): string[] {
  const found = colors.filter(({ area }) => area >= 0.02).map(({ hex }) => hex)
  return found.filter((hex, index) => found.slice(0, index).every((earlier) => deltaE(earlier, hex) > 0.14))
}
