import type { Box } from '../../base/geometry.ts'
import type { FlexBox, Renderer } from '../../graphics/renderer.ts'
import type { Block, PlacedBlock } from './block.ts'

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
export async function layOut(stack: Stack, area: Box, renderer: Renderer): Promise<PlacedBlock[]> {
  const blocks: Block[] = []
  // Where all is stacked against the left edge, widths move nothing. Left out, they let many cards share one layout.
  const toFlex = (item: Block | Stack, isFlushLeft: boolean): FlexBox => {
    if ('items' in item) {
      const { style, items } = item
      const staysLeft = isFlushLeft && style.flexDirection === 'column' && style.alignItems === 'flex-start'
      return { style, children: items.flatMap((child) => (child ? toFlex(child, staysLeft) : [])) }
    }
    blocks.push(item)
    return { style: { width: isFlushLeft ? 1 : item.width, height: item.height, flexShrink: 0 } }
  }
  const places = await renderer.layOut(
    toFlex({ ...stack, style: { ...stack.style, width: area.width, height: area.height } }, true),
  )
  return blocks.map((block, index) => ({
    block,
    x: Math.round(area.x + (places[index]?.x ?? 0)),
    y: Math.round(area.y + (places[index]?.y ?? 0)),
  }))
}
