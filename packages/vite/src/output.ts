import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { HeadTag } from '@brandkit/core'
import { isWebManifest, MANIFEST_NAMES, mergeManifest, readJsonObject, type Site } from '@brandkit/node/internal'

export const MANIFEST = 'manifest.webmanifest'

/** The files to serve by name. `other` is a manifest that another plugin has made. */
export function filesOf(site: Site, publicDir: string, other?: Record<string, unknown>): Map<string, Uint8Array> {
  const inPublic = (name: string) => Boolean(publicDir) && existsSync(join(publicDir, name))
  // Rival icons are replaced, but a card in `public/` is what the page's own tags point to.
  const served = [...site.served].filter(([name, path]) => path.startsWith('web/') || !inPublic(name))
  const files = new Map<string, Uint8Array>(served.map(([name, path]) => [name, site.read(path)]))
  if (!files.has(MANIFEST)) return files
  const own = MANIFEST_NAMES.filter(inPublic).find((name) => isWebManifest(readJsonObject(join(publicDir, name))))
  const theirs = other ?? (own && readJsonObject(join(publicDir, own)))
  if (!theirs) return files
  const merged = Buffer.from(
    `${JSON.stringify(mergeManifest(theirs, JSON.parse(String(files.get(MANIFEST)))), null, 2)}\n`,
  )
  // Also under its old name, where installed apps look for updates.
  return files.set(MANIFEST, merged).set(own ?? MANIFEST, merged)
}

/** For a framework whose static folder is not Vite's output. */
export function writeFiles(folder: string, files: Map<string, Uint8Array>): void {
  for (const [name, bytes] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), bytes)
  }
}

/** The tags for one HTML entry, whose path has no leading slash. */
export function tagsFor({ tags }: Site, path: string): HeadTag[] {
  const up = '../'.repeat(path.split('/').length - 1) || './'
  return tags.map(({ tag, attrs }) => {
    const { href, property, content } = attrs
    if (property === 'og:url' && content)
      return {
        tag,
        attrs: { ...attrs, content: new URL(`./${path.replace(/(^|\/)index\.html$/, '$1')}`, content).href },
      }
    return { tag, attrs: href?.startsWith('./') ? { ...attrs, href: up + href.slice(2) } : attrs }
  })
}
