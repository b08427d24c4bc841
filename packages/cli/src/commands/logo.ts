import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BrandkitError } from '@brandkit/core'
import { type ConceptReply, parseConceptReply, readBrief } from '@brandkit/core/internal'
import { parseConfig } from '@brandkit/core/internal/config'
import type { LogoWorkshop, RoundReport } from '@brandkit/node/internal'
import { anchored, loadConfig, loadLogoRounds } from '@brandkit/node/internal/pipeline'
import type { Command } from 'commander'
import { type BriefFlags, briefOf, type ConfigFlags, overridesOf, withBriefFlags, withConfigFlags } from '../flags.ts'
import { openInBrowser } from '../open.ts'
import { paint, plain, print, printJson, printNotes, printWarnings, shownPath } from '../output.ts'
import { canAsk, terminal } from '../prompt.ts'
import { runSwap, type SwapFlags } from './logo-swap.ts'

const { addToRound, proposeRound, readRound, refineRound, writePrompt } = await loadLogoRounds()

interface Flags extends ConfigFlags, BriefFlags, SwapFlags {
  like?: string
  adjust?: string
  typeOf?: string
  colorOf?: string
  case?: string
  sign?: string
  add?: string[]
  alone?: boolean
  round?: number
  prompt?: boolean
  force?: boolean
}

function report({ round, preview, sheet, concepts, notes, warnings }: RoundReport, flags: Flags): void {
  const listed = concepts.map((concept) => ({ ...concept, file: shownPath(concept.file) }))
  if (flags.json) {
    printJson({ round, preview: shownPath(preview), sheet: shownPath(sheet), concepts: listed, notes, warnings })
    return
  }
  printWarnings(warnings)
  print(paint.bold(`Round ${round}`))
  for (const [at, { family, rationale, color, font, findings }] of listed.entries()) {
    print(
      `${String(at + 1).padEnd(3)}${paint.bold(family)}  ${color}  ${plain(font)}\n   ${paint.dim(plain(rationale))}`,
    )
    for (const { message } of findings) print(`   ${paint.yellow('!')} ${message}`)
  }
  print()
  printNotes(notes)
  print(`See them in ${shownPath(preview)}, or as one picture in ${shownPath(sheet)}.`)
  if (!canAsk(flags)) print('Next: "brandkit logo --pick 3", or a change such as "brandkit logo 3 but green".')
}

async function pick(workshop: LogoWorkshop, round: number | undefined, index: number, flags: Flags): Promise<void> {
  const { pickConcept } = await import('@brandkit/node/internal')
  const files = pickConcept(workshop, readRound(workshop.folder, round), index, flags).map((file) => ({
    ...file,
    path: shownPath(file.path),
  }))
  const paths = files.map(({ path }) => path).join(', ')
  if (flags.json) printJson({ files, warnings: [] })
  else if (flags.dryRun) print(`A real run would write ${paths}.`)
  else
    print(
      `${paint.green('✓')} Wrote ${paths}.\n\nNext: "brandkit generate" writes the kit, and "brandkit apply" wires it in.`,
    )
}

/** The flags, as the words that they stand for. */
function wordsOf({ like, adjust, typeOf, colorOf, case: letters, icon, sign = icon }: Flags): string[] {
  const wishes = [
    adjust,
    typeOf && `type of ${typeOf}`,
    colorOf && `colour of ${colorOf}`,
    letters?.replace(/(case)?$/, 'case'),
    sign && `with a ${sign}`,
  ]
  return [like && `more like ${like}`, ...wishes].flatMap((words) => words || [])
}

const MORE_WORDS =
  'These work too: "rounder", "serif", "lowercase", "with a leaf", "in a circle" and "2 with the type of 5".'

function understand(
  said: string,
  workshop: LogoWorkshop,
  round: number | undefined,
): Exclude<ConceptReply, { kind: 'unclear' }> {
  // Fresh concepts need no earlier round.
  const count = parseConceptReply(said, 1).kind === 'more' ? 1 : readRound(workshop.folder, round).concepts.length
  const reply = parseConceptReply(said, count)
  if (reply.kind !== 'unclear') return reply
  throw new BrandkitError(
    'usage',
    `"${said}" is not a choice or a change.`,
    `${reply.question}${reply.question.includes('not understood') ? ` ${MORE_WORDS}` : ''}`,
  )
}

/** Carries out a reply. Returns the round that it made, unless it was the last word. */
async function answer(
  reply: ReturnType<typeof understand>,
  workshop: LogoWorkshop,
  round: number | undefined,
  flags: Flags,
): Promise<RoundReport | undefined> {
  if (reply.kind === 'refine') return refineRound(workshop, readRound(workshop.folder, round), reply)
  if (reply.kind === 'more' || reply.kind === 'restart') return proposeRound(workshop)
  if (reply.kind !== 'pick')
    throw new BrandkitError('usage', 'That is a reply for a terminal.', 'To go back, name a round with --round.')
  await pick(workshop, round, reply.index, flags)
  return undefined
}

/** Shows each round in the browser and takes replies, until a pick. */
async function converse(first: RoundReport, started: LogoWorkshop, flags: Flags): Promise<void> {
  // The first round has taken the flags in.
  const workshop = { ...started, given: {}, seed: undefined }
  const rounds = [first]
  for (let shown = rounds.at(-1); shown; ) {
    const { round, preview } = shown
    report(shown, flags)
    openInBrowser(pathToFileURL(preview).href)
    shown = await terminal.ask(
      '\nPick a number, or say "3 but green", "2 with the type of 5", "with a leaf", "more" or "back". Enter leaves:',
      async (said) => {
        const reply = said ? understand(said, workshop, round) : ({ kind: 'quit' } as const)
        if (reply.kind === 'quit') return void print(`Later: brandkit logo --pick 3 --round ${round}`)
        if (reply.kind === 'back') return rounds.length > 1 && rounds.pop() ? rounds.at(-1) : first
        const next = await answer(reply, workshop, round, flags)
        if (next) rounds.push(next)
        return next
      },
    )
  }
}

async function openProject(flags: Flags): Promise<LogoWorkshop> {
  const project = await loadConfig({ cwd: flags.cwd, file: flags.config })
  const cwd = resolve(flags.cwd ?? '.')
  const { name, tagline, color, font } = flags
  const { category, moods, seed } = briefOf(flags)
  const checked = readBrief({ category, moods })
  const brief = { category: category && checked.category, moods: moods && checked.moods }
  const given = anchored(parseConfig(overridesOf(undefined, { name, tagline, color, font }, brief)), cwd)
  return {
    project,
    given,
    seed: seed?.toString(),
    folder: flags.out ? resolve(cwd, flags.out) : join(project.root, 'logo-concepts'),
  }
}

async function runLogo(words: string[], flags: Flags): Promise<void> {
  const file = words.length === 1 && /\.[a-z]{3,4}$/i.test(words[0] ?? '') ? words[0] : undefined
  const workshop = await openProject(flags)
  if (flags.swap) return runSwap(file, workshop.folder, flags.swap, flags)
  if (flags.prompt) {
    const written = await writePrompt(workshop)
    return flags.json
      ? printJson({ ...written, file: shownPath(written.file) })
      : print(`${plain(written.prompt)}\nSaved as ${shownPath(written.file)}.`)
  }
  const said = [...(flags.pick ? [flags.pick] : []), file ? '' : words.join(' '), ...wordsOf(flags)]
    .filter(Boolean)
    .join(', ')
  if (flags.add && said)
    throw new BrandkitError(
      'usage',
      '--add takes no choice or change.',
      'Add the drawings first, and then choose or change one.',
    )
  const made = flags.add
    ? await addToRound(
        workshop,
        flags.add.map((path) => resolve(flags.cwd ?? '.', path)),
        flags,
      )
    : await answer(understand(said || 'more', workshop, flags.round), workshop, flags.round, flags)
  if (made && canAsk(flags)) await converse(made, workshop, flags)
  else if (made) report(made, flags)
}

export function defineLogo(command: Command): void {
  withBriefFlags(withConfigFlags(command, 'where the rounds are kept (default: logo-concepts)'))
    .argument('[reply...]', 'a choice or a change, such as "3" or "3 but green"; with --swap, the SVG to change')
    .option('--pick <n>', 'write one as logo.svg, and set its colour and type in the config')
    .option('--like <n>', 'the concept to change; alone, six more of its kind')
    .option('--adjust <words>', 'a colour such as green, or warmer, darker, rounder, sharper, serif and so on')
    .option('--type-of <n>', 'take the type of another concept')
    .option('--color-of <n>', 'take the colours of another concept')
    .option('--case <case>', 'lower, upper or title')
    .option('--sign <thing>', 'show a thing, such as leaf')
    .option('--add <files...>', 'put SVG drawings of your own at the end of the round')
    .option('--alone', 'with --add, make a new round of only those')
    .option('--round <n>', 'the round to pick from, change or add to (default: the last)', Number)
    .option('--prompt', 'write a brief for an outside vector tool')
    .option(
      '--swap <old=new>',
      'change a colour in an SVG; swap the same colour again to compare',
      (value, all: string[] = []) => [...all, ...value.split(/,(?![^(]*\))/)],
    )
    .option('--dry-run', 'with --pick or --swap, write nothing')
    .option('--force', 'replace a logo.svg that is not one of the concepts')
    .action(runLogo)
}
