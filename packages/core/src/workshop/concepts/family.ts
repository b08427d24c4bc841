import { longSide, type Point } from '../../base/geometry.ts'
import type { Random } from '../../base/random.ts'
import { drawMark } from '../../brand/mark/mark.ts'
import { inColor } from '../../brand/mark/recolor.ts'
import type { Sign } from '../../brand/tile/sign.ts'
import type { Category } from '../../color/palettes/brief.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'

/** The colours, letters and signs that a concept is drawn from. The canvas is 100 units square. */
export interface Materials {
  name: string
  tagline?: string
  category: Category
  /** Whether the moods ask for round forms. */
  soft: boolean
  /** The brand colour, a lighter form of it, and its neighbour on the hue circle. All show on light and dark. */
  tones: [main: string, light: string, beside: string]
  /** For a sign on the main tone. */
  ink: string
  random: Random
  letters(text: string): Promise<Sign>
  icon(name: string, strokeWidth: number): Promise<Sign>
}

export interface Sketch {
  rationale: string
  /** `simple` is the form for 32 px and under. */
  draw(simple: boolean): SvgNode[]
}

/** Draws one concept of its kind, or nothing if it does not suit the name. */
export type Family = (materials: Materials) => Promise<Sketch | undefined> | Sketch | undefined

const CONTAINERS = {
  circle: 'M50 0a50 50 0 1 0 0 100A50 50 0 0 0 50 0Z',
  squircle: 'M50 0C8 0 0 8 0 50s8 50 50 50 50-8 50-50S92 0 50 0Z',
  square: 'M12 0h76a12 12 0 0 1 12 12v76a12 12 0 0 1-12 12H12A12 12 0 0 1 0 88V12A12 12 0 0 1 12 0Z',
  drop: 'M50 0a50 50 0 0 1 0 100H6a6 6 0 0 1-6-6V50A50 50 0 0 1 50 0Z',
  leaf: 'M38 0h56a6 6 0 0 1 6 6v56a38 38 0 0 1-38 38H6a6 6 0 0 1-6-6V38A38 38 0 0 1 38 0Z',
  hexagon:
    'M45 1.3a10 10 0 0 1 10 0l34.7 20a10 10 0 0 1 5 8.7v40a10 10 0 0 1-5 8.7L55 98.7a10 10 0 0 1-10 0l-34.7-20a10 10 0 0 1-5-8.7V30a10 10 0 0 1 5-8.7Z',
  arch: 'M50 0a44 44 0 0 1 44 44v50a6 6 0 0 1-6 6H12a6 6 0 0 1-6-6V44A44 44 0 0 1 50 0Z',
}
export type Container = keyof typeof CONTAINERS

export const container = (shape: Container, fill: string): SvgNode => el('path', { d: CONTAINERS[shape], fill })

/** A sign with its long side `size` units, and its optical centre on a point. */
export function signAt({ mark, center }: Sign, color: string, size: number, on: Point = { x: 50, y: 50 }): SvgNode {
  const scale = size / longSide(mark)
  return drawMark(inColor(mark, color), { x: on.x - center.x * scale, y: on.y - center.y * scale, scale })
}
