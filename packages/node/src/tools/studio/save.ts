import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { asNewConfig, mapSourcePaths, parseConfig, type UserConfig } from '@brandkit/core/internal/config'
import { type SettingEdit, withEdits } from '../../edit/settings.ts'
import { loadConfig, withRelativePaths } from '../../kit/config/load.ts'
import { planApply } from '../../project/apply/index.ts'
import type { ApplyPlan } from '../../project/apply/types.ts'
import { planSettings } from '../../project/init/update.ts'

export interface Choices {
  edits: SettingEdit[]
  /** Files for the project's own folder, by name. */
  files?: Record<string, Buffer>
}

/** The changes that save some choices in the project's config and, if asked, wire them in, or `only` some targets. It changes nothing. */
export async function planSave(
  root: string,
  { edits, files = {} }: Choices,
  applies: boolean,
  only: Pick<UserConfig, 'targets'> = {},
): Promise<ApplyPlan> {
  const project = await loadConfig({ cwd: root })
  const chosen = parseConfig(withEdits(withRelativePaths(project.config, root), edits))
  const saved = planSettings(project, edits, files)
  if (!applies) return { root, frameworks: [], changes: saved, steps: [], warnings: [] }
  // The files are not in the project until the plan is agreed.
  const aside = mkdtempSync(join(tmpdir(), 'brandkit-'))
  try {
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(aside, name), bytes)
    const config = parseConfig({ ...(project.file ? chosen : asNewConfig(chosen)), ...only })
    const plan = await planApply(
      mapSourcePaths(config, (path) =>
        Object.hasOwn(files, path.replace(/^\.\//, '')) ? join(aside, basename(path)) : path,
      ),
      { cwd: root },
    )
    return { ...plan, changes: [...saved, ...plan.changes] }
  } finally {
    rmSync(aside, { recursive: true, force: true })
  }
}
