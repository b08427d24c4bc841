import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { HeadTag } from '@brandkit/core'
import {
  type Config,
  htmlToTags,
  mapSourcePaths,
  mergeSettings,
  targetsOf,
  type UserConfig,
  type Warning,
} from '@brandkit/core/internal/config'
import { CONFIG_NAMES, loadConfig } from '../../kit/config/load.ts'
import { generate } from '../../kit/generate.ts'
import { LOGO_PLACES } from '../../kit/sources/inputs.ts'
import { type Deployment, tailwindFormat } from './environment.ts'

export interface SiteOptions {
  root: string
  /** Laid over the project's config file. */
  config?: UserConfig
  /** The folder that the kit is cached in. */
  cache: string
  deployment: Deployment
  /** What the framework settles, laid under the user's config. */
  defaults: Pick<UserConfig, 'web'>
  /** Where the files are inside the site's static folder, whose URL `web.base` is. */
  folder?: string
  /** Told of each file that the kit depends on, whether or not it then builds. */
  watch?(path: string): void
}

/** A kit as a web framework needs it. */
export interface Site {
  config: Config
  /** Those of the `web` and `social` targets. */
  tags: HeadTag[]
  /** The files to serve, from their names at the base to their paths in the kit. */
  served: Map<string, string>
  paths: string[]
  /** Whether this run made anything. */
  changed: boolean
  warnings: Warning[]
  read(path: string): Buffer
}

export const cacheFolder = (root: string, name: string): string => join(root, 'node_modules/.cache/brandkit', name)

const SITE_TARGETS = ['web', 'social', 'theme', 'logos', 'react', 'custom', 'splash']

function withFolder(base: string | undefined, folder: string): string {
  const whole = (base ?? '').replace(/\/?$/, '/')
  return whole.endsWith(`/${folder}/`) ? whole : `${whole}${folder}/`
}

/** Brings a site's cached kit up to date. With nothing changed, it reads the lock and loads no renderer. */
export async function loadSite({
  root,
  config: inline,
  cache,
  deployment,
  defaults,
  folder,
  watch = () => {},
}: SiteOptions): Promise<Site> {
  for (const name of [...CONFIG_NAMES, ...LOGO_PLACES, 'package.json']) watch(join(root, name))
  const loaded = await loadConfig({ cwd: root, overrides: inline })
  mapSourcePaths(loaded.config, (path) => {
    watch(path)
    watch(join(dirname(path), 'logo-small.svg'))
    return path
  })
  const own = mergeSettings<Config>({ ...defaults, theme: { format: tailwindFormat(root) } }, loaded.config)
  const wanted = deployment === 'production' ? false : (own.web?.badge ?? own.badge)
  const badge = wanted === true && deployment === 'preview' ? 'PREVIEW' : wanted
  const targets = targetsOf(own).filter((name) => SITE_TARGETS.includes(name))
  const config: Config = {
    ...own,
    badge: undefined,
    web: { ...own.web, badge, ...(folder && { base: withFolder(own.web?.base, folder) }) },
    targets: targets.length ? targets : ['web'],
    out: cache,
  }
  const report = await generate(config, { cwd: root, force: true })
  const paths = report.files.filter(({ status }) => status !== 'removed').map(({ path }) => path)
  const read = (path: string) => readFileSync(join(cache, path))
  const served = paths.filter((path) => /^(web\/(?!head\.html)|social\/og\.|custom\/|splash\/apple-)/.test(path))
  return {
    config,
    tags: ['web/head.html', 'social/head.html', 'splash/head.html'].flatMap((path) =>
      paths.includes(path) ? htmlToTags(read(path).toString()) : [],
    ),
    served: new Map(served.map((path) => [path.slice(path.indexOf('/') + 1), path])),
    paths,
    changed: report.files.some(({ status }) => status !== 'unchanged'),
    warnings: [...loaded.warnings, ...report.warnings],
    read,
  }
}

/** An error as a framework should print it: with its fix, and no stack of ours. */
export function describeError(error: unknown): string {
  const hint = error instanceof Error && 'hint' in error ? `\n${error.hint}` : ''
  return `${error instanceof Error ? error.message : error}${hint}`
}
