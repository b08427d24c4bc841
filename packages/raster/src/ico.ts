import type { Pixels } from '@brandkit/core/internal'

/** An ICO of bitmap entries, which every browser and crawler reads. */
export async function encodeIco(frames: Promise<Pixels[]>): Promise<Uint8Array> {
  // Loaded while the frames are drawn.
  const [{ imagesToIco }, images] = await Promise.all([import('png-to-ico'), frames])
  return imagesToIco(images.map((image) => ({ ...image, data: Buffer.from(image.data) })))
}
