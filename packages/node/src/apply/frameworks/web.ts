import { posix } from 'node:path'
import { dig, type Project, textAt } from '../../project/project.ts'
import { configOf, pathOf, setting } from '../../project/settings.ts'
import { toJsx } from '../../wire/head-script.ts'
import { readScriptConfig } from '../../wire/script.ts'
import { angular } from './angular.ts'
import type { WebFramework } from './framework.ts'
import { layouts, template, wireConfig, wireJsx, wireTemplate, withBase } from './heads.ts'
import { next } from './next.ts'
import { SERVER_FRAMEWORKS } from './servers.ts'
import { sveltekit } from './sveltekit.ts'

const vitepressConfig = (project: Project) => project.find(/(^|\/)\.vitepress\/config\.[cm]?[jt]s$/)[0]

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
      else
        layouts(/^src\/(layouts|pages)\/.*\.astro$/, {
          where: wiring.project.uses('@astrojs/starlight')
            ? 'the "head" list of starlight() in the Astro config, each as { tag, attrs }'
            : undefined,
        })(wiring, tags, base)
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
      if (present && !project.text(present).startsWith(notice))
        stage.ask(`Add this to ${present}, or merge it into its onRenderBody:`, snippet)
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
  angular,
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
    // Beside an app, it only makes that app's manual.
    detect: (project) => project.uses('vitepress') && !project.first('index.html') && vitepressConfig(project),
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
  ...SERVER_FRAMEWORKS,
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
