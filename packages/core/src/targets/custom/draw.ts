import { place } from '../../artwork/icon/place.ts'
import type { Size } from '../../base/geometry.ts'
import { clamp, mix } from '../../base/math.ts'
import { BrandkitError } from '../../base/problems.ts'
import { type Mark, type MarkForms, onDark } from '../../brand/mark/mark.ts'
import { inColor, recolor } from '../../brand/mark/recolor.ts'
import { deltaE, over, type Rgba, readColor, toLegacyCss } from '../../color/color.ts'
import { MAX_SIDE, type Variant } from '../../config/options/custom.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'

export const impossible = (what: string, hint: string) => new BrandkitError('invalid-config', what, hint)

/** Swaps colours. Near ones move part of the way, so that a raster's soft edges and noise follow. */
function replacing(replace: Record<string, string>, isRaster: boolean): (color: Rgba) => Rgba {
  const swaps = Object.entries(replace).map(([from, to]) => ({ from: readColor(from), to: readColor(to) }))
  return (color) => {
    const [swap] = swaps.map((each) => ({ ...each, gap: deltaE(each.from, color) })).sort((a, b) => a.gap - b.gap)
    if (!swap) return color
    const share = isRaster ? clamp((0.1 - swap.gap) / 0.06) : Number(swap.gap < 0.004)
    return {
      r: mix(color.r, swap.to.r, share),
      g: mix(color.g, swap.to.g, share),
      b: mix(color.b, swap.to.b, share),
      alpha: 1,
    }
  }
}

export function recolorFor({ monochrome, replace }: Variant, forms: MarkForms, dark: boolean): Mark {
  if (monochrome) {
    const { color, threshold } =
      monochrome === true
        ? {}
        : typeof monochrome === 'string'
          ? { color: monochrome, threshold: undefined }
          : monochrome
    return inColor(forms.stencil(threshold), color ?? (dark ? '#ffffff' : '#000000'))
  }
  const mark = dark ? onDark(forms) : forms.mark
  return replace ? recolor(mark, replacing(replace, Boolean(mark.bitmap ?? mark.pieces?.[0]?.mark.bitmap))) : mark
}

/** A margin as fixed pixels and a share of the whole. */
function marginOf({ margin = 0 }: Variant, side: 'top' | 'right' | 'bottom' | 'left') {
  const given = String((typeof margin === 'object' ? margin[side] : margin) ?? 0)
  const amount = Number.parseFloat(given)
  return given.endsWith('%') ? { pixels: 0, share: amount / 100 } : { pixels: amount, share: 0 }
}

function layOut(variant: Variant, shape: Size) {
  const axis = (start: 'left' | 'top', end: 'right' | 'bottom') => {
    const [before, after] = [marginOf(variant, start), marginOf(variant, end)]
    const [pixels, share] = [before.pixels + after.pixels, before.share + after.share]
    return {
      start: (whole: number) => before.pixels + before.share * whole,
      inner: (whole: number) => whole * (1 - share) - pixels,
      whole: (inner: number) => Math.max(1, Math.round((inner + pixels) / (1 - share))),
    }
  }
  const [across, down] = [axis('left', 'right'), axis('top', 'bottom')]
  const ratio = shape.width / shape.height
  const width = variant.width ?? across.whole(variant.height ? down.inner(variant.height) * ratio : shape.width)
  const height = variant.height ?? down.whole(across.inner(width) / ratio)
  const safe = {
    x: across.start(width),
    y: down.start(height),
    width: across.inner(width),
    height: down.inner(height),
    radius: 0,
  }
  if (!(safe.width >= 0.5 && safe.height >= 0.5))
    throw impossible('its margins leave no room for the picture.', 'Use smaller margins, or a larger size.')
  if (Math.max(width, height) > MAX_SIDE)
    throw impossible(`it would be ${width}×${height}.`, `Keep each side within ${MAX_SIDE} px.`)
  return { body: { x: 0, y: 0, width, height, radius: 0 }, safe }
}

/** The recoloured mark inside its margins, on its background. */
export function drawVariant(variant: Variant, mark: Mark, opaque: boolean, density = 1): { svg: string; size: Size } {
  const { body, safe } = layOut(variant, mark)
  const given = readColor(variant.background ?? 'transparent')
  const color = opaque ? over(given, '#ffffff') : given
  const size = { width: body.width, height: body.height }
  const content = place(mark, {
    body,
    safe,
    padding: 0,
    background: color.alpha ? toLegacyCss(color) : undefined,
    density,
  })
  return { svg: svgDocument(size, content), size }
}
