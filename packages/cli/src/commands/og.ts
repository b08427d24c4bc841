import { basename, dirname, join, resolve } from 'node:path'
import { BrandkitError } from '@brandkit/core'
import { parseColor, presetsOf } from '@brandkit/core/internal'
import { count } from '@brandkit/core/internal/config'
import { cancelled, loadCardBatch } from '@brandkit/node/internal/pipeline'
import type { Command } from 'commander'
import {
  type ConfigFlags,
  loadWithFlags,
  splitPhrases,
  type WriteFlags,
  withConfigFlags,
  withWriteFlags,
} from '../flags.ts'
import { formatBytes, paint, plain, print, printJson, printWarnings, showCount, shownPath } from '../output.ts'
import { canAsk, confirm } from '../prompt.ts'
import { printCheck, printPlan } from '../report.ts'

interface Flags extends ConfigFlags, WriteFlags {
  title?: string
  description?: string
  features?: string
  footer?: string
  author?: string
  section?: string
  image?: string
  avatar?: string
  date?: string
  preset?: string
  presets?: boolean
  width?: number
  height?: number
  format?: string
  maxBytes?: number
  batch?: string
  meta?: boolean
}

/** A card is always opaque, so only a colour changes it. Anything else is left for the config's check. */
const cardColors = ({ background = 'auto' }: Flags) =>
  /^(auto|transparent)$/i.test(background) || !parseColor(background) ? undefined : { background }

async function runOg(logo: string | undefined, flags: Flags): Promise<number> {
  const { preset, width, height, maxBytes, title, description, footer, author, date, section, json } = flags
  const named = flags.batch ? undefined : flags.out?.match(/\.(png|jpe?g|svg|webp|avif|gif)$/i)
  const format = named?.[1]?.toLowerCase() ?? flags.format
  if (flags.format && flags.format.replace('jpg', 'jpeg') !== format?.replace('jpg', 'jpeg'))
    throw new BrandkitError(
      'usage',
      `--out names a ${named?.[0]} file, and --format is ${flags.format}.`,
      'Leave out --format.',
    )
  const { config, root, warnings } = await loadWithFlags(
    logo,
    { ...flags, out: undefined },
    { social: { preset, width, height, format, maxBytes, colors: cardColors(flags) } },
  )
  if (flags.presets) {
    const presets = Object.entries(presetsOf(config.social)).map(([name, { summary = '' }]) => ({ name, summary }))
    if (json) printJson({ presets })
    else for (const { name, summary } of presets) print(`${paint.bold(plain(name).padEnd(11))} ${summary}`)
    return 0
  }
  if (flags.batch && (flags.meta || title))
    throw new BrandkitError(
      'usage',
      '--batch makes many cards; --title and --meta are for one.',
      'Leave one of them out.',
    )

  const { cardTags, readPages, writeCards } = await loadCardBatch()
  const cwd = resolve(flags.cwd ?? '.')
  const given = flags.out ? resolve(cwd, flags.out) : join(config.out ?? join(root, 'brand'), 'og')
  const out = named ? dirname(given) : given
  const [image, avatar] = [flags.image, flags.avatar].map((path) => path && resolve(cwd, path))
  const single = {
    slug: named ? basename(given, named[0]) : 'og',
    page: { title, description, footer, author, date, section, image, avatar, features: splitPhrases(flags.features) },
  }
  const pages = flags.batch ? await readPages(resolve(cwd, flags.batch), flags.batch) : [single]
  const onProgress = (done: number, total: number) => json || showCount(done, total)
  const beforeReplace = async (message: string) => {
    const asks = canAsk(flags) && !flags.force && !flags.dryRun
    if (asks && !(await confirm(`${message} Go on?`))) throw cancelled()
  }
  const report = await writeCards(config, pages, {
    ...flags,
    cwd: root,
    out,
    onProgress,
    extension: named?.[0],
    isSingle: !flags.batch,
    beforeReplace,
  })
  const meta = flags.meta ? await cardTags(config, single, join(out, report.files[0]?.path ?? ''), root) : undefined
  report.warnings.push(...warnings, ...(meta?.warnings ?? []))

  if (json) printJson({ ...report, tags: meta?.tags, html: meta?.html })
  else {
    printWarnings(report.warnings)
    const written = report.files.filter(({ status }) => status === 'written')
    const bytes = formatBytes(written.reduce((total, file) => total + file.bytes, 0))
    const what = flags.batch
      ? `${count(written.length, 'card')} to ${shownPath(out)}`
      : shownPath(join(out, written[0]?.path ?? ''))
    if (meta) process.stdout.write(meta.html)
    else if (flags.check || !written.length) printCheck(report, shownPath(out))
    else if (flags.dryRun) printPlan(report.files, shownPath(out))
    else
      print(
        `${paint.green('✓')} Wrote ${what} (${bytes})${written.length < pages.length ? `, ${pages.length - written.length} unchanged` : ''}.`,
      )
  }
  return report.stale?.length ? 1 : 0
}

export function defineOg(command: Command, finish: (exitCode: number) => void): void {
  withWriteFlags(withConfigFlags(command, 'the folder for the cards, or the one card’s file (default: brand/og)'))
    .argument('[logo]', 'the logo, in place of the config’s')
    .option('--title <text>', 'the page’s title (default: the brand’s own card)')
    .option('--description <text>', 'a line under it')
    .option('--features <a,b>', 'a row of short words')
    .option('--footer <text>', 'the last line (default: the site’s host)')
    .option('--author <name>', 'for an article')
    .option('--date <date>', 'for an article, such as 2026-03-01')
    .option('--section <text>', 'a line above the title')
    .option('--image <file>', 'a photograph, an illustration or a screenshot')
    .option('--avatar <file>', 'the author’s picture')
    .option('--preset <name>', 'the look (default: minimal, or what suits the picture or the section)')
    .option('--presets', 'list the presets')
    .option('--width <px>', 'default: 1200', Number)
    .option('--height <px>', 'default: 630', Number)
    .option('--format <format>', 'png, jpeg or svg (default: png, or jpeg with a photograph)')
    .option('--max-bytes <n>', 'default: 150000', Number)
    .option('--batch <file>', 'a JSON list of { slug, title, description }: one card for each')
    .option('--meta', 'print the card’s tags')
    .action(async (logo: string | undefined, flags: Flags) => finish(await runOg(logo, flags)))
}
