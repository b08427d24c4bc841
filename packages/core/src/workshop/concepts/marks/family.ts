import { centerOf } from '../../../base/geometry.ts'
import type { Random } from '../../../base/random.ts'
import { type Attributes, el, type SvgNode } from '../../../graphics/svg/tree.ts'
import { type Figure, figureAt } from './figure.ts'
import { type Holder, shapeOf } from './holders.ts'

/** The colours, letters and sign that a mark is drawn from. The canvas is 100 units square. */
export interface Materials {
  name: string
  isRound: boolean
  /** Whether the name is set in lower case. */
  isLower: boolean
  holder: Holder
  /** The brand colour, a lighter form of it, and its neighbour on the hue circle. */
  tones: [main: string, light: string, beside: string]
  /** For a sign on the main tone. */
  ink: string
  /** Seeded by the name, and by nothing that a change of colour or type would move. */
  random: Random
  letters(text: string): Promise<Figure>
  /** With what it is and why it was chosen, such as "A paw print, for “dog”". */
  sign(): Promise<Figure & { reason: string }>
}

export interface Sketch {
  rationale: string
  /** `simple` is the form for 32 px and under. */
  draw(simple: boolean): SvgNode[]
}

export type Family = (materials: Materials) => Promise<Sketch> | Sketch

export const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`

/** A sign alone, as large as the canvas. */
export const standingFree = (sign: Figure, color: string): SvgNode =>
  figureAt({ ...sign, center: centerOf(sign) }, color, 100)

/** Draws a sign in the holder. `share` is its size over the usual. */
export function holding({ holder, tones, ink, random }: Materials): (sign: Figure, share: number) => SvgNode[] {
  const { path, room, center } = shapeOf(holder)
  const shape = el('path', { d: path(random), fill: tones[0] })
  const size = room * random.between(0.97, 1.03)
  return (sign, share) => [shape, figureAt(sign, ink, size * share, center)]
}

/** Draws a sign in a frame of the name's own: a ring, with a fine ring, beads or arcs inside it. For small sizes, on a disc. */
export function ringing({ tones: [main], ink, random }: Materials, size: number) {
  const [outer, inner] = [random.between(4, 5.6), random.between(38.5, 40)]
  const ring = (r: number, width: number, more: Attributes = {}) =>
    el('circle', {
      cx: 50,
      cy: 50,
      r: r.toFixed(2),
      fill: 'none',
      stroke: main,
      'stroke-width': width.toFixed(2),
      ...more,
    })
  const broken = (count: number, share: number, width: number) => {
    const step = (2 * Math.PI * Number(inner.toFixed(2))) / count
    const dashes = [step * share, step * (1 - share)].map((length) => length.toFixed(3)).join(' ')
    return ring(inner, width, {
      'stroke-dasharray': dashes,
      'stroke-dashoffset': ((step * (share - 1)) / 2).toFixed(3),
      'stroke-linecap': 'round',
    })
  }
  const inside = random.pick([
    () => ring(inner + 0.8, 1.8),
    () => broken(random.pick([20, 24, 28, 32]), 0.002, 3.4),
    () => broken(random.pick([2, 4]), random.between(0.72, 0.84), 2.2),
  ])()
  return (sign: Figure, simple: boolean): SvgNode[] =>
    simple
      ? [el('circle', { cx: 50, cy: 50, r: 50, fill: main }), figureAt(sign, ink, size * 1.28)]
      : [ring(50 - outer / 2, outer), inside, figureAt(sign, main, size)]
}
