import { isRecord, oneLine } from '@brandkit/core/internal/config'
import { keyOf } from '../../edit/head.ts'
import type { Element } from '../../edit/markup.ts'
import { jsonOf } from '../../io/values.ts'
import { type Lead, readLead } from './body.ts'
import { readHead } from './head.ts'
import type { PageReport } from './types.ts'

/** What one page says of itself. */
export interface PageFacts {
  path: string
  /** The `<title>`, with the site's name still in it. */
  tabTitle?: string
  /** From its Open Graph tags or JSON-LD. */
  statedTitle?: string
  heading?: string
  description?: string
  /** The one for search engines, which a run never changes. */
  searchDescription?: string
  /** The first of its content. */
  paragraph?: string
  section?: string
  author?: string
  date?: string
  /** Addresses, as the page spells them. */
  cover?: string
  image?: string
  canonical?: string
  siteName?: string
  language?: string
  hasBase: boolean
  skipped?: PageReport['skipped']
}

/** A slice of a string keeps the whole page in memory, so what is kept is copied. */
const kept = (text: unknown): string | undefined =>
  (typeof text === 'string' && Buffer.from(oneLine(text.replace(/\s+/g, ' ').slice(0, 2000))).toString()) || undefined

/** The things that a page's JSON-LD describes. */
function thingsIn(elements: Pick<Element, 'name' | 'attrs' | 'text'>[]): Record<string, unknown>[] {
  const flat = (value: unknown): Record<string, unknown>[] =>
    [value]
      .flat()
      .filter(isRecord)
      .flatMap((thing) => [thing, ...flat(thing['@graph'] ?? [])])
  return elements
    .filter(({ name, attrs }) => name === 'script' && /ld\+json/i.test(attrs.type ?? ''))
    .flatMap(({ text }) => flat(jsonOf(text)))
}

/** JSON-LD gives a value as text, as a thing with a name or an address, or as a list of either. */
function fieldOf(value: unknown, key: 'name' | 'url'): string | undefined {
  const [first] = [value].flat()
  return kept(isRecord(first) ? first[key] : first)
}

function crumbsIn(things: Record<string, unknown>[]): string[] {
  const items = things.find((thing) => thing['@type'] === 'BreadcrumbList')?.itemListElement
  return [items ?? []]
    .flat()
    .filter(isRecord)
    .flatMap((item) => kept(item.name) ?? fieldOf(item.item, 'name') ?? [])
}

/** Twice what a card has room for. */
const MOST_DESCRIPTION = 300

/** The whole sentences that suit a card and a link preview, or else the text as it is, for the card to cut. */
function shortened(text: string | undefined): string | undefined {
  if (!text || text.length <= 160) return text
  return text.match(/^.{40,160}[.!?。](?=\s)/)?.[0] ?? `${text.slice(0, 200).replace(/[\s,;:]+\S*$/, '')}…`
}

/** Without a description, Hugo gives a page's first 70 words, with their headings, permalink signs and code. */
function withoutSummary(stated: string | undefined, { heading, paragraph }: Lead): string | undefined {
  const lead = `${heading}#`
  if (!stated || !(stated.startsWith(lead) || stated.length > MOST_DESCRIPTION)) return stated
  return shortened(kept(stated.startsWith(lead) ? (paragraph ?? stated.slice(lead.length)) : stated))
}

function reasonToSkip(path: string, elements: Element[], html: string): PageFacts['skipped'] {
  const has = (test: (attrs: Element['attrs']) => boolean) =>
    elements.some(({ name, attrs }) => name === 'meta' && test(attrs))
  const isScripted = html.length < 1500 && /location(\.href\s*=|\.replace\(|\s*=[^=])/.test(html)
  if (isScripted || has((attrs) => /refresh/i.test(attrs['http-equiv'] ?? '') && /url\s*=/i.test(attrs.content ?? '')))
    return 'redirect'
  if (/(^|\/)(404|_?not-found)(\/index)?\.x?html?$/i.test(path)) return 'not-found'
  return has((attrs) => keyOf(attrs) === 'robots' && /\b(noindex|none)\b/i.test(attrs.content ?? ''))
    ? 'noindex'
    : undefined
}

/** Nothing, for a file that is no whole page, such as a fragment or a search engine's proof of ownership. */
export function readFacts(path: string, html: string): PageFacts | undefined {
  const { elements, end } = readHead(html)
  if (
    !/^\s*(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)*<!doctype/is.test(html.slice(0, 2000)) &&
    !elements.some(({ name }) => /^(html|head|title)$/.test(name))
  )
    return undefined
  const meta = (...keys: string[]) =>
    keys
      .map((key) => kept(elements.find(({ name, attrs }) => name === 'meta' && keyOf(attrs) === key)?.attrs.content))
      .find(Boolean)
  const inBody = [...html.slice(end).matchAll(/<script[^>]*ld\+json[^>]*>(.*?)<\/script>/gis)].map(([, text = '']) => ({
    name: 'script',
    attrs: { type: 'ld+json' },
    text,
  }))
  const things = thingsIn([...elements, ...inBody])
  const article =
    things.find((thing) => /Article|Posting/.test(String(thing['@type']))) ??
    things.find((thing) => /WebPage/.test(String(thing['@type']))) ??
    {}
  const isArticle = meta('og:type') === 'article' || /Article|Posting/.test(String(article['@type']))
  const lead = readLead(html, end < html.length ? end : 0, !isArticle)
  const title = meta('og:title', 'twitter:title') ?? kept(article.headline)
  const tabTitle = kept(elements.find(({ name }) => name === 'title')?.text)
  const crumbs = (crumbsIn(things).length ? crumbsIn(things) : lead.crumbs).filter(
    (crumb, index, all) =>
      !(index === 0 && /^(home|docs?|start)\b|^\W*$/i.test(crumb)) &&
      crumb !== lead.heading &&
      !(index === all.length - 1 && tabTitle?.startsWith(crumb)),
  )
  const date = meta('article:published_time', 'date') ?? kept(article.datePublished)
  const author = [meta('article:author'), fieldOf(article.author, 'name'), meta('author')].find(
    (name) => name && !/^https?:/.test(name),
  )
  const shownDate = date ?? (isArticle || /<article\b/i.test(html) ? kept(lead.date) : undefined)
  return {
    path,
    tabTitle,
    statedTitle: title,
    heading: kept(lead.heading),
    description: withoutSummary(
      meta('og:description', 'description', 'twitter:description') ?? kept(article.description),
      lead,
    ),
    searchDescription: meta('description'),
    paragraph: shortened(kept(lead.paragraph)),
    section: meta('article:section') ?? fieldOf(article.articleSection, 'name') ?? kept(crumbs.slice(-2).join(' › ')),
    author,
    // Hugo writes the year 1 for a page with no date.
    date: shownDate?.startsWith('0001') ? undefined : shownDate,
    cover: fieldOf(article.image, 'url') ?? kept(lead.cover),
    image: meta('og:image', 'og:image:url', 'twitter:image'),
    canonical:
      kept(elements.find(({ name, attrs }) => name === 'link' && attrs.rel === 'canonical')?.attrs.href) ??
      meta('og:url'),
    siteName: meta('og:site_name', 'application-name'),
    language: kept(elements.find(({ name }) => name === 'html')?.attrs.lang),
    hasBase: elements.some(({ name }) => name === 'base'),
    skipped: reasonToSkip(path, elements, html),
  }
}
