import { posix } from 'node:path'
import { addSetting } from '../../../edit/data.ts'
import { eolOf } from '../../../edit/splice.ts'
import { dig, textAt } from '../../../io/values.ts'
import { dataOf } from '../../facts/settings.ts'
import type { Project } from '../../project.ts'
import type { SiteWiring, WebFramework } from './framework.ts'
import { isCardTag, wireTemplate } from './heads.ts'

const configOf = (project: Project) => project.first('mkdocs.{yml,yaml}')
const settingsOf = (project: Project) => dataOf(project, configOf(project))
const docsOf = (project: Project) => posix.join(textAt(settingsOf(project), 'docs_dir') ?? 'docs', '/')
const isMaterial = (project: Project) =>
  (textAt(settingsOf(project), 'theme', 'name') ?? textAt(settingsOf(project), 'theme')) === 'material'

function setTheme({ project, stage }: SiteWiring, key: string, value: string): void {
  const file = configOf(project) ?? ''
  const edit = (source: string) => {
    // A theme that is only named, or not even that, cannot take settings.
    const named = /^theme:/m.test(source) ? source : addSetting(file, source, ['theme'], 'mkdocs')
    return addSetting(
      file,
      named.replace(/^theme:[ \t]+(?=["'\w])/m, `theme:${eolOf(source)}  name: `),
      ['theme', key],
      value,
    )
  }
  stage.edit(file, edit, { message: `Set theme.${key} to ${value} in it.` })
}

/** Every theme's `base.html` has this block for a site's own tags. */
const BLOCK = '{% block extrahead %}\n  {{ super() }}\n{% endblock %}\n'

export const mkdocs: WebFramework = {
  name: 'MkDocs',
  builtInto: 'site',
  detect: configOf,
  place: (project) => ({
    publicDir: docsOf(project),
    iconDir:
      project
        .first(`${docsOf(project)}{img,images}`)
        ?.slice(docsOf(project).length)
        .concat('/') ?? 'assets/',
    pickedUp: [[isMaterial(project) ? /\/assets\/images\/favicon\.png$/ : /\/img\/favicon\.ico$/, 'tab']],
    stylesheet: '',
  }),
  conventions: ({ project, layout }): Record<string, string> =>
    isMaterial(project) ? {} : { 'favicon.ico': `${layout.publicDir}img/favicon.ico` },
  wire(wiring, all) {
    const { project, stage } = wiring
    // Material links one icon itself, and its own unless it is given another.
    const icon = isMaterial(project) ? all.find(({ attrs }) => attrs.type === 'image/x-icon') : undefined
    if (icon) setTheme(wiring, 'favicon', icon.attrs.href?.replace(/\?.*/, '') ?? '')
    const makesCards = /"social"/.test(JSON.stringify(dig(settingsOf(project), 'plugins') ?? ''))
    const tags = all.filter((tag) => tag !== icon && !(makesCards && isCardTag(tag)))
    if (!tags.length) return
    const folder = textAt(settingsOf(project), 'theme', 'custom_dir')
    if (!folder) setTheme(wiring, 'custom_dir', 'overrides')
    const file = posix.join(folder ?? 'overrides', 'main.html')
    const source = stage.read(file)?.toString() ?? '{% extends "base.html" %}\n'
    if (!/block extrahead|<head[\s>]/.test(source)) stage.put(file, `${source}\n${BLOCK}`)
    wireTemplate(wiring, file, tags, { url: (path) => path.replace(/^[^?]*/, "{{ '$&' | url }}") })
  },
}
