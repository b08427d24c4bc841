import type { Finding } from '@brandkit/core/internal'

/** The options of `audit`. */
export interface AuditOptions {
  /** What a folder's path is relative to. Default: the process's working folder. */
  cwd?: string
  /** The path that a folder is served under. Default: told from its links. */
  base?: string
}

/** What an audit found. */
export interface Audit {
  /** Empty, if nothing is wrong. */
  findings: Finding[]
  /** A page with the findings, and the icons in context. */
  html(): string
}
