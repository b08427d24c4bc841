import type { Box, Size } from '../../../base/geometry.ts'
import { LIMITS, overLimit } from '../../../base/limits.ts'
import type { Warn } from '../../../base/problems.ts'
import { scopeIds } from '../ids.ts'
import { descendants, el, type SvgNode, viewBoxOf } from '../tree.ts'
import { applyCascade } from './cascade.ts'
import { numbersIn, type Scheme } from './css-values.ts'
import { definerFor, hoistCopies } from './definitions.ts'
import { normaliseImages } from './images.ts'
import { isolate } from './isolate.ts'
import { mendAttributes, mendDrawing } from './mend.ts'
import { parseSvg } from './parse.ts'
import { checkReferences } from './references.ts'
import { sanitize, warnOutside } from './sanitize.ts'
import type { CleanSvg, ReadingTools } from './types.ts'
import { ANIMATIONS, CSS, PRESENTATION } from './vocabulary.ts'

/** The page given to a file that states no size at all. Trimming then finds the ink on it. */
const UNSIZED_SIDE = 4096

function viewportOf({ attrs }: SvgNode): { size: Size; view: Box; pixels: Size } {
  const [x = 0, y = 0, viewWidth = 0, viewHeight = 0] = numbersIn(attrs.viewBox ?? attrs.viewbox)
  const [width, height] = [attrs.width, attrs.height].map((value) => (Number(value) > 0 ? Number(value) : undefined))
  if (viewWidth > 0 && viewHeight > 0) {
    const view = { x, y, width: viewWidth, height: viewHeight }
    const ratio = viewWidth / viewHeight
    const pixels = {
      width: width ?? (height ? height * ratio : viewWidth),
      height: height ?? (width ? width / ratio : viewHeight),
    }
    // Only the shape of the page matters: its size is that of the viewBox, to keep the numbers small.
    return {
      view,
      pixels,
      size: { width: viewWidth, height: width && height ? (viewWidth * height) / width : viewHeight },
    }
  }
  const size = { width: width ?? UNSIZED_SIDE, height: height ?? UNSIZED_SIDE }
  return { size, pixels: size, view: { x: 0, y: 0, ...size } }
}

function wrap(root: SvgNode, size: Size, view: Box): SvgNode {
  const kept = Object.entries(root.attrs).filter(
    ([key]) => (PRESENTATION.has(key) && key !== 'overflow') || key === 'transform',
  )
  // The defaults are spelled out, so that they can be recoloured and a page around them cannot change them.
  const content = {
    ...el('g', { fill: '#000000', color: '#000000', ...Object.fromEntries(kept) }),
    children: root.children,
  }
  // A sprite sheet hides its root; as a file of its own it is meant to show.
  delete content.attrs.display
  const fill = root.attrs[CSS.background]
  const { preserveAspectRatio } = root.attrs
  const page = { ...size, viewBox: viewBoxOf(view), preserveAspectRatio }
  return el('svg', page, fill !== undefined && el('rect', { ...view, fill }), content)
}

/** Parses a file, and rewrites the elements that sanitizing would drop with part of the picture. */
async function readStill(source: string, warn: Warn): Promise<SvgNode> {
  const root = parseSvg(source)
  const names = new Set(descendants(root).map((node) => node.name))
  if ([...ANIMATIONS].some((name) => names.has(name))) (await import('./smil.ts')).freezeAnimations(root, warn)
  if (names.has('foreignObject'))
    (await import('./foreign-objects.ts')).drawForeignGradients(root, viewportOf(root).view)
  return root
}

/** Reads SVG into the picture that a browser draws of it under a colour scheme. */
export async function cleanSvg(source: string, scheme: Scheme, tools: ReadingTools, depth = 0): Promise<CleanSvg> {
  if (depth > LIMITS.embeddedSvgs) throw overLimit(`it embeds SVG images more than ${LIMITS.embeddedSvgs} deep.`)
  const { warn } = tools
  const styled = await applyCascade(await readStill(source, warn), scheme, warn)
  for (const target of styled.sheet.imports) warnOutside(target, warn)
  if (tools.only && !depth) isolate(styled.root, tools.only)
  const root = sanitize(styled.root, warn)
  checkReferences(root)
  const { size, view, pixels } = viewportOf(root)
  const define = definerFor(root)
  mendAttributes(root, warn)
  if (descendants(root).some((node) => node.name === 'text')) {
    const { outlineLiveText } = await import('./live-text.ts')
    await outlineLiveText(root, view, styled.sheet.fontFaces, { ...tools, define })
  }
  await mendDrawing(root, { view, pixels }, define, warn)
  hoistCopies(root, define)
  await normaliseImages(root, { ...tools, cleanEmbedded: (svg) => cleanSvg(svg, scheme, tools, depth + 1) })
  const page = wrap(root, size, view)
  // Again, now that embedded SVG counts towards the limits and the root has lost its id.
  checkReferences(page)
  return { ...size, root: scopeIds(page) }
}
