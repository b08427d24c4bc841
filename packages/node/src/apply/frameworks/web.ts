import { posix } from 'node:path'
import { parse as parseYaml } from 'yaml'
import { dig, type Project, textAt } from '../../project/project.ts'
import { toJsx } from '../../wire/head-script.ts'
import { readScriptConfig } from '../../wire/script.ts'
import type { WebFramework } from './framework.ts'
import { wireConfig, wireJsx, wireTemplate, withBase } from './heads.ts'
import { next } from './next.ts'
import { sveltekit } from './sveltekit.ts'

const SCRIPT = '{ts,mts,js,mjs,cjs}'
const configOf = (project: Project, name: string) => project.first(`${name}.${SCRIPT}`)
const setting = (project: Project, name: string, ...keys: string[]) =>
  textAt(readScriptConfig(project.text(configOf(project, name))), ...keys)
const pathOf = (address: string | undefined) => (address && URL.canParse(address) ? new URL(address).pathname : address)
const vitepressConfig = (project: Project) => project.first(`{docs/,}.vitepress/config.${SCRIPT}`)
const withHead = (project: Project, pattern: RegExp) =>
  project.find(pattern).filter((path) => /<head[\s>]/i.test(project.text(path)))

/** A framework whose head is one template, with a prefix of its own for URLs. */
const template =
  (files: string, prefix: string): WebFramework['wire'] =>
  (wiring, tags) =>
    wireTemplate(wiring, wiring.project.first(files), tags, { url: (path) => prefix + path })

/** A framework with any number of layouts, whose URLs start with the base path. */
const layouts =
  (pattern: RegExp): WebFramework['wire'] =>
  (wiring, tags, base) => {
    const files = withHead(wiring.project, pattern)
    for (const file of files.length ? files : [undefined])
      wireTemplate(wiring, file, tags, { url: (path) => base + path })
  }

function jekyllBase(project: Project): string | undefined {
  try {
    return textAt(parseYaml(project.text('_config.yml')), 'baseurl')
  } catch {
    return undefined
  }
}

/** In order: the first that is detected is the project's. Those built on Vite come before it. */
export const WEB_FRAMEWORKS: WebFramework[] = [
  next,
  sveltekit,
  {
    name: 'Astro',
    detect: (project) => project.uses('astro'),
    place: (project) => ({ publicDir: 'public/', base: setting(project, 'astro.config', 'base') }),
    wire(wiring, tags, base) {
      const shared = wiring.project.find(/^src\/components\/\w*Head\.astro$/)[0]
      if (shared) wireTemplate(wiring, shared, tags, { url: (path) => base + path, isFragment: true })
      else layouts(/^src\/(layouts|pages)\/.*\.astro$/)(wiring, tags, base)
    },
  },
  {
    name: 'Nuxt',
    detect: (project) => project.uses('nuxt'),
    place: (project) => ({ publicDir: 'public/', base: setting(project, 'nuxt.config', 'app', 'baseURL') }),
    wire(wiring, tags, base) {
      const listOf = (name: string): [string[], typeof tags] => [
        ['app', 'head', name],
        withBase(tags, base).filter(({ tag }) => tag === name),
      ]
      wireConfig(
        wiring,
        configOf(wiring.project, 'nuxt.config') ?? 'nuxt.config.ts',
        [listOf('link'), listOf('meta')],
        { write: ({ attrs }) => attrs, read: (item) => item },
      )
    },
  },
  {
    name: 'React Router',
    detect: (project) => project.uses('@react-router/dev', '@remix-run/dev'),
    place: (project) => ({ publicDir: 'public/', base: setting(project, 'vite.config', 'base') }),
    wire: (wiring, tags, base) =>
      wireJsx(wiring, wiring.project.first('app/root.{tsx,jsx}') ?? 'app/root.tsx', withBase(tags, base)),
  },
  {
    name: 'Gatsby',
    detect: (project) => project.uses('gatsby'),
    place: (project) => ({ publicDir: 'static/', base: setting(project, 'gatsby-config', 'pathPrefix') }),
    wire({ project, stage }, tags, base) {
      const notice = '// Made by "brandkit apply", which replaces this file while this line is in it.'
      const elements = withBase(tags, base).map(
        (tag, index) => `    ${toJsx({ ...tag, attrs: { key: `brandkit-${index}`, ...tag.attrs } })},\n`,
      )
      const snippet = `export const onRenderBody = ({ setHeadComponents }) =>\n  setHeadComponents([\n${elements.join('')}  ])`
      const present = project.first('gatsby-ssr.{js,jsx,tsx}')
      if (present && !project.text(present).startsWith(notice)) stage.ask(`Add this to ${present}:`, snippet)
      else stage.put('gatsby-ssr.js', `${notice}\nimport * as React from 'react'\n\n${snippet}\n`)
      if (project.uses('gatsby-plugin-manifest'))
        stage.ask('Remove gatsby-plugin-manifest, which writes icons and a manifest of its own.')
    },
  },
  {
    name: 'Create React App',
    detect: (project) => project.uses('react-scripts'),
    place: (project) => ({ publicDir: 'public/', base: pathOf(textAt(project.json('package.json'), 'homepage')) }),
    wire: template('public/index.html', '%PUBLIC_URL%/'),
  },
  {
    name: 'Vue CLI',
    detect: (project) => project.uses('@vue/cli-service'),
    place: (project) => ({ publicDir: 'public/', base: setting(project, 'vue.config', 'publicPath') }),
    wire: template('public/index.html', '<%= BASE_URL %>'),
  },
  {
    name: 'Angular',
    detect: (project) => project.first('angular.json'),
    // Its URLs are relative to <base>. Before version 18 it copies `src/assets` and `src/favicon.ico` alone.
    place: (project) =>
      project.first('public')
        ? { publicDir: 'public/', base: './' }
        : { publicDir: 'src/', base: './', iconDir: 'assets/icons/' },
    wire: template('src/index.html', ''),
  },
  {
    name: 'Docusaurus',
    detect: (project) => project.uses('@docusaurus/core'),
    place: (project) => ({ publicDir: 'static/', base: setting(project, 'docusaurus.config', 'baseUrl') }),
    wire(wiring, tags, base) {
      const [icon, ...others] = tags.filter(({ attrs }) => !/^(og|twitter):/.test(attrs.property ?? attrs.name ?? ''))
      const card = tags.find(({ attrs }) => attrs.property === 'og:image')?.attrs.content
      const shape = {
        write: ({ tag, attrs }: (typeof tags)[0]) => ({ tagName: tag, attributes: attrs }),
        read: (item: unknown) => dig(item, 'attributes'),
      }
      wireConfig(
        wiring,
        configOf(wiring.project, 'docusaurus.config') ?? 'docusaurus.config.js',
        [[['headTags'], withBase(others, base)]],
        shape,
        (editor) => {
          editor.set(['favicon'], icon?.attrs.href?.replace(/\?.*/, ''))
          if (card) editor.set(['themeConfig', 'image'], card)
        },
      )
    },
  },
  {
    name: 'VitePress',
    detect: (project) => project.uses('vitepress') && vitepressConfig(project),
    place(project) {
      const file = vitepressConfig(project) ?? ''
      const config = readScriptConfig(project.text(file))
      return {
        publicDir: posix.join(posix.dirname(file), '..', textAt(config, 'srcDir') ?? '', 'public/'),
        base: textAt(config, 'base'),
      }
    },
    wire: (wiring, tags, base) =>
      wireConfig(wiring, vitepressConfig(wiring.project) ?? '', [[['head'], withBase(tags, base)]], {
        write: ({ tag, attrs }) => [tag, attrs],
        read: (item) => (Array.isArray(item) ? item[1] : undefined),
      }),
  },
  {
    name: 'Eleventy',
    detect: (project) => project.uses('@11ty/eleventy'),
    place: () => ({ publicDir: 'public/' }),
    wire(wiring, tags, base) {
      layouts(/(^|\/)_(includes|layouts)\/.*\.(njk|liquid|html|webc)$/)(wiring, tags, base)
      const config = wiring.project.text(wiring.project.first(`{eleventy.config,.eleventy}.${SCRIPT}`))
      if (!/addPassthroughCopy\([^)]*public/.test(config))
        wiring.stage.ask('Add this to your Eleventy config:', 'eleventyConfig.addPassthroughCopy({ public: "/" })')
    },
  },
  {
    name: 'Hugo',
    detect: (project) =>
      project.first('hugo.{toml,yaml,json}') ??
      (project.first('config.toml') && project.first('archetypes', 'layouts')),
    place: (project) => ({
      publicDir: 'static/',
      base: pathOf(
        project.text(project.first('{hugo,config}.{toml,yaml}')).match(/^baseURL\s*[=:]\s*["']?([^"'\s]+)/im)?.[1],
      ),
    }),
    wire(wiring, tags) {
      const file = wiring.project.first('layouts/{_partials,partials}/head.html', 'layouts/{,_default/}baseof.html')
      wireTemplate(wiring, file, tags, {
        url: (path) => path.replace(/^[^?]*/, '{{ `$&` | relURL }}'),
        isFragment: file?.endsWith('head.html'),
      })
    },
  },
  {
    name: 'Jekyll',
    detect: (project) =>
      project.first('_config.yml') &&
      (project.first('_includes', '_layouts', '_posts') ?? /jekyll|github-pages/.test(project.text('Gemfile'))),
    place: (project) => ({ publicDir: '', base: jekyllBase(project) }),
    wire(wiring, tags) {
      const file = wiring.project.first('_includes/{head,custom-head}.html', '_layouts/default.html')
      wireTemplate(wiring, file, tags, {
        url: (path) => path.replace(/^[^?]*/, "{{ '/$&' | relative_url }}"),
        isFragment: file?.startsWith('_includes'),
      })
    },
  },
  {
    name: 'Rails',
    detect: (project) => project.first('app/views/layouts') && project.first('config/routes.rb', 'Gemfile'),
    place: () => ({ publicDir: 'public/' }),
    wire(wiring, tags, base) {
      template('app/views/layouts/application.html.erb', base)(wiring, tags, base)
      // Rails' own manifest template names this file.
      if (wiring.project.first('public/icon.png'))
        wiring.stage.put('public/icon.png', wiring.filesIn('web/').get('icon-512.png'))
    },
  },
  {
    name: 'Vite',
    detect: (project) => project.uses('vite') && project.first('index.html'),
    place: (project) => ({
      publicDir: posix.join(setting(project, 'vite.config', 'publicDir') ?? 'public', '/'),
      base: setting(project, 'vite.config', 'base'),
    }),
    // Vite puts the base before a public file's URL itself.
    wire: template('index.html', '/'),
  },
  {
    name: 'Flutter web',
    detect: (project) => project.first('pubspec.yaml') && project.first('web/index.html'),
    place: () => ({ publicDir: 'web/', base: './', iconDir: 'icons/' }),
    wire: template('web/index.html', ''),
  },
  {
    name: 'HTML',
    detect: (project) =>
      project.first('{,public/,www/,site/,docs/}index.html') && !project.json('manifest.json').manifest_version,
    place: (project) => ({
      publicDir: project.first('{,public/,www/,site/,docs/}index.html')?.replace('index.html', '') ?? '',
    }),
    wire(wiring, tags, base) {
      const { publicDir } = this.place(wiring.project)
      const isPage = (path: string) =>
        path === `${publicDir}index.html` || /<(!doctype|html|head)[\s>]/i.test(wiring.project.text(path))
      for (const file of wiring.project.find(/\.html?$/).filter((path) => path.startsWith(publicDir) && isPage(path))) {
        const up = base.startsWith('.') ? '../'.repeat(file.slice(publicDir.length).split('/').length - 1) : ''
        wireTemplate(wiring, file, tags, { url: (path) => up + base + path })
      }
    },
  },
]
