import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { BrandkitError } from '@brandkit/core'
import { CRITERIA, keysOf, oneOf, QUESTIONS, slugOf, type Verdicts } from '@brandkit/core/internal'
import { loadConfig } from '@brandkit/node'
import {
  drawWith,
  type Judge,
  modelJudge,
  questionOf,
  readAnswer,
  readAnswers,
  readSettingsFile,
  readWorkshop,
  readyProvider,
  reviewIcon,
  startWorkshop,
  surveyProject,
} from '@brandkit/node/internal'
import { readIfPresent } from '@brandkit/node/internal/pipeline'
import type { Command } from 'commander'
import { splitList } from '../flags.ts'
import { paint, plain, print, printJson, shownPath } from '../output.ts'
import { askUntil, canAsk } from '../prompt.ts'

type Flags = Partial<
  Record<'name' | 'cwd' | 'answers' | 'provider' | 'model' | 'judge' | 'judgeModel' | 'pass' | 'fail', string>
> & { json?: boolean; yes?: boolean }

/** Without a name, the only workshop there is, or else the project's. */
async function findFolder({ name, cwd }: Flags): Promise<string> {
  const { config, root } = await loadConfig({ cwd })
  const home = join(root, 'icons')
  const present = (existsSync(home) ? readdirSync(home) : []).filter((slug) =>
    existsSync(join(home, slug, 'workshop.json')),
  )
  return join(
    home,
    !name && present.length === 1 && present[0]
      ? present[0]
      : slugOf(name ?? config.name ?? surveyProject(root).name ?? '', 'app'),
  )
}

async function askBrief(flags: Flags) {
  const given = flags.answers ? await readSettingsFile(resolve(flags.cwd ?? '.', flags.answers)) : {}
  for (const [index, key] of keysOf(QUESTIONS).entries()) {
    const question: { ask: string; otherwise?: string } = QUESTIONS[key]
    const usual = question.otherwise ? ` (${question.otherwise})` : ''
    if (canAsk(flags) && !flags.answers)
      given[key] = await askUntil(`${index + 1}/9 ${question.ask}${usual}`, (answer) => readAnswer(key, answer))
  }
  return readAnswers(given)
}

function sayCost(provider: string): void {
  // A call that cannot be made costs nothing.
  readyProvider(provider)
  process.stderr.write(`Calling ${provider}, which costs money on your account.\n`)
}

/** The flags first, then a vision model, then the person at the terminal. */
const judgeFor =
  (flags: Flags): Judge =>
  async (open, icon) => {
    const verdicts: Partial<Verdicts> = {}
    for (const [list, passes] of [
      [flags.pass, true],
      [flags.fail, false],
    ] as const) {
      for (const word of splitList(list) ?? [])
        verdicts[oneOf('a criterion to judge', word, keysOf(CRITERIA))] = { passes, evidence: 'Your answer.' }
    }
    const left = () => open.filter((key) => !verdicts[key])
    if (flags.judge && left().length) {
      sayCost(flags.judge)
      Object.assign(verdicts, await modelJudge(flags.judge, flags.judgeModel)(left(), icon))
    }
    if (canAsk(flags) && left().length) print(`Look at ${shownPath(icon.strip)}.`)
    for (const key of canAsk(flags) ? left() : []) {
      const answer = await askUntil(`${questionOf(key)} (y/n)`, (typed) =>
        oneOf('an answer', typed[0]?.toLowerCase() ?? '', ['y', 'n']),
      )
      verdicts[key] = { passes: answer === 'y', evidence: 'Your answer.' }
    }
    return verdicts
  }

async function runIcon(action: string | undefined, image: string | undefined, flags: Flags): Promise<void> {
  if (action && (action !== 'review' || !image))
    throw new BrandkitError(
      'usage',
      action === 'review' ? 'No image was given to review.' : `"${action}" is not a step of the workshop.`,
      'Use "brandkit icon", or "brandkit icon review <image>".',
    )
  const folder = await findFolder(flags)
  const resumed = readWorkshop(folder)
  if (image && !resumed)
    throw new BrandkitError(
      'not-found',
      `There is no workshop in ${shownPath(folder)}.`,
      'Start one with "brandkit icon".',
    )
  const workshop = resumed ?? startWorkshop(folder, await askBrief(flags))
  const draws = !image && flags.provider && workshop.next !== 'final-prompt.md'
  if (draws) sayCost(String(flags.provider))
  const file = image
    ? resolve(flags.cwd ?? '.', image)
    : draws
      ? await drawWith(String(flags.provider), flags.model, folder, workshop)
      : undefined
  if (!file) {
    const next = shownPath(join(folder, workshop.next))
    if (flags.json) return printJson({ folder: shownPath(folder), next })
    if (resumed && flags.answers) print('This workshop keeps its first brief. For another, pass a new --name.')
    return print(
      workshop.next === 'final-prompt.md'
        ? `The workshop is finished: its icon is ${shownPath(join(folder, 'logo.png'))}.`
        : `${resumed ? 'The workshop is under way. ' : ''}Use the prompt in ${next}, then run "brandkit icon review <image>".`,
    )
  }
  const bytes = readIfPresent(file)
  if (!bytes) throw new BrandkitError('not-found', `${image}: there is no such file.`, 'Check the path.')
  const review = await reviewIcon(folder, workshop, { name: shownPath(file), bytes }, judgeFor(flags))
  if (flags.json) return printJson({ folder: shownPath(folder), image: shownPath(file), ...review })
  for (const key of keysOf(CRITERIA)) {
    const { passes, evidence } = review.verdicts[key]
    print(
      `${passes ? paint.green('✓') : passes === false ? paint.red('✗') : '?'} ${CRITERIA[key].title.padEnd(18)} ${paint.dim(plain(evidence))}`,
    )
  }
  print(
    `\n${review.score} of 8 pass for ${shownPath(file)}. ${review.outcome}${review.done ? `\nNext: brandkit generate ${shownPath(join(folder, 'logo.png'))}` : ''}`,
  )
}

export function defineIcon(command: Command): void {
  command
    .argument('[review]', '"review", to critique an image')
    .argument('[image]', 'the image to review')
    .option('--name <name>', 'the app, which names the folder under icons/')
    .option('--answers <file>', 'the nine answers, as JSON or YAML')
    .option('--provider <name>', 'openai or gemini: make the image directly, which costs money')
    .option('--model <name>', 'the provider’s image model')
    .option('--judge <name>', 'openai or gemini: have a vision model judge what pixels cannot, which costs money')
    .option('--judge-model <name>', 'that vision model')
    .option('--pass <a,b>', 'your own verdicts, of concept, shapes, depth, differentiation and artefacts')
    .option('--fail <a,b>', 'those that fail')
    .option('--cwd <folder>', 'run as if in this folder')
    .option('--yes', 'ask nothing')
    .option('--json', 'print one JSON object, and ask nothing')
    .action(runIcon)
}
