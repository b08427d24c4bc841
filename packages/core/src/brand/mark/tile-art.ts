import { contains } from '../../base/geometry.ts'
import { toBytes } from '../../color/color.ts'
import type { Bytes } from '../../graphics/ink/image-colors.ts'
import { drawSilhouette, shareOfInk } from '../../graphics/ink/silhouette.ts'
import { clearEdge } from '../../graphics/ink/tile.ts'
import { inkBox, type Pixels } from '../../graphics/pixels/pixels.ts'
import { define } from '../../graphics/svg/ids.ts'
import { repaint } from '../../graphics/svg/paints.ts'
import { peelBackground } from '../../graphics/svg/peel.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'
import type { Mark } from './mark.ts'
import { partOf } from './part.ts'
import type { Reading } from './read.ts'
import { levelOf } from './stencil.ts'

/** For shapes that cannot just be peeled off their tile. */
function maskBackground({ width, height }: Mark, vector: SvgNode, share: (color: Bytes) => number): SvgNode {
  const levels = repaint(vector, (color) => levelOf(share(toBytes(color))))
  const { definition, url } = define(el('mask', { maskUnits: 'userSpaceOnUse', x: 0, y: 0, width, height }, levels))
  return el('g', {}, definition, el('g', { mask: url }, vector))
}

/** The foreground of a tile logo in its own colours, without its background. */
export function deriveTileArt({ mark, survey, canvas }: Reading): Reading | undefined {
  const { found } = survey
  if (!found) return undefined
  const share = shareOfInk(
    survey,
    survey.imageColors.colors.map((_, index) => !found.background.has(index)),
  )
  const pixels = drawSilhouette(survey.pixels, share, 'own')
  const withKeyline = inkBox(pixels)
  const box = inkBox(clearEdge(pixels, found))
  if (!box || !withKeyline) return undefined
  const shapes = mark.bitmap ? undefined : mark.vector
  const peeled = shapes && peelBackground(shapes, (color) => share(toBytes(color)) < 0.5)
  const vector = peeled ?? (shapes && maskBackground(mark, shapes, share))
  const lift = (fine: Pixels) => clearEdge(drawSilhouette(fine, share, 'own'), found, fine.width / pixels.width)
  const bitmap = mark.bitmap && { ...mark.bitmap, pixels: lift(mark.bitmap.pixels) }
  const art = { mark: { ...mark, vector, bitmap }, survey: { ...survey, pixels }, canvas }
  // A clip costs a layer in every drawing, so it is left out where it would cut nothing off.
  return partOf(art, box, peeled && contains(box, withKeyline) ? 'visible' : undefined)
}
