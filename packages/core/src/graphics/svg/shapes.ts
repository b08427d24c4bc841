import type { RoundedBox } from '../../base/geometry.ts'
import { el, type SvgNode } from './tree.ts'

export function drawShape({ radius, ...box }: RoundedBox, fill?: string): SvgNode {
  return el('rect', { ...box, rx: radius || undefined, fill })
}
