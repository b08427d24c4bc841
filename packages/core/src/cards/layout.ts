import type { FlexBox, Renderer } from '../renderer.ts'
import type { Layer } from '../targets/asset.ts'
import type { Box } from '../util/geometry.ts'
import { type Block, toLayer } from './text.ts'

/** A flex container of blocks and other containers. Those that are missing take no room. */
export interface Stack {
  style: FlexBox['style']
  items: (Block | Stack | undefined)[]
}

export const column = (style: Stack['style'], ...items: Stack['items']): Stack => ({
  style: { flexDirection: 'column', ...style },
  items,
})

/** The room that blocks take one under another, each with a gap. */
export const heightOf = (gap: number, ...blocks: (Block | undefined)[]): number =>
  blocks.reduce((total, block) => total + (block ? block.height + gap : 0), 0)

/** Lays a stack out in an area, and returns each block where it falls. */
export async function layOut(stack: Stack, area: Box, renderer: Renderer): Promise<Layer[]> {
  const blocks: Block[] = []
  const toFlex = (item: Block | Stack): FlexBox => {
    if ('items' in item)
      return { style: item.style, children: item.items.flatMap((child) => (child ? toFlex(child) : [])) }
    blocks.push(item)
    return { style: { width: item.width, height: item.height, flexShrink: 0 } }
  }
  const places = await renderer.layOut(
    toFlex({ ...stack, style: { ...stack.style, width: area.width, height: area.height } }),
  )
  return blocks.map((block, index) =>
    toLayer(block, area.x + (places[index]?.x ?? 0), area.y + (places[index]?.y ?? 0)),
  )
}
