import { basename } from 'node:path'
import { findColor, isGrey, toHex } from '@brandkit/core/internal'
import { isWebManifest } from '../site/manifest.ts'
import { LAST_EXTENSIONS } from '../sources/inputs.ts'
import { titleOfSlug } from '../sources/name.ts'
import { readScriptConfig } from '../wire/script.ts'
import { dig, type Project, textAt } from './project.ts'
import { configOf, dataOf, hugoConfigOf, setting } from './settings.ts'
import { isStockLogo, STOCK_COLORS, STOCK_README, STOCK_TEXT } from './stock.ts'

export interface Facts {
  name?: string
  tagline?: string
  url?: string
}

function fromPackage(data: unknown): Facts {
  const slug = textAt(data, 'name')
  const url = textAt(data, 'homepage') ?? textAt(data, 'urls', 'Homepage') ?? textAt(data, 'urls', 'homepage')
  return {
    name: textAt(data, 'productName') ?? textAt(data, 'displayName') ?? (slug && titleOfSlug(slug)),
    tagline: textAt(data, 'description'),
    url,
  }
}

function fromReadme(text: string): Facts {
  if (STOCK_README.test(text)) return {}
  const plain = (line = '') =>
    line
      .replace(/!\[.*?\]\(.*?\)|<[^>]*>|[*_`]/g, '')
      .replace(/\[(.*?)\]\(.*?\)/g, '$1')
      .trim() || undefined
  // A shell comment in a code block looks like a heading.
  const prose = text.replace(/^(`{3,}|~{3,}).*?^\1/gms, '')
  const [, title, rest = ''] = prose.match(/^# (.+)\n([^#]*)/m) ?? []
  const lead = rest
    .split(/\n\s*\n/)
    .map((paragraph) => plain(paragraph.replace(/^>|\s+/g, ' ')))
    .find(Boolean)
    ?.match(/^.{3,120}?(?=\.(\s|$)|$)/)?.[0]
  return { name: plain(title), tagline: lead }
}

/** A site generator's own settings. */
function fromSiteConfigs(project: Project): Facts[] {
  const docusaurus = readScriptConfig(project.text(configOf(project, 'docusaurus.config')))
  return [docusaurus, dataOf(project, hugoConfigOf(project)), dataOf(project, '_config.yml')].map((data) => ({
    name: textAt(data, 'title'),
    tagline: textAt(data, 'tagline') ?? textAt(data, 'params', 'description') ?? textAt(data, 'description'),
    url: textAt(data, 'url') ?? textAt(data, 'baseURL'),
  }))
}

/** The name, tagline and address, each from the first source that has one. */
export function readFacts(project: Project): Facts {
  const manifest = project
    .find(/(^|\/)(manifest\.json|[\w.-]+\.webmanifest)$/)
    .map((path) => project.json(path))
    .find(isWebManifest)
  const python = dataOf(project, 'pyproject.toml')
  const goModule = project.text('go.mod').match(/^module\s+(\S+?)(\/v\d+)?\s*$/m)?.[1]
  const sources: Facts[] = [
    { name: textAt(manifest, 'name'), tagline: textAt(manifest, 'description') },
    {
      name:
        textAt(project.json('app.json'), 'expo', 'name') ??
        textAt(project.json('src-tauri/tauri.conf.json'), 'productName'),
    },
    ...fromSiteConfigs(project),
    { url: setting(project, 'astro.config', 'site') },
    ...[
      project.json('package.json'),
      dig(python, 'project'),
      dig(python, 'tool', 'poetry'),
      dig(dataOf(project, 'Cargo.toml'), 'package'),
    ].map(fromPackage),
    { name: goModule && titleOfSlug(goModule.slice(goModule.lastIndexOf('/') + 1)) },
    fromPackage(dataOf(project, 'pubspec.yaml')),
    fromReadme(project.text(project.first('{README,readme,Readme}.md'))),
    { name: titleOfSlug(basename(project.root)) },
  ]
  const first = (key: keyof Facts, pattern = /./) =>
    sources.map((facts) => facts[key]).find((value) => value && pattern.test(value) && !STOCK_TEXT.test(value))
  return { name: first('name'), tagline: first('tagline'), url: first('url', /^https?:\/\//) }
}

const WEB_IMAGE = /\.(svgz?|png|webp|avif|jpe?g|gif)$/i

/** In the other formats only the plain name counts: "logo-guidelines.pdf" and a starter's "favicon.ico" are no logos. */
export const mayBeLogo = (path: string): boolean =>
  WEB_IMAGE.test(path) || LAST_EXTENSIONS.some((extension) => basename(path).toLowerCase() === `logo.${extension}`)

function rank(path: string): number {
  const name = basename(path).toLowerCase()
  const kind = !WEB_IMAGE.test(name)
    ? -10
    : /^logo\.\w+$/.test(name)
      ? 10
      : /logo|brandmark|^(mark|brand)\./.test(name)
        ? 7
        : /^(app-?_?)?icon\./.test(name)
          ? 3
          : 1
  const isVariant = /dark|white|black|mono|small|invers|\d{2,}/.test(name)
  return kind + (name.endsWith('.svg') ? 2 : 0) - (isVariant ? 3 : 0) - path.split('/').length * 0.4
}

/** Images that may be the logo, likeliest first. */
export function findLogos(project: Project): string[] {
  const others =
    /(^|\/)(tests?|themes|fixtures?|examples?|sponsors?|partners?|customers?|logos)\/|(react|vite|next|vue|svelte|astro|expo|tauri)[-_]?logo|logo(192|512)\./i
  const images = project
    .find(/(logo[^/]*|brandmark[^/]*|(^|\/)(mark|brand|(app-?_?|fav)?icon))\.\w+$/i)
    .filter((path) => mayBeLogo(path) && !others.test(path) && !isStockLogo(project, path))
  return images.sort((a, b) => rank(b) - rank(a)).slice(0, 8)
}

/** The brand colour that the project's CSS or Tailwind config names. A starter's grey is none. */
export function findBrandColor(project: Project): string | undefined {
  const inCss = /(?:--|\$)(?:color-|ifm-color-|vp-c-)?(?:primary|brand)(?:-color|-500|-1)?\s*:\s*([^;}]+)/g
  const inConfig = /\b(?:primary|brand)['"]?\s*:\s*(?:\{[^}]*?(?:DEFAULT|500)['"]?\s*:\s*)?['"]([^'"]+)/g
  const values = [
    ...project
      .find(/\.s?css$/)
      .slice(0, 40)
      .flatMap((path) => [...project.text(path).matchAll(inCss)]),
    ...project.text(project.first('tailwind.config.{ts,js,cjs,mjs}')).matchAll(inConfig),
  ]
  const color = values
    .flatMap(([, value = '']) => findColor(value) ?? [])
    .find((found) => !isGrey(found) && !STOCK_COLORS.includes(toHex(found)))
  return color && toHex(color)
}

/** The first Lucide icon that a header shows and that is no mere control. */
export function findHeaderIcon(project: Project): string | undefined {
  const controls = /^(Menu|X|Search|Sun|Moon|Chevron|Arrow|User|Log|Settings|Bell|Github|Loader|Panel|External)/
  for (const path of project.find(/(logo|header|nav-?bar|nav|layout)[\w-]*\.([jt]sx|vue|svelte|astro)$/i)) {
    const source = project.text(path)
    const imported = [...source.matchAll(/import\s*\{([^}]*)\}\s*from\s*['"]@?lucide[\w/-]*['"]/g)].flatMap(
      ([, names = '']) => names.split(','),
    )
    const icons = new Map(
      imported.map((entry) => entry.trim().split(/\s+as\s+/)).map(([name = '', local = name]) => [local, name]),
    )
    const shown = [...source.matchAll(/<([A-Z]\w*)/g)]
      .map(([, tag = '']) => icons.get(tag))
      .find((name) => name && !controls.test(name))
    if (shown)
      return shown
        .replace(/(?<=.)Icon$/, '')
        .replace(/(?<=.)[A-Z\d]/g, '-$&')
        .toLowerCase()
  }
  return undefined
}
