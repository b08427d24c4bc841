import { slugOf } from '@brandkit/core/internal'
import { BrandkitError, capital, isRecord } from '@brandkit/core/internal/config'
import { downloadOk } from '../../io/http.ts'
import { dig, jsonOf, textAt } from '../../io/values.ts'
import { textOf } from '../page.ts'
import type { Lead } from './lead.ts'
import { hostOf, isRoot, plainName } from './names.ts'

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

/** A company's products share its host. The brand is the one of the domain's name, or the only one at its root. */
function entryOfSite(entries: Record<string, unknown>[], name: string, site: string) {
  const onHost = entries.filter(({ url }) => hostOf(String(url)) === hostOf(site))
  const atRoot = onHost.filter(({ url }) => isRoot(String(url)))
  const named = onHost.find((entry) => [entry.name, entry.shortname].map(plainName).includes(plainName(name)))
  return named ?? (atRoot.length === 1 ? atRoot[0] : undefined)
}

export async function fromSvgLogos(name: string, site?: string): Promise<Lead> {
  const { base, data } = await ask('BRANDKIT_SVG_LOGOS', '/logos.json')
  const entry = site
    ? entryOfSite(records(data), name, site)
    : entryNamed(records(data), ['name', 'shortname'], name, false)
  const files = Array.isArray(entry?.files) ? entry.files : []
  const url = textAt(entry, 'url')
  return {
    candidates: files.map((file) => ({ url: `${base}/logos/${file}`, tier: 3, from: base })),
    // Many entries give a page on GitHub or Wikipedia, whose icons are not the brand's.
    site: url && isRoot(url) ? url : undefined,
  }
}
