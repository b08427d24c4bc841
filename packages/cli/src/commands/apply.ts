import { join, resolve } from 'node:path'
import type { UserConfig, Warning } from '@brandkit/core'
import { count } from '@brandkit/core/internal/config'
import {
  type ApplyOptions,
  type Change,
  commitChanges,
  describeChange,
  planApply,
  reportOf,
} from '@brandkit/node/internal/project'
import type { Command } from 'commander'
import { chooseApp } from '../choose-app.ts'
import { type ConfigFlags, loadWithFlags, type WriteFlags, withConfigFlags } from '../flags.ts'
import { paint, plain, print, printJson, printNotes, printWarnings, showProgress } from '../output.ts'
import { canAsk, confirm } from '../prompt.ts'

interface Flags extends ConfigFlags, WriteFlags, Omit<ApplyOptions, 'root'> {
  app?: string
}

export function printChanges(changes: readonly Change[]): void {
  const described = changes.map(describeChange)
  for (const { path, verb, diff } of described.toSorted(
    (a, b) => Number(a.diff.length > 0) - Number(b.diff.length > 0),
  )) {
    print(`${diff.length ? '\n' : ''}  ${verb.padEnd(7)}${diff.length ? paint.bold(plain(path)) : plain(path)}`)
    for (const line of diff) {
      const color = line.startsWith('+') ? paint.green : line.startsWith('-') ? paint.red : paint.dim
      print(`    ${color(plain(line.replaceAll('\t', '  ')))}`)
    }
  }
}

/** Shows the plan, asks, and carries it out. Returns the exit code. */
async function applyBrand(config: UserConfig, root: string, flags: Flags, earlier: Warning[] = []): Promise<number> {
  if (!flags.json) showProgress('Planning…')
  const plan = await planApply(config, { ...flags, root }).finally(() => flags.json || showProgress(''))
  const { changes, steps, frameworks } = plan
  const warnings = [...earlier, ...plan.warnings]
  const previews = flags.dryRun || flags.check
  if (!flags.json) {
    printWarnings(warnings)
    printNotes(plan.notes)
    if (frameworks.length) print(paint.bold(frameworks.join(', ')))
    printChanges(changes)
  }
  const isUnasked = changes.length > 0 && !previews && !flags.yes && !canAsk(flags)
  const applied =
    !previews &&
    changes.length > 0 &&
    Boolean(flags.yes || (canAsk(flags) && (await confirm(`\nChange ${count(changes.length, 'file')}?`))))
  if (applied) commitChanges(resolve(root), changes)
  const why =
    'Nothing was changed, since there is no terminal to ask in. Pass --yes to apply, or --dry-run to only look.'
  if (flags.json) {
    printJson({
      applied,
      frameworks,
      logo: plan.logo,
      notes: plan.notes,
      files: changes.map(reportOf),
      steps,
      warnings,
      ...(isUnasked && { error: { code: 'not-confirmed', message: why, hint: 'Pass --yes.' } }),
    })
  } else {
    if (isUnasked) process.stderr.write(`\n${why}\n`)
    else if (applied)
      print(`\n${paint.green('✓')} Changed ${count(changes.length, 'file')}. "brandkit undo" takes it back.`)
    else print(changes.length ? '\nNothing was changed.' : `${paint.green('✓')} The project is up to date.`)
    if (steps.length) print('\nLeft for you:')
    for (const { message, snippet } of steps)
      print(`- ${plain(message)}${snippet ? `\n\n${plain(snippet).replace(/^/gm, '    ')}\n` : ''}`)
  }
  return isUnasked ? 2 : flags.check && changes.length ? 1 : 0
}

export function defineApply(command: Command, finish: (exitCode: number) => void): void {
  withConfigFlags(command, 'not used: files go where the project wants them')
    .argument('[logo]', 'the logo, in place of the config’s')
    .option('--app <folder>', 'in a monorepo, the app to change')
    .option('--existing-only', 'only replace the icon files that are there, each at its own size and format')
    .option('--no-theme', 'leave the global CSS alone')
    .option('--no-fonts', 'leave the fonts as they are')
    .option('--readme', 'add a header with the logo to the README')
    .option('--dry-run', 'show the changes, and make none')
    .option('--check', 'make no change, and exit 1 if there would be any')
    .option('--force', 'not needed: every original is kept')
    .action(async (logo: string | undefined, flags: Flags) => {
      const cwd = flags.cwd ?? '.'
      const root = join(cwd, flags.app ?? (flags.existingOnly ? '.' : await chooseApp(cwd, flags)))
      // An app's own config wins over the monorepo's.
      const own = await loadWithFlags(logo, flags)
      const inner =
        root === join(cwd) || flags.config || logo ? undefined : await loadWithFlags(undefined, { ...flags, cwd: root })
      const { config, warnings } = inner?.file ? inner : own
      finish(await applyBrand(config, root, flags, warnings))
    })
}
