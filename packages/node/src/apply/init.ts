import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { loadMark } from '@brandkit/core/internal'
import { BrandkitError, configSource, type UserConfig } from '@brandkit/core/internal/config'
import { toolsFor } from '../build.ts'
import { CONFIG_NAMES } from '../config/load.ts'
import { readIfPresent } from '../files.ts'
import { type Facts, findBrandColor, findHeaderIcon, findLogos, mayBeLogo, readFacts } from '../project/facts.ts'
import { Project } from '../project/project.ts'
import { readInputs } from '../sources/inputs.ts'
import { detectFrameworks } from './detect.ts'

export interface Survey extends Facts {
  frameworks: string[]
  logos: string[]
  icon?: string
  color?: string
  base?: string
  targets: string[]
  /** The config that is there already. */
  config?: string
}

export function surveyProject(root: string): Survey {
  const project = new Project(root)
  const { web, apps, names } = detectFrameworks(project)
  const base = web?.place(project).base
  const forApps = [...new Set(apps.flatMap(({ targets }) => targets))]
  return {
    ...readFacts(project),
    frameworks: names,
    logos: findLogos(project),
    icon: findHeaderIcon(project),
    color: findBrandColor(project),
    base: base && base.replace(/\/?$/, '/') !== '/' ? base.replace(/\/?$/, '/') : undefined,
    targets: forApps,
    config: project.first(...CONFIG_NAMES),
  }
}

/** The images in a folder, if `path` is one. */
export function imagesIn(root: string, path: string): string[] | undefined {
  if (!statSync(resolve(root, path), { throwIfNoEntry: false })?.isDirectory()) return undefined
  return readdirSync(resolve(root, path))
    .filter(mayBeLogo)
    .sort()
    .map((name) => join(path, name))
}

/** Checks a logo at a path or a URL. Returns its path in the project and, for a download, the bytes to save there. */
export async function takeLogo(root: string, given: string): Promise<{ path: string; bytes?: Buffer }> {
  const isUrl = /^https?:\/\//i.test(given)
  const inputs = readInputs(isUrl ? { logo: { letter: true } } : { logo: given }, root)
  const bytes = isUrl ? Buffer.from((await (await import('../net/http.ts')).downloadOk(given)).bytes) : undefined
  const [file = { name: given, bytes: bytes ?? new Uint8Array() }] = inputs.files.values()
  const { format } = await loadMark(
    file,
    toolsFor(inputs, () => {}),
  )
  if (!bytes) return { path: relative(root, resolve(root, given)).replaceAll('\\', '/') }
  for (let count = 1; ; count++) {
    const path = `logo${count > 1 ? `-${count}` : ''}.${format === 'jpeg' ? 'jpg' : format}`
    if (!existsSync(join(root, path)) || readIfPresent(join(root, path))?.equals(bytes)) return { path, bytes }
  }
}

export function refuseSecondConfig(name: string | undefined, force: boolean | undefined): void {
  if (name && !force)
    throw new BrandkitError(
      'would-overwrite',
      `${name} is there already.`,
      'Edit it, or pass --force to replace it; "brandkit undo" brings it back.',
    )
}

/** The changes that put a new config, and any files of its own, in place of the config that is there. */
export function configChanges(root: string, config: UserConfig, files: Record<string, Buffer> = {}) {
  const old = CONFIG_NAMES.map((name): [string, Buffer | undefined] => [name, undefined])
  const planned = new Map([
    ...old,
    ...Object.entries(files),
    ['brandkit.config.mjs', Buffer.from(configSource(config))],
  ])
  return [...planned]
    .map(([path, after]) => ({ path, after, before: readIfPresent(join(root, path)) }))
    .filter(({ before, after }) => (before && after ? !before.equals(after) : before !== after))
}
