import { join, posix, resolve } from 'node:path'
import { BrandkitError } from '@brandkit/core/internal/config'
import type { Dialogue } from '../../io/dialogue.ts'
import { Project } from '../project.ts'
import { APP_FRAMEWORKS } from './apps/apps.ts'
import type { AppFramework, WebFramework } from './frameworks/framework.ts'
import { WEB_FRAMEWORKS } from './frameworks/web.ts'

export interface Detected {
  web?: WebFramework
  apps: AppFramework[]
  names: string[]
}

/** `own` frameworks are tried before the built-in ones. */
export function detectFrameworks(project: Project, own: WebFramework[] = []): Detected {
  const web = [...own, ...WEB_FRAMEWORKS].find((framework) => framework.detect(project))
  const apps = APP_FRAMEWORKS.filter(({ detect }) => detect(project))
  return { web, apps, names: [web ?? [], apps].flat().map(({ name }) => name) }
}

/** The apps in the folders of a monorepo. None, if the folder is an app itself. */
export function findApps(
  project: Project,
  frameworks: WebFramework[] = [],
): { folder: string; frameworks: string[] }[] {
  const isWorkspace = project.first('pnpm-workspace.yaml', 'lerna.json') ?? project.json('package.json').workspaces
  const own = detectFrameworks(project, frameworks)
  if (own.web && frameworks.includes(own.web)) return []
  const isGuess = own.names.join() === 'Templates'
  if (own.names.length && !isGuess && !(isWorkspace && !project.first('src', 'app', 'pages', 'index.html'))) return []
  const markers = project.find(
    /^([^/]+\/){1,3}(package\.json|pubspec\.yaml|hugo\.toml|Gemfile|mkdocs\.yml|manage\.py|artisan|settings\.gradle(\.kts)?|[^/]+\.csproj)$/,
  )
  const apps = [...new Set(markers.map(posix.dirname))].map((folder) => ({
    folder,
    frameworks: detectFrameworks(new Project(join(project.root, folder)), frameworks).names,
  }))
  const all = apps.filter(({ frameworks }) => frameworks.length)
  // A library that is built with a framework, or shows itself in one, is no app beside a real one.
  const real = all.filter(
    ({ folder }) =>
      !/(^|\/)(packages|libs|examples?|demos?|tests?|fixtures|e2e|templates|playgrounds?)(\/|$)/.test(folder),
  )
  const found = real.length || isGuess ? real : all
  return found.filter(({ folder }) => !found.some((outer) => folder.startsWith(`${outer.folder}/`)))
}

/** At a monorepo's root, the folder of its one app, or of the one that a person chooses. Anywhere else, `.`. */
export async function chooseApp(folder: string, dialogue?: Dialogue, frameworks?: WebFramework[]): Promise<string> {
  const apps = findApps(new Project(resolve(folder)), frameworks)
  if (apps.length < 2) return apps[0]?.folder ?? '.'
  const labels = apps.map((app) => `${app.folder} (${app.frameworks.join(', ')})`)
  const chosen = dialogue && apps[await dialogue.choose('Which app?', labels)]
  if (chosen) return chosen.folder
  throw new BrandkitError('choose-app', `This folder holds apps: ${labels.join(', ')}.`, 'Name one with --app.')
}
