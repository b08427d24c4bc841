import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CRITERIA, keysOf, oneOf, QUESTIONS, questionOf, slugOf, type Verdicts } from '@brandkit/core/internal'
import { BrandkitError } from '@brandkit/core/internal/config'
import type { Dialogue } from '../../io/dialogue.ts'
import { readIfPresent } from '../../io/files.ts'
import { readSettingsFile } from '../../kit/config/formats.ts'
import { loadConfig } from '../../kit/config/load.ts'
import { surveyProject } from '../../project/init/findings.ts'
import {
  drawWith,
  type Judge,
  modelJudge,
  readAnswer,
  readAnswers,
  readWorkshop,
  reviewIcon,
  startWorkshop,
} from './icon.ts'
import { readyProvider } from './providers.ts'

export interface IconStepOptions
  extends Partial<Record<'name' | 'cwd' | 'answers' | 'provider' | 'model' | 'judge' | 'judgeModel', string>> {
  /** The image to review. */
  image?: string
  /** The criteria that the user has judged. */
  pass?: string[]
  fail?: string[]
  /** Told before each call that costs money. */
  onCost(provider: string): void
  /** A path as the user is to see it. */
  show(path: string): string
}

/** Without a name, the only workshop there is, or else the project's. */
async function findFolder({ name, cwd }: IconStepOptions): Promise<string> {
  const { config, root } = await loadConfig({ cwd })
  const home = join(root, 'icons')
  const present = (existsSync(home) ? readdirSync(home) : []).filter((slug) =>
    existsSync(join(home, slug, 'workshop.json')),
  )
  const only = !name && present.length === 1 ? present[0] : undefined
  return join(home, only ?? slugOf(name ?? config.name ?? surveyProject(root).name ?? '', 'app'))
}

async function askBrief({ answers, cwd = '.' }: IconStepOptions, dialogue?: Dialogue) {
  if (answers) return readAnswers(await readSettingsFile(resolve(cwd, answers)))
  const given: Record<string, unknown> = {}
  const keys = keysOf(QUESTIONS)
  for (const [index, key] of keys.entries()) {
    const { ask, otherwise }: { ask: string; otherwise?: string } = QUESTIONS[key]
    given[key] = await dialogue?.ask(
      `${index + 1}/${keys.length} ${ask}${otherwise ? ` (${otherwise})` : ''}`,
      (answer) => readAnswer(key, answer),
    )
  }
  return readAnswers(given)
}

function announce(provider: string, { onCost }: IconStepOptions): void {
  // A call that cannot be made costs nothing.
  readyProvider(provider)
  onCost(provider)
}

/** The user's own verdicts first, then a vision model, then the person who is there. */
const judgeFor =
  (options: IconStepOptions, dialogue?: Dialogue): Judge =>
  async (open, icon) => {
    const verdicts: Partial<Verdicts> = {}
    const settle = (word: string, passes: boolean) => {
      verdicts[oneOf('a criterion to judge', word, keysOf(CRITERIA))] = { passes, evidence: 'Your answer.' }
    }
    for (const word of options.pass ?? []) settle(word, true)
    for (const word of options.fail ?? []) settle(word, false)
    const left = () => open.filter((key) => !verdicts[key])
    if (options.judge && left().length) {
      announce(options.judge, options)
      Object.assign(verdicts, await modelJudge(options.judge, options.judgeModel)(left(), icon))
    }
    if (!dialogue || !left().length) return verdicts
    dialogue.say(`Look at ${options.show(icon.strip)}.`)
    const readYes = (typed: string) => oneOf('an answer', typed[0] ?? '', ['y', 'n']) === 'y'
    for (const key of left()) settle(key, await dialogue.ask(`${questionOf(key)} (y/n)`, readYes))
    return verdicts
  }

/** Takes an icon workshop one step on: starts it, has a provider draw, or reviews an image. */
export async function stepIconWorkshop(options: IconStepOptions, dialogue?: Dialogue) {
  const { image, provider, cwd = '.', show } = options
  const folder = await findFolder(options)
  const resumed = readWorkshop(folder)
  if (image && !resumed)
    throw new BrandkitError('not-found', `There is no workshop in ${show(folder)}.`, 'Start one with "brandkit icon".')
  const workshop = resumed ?? (await startWorkshop(folder, await askBrief(options, dialogue), cwd))
  const isFinished = workshop.next === 'final-prompt.md'
  let file = image && resolve(cwd, image)
  if (!file && provider && !isFinished) {
    announce(provider, options)
    file = await drawWith(provider, options.model, folder, workshop)
  }
  if (!file) return { folder, next: join(folder, workshop.next), isResumed: Boolean(resumed), isFinished }
  const bytes = readIfPresent(file)
  if (!bytes) throw new BrandkitError('not-found', `${image}: there is no such file.`, 'Check the path.')
  return {
    folder,
    file,
    review: await reviewIcon(folder, workshop, { name: show(file), bytes }, judgeFor(options, dialogue)),
  }
}
