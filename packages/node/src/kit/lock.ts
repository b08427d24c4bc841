import { existsSync } from 'node:fs'
import { join } from 'node:path'
import {
  decodeText,
  EMPTY_NOTES,
  isKitPath,
  isRecord,
  LOGO_KINDS,
  type LogoReport,
  notesIn,
  type Warning,
  withNotes,
} from '@brandkit/core/internal/config'
import { readVersioned, sha256 } from '../io/files.ts'

export const LOCK_NAME = 'brandkit.lock.json'
const LOCK_VERSION = 1

/** What the last run made, and from what. */
export interface Lock {
  fingerprint: string
  /** SHA-256 by path inside the kit. */
  files: Map<string, string>
  /** Kept so that a run with nothing to do can repeat them. */
  warnings: Warning[]
  notes?: Warning[]
  logo?: LogoReport
}

const isWarning = (value: unknown): value is Warning =>
  isRecord(value) && typeof value.code === 'string' && typeof value.message === 'string'

const warningsIn = (value: unknown) => (Array.isArray(value) ? value.filter(isWarning) : [])

const isLogoReport = (value: unknown): value is LogoReport =>
  isRecord(value) && LOGO_KINDS.some((kind) => kind === value.kind) && typeof value.sure === 'boolean'

/** How the logo was read, with only the keys that have something to say. */
export const readingOf = ({ logo, notes }: Pick<Lock, 'logo' | 'notes'>): Pick<Lock, 'logo' | 'notes'> => ({
  ...(logo && { logo }),
  ...(notes?.length ? { notes } : {}),
})

/** Nothing, if there is no lock or it is damaged. */
export function readLock(folder: string): Lock | undefined {
  const { fingerprint, files, warnings, notes, logo } = readVersioned(join(folder, LOCK_NAME), LOCK_VERSION) ?? {}
  if (typeof fingerprint !== 'string' || !isRecord(files)) return undefined
  const entries = Object.entries(files).filter(([path]) => isKitPath(path))
  return {
    fingerprint,
    files: new Map(entries.map(([path, hash]) => [path, String(hash)])),
    warnings: warningsIn(warnings),
    notes: warningsIn(notes),
    logo: isLogoReport(logo) ? logo : undefined,
  }
}

export const hasDamagedLock = (folder: string): boolean => existsSync(join(folder, LOCK_NAME)) && !readLock(folder)

export function formatLock({ fingerprint, files, warnings, ...reading }: Lock): string {
  return `${JSON.stringify({ version: LOCK_VERSION, fingerprint, files: Object.fromEntries(files), warnings, ...readingOf(reading) }, null, 2)}\n`
}

/** Whether a file has a hash. Text still does with other line ends or in another encoding, and whatever the user's marked notes say. */
export function hasHash(content: Buffer, hash: string | undefined): boolean {
  if (sha256(content) === hash) return true
  return sha256(withNotes(decodeText(content).text, EMPTY_NOTES)) === hash
}

/** What the user has written in a file's marked section, if anything. */
export function ownNotes(content: Buffer | undefined): string | undefined {
  const notes = content && notesIn(decodeText(content).text)
  return notes === EMPTY_NOTES ? undefined : notes
}
