import { type Box, longSide, type Size } from '../../base/geometry.ts'
import { sum } from '../../base/math.ts'
import { remember } from '../../base/memo.ts'
import { within } from '../../base/problems.ts'
import type { SourceFile } from '../../base/source-file.ts'
import { drawBitmap } from '../../brand/mark/bitmap.ts'
import { readSource } from '../../graphics/formats/source.ts'
import { crop, type Pixels, packedView } from '../../graphics/pixels/pixels.ts'
import { shrink } from '../../graphics/pixels/shrink.ts'
import { cropRoundSubject } from '../../graphics/pixels/subject.ts'
import { cleanSvg } from '../../graphics/svg/clean/clean.ts'
import type { ReadingTools } from '../../graphics/svg/clean/types.ts'
import { el, type SvgNode, svgDocument } from '../../graphics/svg/tree.ts'

/** A picture for a card, upright and in sRGB. */
export interface CardImage {
  pixels: Pixels
  /** A `photo` is shaded all over. A `flat` picture is mostly a few colours, as a screenshot is. A `cutout` has no background. */
  kind: 'photo' | 'flat' | 'cutout'
  /** Whether it has so many colours that a palette would show. */
  hasManyColors: boolean
}

/** A portrait's width then still fills a card. */
const READ_SIDE = 1800
const THUMBNAIL_SIDE = 64
/** A picture is flat if this many colours cover this share of it. */
const FLAT = { colors: 24, share: 0.7 }
/** A palette of 256 has room for the text's edges only beside so many colours, which must cover nearly all. */
const FEW = { colors: 96, share: 0.93 }
const SAMPLES = 20_000

function classify(pixels: Pixels): CardImage {
  const packed = packedView(pixels)
  // An odd step does not fall into line with the rows.
  const step = Math.floor(packed.length / SAMPLES) | 1
  const counts = new Map<number, number>()
  let [total, clear] = [0, 0]
  for (let at = 0; at < packed.length; at += step, total++) {
    const pixel = packed[at] ?? 0
    if (pixel >>> 24 < 128) clear++
    counts.set(pixel, (counts.get(pixel) ?? 0) + 1)
  }
  const ranked = [...counts.values()].sort((a, b) => b - a)
  const covers = ({ colors, share }: typeof FLAT) => sum(ranked.slice(0, colors)) >= total * share
  const opaqueKind = covers(FLAT) ? 'flat' : 'photo'
  return { pixels, kind: clear > total * 0.15 ? 'cutout' : opaqueKind, hasManyColors: !covers(FEW) }
}

export function readCardImage({ name, bytes }: SourceFile, tools: ReadingTools, side = READ_SIDE): Promise<CardImage> {
  return within(name, async () => {
    const source = await readSource(bytes)
    if (source.format !== 'svg') return classify((await tools.renderer.decode(source.bytes, side)).pixels)
    const { root, ...size } = await cleanSvg(source.text, 'light', tools)
    const scale = side / longSide(size)
    const drawn = { width: Math.ceil(size.width * scale), height: Math.ceil(size.height * scale) }
    return classify(await tools.renderer.draw(svgDocument(drawn, [root], { x: 0, y: 0, ...size })))
  })
}

const thumbnails = new WeakMap<Pixels, Pixels>()

function thumbnailOf(pixels: Pixels): Pixels {
  const { width, height } = pixels
  const scale = Math.min(1, THUMBNAIL_SIDE / longSide(pixels))
  const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) }
  return shrink(pixels, { x: 0, y: 0, width, height }, size)
}

/** The part of a picture that fills a shape, round its subject. */
export function cropTo({ pixels }: CardImage, shape: Size): Pixels {
  const { width, height } = pixels
  const part = cropRoundSubject(
    remember(thumbnails, pixels, () => thumbnailOf(pixels)),
    width / height,
    shape.width / shape.height,
  )
  return crop(pixels, {
    x: Math.floor(part.x * width),
    y: Math.floor(part.y * height),
    width: Math.max(1, Math.floor(part.width * width)),
    height: Math.max(1, Math.floor(part.height * height)),
  })
}

/** Pixels stretched over a box. */
export function drawPixels(pixels: Pixels, box: Box, { renderer }: ReadingTools): SvgNode {
  if (renderer.toPreviewUri)
    return el('image', { ...box, preserveAspectRatio: 'none', href: renderer.toPreviewUri(pixels, box) })
  return drawBitmap({ pixels, box, toDataUri: renderer.toDataUri }, { x: 0, y: 0, scale: 1 })
}
