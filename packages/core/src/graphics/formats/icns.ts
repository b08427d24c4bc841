import type { Pixels } from '../pixels/pixels.ts'
import { type Chunk, typeAt } from './png.ts'

/** The chunk types that hold a PNG of each size. As an app's icon, a PNG in the older small types comes out scrambled. */
const PNG_TYPES: Record<number, string[]> = {
  32: ['ic11'],
  64: ['ic12'],
  128: ['ic07'],
  256: ['ic08', 'ic13'],
  512: ['ic09', 'ic14'],
  1024: ['ic10'],
}
const ARGB_TYPES: Record<number, string> = { 16: 'ic04', 32: 'ic05' }

const ascii = (text: string) => new TextEncoder().encode(text)

/** A lead under 128 is followed by that many bytes and one more; any other repeats the next byte, the lead less 125 times. */
function runLengths(plane: Uint8ClampedArray): number[] {
  const coded: number[] = []
  const runAt = (at: number) => {
    let length = 1
    while (length < 130 && plane[at + length] === plane[at]) length++
    return length
  }
  for (let at = 0; at < plane.length; ) {
    const start = at
    while (at < plane.length && at - start < 128 && runAt(at) < 3) at++
    if (at > start) coded.push(at - start - 1, ...plane.subarray(start, at))
    else {
      coded.push(runAt(at) + 125, plane[at] ?? 0)
      at += runAt(at)
    }
  }
  return coded
}

function toArgb({ data }: Pixels): Uint8Array {
  const planes = [3, 0, 1, 2].flatMap((channel) => runLengths(data.filter((_, index) => index % 4 === channel)))
  // Apple silicon drops the last value without this spare byte.
  return Uint8Array.from([...ascii('ARGB'), ...planes, 0])
}

function chunk(type: string, parts: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 8))
  bytes.set(ascii(type))
  new DataView(bytes.buffer).setUint32(4, bytes.length)
  let at = 8
  for (const part of parts) {
    bytes.set(part, at)
    at += part.length
  }
  return bytes
}

/** Frames of 16 and 32 px need their `pixels`. */
export function packIcns(frames: readonly { size: number; png: Uint8Array; pixels?: Pixels }[]): Uint8Array {
  const chunks = frames.flatMap(({ size, png, pixels }) => {
    const small = ARGB_TYPES[size]
    return [
      ...(small && pixels ? [chunk(small, [toArgb(pixels)])] : []),
      ...(PNG_TYPES[size] ?? []).map((type) => chunk(type, [png])),
    ]
  })
  return chunk('icns', chunks)
}

/** The chunks of an ICNS, or nothing if their lengths do not add up. */
export function readIcns(file: Uint8Array): Chunk[] | undefined {
  if (file.length < 8) return undefined
  const view = new DataView(file.buffer, file.byteOffset, file.length)
  const chunks: Chunk[] = []
  let at = 8
  for (; at + 8 <= file.length && view.getUint32(at + 4) >= 8; at += view.getUint32(at + 4))
    chunks.push({ type: typeAt(file, at), data: file.subarray(at + 8, at + view.getUint32(at + 4)) })
  return at === file.length && view.getUint32(4) === at ? chunks : undefined
}
