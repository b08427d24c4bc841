// What a site's pages have in common, and so says nothing of any one of them.
import type { PageFacts } from './read.ts'

/** The value that more than half of a list has, if at least `least` do. */
export function mostShare<Value>(values: (Value | undefined)[], least = 2): Value | undefined {
  const counts = new Map<Value, number>()
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].find(([, count]) => count >= least && count * 2 > values.length)?.[0]
}

const SEPARATOR = /\s+(?:[-–—|·•»›~/\\]|::)\s+|:\s+|｜/g

/** Each way to part a title in two. */
const partingsOf = (title: string): [head: string, tail: string][] =>
  [...title.matchAll(SEPARATOR)].map(({ 0: separator, index }) => [
    title.slice(0, index),
    title.slice(index + separator.length),
  ])

/** The longest end or start that most titles share. */
export function siteNameIn(titles: string[]): string | undefined {
  const counts = new Map<string, number>()
  // A start page's title is often the name alone.
  for (const title of titles)
    for (const part of new Set([title, ...partingsOf(title).flat()])) counts.set(part, (counts.get(part) ?? 0) + 1)
  const isAffix = (part: string) => titles.some((title) => title !== part && title.includes(part))
  const shared = [...counts].filter(([part, count]) => count >= 2 && count * 2 > titles.length && isAffix(part))
  return shared.sort(([a], [b]) => b.length - a.length)[0]?.[0]
}

/** A title without the site's name at its end or start. */
export function withoutName(title: string, names: (string | undefined)[]): string {
  for (const [head, tail] of partingsOf(title)) {
    if (names.includes(tail)) return withoutName(head, names)
    if (names.includes(head)) return withoutName(tail, names)
  }
  return title
}

/** The address of a page from its site's, with and without the file's own name. */
const routesOf = (path: string) => [
  path,
  path.replace(/\.x?html?$/i, ''),
  path.replace(/(^|\/)index\.html?$/i, '$1'),
  path.replace(/(^|\/)index\.html?$/i, ''),
]

/** The site's address as its pages' canonical links tell it, ending in `/`. */
export function siteUrlIn(pages: PageFacts[]): string | undefined {
  const roots = pages.flatMap(({ path, canonical = '' }) => {
    if (!/^https?:/i.test(canonical) || !URL.canParse(canonical)) return []
    const { origin, pathname } = new URL(canonical)
    const route = routesOf(path)
      .map(encodeURI)
      .find((each) => pathname.endsWith(`/${each}`) || each === '')
    return route === undefined ? [] : origin + pathname.slice(0, pathname.length - route.length).replace(/\/?$/, '/')
  })
  return mostShare(roots, 1)
}

export const matchedNames = (path: string): string[] => [...new Set(routesOf(path))].filter(Boolean)
