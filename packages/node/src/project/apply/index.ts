import { join, resolve } from 'node:path'
import { BrandkitError, type UserConfig } from '@brandkit/core/internal/config'
import { explainSystemError } from '../../io/files.ts'
import { configsIn } from '../../kit/config/names.ts'
import { canUndo, commitChanges, sweepAside, undoApplies } from './backups.ts'
import type { ApplyOptions, ApplyPlan, ApplyReport, Change, UndoOptions, UndoReport } from './types.ts'

/**
 * Works out how to wire a brand into a project. It changes nothing. What the config leaves out is found in the project,
 * but no config file is read: `loadConfig` does that.
 *
 * @example
 * const plan = await planApply({ logo: './logo.svg' }, { cwd: 'site' })
 * if (plan.check?.icons?.shows) await applyPlan(plan)
 */
export async function planApply(config: UserConfig = {}, options: ApplyOptions = {}): Promise<ApplyPlan> {
  const { planChanges } = await import('./plan.ts')
  return planChanges(config, options).catch((error) => Promise.reject(explainSystemError(error)))
}

export const reportOf = ({ path, before, after }: Change): ApplyReport['files'][number] => ({
  path,
  bytes: (after ?? before)?.length ?? 0,
  status: after ? 'written' : 'removed',
  replaced: Boolean(before && after),
})

export function reportOfPlan(
  { frameworks, logo, notes, changes, check, steps, warnings }: ApplyPlan,
  applied: boolean,
): ApplyReport {
  return { applied, frameworks, logo, notes, files: changes.map(reportOf), check, steps, warnings }
}

/** Makes all of a plan's changes or none, and keeps the originals for `undo`. It refuses if a file has changed since the plan was made. With `dryRun`, by default false, it only reports. */
export async function applyPlan(plan: ApplyPlan, { dryRun = false } = {}): Promise<ApplyReport> {
  if (!Array.isArray(plan?.changes))
    throw new BrandkitError('usage', 'applyPlan was not given a plan.', 'Make one with "await planApply(config)".')
  if (dryRun) return reportOfPlan(plan, false)
  try {
    sweepAside(plan.root)
    commitChanges(plan.root, plan.changes)
  } catch (error) {
    throw explainSystemError(error)
  }
  return reportOfPlan(plan, plan.changes.length > 0)
}

/** At a monorepo's root, the one app that has something to undo. */
async function changedApp(cwd: string): Promise<string> {
  const [{ findApps }, { Project }] = await Promise.all([import('./detect.ts'), import('../project.ts')])
  const changed = findApps(new Project(cwd)).flatMap(({ folder }) => (canUndo(join(cwd, folder)) ? folder : []))
  if (changed.length < 2) return changed[0] ?? '.'
  throw new BrandkitError('choose-app', `Several apps were changed: ${changed.join(', ')}.`, 'Name one with --app.')
}

/**
 * Takes back the last apply, byte for byte. A file that was edited since stays, with a warning.
 *
 * @example
 * const { files } = await undo({ cwd: 'site' })
 */
export async function undo({ cwd = '.', app, all, dryRun }: UndoOptions = {}): Promise<UndoReport> {
  const root = resolve(cwd, app ?? (canUndo(cwd) ? '.' : await changedApp(resolve(cwd))))
  const rounds = undoApplies(root, { all, dryRun })
  const files = [...new Map(rounds.flatMap((round) => round.files).map((file) => [file.path, file])).values()]
  const config = files.length ? configsIn(root)[0] : undefined
  const isKept = config && !files.some(({ path }) => path === config)
  const message = `${config} stays, and so does any logo that "brandkit init" copied in.`
  return {
    undone: rounds.length,
    files,
    warnings: rounds.flatMap((round) => round.warnings),
    ...(isKept && { notes: [{ code: 'config-stays', message }] }),
  }
}
