import { BrandkitError, formatOf, longSide, type Pixels, type Renderer, reasonOf } from '@brandkit/core/internal/config'
import type { Sharp, SharpOptions } from 'sharp'
import { asPixelData, sharp } from './libraries.ts'
import { colorSpaceOf } from './readers/png-space.ts'
import { checkSize, damaged } from './readers/refusals.ts'

type Decoded = Awaited<ReturnType<Renderer['decode']>>

const JPEG_END = Uint8Array.of(0xff, 0xd9)

async function toPixels(image: Sharp, maxSide: number): Promise<Pixels> {
  const { data, info } = await image
    .resize(maxSide, maxSide, { fit: 'inside', withoutEnlargement: true, kernel: 'mitchell' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true })
  return { width: info.width, height: info.height, data: asPixelData(data) }
}

async function fromPixels(pixels: Pixels, maxSide: number): Promise<Decoded> {
  const original = { width: pixels.width, height: pixels.height }
  if (longSide(pixels) <= maxSide) return { pixels, original }
  return { pixels: await toPixels(sharp()(pixels.data, { raw: { ...original, channels: 4 } }), maxSide), original }
}

async function withSharp(file: Uint8Array, maxSide: number, options?: SharpOptions): Promise<Decoded> {
  // Many exporters write harmless oddities, which are only warnings; missing pixels are errors.
  const image = sharp()(file, { limitInputPixels: false, failOn: 'error', ...options })
  const { autoOrient: original, depth, space, hasProfile } = await image.metadata()
  checkSize(original)
  // Left alone, sharp ignores the profile of a 16-bit grey file, and takes a coloured one to Display P3, not to sRGB.
  if (hasProfile && space === 'grey16') image.pipelineColourspace('b-w')
  else if (hasProfile && depth === 'ushort' && !options?.ignoreIcc) image.withIccProfile('srgb')
  return { pixels: await toPixels(image.autoOrient(), maxSide), original }
}

async function fromPng(file: Uint8Array, maxSide: number): Promise<Decoded> {
  const space = colorSpaceOf(file)
  const decoded = await withSharp(file, maxSide, { ignoreIcc: Boolean(space) })
  if (space) (await import('./readers/to-srgb.ts')).convertToSrgb(decoded.pixels, space)
  return decoded
}

function fromJpeg(file: Uint8Array, maxSide: number): Promise<Decoded> {
  // It may lack only its end marker. With that added, missing pixels are a mere warning, so none is let through.
  return withSharp(file, maxSide).catch((error) =>
    withSharp(Buffer.concat([file, JPEG_END]), maxSide, { failOn: 'warning' }).catch(() => Promise.reject(error)),
  )
}

/** A frame of an icon file is a whole PNG, or was unpacked already. */
const fromFrame = (frame: Uint8Array | Pixels, maxSide: number) =>
  frame instanceof Uint8Array ? fromPng(frame, maxSide) : fromPixels(frame, maxSide)

async function byFormat(file: Uint8Array, maxSide: number): Promise<Decoded> {
  switch (formatOf(file)) {
    case 'png':
      return fromPng(file, maxSide)
    case 'jpeg':
      return fromJpeg(file, maxSide)
    case 'bmp':
      return fromPixels((await import('./readers/bmp.ts')).readBmp(file), maxSide)
    case 'ico':
      return fromFrame((await import('./readers/ico.ts')).largestIcoFrame(file), maxSide)
    case 'icns':
      return fromFrame((await import('./readers/icns.ts')).largestIcnsFrame(file), maxSide)
    case 'pdf':
      return fromPixels(await (await import('./readers/pdf.ts')).drawPdf(file, maxSide), maxSide)
    default:
      return withSharp(file, maxSide)
  }
}

export const decode: Renderer['decode'] = (file, maxSide) =>
  byFormat(file, maxSide).catch((error) => {
    throw error instanceof BrandkitError ? error : damaged(reasonOf(error).replace(/:$/, ''))
  })
