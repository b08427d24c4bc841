import { join, resolve } from 'node:path'
import { BrandkitError, type Brief, parseReply } from '@brandkit/core'
import { count } from '@brandkit/core/internal/config'
import { type LogoWorkshop, nextRound, pickConcept, prepareSwap, writePrompt } from '@brandkit/node/internal'
import type { Command } from 'commander'
import { type BriefFlags, briefOf, type ConfigFlags, loadWithFlags, withBriefFlags, withConfigFlags } from '../flags.ts'
import { paint, plain, print, printJson, shownPath } from '../output.ts'
import { canAsk, confirm } from '../prompt.ts'

interface Flags extends ConfigFlags, BriefFlags {
  like?: string
  pick?: string
  round?: number
  prompt?: boolean
  swap?: string[]
  force?: boolean
  dryRun?: boolean
}

async function swap(workshop: LogoWorkshop, swaps: string[], flags: Flags): Promise<void> {
  const { file, preview, changes, apply } = await prepareSwap(workshop, swaps)
  if (!flags.json) {
    for (const change of changes) print(`  ${change.from} → ${change.to} ${paint.dim(count(change.count, 'place'))}`)
    print(`Preview: ${shownPath(preview)}`)
  }
  const agreed = !flags.dryRun && (flags.yes || (canAsk(flags) && (await confirm(`Change ${shownPath(file)}?`))))
  const backup = agreed ? apply() : undefined
  if (flags.json)
    printJson({ changes, preview: shownPath(preview), applied: agreed, backup: backup && shownPath(backup) })
  else if (backup) print(`${paint.green('✓')} Changed ${shownPath(file)}. The original is ${shownPath(backup)}.`)
  else print('The logo is unchanged. Pass --yes to apply it.')
}

async function propose(workshop: LogoWorkshop, brief: Brief, flags: Flags, index?: number): Promise<void> {
  const { number, folder, concepts } = await nextRound(
    workshop,
    brief,
    index === undefined ? undefined : { index, round: flags.round },
  )
  const preview = shownPath(join(folder, 'index.html'))
  const listed = concepts.map(({ family, rationale }, at) => ({
    family,
    rationale,
    file: shownPath(join(folder, `${at + 1}.svg`)),
  }))
  if (flags.json) return printJson({ round: number, preview, concepts: listed })
  print(paint.bold(`Round ${number}`))
  for (const [at, { family, rationale }] of listed.entries())
    print(`${at + 1}  ${family.padEnd(15)}${plain(rationale)}`)
  print(`\nNext: open ${preview}, then run "brandkit logo --pick 3" or "brandkit logo more like 3".`)
}

async function runLogo(words: string[], flags: Flags): Promise<void> {
  const file = words.length === 1 && /\.\w{3,4}$/.test(words[0] ?? '') ? words[0] : undefined
  const { config, root } = await loadWithFlags(file, { ...flags, out: undefined })
  const workshop = {
    config,
    root,
    folder: flags.out ? resolve(flags.cwd ?? '.', flags.out) : join(root, 'logo-concepts'),
  }
  if (flags.swap) return swap(workshop, flags.swap, flags)
  if (flags.prompt) {
    const written = await writePrompt(workshop, briefOf(flags))
    return flags.json
      ? printJson({ ...written, file: shownPath(written.file) })
      : print(`${plain(written.prompt)}\nSaved as ${shownPath(written.file)}.`)
  }
  const said = flags.pick ?? (flags.like ? `more like ${flags.like}` : file ? '' : words.join(' '))
  const reply = parseReply(said || 'more')
  if (reply.kind === 'more' || reply.kind === 'restart') return propose(workshop, briefOf(flags), flags)
  if (reply.kind === 'vary' && reply.index !== undefined) return propose(workshop, briefOf(flags), flags, reply.index)
  if (reply.kind !== 'pick')
    throw new BrandkitError(
      'usage',
      `"${said}" is not a choice.`,
      'Give a number from 1 to 6, "more like 3", or "more".',
    )
  const picked = pickConcept(workshop, reply.index, flags)
  const files = picked.files.map(shownPath)
  // A name that only a flag gave would be lost.
  const naming = picked.name && (flags.name || !config.name) ? ` --name ${plain(JSON.stringify(picked.name))}` : ''
  if (flags.json) printJson({ files: files.map((path) => ({ path, status: 'written' })), warnings: [] })
  else
    print(
      `${paint.green('✓')} Wrote ${files.join(' and ')}.\n\nNext: brandkit generate${naming}${config.logo ? ' logo.svg, or name it in the config' : ''}`,
    )
}

export function defineLogo(command: Command): void {
  withBriefFlags(withConfigFlags(command, 'where the rounds are kept (default: logo-concepts)'))
    .argument('[reply...]', 'a choice such as "3" or "more like 3"; with --swap, the SVG to change')
    .option('--like <n>', 'vary one concept')
    .option('--pick <n>', 'write one as logo.svg and logo-small.svg')
    .option('--round <n>', 'the round to pick from or vary (default: the last)', Number)
    .option('--prompt', 'write a brief for an outside vector tool')
    .option('--swap <old=new>', 'change a colour in an SVG; repeat it for more', (value, all: string[] = []) => [
      ...all,
      ...value.split(/,(?![^(]*\))/),
    ])
    .option('--dry-run', 'with --swap, only preview')
    .option('--force', 'replace a logo.svg that is not one of the concepts')
    .action(runLogo)
}
