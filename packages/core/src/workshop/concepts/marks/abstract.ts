import { round } from '../../../base/math.ts'
import { el } from '../../../graphics/svg/tree.ts'
import type { Family } from './family.ts'
import { polar, roundedBox } from './holders.ts'

// Every proportion here comes from `random`, which the name seeds, so two names do not share a figure.

const NUMBERS = ['', '', 'Two', 'Three', 'Four', 'Five', 'Six', 'Seven', 'Eight', 'Nine']

/** Three arms would recall the sign for radiation, and four that lean a swastika. */
const ARMS = [5, 5, 6, 6, 7, 8, 9]

export const rosette: Family = ({ isRound, tones, random }) => {
  const count = random.pick(ARMS)
  const wedge = 1 / count
  const [inner, belly] = [random.between(4, 13), random.between(29, 39)]
  const lean = random.pick([0, 1, 1, -1]) * random.between(0.25, 0.55) * wedge
  const spread = wedge * random.between(0.34, 0.41)
  const isBlunt = random.between(0, 1) < 0.55
  const second = random.pick([1, 2] as const)
  const armAt = (turns: number) => {
    const at = (radius: number, across: number) =>
      polar(radius, turns + (lean * (radius - inner)) / 50 + across * spread)
    if (!isRound) return `M${at(inner, 0)}L${at(belly, -1)} ${at(50, 0)} ${at(belly, 1)}Z`
    return isBlunt
      ? `M${at(inner, 0)}C${at(22, -0.7)} ${at(30, -1.05)} ${at(39, -0.86)}C${at(55, -0.62)} ${at(55, 0.62)} ${at(39, 0.86)}C${at(30, 1.05)} ${at(22, 0.7)} ${at(inner, 0)}Z`
      : `M${at(inner, 0)}C${at(belly - 10, -1.5)} ${at(belly + 7, -1.05)} ${at(50, 0)}C${at(belly + 7, 1.05)} ${at(belly - 10, 1.5)} ${at(inner, 0)}Z`
  }
  const fillOf = (index: number) => {
    // An odd number of parts cannot alternate, so one alone stands out.
    return (count % 2 ? index === 0 : index % 2 === 1) ? tones[second] : tones[0]
  }
  const noun = isRound ? (isBlunt ? 'petals' : 'leaves') : 'facets'
  return {
    rationale: `${NUMBERS[count]} ${noun} about one centre, in proportions drawn from the name`,
    draw: (simple) =>
      Array.from({ length: count }, (_, index) =>
        el('path', { d: armAt(index * wedge - lean), fill: simple ? tones[0] : fillOf(index) }),
      ),
  }
}

/** Corner radii over a cell's side, clockwise. */
const CELLS = {
  quarter: [1, 0, 0, 0],
  disc: [0.5, 0.5, 0.5, 0.5],
  arch: [0.5, 0.5, 0, 0],
  drop: [0.5, 0.5, 0.5, 0],
  leaf: [0.72, 0, 0.72, 0],
  block: [0, 0, 0, 0],
}

export const blocks: Family = ({ isRound, tones, random }) => {
  const gap = random.between(3.5, 7)
  const side = (100 - gap) / 2
  const [common = 'quarter', other = 'disc'] = random.shuffle<keyof typeof CELLS>(
    isRound ? ['quarter', 'arch', 'drop', 'leaf'] : ['quarter', 'quarter', 'arch', 'leaf'],
  )
  const odd = random.pick<keyof typeof CELLS>(isRound ? ['disc'] : ['disc', 'disc', 'block'])
  // Two of a kind lie on one diagonal, which holds the figure together.
  const start = random.pick([0, 1, 2, 3])
  const turn = random.pick([0, 1, 2, 3])
  const cells = [
    { kind: common, turn, tone: 0 },
    { kind: odd, turn, tone: 2 },
    { kind: common, turn: turn + random.pick([0, 2, 2]), tone: 0 },
    { kind: other, turn: random.pick([0, 1, 2, 3]), tone: random.pick([0, 1]) },
  ]
  return {
    rationale: 'Four plain shapes on a grid, chosen and turned by the name',
    draw: (simple) =>
      cells.map(({ kind, turn: turned, tone }, index) => {
        const place = (index + start) % 4
        const [x = 0, y = 0] = [place === 1 || place === 2, place > 1].map((isFar) => (isFar ? side + gap : 0))
        const radii = CELLS[kind].map((_, corner) => (CELLS[kind][(corner + turned) % 4] ?? 0) * side)
        return el('path', { d: roundedBox(x, y, side, side, radii), fill: tones[simple ? 0 : tone] })
      }),
  }
}

export const orbit: Family = ({ isRound, tones, random }) => {
  const width = random.between(12.5, 15)
  const radii = [50 - width / 2, 50 - width * 1.5 - random.between(5.5, 7.5)]
  const [start, offset] = [random.between(0, 1), random.between(0.3, 0.7)]
  const sweeps = [random.between(0.66, 0.76), random.between(0.45, 0.62)]
  const hasCore = random.between(0, 1) < 0.5
  const pen = { fill: 'none', 'stroke-width': round(width, 2), 'stroke-linecap': isRound ? 'round' : 'butt' }
  const arc = (index: number, stroke: string) => {
    const [radius = 0, sweep = 0, from] = [radii[index], sweeps[index], start + index * offset]
    const r = round(radius, 2)
    return el('path', {
      d: `M${polar(r, from)}A${r} ${r} 0 ${sweep > 0.5 ? 1 : 0} 1 ${polar(r, from + sweep)}`,
      ...pen,
      stroke,
    })
  }
  const [cx, cy] = polar(radii[0] ?? 0, start + (1 + (sweeps[0] ?? 0)) / 2).split(' ')
  return {
    rationale: 'A point in orbit, on a path drawn from the name',
    draw: (simple) => [
      arc(0, tones[0]),
      hasCore
        ? el('circle', { cx: 50, cy: 50, r: round((radii[1] ?? 0) - 3, 2), fill: tones[0] })
        : arc(1, tones[simple ? 0 : 1]),
      el('circle', { cx, cy, r: round(width / 2, 2), fill: tones[simple ? 0 : 2] }),
    ],
  }
}

export const strata: Family = ({ isRound, tones, random }) => {
  const gap = random.between(7, 11)
  const [height, slant] = [random.between(76, 88), random.pick([-1, -1, 1]) * random.between(16, 26)]
  const thickness = (height - 2 * gap) / 3
  // The slant takes some of the width.
  const width = 100 - height * Math.tan((Math.abs(slant) * Math.PI) / 180)
  const longest = random.pick([0, 1, 2])
  const lengths = [0, 1, 2].map((index) => width * (index === longest ? 1 : random.between(0.45, 0.82)))
  // The outer bars reach into the two corners that the slant leaves furthest out, which keeps the figure centred.
  const sides = slant < 0 ? [1, random.pick([0, 1]), 0] : [0, random.pick([0, 1]), 1]
  const radius = isRound ? thickness / 2 : random.between(2, 5)
  return {
    rationale: 'Three bars in motion, whose lengths are drawn from the name',
    draw: (simple) => [
      el(
        'g',
        { transform: `translate(50 50) skewX(${slant.toFixed(1)})` },
        ...lengths.map((length, index) => {
          const [x, y] = [(sides[index] ?? 0) * (width - length) - width / 2, index * (thickness + gap) - height / 2]
          const fill = simple || index === longest ? tones[0] : tones[index < longest || index === 1 ? 2 : 1]
          return el('path', { d: roundedBox(x, y, length, thickness, Array<number>(4).fill(radius)), fill })
        }),
      ),
    ],
  }
}
