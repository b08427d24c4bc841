import { resolve } from 'node:path'
import { BrandkitError } from '@brandkit/core'
import { findApps, Project } from '@brandkit/node/internal'
import { canAsk, choose } from './prompt.ts'

/** At a monorepo's root, the folder of the app that the user means. Anywhere else, the folder itself. */
export async function chooseApp(cwd: string, flags: { json?: boolean; yes?: boolean }): Promise<string> {
  const apps = findApps(new Project(resolve(cwd)))
  if (apps.length < 2) return apps[0]?.folder ?? '.'
  const labels = apps.map(({ folder, frameworks }) => `${folder} (${frameworks.join(', ')})`)
  const chosen = canAsk(flags) ? apps[await choose('Which app?', labels)] : undefined
  if (chosen) return chosen.folder
  throw new BrandkitError('choose-app', `This folder holds apps: ${labels.join(', ')}.`, 'Name one with --app.')
}
