import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Kit } from '@brandkit/core'
import { readJsonObject } from '../../io/files.ts'
import { isWebManifest, MANIFEST_NAMES, mergeManifest } from '../web-manifest.ts'
import type { Site } from './site.ts'

const MANIFEST = 'manifest.webmanifest'

/** The options of `staticFilesOf`. */
export interface StaticOptions {
  /** The project's folder of static files, from its root. Default: none. */
  publicDir?: string
  /** A manifest that another plugin has made. Default: the one in `publicDir`, if there is one. */
  manifest?: Record<string, unknown>
}

/** The files to serve at the site's base, by name. The project's own manifest is merged into ours, and its own card stays. */
export function staticFilesOf(site: Site, { publicDir: given, manifest: other }: StaticOptions = {}): Kit['files'] {
  const publicDir = given ? resolve(site.root, given) : ''
  const inPublic = (name: string) => Boolean(publicDir) && existsSync(join(publicDir, name))
  // Rival icons are replaced, but a card in `public/` is what the page's own tags point to.
  const served = [...site.served].filter(([name, path]) => path.startsWith('web/') || !inPublic(name))
  const files = new Map(served.map(([name, path]) => [name, site.read(path)]))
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
