import { boxAround } from '../../base/geometry.ts'
import { lazy } from '../../base/memo.ts'
import type { Ink } from '../../graphics/ink/measure.ts'
import { type Outline, outlineAround, transformOutline } from '../../graphics/ink/outline.ts'
import { type Mark, type MarkForms, onDark, onLight, type Piece } from './mark.ts'

/** The ink of something that we draw ourselves, in one colour. */
export const flatInk = (outline: Outline, hex: string): Ink => ({
  ...outline,
  colors: [{ hex, area: 1, rim: 1, borders: [0] }],
  thickness: 0.15,
  fill: 0.6,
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
  const { colors, thickness, fill } = placed[0].mark.ink
  return { width, height, pieces, ink: { ...outline, box: { x: 0, y: 0, width, height }, colors, thickness, fill } }
}

export interface PlacedForms {
  forms: MarkForms
  at: Piece['at']
}

/** Lays the same places out in each form, so that each part takes its own tone and all forms share one geometry. */
export function composeForms(first: PlacedForms, ...others: PlacedForms[]): MarkForms {
  const compose = (formOf: (forms: MarkForms) => Mark) => {
    const piece = ({ forms, at }: PlacedForms): Piece => {
      const mark = formOf(forms)
      // A dark logo from another file is fitted into the light one's place.
      const fit = Math.min(forms.mark.width / mark.width, forms.mark.height / mark.height)
      const spare = (side: 'width' | 'height') => ((forms.mark[side] - mark[side] * fit) * at.scale) / 2
      return { mark, at: { x: at.x + spare('width'), y: at.y + spare('height'), scale: at.scale * fit } }
    }
    return composeMarks([piece(first), ...others.map(piece)])
  }
  const toned = { light: lazy(() => compose(onLight)), dark: lazy(() => compose(onDark)) }
  return {
    mark: compose(({ mark }) => mark),
    tonedFor: (surface) => toned[surface](),
    stencil: (threshold) => compose((forms) => forms.stencil(threshold)),
    reversed() {
      const reversed = new Map([first, ...others].map(({ forms }) => [forms, forms.reversed?.()]))
      return [...reversed.values()].some(Boolean)
        ? compose((forms) => reversed.get(forms) ?? forms.stencil())
        : undefined
    },
  }
}
