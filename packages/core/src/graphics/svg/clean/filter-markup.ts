import type { Box } from '../../../base/geometry.ts'
import { toHex } from '../../../color/color.ts'
import { el, formatNumber, type SvgNode } from '../tree.ts'
import type { Define } from './definitions.ts'
import type { Effect } from './filter-functions.ts'

function primitivesOf(effect: Effect, index: number): SvgNode[] {
  const source = index ? `step${index - 1}` : 'SourceGraphic'
  const result = `step${index}`
  if (effect.kind === 'blur') return [el('feGaussianBlur', { in: source, stdDeviation: effect.blur, result })]
  if (effect.kind === 'tint') {
    const rows = [0, 3, 6].flatMap((row) => [...effect.rows.slice(row, row + 3), 0, effect.lift])
    return [
      el('feColorMatrix', {
        in: source,
        values: [...rows, 0, 0, 0, effect.alpha, 0].map(formatNumber).join(' '),
        result,
      }),
    ]
  }
  if (effect.kind !== 'shadow') return []
  // `feDropShadow` spelled out, in primitives that every renderer has.
  return [
    el('feOffset', { in: source, dx: effect.dx, dy: effect.dy, result: 'cast' }),
    ...(effect.blur ? [el('feGaussianBlur', { stdDeviation: effect.blur, result: 'cast' })] : []),
    el('feFlood', { 'flood-color': toHex(effect.color), 'flood-opacity': effect.color.alpha }),
    el('feComposite', { in2: 'cast', operator: 'in', result: 'shadow' }),
    el('feComposite', { in: source, in2: 'shadow', result }),
  ]
}

/** Each run of functions becomes one filter, between the references that the list has already. */
export function filterList(effects: Effect[], region: Box, define: Define): string {
  const runs: Effect[][] = []
  for (const effect of effects) {
    const last = runs.at(-1)
    if (last && last[0]?.kind !== 'reference' && effect.kind !== 'reference') last.push(effect)
    else runs.push([effect])
  }
  const attrs = { filterUnits: 'userSpaceOnUse', ...region, 'color-interpolation-filters': 'sRGB' }
  const urlOf = (run: Effect[]) =>
    run[0]?.kind === 'reference' ? run[0].url : `url(#${define(el('filter', attrs, ...run.flatMap(primitivesOf)))})`
  return runs.map(urlOf).join(' ')
}
