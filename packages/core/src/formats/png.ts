import type { Size } from '../util/geometry.ts'

export interface PngHeader extends Size {
  /** An alpha channel, or a table of transparency. */
  hasAlpha: boolean
  isRgba: boolean
}

/** What a PNG says of itself, or nothing if it is no PNG or its chunks do not run to its end. */
export function readPngHeader(file: Uint8Array): PngHeader | undefined {
  const view = new DataView(file.buffer, file.byteOffset, file.length)
  if (file.length < 45 || view.getUint32(0) !== 0x89504e47) return undefined
  const types: string[] = []
  for (let at = 8; at + 12 <= file.length; at += view.getUint32(at) + 12)
    types.push(String.fromCharCode(...file.subarray(at + 4, at + 8)))
  if (!types.includes('IEND') || !types.includes('IDAT')) return undefined
  const [depth, colorType = 0] = file.subarray(24, 26)
  return {
    width: view.getUint32(16),
    height: view.getUint32(20),
    hasAlpha: colorType > 3 || types.includes('tRNS'),
    isRgba: colorType === 6 && depth === 8,
  }
}
