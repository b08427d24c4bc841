import type { Size } from '@brandkit/core/internal'
import { BrandkitError, LIMITS, overLimit } from '@brandkit/core/internal/config'

export const damaged = (reason: string) =>
  new BrandkitError('invalid-image', `the image is damaged or cut short (${reason}).`, 'Export or download it again.')

/** To be called with the size that a file claims, before any memory is set aside for it. */
export function checkSize({ width, height }: Size): void {
  if (width * height > LIMITS.pixels)
    throw overLimit(`at ${width}×${height} it has more than ${LIMITS.pixels / 1e6} megapixels.`)
}
