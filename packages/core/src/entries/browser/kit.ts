import { type GivenFiles, sourcesInMemory } from '../../config/sources.ts'
import type { UserConfig } from '../../config/types.ts'
import { buildKit, type Kit } from '../../targets/kit.ts'
import { buildBrand } from '../../targets/single/brand.ts'
import type { CreatedBrand } from '../../targets/single/drawable.ts'
import { browserEngine } from './engine.ts'

/** Where a browser gets what a config needs. */
export interface SourceOptions {
  /** Bytes or text, by the path that the config names. Default: none. */
  files?: GivenFiles
  /** Where the `dist` folder of `@brandkit/fonts` is served. Whatever sets text, an icon or an emoji needs it. Default: the page's folder. */
  dataUrl?: string | URL
}

/**
 * Reads a logo and a config into a brand, for `iconToSvg`, `logoToSvg` and `createDesign`.
 *
 * @example
 * const brand = await createBrand({ name: 'Kite', logo: 'upload' }, { files: { upload: input.files[0] } })
 */
export async function createBrand(config: UserConfig, { files, dataUrl }: SourceOptions = {}): Promise<CreatedBrand> {
  return buildBrand(await sourcesInMemory(config, files), browserEngine(dataUrl))
}

/**
 * Makes a whole kit in memory, on a canvas.
 *
 * @example
 * const kit = await createKit({ name: 'Kite', logo: 'upload', zip: true }, { files: { upload }, dataUrl: '/brandkit' })
 * const zip = new Blob([kit.files.get('brand.zip')])
 */
export async function createKit(config: UserConfig, { files, dataUrl }: SourceOptions = {}): Promise<Kit> {
  return (await buildKit(await sourcesInMemory(config, files), browserEngine(dataUrl))).kit
}
