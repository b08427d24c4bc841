/** Where the files are served from, ready to have a file's name appended. */
export interface Base {
  /** For URLs in a page. */
  page: string
  /** For URLs in the manifest, which resolve against the manifest's own address. */
  manifest: string
  /** The app's start page, as the manifest must name it. */
  start: string
}

export function resolveBase(base = '/', siteUrl?: string): Base {
  const page = (base === '' || base.endsWith('/') ? base : `${base}/`).replace(
    /[^\w/:.~%@!$&*+,;=[\]-]/gu,
    (character) => (character === "'" ? '%27' : encodeURIComponent(character)),
  )
  // The app lives on the site and not on the CDN, and a browser ignores a start page on another origin.
  if (/^(https?:)?\/\//i.test(page)) return { page, manifest: page, start: siteUrl ? new URL(siteUrl).href : '' }
  if (page.startsWith('/')) return { page, manifest: page, start: page }
  const folders = page.split('/').filter((part) => part && part !== '.')
  return { page, manifest: '', start: folders.includes('..') ? './' : '../'.repeat(folders.length) || './' }
}
