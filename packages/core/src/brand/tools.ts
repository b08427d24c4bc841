import type { ReadData } from '../base/data.ts'
import type { Warn } from '../base/problems.ts'
import type { SourceFile } from '../base/source-file.ts'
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
