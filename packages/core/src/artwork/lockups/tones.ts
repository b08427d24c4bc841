import { longSide } from '../../base/geometry.ts'
import { round } from '../../base/math.ts'
import { drawMark, type Mark, type MarkForms, ORIGIN, onDark } from '../../brand/mark/mark.ts'
import { inColor } from '../../brand/mark/recolor.ts'
import type { Tone } from '../../config/options/lockups.ts'
import type { Asset } from '../../graphics/asset.ts'
import { scopeIds } from '../../graphics/svg/ids.ts'
import { el, SVG_NAMESPACE, type SvgNode, svgDocument, viewBoxOf } from '../../graphics/svg/tree.ts'
import { place } from '../icon/place.ts'

const stencils = new WeakMap<MarkForms, Mark>()

export function inTone(forms: MarkForms, tone: Tone): Mark {
  if (tone === 'color') return forms.mark
  if (tone === 'dark') return onDark(forms)
  const reversed = tone === 'white' && forms.reversed?.()
  if (reversed) return inColor(reversed, '#ffffff')
  const stencil = stencils.get(forms) ?? forms.stencil()
  stencils.set(forms, stencil)
  return tone === 'black' ? stencil : inColor(stencil, '#ffffff')
}

/** A mark as an `<svg>` with a tight viewBox, a title, and ids of its own. */
export function logoElement(mark: Mark, title: string, detail = 1): SvgNode {
  const size = { width: round(mark.width, 2), height: round(mark.height, 2) }
  // Enough pixels of a raster logo for it to be shown a thousand wide, times `detail`.
  const density = ((mark.pieces ? 2048 : 1024) * detail) / longSide(mark)
  const attributes = { xmlns: SVG_NAMESPACE, ...size, viewBox: viewBoxOf({ x: 0, y: 0, ...size }), role: 'img' }
  return scopeIds(el('svg', attributes, el('title', {}, title), drawMark(mark, ORIGIN, density)))
}

export function pngOf(path: string, mark: Mark, width: number, height: number): Asset {
  const area = { x: 0, y: 0, width, height, radius: 0 }
  return {
    path,
    format: 'png',
    svg: svgDocument({ width, height }, place(mark, { body: area, safe: area, padding: 0 })),
  }
}
