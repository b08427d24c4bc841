import { filterDeficiencyDeuter, filterDeficiencyProt } from 'culori/fn'
import { clipToRgba, type Rgba } from './color.ts'
import { toLinearRgb, toOklab } from './spaces.ts'

/** A colour in OKLab as several kinds of eye see it, typical vision first. */
export type Views = { l: number; a: number; b: number }[]

export function viewsOf(color: Rgba): Views {
  const encoded = { mode: 'rgb' as const, ...color }
  const linear = { ...toLinearRgb(encoded), mode: 'rgb' as const }
  // Machado's matrices are meant for linear light; many simulators apply them to encoded values. Both are honoured.
  const simulated = [filterDeficiencyProt(1), filterDeficiencyDeuter(1)].flatMap((filter) => [
    clipToRgba(filter(encoded)),
    clipToRgba({ ...filter(linear), mode: 'lrgb' }),
  ])
  return [color, ...simulated].map((seen) => toOklab({ mode: 'rgb', ...seen }))
}

/** The OKLab distance between two colours for typical vision, and for whoever tells them apart least. */
export function separation(first: Views, second: Views): { typical: number; least: number } {
  let [typical, least] = [0, Infinity]
  for (let view = first.length - 1; view >= 0; view--) {
    const p = first[view]
    const q = second[view]
    if (p && q) typical = Math.sqrt((p.l - q.l) ** 2 + (p.a - q.a) ** 2 + (p.b - q.b) ** 2)
    least = Math.min(least, typical)
  }
  return { typical, least }
}
