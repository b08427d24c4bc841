import { join, posix } from 'node:path'
import { Project } from '../project.ts'
import { APP_FRAMEWORKS } from './apps/apps.ts'
import type { AppFramework, WebFramework } from './frameworks/framework.ts'
import { WEB_FRAMEWORKS } from './frameworks/web.ts'

export interface Detected {
  web?: WebFramework
  apps: AppFramework[]
  names: string[]
}

export function detectFrameworks(project: Project): Detected {
  const web = WEB_FRAMEWORKS.find(({ detect }) => detect(project))
  const apps = APP_FRAMEWORKS.filter(({ detect }) => detect(project))
  return { web, apps, names: [web ?? [], apps].flat().map(({ name }) => name) }
}

/** The apps in the folders of a monorepo. None, if the folder is an app itself. */
export function findApps(project: Project): { folder: string; frameworks: string[] }[] {
  const isWorkspace = project.first('pnpm-workspace.yaml', 'lerna.json') ?? project.json('package.json').workspaces
  const own = detectFrameworks(project)
  const isGuess = own.names.join() === 'Templates'
  if (own.names.length && !isGuess && !(isWorkspace && !project.first('src', 'app', 'pages', 'index.html'))) return []
  const markers = project.find(
    /^([^/]+\/){1,3}(package\.json|pubspec\.yaml|hugo\.toml|Gemfile|mkdocs\.yml|manage\.py|artisan|settings\.gradle(\.kts)?|[^/]+\.csproj)$/,
  )
  const apps = [...new Set(markers.map(posix.dirname))].map((folder) => ({
    folder,
    frameworks: detectFrameworks(new Project(join(project.root, folder))).names,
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
