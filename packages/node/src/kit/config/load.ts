import { statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import {
  BrandkitError,
  type Config,
  customSettingsOf,
  decodeText,
  logoSettingsOf,
  mapSourcePaths,
  mergeSettings,
  ownTargetsOf,
  parseConfig,
  type UserConfig,
  type Warning,
  within,
} from '@brandkit/core/internal/config'
import { displayPath, readIfPresent } from '../../io/files.ts'
import { parseConfigText } from './formats.ts'
import { configsIn, ignoredConfigs } from './names.ts'

/** The options of `loadConfig`. */
export interface LoadOptions {
  /** Default: the process's working folder. */
  cwd?: string
  /** The config file. Default: `brandkit.config.*` in `cwd`, if there is one. */
  file?: string
  /** Settings that win over the file's. Their paths are relative to `cwd`. Default: none. */
  overrides?: UserConfig
}

/** A project's config, and where it is. */
export interface LoadedConfig {
  /** Checked, with every path made absolute. */
  config: Config
  /** The config file, if there was one. */
  file?: string
  /** The project's folder: the config file's, or else `cwd`. */
  root: string
  /** About the file, such as that it is not UTF-8. */
  warnings: Warning[]
}

function findConfig(cwd: string, given: string | undefined): string | undefined {
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new BrandkitError('not-found', `${cwd}: there is no such folder.`, 'Check --cwd.')
  }
  if (given !== undefined) {
    if (statSync(resolve(cwd, given), { throwIfNoEntry: false })?.isFile()) return resolve(cwd, given)
    throw new BrandkitError('not-found', `${given}: there is no such config file.`, 'Check the path.')
  }
  const found = configsIn(cwd)
  if (found.length < 2) return found[0] && join(cwd, found[0])
  const hint = 'Keep one, or choose with --config.'
  throw new BrandkitError('invalid-config', `There are several configs: ${found.join(', ')}.`, hint)
}

/** A config with its paths made absolute. */
export function anchored(config: Config, folder: string): Config {
  const absolute = mapSourcePaths(config, (path) => (/^https?:\/\//.test(path) ? path : resolve(folder, path)))
  return config.out ? { ...absolute, out: resolve(folder, config.out) } : absolute
}

/** What stays of a config's logo when flags name another: the tile's look, but not the old files or sign. */
function logoUnder(saved: Config, overrides: Config): Config['logo'] {
  const { src, letter, icon, emoji } = logoSettingsOf(overrides)
  if (src) return undefined
  if (!(letter || icon || emoji)) return overrides.logo && saved.logo ? logoSettingsOf(saved) : saved.logo
  const none = {
    src: undefined,
    dark: undefined,
    small: undefined,
    monochrome: undefined,
    kind: undefined,
    symbol: undefined,
  }
  return { ...logoSettingsOf(saved), ...none, letter: undefined, icon: undefined, emoji: undefined }
}

/** Overrides in which the name of one of the file's own targets stands for that target, and `all` takes them in. */
function withOwnTargets(overrides: UserConfig, saved: Config): UserConfig {
  if (!Array.isArray(overrides.targets)) return overrides
  const own = ownTargetsOf(saved)
  const targets = overrides.targets.flatMap((choice) =>
    choice === 'all' ? [choice, ...own] : (own.find(({ name }) => name === choice) ?? choice),
  )
  return { ...overrides, targets }
}

/**
 * Finds, reads and checks a project's config. With none, the overrides stand alone.
 *
 * @example
 * const { config, root } = await loadConfig()
 * await generate(config, { cwd: root })
 */
export async function loadConfig(options: LoadOptions = {}): Promise<LoadedConfig> {
  const cwd = resolve(options.cwd ?? '.')
  const file = findConfig(cwd, options.file)
  const given = options.overrides ?? {}
  const ignored = options.file === undefined ? ignoredConfigs(cwd, file && basename(file)) : []
  if (!file) return { config: anchored(parseConfig(given), cwd), root: cwd, warnings: ignored }

  const root = dirname(file)
  const { text, guessed } = decodeText(readIfPresent(file) ?? new Uint8Array())
  const saved = await within(displayPath(file, cwd), async () => parseConfig(await parseConfigText(text, file)))
  const overrides = anchored(parseConfig(withOwnTargets(given, saved)), cwd)
  const line = text.split('\n').findIndex((content) => /\P{ASCII}/u.test(content)) + 1
  const message = `${basename(file)}: it is not UTF-8, so line ${line} was read as Windows-1252. Save it as UTF-8.`
  // The config's own list of targets need not name `custom`, but a list that overrides it says all that is wanted.
  const leavesCustomOut = overrides.targets?.every((target) => target !== 'custom' && target !== 'all')
  const kept = anchored(
    {
      out: 'brand',
      ...saved,
      logo: logoUnder(saved, overrides),
      custom: saved.custom && !leavesCustomOut ? customSettingsOf(saved) : undefined,
    },
    root,
  )
  return {
    config: parseConfig(mergeSettings(kept, overrides)),
    file,
    root,
    warnings: guessed ? [...ignored, { code: 'encoding', message }] : ignored,
  }
}

/** A project's config as it is saved, without flags. */
export type SavedConfig = Pick<LoadedConfig, 'config' | 'root' | 'file'>

export const inProject = (root: string, path: string): string => relative(root, path).replaceAll('\\', '/')

/** A loaded config with its paths as they would be written. */
export const withRelativePaths = (config: Config, root: string): Config =>
  mapSourcePaths(config, (path) => (path.startsWith('.') ? path : `./${inProject(root, path)}`.replace('./../', '../')))
