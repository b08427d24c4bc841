import { posix } from 'node:path'
import type { Project } from '../project.ts'
import type { Sources } from './sources.ts'
import { lineAt, type Span, valuesOf } from './syntax.ts'

/** A file's path or URL, as the source spells it. What a template puts before it is left out. */
export interface Address {
  file: string
  line: number
  text: string
}

/** Where a site keeps its static files, and how their URLs start. */
export interface Serving {
  publicDir: string
  /** Ends in `/`. */
  base: string
  url?: string
}

/** What ends our own addresses, so that caches drop a file exactly when it changes. */
export const VERSION = /\?v=[\da-f]{8}$/

const ADDRESS =
  /(?:https?:\/\/[\w.:-]+)?(?:[\p{L}\p{N}_@~./+-]|%[\dA-F]{2}){0,200}[\p{L}\p{N}_)]\.(?:png|ico|icns|svg|jpe?g|webp|avif|gif|webmanifest|json)(?![\w.(])(?:\?[\w=.&-]*)?/giu

export function addressesIn(file: string, text: string, { start, end }: Span): Address[] {
  return [...text.slice(start, end).matchAll(ADDRESS)].map((found) => ({
    file,
    line: lineAt(text, start + found.index),
    text: found[0],
  }))
}

const NAMES = /(?<![\w$/"'-])[a-z_$][\w$]*(?:\??\.[a-z_$][\w$]*)*/gi
const KEYWORDS = /^(new|URL|url|href|src|type|width|height|alt|sizes|rel|default|if|else|true|false|null|as|const)$/

/** The addresses that a value holds, or that the variables, imports and settings which it names hold. */
export function followValue(sources: Sources, file: string, value: Span, depth = 0): Address[] {
  const text = sources.code(file)
  const own = addressesIn(file, text, value)
  if (own.length || depth > 2) return own
  return [
    ...new Set(
      text
        .slice(value.start, value.end)
        .replace(/^["'](?=\w)/, ' ')
        .match(NAMES),
    ),
  ].flatMap((chain) => {
    const [first = '', name = first] = [chain.split(/\??\./)[0], chain.split('.').at(-1)]
    if (KEYWORDS.test(name) && chain === name) return []
    const key = name.replaceAll('$', '\\$')
    const imported = new RegExp(`import\\s+${key}\\s+from\\s*["'][^"']+`).exec(text)
    if (imported) return addressesIn(file, text, { start: imported.index, end: imported.index + imported[0].length })
    const elsewhere = (other: string) =>
      valuesOf(key, sources.code(other))
        .filter((span) => other !== file || span.end <= value.start || span.start >= value.end)
        .flatMap((span) => followValue(sources, other, span, other === file ? depth + 1 : 3))
    const isSetting = /site|config|meta|seo|default|brand/i.test(chain.slice(0, -name.length))
    const near = chain === name || isSetting ? elsewhere(file) : []
    const isImported = chain === name && new RegExp(`import\\s*\\{[^}]*\\b${key}\\b`).test(text)
    return near.length || !(isSetting || isImported) ? near : sources.settings.flatMap(elsewhere).slice(0, 1)
  })
}

function decoded(path: string): string {
  try {
    return decodeURI(path)
  } catch {
    return path
  }
}

export const hostOf = (url = '') => url.match(/^https?:\/\/(?:www\.)?([^/]+)/)?.[1]

export const pathIn = ({ text }: Address): string => decoded(text.replace(/^https?:\/\/[^/]+|\?.*/g, ''))

export const isForeign = ({ text }: Address, { url }: Serving): boolean =>
  hostOf(text) !== undefined && hostOf(text) !== hostOf(url)

/** The project's file that an address means. */
export function resolveAddress(project: Project, address: Address, { publicDir }: Serving): string | undefined {
  const path = pathIn(address)
  const parts = path.split('/').filter((part) => !/^([.@~]|\.\.)?$/.test(part))
  const named = project.named(parts.at(-1) ?? '')
  const beside = posix.join(posix.dirname(address.file), path)
  if (!path.startsWith('/') && named.includes(beside)) return beside
  // A base path or an alias may come before the file's own path. On another host, little else may differ.
  const isRemote = hostOf(address.text) !== undefined
  const tails = parts.map((_, first) => parts.slice(first).join('/')).slice(0, isRemote ? 2 : undefined)
  return (
    tails.map((tail) => publicDir + tail).find((file) => named.includes(file)) ??
    tails.flatMap((tail) =>
      named.filter(
        (file) => `/${file}`.endsWith(`/${tail}`) && (!isRemote || tail.includes('/') || parts.length === 1),
      ),
    )[0]
  )
}
