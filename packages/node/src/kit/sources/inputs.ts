import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { SourceFile } from '@brandkit/core/internal/config'
import {
  BrandkitError,
  type Config,
  didYouMean,
  isRecord,
  LIMITS,
  logoSettingsOf,
  mapSourcePaths,
  overLimit,
  ownTargetsOf,
  parseConfig,
  targetsOf,
  type UserConfig,
  withFoundLogo,
} from '@brandkit/core/internal/config'
import { displayPath, sha256, sourceHash } from '../../io/files.ts'
import { encodePath } from '../../io/values.ts'
import { installedFontPackages } from './font-packages.ts'
import { guessName } from './name.ts'

/** Set by the build. */
declare const ENGINE_ID: string

/** Everything that a kit is made from. */
export interface Inputs {
  /** With absolute paths. */
  config: Config
  root: string
  out: string
  /** By absolute path. */
  files: Map<string, SourceFile>
  /** Equal for equal inputs, wherever they are on disk. */
  fingerprint: string
  /** Whether it has a target or a template of the user's. No fingerprint can tell what those import or read. */
  alwaysRuns: boolean
  /** A file that only a page or a template names. */
  read(path: string): SourceFile
}

function notFound(path: string, shown: string): BrandkitError {
  const beside = existsSync(dirname(path)) && statSync(dirname(path)).isDirectory() ? readdirSync(dirname(path)) : []
  const guess = didYouMean(basename(path), beside)
  return new BrandkitError(
    'not-found',
    `${shown}: there is no such file.`,
    guess.startsWith('Did') ? guess : 'Check the path.',
  )
}

function readSourceFile(given: string, root: string): SourceFile {
  if (/^https?:\/\//.test(given)) {
    throw new BrandkitError('not-found', `${given}: only local files are read.`, 'Download it, and name the file.')
  }
  const path = resolve(root, given)
  const shown = displayPath(path, root)
  if (!existsSync(path)) throw notFound(path, shown)
  const stats = statSync(path)
  if (!stats.isFile()) throw new BrandkitError('not-found', `${shown}: it is not a file.`, 'Name the file itself.')
  if (stats.size > LIMITS.bytes) throw overLimit(`${shown}: the file is larger than ${LIMITS.bytes / 1e6} MB.`)
  // The bare name, since warnings are kept in the lock.
  return { name: basename(path), bytes: readFileSync(path) }
}

/** Keys in order, and functions by their code, so that equal configs read alike. */
function canonical(_key: string, value: unknown): unknown {
  if (typeof value === 'function') return String(value).replaceAll('\r\n', '\n')
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
}

/** Checks a config, fills in what the project tells, and reads the files that it names. `given` files stand in for those on disk. */
export function readInputs(
  userConfig: UserConfig,
  cwd = '.',
  given: ReadonlyMap<string, Uint8Array> = new Map(),
): Inputs {
  const root = resolve(cwd)
  const inMemory = new Map([...given].map(([path, bytes]) => [resolve(root, path), { name: basename(path), bytes }]))
  const exists = (path: string) => inMemory.has(join(root, path)) || existsSync(join(root, path))
  const files = new Map<string, SourceFile>()
  const config = mapSourcePaths(withFoundLogo(parseConfig(userConfig), exists), (named) => {
    const path = resolve(root, named)
    files.set(path, inMemory.get(path) ?? readSourceFile(named, root))
    return path
  })
  config.name ??= guessName(root, logoSettingsOf(config).src)
  const served =
    config.flat && displayPath(resolve(root, config.out ?? ''), root).match(/^(?:public|static)[\\/](.+)/)?.[1]
  // A flat kit inside the site's static folder is served from where it lies.
  if (served) config.web = { base: `/${encodePath(served.replaceAll('\\', '/'))}/`, ...config.web }

  const byContent = mapSourcePaths(
    config,
    (path) => `${basename(path)} ${sourceHash(files.get(path)?.bytes ?? new Uint8Array())}`,
  )
  const { out = 'brand', overwrite: _overwrite, validate: _validate, $schema: _schema, ...drawn } = byContent
  const fonts = installedFontPackages(root).map(({ name }) => name)
  const targets = [...targetsOf(config), ...ownTargetsOf(config).map(({ name }) => name)]
  const fingerprint = sha256(JSON.stringify([ENGINE_ID, { ...drawn, targets }, fonts], canonical))
  const alwaysRuns = ownTargetsOf(config).length > 0 || config.social?.template !== undefined
  const read = (path: string) => inMemory.get(resolve(root, path)) ?? readSourceFile(path, root)
  return { config, root, out: resolve(root, out), files, read, fingerprint, alwaysRuns }
}
