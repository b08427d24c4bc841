import type { Size } from '../../base/geometry.ts'

export interface PngHeader extends Size {
  /** An alpha channel, or a table of transparency. */
  hasAlpha: boolean
  isRgba: boolean
}

export interface Chunk {
  type: string
  data: Uint8Array
}

/** The four letters that name a chunk. */
export const typeAt = (file: Uint8Array, at: number): string => String.fromCharCode(...file.subarray(at, at + 4))

export function readPngChunks(file: Uint8Array): Chunk[] {
  const view = new DataView(file.buffer, file.byteOffset, file.length)
  const chunks: Chunk[] = []
  for (let at = 8; at + 12 <= file.length; at += view.getUint32(at) + 12)
    chunks.push({ type: typeAt(file, at + 4), data: file.subarray(at + 8, at + 8 + view.getUint32(at)) })
  return chunks
}

/** A PNG's header, or nothing if it is no PNG or its chunks do not run to its end. */
export function readPngHeader(file: Uint8Array): PngHeader | undefined {
  const view = new DataView(file.buffer, file.byteOffset, file.length)
  if (file.length < 45 || view.getUint32(0) !== 0x89504e47) return undefined
  const types = readPngChunks(file).map(({ type }) => type)
  if (!types.includes('IEND') || !types.includes('IDAT')) return undefined
  const [depth, colorType = 0] = file.subarray(24, 26)
  return {
    width: view.getUint32(16),
    height: view.getUint32(20),
    hasAlpha: colorType > 3 || types.includes('tRNS'),
    isRgba: colorType === 6 && depth === 8,
  }
}
