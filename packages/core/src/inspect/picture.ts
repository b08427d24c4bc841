import { readIco } from '../formats/ico.ts'
import { type LoadedFile, loadMark } from '../mark/load.ts'
import { MAX_IMAGE_SIDE, markFromCutout } from '../mark/read.ts'
import { createPixels, type Pixels } from '../pixels/pixels.ts'
import { BrandkitError } from '../problems.ts'
import { readSource } from '../source.ts'
import { cleanSvg, type ReadingTools } from '../svg/clean/clean.ts'
import { svgDocument } from '../svg/tree.ts'
import { longSide, type Size } from '../util/geometry.ts'
import { maxBy } from '../util/math.ts'

/** An image made elsewhere, untrimmed. */
export interface Picture {
  format: string
  /** One for each entry of an ICO; none for an SVG. */
  sizes: Size[]
  /** At most 512 px. Not there for an ICO of palette bitmaps. */
  pixels?: Pixels
  /** Its ink, light and dark. */
  measure(): Promise<Pick<LoadedFile, 'mark' | 'dark'> | undefined>
}

const SIDE = MAX_IMAGE_SIDE / 4

/** A 32-bit bitmap entry: rows from the bottom, in BGRA. */
function readBitmap(data: Uint8Array, { width, height }: Size): Pixels | undefined {
  const start = data[0] ?? 40
  if (data[14] !== 32 || data.length < start + width * height * 4) return undefined
  const pixels = createPixels(width, height)
  for (let index = 0; index < width * height; index++) {
    const at = start + ((height - 1 - Math.floor(index / width)) * width + (index % width)) * 4
    const [b = 0, g = 0, r = 0, a = 0] = data.subarray(at, at + 4)
    pixels.data.set([r, g, b, a], index * 4)
  }
  return pixels
}

export async function readPicture(bytes: Uint8Array, tools: ReadingTools): Promise<Picture> {
  const { renderer } = tools
  const withPixels = (format: string, sizes: Size[], pixels?: Pixels): Picture => ({
    format,
    sizes,
    pixels,
    measure: async () => pixels && markFromCutout(pixels, renderer),
  })
  if (bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 1 && bytes[3] === 0) {
    const entries = readIco(bytes)
    const isSound = entries?.every(
      ({ width, height, actual }) =>
        actual && Math.min(actual.width, 256) === width && Math.min(actual.height, 256) === height,
    )
    if (!entries || !isSound)
      throw new BrandkitError(
        'malformed-ico',
        'its directory does not match its images.',
        'Make it again, with "brandkit generate".',
      )
    const largest = maxBy(entries, ({ width }) => width)
    return withPixels(
      'ico',
      entries,
      largest.isPng ? (await renderer.decode(largest.data, SIDE)).pixels : readBitmap(largest.data, largest),
    )
  }
  const source = await readSource(bytes)
  if (source.format !== 'svg') {
    const { pixels, original } = await renderer.decode(source.bytes, SIDE)
    return withPixels(source.format, [original], pixels)
  }
  const { root, width, height } = await cleanSvg(source.text, 'light', tools)
  const scale = SIDE / longSide({ width, height })
  const pixels = await renderer.draw(
    svgDocument({ width: Math.ceil(width * scale), height: Math.ceil(height * scale) }, [root], {
      x: 0,
      y: 0,
      width,
      height,
    }),
  )
  return {
    format: 'svg',
    sizes: [],
    pixels,
    measure: () => loadMark({ name: 'The icon', bytes }, tools, { keepBackdrop: true }),
  }
}
