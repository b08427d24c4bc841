import { relative } from 'node:path'
import type { BrandkitError, Warning } from '@brandkit/core'
import picocolors from 'picocolors'

/** Colour only on a terminal, unless NO_COLOR or FORCE_COLOR says otherwise. */
export function hasColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (NO_COLOR) return false
  return FORCE_COLOR ? FORCE_COLOR !== '0' : Boolean(stream.isTTY) && TERM !== 'dumb'
}

export const paint = picocolors.createColors(hasColor(process.stdout))
const paintError = picocolors.createColors(hasColor(process.stderr))

/** Text from users' files must not be able to steer their terminal. */
export const plain = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\ufffd')

export function print(line = ''): void {
  process.stdout.write(`${line}\n`)
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2))
}

export function printWarnings(warnings: readonly Warning[]): void {
  for (const { code, message } of warnings) {
    process.stderr.write(`${paintError.yellow('warning')} ${plain(message)} ${paintError.dim(`[${code}]`)}\n`)
  }
}

export function printNotes(notes: readonly Warning[] = []): void {
  for (const { message } of notes) print(`${paint.cyan('note')} ${plain(message)}`)
}

export function printError({ message, hint }: Pick<BrandkitError, 'message' | 'hint'>): void {
  process.stderr.write(`${paintError.red('error')} ${plain(message)}\n      ${plain(hint)}\n`)
}

/** Shows what is going on, on a terminal, in one line that each call replaces. Empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY && process.env.TERM !== 'dumb') process.stderr.write(`\r\x1b[K${paintError.dim(text)}`)
}

export const formatBytes = (bytes: number): string =>
  bytes < 1e3 ? `${bytes} B` : bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`

/** A path as the user would type it: relative, unless that is longer. */
export function shownPath(path: string): string {
  const near = relative('.', path) || '.'
  return plain(near.length <= path.length ? near : path)
}

/** A log has no line to redraw, so there a long run reports every tenth. */
const LOGGED_FROM = 200

export function showCount(done: number, total: number): void {
  const filled = Math.round((done / total) * 24)
  showProgress(done < total ? `${'█'.repeat(filled)}${'░'.repeat(24 - filled)} ${done}/${total}` : '')
  if (!process.stderr.isTTY && total >= LOGGED_FROM && done % Math.ceil(total / 10) === 0)
    process.stderr.write(`${done}/${total} cards\n`)
}
