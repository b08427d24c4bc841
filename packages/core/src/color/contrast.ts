import { wcagContrast } from 'culori/fn'
import { over, type Rgba, readColor } from './color.ts'

/**
 * The WCAG 2 contrast ratio of two CSS colours, from 1 to 21, unrounded.
 * A see-through `a` is laid over `b`, and a see-through `b` over white.
 *
 * @example
 * contrast('black', '#fff') // 21
 */
export function contrast(a: string, b: string): number {
  return contrastOf(readColor(a), readColor(b))
}

const WHITE: Rgba = { r: 1, g: 1, b: 1, alpha: 1 }

export function contrastOf(a: Rgba, b: Rgba): number {
  const back = over(b, WHITE)
  return wcagContrast({ mode: 'rgb', ...over(a, back) }, { mode: 'rgb', ...back })
}
