import type { Pixels } from '@brandkit/core/internal/config'
import { imagesToIco } from 'png-to-ico'

export function encodeBitmapIco(frames: Pixels[]): Uint8Array {
  return imagesToIco(frames.map((frame) => ({ ...frame, data: Buffer.from(frame.data) })))
}
