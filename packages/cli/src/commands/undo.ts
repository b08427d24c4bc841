import { resolve } from 'node:path'
import { BrandkitError } from '@brandkit/core'
import { count } from '@brandkit/core/internal/config'
import { CONFIG_NAMES, canUndo, findApps, Project, undoApplies } from '@brandkit/node/internal'
import type { Command } from 'commander'
import { paint, plain, print, printJson, printNotes, printWarnings } from '../output.ts'

interface Flags {
  cwd?: string
  app?: string
  all?: boolean
  dryRun?: boolean
  json?: boolean
}

/** At a monorepo's root, the one app that has something to undo. */
function changedApp(cwd: string): string {
  const apps = canUndo(resolve(cwd)) ? [] : findApps(new Project(resolve(cwd))).map(({ folder }) => folder)
  const changed = apps.filter((folder) => canUndo(resolve(cwd, folder)))
  if (changed.length < 2) return changed[0] ?? '.'
  throw new BrandkitError('choose-app', `Several apps were changed: ${changed.join(', ')}.`, 'Name one with --app.')
}

function runUndo({ cwd = '.', app = changedApp(cwd), all, dryRun, json }: Flags): void {
  const rounds = undoApplies(resolve(cwd, app), { all, dryRun })
  // A file that several applies changed is listed once, as it ends up.
  const files = [...new Map(rounds.flatMap((round) => round.files).map((file) => [file.path, file])).values()]
  const warnings = rounds.flatMap((round) => round.warnings)
  const config = files.length ? new Project(resolve(cwd, app)).first(...CONFIG_NAMES) : undefined
  const isKept = config && !files.some(({ path }) => path === config)
  const notes = isKept
    ? [{ code: 'config-stays', message: `${config} stays, and so does any logo that "brandkit init" copied in.` }]
    : undefined
  if (json) {
    printJson({ files, warnings, notes })
    return
  }
  printWarnings(warnings)
  for (const { path, status } of files) print(`  ${status === 'removed' ? 'remove ' : 'restore'} ${plain(path)}`)
  print(
    !rounds[0]
      ? 'There is nothing to undo.'
      : dryRun
        ? 'Nothing was changed.'
        : `${paint.green('✓')} Took back ${count(files.length, 'file')}.`,
  )
  printNotes(notes)
}

export function defineUndo(command: Command): void {
  command
    .option('--cwd <folder>', 'run as if in this folder')
    .option('--app <folder>', 'in a monorepo, the app that was changed')
    .option('--all', 'take back every apply, not just the last')
    .option('--dry-run', 'list what would be taken back')
    .option('--yes', 'ask nothing (it never does)')
    .option('--json', 'print one JSON object')
    .action(runUndo)
}
