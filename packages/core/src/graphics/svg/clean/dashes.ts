import { formatNumber, type SvgNode } from '../tree.ts'
import { numbersIn } from './css-values.ts'
import { placesIn, type Viewport } from './places.ts'
import { outlineOf } from './shape-geometry.ts'

/** Neither renderer scales dashes by `pathLength`. Changes the tree. */
export function mendDashes(root: SvgNode, page: Viewport): void {
  for (const [node, { styles, viewport }] of placesIn(root, page)) {
    const declared = Number(node.attrs.pathLength)
    if (!declared || !styles['stroke-dasharray']) continue
    const factor = (outlineOf(node, viewport)?.getTotalLength() ?? declared) / declared
    delete node.attrs.pathLength
    for (const key of ['stroke-dasharray', 'stroke-dashoffset']) {
      const lengths = numbersIn(styles[key]).map((length) => formatNumber(length * factor))
      if (lengths.length) node.attrs[key] = lengths.join(' ')
    }
  }
}
