import type { ReadData } from '../base/data.ts'
import type { Warn } from '../base/problems.ts'
import { collectWarnings, type Warning } from '../base/problems.ts'
import type { SourceFile } from '../base/source-file.ts'
import type { Sources } from '../config/sources.ts'
import type { ReadingTools } from '../graphics/svg/clean/types.ts'
import type { LoadedFile } from './mark/load.ts'

export interface BrandTools extends ReadingTools {
  /** A file that the config names. */
  file(path: string): SourceFile
  data: ReadData
  /** Told of each choice that was made for the user, and is no fault. */
  note?: Warn
  /** Told of each logo file once it is read. */
  inspect?(name: string, file: LoadedFile): void
}

/** What core needs from the platform that it runs on. `@brandkit/node` and `@brandkit/core/browser` each bind one. */
export type Engine = Pick<BrandTools, 'renderer' | 'data' | 'fonts'>

/** An engine with one run's files, and the lists that its warnings and notes go to. */
export function createTools(
  engine: Engine,
  { files, read }: Pick<Sources, 'files' | 'read'>,
): BrandTools & { note: Warn } & Record<'warnings' | 'notes', Warning[]> {
  const { warnings, warn } = collectWarnings()
  const { warnings: notes, warn: note } = collectWarnings()
  const file = (path: string) => {
    const found = files.get(path) ?? read?.(path)
    if (!found) throw new Error(`${path} was not read with the config`)
    return found
  }
  return { ...engine, file, warn, warnings, note, notes }
}
