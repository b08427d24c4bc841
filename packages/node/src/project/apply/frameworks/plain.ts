import type { Project } from '../../project.ts'
import type { WebFramework } from './framework.ts'
import { hasHead, wireTemplate } from './heads.ts'

const START_PAGE = '{,public/,www/,site/,docs/}index.html'

/** Whether a page reaches its own files by relative addresses alone, and so works under any path. */
function isRelative(html: string): boolean {
  const own = [...html.matchAll(/<(?:link|script|img)\b[^>]*?\s(?:href|src)=["']?(?![a-z]+:|\/\/|#|["'])(.)/gi)]
  return own.length > 0 && own.every(([, first]) => first !== '/')
}

export const plainHtml: WebFramework = {
  name: 'HTML',
  detect: (project) => project.first(START_PAGE) && !project.json('manifest.json').manifest_version,
  place: (project) => ({
    publicDir: project.first(START_PAGE)?.replace('index.html', '') ?? '',
    base: isRelative(project.text(project.first(START_PAGE))) ? './' : undefined,
  }),
  wire(wiring, tags, base) {
    const { project, layout, inventory } = wiring
    const { publicDir } = layout
    const isPage = (path: string) =>
      path === `${publicDir}index.html` || /<(!doctype|html|head)[\s>]/i.test(project.text(path))
    for (const file of project
      .find(/\.html?$/)
      .filter((path) => path.startsWith(publicDir) && inventory.sources.owns(path) && isPage(path))) {
      const up = '../'.repeat(file.slice(publicDir.length).split('/').length - 1)
      const own = inventory.declarations.filter((each) => each.file === file && each.isPages).map(({ key }) => key)
      const lacking = tags.filter(({ attrs }) => !own.includes(attrs.rel ?? attrs.name ?? attrs.property ?? ''))
      wireTemplate(wiring, file, lacking, {
        url: (path) => (base.startsWith('.') ? up + base.replace(/^\.\//, '') : base) + path,
      })
    }
  },
}

const STATIC = '{,src/,app/,web/,ui/,priv/,src/main/resources/}{public,static,wwwroot}'
const TEMPLATE =
  /^(?!docs?\/|examples?\/)(.*\/)?(templates?|views?|layouts?|_?includes|partials|components|src|resources|lib)\/.*\.(html?|njk|liquid|ejs|hbs|handlebars|mustache|erb|h?eex|twig|j2|jinja2?|php|tmpl|gohtml|templ|jsp|ftl|[jt]sx)$/

const staticOf = (project: Project) =>
  project.first(STATIC) ?? project.find(/^[^/]+\/static\//)[0]?.match(/^[^/]+\/static/)?.[0]

/** Any other server or generator: a template with a head, and a folder of static files. */
export const anyTemplate: WebFramework = {
  name: 'Templates',
  detect: (project) =>
    !project.uses('electron', 'expo', 'react-native') &&
    staticOf(project) &&
    project
      .find(TEMPLATE)
      .slice(0, 400)
      .some((path) => hasHead(project.peek(path, 200_000))),
  place(project) {
    const folder = staticOf(project) ?? 'public'
    // Flask and most Go servers serve a folder called "static" under that name. Phoenix and Spring serve it at the root.
    const isNamed = folder.endsWith('static') && !/^(priv|src\/main)\//.test(folder) && !project.first('package.json')
    const saysSo = project
      .find(TEMPLATE)
      .slice(0, 400)
      .some((path) => /["'(]\/static\/|url_for\(\s*["']static/.test(project.peek(path, 200_000)))
    return {
      publicDir: `${folder}/`,
      servedAt: folder.endsWith('static') && (isNamed || saysSo) ? 'static/' : undefined,
      servesFonts: true,
    }
  },
  head: TEMPLATE,
}
