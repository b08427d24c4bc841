import { existsSync } from 'node:fs'
import type { Kit } from '@brandkit/core'
import {
  type LogoReport,
  loadKitBuilder,
  ownTargetsOf,
  targetsOf,
  type UserConfig,
  type Warning,
} from '@brandkit/core/internal/config'
import { explainSystemError } from '../io/files.ts'
import { type FileReport, unchangedFiles } from './changes.ts'
import { readingOf, readLock } from './lock.ts'
import { type Inputs, readInputs } from './sources/inputs.ts'
import { type SyncOptions, syncKit } from './sync.ts'
import { workFolder } from './write.ts'

/** What a run did: the object that `--json` prints. */
export interface Report {
  /** With `dryRun` or `check`, each status is what a real run would give. */
  files: FileReport[]
  /** What the user should know. */
  warnings: Warning[]
  /** What the logo was read as. Not there for a theme without a logo. */
  logo?: LogoReport
  /** Choices that were made for the user, each with the way to change it. Not there if there are none. */
  notes?: Warning[]
  /** With `check`: the paths that are out of date. */
  stale?: string[]
}

/** Each may be async, and is waited for. */
export interface Hooks {
  /** The inputs have been read. `out` is the kit's folder, as an absolute path. */
  onStart?(run: { out: string; targets: string[] }): unknown
  /** A file was written. */
  onFileWritten?(file: FileReport): unknown
  /** The file was right already. */
  onFileSkipped?(file: FileReport): unknown
  /** Everything was written. */
  onDone?(report: Report): unknown
}

/** The options of `generate`. */
export interface GenerateOptions extends SyncOptions {
  /** What the config's paths are relative to. Default: the process's working folder. */
  cwd?: string
  /** Told of the run as it goes. Default: none. */
  hooks?: Hooks
}

/** The report of a kit that is on disk as these inputs would make it. Nothing, if it must be made. */
export function reportIfFresh({ out, fingerprint, alwaysRuns }: Inputs): Report | undefined {
  const lock = readLock(out)
  const files = alwaysRuns || existsSync(workFolder(out)) ? undefined : unchangedFiles(out, lock, fingerprint)
  return lock && files && { files, warnings: lock.warnings, ...readingOf(lock) }
}

export async function remake(inputs: Inputs, options: SyncOptions): Promise<{ report: Report; kit: Kit }> {
  // Imported here, so that a run with nothing to do loads no renderer.
  const { engineFor } = await import('./engine.ts')
  const buildKit = await loadKitBuilder()
  const built = await buildKit(inputs, engineFor(inputs.root))
  return { kit: built.kit, report: { ...(await syncKit(built, inputs, options)), ...readingOf(built.kit) } }
}

/**
 * Makes the kit that a config describes, and writes what has changed into its `out`. It logs nothing, and reads no config file.
 *
 * @example
 * const { files, warnings } = await generate({ logo: './logo.svg', targets: ['web'] })
 */
export async function generate(config: UserConfig, options: GenerateOptions = {}): Promise<Report> {
  const { hooks = {}, check, dryRun } = options
  try {
    const inputs = readInputs(config, options.cwd)
    await hooks.onStart?.({
      out: inputs.out,
      targets: [...targetsOf(inputs.config), ...ownTargetsOf(inputs.config).map(({ name }) => name)],
    })
    const report = reportIfFresh(inputs) ?? (await remake(inputs, options)).report
    if (check) report.stale = report.files.filter(({ status }) => status !== 'unchanged').map(({ path }) => path)
    for (const file of report.files) {
      if (file.status === 'unchanged') await hooks.onFileSkipped?.(file)
      else if (file.status === 'written' && !check && !dryRun) await hooks.onFileWritten?.(file)
    }
    await hooks.onDone?.(report)
    return report
  } catch (error) {
    throw explainSystemError(error)
  }
}
