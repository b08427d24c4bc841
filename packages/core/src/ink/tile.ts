import { fromBytes, toBytes, toHex } from '../color/color.ts'
import { createPixels, type Pixels, packedView, runAt } from '../pixels/pixels.ts'
import { type Box, elongation, grow, type Point } from '../util/geometry.ts'
import { clamp, maxBy, sum } from '../util/math.ts'
import { type Outline, outlineAround } from './outline.ts'
import { type Bytes, bytesAt, difference, type Palette } from './palette.ts'
import { type Regions, SHARP } from './regions.ts'

/** A logo that is a square or rounded square with something on it, like an app icon. */
export interface Tile {
  /** The main colour along its edge, as hex. */
  color: string
  /** What stands on it. */
  content: Outline
  /** Its corner radius over its side. */
  radius: number
}

export interface FoundTile {
  tile: Tile
  /** The palette's colours that make up the tile itself. */
  ground: Set<number>
  /** The part inside its edge, where compression or a keyline leaves other colours. */
  face: Box & { radius: number }
  /** For a tile that is not one flat colour: its edge continued outwards, over `box`. */
  surround?: { pixels: Pixels; box: Box }
}

/** A disc covers 79% of its box, and a square with corners of 35% covers 89%. */
const MIN_COVERAGE = 0.87
/** The edge is read this far in, clear of anti-aliasing and of corners that are not true arcs. */
const INSET = 0.025

/** The point of a rounded box that is nearest to `point`: the point itself, when inside. */
function pullInside(point: Point, box: Box, radius: number): Point {
  const x = clamp(point.x, box.x + radius, box.x + box.width - radius)
  const y = clamp(point.y, box.y + radius, box.y + box.height - radius)
  const reach = Math.min(1, radius / (Math.hypot(point.x - x, point.y - y) || 1))
  return { x: x + (point.x - x) * reach, y: y + (point.y - y) * reach }
}

function pointsAround({ width, height }: Pixels, count: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const [cos, sin] = [Math.cos((index / count) * 2 * Math.PI), Math.sin((index / count) * 2 * Math.PI)]
    const reach = 0.5 / Math.max(Math.abs(cos), Math.abs(sin))
    return { x: width * (0.5 + cos * reach), y: height * (0.5 + sin * reach) }
  })
}

function extendOutwards(pixels: Pixels, offsetNear: (point: Point) => number): FoundTile['surround'] {
  const SIDE = 192
  const box = grow({ x: 0, y: 0, width: pixels.width, height: pixels.height }, pixels.width)
  const surround = createPixels(SIDE, SIDE)
  for (let index = 0; index < SIDE * SIDE; index++) {
    const x = box.x + (((index % SIDE) + 0.5) / SIDE) * box.width
    const y = box.y + ((Math.floor(index / SIDE) + 0.5) / SIDE) * box.height
    // Under the tile it is blended from the four sides, so that it holds none of what stands there.
    const [across, down] = [clamp(x / pixels.width), clamp(y / pixels.height)]
    const isUnder = across > 0 && across < 1 && down > 0 && down < 1
    const sides = isUnder
      ? [
          { x: 0, y, share: 1 - across },
          { x: pixels.width, y, share: across },
          { x, y: 0, share: 1 - down },
          { x, y: pixels.height, share: down },
        ]
      : [{ x, y, share: 2 }]
    const channel = (offset: number) =>
      sum(sides.map((side) => ((pixels.data[offsetNear(side) + offset] ?? 0) * side.share) / 2))
    surround.data.set([channel(0), channel(1), channel(2), 255], index * 4)
  }
  return { pixels: surround, box }
}

/** `pixels` are trimmed to the ink, and `coverage` is the share of them that it fills. */
export function findTile(pixels: Pixels, palette: Palette, regions: Regions, coverage: number): FoundTile | undefined {
  const { width, height, data } = pixels
  if (elongation(pixels) > 1.12 || coverage < MIN_COVERAGE) return undefined
  const radius = Math.sqrt(Math.max(0, 1 - coverage) / (4 - Math.PI))
  const inner = grow({ x: 0, y: 0, width, height }, -Math.max(1, INSET * width))
  const offsetNear = (point: Point) => {
    const { x, y } = pullInside(point, inner, radius * inner.width)
    return (clamp(Math.floor(y), 0, height - 1) * width + clamp(Math.floor(x), 0, width - 1)) * 4
  }

  const edge = pointsAround(pixels, 240).map(offsetNear)
  const colors = edge.map((offset) => bytesAt(data, offset))
  const before = (index: number): Bytes => colors.at(index - 2) ?? [0, 0, 0]
  const broken = colors.some((color, index) => difference(color, before(index)) > SHARP)
  // A hole, or a shape that runs off the edge, would look wrong with the edge continued.
  const holed = sum(regions.rim) * regions.spacing > 2 * (width + height) * 1.15
  if (broken || holed || edge.some((offset) => (data[offset + 3] ?? 0) < 240)) return undefined

  const face = { ...inner, radius: radius * inner.width }
  const isOnFace = (point: Point) => {
    const { x, y } = pullInside(point, inner, face.radius)
    return Math.abs(x - point.x) + Math.abs(y - point.y) < 0.5
  }
  const content = regions.borders.filter((border) => border.step > SHARP / 2 && isOnFace(border))
  if (content.length * regions.spacing < width / 4) return undefined
  const indexes = edge.map(palette.indexAt)
  const main = maxBy([...new Set(indexes)], (index) => indexes.filter((other) => other === index).length)
  const color = palette.colors[main] ?? [0, 0, 0]
  const flat = colors.every((other) => difference(other, color) < 0.015)
  return {
    tile: { color: toHex(fromBytes(...color)), content: outlineAround(content), radius },
    ground: new Set(indexes),
    face,
    surround: flat ? undefined : extendOutwards(pixels, offsetNear),
  }
}

/** The box around every pixel that would show on a flat `color`. */
export function boxOfOthers(pixels: Pixels, color: string): Box {
  const { width, height, data } = pixels
  const [packed, [r, g, b]] = [packedView(pixels), toBytes(color)]
  let [left, top, right, bottom] = [width, height, 0, 0]
  for (let y = 0; y < height; y++) {
    for (let x = 0, length = 1; x < width; x += length) {
      const at = (y * width + x) * 4
      length = runAt(packed, y * width + x, width - x)
      const gap = Math.max(
        Math.abs((data[at] ?? 0) - r),
        Math.abs((data[at + 1] ?? 0) - g),
        Math.abs((data[at + 2] ?? 0) - b),
      )
      // Rounding moves an anti-aliased edge by up to a level.
      if (gap * (data[at + 3] ?? 0) <= 1.5 * 255) continue
      ;[left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + length), y + 1]
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top }
}

/** Clears all but a tile's face. The pixels may be finer than those it was found in, by `scale`. */
export function clearEdge(pixels: Pixels, { face }: FoundTile, scale = 1): Pixels {
  const { data, width, height } = pixels
  for (let row = 0; row < height; row++) {
    const y = (row + 0.5) / scale
    const intoCorner = Math.max(0, face.y + face.radius - y, y - (face.y + face.height - face.radius))
    const indent = face.x + face.radius - Math.sqrt(face.radius ** 2 - intoCorner ** 2)
    const margin = intoCorner > face.radius ? width : Math.round(indent * scale)
    data.fill(0, row * width * 4, (row * width + margin) * 4)
    data.fill(0, ((row + 1) * width - margin) * 4, (row + 1) * width * 4)
  }
  return pixels
}
