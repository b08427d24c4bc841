import type { Box, Point, Size } from '../base/geometry.ts'
import type { CardAsset, Encoding } from './asset.ts'
import type { Pixels } from './pixels/pixels.ts'
import type { FontFile } from './text/font.ts'

/** A CSS flex container or, without children, a box of fixed size. Lengths are pixels. */
export interface FlexBox {
  style: Record<string, string | number>
  children?: FlexBox[]
}

export interface ElementOptions extends Size {
  fonts: { file: FontFile; weight: number }[]
  /** Data URIs by character. */
  emoji: Record<string, string>
}

/** What core needs from the platform to turn markup and files into pixels. */
export interface Renderer {
  /** Draws an SVG at its own `width` and `height`. */
  draw(svg: string): Promise<Pixels>
  /** The geometric bounds of an SVG's shapes, unclipped, in its user units. Without it, trimming is by pixels alone. */
  bounds?(svg: string): Box | undefined
  /**
   * Decodes an image file to upright sRGB, no longer than `maxSide`. `original` is its upright size.
   * A PDF has no size in pixels: the inked part of its first page is drawn `maxSide` long.
   */
  decode(file: Uint8Array, maxSide: number): Promise<{ pixels: Pixels; original: Size }>
  /** Where each childless box falls, in document order. */
  layOut(root: FlexBox): Promise<Point[]>
  /** A satori element tree as SVG. */
  drawElement?(tree: unknown, options: ElementOptions): Promise<string>
  encode(pixels: Pixels, encoding: Encoding): Promise<Uint8Array>
  /** Draws a card's layers over each other, and encodes them. */
  encodeCard(card: CardAsset): Promise<Uint8Array>
  /** An ICO of plain bitmaps, which the oldest readers need. Without it, every ICO holds PNGs. */
  encodeBitmapIco?(frames: Pixels[]): Uint8Array
  /** True where a PNG may get an alpha channel though it is opaque, as from a canvas. */
  mayAddAlpha?: boolean
  /** A lossless PNG, to embed in SVG. */
  toDataUri(pixels: Pixels): string
  /** Given where a card is only shown, and not kept: its picture at a size, made quickly and not losslessly. */
  toPreviewUri?(pixels: Pixels, size: Size): string
}
