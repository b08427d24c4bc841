import { existsSync } from 'node:fs'
import { type LogoReport, targetsOf, type UserConfig, type Warning } from '@brandkit/core/internal/config'
import { explainSystemError } from '../io/files.ts'
import { type FileReport, unchangedFiles } from './changes.ts'
import { readingOf, readLock } from './lock.ts'
import { type Inputs, readInputs } from './sources/inputs.ts'
import { type SyncOptions, syncKit } from './sync.ts'
import { workFolder } from './write.ts'

export interface Report {
  /** With `dryRun` or `check`, each status is what a real run would give. */
  files: FileReport[]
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
  onFileWritten?(file: FileReport): unknown
  /** The file was right already. */
  onFileSkipped?(file: FileReport): unknown
  onDone?(report: Report): unknown
}

export interface GenerateOptions extends SyncOptions {
  /** What the config's paths are relative to. Default: the process's working folder. */
  cwd?: string
  hooks?: Hooks
}

async function makeKit(inputs: Inputs, options: GenerateOptions): Promise<Report> {
  const lock = readLock(inputs.out)
  const files = existsSync(workFolder(inputs.out)) ? undefined : unchangedFiles(inputs.out, lock, inputs.fingerprint)
  if (lock && files) return { files, warnings: lock.warnings, ...readingOf(lock) }
  // Imported here, so that a run with nothing to do loads no renderer.
  const { buildKit } = await import('./build.ts')
  const kit = await buildKit(inputs)
  return { ...(await syncKit(kit, inputs, options)), ...readingOf(kit) }
}

/** Makes the kit that a config describes, and writes what has changed. It logs nothing. */
export async function generate(config: UserConfig, options: GenerateOptions = {}): Promise<Report> {
  const { hooks = {}, check, dryRun } = options
  try {
    const inputs = readInputs(config, options.cwd)
    await hooks.onStart?.({ out: inputs.out, targets: targetsOf(inputs.config) })
    const report = await makeKit(inputs, options)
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
