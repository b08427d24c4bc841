import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { loadMark } from '@brandkit/core/internal'
import { BrandkitError, codeStyleOf, configSource, type UserConfig } from '@brandkit/core/internal/config'
import { isInside, readIfPresent } from '../../io/files.ts'
import { toolsFor } from '../../kit/build.ts'
import { CONFIG_NAMES } from '../../kit/config/load.ts'
import { readInputs } from '../../kit/sources/inputs.ts'
import { findBrandColor } from '../facts/color.ts'
import type { Facts } from '../facts/facts.ts'
import { findHeaderIcon, findLogos, mayBeLogo } from '../facts/logos.ts'
import { Project } from '../project.ts'
import { type FoundLogo, findOwnLogo } from './own-logo.ts'
import { takeSurvey } from './survey.ts'

/** What `init` shows of a project. */
export interface Findings extends Facts {
  frameworks: string[]
  /** The files that are named like a logo. */
  logos: string[]
  icon?: string
  color?: string
  base?: string
  targets: string[]
  /** The config that is there already. */
  config?: string
}

export function surveyProject(root: string, url?: string): Findings {
  const project = new Project(root)
  const { apps, names, facts, layout } = takeSurvey(project, { url })
  return {
    ...facts,
    frameworks: names,
    logos: findLogos(project, facts.name),
    icon: findHeaderIcon(project),
    color: findBrandColor(project),
    base: layout?.base === '/' ? undefined : layout?.base,
    targets: [...new Set(apps.flatMap(({ targets }) => targets))],
    config: project.first(...CONFIG_NAMES),
  }
}

export const findProjectLogo = (root: string, name: string | undefined): Promise<FoundLogo> =>
  findOwnLogo(takeSurvey(new Project(root)), name)

/** The images in a folder, if `path` is one. */
export function imagesIn(root: string, path: string): string[] | undefined {
  if (!statSync(resolve(root, path), { throwIfNoEntry: false })?.isDirectory()) return undefined
  return readdirSync(resolve(root, path))
    .filter(mayBeLogo)
    .sort()
    .map((name) => join(path, name))
}

/** Checks a logo at a path or a URL. Returns its path in the project and, for one from outside it, the bytes to save there. */
export async function takeLogo(root: string, given: string): Promise<{ path: string; bytes?: Buffer }> {
  const isUrl = /^https?:\/\//i.test(given)
  const inputs = readInputs(isUrl ? { logo: { letter: true } } : { logo: given }, root)
  const [file = { name: given, bytes: (await (await import('../../io/http.ts')).downloadOk(given)).bytes }] =
    inputs.files.values()
  const { format } = await loadMark(
    file,
    toolsFor(inputs, () => {}),
  )
  if (!isUrl && isInside(root, resolve(root, given)))
    return { path: relative(root, resolve(root, given)).replaceAll('\\', '/') }
  const bytes = Buffer.from(file.bytes)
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
  const project = new Project(root)
  const scripts = project.list('.').filter((name) => /^(?!brandkit).*config\.[cm]?[jt]s$/.test(name))
  const style = codeStyleOf(scripts.map((name) => project.text(name)).join('\n'))
  const planned = new Map([
    ...old,
    ...Object.entries(files),
    ['brandkit.config.mjs', Buffer.from(configSource(config, style))],
  ])
  return [...planned]
    .map(([path, after]) => ({ path, after, before: readIfPresent(join(root, path)) }))
    .filter(({ before, after }) => (before && after ? !before.equals(after) : before !== after))
}
