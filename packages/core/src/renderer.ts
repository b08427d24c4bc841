import type { Pixels } from './pixels/pixels.ts'
import type { Box, Size } from './util/geometry.ts'

/** What core needs from the platform to turn markup and files into pixels. */
export interface Renderer {
  /** Draws an SVG at its own `width` and `height`. */
  draw(svg: string): Promise<Pixels>
  /** The geometric bounds of an SVG's shapes, unclipped, in its user units. Without it, trimming is by pixels alone. */
  bounds?(svg: string): Box | undefined
  /** Decodes an image file to upright sRGB, no longer than `maxSide`. `original` is its upright size. */
  decode(file: Uint8Array, maxSide: number): Promise<{ pixels: Pixels; original: Size }>
  /** A lossless PNG, to embed in SVG. */
  toDataUri(pixels: Pixels): string
}
