import type { Size } from '@brandkit/core/internal/config'

/** A canvas in the colour of a picture's corner, and where on it the picture lies. */
export interface Frame extends Size {
  x: number
  y: number
}

export const centredOn = (canvas: Size, { width, height }: Size): Frame => ({
  ...canvas,
  x: (canvas.width - width) >> 1,
  y: (canvas.height - height) >> 1,
})
