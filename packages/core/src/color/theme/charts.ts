import { maxBy } from '../../base/math.ts'
import { type Rgba, toLch } from '../color.ts'
import { shade } from '../gamut.ts'
import { separation, type Views, viewsOf } from '../vision.ts'
import { reaches, readableOn } from './solve.ts'

interface Candidate {
  color: Rgba
  views: Views
  /** Added to its score. */
  appeal: number
}

/** Each hue with the lightnesses at which it looks clean: dark yellows and oranges would be mud. */
const HUES: [hue: number, darkest: number][] = [
  [15, 0.38],
  [48, 0.56],
  [75, 0.64],
  [150, 0.44],
  [180, 0.44],
  [225, 0.44],
  [258, 0.34],
  [295, 0.34],
  [345, 0.38],
]
const LIGHTNESSES = [0.35, 0.42, 0.49, 0.56, 0.61, 0.65, 0.72, 0.79, 0.87]

/** In OKLab. Further apart than these, two colours are plainly different and more distance adds nothing. */
const ENOUGH = { typical: 0.22, least: 0.11 }

let stock: Candidate[] | undefined

const candidate = (color: Rgba, appeal: number): Candidate => ({ color, views: viewsOf(color), appeal })

/** Five colours that show on a page, starting with the brand's, and that red-green colour blindness tells apart too. */
export function chooseCharts(brand: Rgba, others: readonly Rgba[], page: Rgba): Rgba[] {
  stock ??= HUES.flatMap(([h, darkest]) =>
    LIGHTNESSES.filter((l) => l >= darkest).map((l) => {
      const color = shade(l, 0.16, h)
      return candidate(color, toLch(color).c - Math.abs(l - 0.64) * 0.4)
    }),
  )
  const onPage = (color: Rgba) => readableOn(color, [page], 3)
  const pool = [
    ...others.map((color) => candidate(onPage(color), 0.3)),
    ...stock.filter(({ color }) => reaches(color, [page], 3)),
  ]
  const chosen = [candidate(onPage(brand), 0)]
  const best = (taken: Candidate[]) =>
    maxBy(pool, ({ views, appeal }) => {
      let { typical, least } = ENOUGH
      for (const other of taken) {
        const apart = separation(views, other.views)
        typical = Math.min(typical, apart.typical)
        least = Math.min(least, apart.least)
      }
      return least * 20 + typical * 3 + appeal
    })
  while (chosen.length < 5) chosen.push(best(chosen))
  // An early choice can crowd the later ones, so each is made again beside the rest.
  for (let index = 1; index < 5; index++) chosen[index] = best(chosen.toSpliced(index, 1))
  return chosen.map(({ color }) => color)
}
