import { chmodSync, existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { BrandkitError, decodeText, isKitPath, isRecord } from '@brandkit/core/internal/config'
import { readIfPresent, readJsonObject, readVersioned, removeAside, sha256, writeWhole } from '../../io/files.ts'
import { removeIfEmpty } from '../../io/turn.ts'
import type { FileReport } from '../../kit/changes.ts'
import type { Project } from '../project.ts'
import type { Change } from './types.ts'

const BACKUP_VERSION = 1
const HOME = '.brandkit'

const backupsIn = (root: string) => join(root, HOME, 'backups')
const hashOf = (content: Buffer | undefined) => (content ? sha256(content) : null)

/** The numbers of the applies that can be undone, oldest first. */
function backupNumbers(root: string): number[] {
  const names = existsSync(backupsIn(root)) ? readdirSync(backupsIn(root)) : []
  return names.flatMap((name) => Number(name.match(/^\d+/)?.[0]) || []).sort((a, b) => a - b)
}

function writeOrRemove(path: string, content: Buffer | undefined, mode?: unknown): void {
  if (content) writeWhole(path, content)
  else rmSync(path, { force: true })
  if (content && typeof mode === 'number') chmodSync(path, mode & 0o777)
}

/** The entries of every record that can be read. */
function recordedFiles(root: string): { path: string; after: unknown }[] {
  return backupNumbers(root)
    .flatMap((number) => readJsonObject(join(backupsIn(root), String(number), 'record.json'))?.files)
    .flatMap((entry) =>
      isRecord(entry) && typeof entry.path === 'string' && isKitPath(entry.path)
        ? { path: entry.path, after: entry.after }
        : [],
    )
}

/** The files that are as an earlier apply wrote them. */
export const writtenBefore = (project: Project): Set<string> =>
  new Set(recordedFiles(project.root).flatMap(({ path, after }) => (sha256(project.bytes(path)) === after ? path : [])))

/** Removes what a killed run had written aside. Its record came first, and so tells where to look. */
export function sweepAside(root: string): void {
  for (const { path } of recordedFiles(root)) removeAside(join(root, path))
}

/** Makes all of the changes or none, keeping the originals. The record comes first, so that `undo` works after a kill too. */
export function commitChanges(root: string, changes: readonly Change[]): void {
  if (!changes.length) return
  const stale = changes.find(({ path, before }) => hashOf(readIfPresent(join(root, path))) !== hashOf(before))
  if (stale)
    throw new BrandkitError(
      'would-overwrite',
      `Nothing was written: ${stale.path} changed after the plan was made.`,
      'Run the command again.',
    )
  const backup = join(backupsIn(root), String((backupNumbers(root).at(-1) ?? 0) + 1))
  const parents = changes.flatMap(({ path }) =>
    path
      .split('/')
      .slice(0, -1)
      .map((_, depth, parts) => parts.slice(0, depth + 1).join('/')),
  )
  const folders = [...new Set(parents)].filter((folder) => !existsSync(join(root, folder)))
  writeWhole(join(root, HOME, '.gitignore'), '*\n')
  for (const { path, before } of changes) if (before) writeWhole(join(backup, 'files', path), before)
  const files = changes.map(({ path, before, after }) => ({
    path,
    before: hashOf(before),
    after: hashOf(after),
    mode: before && statSync(join(root, path)).mode & 0o777,
  }))
  writeWhole(join(backup, 'record.json'), `${JSON.stringify({ version: BACKUP_VERSION, files, folders }, null, 2)}\n`)
  try {
    for (const { path, after } of changes) writeOrRemove(join(root, path), after)
  } catch (error) {
    undoApplies(root)
    throw error
  }
}

export const canUndo = (root: string): boolean => backupNumbers(root).length > 0

export interface Undone {
  files: FileReport[]
  warnings: { code: string; message: string }[]
}

/** Takes back the last apply or all of them, newest first, with one result for each. */
export function undoApplies(root: string, { all = false, dryRun = false } = {}): Undone[] {
  const backups = backupNumbers(root)
    .map((number) => join(backupsIn(root), String(number)))
    .filter((folder) => existsSync(join(folder, 'record.json')))
    .reverse()
  if (!dryRun) sweepAside(root)
  const pretended = dryRun ? new Map<string, Buffer | undefined>() : undefined
  return backups.slice(0, all ? undefined : 1).map((backup) => undoOne(root, backup, pretended))
}

/** The added files that an edited one names, with which does. Through a manifest, its icons stay too. */
function stillLinked(
  files: { path: string; before: unknown; after: unknown }[],
  read: (path: string) => Buffer | undefined,
): Map<string, string> {
  const added = files.filter(({ path, before, after }) => before === null && hashOf(read(path)) === after)
  const linked = new Map<string, string>()
  const staying = files
    .filter(({ path, before, after }) => ![before, after].includes(hashOf(read(path))))
    .map(({ path }) => path)
  for (const file of staying) {
    const text = decodeText(read(file) ?? Buffer.alloc(0)).text
    for (const { path } of added.filter(
      (each) => !linked.has(each.path) && text.split(/[^\w.@-]+/).includes(posix.basename(each.path)),
    )) {
      linked.set(path, file)
      staying.push(path)
    }
  }
  return linked
}

/** A file that was edited since is left alone. A dry run writes into `pretended`, where older applies then look. */
function undoOne(root: string, backup: string, pretended?: Map<string, Buffer | undefined>): Undone {
  const { files: entries, folders } = readVersioned(join(backup, 'record.json'), BACKUP_VERSION) ?? {}
  const shown = posix.join(HOME, 'backups', backup.slice(backupsIn(root).length + 1))
  if (!Array.isArray(entries))
    throw new BrandkitError(
      'invalid-backup',
      `${shown}/record.json is damaged.`,
      `Copy the originals back from ${shown}/files.`,
    )
  const undone: Undone = { files: [], warnings: [] }
  const read = (path: string) => (pretended?.has(path) ? pretended.get(path) : readIfPresent(join(root, path)))
  const files = entries
    .filter(isRecord)
    .flatMap(({ path, before, after, mode }) =>
      typeof path === 'string' && isKitPath(path) ? { path, before, after, mode } : [],
    )
  const linked = stillLinked(files, read)
  for (const { path, before, after, mode } of files) {
    const present = read(path)
    if (linked.has(path)) {
      undone.warnings.push({ code: 'kept-linked', message: `${path} stays, since ${linked.get(path)} still links it.` })
      continue
    }
    const original = readIfPresent(join(backup, 'files', path))
    if (hashOf(present) === before) continue
    if (hashOf(present) !== after || hashOf(original) !== before) {
      const why = hashOf(present) === after ? 'has a damaged backup' : 'was edited since'
      undone.warnings.push({
        code: 'kept-edited',
        message: `${path} ${why}, so it stays.${original ? ` Its original is ${shown}/files/${path}.` : ''}`,
      })
      continue
    }
    if (pretended) pretended.set(path, original)
    else writeOrRemove(join(root, path), original, mode)
    undone.files.push({ path, bytes: (original ?? present)?.length ?? 0, status: original ? 'written' : 'removed' })
  }
  if (pretended) return undone
  for (const folder of (Array.isArray(folders) ? folders.map(String) : []).filter(isKitPath).sort().reverse())
    removeIfEmpty(join(root, folder))
  // Originals that could not be put back are kept.
  rmSync(undone.warnings.length ? join(backup, 'record.json') : backup, { recursive: true })
  if (removeIfEmpty(backupsIn(root)) && readdirSync(join(root, HOME)).length === 1)
    rmSync(join(root, HOME), { recursive: true })
  return undone
}
