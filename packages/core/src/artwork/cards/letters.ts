import { el, moveAndScale, type SvgNode, svgDocument } from '../../graphics/svg/tree.ts'
import type { PathCommand } from '../../graphics/text/faces.ts'
import { glyphsToPath, type Pen } from '../../graphics/text/outline.ts'
import type { Glyph } from '../../graphics/text/shape.ts'
import type { Stamp } from './block.ts'

/** In eighths of a pixel, since whole numbers are far quicker to write and to read. */
function drawGlyphs(glyphs: readonly Glyph[], { x, y, size }: Pen, fill: string): SvgNode {
  const d = glyphsToPath(glyphs, { x: x * 8, y: y * 8, size: size * 8 }, 0)
  return el('path', { d, fill, transform: 'scale(.125)' })
}

/** A line as one path, with its emoji. */
export function drawLine(glyphs: readonly Glyph[], pen: Pen, fill: string): SvgNode[] {
  const pictures = glyphs.flatMap(({ picture, x }) =>
    picture ? el('g', { transform: moveAndScale(pen.x + x * pen.size, pen.y, pen.size) }, picture) : [],
  )
  return [drawGlyphs(glyphs, pen, fill), ...pictures]
}

/** One glyph whose origin is `offset` to the right of a pixel's corner. A curve lies within its control points. */
function stampGlyph(glyph: Glyph, size: number, offset: number, fill: string): Stamp {
  const values = glyph.outline.flatMap((command) => command.values)
  const across = values.filter((_, index) => index % 2 === 0).map((value) => value * size + offset)
  const down = values.filter((_, index) => index % 2 === 1).map((value) => value * size)
  const [x, y] = [Math.floor(Math.min(...across)), Math.floor(Math.min(...down))]
  const box = { width: Math.floor(Math.max(...across)) + 1 - x, height: Math.floor(Math.max(...down)) + 1 - y }
  const path = drawGlyphs([{ ...glyph, x: 0, y: 0 }], { x: offset - x, y: -y, size }, fill)
  return { x, y, svg: svgDocument(box, [path]) }
}

/** The sizes, colours and offsets that are kept of one glyph. */
const KEPT_FORMS = 64
const forms = new WeakMap<PathCommand[], Map<string, Stamp>>()

/** A line glyph by glyph, each at one of a few offsets within a pixel, so that a batch of cards draws each letter once. */
export function stampLine(glyphs: readonly Glyph[], pen: Pen, fill: string): Stamp[] {
  const { size } = pen
  const steps = size > 48 ? 2 : 4
  const keys = Array.from({ length: steps }, (_, step) => `${size} ${fill} ${step}`)
  return glyphs
    .filter(({ outline }) => outline.length)
    .map((glyph) => {
      const along = Math.round((pen.x + glyph.x * size) * steps)
      const left = Math.floor(along / steps)
      const step = along - left * steps
      const key = keys[step] ?? ''
      const known = forms.get(glyph.outline) ?? new Map<string, Stamp>()
      let stamp = known.get(key)
      if (!stamp) {
        stamp = stampGlyph(glyph, size, step / steps, fill)
        if (known.size >= KEPT_FORMS) known.clear()
        forms.set(glyph.outline, known.set(key, stamp))
      }
      return { x: left + stamp.x, y: Math.round(pen.y + glyph.y * size) + stamp.y, svg: stamp.svg }
    })
}
