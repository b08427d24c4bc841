import { validate } from '@brandkit/node'
import type { Command } from 'commander'
import { type ConfigFlags, loadWithFlags, withConfigFlags } from '../flags.ts'
import { paint, plain, print, printError, printJson, printNotes, printWarnings } from '../output.ts'

interface Flags extends ConfigFlags {
  /** Text that is no number stays, for the config's check to quote. */
  minSize?: number | string
  requireTransparency?: boolean
}

async function runValidate(logo: string | undefined, flags: Flags): Promise<number> {
  const { minSize, requireTransparency } = flags
  const { config, root, warnings } = await loadWithFlags(logo, flags, { validate: { minSize, requireTransparency } })
  const result = await validate(config, { cwd: root })
  result.warnings.unshift(...warnings)
  const faults = result.findings.filter(({ severity }) => severity === 'error')
  if (flags.json) printJson(result)
  else {
    printWarnings(result.warnings)
    printNotes(result.notes)
    for (const finding of faults) printError(finding)
    printWarnings(
      result.findings
        .filter((finding) => !faults.includes(finding))
        .map(({ code, message, hint }) => ({ code, message: `${message} ${hint}` })),
    )
    for (const { file, format, width, height } of result.sources) {
      print(`  ${plain(file)} ${paint.dim(`${format.toUpperCase()}${width ? `, ${width}×${height}` : ''}`)}`)
    }
    if (result.logo) print(`  The logo’s kind is ${result.logo.kind}${result.logo.sure ? '' : ', but that is unsure'}.`)
    if (!faults.length) print(`${paint.green('✓')} ${plain(result.name)} is ready, in ${result.color}.`)
  }
  return faults.length ? 1 : 0
}

export function defineValidate(command: Command, finish: (exitCode: number) => void): void {
  withConfigFlags(command)
    .argument('[logo]', 'the logo to check, in place of the config’s')
    .option('--min-size <px>', 'fail if a raster logo is smaller on either side', (text) => Number(text) || text)
    .option('--require-transparency', 'fail if the logo has no see-through background')
    .action(async (logo: string | undefined, flags: Flags) => finish(await runValidate(logo, flags)))
}
