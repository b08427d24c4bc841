import type { Pixels } from '@brandkit/core/internal'
import { imagesToIco } from 'png-to-ico'

/** An ICO of bitmap entries, which every browser and crawler reads. */
export function encodeIco(frames: Pixels[]): Uint8Array {
  return imagesToIco(frames.map((frame) => ({ ...frame, data: Buffer.from(frame.data) })))
}
