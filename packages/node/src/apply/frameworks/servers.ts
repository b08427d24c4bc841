import { type Project, textAt } from '../../project/project.ts'
import { configOf, dataOf, hugoConfigOf, pathOf } from '../../project/settings.ts'
import type { WebFramework } from './framework.ts'
import { layouts, wireTemplate } from './heads.ts'

const eleventyConfig = (project: Project) => project.text(configOf(project, '{eleventy.config,.eleventy}'))
/** Some sites are built into `public`. */
const eleventyStatic = (project: Project) =>
  /output:\s*["'`](\.\/)?public\b/.test(eleventyConfig(project)) ? 'static' : 'public'

/** Site generators and servers, whose pages are templates. */
export const SERVER_FRAMEWORKS: WebFramework[] = [
  {
    name: 'Eleventy',
    detect: (project) => project.uses('@11ty/eleventy'),
    place: (project) => ({ publicDir: `${eleventyStatic(project)}/`, servesFonts: true }),
    wire(wiring, tags, base) {
      layouts(/(^|\/)_(includes|layouts)\/.*\.(njk|liquid|html|webc)$/)(wiring, tags, base)
      const folder = eleventyStatic(wiring.project)
      const toRoot = new RegExp(`addPassthroughCopy\\([^)]*${folder}/?["']?\\s*:\\s*["'][./]+["']`)
      if (!toRoot.test(eleventyConfig(wiring.project)))
        wiring.stage.ask('Add this to your Eleventy config:', `eleventyConfig.addPassthroughCopy({ ${folder}: "/" })`)
    },
  },
  {
    name: 'Hugo',
    detect: hugoConfigOf,
    place: (project) => ({
      publicDir: 'static/',
      base: pathOf(textAt(dataOf(project, hugoConfigOf(project)), 'baseURL')),
      // Not one in a theme, or in the built site.
      stylesheet: project.find(/^(assets|static)\/(css\/)?(main|custom|styles?)\.css$/)[0] ?? '',
      servesFonts: true,
    }),
    wire(wiring, tags) {
      const { project } = wiring
      const file = project.first('layouts/{_partials,partials}/head.html', 'layouts/{,_default/}baseof.html')
      const [themed] = project.find(/^themes\/[^/]+\/layouts\/_?partials\/head\.html$/)
      wireTemplate(wiring, file, tags, {
        url: (path) => path.replace(/^[^?]*/, '{{ `$&` | relURL }}'),
        isFragment: file?.endsWith('head.html'),
        where:
          !file && themed
            ? `the head, or copy ${themed} to ${themed.replace(/^themes\/[^/]+\//, '')} and apply again`
            : undefined,
      })
    },
  },
  {
    name: 'Jekyll',
    detect: (project) =>
      project.first('_config.yml') &&
      (project.first('_includes', '_layouts', '_posts') ?? /jekyll|github-pages/.test(project.text('Gemfile'))),
    place: (project) => ({ publicDir: '', base: textAt(dataOf(project, '_config.yml'), 'baseurl') }),
    wire(wiring, tags) {
      const file = wiring.project.first('_includes/{head,custom-head,head-custom}.html', '_layouts/{default,base}.html')
      wireTemplate(wiring, file, tags, {
        url: (path) => path.replace(/^[^?]*/, "{{ '/$&' | relative_url }}"),
        isFragment: file?.startsWith('_includes'),
        where: file ? undefined : 'the head, or copy your theme’s _includes/head.html into the site and apply again',
      })
    },
  },
  {
    name: 'Rails',
    detect: (project) => project.first('app/views/layouts') && project.first('config/routes.rb', 'Gemfile'),
    place: () => ({ publicDir: 'public/', servesFonts: true }),
    wire(wiring, tags, base) {
      const file = wiring.project.first('app/views/layouts/application.html.erb')
      // A manifest that Rails renders stays the page's own.
      const linksManifest = /<%=\s*tag\.link\s+rel:\s*["']manifest/.test(wiring.project.text(file))
      wireTemplate(
        wiring,
        file,
        tags.filter(({ attrs }) => !linksManifest || attrs.rel !== 'manifest'),
        {
          url: (path) => base + path,
          helpers: /^[ \t]*<%=\s*favicon_link_tag\b[^\n]*?%>[ \t]*\r?\n/gm,
        },
      )
      // Rails' own manifest template names this file.
      if (wiring.project.first('public/icon.png'))
        wiring.stage.put('public/icon.png', wiring.filesIn('web/').get('icon-512.png'))
    },
  },
  {
    name: 'ASP.NET',
    detect: (project) => project.first('wwwroot') && project.list('.').some((name) => name.endsWith('.csproj')),
    place: () => ({ publicDir: 'wwwroot/' }),
    wire: layouts(/^(wwwroot\/index\.html|Components\/App\.razor|(Pages|Views)\/(Shared\/)?_(Layout|Host)\.cshtml)$/),
  },
]
