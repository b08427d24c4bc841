import type { Renderer } from '@brandkit/core/internal'
import { BrandkitError, LIMITS, overLimit, reasonOf } from '@brandkit/core/internal/config'
import { asPixelData, sharp } from './libraries.ts'

export const decode: Renderer['decode'] = async (file, maxSide) => {
  try {
    // Many exporters write harmless oddities, which are only warnings; missing pixels are errors.
    const image = sharp()(file, { limitInputPixels: false, failOn: 'error' })
    const { autoOrient: original, depth, hasProfile } = await image.metadata()
    if (original.width * original.height > LIMITS.pixels) {
      throw overLimit(`at ${original.width}×${original.height} it has more than ${LIMITS.pixels / 1e6} megapixels.`)
    }
    // Left alone, sharp takes a 16-bit file with a profile to Display P3, not to sRGB.
    if (depth === 'ushort' && hasProfile) image.withIccProfile('srgb')
    const { data, info } = await image
      .autoOrient()
      .resize(maxSide, maxSide, { fit: 'inside', withoutEnlargement: true, kernel: 'mitchell' })
      .toColourspace('srgb')
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true })
    return { pixels: { width: info.width, height: info.height, data: asPixelData(data) }, original }
  } catch (error) {
    if (error instanceof BrandkitError) throw error
    const cause = `the image is damaged or cut short (${reasonOf(error).replace(/:$/, '')}).`
    throw new BrandkitError('invalid-image', cause, 'Export or download it again.')
  }
}
