import { type BrandTools, type FontFile, planKit } from '@brandkit/core/internal'
import { type Config, collectWarnings, type LogoReport, type Warn, type Warning } from '@brandkit/core/internal/config'
import { createRenderQueue, renderer } from '@brandkit/raster'
import { findFonts, readData } from './sources/fonts.ts'
import type { Inputs } from './sources/inputs.ts'

/** A whole kit in memory. */
export interface Kit {
  /** By path inside the kit, with `/` between folders. */
  files: Map<string, Uint8Array>
  warnings: Warning[]
  notes: Warning[]
  logo?: LogoReport
  /** The files that have an overwrite rule of their own. */
  rules: Map<string, Config['overwrite']>
}

export function toolsFor(inputs: Inputs, warn: Warn, note?: Warn): BrandTools {
  let fonts: Promise<FontFile[]> | undefined
  return {
    renderer,
    warn,
    note,
    data: readData,
    fonts: () => (fonts ??= findFonts(inputs.root)),
    file(path) {
      const file = inputs.files.get(path)
      if (!file) throw new Error(`${path} was not read with the inputs`)
      return file
    },
  }
}

export async function buildKit(inputs: Inputs): Promise<Kit> {
  const { warnings, warn } = collectWarnings()
  const { warnings: notes, warn: note } = collectWarnings()
  // Other threads draw one target while this one plans the next.
  const queue = createRenderQueue()
  const { assets, logo } = await planKit(inputs.config, toolsFor(inputs, warn, note), queue.add).catch((error) => {
    queue.stop(error)
    throw error
  })
  const rendered = await queue.finish()
  const files = assets.map(({ path }, index) => [path, rendered[index] ?? new Uint8Array()] as const)
  return {
    files: new Map(files),
    warnings,
    notes,
    logo,
    rules: new Map(assets.map(({ path, overwrite }) => [path, overwrite])),
  }
}
