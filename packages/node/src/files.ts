import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { isAbsolute, relative, sep } from 'node:path'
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

/** The object in a JSON file that we can do without: nothing, if it is missing or damaged. */
export function readJsonObject(path: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(decodeText(readFileSync(path)).text)
    return isRecord(value) ? value : undefined
  } catch {
    return undefined
  }
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** A path as messages show it: relative when it is near. */
export function displayPath(path: string, cwd: string): string {
  return isInside(cwd, path) ? relative(cwd, path) || '.' : path
}

/** A failure of the file system as a refusal with a fix. Anything else comes back as it is. */
export function explainSystemError(error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error
  const hint = errorCode(error) === 'ENOSPC' ? 'Free some disk space.' : 'Check that path and its permissions.'
  return new BrandkitError('file-system', error.message, hint)
}
