import { contains } from '../../base/geometry.ts'
import { toBytes } from '../../color/color.ts'
import { drawGlyph, shareOfInk } from '../../graphics/ink/glyph.ts'
import type { Bytes } from '../../graphics/ink/image-colors.ts'
import { clearEdge } from '../../graphics/ink/tile.ts'
import { inkBox, type Pixels } from '../../graphics/pixels/pixels.ts'
import { define } from '../../graphics/svg/ids.ts'
import { repaint } from '../../graphics/svg/paints.ts'
import { peelGround } from '../../graphics/svg/peel.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'
import type { Mark } from './mark.ts'
import { partOf } from './part.ts'
import type { Reading } from './read.ts'
import { levelOf } from './stencil.ts'

/** For shapes that cannot just be peeled off their tile. */
function maskGround({ width, height }: Mark, vector: SvgNode, share: (color: Bytes) => number): SvgNode {
  const levels = repaint(vector, (color) => levelOf(share(toBytes(color))))
  const { definition, url } = define(el('mask', { maskUnits: 'userSpaceOnUse', x: 0, y: 0, width, height }, levels))
  return el('g', {}, definition, el('g', { mask: url }, vector))
}

/** What stands on a tile, in its own colours, with the tile taken away. */
export function deriveTileArt({ mark, survey, canvas }: Reading): Reading | undefined {
  const { found } = survey
  if (!found) return undefined
  const share = shareOfInk(
    survey,
    survey.palette.colors.map((_, index) => !found.ground.has(index)),
  )
  const pixels = drawGlyph(survey.pixels, share, 'own')
  const withKeyline = inkBox(pixels)
  const box = inkBox(clearEdge(pixels, found))
  if (!box || !withKeyline) return undefined
  const shapes = mark.bitmap ? undefined : mark.vector
  const peeled = shapes && peelGround(shapes, (color) => share(toBytes(color)) < 0.5)
  const vector = peeled ?? (shapes && maskGround(mark, shapes, share))
  const lift = (fine: Pixels) => clearEdge(drawGlyph(fine, share, 'own'), found, fine.width / pixels.width)
  const bitmap = mark.bitmap && { ...mark.bitmap, pixels: lift(mark.bitmap.pixels) }
  const art = { mark: { ...mark, vector, bitmap }, survey: { ...survey, pixels }, canvas }
  // A clip costs a layer in every drawing, so it is left out where it would cut nothing off.
  return partOf(art, box, peeled && contains(box, withKeyline) ? 'visible' : undefined)
}
