import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { isKitPath, isRecord } from '@brandkit/core/internal/config'
import { readIfPresent, readVersioned, sha256, writeWhole } from '../../io/files.ts'
import { hasHash } from '../../kit/lock.ts'

const RECORD_VERSION = 1

/** Files that an adapter keeps among the user's own. Paths are relative to the project's folder. */
export interface Placement {
  /** Whether a file is there that was not placed, or was edited since, and is not `wanted` either. */
  isForeign(path: string, wanted?: Uint8Array): boolean
  /** Writes the files that differ, and removes those that were placed before and are not among them. Returns the paths that it left, since they are foreign. */
  write(files: ReadonlyMap<string, Uint8Array>): string[]
}

/** For a framework that wants its files inside the project. `record` is the file that remembers which are ours. */
export function openPlacement(root: string, record: string): Placement {
  const { files: recorded } = readVersioned(resolve(root, record), RECORD_VERSION) ?? {}
  let earlier = isRecord(recorded) ? recorded : undefined
  const save = (files: Record<string, unknown>) => {
    writeWhole(resolve(root, record), `${JSON.stringify({ version: RECORD_VERSION, files }, null, 2)}\n`)
    earlier = files
  }
  const isForeign: Placement['isForeign'] = (path, wanted) => {
    const present = readIfPresent(join(root, path))
    if (!present || (wanted && present.equals(wanted))) return false
    return ![earlier?.[path]].flat().some((hash) => hasHash(present, String(hash)))
  }
  const write: Placement['write'] = (files) => {
    const left = [...files].flatMap(([path, bytes]) => (isForeign(path, bytes) ? path : []))
    const planned = new Map([...files].filter(([path]) => !left.includes(path)))
    const changed = [...planned].filter(([path, bytes]) => !readIfPresent(join(root, path))?.equals(bytes))
    const gone = Object.keys(earlier ?? {}).filter((path) => isKitPath(path) && !planned.has(path))
    if (!changed.length && !gone.length && earlier) return left
    const hashes = [...planned].map(([path, bytes]) => [path, sha256(bytes)] as const)
    // Old and new hashes first, so that after a kill either content is known as ours.
    save({
      ...earlier,
      ...Object.fromEntries(hashes.map(([path, hash]) => [path, [hash, earlier?.[path] ?? []].flat()])),
    })
    for (const path of gone) if (!isForeign(path)) rmSync(join(root, path), { force: true })
    for (const [path, bytes] of changed) writeWhole(join(root, path), bytes)
    save(Object.fromEntries(hashes))
    return left
  }
  return { isForeign, write }
}
