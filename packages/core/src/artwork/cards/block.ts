import type { Point, Size } from '../../base/geometry.ts'
import type { CardAsset, Layer } from '../../graphics/asset.ts'
import { el, moveAndScale, type SvgNode, svgDocument } from '../../graphics/svg/tree.ts'

/** An SVG file, and the whole pixel at which it is painted. */
export type Stamp = CardAsset['layers'][number]

/** Something that takes room on a card. Its ink may reach `bleed` pixels beyond its size. */
export interface Block extends Size {
  content(): SvgNode[]
  bleed: number
  /** The same picture in small parts, which other blocks share. */
  stamps?(): Stamp[]
}

/** On whole pixels, so that the same block is drawn alike wherever it stands. */
export interface PlacedBlock extends Point {
  block: Block
}

export function toLayer({ block: { width, height, content, bleed }, x, y }: PlacedBlock): Layer {
  const margin = Math.ceil(bleed)
  return {
    x: x - margin,
    y: y - margin,
    width: Math.ceil(width) + 2 * margin,
    height: Math.ceil(height) + 2 * margin,
    content: el('g', { transform: margin ? moveAndScale(margin, margin, 1) : undefined }, ...content()),
  }
}

function stampWhole(block: Block): Stamp {
  const { x, y, content, ...size } = toLayer({ block, x: 0, y: 0 })
  return { x, y, svg: svgDocument(size, [content]) }
}

const wholes = new WeakMap<Block, Stamp>()

export function toStamps({ block, x, y }: PlacedBlock): Stamp[] {
  const moved = (stamp: Stamp) => ({ x: x + stamp.x, y: y + stamp.y, svg: stamp.svg })
  if (block.stamps) return block.stamps().map(moved)
  const whole = wholes.get(block) ?? stampWhole(block)
  wholes.set(block, whole)
  return [moved(whole)]
}
