import type { Warning } from '@brandkit/core'
import type { FileReport } from '../../kit/changes.ts'

/** The options of `brandSite`. */
export interface BrandSiteOptions {
  /** What the folder and the config's paths are relative to. Default: the process's working folder. */
  cwd?: string
  /** False leaves the icons and the manifest alone. Default: true. */
  icons?: boolean
  /** False leaves the cards and their tags alone. Default: true. */
  cards?: boolean
  /** Where cards are kept between builds, outside the site. Default: `node_modules/.cache/brandkit`, or else `.brandkit/cache`. */
  cache?: string
  /** Says what would be written, and writes nothing. Default: false. */
  dryRun?: boolean
  /** Writes nothing, and lists what is out of date in the report's `stale`. Default: false. */
  check?: boolean
  /** Writes a page of all the cards: to this file, or with `true` to `brandkit-cards.html`. Default: false. */
  preview?: boolean | string
  /** Refuses, before the site is changed, if any page cannot have its card. Default: false. */
  strict?: boolean
  /** Told of each card that is drawn. Default: none. */
  onProgress?(done: number, total: number): void
}

/** What became of one page. */
export interface PageReport {
  /** Its file, from the site's folder. */
  path: string
  /** As on its card. */
  title?: string
  /** Its card's file, from the site's folder. Not there, if it has none of ours. */
  card?: string
  /** Why it has none of ours. */
  skipped?: 'redirect' | 'not-found' | 'noindex' | 'own-image' | 'config'
}

/** What `brandSite` did: the object that `brandkit site --json` prints. */
export interface SiteReport {
  /** Every page, card and icon, from the site's folder. With `dryRun` or `check`, each status is what a real run would give. */
  files: FileReport[]
  /** Every page. */
  pages: PageReport[]
  /** How many cards were not in the cache. */
  drawn: number
  /** What the user should know. */
  warnings: Warning[]
  /** With `check`: the paths that are out of date. */
  stale?: string[]
  /** With `preview`: its file. */
  preview?: string
}
