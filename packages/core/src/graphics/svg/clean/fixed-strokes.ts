import { elementsById } from '../ids.ts'
import { el, formatNumber, type SvgNode, toXml } from '../tree.ts'
import { EMPTY_BOX, shapeBox, strokeWidthAt } from './boxes.ts'
import { percentBase, toPixels } from './css-values.ts'
import type { Define } from './definitions.ts'
import { enclose } from './enclose.ts'
import { determinant, formatMatrix, invert, type Matrix } from './matrix.ts'
import { pinPaint } from './paint-servers.ts'
import { type Place, placesIn, type Viewport } from './places.ts'
import { pathData } from './shape-geometry.ts'
import { PRESENTATION, SHAPES } from './vocabulary.ts'

/** A stroke that is this little uneven, as a share of its width, is drawn as even. */
const EVEN = 0.005

function scaleStroke({ attrs }: SvgNode, place: Place, factor: number): void {
  attrs['stroke-width'] = formatNumber(strokeWidthAt(place) * factor)
  for (const key of ['stroke-dasharray', 'stroke-dashoffset']) {
    const lengths = place.styles[key]?.match(/[^\s,]+/g)
    if (!lengths || lengths[0] === 'none') continue
    attrs[key] = lengths
      .map((length) => formatNumber(toPixels(length, percentBase(key, place.viewport)) * factor))
      .join(' ')
  }
}

async function transformPath(d: string, matrix: Matrix): Promise<string | undefined> {
  const { optimize } = await import('svgo/browser')
  const params = {
    floatPrecision: 6,
    transformPrecision: 8,
    straightCurves: false,
    removeUseless: false,
    collapseRepeated: false,
  }
  const { data } = optimize(toXml(el('svg', {}, el('path', { d, transform: formatMatrix(matrix) }))), {
    plugins: [{ name: 'convertPathData', params: { ...params, makeArcs: { threshold: 0, tolerance: 0 } } }],
  })
  return data.match(/ d="([^"]*)"/)?.[1]
}

/** Makes a group of a shape, with its fill as it was and `stroke` as a path of its own. */
function splitOffStroke(node: SvgNode, stroke: SvgNode, paintOrder = ''): void {
  const shape = enclose(node, (key) => PRESENTATION.has(key) || key === 'style' || key === 'transform')
  shape.attrs.stroke = 'none'
  node.children = /^(markers\s+)?stroke/.test(paintOrder) ? [stroke, shape] : [shape, stroke]
}

/**
 * Gives each `non-scaling-stroke` the width that it has when a browser shows the file at its own size, as a
 * stroke that scales: in an icon, all must shrink together. Changes the tree.
 */
export async function mendFixedStrokes(root: SvgNode, page: Viewport, define: Define): Promise<void> {
  const byId = elementsById(root)
  const places = placesIn(root, page)
  // A clip path draws no strokes, and may hold no groups.
  const clips = new Set([...places.keys()].flatMap((node) => (node.name === 'clipPath' ? node.children : [])))
  for (const [node, place] of places) {
    const isFixed = node.attrs['vector-effect'] === 'non-scaling-stroke'
    delete node.attrs['vector-effect']
    const scale = Math.sqrt(Math.abs(determinant(place.toPixels)))
    if (!isFixed || !SHAPES.has(node.name) || clips.has(node) || !strokeWidthAt(place) || !scale) continue
    scaleStroke(node, place, 1 / scale)
    const [a, b, c, d] = place.toPixels
    const stretch: Matrix = [a / scale, b / scale, c / scale, d / scale, 0, 0]
    if (Math.min(Math.hypot(a - d, b + c), Math.hypot(a + d, b - c)) / scale < EVEN) continue
    // The outline is stretched by itself, and stroked in units that the page shows evenly.
    const outline = await transformPath(pathData(node, place.viewport) ?? '', stretch)
    const stroke = pinPaint(
      place.styles.stroke ?? 'none',
      shapeBox(node, place) ?? EMPTY_BOX,
      { byId, define },
      stretch,
    )
    const markers = ['marker-start', 'marker-mid', 'marker-end']
      .filter((key) => place.styles[key])
      .map((key) => [key, 'none'])
    const attrs = { d: outline, transform: formatMatrix(invert(stretch)), fill: 'none', stroke }
    splitOffStroke(node, el('path', { ...attrs, ...Object.fromEntries(markers) }), place.styles['paint-order'])
  }
}
