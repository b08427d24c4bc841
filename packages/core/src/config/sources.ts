import { LIMITS, overLimit } from '../base/limits.ts'
import { BrandkitError } from '../base/problems.ts'
import type { SourceFile } from '../base/source-file.ts'
import { didYouMean } from '../base/suggest.ts'
import { mapSourcePaths } from './files.ts'
import { withFoundLogo } from './logo-places.ts'
import { nameInFile } from './name.ts'
import { parseConfig } from './parse.ts'
import { logoSettingsOf } from './schema.ts'
import type { Config, UserConfig } from './types.ts'

/** A file's bytes or text. An upload's `File` is a `Blob`. */
export type FileContent = string | ArrayBuffer | ArrayBufferView | Blob

/** Files in memory, by the paths that the config names. */
export type GivenFiles = Readonly<Record<string, FileContent>> | ReadonlyMap<string, FileContent>

/** A checked config, and every file that it names. */
export interface Sources {
  config: Config
  /** By the path in `config`. */
  files: ReadonlyMap<string, SourceFile>
  /** A file that only a page or a template names. */
  read?(path: string): SourceFile
}

const plainPath = (path: string) =>
  path
    .trim()
    .replaceAll('\\', '/')
    .replace(/(?<=^|\/)\.\//g, '')

async function bytesOf(path: string, content: FileContent): Promise<Uint8Array> {
  if (typeof content === 'string') return new TextEncoder().encode(content)
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
  if (content instanceof ArrayBuffer) return new Uint8Array(content)
  if (!(content instanceof Blob))
    throw new BrandkitError(
      'usage',
      `files["${path}"] is not a file’s content.`,
      'Give text, a Uint8Array, an ArrayBuffer or a Blob.',
    )
  if (content.size > LIMITS.bytes) throw overLimit(`${path}: the file is larger than ${LIMITS.bytes / 1e6} MB.`)
  return new Uint8Array(await content.arrayBuffer())
}

/** The bytes of given files, by their paths without `./`. */
export async function readGivenFiles(files: GivenFiles = {}): Promise<Map<string, Uint8Array>> {
  const entries: [string, FileContent][] = files instanceof Map ? [...files] : Object.entries(files)
  const read = entries.map(async ([path, content]) => [plainPath(path), await bytesOf(path, content)] as const)
  return new Map(await Promise.all(read))
}

/** Checks a config whose files are all in memory. */
export async function sourcesInMemory(userConfig: UserConfig, givenFiles?: GivenFiles): Promise<Sources> {
  const parsed = parseConfig(userConfig)
  const given = await readGivenFiles(givenFiles)
  const files = new Map<string, SourceFile>()
  const read = (path: string): SourceFile => {
    const bytes = given.get(plainPath(path))
    if (!bytes) {
      const hint = given.size ? didYouMean(plainPath(path), [...given.keys()]) : `Pass its content as files["${path}"].`
      throw new BrandkitError('not-found', `${path}: it is not among the given files.`, hint)
    }
    return { name: path.replace(/^.*\//, ''), bytes }
  }
  const config = mapSourcePaths(
    withFoundLogo(parsed, (path) => given.has(plainPath(path))),
    (path) => {
      files.set(path, read(path))
      return path
    },
  )
  return { config: { ...config, name: config.name ?? nameInFile(logoSettingsOf(config).src) }, files, read }
}
