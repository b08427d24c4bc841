import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { BrandTokens, HeadTag, Kit } from '@brandkit/core'
import {
  type Config,
  LOGO_PLACES,
  mapSourcePaths,
  mergeSettings,
  ownTargetsOf,
  targetsOf,
  type UserConfig,
  type Warning,
} from '@brandkit/core/internal/config'
import { explainSystemError, readJsonObject, writeWhole } from '../../io/files.ts'
import { loadConfig } from '../../kit/config/load.ts'
import { CONFIG_NAMES } from '../../kit/config/names.ts'
import { type Report, remake, reportIfFresh } from '../../kit/generate.ts'
import { type Inputs, readInputs } from '../../kit/sources/inputs.ts'
import { tailwindFormat } from '../dependencies.ts'
import { type Deployment, deploymentOf } from './environment.ts'

/** The options of `loadSite`. */
export interface SiteOptions {
  /** The project's folder. */
  root: string
  /** Laid over the project's config file. Default: nothing. */
  config?: UserConfig
  /** The folder that the kit is cached in. Default: `cacheFolder(root, 'site')`. */
  cache?: string
  /** Outside production, the icons get the config's badge. Default: `deploymentOf(false)`. */
  deployment?: Deployment
  /** What the framework settles, such as `web.base`, laid under the user's config. Default: nothing. */
  defaults?: Pick<UserConfig, 'web'>
  /** Where the files are inside the site's static folder, whose URL `web.base` is. Default: at its top. */
  folder?: string
  /** Told of each file that the kit depends on, whether or not it then builds. Default: none. */
  watch?(path: string): void
}

/** A kit as a web framework needs it. */
export interface Site {
  /** The project's folder. */
  root: string
  /** The config that it was made from. */
  config: Config
  /** For the head of a page. */
  tags: HeadTag[]
  /** The values of the `theme` target. Not there without it. */
  tokens?: BrandTokens
  /** The files to serve, from their names at the base, or in `folder`, to their paths in the kit. */
  served: Map<string, string>
  /** Every path in the kit. */
  paths: string[]
  /** Whether this run made anything. */
  changed: boolean
  /** What the user should know. */
  warnings: Warning[]
  /** A file, by its path in the kit. */
  read(path: string): ReturnType<typeof Buffer.alloc>
}

/** A folder for an adapter's cached kit, where a project keeps such things. Give development and builds a name each. */
export const cacheFolder = (root: string, name: string): string => join(root, 'node_modules/.cache/brandkit', name)

const SITE_TARGETS = ['web', 'social', 'theme', 'logos', 'react', 'custom', 'splash']
const SERVED = /^(web\/(?!head\.html)|social\/og\.|custom\/|splash\/apple-)/
const DATA_NAME = '.site.json'

function withFolder(base: string | undefined, folder: string): string {
  const whole = (base ?? '').replace(/\/?$/, '/')
  return whole.endsWith(`/${folder}/`) ? whole : `${whole}${folder}/`
}

function badgeFor({ web, badge: shared }: Config, deployment: Deployment): Config['badge'] {
  if (deployment === 'production') return false
  const badge = web?.badge ?? shared
  return badge === true && deployment === 'preview' ? 'PREVIEW' : badge
}

/** Brings a cached kit up to date. Its tags and tokens are kept beside it, so that a run with nothing to do loads no renderer. */
async function refresh(inputs: Inputs): Promise<{ report: Report } & Pick<Kit, 'tags' | 'tokens'>> {
  const path = join(inputs.out, DATA_NAME)
  const { fingerprint } = inputs
  // The fingerprint covers brandkit's own code, so what matches it was written below.
  const kept = readJsonObject(path) as ({ fingerprint: string } & Pick<Kit, 'tags' | 'tokens'>) | undefined
  const fresh = kept?.fingerprint === fingerprint && reportIfFresh(inputs)
  if (kept && fresh) return { ...kept, report: fresh }
  const { kit, report } = await remake(inputs, { force: true })
  const { tags, tokens } = kit
  writeWhole(path, JSON.stringify({ fingerprint, tags, tokens }))
  return { report, tags, tokens }
}

/**
 * Loads a project's config, brings its cached kit up to date, and gives what a framework serves and links.
 *
 * @example
 * const site = await loadSite({ root: process.cwd(), defaults: { web: { base: '/docs/' } } })
 * const html = await injectTags(page, site.tags)
 */
export async function loadSite(options: SiteOptions): Promise<Site> {
  const root = resolve(options.root)
  const { cache = cacheFolder(root, 'site'), deployment = deploymentOf(false), folder, watch = () => {} } = options
  for (const name of [...CONFIG_NAMES, ...LOGO_PLACES, 'package.json']) watch(join(root, name))
  const loaded = await loadConfig({ cwd: root, overrides: options.config })
  mapSourcePaths(loaded.config, (path) => {
    watch(path)
    watch(join(dirname(path), 'logo-small.svg'))
    return path
  })
  const own = mergeSettings<Config>(
    { ...options.defaults, theme: { format: tailwindFormat(root), fonts: true } },
    loaded.config,
  )
  const targets = [...targetsOf(own).filter((name) => SITE_TARGETS.includes(name)), ...ownTargetsOf(own)]
  const config: Config = {
    ...own,
    badge: undefined,
    flat: undefined,
    web: { ...own.web, badge: badgeFor(own, deployment), ...(folder && { base: withFolder(own.web?.base, folder) }) },
    targets: targets.length ? targets : ['web'],
    out: cache,
  }
  const inputs = readInputs(config, root)
  const { report, tags, tokens } = await refresh(inputs).catch((error) => Promise.reject(explainSystemError(error)))
  const paths = report.files.filter(({ status }) => status !== 'removed').map(({ path }) => path)
  const isOwn = (path: string) => ownTargetsOf(own).some(({ name }) => path.startsWith(`${name}/`))
  return {
    root,
    config,
    tags,
    tokens,
    served: new Map([
      ...paths.filter((path) => SERVED.test(path)).map((path) => [path.slice(path.indexOf('/') + 1), path] as const),
      ...paths.filter(isOwn).map((path) => [path, path] as const),
    ]),
    paths,
    changed: report.files.some(({ status }) => status !== 'unchanged'),
    warnings: [...loaded.warnings, ...report.warnings],
    read: (path) => readFileSync(join(inputs.out, path)),
  }
}

/** An error as a framework should print it: with its fix, and no stack of ours. */
export function describeError(error: unknown): string {
  const hint = error instanceof Error && 'hint' in error ? `\n${error.hint}` : ''
  return `${error instanceof Error ? error.message : error}${hint}`
}
