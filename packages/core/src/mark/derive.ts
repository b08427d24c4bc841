import { fromBytes, isGrey, type Rgba, readColor, toBytes, toHex, toLch } from '../color/color.ts'
import { fromLch } from '../color/gamut.ts'
import { chooseInk, cutSeams, drawGlyph, findSeams, shareOfInk } from '../ink/glyph.ts'
import type { Ink } from '../ink/measure.ts'
import { outlineOfInk } from '../ink/outline.ts'
import { difference } from '../ink/palette.ts'
import { clearEdge } from '../ink/tile.ts'
import { traceInk } from '../ink/trace.ts'
import { DARK_SURFACE, LIGHT_SURFACE, lostColors, shows, vanishesOn } from '../ink/visibility.ts'
import { crop, inkBox, type Pixels, packedView, runAt } from '../pixels/pixels.ts'
import type { Renderer } from '../renderer.ts'
import { repaint } from '../svg/paints.ts'
import { el } from '../svg/tree.ts'
import { longSide } from '../util/geometry.ts'
import { clamp, sum } from '../util/math.ts'
import type { Mark, MarkForms } from './mark.ts'
import type { Reading } from './read.ts'

const TRACED_FROM = 384
const BLACK_INK = [{ hex: '#000000', area: 1, rim: 1, borders: [0] }]

/** The mark in black alone: a readable glyph, with what stood on it knocked out. */
export function deriveGlyph({ mark, survey }: Reading, { toDataUri }: Renderer): Mark {
  const isInk = chooseInk(survey)
  const seams = findSeams(survey, isInk)
  const plain = { colors: BLACK_INK, tile: undefined, backdrop: undefined }
  if (mark.vector && !mark.bitmap && !seams.length && isInk.every(Boolean)) {
    const vector = repaint(mark.vector, () => readColor('#000000'))
    return { width: mark.width, height: mark.height, vector, ink: { ...mark.ink, ...plain } }
  }
  const drawn = cutSeams(drawGlyph(survey.pixels, shareOfInk(survey, isInk)), seams)
  if (survey.found) clearEdge(drawn, survey.found)
  const box = inkBox(drawn)
  const pixels = box ? crop(drawn, box) : survey.pixels
  const size = { width: pixels.width, height: pixels.height }
  // An outline stays sharp at every size, and is drawn far sooner. A small source has too little to trace.
  const d = longSide(survey.pixels) >= TRACED_FROM && traceInk(pixels)
  const picture = d
    ? { vector: el('path', { d, fill: '#000000' }) }
    : { bitmap: { pixels, box: { x: 0, y: 0, ...size }, toDataUri } }
  return { ...size, ...picture, ink: { ...mark.ink, ...outlineOfInk(pixels), ...plain } }
}

function repaintPixels(pixels: Pixels, change: (color: Rgba) => Rgba): Pixels {
  const result = { ...pixels, data: pixels.data.slice() }
  const packed = packedView(result)
  const known = new Map<number, number>()
  for (let index = 0, length = 1, lastKey = -1, color = 0; index < packed.length; index += length) {
    length = runAt(packed, index, packed.length - index)
    const pixel = packed[index] ?? 0
    if (!(pixel >>> 24)) continue
    // Six bits a channel: a photo would otherwise need a conversion for nearly every pixel.
    const key = pixel & 0xfcfcfc
    if (key !== lastKey) {
      if (!known.has(key)) {
        const [r, g, b] = toBytes(change(fromBytes(pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255)))
        known.set(key, r | (g << 8) | (b << 16))
      }
      color = known.get(key) ?? 0
      lastKey = key
    }
    packed[index] = (pixel & 0xff000000) | color
    if (length > 1) packed.fill(packed[index] ?? 0, index, index + length)
  }
  return result
}

/** The same mark with each colour changed. */
export function recolor(mark: Mark, change: (color: Rgba) => Rgba): Mark {
  const { width, height, vector, bitmap, pieces } = mark
  const colors = mark.ink.colors.map((color) => ({ ...color, hex: toHex(change(readColor(color.hex))) }))
  const ink = { ...mark.ink, colors, backdrop: undefined }
  if (pieces)
    return { width, height, ink, pieces: pieces.map((piece) => ({ ...piece, mark: recolor(piece.mark, change) })) }
  // A vector with a bitmap beside it embeds images, which cannot be repainted.
  if (bitmap) return { width, height, ink, bitmap: { ...bitmap, pixels: repaintPixels(bitmap.pixels, change) } }
  return { width, height, ink, vector: vector && repaint(vector, change) }
}

/**
 * For a `change` that treats like colours very differently. In a bitmap that would turn noise and soft edges
 * into speckle, so there only the main colours are changed, and every pixel moves with those nearest to it.
 */
function retone(mark: Mark, change: (color: Rgba) => Rgba): Mark {
  if (!mark.bitmap) return recolor(mark, change)
  const moves = mark.ink.colors.map(({ hex }) => ({ from: toBytes(hex), to: toBytes(change(readColor(hex))) }))
  return recolor(mark, (color) => {
    const own = toBytes(color)
    const weights = moves.map(({ from }) => 1 / (difference(own, from) ** 3 + 1e-9))
    const moved = (channel: 0 | 1 | 2) => {
      const shift = sum(moves.map(({ from, to }, index) => (to[channel] - from[channel]) * (weights[index] ?? 0)))
      return clamp(Math.round(own[channel] + shift / sum(weights)), 0, 255)
    }
    return fromBytes(moved(0), moved(1), moved(2))
  })
}

/** Whether the mark's whites lie on its dark parts, and so must turn dark when those turn light. */
function hasWhiteOnDark(ink: Ink): boolean {
  const lost = lostColors(ink, DARK_SURFACE)
  const whites = ink.colors.filter(({ hex }) => isGrey(hex) && toLch(hex).l > 0.8)
  const onDark = sum(whites.flatMap(({ borders }) => lost.map((index) => borders[index] ?? 0)))
  return onDark > sum(whites.flatMap(({ rim, borders }) => [rim, ...borders])) / 2
}

/** Letters need more contrast than a shape, so they are judged on a lighter surface than they will stand on. */
const UNDER_LETTERS = '#45454b'

/** If a mark or its `letters` would vanish on dark: its dark greys turned light, its dark colours lifted, the rest kept. */
export function deriveLightened(mark: Mark, letters?: Ink): Mark | undefined {
  const { ink } = mark
  if (!(letters ? vanishesOn(letters, UNDER_LETTERS) : vanishesOn(ink, DARK_SURFACE))) return undefined
  const flipsWhite = hasWhiteOnDark(ink)
  const lighten = (color: Rgba): Rgba => {
    const { l, c, h } = toLch(color)
    if (c < 0.06 && (l < 0.55 || flipsWhite))
      return fromLch({ l: clamp(flipsWhite ? 1.2 - l : 1.08 - l / 2, 0, 0.98), c: c / 4, h })
    return shows(toHex(color), DARK_SURFACE) ? color : fromLch({ l: 0.6 + l / 5, c, h })
  }
  return retone(mark, lighten)
}

const painted = new WeakMap<Mark, Map<string, Mark>>()

export function inColor(mark: Mark, color: string): Mark {
  const known = painted.get(mark) ?? new Map<string, Mark>()
  const paint = readColor(color)
  const result = known.get(color) ?? recolor(mark, () => paint)
  // A slider in the studio tries colours without end.
  painted.set(mark, (known.size > 8 ? new Map() : known).set(color, result))
  return result
}

export const onDark = (forms: MarkForms): Mark => forms.dark ?? forms.lightened ?? forms.mark

/** The mark for a light surface. One drawn for dark surfaces gets its pale parts darkened. */
export function onLight({ mark }: MarkForms): Mark {
  // A lockup's pieces were made for light surfaces already.
  if (mark.pieces || !vanishesOn(mark.ink, LIGHT_SURFACE)) return mark
  return retone(mark, (color) => {
    const { l, c, h } = toLch(color)
    return shows(toHex(color), LIGHT_SURFACE)
      ? color
      : fromLch(isGrey(color) ? { l: 1.2 - l, c: 0, h } : { l: 0.68, c, h })
  })
}
