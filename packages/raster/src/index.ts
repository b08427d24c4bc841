import type { Renderer } from '@brandkit/core/internal'
import { decode } from './decode.ts'
import { bounds, draw } from './draw.ts'
import { toDataUri } from './png.ts'

let satori: Promise<typeof import('./satori.ts')> | undefined
const loadSatori = () => (satori ??= import('./satori.ts'))

/** Core's `Renderer`, met with resvg, sharp and satori. */
export const renderer: Renderer = {
  draw,
  bounds,
  decode,
  toDataUri,
  layOut: async (root) => (await loadSatori()).layOut(root),
  drawElement: async (tree, options) => (await loadSatori()).drawElement(tree, options),
}

export { createRenderQueue, renderAssets } from './assets.ts'
