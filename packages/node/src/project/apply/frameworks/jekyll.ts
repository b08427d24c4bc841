import { textAt } from '../../../io/values.ts'
import { dataOf } from '../../facts/settings.ts'
import type { Project } from '../../project.ts'
import type { SiteWiring, WebFramework } from './framework.ts'
import { filesWithIcons, wireTemplate } from './heads.ts'

/** Minima 2 has no hook, so the site gets a head that loads what the theme's does. */
const MINIMA_HEAD = `<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  {% seo %}
  {% feed_meta %}
  <link rel="stylesheet" href="{{ '/assets/main.css' | relative_url }}">
  {% if site.google_analytics and jekyll.environment == 'production' %}{% include google-analytics.html %}{% endif %}
</head>
`

/** For themes that come as gems: the include that each reads for a site's own tags, and what it must start with. */
const HOOKS: [theme: RegExp, include: string, content: string][] = [
  [/^minima$/, 'head.html', MINIMA_HEAD],
  [/minima/, 'custom-head.html', ''],
  [/just-the-docs/, 'head_custom.html', ''],
  [/minimal-mistakes/, 'head/custom.html', ''],
  [/chirpy/, 'metadata-hook.html', ''],
  [/^jekyll-theme-|^pages-themes\//, 'head-custom.html', '{% include head-custom-google-analytics.html %}\n'],
]

const settingOf = (project: Project, key: string) => textAt(dataOf(project, '_config.yml'), key)

/** A theme ships its templates as a gem, but not the icons beside them. */
const isTheme = (project: Project) => project.list('.').some((name) => name.endsWith('.gemspec'))

function headOf(wiring: SiteWiring): string | undefined {
  const { project, stage } = wiring
  const own =
    filesWithIcons(wiring).find((file) => file.startsWith('_')) ??
    project.first(
      '_includes/{head,custom-head,head-custom,head_custom,head/custom}.html',
      '_layouts/{default,base}.html',
    )
  if (own) return own
  const theme = settingOf(project, 'remote_theme') ?? settingOf(project, 'theme') ?? ''
  const [, include, content] = HOOKS.find(([name]) => name.test(theme)) ?? []
  return include && stage.put(`_includes/${include}`, content) ? `_includes/${include}` : undefined
}

export const jekyll: WebFramework = {
  name: 'Jekyll',
  builtInto: '_site',
  detect: (project) =>
    project.first('_config.yml') &&
    (project.first('_includes', '_layouts', '_posts') ??
      /jekyll|github-pages/.test(project.text('Gemfile') + project.text('_config.yml'))),
  place: (project) => ({ publicDir: '', base: settingOf(project, 'baseurl'), isShared: isTheme(project) }),
  wire(wiring, tags) {
    const file = tags.length ? headOf(wiring) : undefined
    wireTemplate(wiring, file, tags, {
      url: (path) => path.replace(/^[^?]*/, "{{ '/$&' | relative_url }}"),
      // jekyll-seo-tag writes a page's own.
      aroundCard:
        /seo/.test(wiring.stage.read(file ?? '_config.yml')?.toString() ?? '') || !file?.endsWith('/head.html')
          ? ['{% unless page.image %}', '{% endunless %}']
          : undefined,
      where: file ? undefined : 'the head, or copy your theme’s _includes/head.html into the site and apply again',
    })
  },
}
