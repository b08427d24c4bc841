import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { IconLink } from '@brandkit/core/internal'
import { decodeText, isRecord } from '@brandkit/core/internal/config'
import { type Element, readElements } from '../edit/markup.ts'
import { isInside } from '../io/files.ts'
import type { Download } from '../io/http.ts'
import { jsonOf } from '../io/values.ts'

/** Gets a URL of a site. Nothing, if it lies on a host that is not being looked at. */
export type Getter = (url: string) => Promise<Download | undefined>

export interface PageIcons {
  elements: Element[]
  /** A URL as the page means it. */
  resolve(href: string): string
  icons: IconLink[]
  /** `data` is not there if the manifest could not be read. */
  manifest?: { url: string; data?: Record<string, unknown> }
  meta(key: string): string | undefined
}

export const textOf = ({ bytes }: Download): string => decodeText(bytes).text

const against = (base: string) => (href: string) =>
  URL.canParse(href.trim(), base) ? new URL(href.trim(), base).href : href
const optional = (value: unknown) => (typeof value === 'string' ? value : undefined)

/** The icons that a page and its manifest name. */
export async function readPageIcons(page: Download, get: Getter): Promise<PageIcons> {
  const elements = readElements(textOf(page))
  const resolve = against(against(page.url)(elements.find(({ name }) => name === 'base')?.attrs.href ?? ''))
  const links = (rel: RegExp) =>
    elements
      .filter(({ name, attrs }) => name === 'link' && attrs.href && rel.test(attrs.rel ?? ''))
      .map(({ attrs }) => attrs)
  const linked = (use: IconLink['use'], rel: RegExp) =>
    links(rel).map(({ href = '', sizes, type, media }) => ({ use, url: resolve(href), sizes, type, media }))
  const [manifestUrl] = links(/^manifest$/i).map(({ href = '' }) => resolve(href))
  const answer = manifestUrl ? await get(manifestUrl).catch(() => undefined) : undefined
  const data = answer?.status === 200 ? jsonOf(textOf(answer)) : undefined
  const listed = (isRecord(data) && Array.isArray(data.icons) ? data.icons.filter(isRecord) : []).flatMap(
    ({ src, sizes, type, purpose = 'any' }) =>
      (['any', 'maskable', 'monochrome'] as const)
        .filter((use) => String(purpose).includes(use))
        .map((use) => ({
          use,
          url: against(answer?.url ?? page.url)(String(src)),
          sizes: optional(sizes),
          type: optional(type),
        })),
  )
  return {
    elements,
    resolve,
    icons: [...linked('favicon', /(^|\s)icon(\s|$)/i), ...linked('apple', /apple-touch-icon/i), ...listed].slice(0, 60),
    manifest: manifestUrl ? { url: manifestUrl, data: isRecord(data) ? data : undefined } : undefined,
    meta: (key) =>
      elements
        .find(({ name, attrs }) => name === 'meta' && (attrs.property ?? attrs.name) === key)
        ?.attrs.content?.trim(),
  }
}

/** Where a folder is taken to be served. It is never asked for anything. */
export const FOLDER_ORIGIN = 'https://folder.invalid'

/** Reads folders as a static host would serve them under `base`. `hosts` are the site's own. */
export function folderGetter(folders: string[], base: string, hosts: string[]): Getter {
  return async (url) => {
    if (!URL.canParse(url)) return { url, status: 404, type: '', bytes: new Uint8Array() }
    const { host, pathname } = new URL(url)
    const path = pathname
      .replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
      .replaceAll('\0', '')
    const inside = path.startsWith(base) ? path.slice(base.length) : path === '/favicon.ico' ? path : undefined
    const files = inside === undefined ? [] : folders.map((folder) => ({ folder, file: join(folder, inside) }))
    const found = files.find(
      ({ folder, file }) => isInside(folder, file) && statSync(file, { throwIfNoEntry: false })?.isFile(),
    )
    if (found) return { url, status: 200, type: '', bytes: readFileSync(found.file) }
    return url.startsWith(FOLDER_ORIGIN) || hosts.includes(host)
      ? { url, status: 404, type: '', bytes: new Uint8Array() }
      : undefined
  }
}
