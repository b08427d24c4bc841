import type { LogoReport, Warning } from '@brandkit/core'
import type { FileReport } from '../../kit/changes.ts'
import type { Framework } from './frameworks/define.ts'

/** The options of `planApply`. */
export interface ApplyOptions {
  /** The project's folder, which the config's paths are relative to. Default: the process's working folder. */
  cwd?: string
  /** In a monorepo, the app's folder. Default: the one app that there is. */
  app?: string
  /** Frameworks from `defineFramework`, which are tried before the built-in ones. Default: none. */
  frameworks?: Framework[]
  /** Only replaces the icon files that are there. Default: false. */
  existingOnly?: boolean
  /** False leaves the icons and the manifest alone. Default: true. */
  icons?: boolean
  /** Whether to change the theme. Default: where the config chooses one, or the project's is still a starter's. */
  theme?: boolean
  /** False leaves the fonts alone. Default: true. */
  fonts?: boolean
  /** Adds a header with the logo to the README. Default: false. */
  readme?: boolean
  /** Redraws the project's icons and card even where they show this logo already. Default: false. */
  force?: boolean
}

/** What happens to one file. */
export interface Change {
  /** From the plan's `root`. */
  path: string
  /** Not there, if the file is new. */
  before?: Buffer
  /** Not there, if the file goes. */
  after?: Buffer
}

/** Something left for a person to do. */
export interface Step {
  /** What to do. */
  message: string
  /** The code to do it with. */
  snippet?: string
}

/** Whether something will show. */
export interface Outlook {
  /** As far as the source tells. */
  shows: boolean
  /** The same in words, with the reason. */
  message: string
}

/** An old reference, or an old file that nothing uses. */
export interface Leftover {
  /** From the plan's `root`. */
  file: string
  /** For a reference. */
  line?: number
  /** What is old about it. */
  message: string
}

/** What a project will be like once a plan is carried out. */
export interface Check {
  /** Not there, if the icons were left alone. */
  icons?: Outlook
  /** Not there, if the card was left alone or the project is no site. */
  card?: Outlook
  /** What stays of the old brand. */
  leftovers: Leftover[]
}

/** How a brand is to be wired into a project. */
export interface ApplyPlan {
  /** The project's folder, as an absolute path. */
  root: string
  /** The names of those that were detected. */
  frameworks: string[]
  /** Empty, if the project is up to date. */
  changes: Change[]
  /** What cannot be done for the user. */
  steps: Step[]
  /** What the user should know. */
  warnings: Warning[]
  /** The logo's file, from `root`. */
  source?: string
  /** Whether the icons and the card will show. */
  check?: Check
  /** What the logo was read as. */
  logo?: LogoReport
  /** Choices that were made for the user. */
  notes?: Warning[]
}

/** What `applyPlan` did: the object that `brandkit apply --json` prints. */
export interface ApplyReport extends Omit<ApplyPlan, 'root' | 'changes' | 'source'> {
  /** False, if there was nothing to change. */
  applied: boolean
  /** `replaced` tells a file that was there from a new one. */
  files: (FileReport & { replaced: boolean })[]
}

/** The options of `undo`. */
export interface UndoOptions {
  /** The project's folder. Default: the process's working folder. */
  cwd?: string
  /** In a monorepo, the app's folder. Default: the one app that was changed. */
  app?: string
  /** Takes back every apply, not just the last. Default: false. */
  all?: boolean
  /** Only says what would be taken back. Default: false. */
  dryRun?: boolean
}

/** What `undo` did. */
export interface UndoReport {
  /** How many applies were taken back. */
  undone: number
  /** Each file once, as it ends up. */
  files: FileReport[]
  /** The files that stay, and why. */
  warnings: Warning[]
  /** Not there, if there are none. */
  notes?: Warning[]
}
