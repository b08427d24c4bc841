import { count } from '@brandkit/core/internal/config'
import { type UndoOptions, undo } from '@brandkit/node'
import type { Command } from 'commander'
import { paint, plain, print, printJson, printNotes, printWarnings } from '../output.ts'

async function runUndo({ json, ...options }: UndoOptions & { json?: boolean }): Promise<void> {
  const { undone, files, warnings, notes } = await undo(options)
  if (json) return printJson({ files, warnings, notes })
  printWarnings(warnings)
  for (const { path, status } of files) print(`  ${status === 'removed' ? 'remove ' : 'restore'} ${plain(path)}`)
  if (!undone) print('There is nothing to undo.')
  else print(options.dryRun ? 'Nothing was changed.' : `${paint.green('✓')} Took back ${count(files.length, 'file')}.`)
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
