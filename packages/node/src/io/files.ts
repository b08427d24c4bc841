import { createHash, randomUUID } from 'node:crypto'
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { BrandkitError, decodeText, isRecord } from '@brandkit/core/internal/config'

export const sha256 = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex')

/** The `code` of a system error, such as `ENOENT`. */
export const errorCode = (error: unknown): unknown =>
  error instanceof Error && 'code' in error ? error.code : undefined

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined
    throw error
  }
}

/** A file's text, however it was saved. */
export function readTextIfPresent(path: string): string | undefined {
  const bytes = readIfPresent(path)
  return bytes && decodeText(bytes).text
}

/** A source's hash, which is the same in a clone where git has turned its line ends into CRLF. */
export function sourceHash(bytes: Uint8Array): string {
  const isCrlfText = bytes.includes(13) && !bytes.includes(0)
  return sha256(
    isCrlfText ? Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : bytes,
  )
}

/** The object in a JSON file that we can do without: nothing, if it is missing or damaged. */
export function readJsonObject(path: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(decodeText(readFileSync(path)).text)
    return isRecord(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** As `readJsonObject`, for a format of ours. A file from a newer release is refused. */
export function readVersioned(path: string, newest: number): Record<string, unknown> | undefined {
  const record = readJsonObject(path)
  if (typeof record?.version !== 'number' || record.version <= newest) return record
  throw new BrandkitError(
    'newer-format',
    `${basename(path)} is version ${record.version}, from a newer brandkit.`,
    'Upgrade brandkit.',
  )
}

/** On Windows, a virus scanner or an indexer holds a new file for a moment, and a rename then fails with one of these. */
const HELD = new Set<unknown>(['EPERM', 'EACCES', 'EBUSY'])
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280]

/** Renames a file, and waits a few seconds for one that another program holds. */
export function moveFile(from: string, to: string): void {
  for (const wait of WAITS_MS) {
    try {
      renameSync(from, to)
      return
    } catch (error) {
      if (!HELD.has(errorCode(error))) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait)
    }
  }
  renameSync(from, to)
}

/** Replaces one file in one step, by default keeping its permissions and any link that leads to it. */
export function writeWhole(path: string, content: Uint8Array | string, { throughLinks = true } = {}): void {
  const present = throughLinks ? statSync(path, { throwIfNoEntry: false }) : undefined
  const target = present ? realpathSync(path) : path
  const aside = `${target}.${randomUUID().slice(0, 8)}.tmp`
  mkdirSync(dirname(target), { recursive: true })
  try {
    writeFileSync(aside, content)
    if (present) chmodSync(aside, present.mode)
    moveFile(aside, target)
  } catch (error) {
    rmSync(aside, { force: true })
    throw error
  }
}

/** Removes what `writeWhole` left beside a file when its run was killed. */
export function removeAside(path: string): void {
  const target = existsSync(path) ? realpathSync(path) : path
  const isAside = (name: string) =>
    name.startsWith(basename(target)) && /^\.[\da-f]{8}\.tmp$/.test(name.slice(basename(target).length))
  for (const name of existsSync(dirname(target)) ? readdirSync(dirname(target)).filter(isAside) : [])
    rmSync(join(dirname(target), name), { force: true })
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** A path as messages show it: relative when it is near. */
export function displayPath(path: string, cwd: string): string {
  return isInside(cwd, path) ? relative(cwd, path) || '.' : path
}

/** A failure of the file system or of a port as a refusal with a fix. Anything else comes back as it is. */
export function explainSystemError(error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error
  if (error.syscall === 'listen')
    return new BrandkitError('usage', error.message, 'Give another --port, or leave it out.')
  const hint = errorCode(error) === 'ENOSPC' ? 'Free some disk space.' : 'Check that path and its permissions.'
  return new BrandkitError('file-system', error.message, hint)
}
