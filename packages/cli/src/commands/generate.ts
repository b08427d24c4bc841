import { join } from 'node:path'
import { count } from '@brandkit/core/internal/config'
import { type FileReport, generate, type Report } from '@brandkit/node/internal/pipeline'
import type { Command } from 'commander'
import { type ConfigFlags, loadWithFlags, type WriteFlags, withConfigFlags, withWriteFlags } from '../flags.ts'
import { formatBytes, paint, print, printJson, printNotes, printWarnings, shownPath, showProgress } from '../output.ts'
import { printCheck, printPlan } from '../report.ts'

interface Flags extends ConfigFlags, WriteFlags {
  badge?: string | boolean
  zip?: boolean
  flat?: boolean
  format?: string
  quality?: number
}

/** What to do with each target's folder. */
const NEXT_STEPS: Record<string, (folder: string, files: FileReport[]) => string> = {
  web: (folder) =>
    `copy ${folder} into your site’s public folder, and paste ${join(folder, 'head.html')} into its <head>.`,
  social: (folder, files) => {
    const [card = 'og.png'] = files.flatMap(({ path }) => path.match(/(?<=^social\/)og\.\w+$/) ?? [])
    return `put ${join(folder, card)} in your site’s public folder, and ${join(folder, 'head.html')} in its <head>.`
  },
  theme: (folder) => `import ${join(folder, 'theme.css')} in your global CSS.`,
}

function printSummary(report: Report, out: string, isFlat = false): void {
  const { files } = report
  const having = (status: FileReport['status']) => files.filter((file) => file.status === status).length
  if (having('unchanged') === files.length) {
    printCheck(report, out)
    return
  }
  const others = (['unchanged', 'removed'] as const).filter(having).map((status) => `, ${having(status)} ${status}`)
  print(`${paint.green('✓')} Wrote ${count(having('written'), 'file')} to ${paint.bold(out)}${others.join('')}.`)
  if (isFlat) {
    if (files.some(({ path }) => path === 'head.html'))
      print(`\nNext: paste ${join(out, 'head.html')} into your site’s <head>.`)
    return
  }
  const present = files.filter(({ status }) => status !== 'removed')
  const targets = [...new Set(present.flatMap(({ path }) => path.match(/^[^/]+(?=\/)/) ?? []))]
  for (const target of targets) {
    const own = present.filter(({ path }) => path.startsWith(`${target}/`))
    const bytes = own.reduce((total, file) => total + file.bytes, 0)
    print(`  ${target.padEnd(10)}${paint.dim(`${count(own.length, 'file')}, ${formatBytes(bytes)}`)}`)
  }
  const [step] = targets.flatMap((target) => NEXT_STEPS[target]?.(join(out, target), present) ?? [])
  print(
    `\nNext: ${step ? `${step}\nOr let ` : 'let '}"brandkit apply" put the files where your project wants them, and wire them in.`,
  )
}

async function runGenerate(logo: string | undefined, flags: Flags): Promise<number> {
  const { dryRun, check, force, json, format, quality } = flags
  const custom = (format ?? quality) === undefined ? undefined : { format, quality }
  const { config, root, warnings } = await loadWithFlags(logo, flags, {
    custom,
    badge: flags.badge,
    zip: flags.zip,
    flat: flags.flat,
  })
  let out = ''
  const onStart = (run: { out: string; targets: string[] }) => {
    out = shownPath(run.out)
    if (!json) showProgress(`Making ${run.targets.join(', ')}…`)
  }
  const made = await generate(config, { cwd: root, dryRun, check, force, hooks: { onStart } }).finally(
    () => json || showProgress(''),
  )
  const report = { ...made, warnings: [...warnings, ...made.warnings] }
  if (json) printJson(report)
  else {
    printWarnings(report.warnings)
    printNotes(report.notes)
    if (check) printCheck(report, out)
    else if (dryRun) {
      print('Nothing was written. A real run would:')
      printPlan(report.files, out)
    } else printSummary(report, out, config.flat)
  }
  return report.stale?.length ? 1 : 0
}

export function defineGenerate(command: Command, finish: (exitCode: number) => void): void {
  withWriteFlags(withConfigFlags(command))
    .argument('[logo]', 'an SVG, PDF, AI, PNG, JPEG, WebP, GIF, AVIF, TIFF, BMP, ICO or ICNS file')
    .option('--flat', 'write the files straight into --out, with no folder for each target')
    .option('--zip', 'also pack the kit as brand.zip')
    .option('--badge [text]', 'mark the app icons as a development or beta build')
    .option('--no-badge', 'leave the config’s badge out')
    .option('--format <format>', 'the format of every custom variant')
    .option('--quality <1-100>', 'the quality of every custom variant', Number)
    .action(async (logo: string | undefined, flags: Flags) => finish(await runGenerate(logo, flags)))
}
