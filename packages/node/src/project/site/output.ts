import { existsSync, readdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { brotliCompressSync, constants, gzipSync } from 'node:zlib'
import type { Warning } from '@brandkit/core'
import { readIfPresent, writeWhole } from '../../io/files.ts'
import { removeIfEmpty } from '../../io/turn.ts'
import { type FileReport, refuseOutside } from '../../kit/changes.ts'

/** Servers send these in a file's place. Brotli's highest quality takes twenty times as long to save a tenth. */
const TWINS: Record<string, (bytes: Uint8Array) => Uint8Array> = {
  '.gz': (bytes) => gzipSync(bytes, { level: 9 }),
  '.br': (bytes) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
}

/** A site's folder, with a list of what was done to it. With `pretends`, nothing is. */
export class SiteOutput {
  readonly files: FileReport[] = []
  private readonly folder: string
  private readonly pretends: boolean

  constructor(folder: string, pretends: boolean) {
    this.folder = folder
    this.pretends = pretends
  }

  /** Writes a file if it differs from `present`, and then its compressed twins. */
  put(path: string, bytes: Uint8Array, present = readIfPresent(join(this.folder, path))): void {
    const isSame = Boolean(present?.equals(bytes))
    this.files.push({ path, bytes: bytes.length, status: isSame ? 'unchanged' : 'written' })
    if (isSame) return
    if (!this.pretends) writeWhole(join(this.folder, path), bytes, { throughLinks: false })
    for (const [extension, compress] of present ? Object.entries(TWINS) : [])
      if (existsSync(join(this.folder, path + extension))) this.put(path + extension, compress(bytes), Buffer.alloc(0))
  }

  /** Removes the files of one of our folders that this run did not put there. */
  sweep(inner: string): void {
    const home = join(this.folder, inner)
    refuseOutside(this.folder, `${inner}a`)
    const wanted = new Set(this.files.map(({ path }) => path))
    const names = existsSync(home) ? readdirSync(home, { recursive: true, encoding: 'utf8' }) : []
    for (const path of names.map((name) => inner + name.replaceAll('\\', '/'))) {
      if (wanted.has(path) || !/\.(png|jpg|svg|tmp)$/.test(path)) continue
      this.files.push({ path, bytes: 0, status: 'removed' })
      if (this.pretends) continue
      rmSync(join(this.folder, path), { force: true })
      removeIfEmpty(dirname(join(this.folder, path)))
    }
  }

  /** A service worker's list of files and their hashes was made before they changed. */
  precacheWarnings(): Warning[] {
    if (this.files.every(({ status }) => status === 'unchanged')) return []
    const lists = (name: string) =>
      /precache|revision|hashTable|__WB_MANIFEST|\.addAll\(/i.test(String(readIfPresent(join(this.folder, name))))
    return readdirSync(this.folder)
      .filter((name) => /^((sw|service-?worker)[\w.-]*\.m?js|ngsw\.json)$/i.test(name) && lists(name))
      .map((name) => ({
        code: 'precache',
        message: `${name} precaches files as they were before this run, so returning visitors may keep the old icons. Make the service worker after "brandkit site" or, if your generator makes it, put the icons in the source with "brandkit apply".`,
      }))
  }
}
