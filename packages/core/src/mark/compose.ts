import type { Ink } from '../ink/measure.ts'
import { type Outline, outlineAround, transformOutline } from '../ink/outline.ts'
import { boxAround } from '../util/geometry.ts'
import type { Mark, Piece } from './mark.ts'

/** The ink of something that we draw ourselves, in one colour. */
export const flatInk = (outline: Outline, hex: string): Ink => ({
  ...outline,
  colors: [{ hex, area: 1, rim: 1, borders: [0] }],
  thickness: 0.15,
})

/** Several marks as one, trimmed to them all. Its colours are taken to be the first one's. */
export function composeMarks(placed: [Piece, ...Piece[]]): Mark {
  const corners = placed.flatMap(({ mark, at }) => [
    at,
    { x: at.x + mark.width * at.scale, y: at.y + mark.height * at.scale },
  ])
  const { x, y, width, height } = boxAround(corners)
  const pieces = placed.map(({ mark, at }) => ({ mark, at: { x: at.x - x, y: at.y - y, scale: at.scale } }))
  const outline = outlineAround(pieces.flatMap(({ mark, at }) => transformOutline(mark.ink, at.scale, at).hull))
  const { colors, thickness } = placed[0].mark.ink
  return { width, height, pieces, ink: { ...outline, box: { x: 0, y: 0, width, height }, colors, thickness } }
}
