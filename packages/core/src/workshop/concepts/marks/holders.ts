import type { Point } from '../../../base/geometry.ts'
import { round } from '../../../base/math.ts'
import type { Random } from '../../../base/random.ts'
import { keysOf } from '../../../base/records.ts'

/** A point on the canvas by its distance from the centre, and its angle in turns clockwise from the top. */
export function polar(radius: number, turns: number): string {
  const angle = turns * 2 * Math.PI
  return `${round(50 + radius * Math.sin(angle), 2)} ${round(50 - radius * Math.cos(angle), 2)}`
}

/** A box with a radius for each corner, clockwise from the top left. */
export function roundedBox(x: number, y: number, width: number, height: number, radii: number[]): string {
  const [a = 0, b = 0, c = 0, d = 0] = radii
  const corner = (r: number, dx: number, dy: number) => (r ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : '')
  const path = `M${x + a} ${y}h${width - a - b}${corner(b, 1, 1)}v${height - b - c}${corner(c, -1, 1)}h${c + d - width}${corner(d, -1, -1)}v${a + d - height}${corner(a, 1, -1)}Z`
  return path.replace(/\d+\.\d{3,}(e-\d+)?/g, (number) => String(round(Number(number), 2)))
}

const square = (...radii: number[]) => roundedBox(0, 0, 100, 100, radii)

/** A circle's quarter is a cubic curve with handles this long. */
const KAPPA = 0.5523

/** A pebble: four quarters that meet the canvas's sides a little off their middles. */
function pebble(random: Random): string {
  const [top = 0, right = 0, bottom = 0, left = 0] = [1, 1, -1, -1].map((way) => 50 + way * random.between(-3, 13))
  const pull = (from: number, to: number) => round(from + (to - from) * (KAPPA + 0.02), 1)
  const [t, r, b, l] = [top, right, bottom, left].map((value) => round(value, 1))
  return `M${t} 0C${pull(top, 100)} 0 100 ${pull(right, 0)} 100 ${r}C100 ${pull(right, 100)} ${pull(bottom, 100)} 100 ${b} 100C${pull(bottom, 0)} 100 0 ${pull(left, 100)} 0 ${l}C0 ${pull(left, 0)} ${pull(top, 0)} 0 ${t} 0Z`
}

function scallop(random: Random): string {
  const count = random.pick([10, 12, 14, 16])
  const [inner, bulge] = [44.5, random.between(53.5, 55)]
  const lobes = Array.from(
    { length: count },
    (_, at) => `Q${polar(bulge + 16 / count, (at + 0.5) / count)} ${polar(inner, (at + 1) / count)}`,
  )
  return `M${polar(inner, 0)}${lobes.join('')}Z`
}

interface HolderShape {
  path(random: Random): string
  /** The long side of a sign in it, on a canvas of 100 units. */
  room: number
  center?: Point
}

export const HOLDERS = {
  circle: { path: () => square(50, 50, 50, 50), room: 56 },
  squircle: {
    path(random) {
      const k = round(random.between(7, 12), 1)
      return `M50 0C${k} 0 0 ${k} 0 50s${k} 50 50 50 50-${k} 50-50S${100 - k} 0 50 0Z`
    },
    room: 60,
  },
  square: { path: (random) => square(...Array<number>(4).fill(random.between(4, 12))), room: 60 },
  drop: { path: (random) => square(50, 50, 50, random.between(5, 13)), room: 55 },
  leaf: {
    path(random) {
      const [wide, tight] = [random.between(34, 46), random.between(4, 8)]
      return square(wide, tight, wide, tight)
    },
    room: 55,
  },
  hexagon: {
    path: () =>
      'M45 1.3a10 10 0 0 1 10 0l34.7 20a10 10 0 0 1 5 8.7v40a10 10 0 0 1-5 8.7L55 98.7a10 10 0 0 1-10 0l-34.7-20a10 10 0 0 1-5-8.7V30a10 10 0 0 1 5-8.7Z',
    room: 52,
  },
  arch: {
    path(random) {
      const foot = random.between(4, 10)
      return roundedBox(5, 0, 90, 100, [45, 45, foot, foot])
    },
    room: 54,
    center: { x: 50, y: 55 },
  },
  shield: {
    path(random) {
      const hip = round(random.between(72, 80), 1)
      return `M13 0h74a6 6 0 0 1 6 6v44C93 ${hip} 72 92 50 100 28 92 7 ${hip} 7 50V6a6 6 0 0 1 6-6Z`
    },
    room: 52,
    center: { x: 50, y: 44 },
  },
  pebble: { path: pebble, room: 55 },
  scallop: { path: scallop, room: 52 },
} satisfies Record<string, HolderShape>

/** The shape that holds a sign or a letter. */
export type Holder = keyof typeof HOLDERS
export const HOLDER_NAMES = keysOf(HOLDERS)

export const shapeOf = (holder: Holder): Required<HolderShape> => ({ center: { x: 50, y: 50 }, ...HOLDERS[holder] })
