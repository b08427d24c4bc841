import { type Brand, type BrandTools, type FontFile, planKit, resolveBrand } from '@brandkit/core/internal'
import { collectWarnings, type Warn, type Warning } from '@brandkit/core/internal/config'
import { renderAsset, renderer } from '@brandkit/raster'
import { findFonts } from './sources/fonts.ts'
import type { Inputs } from './sources/inputs.ts'

/** A whole kit in memory. */
export interface Kit {
  /** By path inside the kit, with `/` between folders. */
  files: Map<string, Uint8Array>
  warnings: Warning[]
}

export function readBrand(inputs: Inputs, warn: Warn, inspect?: BrandTools['inspect']): Promise<Brand> {
  let fonts: FontFile[] | undefined
  return resolveBrand(inputs.config, {
    renderer,
    warn,
    inspect,
    fonts: async () => (fonts ??= findFonts(inputs.root)),
    file(path) {
      const file = inputs.files.get(path)
      if (!file) throw new Error(`${path} was not read with the inputs`)
      return file
    },
  })
}

export async function buildKit(inputs: Inputs): Promise<Kit> {
  const { warnings, warn } = collectWarnings()
  const assets = await planKit(await readBrand(inputs, warn), inputs.config, warn)
  const files = await Promise.all(assets.map(async (asset) => [asset.path, await renderAsset(asset)] as const))
  return { files: new Map(files), warnings }
}
