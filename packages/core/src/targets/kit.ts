import type { Warning } from '../base/problems.ts'
import type { LogoReport } from '../brand/mark/mark.ts'
import { createTools, type Engine } from '../brand/tools.ts'
import type { BrandTokens } from '../color/theme/brand-tokens.ts'
import type { Overwrite } from '../config/fields.ts'
import type { Sources } from '../config/sources.ts'
import type { Asset } from '../graphics/asset.ts'
import { zipFiles } from '../graphics/formats/zip.ts'
import type { HeadTag } from '../graphics/head-tags.ts'
import { createRenderQueue } from '../graphics/render-queue.ts'
import { flatten, kitPathOf } from './flat.ts'
import { planKit } from './plan.ts'

/** Bytes that a `Blob` and a `Response` take. */
export type FileBytes = ReturnType<Uint8Array['slice']>

/** A whole kit in memory. */
export interface Kit {
  /** By path in the kit, such as `web/favicon.ico`. With `zip` in the config, `brand.zip` holds all the others. */
  files: Map<string, FileBytes>
  /** The tags of every `head.html`, as data. */
  tags: HeadTag[]
  /** What the user should know, such as that the logo is small. */
  warnings: Warning[]
  /** Choices that were made for the user, each with the way to change it. */
  notes: Warning[]
  /** What the logo was read as. Not there for a theme without a logo. */
  logo?: LogoReport
  /** The values of the `theme` target. Not there without it. */
  tokens?: BrandTokens
}

/** A kit, with the files that have a rule of their own for a file in their way. */
export interface BuiltKit {
  kit: Kit
  rules: Map<string, Overwrite | undefined>
}

export const tagsIn = (assets: readonly Asset[]): HeadTag[] =>
  assets.flatMap((asset) => ('text' in asset && asset.tags) || [])

/** `createKit`, on any engine. */
export async function buildKit(sources: Sources, engine: Engine): Promise<BuiltKit> {
  const tools = createTools(engine, sources)
  // Other threads draw one target while this one plans the next.
  const queue = createRenderQueue(engine.renderer)
  const { assets, logo } = await planKit(sources.config, tools, queue.add).catch((error) => {
    queue.stop(error)
    throw error
  })
  const rendered = await queue.finish()
  const planned = new Map(assets.map(({ path }, index) => [path, rendered[index] ?? new Uint8Array()]))
  const files = sources.config.flat ? flatten(planned) : planned
  if (sources.config.zip) files.set('brand.zip', await zipFiles(files))
  const [tokens] = assets.flatMap((asset) => ('text' in asset && asset.tokens) || [])
  return {
    // No renderer writes into shared memory.
    kit: {
      files: files as Kit['files'],
      tags: tagsIn(assets),
      warnings: tools.warnings,
      notes: tools.notes,
      logo,
      tokens,
    },
    rules: new Map(assets.map(({ path, overwrite }) => [kitPathOf(path, sources.config), overwrite])),
  }
}
