import { eolOf } from '../../../edit/splice.ts'
import { configOf } from '../../facts/settings.ts'
import type { Project } from '../../project.ts'
import type { WebFramework } from './framework.ts'
import { layouts } from './heads.ts'

const eleventyConfig = (project: Project) => project.text(configOf(project, '{eleventy.config,.eleventy}'))

/** The folder that Eleventy copies to the site's root, if there is one. */
const copiedToRoot = (project: Project) =>
  eleventyConfig(project).match(/addPassthroughCopy\([^)]*?["']?(?:\.\/)?([\w/-]+?)\/?["']?\s*:\s*["'][./]+["']/)?.[1]

/** Some sites are built into `public`. */
const eleventyStatic = (project: Project) =>
  copiedToRoot(project) ?? (/output:\s*["'`](\.\/)?public\b/.test(eleventyConfig(project)) ? 'static' : 'public')

const djangoStatic = (project: Project) =>
  project.first('static', 'assets/static') ?? project.find(/^([^/]+\/){1,2}static\//)[0]?.match(/^.*?\/static/)?.[0]

/** Site generators and servers, whose pages are templates. */
export const SERVER_FRAMEWORKS: WebFramework[] = [
  {
    name: 'Eleventy',
    builtInto: '_site',
    detect: (project) => project.uses('@11ty/eleventy'),
    place: (project) => ({ publicDir: `${eleventyStatic(project)}/`, servesFonts: true }),
    wire(wiring, tags, base) {
      layouts(/(^|\/)_?(includes|layouts)\/.*\.(njk|liquid|html|webc)$/)(wiring, tags, base)
      if (tags.length && !copiedToRoot(wiring.project))
        wiring.stage.ask(
          'Add this to your Eleventy config:',
          `eleventyConfig.addPassthroughCopy({ ${eleventyStatic(wiring.project)}: "/" })`,
        )
    },
  },
  {
    name: 'Rails',
    detect: (project) => project.first('app/views/layouts') && project.first('config/routes.rb', 'Gemfile'),
    place: () => ({ publicDir: 'public/', servesFonts: true }),
    head: /^app\/views\/layouts\/(application|_head)\.html\.erb$/,
  },
  {
    name: 'Laravel',
    detect: (project) => project.first('artisan') && project.first('resources/views'),
    publicDir: 'public',
    head: /^resources\/views\/(?!vendor\/|errors\/).*\.blade\.php$/,
  },
  {
    name: 'Django',
    detect: (project) => project.first('manage.py'),
    place: (project) => ({
      publicDir: `${djangoStatic(project) ?? 'static'}/`,
      servedAt: 'static/',
      servesFonts: true,
    }),
    wire(wiring, tags, base) {
      layouts(/(^|\/)templates\/(?!admin\/|.*[45]0\d\.).*\.html$/, {
        url: (path) => path.replace(/^[^?]*/, "{% static '$&' %}"),
        finish: (source) =>
          /\{%\s*load\b[^%]*\bstatic/.test(source) ? source : `{% load static %}${eolOf(source)}${source}`,
      })(wiring, tags, base)
      if (tags.length && !djangoStatic(wiring.project))
        wiring.stage.ask('Add BASE_DIR / "static" to STATICFILES_DIRS in your settings.')
    },
  },
  {
    name: 'ASP.NET',
    detect: (project) => project.first('wwwroot') && project.list('.').some((name) => name.endsWith('.csproj')),
    publicDir: 'wwwroot',
    head: /^(wwwroot\/index\.html|Components\/App\.razor|(Pages|Views)\/(Shared\/)?_(Layout|Host)\.cshtml)$/,
  },
]
