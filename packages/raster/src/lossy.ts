import type { Pixels } from '@brandkit/core/internal/config'
import { toSharp } from './png.ts'

/** Colour is kept at full resolution where the format allows: a logo's edges are all there is to it. */
export function encodeLossy(pixels: Pixels, format: 'jpeg' | 'webp' | 'avif', quality?: number): Promise<Uint8Array> {
  const image = toSharp(pixels)
  if (format === 'avif') return image.avif({ quality: quality ?? 65, effort: 2 }).toBuffer()
  if (format === 'webp') return image.webp({ quality: quality ?? 90, smartSubsample: true }).toBuffer()
  return image
    .removeAlpha()
    .jpeg({ quality: quality ?? 90, chromaSubsampling: '4:4:4' })
    .toBuffer()
}
