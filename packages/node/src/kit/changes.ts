import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { BrandkitError, isKitPath } from '@brandkit/core/internal/config'
import { isInside, readIfPresent, sha256 } from '../io/files.ts'
import { hasHash, type Lock, ownNotes } from './lock.ts'

/** What happened to one file. */
export interface FileReport {
  /** Inside the kit, with `/` between folders. */
  path: string
  bytes: number
  status: 'written' | 'unchanged' | 'removed'
}

export interface Changes {
  files: FileReport[]
  /** Files in the way of ours, that we did not write or that were edited since. */
  conflicts: { path: string; edited: boolean }[]
  /** Files of ours that are no longer planned, but stay because they were edited. */
  kept: string[]
}

/** The report of a kit that needs nothing done, or nothing if it does. */
export function unchangedFiles(out: string, lock: Lock | undefined, fingerprint: string): FileReport[] | undefined {
  if (lock?.fingerprint !== fingerprint) return undefined
  const files: FileReport[] = []
  for (const [path, hash] of lock.files) {
    const content = lstatSync(join(out, path), { throwIfNoEntry: false })?.isFile() && readIfPresent(join(out, path))
    if (!content || !hasHash(content, hash)) return undefined
    files.push({ path, bytes: content.length, status: 'unchanged' })
  }
  return files
}

/** Whether a path stays inside `out`, links and all. */
function staysInside(out: string, path: string): boolean {
  let folder = dirname(join(out, path))
  while (!existsSync(folder)) folder = dirname(folder)
  return isKitPath(path) && (!existsSync(out) || isInside(realpathSync(out), realpathSync(folder)))
}

export function refuseOutside(out: string, path: string): void {
  if (staysInside(out, path)) return
  throw new BrandkitError(
    'outside-out',
    `${path} would be written outside its folder.`,
    'Remove the link that leads out of it.',
  )
}

/** What is at a path. A link counts as a foreign file: it is replaced, never written through. */
export function contentAt(out: string, path: string): Buffer | undefined {
  const stats = lstatSync(join(out, path), { throwIfNoEntry: false })
  if (stats?.isDirectory()) {
    throw new BrandkitError(
      'in-the-way',
      `${path} is a folder, where a file must go.`,
      'Move it, or choose another --out.',
    )
  }
  return stats && (stats.isFile() ? readFileSync(join(out, path)) : Buffer.alloc(0))
}

/** Compares a kit with what is on disk. `records` are the locks of our earlier runs, finished or not. */
export function findChanges(out: string, planned: ReadonlyMap<string, Uint8Array>, records: readonly Lock[]): Changes {
  const changes: Changes = { files: [], conflicts: [], kept: [] }
  const isOurs = (path: string, content: Buffer) => records.some((lock) => hasHash(content, lock.files.get(path)))
  const recorded = new Set(records.flatMap((lock) => [...lock.files.keys()]))

  for (const [path, bytes] of planned) {
    refuseOutside(out, path)
    const content = contentAt(out, path)
    const same = content !== undefined && hasHash(content, sha256(bytes))
    if (content && !same && !isOurs(path, content)) changes.conflicts.push({ path, edited: recorded.has(path) })
    changes.files.push({ path, bytes: bytes.length, status: same ? 'unchanged' : 'written' })
  }
  for (const path of recorded) {
    if (planned.has(path) || !staysInside(out, path)) continue
    const content = lstatSync(join(out, path), { throwIfNoEntry: false })?.isFile() && readIfPresent(join(out, path))
    if (content && isOurs(path, content) && !ownNotes(content))
      changes.files.push({ path, bytes: content.length, status: 'removed' })
    else if (content) changes.kept.push(path)
  }
  return changes
}
