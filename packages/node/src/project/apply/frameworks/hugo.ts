import { join, posix } from 'node:path'
import { addSetting, replaceSetting } from '../../../edit/data.ts'
import { dig, textAt } from '../../../io/values.ts'
import { dataOf, hugoConfigOf, pathOf } from '../../facts/settings.ts'
import { Project } from '../../project.ts'
import type { SiteWiring, WebFramework } from './framework.ts'
import { filesWithIcons, hasHead, wireTemplate } from './heads.ts'

/** The partials that themes leave empty for a site's own tags, by a word of the theme's name. */
const HOOKS = {
  papermod: 'extend_head.html',
  docsy: 'hooks/head-end.html',
  ananke: 'head-additions.html',
  stack: 'head/custom.html',
  book: 'docs/inject/head.html',
  'congo|blowfish': 'extend-head.html',
  hextra: 'custom/head-end.html',
  learn: 'custom-header.html',
  bearblog: 'custom_head.html',
  coder: 'head/extensions.html',
  terminal: 'extended_head.html',
}

const HEAD_PARTIAL = /layouts\/_?partials\/(.*\/)?head\.html$/
const BASE_LAYOUT = /layouts\/(_default\/)?baseof\.html$/

/** A site's own file takes the place of its theme's. */
const overrideOf = (path: string) =>
  path.replace(/^(themes\/[^/]+|_vendor\/.*?|\.\.(\/.*?)??)\/(?=(static|assets|layouts)\/)/, '')

const isTheme = (project: Project) => Boolean(hugoConfigOf(project)?.startsWith('exampleSite/'))

const baseUrlOf = (project: Project) => textAt(dataOf(project, hugoConfigOf(project)), 'baseURL')

function themeOf(project: Project): string {
  const config = dataOf(project, hugoConfigOf(project))
  return JSON.stringify([dig(config, 'theme'), dig(config, 'module', 'imports')]) + project.text('go.mod')
}

/** The layouts of a theme outside the site's folder, which are only read: in `themesDir`, or round a theme's example site. */
function outerLayouts(project: Project): string[] {
  const config = dataOf(project, hugoConfigOf(project))
  const [themes, name] = [textAt(config, 'themesDir'), textAt(config, 'theme')]
  const folder = [themes && name && posix.join(themes, name), project.has('../theme.toml') ? '..' : ''].find(
    (each) => each?.startsWith('..') && project.has(`${each}/layouts`),
  )
  if (!folder) return []
  return new Project(join(project.root, folder)).find(/^layouts\/.*\.html$/).map((path) => `${folder}/${path}`)
}

/** The site's own layouts, and its theme's. */
const layoutsOf = ({ project, layout }: SiteWiring) => [
  ...project.find(/^(themes\/[^/]+\/)?layouts\/.*\.html$/),
  ...(layout.heads ?? []),
]

/** The file to add tags to. A theme's is copied into the site, unless it has a hook. */
function headOf(wiring: SiteWiring): string | undefined {
  const { project, stage } = wiring
  const layouts = layoutsOf(wiring)
  const isHead = (path: string) => HEAD_PARTIAL.test(path) || (BASE_LAYOUT.test(path) && hasHead(project.text(path)))
  const heads = [
    ...layouts.filter((path) => HEAD_PARTIAL.test(path)),
    ...layouts.filter(isHead),
    ...layouts.filter((path) => hasHead(project.text(path))),
  ]
  const own = filesWithIcons(wiring)[0] ?? heads.find((path) => path.startsWith('layouts/'))
  if (own) return own
  const called = Object.values(HOOKS).find((hook) => layouts.some((path) => project.text(path).includes(`"${hook}"`)))
  const hook =
    called ??
    (heads[0] ? undefined : Object.entries(HOOKS).find(([name]) => new RegExp(name, 'i').test(themeOf(project)))?.[1])
  // Since Hugo 0.146, which reads both.
  const partials = layouts.some((path) => path.includes('layouts/_partials/')) ? '_partials' : 'partials'
  const path = hook
    ? (project.first(`layouts/{_partials,partials}/${hook}`) ?? `layouts/${partials}/${hook}`)
    : heads[0] && overrideOf(heads[0])
  if (path && !project.first(path)) stage.put(path, hook ? '' : project.bytes(heads[0]))
  return path
}

/** A theme may name its own favicons where no scan can follow, such as in a manifest that is a template. */
function coverThemeIcons(wiring: SiteWiring): void {
  const { project, layout, art, stage, filesIn } = wiring
  const themes = new Set(layoutsOf(wiring).map((path) => path.replace(/layouts\/.*/, '')))
  for (const name of art.rules.isNew ? ['favicon.svg', 'favicon.ico'] : []) {
    const isInTheme = [...themes].some((theme) => theme && project.has(`${theme}static/${name}`))
    if (isInTheme && !stage.has(layout.publicDir + name)) stage.put(layout.publicDir + name, filesIn('web/').get(name))
  }
}

export const hugo: WebFramework = {
  name: 'Hugo',
  builtInto: 'public',
  detect: hugoConfigOf,
  place: (project) => ({
    publicDir: isTheme(project) ? 'exampleSite/static/' : 'static/',
    isShared: isTheme(project),
    base: pathOf(baseUrlOf(project)),
    heads: outerLayouts(project),
    // Not one in a theme, or in the built site.
    stylesheet: project.find(/^(assets|static)\/(css\/)?(main|custom|styles?)\.css$/)[0] ?? '',
    servesFonts: true,
  }),
  urlIn: (project) => (isTheme(project) ? undefined : baseUrlOf(project)),
  overrideOf,
  finishIcons: coverThemeIcons,
  setCard({ art, project, stage, inventory, layout }, path, computed) {
    const file = hugoConfigOf(project) ?? ''
    const lines = computed.map((each) =>
      inventory.sources
        .code(each.file)
        .split('\n')
        .slice(Math.max(0, each.line - 3), each.line)
        .join(),
    )
    const named = lines.join().match(/[sS]ite\.Params\.([\w.]*(image|card|og)[\w.]*)/i)?.[1]
    // Hugo's own Open Graph template reads `images`, and most themes use it or do as it does.
    const layouts = inventory.sources.files.filter((each) => /layouts\//.test(each))
    const readsImages =
      !layouts.some((each) => hasHead(project.text(each))) ||
      inventory.sources.matching(/opengraph\.html|[sS]ite\.Params\.images/, layouts).length > 0
    if (!named && !readsImages) return false
    const keys = ['params', ...(named ?? 'images').split('.')]
    const value = keys.at(-1) === 'images' ? [path] : path
    const [old] = [dig(dataOf(project, file), ...keys)].flat()
    const edit = (source: string) =>
      typeof old === 'string' && art.rules.isNew
        ? replaceSetting(file, source, keys, old, path)
        : addSetting(file, source, keys, value)
    const isSet = stage.edit(file, edit, {
      message: `Set ${keys.join('.')} to ${JSON.stringify(value)} in it.`,
    })
    if (isSet) stage.card = layout.publicDir + path
    return true
  },
  wire(wiring, tags) {
    const file = tags.length ? headOf(wiring) : undefined
    wireTemplate(wiring, file, tags, {
      url: (path) => path.replace(/^[^?]*/, '{{ `$&` | relURL }}'),
      where: file
        ? undefined
        : 'your theme’s head. It was not found: put the theme in themes/, and apply again to have that done',
    })
  },
}
