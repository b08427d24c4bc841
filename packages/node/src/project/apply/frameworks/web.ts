import { posix } from 'node:path'
import { argumentOf, readScriptConfig, returnedBy } from '../../../edit/script.ts'
import { textAt } from '../../../io/values.ts'
import { configOf, pathOf, setting } from '../../facts/settings.ts'
import type { Project } from '../../project.ts'
import { urlOf } from '../site/addresses.ts'
import { angular } from './angular.ts'
import type { WebFramework } from './framework.ts'
import { gatsby } from './gatsby.ts'
import { attributesOf, isCardTag, template, wireConfig, withBase } from './heads.ts'
import { hugo } from './hugo.ts'
import { jekyll } from './jekyll.ts'
import { mkdocs } from './mkdocs.ts'
import { next } from './next.ts'
import { anyTemplate, plainHtml } from './plain.ts'
import { SERVER_FRAMEWORKS } from './servers.ts'
import { sveltekit } from './sveltekit.ts'

const vitepressConfig = (project: Project) => project.find(/(^|\/)\.vitepress\/config\.[cm]?[jt]s$/)[0]

const astroPlace = (project: Project) => ({ publicDir: 'public/', base: setting(project, 'astro.config', 'base') })
const vitePlace = (project: Project) => ({
  publicDir: posix.join(setting(project, 'vite.config', 'publicDir') ?? 'public', '/'),
  base: setting(project, 'vite.config', 'base'),
})
/** The keys that Nuxt's own lint rule, nuxt-config-keys-order, wants before `app`. */
const BEFORE_APP = /^(appId|buildId|extends|theme|modules|plugins|\$.*|ssr|pages|components|imports|devtools)$/
const always = () => true

/** In order: the first that is detected is the project's. Those built on Vite come before it. */
export const WEB_FRAMEWORKS: WebFramework[] = [
  next,
  sveltekit,
  {
    name: 'Starlight',
    builtInto: 'dist',
    detect: (project) =>
      project.uses('@astrojs/starlight') && /\bstarlight\(/.test(project.text(configOf(project, 'astro.config'))),
    place: (project) => ({ ...astroPlace(project), pickedUp: [[/^public\/favicon\.svg$/, 'tab']] }),
    conventions: () => ({ 'favicon.svg': 'public/favicon.svg' }),
    mergesCards: always,
    wire: (wiring, tags, base) =>
      wireConfig(
        wiring,
        configOf(wiring.project, 'astro.config') ?? '',
        [[['head'], withBase(tags, base).filter(({ attrs }) => !attrs.media)]],
        {
          findRoot: (source) => argumentOf(source, 'starlight'),
        },
      ),
  },
  {
    name: 'Astro',
    builtInto: 'dist',
    detect: (project) =>
      project.uses('astro') && project.first('src/pages', 'src/layouts', 'astro.config.{mjs,ts,js,mts}'),
    place: astroPlace,
    head: /^src\/.*\.astro$/,
  },
  {
    name: 'Nuxt',
    detect: (project) => project.uses('nuxt'),
    place: (project) => ({
      publicDir: project.first('public', 'static')?.concat('/') ?? 'public/',
      base: setting(project, 'nuxt.config', 'app', 'baseURL'),
    }),
    mergesCards: always,
    wire: (wiring, tags, base) =>
      wireConfig(
        wiring,
        configOf(wiring.project, 'nuxt.config') ?? 'nuxt.config.ts',
        [
          [['app', 'head', 'link'], attributesOf(withBase(tags, base), 'link')],
          [['app', 'head', 'meta'], attributesOf(tags, 'meta')],
        ],
        { first: (editor) => editor.open('app', BEFORE_APP) },
      ),
  },
  {
    name: 'React Router',
    detect: (project) => project.uses('@react-router/dev', '@remix-run/dev'),
    place: vitePlace,
    head: /^(app|src)\/root\.[jt]sx$/,
  },
  {
    name: 'TanStack Start',
    detect: (project) => project.uses('@tanstack/react-start', '@tanstack/solid-start', '@tanstack/start'),
    place: vitePlace,
    mergesCards: always,
    wire(wiring, tags, base) {
      // It keeps one meta of each name.
      const meta = attributesOf(tags, 'meta')
        .filter(({ media }) => !media?.includes('dark'))
        .map(({ media: _media, ...attrs }) => attrs)
      wireConfig(
        wiring,
        wiring.project.first('{src,app}/routes/__root.{tsx,jsx}') ?? 'src/routes/__root.tsx',
        [
          [['meta'], meta],
          [['links'], attributesOf(withBase(tags, base), 'link')],
        ],
        { findRoot: (source) => returnedBy(source, 'head') },
      )
    },
  },
  gatsby,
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
    builtInto: 'build',
    detect: (project) => project.uses('@docusaurus/core'),
    place: (project) => ({ publicDir: 'static/', base: setting(project, 'docusaurus.config', 'baseUrl') }),
    mergesCards: always,
    wire(wiring, tags, base) {
      const icon = tags.find(({ attrs }) => attrs.type === 'image/x-icon')
      const others = withBase(
        tags.filter((tag) => tag !== icon && !isCardTag(tag)),
        base,
      )
      const card = tags.find(({ attrs }) => attrs.property === 'og:image')?.attrs.content
      wireConfig(
        wiring,
        configOf(wiring.project, 'docusaurus.config') ?? 'docusaurus.config.js',
        [[['headTags'], others.map(({ tag, attrs }) => ({ tagName: tag, attributes: attrs }))]],
        {
          more(editor) {
            if (icon) editor.set(['favicon'], icon.attrs.href?.replace(/\?.*/, ''))
            if (card)
              editor.set(
                ['themeConfig', 'image'],
                card.replace(
                  urlOf(
                    { ...wiring.layout, url: setting(wiring.project, 'docusaurus.config', 'url') ?? wiring.layout.url },
                    '',
                  ),
                  '',
                ),
              )
          },
        },
      )
    },
  },
  {
    name: 'VitePress',
    builtInto: '.vitepress/dist',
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
    mergesCards: always,
    wire: (wiring, tags, base) =>
      wireConfig(wiring, vitepressConfig(wiring.project) ?? '', [
        [['head'], withBase(tags, base).map(({ tag, attrs }) => [tag, attrs])],
      ]),
  },
  hugo,
  jekyll,
  ...SERVER_FRAMEWORKS,
  {
    name: 'Vite',
    detect: (project) => project.uses('vite') && project.first('index.html'),
    place: vitePlace,
    // Vite puts the base before a public file's URL itself.
    wire: template('index.html', '/'),
  },
  {
    name: 'Flutter web',
    detect: (project) => project.first('pubspec.yaml') && project.first('web/index.html'),
    place: () => ({ publicDir: 'web/', base: './', iconDir: 'icons/' }),
    wire: template('web/index.html', ''),
  },
  mkdocs,
  plainHtml,
  anyTemplate,
]
