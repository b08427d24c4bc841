import { longSide, type Size } from '../../base/geometry.ts'
import { BrandkitError } from '../../base/problems.ts'
import { type LoadedFile, loadMark } from '../../brand/mark/load.ts'
import { MAX_IMAGE_SIDE, markFromCutout } from '../../brand/mark/read.ts'
import { readIco } from '../../graphics/formats/ico.ts'
import { readWebSource } from '../../graphics/formats/source.ts'
import type { Pixels } from '../../graphics/pixels/pixels.ts'
import { cleanSvg } from '../../graphics/svg/clean/clean.ts'
import type { ReadingTools } from '../../graphics/svg/clean/types.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'

/** An image made elsewhere, untrimmed. */
export interface FoundImage {
  format: string
  /** One for each entry of an ICO; none for an SVG. */
  sizes: Size[]
  /** At most 512 px. */
  pixels: Pixels
  /** Its ink, light and dark. */
  measure(): Promise<Pick<LoadedFile, 'mark' | 'dark'>>
}

const SIDE = MAX_IMAGE_SIDE / 4

/** The sizes in an ICO's directory, by which a browser chooses among its images. */
function icoSizes(bytes: Uint8Array): Size[] {
  const entries = readIco(bytes)
  const isSound = entries?.every(
    ({ width, height, actual }) =>
      actual && Math.min(actual.width, 256) === width && Math.min(actual.height, 256) === height,
  )
  if (entries && isSound) return entries
  throw new BrandkitError(
    'malformed-ico',
    'its directory does not match its images.',
    'Make it again, with "brandkit generate".',
  )
}

export async function readFoundImage(bytes: Uint8Array, tools: ReadingTools): Promise<FoundImage> {
  const { renderer } = tools
  const source = await readWebSource(bytes)
  if (source.format !== 'svg') {
    const sizes = source.format === 'ico' ? icoSizes(source.bytes) : undefined
    const { pixels, original } = await renderer.decode(source.bytes, SIDE)
    return {
      format: source.format,
      sizes: sizes ?? [original],
      pixels,
      measure: async () => markFromCutout(pixels, renderer),
    }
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
    measure: () => loadMark({ name: 'The icon', bytes }, tools, { keepBackground: true }),
  }
}
