import { posix } from 'node:path'
import type { Slot } from '@brandkit/core/internal'
import { readElements } from '../../../edit/markup.ts'
import { setProjectProperty } from '../../../edit/xml.ts'
import type { Project } from '../../project.ts'
import type { Wiring } from '../frameworks/framework.ts'

/** Each project file of a desktop app, with its icon's path and whether it names that. */
const appsIn = (project: Project) =>
  project
    .find(/^([^/]+\/){0,2}[^/]+\.csproj$/)
    .filter(
      (path) =>
        /<(OutputType>(Win)?Exe|Use(WPF|WindowsForms)>)/i.test(project.text(path)) &&
        !/<UseMaui>/.test(project.text(path)),
    )
    .map((file) => {
      const present = readElements(project.text(file), true)
        .find(({ name }) => name === 'ApplicationIcon')
        ?.text.trim()
      const isNamed = present !== undefined && present !== '' && !present.includes('$')
      return {
        file,
        isNamed,
        path: posix.join(posix.dirname(file), isNamed ? present.replaceAll('\\', '/') : 'app.ico'),
      }
    })

export const dotnetIcons = (project: Project): Slot[] => appsIn(project).map(({ path }) => ({ path, role: 'desktop' }))

export async function wireDotnet({ project, stage, filesIn }: Wiring): Promise<void> {
  const instead = { message: 'Add this to a <PropertyGroup>:', snippet: '<ApplicationIcon>app.ico</ApplicationIcon>' }
  for (const { file, isNamed, path } of appsIn(project))
    if (stage.put(path, filesIn('windows/').get('icon.ico')) && !isNamed)
      stage.edit(file, (source) => setProjectProperty(source, 'ApplicationIcon', 'app.ico'), instead)
}
