import { createPixels, maxBy, type Pixels, readIcns, readPngHeader } from '@brandkit/core/internal'
import { BrandkitError } from '@brandkit/core/internal/config'
import { damaged } from './refusals.ts'

interface Frame {
  side: number
  read(): Uint8Array | Pixels
}

/** The types that may hold run-length coded planes: their side, and the types of their 8-bit and 1-bit masks. */
const PLANAR_TYPES = new Map<string, [side: number, mask?: string, bitMask?: string]>([
  ['is32', [16, 's8mk', 'ics#']],
  ['il32', [32, 'l8mk', 'ICN#']],
  ['ih32', [48, 'h8mk', 'ich#']],
  ['it32', [128, 't8mk']],
  ['icp4', [16, 's8mk']],
  ['icp5', [32, 'l8mk']],
  ['ic04', [16]],
  ['icsb', [18]],
  ['ic05', [32]],
])

const startsWith = (data: Uint8Array, text: string) => String.fromCharCode(...data.subarray(0, text.length)) === text
/** As a file, or as a bare stream. */
const isJpeg2000 = (data: Uint8Array) => startsWith(data, '\0\0\0\x0cjP') || startsWith(data, '\xff\x4f\xff\x51')

/** A lead under 128 is followed by that many bytes and one more; any other repeats the next byte, the lead less 125 times. */
function unpackRuns(coded: Uint8Array, length: number): Uint8Array {
  const values = new Uint8Array(length)
  for (let from = 0, to = 0; to < length; ) {
    const lead = coded[from++] ?? 0
    const [taken, given] = lead < 128 ? [lead + 1, lead + 1] : [1, lead - 125]
    if (from + taken > coded.length) throw damaged('a frame ends too soon')
    if (lead < 128) values.set(coded.subarray(from, from + Math.min(taken, length - to)), to)
    else values.fill(coded[from] ?? 0, to, to + given)
    from += taken
    to += given
  }
  return values
}

function readPlanes(type: string, data: Uint8Array, side: number, mask?: Uint8Array, bitMask?: Uint8Array): Pixels {
  const count = side * side
  const isArgb = startsWith(data, 'ARGB')
  const channels = isArgb ? [3, 0, 1, 2] : [0, 1, 2]
  // `it32` starts with four zeros. An old frame that packing would not shrink is stored pixel by pixel, as xRGB.
  const isPlain = !isArgb && data.length === count * 4
  const planes = isPlain
    ? undefined
    : unpackRuns(data.subarray(isArgb || type === 'it32' ? 4 : 0), count * channels.length)
  const pixels = createPixels(side, side)
  for (let at = 0; at < count; at++) {
    // A 1-bit mask comes after a 1-bit picture.
    const isShown = (bitMask?.[(count + at) >> 3] ?? 0xff) & (0x80 >> (at & 7))
    pixels.data[at * 4 + 3] = mask?.[at] ?? (isShown ? 255 : 0)
    for (const [plane, channel] of channels.entries())
      pixels.data[at * 4 + channel] = (planes ? planes[plane * count + at] : data[at * 4 + 1 + plane]) ?? 0
  }
  return pixels
}

/** The largest frame that can be read: a PNG file, or pixels. */
export function largestIcnsFrame(file: Uint8Array): Uint8Array | Pixels {
  const chunks = readIcns(file)
  if (!chunks) throw damaged('its frames do not add up to its length')
  const chunk = (name?: string) => chunks.find(({ type }) => type === name)?.data
  const frames = chunks.flatMap(({ type, data }): Frame | [] => {
    const png = readPngHeader(data)
    if (png) return { side: png.width, read: () => data }
    const [side, mask, bitMask] = PLANAR_TYPES.get(type) ?? []
    if (!side || isJpeg2000(data) || startsWith(data, '\x89PNG')) return []
    return { side, read: () => readPlanes(type, data, side, chunk(mask), chunk(bitMask)) }
  })
  if (frames.length) return maxBy(frames, ({ side }) => side).read()
  throw new BrandkitError(
    'invalid-image',
    chunks.some(({ data }) => isJpeg2000(data))
      ? 'the ICNS has only JPEG 2000 frames, which are not read.'
      : 'the ICNS has no frame in full colour.',
    'Export it as PNG: with File > Export in Preview on a Mac, or with "icns2png -x".',
  )
}
