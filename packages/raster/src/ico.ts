import type { Pixels } from '@brandkit/core/internal'
import { packIco } from '@brandkit/core/internal'
import { imagesToIco } from 'png-to-ico'
import { encodeRgbaPng } from './png.ts'

/** Small sizes alone get bitmap entries, which every browser and crawler reads. png-to-ico cannot write the PNG entries that large ones need. */
export async function encodeIco(frames: Pixels[]): Promise<Uint8Array> {
  if (frames.every(({ width }) => width <= 48))
    return imagesToIco(frames.map((frame) => ({ ...frame, data: Buffer.from(frame.data) })))
  return packIco(
    await Promise.all(frames.map(async (frame) => ({ size: frame.width, png: await encodeRgbaPng(frame) }))),
  )
}
