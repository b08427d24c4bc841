import { join } from 'node:path'
import type { UserConfig, Warning } from '@brandkit/core'
import { count } from '@brandkit/core/internal/config'
import { type ApplyOptions, applyPlan, planApply } from '@brandkit/node'
import { chooseApp, reportOfPlan } from '@brandkit/node/internal'
import type { Command } from 'commander'
import { type ConfigFlags, loadWithFlags, type WriteFlags, withConfigFlags } from '../flags.ts'
import { paint, print, printJson, printNotes, printWarnings, showProgress } from '../output.ts'
import { printChanges, printOutcome, printSummary } from '../plan.ts'
import { canAsk, confirm, dialogueFor } from '../prompt.ts'

interface Flags extends ConfigFlags, WriteFlags, ApplyOptions {}

/** Shows the plan, asks, and carries it out. Returns the exit code. */
async function applyBrand(config: UserConfig, cwd: string, flags: Flags, earlier: Warning[] = []): Promise<number> {
  if (!flags.json) showProgress('Planning…')
  const planned = await planApply(config, { ...flags, cwd, app: '.' }).finally(() => flags.json || showProgress(''))
  const plan = { ...planned, warnings: [...earlier, ...planned.warnings] }
  const { changes, warnings } = plan
  const previews = flags.dryRun || flags.check
  if (!flags.json) {
    printSummary(plan)
    printWarnings(warnings)
    printNotes(plan.notes)
    printChanges(changes)
    printOutcome(plan)
  }
  const isUnasked = changes.length > 0 && !previews && !flags.yes && !canAsk(flags)
  const applied =
    !previews &&
    changes.length > 0 &&
    Boolean(flags.yes || (canAsk(flags) && (await confirm(`\nChange ${count(changes.length, 'file')}?`))))
  // With nothing to change, this still clears away what a killed run left.
  if (applied || !(previews || changes.length)) await applyPlan(plan)
  const why =
    'Nothing was changed, since there is no terminal to ask in. Pass --yes to apply, or --dry-run to only look.'
  if (flags.json) {
    printJson({
      ...reportOfPlan(plan, applied),
      ...(isUnasked && { error: { code: 'not-confirmed', message: why, hint: 'Pass --yes.' } }),
    })
  } else {
    if (isUnasked) process.stderr.write(`\n${why}\n`)
    else if (applied)
      print(`\n${paint.green('✓')} Changed ${count(changes.length, 'file')}. "brandkit undo" takes it back.`)
    else print(changes.length ? '\nNothing was changed.' : `\n${paint.green('✓')} The project is up to date.`)
  }
  return isUnasked ? 2 : flags.check && changes.length ? 1 : 0
}

export function defineApply(command: Command, finish: (exitCode: number) => void): void {
  withConfigFlags(command)
    .argument('[logo]', 'the logo, in place of the config’s')
    .option('--app <folder>', 'in a monorepo, the app to change')
    .option('--existing-only', 'only replace the icon files that are there, each at its own size and format')
    .option('--theme', 'change the theme, also where the project has one of its own')
    .option('--no-theme', 'leave the theme alone')
    .option('--no-icons', 'leave the icons and the manifest alone')
    .option('--no-fonts', 'leave the fonts as they are')
    .option('--readme', 'add a header with the logo to the README')
    .option('--dry-run', 'show the changes, and make none')
    .option('--check', 'make no change, and exit 1 if there would be any')
    .option('--force', 'redraw the icons and the card, also where they show this logo already')
    .action(async (logo: string | undefined, flags: Flags) => {
      const cwd = flags.cwd ?? '.'
      const root = join(cwd, flags.app ?? (flags.existingOnly ? '.' : await chooseApp(cwd, dialogueFor(flags))))
      // An app's own config wins over the monorepo's.
      const own = await loadWithFlags(logo, flags)
      const inner =
        root === join(cwd) || flags.config || logo ? undefined : await loadWithFlags(undefined, { ...flags, cwd: root })
      const { config, warnings } = inner?.file ? inner : own
      finish(await applyBrand(config, root, flags, warnings))
    })
}
