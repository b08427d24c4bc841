import { resolve } from 'node:path'
import { BrandkitError, count } from '@brandkit/core/internal/config'
import { type BrandSiteOptions, brandSite, type SiteReport } from '@brandkit/node'
import type { Command } from 'commander'
import { type ConfigFlags, loadWithFlags, withConfigFlags } from '../flags.ts'
import { paint, plain, print, printError, printJson, printWarnings, showCount, shownPath } from '../output.ts'

interface Flags extends ConfigFlags, BrandSiteOptions {
  preset?: string
}

const REASONS = {
  'own-image': 'with an image of their own',
  redirect: 'that redirect',
  'not-found': 'for missing addresses (404)',
  noindex: 'marked noindex',
  config: 'skipped by the config',
}

function printSummary({ files, pages, drawn, preview }: SiteReport, shown: string, { check, dryRun }: Flags): void {
  const changed = files.filter(({ status }) => status !== 'unchanged')
  const cards = pages.filter(({ card }) => card).length
  if (!changed.length) print(`${paint.green('✓')} ${shown} is up to date (${count(pages.length, 'page')}).`)
  else if (check || dryRun) {
    print(
      `${check ? `${paint.red('✗')} ${shown} is out of date.` : 'Nothing was written.'} A real run would change ${count(changed.length, 'file')}:`,
    )
    for (const { path } of changed.slice(0, 20)) print(`  ${plain(path)}`)
    if (changed.length > 20) print(`  and ${changed.length - 20} more`)
  } else
    print(
      `${paint.green('✓')} Branded ${count(pages.length, 'page')} in ${paint.bold(shown)}: ${count(cards, 'card')}, of which ${drawn} had to be drawn.`,
    )
  const skipped = Object.entries(REASONS).flatMap(([reason, words]) => {
    const { length } = pages.filter((page) => page.skipped === reason)
    return length ? `${length} ${words}` : []
  })
  if (skipped.length && cards) print(paint.dim(`  Pages that get no card: ${skipped.join(', ')}.`))
  const own = pages.find((page) => page.skipped === 'own-image')
  if (own && cards)
    print(
      paint.dim(
        `  To replace a page’s own image, as in ${plain(own.path)}, set social: { pages: { replace: ['**'] } } in the config.`,
      ),
    )
  if (preview) print(`Preview: ${shownPath(preview)}`)
}

async function runSite(given: string, logo: string | undefined, flags: Flags): Promise<number> {
  const { config, root, warnings } = await loadWithFlags(logo, flags, { social: { preset: flags.preset } })
  const inCwd = <Other>(path: string | Other) => (typeof path === 'string' ? resolve(flags.cwd ?? '.', path) : path)
  const folder = resolve(flags.cwd ?? '.', given)
  const onProgress = flags.json ? undefined : showCount
  const made = await brandSite(folder, config, {
    ...flags,
    cwd: root,
    cache: inCwd(flags.cache),
    preview: inCwd(flags.preview),
    onProgress,
  })
  const report = { ...made, warnings: [...warnings, ...made.warnings] }
  if (flags.json) printJson({ ...report, preview: report.preview && shownPath(report.preview) })
  else {
    printWarnings(report.warnings)
    printSummary(report, shownPath(folder), flags)
  }
  return report.stale?.length ? 1 : 0
}

export function defineSite(command: Command, finish: (exitCode: number) => void): void {
  withConfigFlags(command)
    .argument('<folder>', 'a built site, which is changed in place')
    .argument('[logo]', 'the logo, in place of the config’s')
    .option('--no-icons', 'leave the icons and the manifest alone')
    .option('--no-cards', 'leave the cards and their tags alone')
    .option('--preset <name>', 'the cards’ look (default: what suits each page)')
    .option('--preview [file]', 'also write a page of all the cards (default: brandkit-cards.html)')
    .option('--cache <folder>', 'where cards are kept between builds')
    .option('--strict', 'change nothing, and exit 1, if any page cannot have its card')
    .option('--dry-run', 'list what would be written')
    .option('--check', 'write nothing, and exit 1 if anything is out of date')
    .action(async (folder: string, logo: string | undefined, flags: Flags) => {
      try {
        finish(await runSite(folder, logo, flags))
      } catch (error) {
        // A check that found faults is no bad input.
        if (!(error instanceof BrandkitError && /^(page-failed|no-url)$/.test(error.code))) throw error
        const { code, message, hint } = error
        if (flags.json) printJson({ error: { code, message, hint } })
        else printError(error)
        finish(1)
      }
    })
}
