import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { SourceFile } from '@brandkit/core/internal'
import {
  BrandkitError,
  type Config,
  didYouMean,
  isRecord,
  LIMITS,
  logoSettingsOf,
  mapSourcePaths,
  overLimit,
  parseConfig,
  targetsOf,
  type UserConfig,
} from '@brandkit/core/internal/config'
import { displayPath, sha256 } from '../../io/files.ts'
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

const placesOf = (extensions: string[]) =>
  ['.', 'assets', 'public', 'static', 'src', 'src/assets'].flatMap((folder) =>
    extensions.map((extension) => `${folder}/logo.${extension}`),
  )

/** Formats for print and for desktops. One of them is taken for the logo only where no folder has it in a format of the web. */
export const LAST_EXTENSIONS = ['pdf', 'ai', 'tif', 'tiff', 'icns', 'bmp', 'ico']

/** Where a logo is looked for when none is named. */
export const LOGO_PLACES = [['svg', 'png', 'webp', 'avif', 'jpg', 'jpeg', 'gif'], LAST_EXTENSIONS].flatMap(placesOf)

/** The config's logo, or else the project's, read as the config says. */
function findLogo(config: Config, root: string): Config['logo'] {
  const { kind, symbol, ...others } = logoSettingsOf(config)
  if (config.logo && (Object.values(others).some(Boolean) || !(kind || symbol))) return config.logo
  const src = LOGO_PLACES.map((path) => join(root, path)).find(existsSync)
  const small = src && join(dirname(src), 'logo-small.svg')
  const found = small && existsSync(small) ? { src, small } : src
  return src && (kind || symbol) ? { ...logoSettingsOf({ logo: found }), kind, symbol } : found
}

/** Keys in order, and functions by their code, so that equal configs read alike. */
function canonical(_key: string, value: unknown): unknown {
  if (typeof value === 'function') return String(value)
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
}

/** Checks a config, fills in what the project tells, and reads the files that it names. */
export function readInputs(userConfig: UserConfig, cwd = '.'): Inputs {
  const root = resolve(cwd)
  const parsed = parseConfig(userConfig)
  const files = new Map<string, SourceFile>()
  const config = mapSourcePaths({ ...parsed, logo: findLogo(parsed, root) }, (given) => {
    files.set(resolve(root, given), readSourceFile(given, root))
    return resolve(root, given)
  })
  config.name ??= guessName(root, logoSettingsOf(config).src)

  const byContent = mapSourcePaths(config, (path) => `${basename(path)} ${sha256(files.get(path)?.bytes ?? '')}`)
  const { out = 'brand', overwrite: _overwrite, validate: _validate, $schema: _schema, ...drawn } = byContent
  const fonts = installedFontPackages(root).map(({ name }) => name)
  const fingerprint = sha256(JSON.stringify([ENGINE_ID, { ...drawn, targets: targetsOf(config) }, fonts], canonical))
  return { config, root, out: resolve(root, out), files, fingerprint }
}
