import { statSync } from 'node:fs'
import { join } from 'node:path'
import type { Config } from '@brandkit/core'
import { isInside } from '../../io/files.ts'
import { encodePath } from '../../io/values.ts'

/** Where a built site is served. */
export interface SiteAddress {
  /** The address of its top folder, ending in `/`. Not there, if the host is not known. */
  url?: string
  /** That address's path. Not there, if nothing tells it. */
  base?: string
}

/** The config wins over what the pages tell. A URL without a path leaves the pages' own. */
export function addressOf({ url, web }: Config, told: string | undefined): SiteAddress {
  const pathOf = (address?: string) => address && new URL(address, 'https://a.invalid').pathname.replace(/\/?$/, '/')
  const stated = web?.base?.startsWith('.') ? undefined : web?.base
  const base = pathOf(stated) ?? [pathOf(url), pathOf(told)].find((path) => path && path !== '/') ?? pathOf(url ?? told)
  const host = [stated, url, told].find((address) => /^https?:/i.test(address ?? ''))
  return { base, url: host && new URL(base ?? '/', host).href }
}

export const urlOf = ({ url = '' }: SiteAddress, path: string): string => url + encodePath(path)

/** An address in a page as a path from the site's top. Nothing, if it lies elsewhere. */
export function pathIn({ url, base = '/' }: SiteAddress, page: string, href: string): string | undefined {
  const top = url ?? `https://a.invalid${base}`
  const own = top + encodePath(page)
  if (!URL.canParse(href, own)) return undefined
  const { host, pathname } = new URL(href, own)
  if (host !== new URL(top).host) return undefined
  try {
    return decodeURIComponent(pathname.slice(pathname.startsWith(base) ? base.length : 1))
  } catch {
    // A stray "%" names no file.
    return undefined
  }
}

/** The file of a path, if the site's folder holds one. */
export function fileAt(folder: string, path: string | undefined): string | undefined {
  const file = path && !path.includes('\0') ? join(folder, path) : undefined
  return file && isInside(folder, file) && statSync(file, { throwIfNoEntry: false })?.isFile() ? file : undefined
}

/** Where a site's cards go. All that is in it is ours. */
export const CARD_FOLDER = 'brandkit/cards/'

/** Whether an earlier run wrote an address, under whatever host and base. */
export const isOurCard = (href = ''): boolean => href.includes(`/${CARD_FOLDER}`)
