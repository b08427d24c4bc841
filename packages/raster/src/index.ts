import type { Renderer } from '@brandkit/core/internal'
import { decode } from './decode.ts'
import { bounds, draw } from './draw.ts'
import { toDataUri } from './png.ts'

/** Core's `Renderer`, met with resvg, sharp and satori. */
export const renderer: Renderer = {
  draw,
  bounds,
  decode,
  toDataUri,
  layOut: async (root) => (await import('./satori.ts')).layOut(root),
  drawElement: async (tree, options) => (await import('./satori.ts')).drawElement(tree, options),
}

export { renderAssets } from './assets.ts'
