import { toBytes } from '../color/color.ts'
import { drawGlyph, shareOfInk } from '../ink/glyph.ts'
import { clearEdge } from '../ink/tile.ts'
import { inkBox, type Pixels } from '../pixels/pixels.ts'
import { define } from '../svg/ids.ts'
import { repaint } from '../svg/paints.ts'
import { el } from '../svg/tree.ts'
import type { Reading } from './read.ts'
import { partOf } from './split.ts'
import { levelOf } from './stencil.ts'

/** What stands on a tile, in its own colours, with the tile taken away. */
export function deriveTileArt({ mark, survey }: Reading): Reading | undefined {
  const { found } = survey
  if (!found) return undefined
  const share = shareOfInk(
    survey,
    survey.palette.colors.map((_, index) => !found.ground.has(index)),
  )
  const lift = (pixels: Pixels): Pixels => {
    const { data } = clearEdge(drawGlyph(pixels, share), found, pixels.width / survey.pixels.width)
    return { ...pixels, data: pixels.data.map((value, index) => (index % 4 === 3 ? (data[index] ?? 0) : value)) }
  }
  const pixels = lift(survey.pixels)
  const box = inkBox(pixels)
  const levels =
    mark.vector && !mark.bitmap ? repaint(mark.vector, (color) => levelOf(share(toBytes(color)))) : undefined
  const { definition, url } = define(
    el('mask', { maskUnits: 'userSpaceOnUse', x: 0, y: 0, width: mark.width, height: mark.height }, levels),
  )
  const vector = levels && el('g', {}, definition, el('g', { mask: url }, mark.vector))
  const bitmap = mark.bitmap && { ...mark.bitmap, pixels: lift(mark.bitmap.pixels) }
  return box && partOf({ mark: { ...mark, vector, bitmap }, survey: { ...survey, pixels } }, box)
}
