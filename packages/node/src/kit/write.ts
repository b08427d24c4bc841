import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { moveFile, readTextIfPresent, writeWhole } from '../io/files.ts'
import { removeIfEmpty } from '../io/turn.ts'
import { type FileReport, refuseOutside } from './changes.ts'
import { formatLock, LOCK_NAME, type Lock, readLock } from './lock.ts'

/** Inside the kit, so that renames stay on one file system. It is there only during a run, or after a killed one. */
export const workFolder = (out: string): string => join(out, '.brandkit-work')

function stagingFolders(out: string): string[] {
  const work = workFolder(out)
  return (existsSync(work) ? readdirSync(work) : [])
    .filter((name) => name.startsWith('run_'))
    .map((name) => join(work, name))
}

/** The kit's lock, and those of runs that were killed before they could put theirs in place. */
export function readRecords(out: string): Lock[] {
  return [out, ...stagingFolders(out)].flatMap((folder) => readLock(folder) ?? [])
}

/**
 * Writes everything aside, with the new lock, and only then moves it into place, the lock last.
 * Wherever this is cut off, each file is whole, and named in a lock that the next run finds.
 */
export function writeKit(
  out: string,
  contents: ReadonlyMap<string, Uint8Array>,
  files: FileReport[],
  lock: Lock,
): void {
  const staging = join(workFolder(out), `run_${randomUUID()}`)
  const written = files.filter(({ status }) => status === 'written')
  try {
    mkdirSync(staging, { recursive: true })
    for (const [index, { path }] of written.entries()) {
      mkdirSync(dirname(join(out, path)), { recursive: true })
      writeFileSync(join(staging, String(index)), contents.get(path) ?? '')
    }
    writeFileSync(join(staging, LOCK_NAME), formatLock(lock))
  } catch (error) {
    rmSync(staging, { recursive: true, force: true })
    throw error
  }
  // Removals first: where case is ignored, an old name may be the same file as a new one.
  const removed = files.filter(({ status }) => status === 'removed')
  for (const { path } of removed) rmSync(join(out, path), { force: true })
  for (const [index, { path }] of written.entries()) moveFile(join(staging, String(index)), join(out, path))
  for (const { path } of removed) {
    for (let folder = dirname(path); folder !== '.' && removeIfEmpty(join(out, folder)); ) folder = dirname(folder)
  }
  if (readTextIfPresent(join(out, LOCK_NAME)) !== formatLock(lock))
    moveFile(join(staging, LOCK_NAME), join(out, LOCK_NAME))
  for (const folder of stagingFolders(out)) rmSync(folder, { recursive: true, force: true })
}

/** Puts files into a folder that is not a kit, in their order, and then removes those in `gone`. */
export function replaceFiles(folder: string, files: ReadonlyMap<string, Uint8Array>, gone: readonly string[]): void {
  for (const path of [...files.keys(), ...gone]) refuseOutside(folder, path)
  for (const [path, bytes] of files) writeWhole(join(folder, path), bytes, { throughLinks: false })
  for (const path of gone) rmSync(join(folder, path), { force: true })
}
