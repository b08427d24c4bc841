import { Parser } from 'htmlparser2'

/** What the start of a page's content tells. */
export interface Lead {
  heading?: string
  paragraph?: string
  date?: string
  /** The address of a picture that is marked as the page's cover. */
  cover?: string
  /** The texts of a breadcrumb trail's links. */
  crumbs: string[]
}

/** Menus, notices, code, and the permalink signs of headings. */
const SKIPPED_TAGS = /^(nav|aside|footer|script|style|template|svg|pre|button|form|noscript|figcaption|table|dialog)$/
const SKIPPED_CLASSES =
  /headerlink|header-anchor|hash-link|sr-only|visually-hidden|admonition|sidebar|\btoc\b|\bmeta\b|-meta\b|byline|cookie|availability|custom-block/i
const COVER = /\b(cover|hero|featured?|banner)\b|[-_](cover|hero|featured)/i
const CRUMBS = /breadcrumb|md-path/i
/** A shorter paragraph is a label or a link. */
const LEAST_PARAGRAPH = 40
const CHUNK = 1024
/** A page that has told nothing by here is an index or an app. */
const MOST_READ = 120_000

/** A link to another page: not to a place in this one, and not to the start page, as a site's title is. */
const LEADS_AWAY = /^(?!(https?:\/\/[^/]+)?[./]*(index\.html)?$)[^#]+$/

/** An element that has started and not yet ended. */
interface Open {
  name: string
  leadsAway: boolean
  isSkipped: boolean
  isCover: boolean
  isCrumbs: boolean
}

/** Whether the newest element shows an entry in a list of pages: a heading that is a link, or that is an article's after the page's own. */
function startsEntry(open: Open[], isInLaterArticle: boolean): boolean {
  const within = (names: RegExp) => open.some(({ name }) => names.test(name))
  const isLink = open.some(({ leadsAway }) => leadsAway)
  if (within(/^h[23]$/)) return isInLaterArticle || isLink
  return open.at(-1)?.name === 'h1' && (isInLaterArticle || (isLink && !within(/^header$/)))
}

/** The last is a heading that stands directly over a list of articles. */
const CONTENT =
  /<main\b|<article\b|<\w+[^<>]*\brole=["']?main|<h1\b[^<]*<\/h1>(\s*<(div|section|ul|li)\b[^>]*>){0,3}\s*<article\b/i

/** Where the content starts, past the menus that most themes put before it. */
function contentStart(html: string, from: number): number {
  const main = html.slice(from).search(CONTENT)
  return from + Math.max(0, main)
}

/** Reads a page's body only as far as its first heading and paragraph. In a page that `mayList` others, their entries are passed over. */
export function readLead(html: string, from: number, mayList: boolean): Lead {
  const lead: Lead = { crumbs: [] }
  const open: Open[] = []
  let reading: { name: string; depth: number; text: string } | undefined
  let beforeHeading: string | undefined
  let [isInLaterArticle, isListing] = [false, false]
  const parser = new Parser({
    onopentag(name, attrs) {
      const outer = open.at(-1)
      const label = `${attrs.class ?? ''} ${attrs['aria-label'] ?? ''}`
      const isWrapper = /^(body|main|article)$/.test(name)
      const own = {
        name,
        leadsAway: name === 'a' && LEADS_AWAY.test(attrs.href ?? ''),
        isSkipped:
          Boolean(outer?.isSkipped) ||
          SKIPPED_TAGS.test(name) ||
          'hidden' in attrs ||
          (!isWrapper && SKIPPED_CLASSES.test(attrs.class ?? '')),
        isCover: !isWrapper && COVER.test(attrs.class ?? ''),
        isCrumbs: Boolean(outer?.isCrumbs) || CRUMBS.test(label),
      }
      open.push(own)
      if (name === 'article') isInLaterArticle = lead.heading !== undefined
      isListing ||= mayList && !own.isSkipped && startsEntry(open, isInLaterArticle)
      if (isListing) {
        reading = undefined
        return
      }
      if (name === 'time') lead.date ??= attrs.datetime
      const isCover = name === 'img' && !own.isSkipped && open.slice(-3).some((each) => each.isCover)
      if (isCover && !/logo|avatar/i.test(`${attrs.src} ${label}`)) lead.cover ??= attrs.src
      if (name === 'br' && reading) reading.text += ' '
      const isWanted = own.isCrumbs
        ? name === 'li'
        : !own.isSkipped && (name === 'p' || (name === 'h1' && !lead.heading))
      if (isWanted && !reading) reading = { name, depth: open.length, text: '' }
    },
    ontext(text) {
      if (reading && (reading.name === 'li' || !open.at(-1)?.isSkipped)) reading.text += text
    },
    onclosetag() {
      if (reading?.depth === open.length) {
        const text = reading.text
          .replace(/[\s\u200b]+/g, ' ')
          .replace(/[¶#]\s*$/, '')
          .trim()
        const isProse = reading.name === 'p' && text.length >= LEAST_PARAGRAPH && !/^Source code:/.test(text)
        if (reading.name === 'h1') lead.heading = text || undefined
        else if (reading.name === 'li' && text) lead.crumbs.push(text)
        else if (isProse && lead.heading) lead.paragraph ??= text
        else if (isProse) beforeHeading ??= text
        reading = undefined
      }
      open.pop()
    },
  })
  const start = contentStart(html, from)
  for (let at = start; at < Math.min(html.length, start + MOST_READ) && !lead.paragraph && !isListing; at += CHUNK)
    parser.write(html.slice(at, at + CHUNK))
  parser.end()
  // A cover that comes before the first entry's heading is that entry's.
  return {
    ...lead,
    cover: isListing && !lead.paragraph ? undefined : lead.cover,
    paragraph: lead.paragraph ?? beforeHeading,
  }
}
