import { fromDataUri } from '../../../base/data-uri.ts'
import type { Size } from '../../../base/geometry.ts'
import { LIMITS, overLimit } from '../../../base/limits.ts'
import { BrandkitError, type Warn } from '../../../base/problems.ts'
import { readWebSource } from '../../formats/source.ts'
import type { Renderer } from '../../renderer.ts'
import { descendants, el, formatNumber, type SvgNode, viewBoxOf } from '../tree.ts'
import type { CleanSvg } from './types.ts'

/** No output shows an embedded picture larger than this. */
const MAX_SIDE = 2048

/** Browsers size an `<image>` that gives no width or height by its content. */
function fillInSize({ attrs }: SvgNode, natural: Size): void {
  const [width, height] = [Number(attrs.width), Number(attrs.height)]
  const ratio = natural.width / natural.height
  if ((attrs.width ?? 'auto') === 'auto') attrs.width = formatNumber(height ? height * ratio : natural.width)
  if ((attrs.height ?? 'auto') === 'auto') attrs.height = formatNumber(width ? width / ratio : natural.height)
}

function inline(image: SvgNode, svg: CleanSvg): void {
  fillInSize(image, svg)
  const { x, y, width, height, preserveAspectRatio, href: _href, ...rest } = image.attrs
  const viewBox = viewBoxOf({ x: 0, y: 0, width: svg.width, height: svg.height })
  Object.assign(image, el('g', rest, el('svg', { x, y, width, height, preserveAspectRatio, viewBox }, svg.root)))
}

/** Turns each embedded picture into a plain PNG, or into clean SVG in its place. Changes the tree. */
export async function normaliseImages(
  root: SvgNode,
  tools: { renderer: Renderer; warn: Warn; cleanEmbedded(svg: string): Promise<CleanSvg> },
): Promise<void> {
  let pixelCount = 0
  for (const node of descendants(root)) {
    const { href } = node.attrs
    if (!href || href.startsWith('#')) continue
    delete node.attrs.href
    try {
      const source = await readWebSource(fromDataUri(href) ?? new Uint8Array())
      if (source.format === 'svg') {
        if (node.name === 'image') inline(node, await tools.cleanEmbedded(source.text))
        continue
      }
      const { pixels, original } = await tools.renderer.decode(source.bytes, MAX_SIDE)
      pixelCount += original.width * original.height
      if (pixelCount > LIMITS.pixels) throw overLimit(`its images hold over ${LIMITS.pixels / 1e6} megapixels.`)
      node.attrs.href = tools.renderer.toDataUri(pixels)
      if (node.name === 'image') fillInSize(node, original)
    } catch (error) {
      if (!(error instanceof BrandkitError) || error.code === 'over-limit') throw error
      tools.warn('unsupported-svg', `an embedded image was left out: ${error.message}`)
    }
  }
}
