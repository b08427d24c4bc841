import { longSide, type Size } from '../../base/geometry.ts'
import { within } from '../../base/problems.ts'
import type { SourceFile } from '../../base/source-file.ts'
import { readSource } from '../../graphics/formats/source.ts'
import { isOpaque } from '../../graphics/pixels/pixels.ts'
import { cleanSvg } from '../../graphics/svg/clean/clean.ts'
import type { ReadingTools } from '../../graphics/svg/clean/types.ts'
import { toXml } from '../../graphics/svg/tree.ts'
import { tracePixelArt } from './pixel-art.ts'
import { MAX_IMAGE_SIDE, markFromCutout, markFromImage, markFromSvg, type Reading } from './read.ts'

export interface LoadedFile extends Reading {
  format: string
  /** Whether the file has no see-through background. */
  opaque: boolean
  /** The logo as the SVG's own dark rule draws it. */
  dark?: Reading
  /** A raster file's size, and the pixels along the long side of its ink. Pixel art counts as having enough for any size. */
  resolution?: Size & { ink: number }
}

/** Reads, cleans, trims and measures one logo file. Errors and warnings carry its name. */
export function loadMark(
  file: SourceFile,
  outer: ReadingTools,
  { keepBackground = false, id }: { keepBackground?: boolean; id?: string } = {},
): Promise<LoadedFile> {
  const { renderer } = outer
  const tools: ReadingTools = {
    ...outer,
    only: id,
    warn: (code, message) => outer.warn(code, `${file.name}: ${message}`),
  }
  return within(file.name, async () => {
    const source = await readSource(file.bytes)
    if (source.format === 'svg') {
      const light = await cleanSvg(source.text, 'light', tools)
      const dark = /color-scheme/i.test(source.text) ? await cleanSvg(source.text, 'dark', tools) : light
      const differs = dark !== light && toXml(dark.root) !== toXml(light.root)
      const darkReading = differs ? await markFromSvg(dark, renderer) : undefined
      const reading = await markFromSvg(light, renderer, keepBackground)
      const opaque = Boolean(reading.mark.ink.background) || isOpaque(reading.survey.pixels)
      return { ...reading, format: 'svg', opaque, dark: darkReading }
    }
    const { pixels, original } = await renderer.decode(source.bytes, MAX_IMAGE_SIDE)
    const art = keepBackground ? undefined : tracePixelArt(pixels)
    if (art) {
      const traced = await markFromSvg(art, renderer)
      const mark = { ...traced.mark, grid: { cell: traced.canvas.width / art.width, isStrict: true } }
      return {
        ...traced,
        mark,
        format: source.format,
        opaque: isOpaque(pixels),
        resolution: { ...original, ink: Infinity },
      }
    }
    const reading = (keepBackground ? markFromCutout : markFromImage)(pixels, renderer)
    const ink = Math.round((longSide(reading.mark.bitmap?.pixels ?? pixels) * original.width) / pixels.width)
    return { ...reading, format: source.format, opaque: isOpaque(pixels), resolution: { ...original, ink } }
  })
}
