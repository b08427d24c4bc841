import { BrandkitError } from '@brandkit/core'
import { count } from '@brandkit/core/internal/config'
import { type ConfigFlags, loadWithFlags } from '../flags.ts'
import { paint, print, printJson, shownPath } from '../output.ts'
import { canAsk, confirm, terminal } from '../prompt.ts'

export interface SwapFlags {
  swap?: string[]
  pick?: string
  dryRun?: boolean
}

/** The recolouring to make, if any is agreed. */
async function choose(file: string, options: number, flags: ConfigFlags & SwapFlags): Promise<number | undefined> {
  if (flags.dryRun) return undefined
  if (flags.pick) return Number(flags.pick) - 1
  if (options === 1) return flags.yes || (canAsk(flags) && (await confirm(`Change ${file}?`))) ? 0 : undefined
  if (flags.yes)
    throw new BrandkitError(
      'usage',
      `There are ${options} recolourings, so --yes does not say which.`,
      'Name one with --pick.',
    )
  if (!canAsk(flags)) return undefined
  return terminal.ask(`Which one is to replace ${file}? (Enter for none)`, (answer) => {
    if (!answer || (Number(answer) >= 1 && Number(answer) <= options)) return answer ? Number(answer) - 1 : undefined
    throw new BrandkitError('usage', `"${answer}" is not in the list.`, `Give a number from 1 to ${options}.`)
  })
}

export async function runSwap(
  logo: string | undefined,
  folder: string,
  swaps: string[],
  flags: ConfigFlags & SwapFlags,
): Promise<void> {
  const { config, root } = await loadWithFlags(logo, { ...flags, out: undefined })
  const { prepareSwap } = await import('@brandkit/node/internal')
  const { file, preview, sheet, options, apply } = await prepareSwap(config, root, folder, swaps)
  if (!flags.json) {
    for (const [at, { changes }] of options.entries())
      print(
        `${at + 1}  ${changes.map((change) => `${change.from} → ${change.to} ${paint.dim(count(change.count, 'place'))}`).join(', ')}`,
      )
    print(`See ${shownPath(preview)}, or ${shownPath(sheet)}.`)
  }
  const chosen = await choose(shownPath(file), options.length, flags)
  const backup = chosen === undefined ? undefined : shownPath(apply(chosen))
  const { changes } = options[chosen ?? 0] ?? {}
  if (flags.json)
    printJson({
      changes,
      options,
      preview: shownPath(preview),
      sheet: shownPath(sheet),
      applied: Boolean(backup),
      backup,
    })
  else if (backup) print(`${paint.green('✓')} Changed ${shownPath(file)}. The original is ${backup}.`)
  else
    print(
      `The logo is unchanged. Pass ${options.length > 1 ? '--pick and a number to apply one' : '--yes to apply it'}.`,
    )
}
