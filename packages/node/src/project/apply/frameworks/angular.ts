import { posix } from 'node:path'
import { isRecord } from '@brandkit/core/internal/config'
import { dig, textAt } from '../../../io/values.ts'
import type { Project } from '../../project.ts'
import type { WebFramework } from './framework.ts'
import { template } from './heads.ts'

/** The workspace's first application. */
function appOf(project: Project) {
  const { projects } = project.json('angular.json')
  const app = Object.values(isRecord(projects) ? projects : {}).find((each) => dig(each, 'projectType') !== 'library')
  const root = textAt(app, 'root') ?? '.'
  const sources = textAt(app, 'sourceRoot') ?? posix.join(root, 'src')
  const options = dig(app, 'architect', 'build', 'options')
  const styles = [dig(options, 'styles')].flat().filter((path) => typeof path === 'string')
  return {
    publicDir: project.first(posix.join(root, 'public')),
    sources,
    index: textAt(options, 'index') ?? `${sources}/index.html`,
    stylesheet: styles.find((path) => path.startsWith(sources)) ?? `${sources}/styles.css`,
  }
}

export const angular: WebFramework = {
  name: 'Angular',
  detect: (project) => project.first('angular.json'),
  // Its URLs are relative to <base>. Before version 18 it copies `src/assets` and `src/favicon.ico` alone.
  place(project) {
    const { publicDir, sources, stylesheet } = appOf(project)
    return { publicDir: `${publicDir ?? sources}/`, base: './', iconDir: publicDir ? '' : 'assets/icons/', stylesheet }
  },
  wire: (wiring, tags, base) => template(appOf(wiring.project).index, '')(wiring, tags, base),
}
