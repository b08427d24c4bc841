import { slugOf } from '@brandkit/core/internal'
import { BrandkitError, capital, isRecord } from '@brandkit/core/internal/config'
import { download, downloadOk } from '../../io/http.ts'
import { dig, jsonOf, textAt } from '../../io/values.ts'
import { type Getter, type PageIcons, readPageIcons, textOf } from '../page.ts'

export interface Candidate {
  url: string
  /** Left out where only the picture's shape can tell. */
  type?: 'logo' | 'icon' | 'wordmark'
  /** 1 is the brand's own site, 2 GitHub or Commons, 3 a curated set. */
  tier: 1 | 2 | 3
  /** The page or service that named it. */
  from: string
}

export interface Lead {
  candidates: Candidate[]
  colors?: string[]
  guidelines?: string
  site?: string
}

/** Each can be moved by an environment variable of its name, or turned off with `off`. */
const ADDRESSES = {
  BRANDKIT_GITHUB_API: 'https://api.github.com',
  BRANDKIT_COMMONS_API: 'https://commons.wikimedia.org/w/api.php',
  BRANDKIT_SIMPLE_ICONS: 'https://cdn.jsdelivr.net/npm/simple-icons@latest',
  BRANDKIT_SVG_LOGOS: 'https://cdn.jsdelivr.net/gh/gilbarbara/logos@main',
}

async function ask(source: keyof typeof ADDRESSES, path: string): Promise<{ base: string; data: unknown }> {
  const base = (process.env[source] ?? ADDRESSES[source]).replace(/\/$/, '')
  return { base, data: base === 'off' ? undefined : jsonOf(textOf(await downloadOk(base + path))) }
}

const records = (value: unknown) => (Array.isArray(value) ? value.filter(isRecord) : [])
const plainName = (name: unknown) => slugOf(String(name), '').replaceAll('-', '')
const hostOf = (url = '') => (URL.canParse(url) ? new URL(url).host : url.split('/')[0])?.replace(/^www\./, '')

function structuredLogos(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(structuredLogos)
  if (!isRecord(value)) return []
  const logo = textAt(value, 'logo') ?? textAt(value, 'logo', 'url') ?? textAt(value, 'logo', 'contentUrl')
  return [...(logo ? [logo] : []), ...structuredLogos([value['@graph'], value.publisher])]
}

/** Logo files that a press page offers. One that names another company is a partner's. */
function pressLogos({ elements, resolve }: PageIcons, names: string[]): string[] {
  const files = elements
    .flatMap(({ attrs }) => attrs.href ?? attrs.src ?? [])
    .filter((href) => /\.(svg|png)(\?|$)/i.test(href))
  const isOwn = (file: string) =>
    names.some((name) => plainName(file).includes(name)) || /^(logo|wordmark|logotype|mark|symbol)/i.test(file)
  return files
    .filter((href) => /logo|mark|symbol|icon/i.test(href) && isOwn(href.split('/').at(-1) ?? ''))
    .slice(0, 12)
    .map(resolve)
}

const PRESS_PAGE = /^(our )?(brand(ing)?|press|media(?= ))( ?(kit|assets|resources|guidelines|guide|logos?|room))?$/i

/** The links that may be a press page, likeliest first. "Brand new" or "Press release" only has the word in it. */
function pressLinks({ elements, resolve }: PageIcons): string[] {
  const links = elements.filter(({ name, attrs }) => name === 'a' && /^(?!#|mailto:)./.test(attrs.href ?? ''))
  const isNamed = (words: string) => PRESS_PAGE.test(words.replace(/[\s_-]+/g, ' ').trim())
  const named = links.filter(
    ({ attrs: { href = '' }, text }) =>
      isNamed(text) || isNamed(href.match(/([^/?#.]+)(\.html?|\/)?([?#]|$)/)?.[1] ?? ''),
  )
  const near = links.filter(({ attrs, text }) => /\b(brand|press|media[- ]?kit)\b/i.test(`${attrs.href} ${text}`))
  return [...new Set((named.length ? named : near).map(({ attrs }) => resolve(attrs.href ?? '')))].slice(0, 3)
}

/** The first of those pages that offers logos, or else the first that answers. */
async function readPress(page: PageIcons, get: Getter, names: string[]) {
  const read = async (url: string) => {
    const answer = await get(url).catch(() => undefined)
    return answer?.status === 200
      ? [{ url, logos: pressLogos(await readPageIcons(answer, async () => undefined), names) }]
      : []
  }
  const pages = (await Promise.all(pressLinks(page).map(read))).flat()
  return pages.find(({ logos }) => logos.length) ?? pages[0]
}

export async function fromSite(address: string, name: string): Promise<Lead> {
  const home = await downloadOk(address)
  const get = (url: string) => download(url, { from: home.url })
  const page = await readPageIcons(home, get)
  const scripts = page.elements.filter(({ attrs }) => attrs.type === 'application/ld+json')
  // A domain such as getkite.example is not what the files are named after.
  const names = [name, page.meta('og:site_name'), textAt(page.manifest?.data, 'name')].flatMap(
    (each) => (each && plainName(each)) || [],
  )
  const press = await readPress(page, get, names)
  const own = (url: string, type?: Candidate['type']): Candidate => ({ url, type, tier: 1, from: home.url })
  const icons = page.icons.filter(({ use }) => use !== 'maskable' && use !== 'monochrome')
  // An ICO of no stated size is seldom as large as a PNG of none, which is mostly an Apple icon.
  const rank = ({ url, sizes = '' }: (typeof icons)[0]) =>
    /\.svg/.test(url) ? 1e5 : Number.parseInt(sizes, 10) || (/\.ico\b/.test(url) ? 48 : 100)
  return {
    candidates: [
      ...(press?.logos ?? []).map((url) => own(url)),
      ...structuredLogos(scripts.map(({ text }) => jsonOf(text))).map((url) => own(page.resolve(url), 'logo')),
      ...icons
        .sort((a, b) => rank(b) - rank(a))
        .slice(0, 6)
        .map(({ url }) => own(url, 'icon')),
    ],
    colors: [page.meta('theme-color'), textAt(page.manifest?.data, 'theme_color')].flatMap((color) => color ?? []),
    guidelines: press?.url,
  }
}

/** An organisation counts only if its profile names the brand's site. */
export async function fromGitHub(name: string, site: string | undefined): Promise<Lead> {
  const { base, data } = await ask('BRANDKIT_GITHUB_API', `/orgs/${encodeURIComponent(slugOf(name))}`)
  const [url, blog] = [textAt(data, 'avatar_url'), textAt(data, 'blog')]
  return {
    candidates: url && site && hostOf(blog) === hostOf(site) ? [{ url, type: 'icon', tier: 2, from: base }] : [],
  }
}

/** By exact title, never by search. */
export async function fromCommons(name: string): Promise<Lead> {
  const titles = ['logo', 'Logo', 'wordmark'].map((kind) => `File:${capital(name).replaceAll('|', '')} ${kind}.svg`)
  const query = new URLSearchParams({
    action: 'query',
    titles: titles.join('|'),
    redirects: '1',
    prop: 'imageinfo',
    iiprop: 'url',
    format: 'json',
    formatversion: '2',
  })
  const { base, data } = await ask('BRANDKIT_COMMONS_API', `?${query}`)
  const urls = records(dig(data, 'query', 'pages')).flatMap(
    ({ imageinfo }) => textAt(records(imageinfo)[0], 'url') ?? [],
  )
  return { candidates: urls.map((url) => ({ url, tier: 2, from: base })) }
}

/** The one entry of a name. Several, or several that only start with it, are a question for the user. */
function entryNamed(entries: Record<string, unknown>[], [title, id]: [string, string], name: string, isSure: boolean) {
  const [byId, byTitle] = [id, title].map((key) => entries.filter((entry) => plainName(entry[key]) === plainName(name)))
  const exact = byTitle?.length ? byTitle : (byId ?? [])
  const choices = exact.length
    ? exact
    : entries.filter((entry) => slugOf(String(entry[title])).startsWith(`${slugOf(name)}-`))
  if (choices.length < 2 || isSure) return exact.length === 1 ? exact[0] : undefined
  const listed = choices
    .slice(0, 12)
    .map((entry) => `${entry[title]} (${entry[id]})`)
    .join(', ')
  throw new BrandkitError(
    'ambiguous-brand',
    `"${name}" could be: ${listed}.`,
    'Give the name in brackets, or the brand’s domain.',
  )
}

export async function fromSimpleIcons(name: string, site?: string): Promise<Lead> {
  const { base, data } = await ask('BRANDKIT_SIMPLE_ICONS', '/data/simple-icons.json')
  const entry = entryNamed(records(data), ['title', 'slug'], name, Boolean(site))
  if (!entry) return { candidates: [] }
  return {
    candidates: [{ url: `${base}/icons/${entry.slug}.svg`, type: 'icon', tier: 3, from: base }],
    colors: [`#${entry.hex}`],
    guidelines: textAt(entry, 'guidelines'),
  }
}

export async function fromSvgLogos(name: string, site?: string): Promise<Lead> {
  const { base, data } = await ask('BRANDKIT_SVG_LOGOS', '/logos.json')
  const entry = site
    ? records(data).find(({ url }) => hostOf(String(url)) === hostOf(site))
    : entryNamed(records(data), ['name', 'shortname'], name, false)
  const files = Array.isArray(entry?.files) ? entry.files : []
  return {
    candidates: files.map((file) => ({ url: `${base}/logos/${file}`, tier: 3, from: base })),
    site: textAt(entry, 'url'),
  }
}
