import { type Box, bottomOf, elongation, grow, indentAt, type Point, pullInside, rightOf } from '../../base/geometry.ts'
import { clamp, maxBy, sum } from '../../base/math.ts'
import { fromBytes, toHex, toLch } from '../../color/color.ts'
import { createPixels, type Pixels } from '../pixels/pixels.ts'
import { type Bytes, bytesAt, difference, type ImageColors } from './image-colors.ts'
import { type Outline, outlineAround } from './outline.ts'
import { blendsOf, type Regions, SHARP } from './regions.ts'

/** A logo that is a square or rounded square with something on it, like an app icon. */
export interface Tile {
  /** The main colour along its edge, as hex. */
  color: string
  /** The outline of its foreground. */
  content: Outline
  /** Its corner radius over its side. */
  radius: number
  /** Whether a shadow, a streak or the picture runs off its edge, so that it cannot be taken apart or shrunk. */
  isCropped?: boolean
}

export interface FoundTile {
  tile: Tile
  /** The palette's colours that make up the tile itself. */
  background: Set<number>
  /** The part inside its edge, where compression or a keyline leaves other colours. */
  face: Box & { radius: number }
  /** The tile's edge continued outwards over `box`, where the tile is not one flat colour. */
  surround?: { pixels: Pixels; box: Box }
}

/** A disc covers 79% of its box, and a square with corners of 35% covers 89%. */
const MIN_COVERAGE = 0.87
/** The edge is read this far in, clear of anti-aliasing and of corners that are not true arcs. */
const INSET = 0.025

function pointsAround({ width, height }: Pixels, count: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const [cos, sin] = [Math.cos((index / count) * 2 * Math.PI), Math.sin((index / count) * 2 * Math.PI)]
    const reach = 0.5 / Math.max(Math.abs(cos), Math.abs(sin))
    return { x: width * (0.5 + cos * reach), y: height * (0.5 + sin * reach) }
  })
}

function extendOutwards(
  pixels: Pixels,
  offsetNear: (point: Point) => number,
  isCropped: boolean,
): FoundTile['surround'] {
  const SIDE = 192
  // A cropped tile is never shrunk far, and its edge has detail that needs the pixels.
  const box = grow({ x: 0, y: 0, width: pixels.width, height: pixels.height }, pixels.width * (isCropped ? 0.3 : 1))
  const surround = createPixels(SIDE, SIDE)
  for (let index = 0; index < SIDE * SIDE; index++) {
    const x = box.x + (((index % SIDE) + 0.5) / SIDE) * box.width
    const y = box.y + ((Math.floor(index / SIDE) + 0.5) / SIDE) * box.height
    // Under the tile it is blended from the four sides, so that it holds none of what stands there.
    const [across, down] = [clamp(x / pixels.width), clamp(y / pixels.height)]
    const isUnder = !isCropped && across > 0 && across < 1 && down > 0 && down < 1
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

/** Whether a colour is what a shadow or a gleam makes of another. */
function isShadeOf(color: Bytes, base: Bytes): boolean {
  const [own, lit] = [toLch(fromBytes(...color)), toLch(fromBytes(...base))]
  const turn = Math.abs(((own.h - lit.h + 540) % 360) - 180)
  return difference(color, base) < 0.12 || (Math.min(own.c, lit.c) > 0.03 && turn < 45 && own.l < lit.l + 0.12)
}

/** `pixels` are trimmed to the ink, and `coverage` is the share of them that it fills. */
export function findTile(
  pixels: Pixels,
  imageColors: ImageColors,
  regions: Regions,
  coverage: number,
): FoundTile | undefined {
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
  const isCropped = colors.some((color, index) => difference(color, before(index)) > SHARP)
  const holed = sum(regions.rim) * regions.spacing > 2 * (width + height) * 1.15
  if (holed || edge.some((offset) => (data[offset + 3] ?? 0) < 240)) return undefined

  const indexes = edge.map(imageColors.indexAt)
  const blends = blendsOf(regions)
  const shareOf = (holds: (index: number) => boolean) => indexes.filter(holds).length / indexes.length
  const main = maxBy(
    [...new Set(indexes)],
    (index) => shareOf((other) => blends[other] === blends[index]) + shareOf((other) => other === index),
  )
  const color = imageColors.colors[main] ?? [0, 0, 0]
  const isBackground = (index: number) =>
    !isCropped || blends[index] === blends[main] || isShadeOf(imageColors.colors[index] ?? color, color)
  // With no colour that runs most of the way round, it is a square pattern.
  if (isCropped && shareOf(isBackground) < 0.6) return undefined
  const background = new Set([
    ...indexes.filter(isBackground),
    ...blends.flatMap((blend, index) => (isCropped && blend === blends[main] ? index : [])),
  ])

  const face = { ...inner, radius: radius * inner.width }
  const isOnFace = (point: Point) => {
    const { x, y } = pullInside(point, inner, face.radius)
    return Math.abs(x - point.x) + Math.abs(y - point.y) < 0.5
  }
  const content = regions.borders.filter(
    (border) =>
      border.step > SHARP / 2 &&
      isOnFace(border) &&
      !(isCropped && border.between.every((index) => background.has(index))),
  )
  if (content.length * regions.spacing < width / 4) return undefined
  const flat = colors.every((other) => difference(other, color) < 0.015)
  return {
    tile: { color: toHex(fromBytes(...color)), content: outlineAround(content), radius, isCropped },
    background,
    face,
    surround: flat ? undefined : extendOutwards(pixels, offsetNear, isCropped),
  }
}

/** Clears all but the part of a tile's face that is drawn on. The pixels may be finer than those it was found in, by `scale`. */
export function clearEdge(pixels: Pixels, { face, tile }: FoundTile, scale = 1): Pixels {
  const { data, width, height } = pixels
  // Away from the foreground, a gleam or a shadow may still be taken for its colour.
  const near = grow(tile.content.box, face.width * 0.03)
  for (let row = 0; row < height; row++) {
    const y = (row + 0.5) / scale
    const margin = y < near.y || y > bottomOf(near) ? width : Math.min(width, Math.round(indentAt(y, face) * scale))
    const [left = 0, right = 0] = [near.x * scale, width - rightOf(near) * scale].map((side) =>
      Math.max(margin, Math.round(side)),
    )
    data.fill(0, row * width * 4, (row * width + left) * 4)
    data.fill(0, ((row + 1) * width - right) * 4, (row + 1) * width * 4)
  }
  return pixels
}
