import { round } from '../../base/math.ts'
import { el, type SvgNode } from './tree.ts'

/** Where a gradient starts and ends in a unit box. `angle` is as in CSS: 180 runs downwards, 135 to the bottom right. */
export function gradientLine(angle: number): { x1: number; y1: number; x2: number; y2: number } {
  const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)]
  const reach = (Math.abs(sin) + Math.abs(cos)) / 2
  const at = (offset: number) => round(0.5 + offset * reach, 4)
  return { x1: at(-sin), y1: at(cos), x2: at(sin), y2: at(-cos) }
}

/** Evenly spaced colours across a shape's box. */
export function linearGradient(
  colors: readonly string[],
  { angle = 135, opacities }: { angle?: number; opacities?: number[] } = {},
): SvgNode {
  const stops = colors.map((color, index) =>
    el('stop', {
      offset: round(index / (colors.length - 1 || 1), 4),
      'stop-color': color,
      'stop-opacity': opacities?.[index],
    }),
  )
  return el('linearGradient', gradientLine(angle), ...stops)
}
