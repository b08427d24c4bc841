import { existsSync } from 'node:fs'
import type { CreatedBrand, GivenFiles, Kit, UserConfig } from '@brandkit/core'
import { BrandkitError } from '@brandkit/core/internal/config'
import { explainSystemError } from '../io/files.ts'
import { readInputs } from './sources/inputs.ts'

/** Where the files that a config names come from. */
export interface SourceOptions {
  /** The folder that its paths are relative to. Default: the process's working folder, but with `files` alone no source is read from disk. */
  cwd?: string
  /** Bytes or text, by the path that the config names. They win over the files in `cwd`. Default: none. */
  files?: GivenFiles
}

async function open(config: UserConfig, { cwd, files }: SourceOptions) {
  const { readGivenFiles, sourcesInMemory } = await import('@brandkit/core/internal')
  const { engineFor } = await import('./engine.ts')
  if (cwd !== undefined && !existsSync(cwd))
    throw new BrandkitError('not-found', `${cwd}: there is no such folder.`, 'Check cwd.')
  try {
    const sources =
      files && cwd === undefined
        ? await sourcesInMemory(config, files)
        : readInputs(config, cwd, await readGivenFiles(files))
    return { sources, engine: engineFor(cwd ?? '.') }
  } catch (error) {
    throw explainSystemError(error)
  }
}

/**
 * Reads a config and its files into a brand, for `iconToSvg`, `logoToSvg` and `createDesign`.
 *
 * @example
 * const brand = await createBrand({ name: 'Kite', logo: './logo.svg' })
 * brand.color // '#e8482b'
 */
export async function createBrand(config: UserConfig, options: SourceOptions = {}): Promise<CreatedBrand> {
  const { sources, engine } = await open(config, options)
  const { buildBrand } = await import('@brandkit/core/internal')
  return buildBrand(sources, engine)
}

/**
 * Makes a whole kit in memory. It writes nothing.
 *
 * @example
 * const kit = await createKit({ name: 'Kite', logo: 'upload' }, { files: { upload: bytes } })
 * kit.files.get('web/favicon.ico') // Uint8Array
 */
export async function createKit(config: UserConfig, options: SourceOptions = {}): Promise<Kit> {
  const { sources, engine } = await open(config, options)
  const { buildKit } = await import('@brandkit/core/internal')
  return (await buildKit(sources, engine)).kit
}
