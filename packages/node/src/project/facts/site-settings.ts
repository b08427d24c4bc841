import { findDeclarations, literalOfDeclaration } from '../inventory/declarations.ts'
import { isPageFile } from '../inventory/names.ts'
import type { Sources } from '../inventory/sources.ts'
import { expressionAt, literalIn, type Span, valuesOf } from '../inventory/syntax.ts'

export interface Facts {
  name?: string
  tagline?: string
  url?: string
}

/** Modules that exist to hold a site's name and address. */
const SITE_MODULE =
  /(^|\/)(site[\w.-]*|app-?config|config|consts?|constants|meta(data)?|seo)(\/(index|site))?\.([cm]?[jt]s|json|ya?ml)$/i
const NAME_KEYS = 'site_?[nN]ame|site_?[tT]itle|SITE_(?:NAME|TITLE)|APP_NAME'
const URL_KEYS = 'site_?(?:[bB]ase)?(?:[uU]rl|URL)|SITE_URL|website'

/** How many brackets are open at a place: a site's own keys lie less deep than its author's. */
const depthAt = (text: string, { start }: Span) =>
  text.slice(0, start).split(/[{[]/).length - text.slice(0, start).split(/[}\]]/).length

const isYaml = (text: string) => !/[{=]/.test(text)

const shallowValues = (keys: string, text: string): Span[] =>
  valuesOf(isYaml(text) ? `(?<=^|\\n)(?:${keys})` : keys, text).filter((span) => depthAt(text, span) <= 1)

/** A literal, or the one that an expression falls back on, through a variable of the same file. */
export function urlIn(text: string, span: Span | undefined, follows = true): string | undefined {
  const value = span ? text.slice(span.start, span.end) : ''
  const urls = [...value.matchAll(/(?<=^|["'`])https?:\/\/[\w.-]+\.[a-z]{2,}[\w/.~-]*(?=$|["'`])/g)]
  const variable = value.match(/^(?:new URL\(\s*)?(\w+)\s*\)?$/)?.[1]
  return urls.at(-1)?.[0] ?? (variable && follows ? urlIn(text, valuesOf(variable, text)[0], false) : undefined)
}

/** The address behind a value such as `new URL(DATA.url)`, where `DATA` is imported from another of the project's files. */
function importedUrl(sources: Sources, text: string, span: Span | undefined): string | undefined {
  const [, first, key = first] =
    (span && text.slice(span.start, span.end).match(/^new URL\(\s*(\w+)(?:\.(\w+))?\s*\)$/)) ?? []
  const from = first && text.match(new RegExp(`import\\s[^;"']*\\b${first}\\b[^;"']*["'][@~./]*([^"']+)`))?.[1]
  const stemOf = (path: string) => `/${path.replace(/(\/index)?\.[cm]?[jt]sx?$/, '')}`
  const file = from && sources.files.find((path) => stemOf(path).endsWith(stemOf(from)))
  return file && key ? urlIn(sources.code(file), shallowValues(key, sources.code(file))[0]) : undefined
}

const textIn = (text: string, spans: Span[]) =>
  spans
    .map((span) => literalIn(text, span) ?? (isYaml(text) ? text.slice(span.start, span.end) : undefined))
    .find(Boolean)

function fromModule(text: string, path: string): Facts {
  // In a file that is only called "config", plain keys count where it says that they are a site's.
  const isSites =
    !/(config|const\w*)(\/index)?\.\w+$/.test(path) ||
    /site|app-?config/i.test(path) ||
    /\b(site_?(config|meta\w*)|SITE)\b/i.test(text)
  const keys = (own: string, plain: string) => shallowValues(isSites ? `${own}|${plain}` : own, text)
  return {
    name: textIn(text, keys(NAME_KEYS, 'name|title')),
    tagline: textIn(text, keys('SITE_DESCRIPTION', 'description|subtitle|tagline|desc')),
    url: keys(URL_KEYS, 'url|base_?(?:[uU]rl|URL)')
      .map((span) => urlIn(text, span))
      .find(Boolean),
  }
}

export const fromSiteModules = (sources: Sources): Facts[] =>
  sources.files
    .filter((path) => SITE_MODULE.test(path) && path.split('/').length < 5)
    .slice(0, 12)
    .map((path) => fromModule(sources.code(path), path))

/** What the head that all pages share says: in Open Graph tags, or in Next's metadata. */
export function fromHeads(sources: Sources): { stated: Facts[]; titles: Facts[] } {
  const files = sources
    .matching(/og:(url|site_name)|metadataBase|<title|\bmetadata\b[^=\n]{0,30}=|\bhead:\s*\(/)
    .filter((path) => !isPageFile(path) && (!/\.html?$/.test(path) || /index|base|layout|default|head|app/.test(path)))
    .slice(0, 12)
  const stated = files.map((path) => {
    const text = sources.code(path)
    const tags = findDeclarations(path, text)
    const content = (key: string) =>
      tags.flatMap((tag) => (tag.key === key && literalOfDeclaration(text, tag)) || [])[0]
    const [base] = valuesOf('metadataBase', text)
    return {
      name: content('og:site_name') ?? literalIn(text, valuesOf('siteName|applicationName', text)[0]),
      url: urlIn(text, base) ?? importedUrl(sources, text, base) ?? content('og:url'),
    }
  })
  const titles = files
    .filter((path) => /(^|\/)(layout|_*root|index|app|base|application|default)\.[^/]+$/.test(path))
    .map((path) => {
      const text = sources.code(path)
      const opening = /\b(metadata\b[^=\n]*=|head:\s*\(\)\s*=>)/.exec(text)
      const own = opening ? expressionAt(text, opening.index + opening[0].length) : { start: 0, end: 0 }
      const literal = (key: string) =>
        valuesOf(key, text, own)
          .map((span) => literalIn(text, span))
          .find(Boolean)
      const title =
        literal('title|default') ??
        literalIn(text, opening ? valuesOf('const title', text)[0] : undefined) ??
        text.match(/<title>\s*([^<>{}%&]+?)\s*<\/title>/)?.[1]
      // "Kite – Deploys that fly" is a name and a tagline.
      const [name, rest] = title?.split(/\s+[-–—|·]\s+|:\s+/) ?? []
      const description = text.match(/<meta\s+name="description"\s+content="([^"<>{}%&]+)"/)?.[1]
      return { name, tagline: literal('description') ?? description ?? rest }
    })
  return { stated, titles }
}
