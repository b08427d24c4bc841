import { join } from 'node:path'
import { asNewConfig, BrandkitError, codeStyleOf, configSource, type UserConfig } from '@brandkit/core/internal/config'
import { readIfPresent } from '../../io/files.ts'
import { configsIn } from '../../kit/config/names.ts'
import { Project } from '../project.ts'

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
  const old = configsIn(root).map((name): [string, Buffer | undefined] => [name, undefined])
  const project = new Project(root)
  const scripts = project.list('.').filter((name) => /^(?!brandkit).*config\.[cm]?[jt]s$/.test(name))
  const style = codeStyleOf(scripts.map((name) => project.text(name)).join('\n'))
  const source = Buffer.from(configSource(asNewConfig(config), style))
  return fileChanges(root, { ...Object.fromEntries(old), ...files, 'brandkit.config.mjs': source })
}

/** The changes that give files this content. One without any is to go. */
export const fileChanges = (root: string, files: Record<string, Buffer | undefined>) =>
  Object.entries(files)
    .map(([path, after]) => ({ path, after, before: readIfPresent(join(root, path)) }))
    .filter(({ before, after }) => (before && after ? !before.equals(after) : before !== after))
