import { basename } from 'node:path'
import { titleOfSlug } from '@brandkit/core/internal/config'
import { readCallOptions, readScriptConfig } from '../../edit/script.ts'
import { dig, textAt } from '../../io/values.ts'
import { Sources } from '../inventory/sources.ts'
import { valuesOf } from '../inventory/syntax.ts'
import type { Project } from '../project.ts'
import { isWebManifest } from '../web-manifest.ts'
import { fromReadme, readmeOf } from './readme.ts'
import { configOf, dataOf, hugoConfigOf } from './settings.ts'
import { type Facts, fromHeads, fromSiteModules, urlIn } from './site-settings.ts'
import { STOCK_TEXT } from './stock.ts'

export type { Facts }

/** A package's `slug` is only the last word on the name. */
function fromPackage(data: unknown): Facts & { slug?: string } {
  return {
    name: textAt(data, 'productName') ?? textAt(data, 'build', 'productName') ?? textAt(data, 'displayName'),
    slug: textAt(data, 'name'),
    tagline: textAt(data, 'description'),
    url: textAt(data, 'homepage') ?? textAt(data, 'urls', 'Homepage') ?? textAt(data, 'urls', 'homepage'),
  }
}

/** A site generator's own settings. */
function fromSiteConfigs(project: Project): Facts[] {
  const script = (name: string) => project.text(configOf(project, name))
  const astro = script('astro.config')
  const configs = [
    readScriptConfig(script('docusaurus.config')),
    readCallOptions(astro, 'starlight'),
    readScriptConfig(project.text(project.find(/(^|\/)\.vitepress\/config\.[cm]?[jt]s$/)[0])),
    dig(readScriptConfig(script('gatsby-config')), 'siteMetadata'),
    dig(readScriptConfig(script('nuxt.config')), 'site'),
    ...[hugoConfigOf(project), '_config.yml', project.first('mkdocs.{yml,yaml}')].map((path) => dataOf(project, path)),
  ]
  const facts = configs.map((data) => {
    const first = (...keys: string[]) => keys.map((key) => textAt(data, ...key.split('.'))).find(Boolean)
    const [url, base = ''] = [
      first('url', 'baseURL', 'site_url', 'siteUrl', 'sitemap.hostname'),
      first('baseUrl', 'baseurl'),
    ]
    return {
      name: first('title', 'site_name', 'name'),
      tagline: first('tagline', 'params.description', 'description', 'site_description'),
      url: url && /^\/\w/.test(base) ? url.replace(/\/$/, '') + base.replace(/\/?$/, '/') : (url ?? base),
    }
  })
  const [site] = valuesOf('site', astro)
  return [...facts, { url: urlIn(astro, site) }]
}

/** What an app calls itself under its icon. */
function fromApps(project: Project): Facts[] {
  const expo = readScriptConfig(project.text(configOf(project, 'app.config')))
  const extension = project.find(/^([^/]+\/)?manifest\.json$/).map((path) => project.json(path))
  const android = project.text(project.first('{android/,}app/src/main/res/values/strings.xml'))
  const names = [
    ...[project.json('app.json'), expo].map((data) => textAt(data, 'expo', 'name') ?? textAt(data, 'displayName')),
    project.uses('expo') ? textAt(expo, 'name') : undefined,
    textAt(project.json('src-tauri/tauri.conf.json'), 'productName'),
    ...extension.map((data) => (data.manifest_version ? textAt(data, 'name') : undefined)),
    android.match(/name="app_name"[^>]*>([^<&]+)/)?.[1],
    project
      .list('.')
      .find((name) => name.endsWith('.xcodeproj'))
      ?.replace('.xcodeproj', ''),
  ]
  return names.map((name) => ({ name: name?.startsWith('__MSG') ? undefined : name }))
}

/** A slug in the letter case that the README gives it, else in title case. */
function spell(slug: string, readme: string): string {
  const title = titleOfSlug(slug)
  const pattern = title.replace(/[^\p{L}\p{N} ]/gu, '').replaceAll(' ', ' ?')
  const spellings = readme.slice(0, 3000).match(new RegExp(`(?<![\\w/@.-])${pattern}(?![\\w/-])`, 'giu'))
  return spellings?.find((spelling) => /\p{Lu}/u.test(spelling)) ?? title
}

/** Words that name a package's place in a repository, and not a brand. */
const FOLDER_NAME = /^(app|web|www|site|website|docs?|frontend|client|server|root|main|project)$/i

/** The name, tagline and address, each from the first source that has one. */
export function readFacts(project: Project): Facts {
  const sources = new Sources(project)
  const manifest = project
    .find(/(^|\/)(manifest\.json|[\w.-]+\.webmanifest)$/)
    .filter((path) => sources.owns(path))
    .map((path) => project.json(path))
    .find(isWebManifest)
  const python = dataOf(project, 'pyproject.toml')
  const packages = [
    project.json('package.json'),
    dig(python, 'project'),
    dig(python, 'tool', 'poetry'),
    dig(dataOf(project, 'Cargo.toml'), 'package'),
    dataOf(project, 'pubspec.yaml'),
  ].map(fromPackage)
  const goModule = project.text('go.mod').match(/^module\s+\S*?([^/\s]+)(\/v\d+)?\s*$/m)?.[1]
  const domain = project.text(project.first('{,public/,static/,docs/}CNAME')).match(/^[\w.-]+\.\w+/)?.[0]
  const readme = readmeOf(project)
  const told = fromReadme(readme)
  const { stated, titles } = fromHeads(sources)
  const slugs = [...packages.map(({ slug }) => slug), goModule].flatMap((slug) => slug ?? [])
  // A page's title may be only that page's. A framework's root title is not, nor one that the source repeats.
  const isSitesName = (title: string) =>
    !slugs.length ||
    project.uses('next', '@tanstack/react-start') ||
    matchesSlug(title, slugs) ||
    sources.matching(new RegExp(`>\\s*${title.replace(/[^\w ]/g, '.')}\\s*<`, 'i')).length > 2
  const all: Facts[] = [
    ...fromSiteConfigs(project),
    ...stated,
    { name: textAt(manifest, 'name'), tagline: textAt(manifest, 'description') },
    ...fromSiteModules(sources),
    ...fromApps(project),
    { url: domain && `https://${domain}` },
    ...packages.map(({ name, url }) => ({ name, url })),
    ...titles.map(({ name }) => ({ name: name && isSitesName(name) ? name : undefined })),
    ...packages.map(({ tagline }) => ({ tagline })),
    ...titles.map(({ tagline }) => ({ tagline })),
    { name: slugs.some((slug) => sharesWord(slug, told.name)) ? told.name : undefined },
    ...slugs.map((slug) => ({ name: FOLDER_NAME.test(titleOfSlug(slug)) ? undefined : spell(slug, readme) })),
    told,
    ...titles,
    { name: spell(basename(project.root), readme) },
  ]
  const first = (key: keyof Facts, pattern: RegExp) =>
    all.map((facts) => facts[key]?.trim()).find((value) => value && pattern.test(value) && !STOCK_TEXT.test(value))
  const name = first('name', /^[^<>{}]{1,60}$/)?.replace(/^welcome to (the )?|!$/gi, '')
  return {
    name: name && /^[a-z\d]+([-_][a-z\d]+)+$/.test(name) ? spell(name, readme) : name,
    tagline: first('tagline', /^[^<>{}]{3,160}$/),
    url: first('url', /^https?:\/\/[\w.-]+\.\w+/),
  }
}

const lettersOf = (text: string) => text.toLowerCase().replace(/^@.*\/|[^\p{L}\p{N}]/gu, '')

/** A page's title is the name, spelt properly, where it has the package's letters. */
const matchesSlug = (title: string | undefined, slugs: string[]) =>
  slugs.some((slug) => title !== undefined && title !== slug && lettersOf(slug) === lettersOf(title))

/** Whether a README's title is the package's name in words, and no slug itself. */
const sharesWord = (slug: string, title = '') =>
  /\p{Lu}/u.test(title) &&
  title.split(' ').some((word) => word.length > 2 && lettersOf(slug).includes(lettersOf(word) || ' '))
