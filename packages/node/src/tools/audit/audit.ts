import { existsSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import {
  auditPage,
  checkFavicons,
  checkIcon,
  checkManifest,
  checkTokens,
  collectFindings,
  faviconFor,
  type IconLink,
  type ReportFinding,
  type ServedIcon,
  type ServedImage,
  toDataUri,
} from '@brandkit/core/internal'
import { BrandkitError, decodeText, mediaTypeOf, reasonOf } from '@brandkit/core/internal/config'
import { readElements } from '../../edit/markup.ts'
import { UnsafeEdit } from '../../edit/splice.ts'
import { isPrivateHost } from '../../io/address.ts'
import { readIfPresent } from '../../io/files.ts'
import { type Download, download, downloadOk } from '../../io/http.ts'
import { readTheme } from '../../project/apply/theme/tokens.ts'
import { FOLDER_ORIGIN, folderGetter, type Getter, readPageIcons, textOf } from '../page.ts'
import { type BuiltSite, checkOtherPages } from './pages.ts'
import { bodyAt, cardOf, imageAt, nameOf } from './served.ts'
import type { Audit, AuditOptions } from './types.ts'

function notASite(folder: string): BrandkitError {
  const built = [
    'dist',
    'dist/client',
    'build',
    'build/client',
    'client',
    'out',
    '_site',
    '.output/public',
    'public',
  ].find((name) => existsSync(join(folder, name, 'index.html')))
  const forMissing = 'Name a built site’s folder, or a URL that starts with http:// or https://.'
  const forSource = 'Name a built site’s folder. If a server renders its pages, start it and give its URL.'
  const otherwise = existsSync(folder) ? forSource : forMissing
  const hint = built ? `Its built site may be in ${built}: name that folder.` : otherwise
  const fault = existsSync(folder) ? 'has no index.html, and is not a kit' : 'is not there'
  return new BrandkitError('not-found', `${folder} ${fault}.`, hint)
}

/** A built site, one page at its top, or a kit, whose heads stand in for a page. */
function openFolder(
  target: string,
  givenBase?: string,
): { page: Download; get: Getter; css?: string; site?: BuiltSite } {
  const isPage = /\.html?$/i.test(target) && statSync(target, { throwIfNoEntry: false })?.isFile()
  const [folder, index] = isPage ? [dirname(target), basename(target)] : [target, 'index.html']
  const read = (path: string) => decodeText(readIfPresent(join(folder, path)) ?? new Uint8Array()).text
  const html = read(index) || ['head.html', 'web/head.html', 'social/head.html'].map(read).join('')
  if (!html) throw notASite(folder)
  const elements = readElements(html)
  const tags = elements.map(({ attrs }) => attrs)
  const stated = givenBase ?? elements.find(({ name }) => name === 'base')?.attrs.href?.match(/^\/(?!\/).*\//)?.[0]
  const rooted = tags.flatMap(({ rel, href, src }) => (rel ? href : src) ?? []).filter((url) => /^\/(?!\/)/.test(url))
  // A site built for a base path starts every URL with folders that its output does not have.
  const parts = rooted[0]?.split('/').slice(1, -1) ?? []
  const prefixes = parts
    .map((_, depth) => `/${parts.slice(0, depth + 1).join('/')}/`)
    .filter((prefix) => rooted.length > 1 && rooted.every((url) => url.startsWith(prefix)))
  const own = tags
    .flatMap(
      ({ rel, href, property, content }) =>
        (rel === 'canonical' ? href : property === 'og:url' ? content : undefined) ?? [],
    )
    .filter((url) => URL.canParse(url))
    .map((url) => new URL(url))
  // Where all links are relative, only the start page's own address tells it.
  const told = isPage || rooted.length || !read(index) ? undefined : own[0]?.pathname.replace(/[^/]*$/, '')
  const base =
    stated?.replace(/^\/?/, '/').replace(/\/?$/, '/') ??
    told ??
    (existsSync(join(folder, parts[0] ?? '')) ? '/' : (prefixes.at(-1) ?? '/'))
  const hosts = own.map(({ host }) => host)
  const folders = read(index) ? [folder] : ['.', 'web', 'social'].map((name) => join(folder, name))
  return {
    page: { url: FOLDER_ORIGIN + base, status: 200, type: '', bytes: Buffer.from(html) },
    get: folderGetter(folders, base, hosts),
    css: read('theme/theme.css'),
    site: !isPage && read(index) ? { folder, url: FOLDER_ORIGIN + base } : undefined,
  }
}

/** A preview on this machine names its card by the public site's address, where it may not be deployed yet. */
function localTwinOf(url: string, page: string): string | undefined {
  if (!URL.canParse(url)) return undefined
  const [{ hostname, pathname, search }, here] = [new URL(url), new URL(page)]
  return isPrivateHost(here.hostname) && !isPrivateHost(hostname) ? here.origin + pathname + search : undefined
}

async function openSite(address: string): Promise<ReturnType<typeof openFolder>> {
  const page = await downloadOk(address)
  const from = { from: page.url }
  const get: Getter = async (url) => {
    const twin = localTwinOf(url, page.url)
    const near = twin ? await download(twin, from).catch(() => undefined) : undefined
    if (near?.status === 200 && near.type.startsWith('image/')) return near
    return download(url, from).catch((error) => {
      if (!near || near.status < 400) throw error
      throw new Error(`${reasonOf(error)} This server has no such file either (${near.status}).`)
    })
  }
  return { page, get }
}

function checkStyles(css: string, report: ReportFinding): void {
  try {
    checkTokens(readTheme(css), report)
  } catch (error) {
    // CSS that cannot be read holds no tokens to judge.
    if (!(error instanceof UnsafeEdit)) throw error
  }
}

/** Checks a site's icons, manifest, card and tokens, from their bytes. `html()` draws the report. */
export async function auditSite(given: string, { base, cwd = '.' }: AuditOptions): Promise<Audit> {
  const isUrl = /^https?:\/\//i.test(given) && !existsSync(resolve(cwd, given))
  const target = isUrl ? given : resolve(cwd, given)
  const { page: start, get, css = '', site } = isUrl ? await openSite(target) : openFolder(target, base)
  const page = await readPageIcons(start, get)
  const { findings, report } = collectFindings()
  const icons: ServedIcon[] = []
  const linksOne = (use: IconLink['use']) => page.icons.some((icon) => icon.use === use)
  // Browsers ask for these two by themselves.
  const implied = (
    [
      ['favicon', '/favicon.ico'],
      ['apple', '/apple-touch-icon.png'],
    ] as const
  ).filter(([use]) => !linksOne(use))
  // An empty data URL is the usual way to say that there is no icon.
  const isEmpty = ({ url }: IconLink) => url === 'data:,'
  for (const link of [
    ...page.icons.filter((icon) => !isEmpty(icon)),
    ...implied.map(([use, path]) => ({ use, url: page.resolve(path) })),
  ]) {
    const isLinked = page.icons.includes(link)
    const image = await imageAt(
      link.url,
      get,
      (code, message) => (isLinked || code === 'malformed-ico') && report(code, message),
    )
    if (image) {
      checkIcon(link, image, report)
      icons.push({ ...link, ...image })
    } else if (!isLinked)
      report(
        link.use === 'apple' ? 'no-apple-icon' : 'no-favicon',
        `There is no ${link.use === 'apple' ? 'Apple touch icon' : 'favicon'}.`,
      )
  }
  if (page.icons.some(isEmpty) && !icons.some(({ use }) => use === 'favicon'))
    report('no-favicon', 'There is no favicon.')
  await checkFavicons(icons, report)
  if (page.manifest?.data) checkManifest(page.manifest.data, icons, report)
  else if (page.manifest && (await bodyAt(page.manifest.url, get, report)))
    report('bad-manifest', `${nameOf(page.manifest.url)} is not a JSON object.`)

  const card = await cardOf(page, get, report)
  if (site) await checkOtherPages(site, page, get, report)

  const sheets = page.elements.filter(({ name, attrs }) => name === 'link' && attrs.rel === 'stylesheet').slice(0, 12)
  const linked = await Promise.all(
    sheets.map(({ attrs }) => get(page.resolve(attrs.href ?? '')).catch(() => undefined)),
  )
  const inline = page.elements.filter(({ name }) => name === 'style').map(({ text }) => text)
  checkStyles(
    [css, ...linked.map((sheet) => (sheet?.status === 200 ? textOf(sheet) : '')), ...inline].join('\n'),
    report,
  )

  const uriOf = (image?: ServedImage) =>
    image && toDataUri(mediaTypeOf(image.format) ?? `image/${image.format}`, image.bytes)
  const best = (...uses: IconLink['use'][]) =>
    uriOf(uses.flatMap((use) => icons.findLast((icon) => icon.use === use) ?? [])[0])
  const host = isUrl ? new URL(start.url).host : basename(target)
  const name = page.elements.find((element) => element.name === 'title')?.text.trim() || host
  const art = () => ({
    favicon: uriOf(faviconFor(icons, 'light')),
    faviconDark: uriOf(faviconFor(icons, 'dark')),
    apple: best('apple'),
    maskable: best('maskable', 'any'),
    monochrome: best('monochrome'),
    mac: best('any', 'apple'),
    card: uriOf(card),
  })
  return { findings, html: () => auditPage({ name, host, tagline: page.meta('description'), ...art() }, findings) }
}
