import type { Config, Page, PagesSettings, SitePage } from '@brandkit/core'
import { formatDate, readPage } from '@brandkit/core/internal'
import { BrandkitError, reasonOf } from '@brandkit/core/internal/config'
import picomatch from 'picomatch'
import { fileAt, isOurCard, pathIn, type SiteAddress } from './address.ts'
import type { PageFacts } from './read.ts'
import { matchedNames, mostShare, withoutName } from './shared.ts'
import type { PageReport } from './types.ts'

/** A page, and what its card is to show. */
export interface PlannedPage {
  facts: PageFacts
  /** For its tags. They are the page's own words, whatever the config makes of its card, so that a second run reads the same. */
  words: { title?: string; description?: string }
  card?: Page
  skipped?: PageReport['skipped']
  /** Why the config's function failed for it. */
  failure?: unknown
}

export interface SiteContext {
  folder: string
  address: SiteAddress
  config: Config
  /** The names that titles end or start with. */
  names: (string | undefined)[]
}

const titleCase = (name: string) => name.replace(/[-_]+/g, ' ').replace(/^./, (letter) => letter.toUpperCase())

/** The title of the folder that a page is in, as that folder's own page gives it. A date or a language is no section. */
function sectionByFolder(path: string, titles: Map<string, string | undefined>): string | undefined {
  const folders = path
    .replace(/\/index\.html?$/i, '')
    .split('/')
    .slice(0, -1)
  const named = folders.flatMap((name, depth) => {
    const folder = folders.slice(0, depth + 1).join('/')
    if (/^(\d+|v?\d[\d.]*|[a-z]{2}(-[a-z]{2,4})?|docs?|pages?|latest|stable|html)$/i.test(name)) return []
    const own = titles.get(`${folder}/index.html`) ?? titles.get(`${folder}.html`)
    return own && own.length <= 40 ? own : titleCase(name)
  })
  return named.slice(-2).join(' › ') || undefined
}

function matcherOf(glob: string): (path: string) => boolean {
  const isMatch = picomatch(glob.replace(/^\.?\//, ''), { dot: true })
  return (path) => matchedNames(path).some((name) => isMatch(name))
}

function pageSettingsOf({ social }: Config): PagesSettings {
  const given = social?.pages
  if (typeof given === 'function') return { edit: given }
  return typeof given === 'object' ? given : {}
}

/** A date as the page's own language writes it, where the bundled fonts have its letters. */
function dateIn(language: string | undefined, date: Page['date']): Page['date'] {
  try {
    const text = language && typeof date === 'string' ? formatDate(date, language) : undefined
    return text && /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d\s.,]+$/u.test(text) ? text : date
  } catch {
    // The page's `lang` is no language.
    return date
  }
}

/** A picture by such a name is a card already, which many themes repeat in each page's JSON-LD. */
const CARD_NAME = /(^|\/)(og|opengraph|social|share|twitter)([-_]?(image|card|default|preview))?\.\w+$/i

/** What `social.pages` does to a page. */
function editorFor({ skip = [], presets = {}, edit }: PagesSettings): (page: SitePage) => Promise<Page | undefined> {
  const skips = skip.map(matcherOf)
  const looks = Object.entries(presets).map(([glob, preset]) => ({ matches: matcherOf(glob), preset }))
  return async ({ path, ...fields }) => {
    if (skips.some((matches) => matches(path))) return undefined
    const page = { ...fields, preset: looks.find(({ matches }) => matches(path))?.preset ?? fields.preset, path }
    const changed = await edit?.(page)
    return changed === false ? undefined : readPage({ ...page, ...changed })
  }
}

/** Settles each page's card, from what it says and what the others do. */
export async function planPages(
  all: PageFacts[],
  { folder, address, config, names }: SiteContext,
): Promise<PlannedPage[]> {
  const pages = all.filter(({ skipped }) => !skipped)
  const placeOf = (path: string, href?: string) => href && (pathIn(address, path, href) ?? href)
  const common = (value: (page: PageFacts) => string | undefined) => mostShare(pages.map(value))
  const usual = {
    image: common(({ path, image }) => placeOf(path, image)),
    // Only posts may have one, and lists may outnumber them.
    cover:
      common(({ path, cover }) => placeOf(path, cover)) ??
      mostShare(
        pages.flatMap(({ path, cover }) => placeOf(path, cover) ?? []),
        3,
      ),
    title: common(({ statedTitle, tabTitle }) => statedTitle ?? tabTitle),
    descriptions: [common(({ description }) => description), common(({ searchDescription }) => searchDescription)],
  }
  const titleOf = ({ statedTitle, tabTitle, heading }: PageFacts) => {
    const own = [statedTitle, tabTitle].flatMap((title) =>
      title && title !== usual.title ? withoutName(title, names) : [],
    )
    return (
      own.find((title) => !names.includes(title)) ?? (heading && withoutName(heading, names)) ?? own[0] ?? usual.title
    )
  }
  const titles = new Map(pages.map((page) => [page.path, titleOf(page)]))
  const sectionOf = ({ path, section }: PageFacts) => (section ? titleCase(section) : sectionByFolder(path, titles))
  // One look for the whole site, whether or not a page has a section.
  const isManual = pages.filter((page) => sectionOf(page) && !page.date).length * 3 > pages.length
  const look = isManual ? 'docs' : 'minimal'
  const settings = pageSettingsOf(config)
  const edit = editorFor(settings)
  const replaced = (settings.replace ?? []).map(matcherOf)

  const plan = async (facts: PageFacts): Promise<PlannedPage> => {
    const { path, date, author } = facts
    const isStart = /^index\.html?$/i.test(path)
    const isUsual = usual.descriptions.includes(facts.description) && !isStart
    const words = { title: titles.get(path), description: (isUsual ? undefined : facts.description) ?? facts.paragraph }
    const place = placeOf(path, facts.image)
    const hasOwnImage =
      place && place !== usual.image && !isOurCard(facts.image) && !replaced.some((matches) => matches(path))
    // Such a page needs no card of its own, but must not be the one place where the old default still shows.
    const showsDefault = place && !hasOwnImage && facts.skipped !== 'redirect'
    if (facts.skipped && showsDefault) return { facts, words, card: {} }
    if (facts.skipped) return { facts, words, skipped: facts.skipped }
    const cover = placeOf(path, facts.cover)
    const isDefault = cover === usual.cover || cover === usual.image || CARD_NAME.test(cover ?? '')
    const image = isDefault ? undefined : fileAt(folder, cover)
    const isEcho = words.title === words.description
    const isBrands =
      isStart &&
      (!words.title ||
        isEcho ||
        [words.title, facts.tabTitle].some((title) => title && names.includes(title)) ||
        /^(home|welcome|index)$/i.test(words.title))
    const preset = image || config.social?.preset ? undefined : look
    // Without a date, an author is the site's and not the page's.
    const fields = isBrands
      ? { description: config.tagline ?? words.description }
      : {
          title: words.title,
          description: isEcho ? undefined : words.description,
          section: sectionOf(facts) === words.title ? undefined : sectionOf(facts),
          author: date && author,
          date,
          image,
          preset,
        }
    try {
      const card = await edit({ ...fields, path })
      if (!card) return { facts, words, skipped: 'config' }
      if (hasOwnImage) return { facts, words, skipped: 'own-image' }
      return { facts, words, card: config.social?.locale ? card : { ...card, date: dateIn(facts.language, card.date) } }
    } catch (error) {
      const failure = error instanceof BrandkitError ? error : new Error(`social.pages failed: ${reasonOf(error)}`)
      return hasOwnImage ? { facts, words, skipped: 'own-image' } : { facts, words, card: {}, failure }
    }
  }
  const planned = []
  for (const facts of all) planned.push(await plan(facts))
  return planned
}
