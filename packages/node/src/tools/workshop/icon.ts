import { join } from 'node:path'
import {
  briefPage,
  CRITERIA,
  type Criterion,
  colorsIn,
  critiquePage,
  type IconBrief,
  type IconProgress,
  iconPrompt,
  keysOf,
  measureIcon,
  nextCorrection,
  oneLine,
  promptPage,
  QUESTIONS,
  questionOf,
  readFoundImage,
  recordOf,
  scoreRound,
  sizeStrip,
  squareOf,
  VARIANT_CHANGES,
  type Verdicts,
} from '@brandkit/core/internal'
import { BrandkitError, didYouMean, isRecord, within } from '@brandkit/core/internal/config'
import { renderAssets } from '@brandkit/raster'
import { readVersioned, writeWhole } from '../../io/files.ts'
import { jsonOf } from '../../io/values.ts'
import { quietTools } from '../../kit/engine.ts'
import { callProvider } from './providers.ts'

const WORKSHOP_VERSION = 1

export interface IconWorkshop extends IconProgress {
  version: number
  brief: IconBrief
  /** The file that holds the prompt to use now. */
  next: string
}

const numbered = (round: number) => String(round).padStart(2, '0')
const save = (folder: string, workshop: IconWorkshop) =>
  writeWhole(join(folder, 'workshop.json'), `${JSON.stringify(workshop, null, 2)}\n`)

export function readWorkshop(folder: string): IconWorkshop | undefined {
  const stored = readVersioned(join(folder, 'workshop.json'), WORKSHOP_VERSION)
  if (!stored) return undefined
  const { brief, changes, rounds, restartedAt, next } = stored
  if (!isRecord(brief) || !Array.isArray(changes) || !Array.isArray(rounds))
    throw new BrandkitError(
      'invalid-config',
      `${folder}: workshop.json is damaged.`,
      'Restore it, or start a new workshop.',
    )
  return {
    version: WORKSHOP_VERSION,
    brief: readAnswers(brief),
    changes,
    rounds,
    restartedAt: Number(restartedAt),
    next: String(next),
  }
}

export function readAnswer(key: keyof IconBrief, given: unknown): string {
  const question: { ask: string; otherwise?: string } = QUESTIONS[key]
  const answer = oneLine([given ?? []].flat().join(', ')) || question.otherwise
  if (!answer)
    throw new BrandkitError(
      'invalid-config',
      `"${key}" needs an answer: ${question.ask}`,
      'Answer in a terminal, or give a JSON or YAML file with --answers.',
    )
  return key === 'colors' ? colorsIn(answer).join(', ') : answer
}

export function readAnswers(given: Record<string, unknown>): IconBrief {
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(QUESTIONS, key))
  if (unknown)
    throw new BrandkitError(
      'invalid-config',
      `"${unknown}" is not one of the nine questions.`,
      didYouMean(unknown, keysOf(QUESTIONS)),
    )
  return recordOf(keysOf(QUESTIONS), (key) => readAnswer(key, given[key]))
}

export function startWorkshop(folder: string, brief: IconBrief): IconWorkshop {
  const workshop = {
    version: WORKSHOP_VERSION,
    brief,
    changes: [],
    rounds: [],
    restartedAt: 0,
    next: '01-initial-prompt.md',
  }
  writeWhole(join(folder, 'brief.md'), briefPage(brief))
  writeWhole(
    join(folder, workshop.next),
    promptPage(
      'First prompt',
      'Paste this into Gemini, save the image, and run `brandkit icon review <image>`.',
      iconPrompt(brief, []),
    ),
  )
  save(folder, workshop)
  return workshop
}

/** Has a provider draw the present prompt, and keeps the image before anything else can fail. */
export async function drawWith(
  provider: string,
  model: string | undefined,
  folder: string,
  { brief, changes, rounds }: IconWorkshop,
): Promise<string> {
  const bytes = Buffer.from(
    await callProvider(provider, ({ draw }) => draw(iconPrompt(brief, changes), model)),
    'base64',
  )
  const { format } = await within(provider, () => readFoundImage(bytes, quietTools()))
  const file = join(folder, `${numbered(rounds.length + 1)}-${provider}-${Date.now().toString(36)}.${format}`)
  writeWhole(file, bytes)
  return file
}

/** Settles the criteria that pixels cannot. `png` is the icon, and `strip` the path of its size strip. */
export type Judge = (
  open: Criterion[],
  icon: { png: Uint8Array; strip: string; brief: IconBrief },
) => Promise<Partial<Verdicts>>

export const modelJudge =
  (provider: string, model?: string): Judge =>
  async (open, { png, brief }) => {
    const questions = JSON.stringify(recordOf(open, questionOf))
    const question = `This app icon was made for the brief ${JSON.stringify(brief)}. Answer each of ${questions}. Reply in JSON, with the same keys, each { "yes": boolean, "why": one sentence }.`
    const answers = jsonOf(
      await callProvider(provider, ({ look }) => look(question, Buffer.from(png).toString('base64'), model)),
    )
    const given = open.flatMap((key) => {
      const answer = isRecord(answers) ? answers[key] : undefined
      return isRecord(answer) && typeof answer.yes === 'boolean'
        ? [[key, { passes: answer.yes, evidence: `Judged by ${provider}: ${oneLine(String(answer.why ?? ''))}` }]]
        : []
    })
    return Object.fromEntries(given)
  }

function finish(folder: string, workshop: IconWorkshop, png: Uint8Array): string {
  const { brief, changes } = workshop
  workshop.next = 'final-prompt.md'
  writeWhole(
    join(folder, workshop.next),
    promptPage('Final prompt', 'This made `logo.png`.', iconPrompt(brief, changes)),
  )
  for (const [name, change] of Object.entries(VARIANT_CHANGES)) {
    writeWhole(
      join(folder, `${name}-prompt.md`),
      promptPage(`The ${name} variant`, 'Attach `logo.png`, and paste this.', iconPrompt(brief, [change])),
    )
  }
  writeWhole(join(folder, 'logo.png'), png)
  return 'Done: logo.png is ready to be the project’s logo.'
}

function planNextRound(folder: string, workshop: IconWorkshop, failed: Criterion): string {
  const { rounds, brief } = workshop
  const { best, restarts, title, fix, changes } = nextCorrection(workshop, failed)
  workshop.changes = changes
  if (restarts) workshop.restartedAt = rounds.length
  workshop.next = `${numbered(rounds.length + 1)}-${restarts ? 'restart-' : ''}prompt.md`
  const lead = restarts
    ? `Three rounds brought no progress. In a new conversation, attach \`${numbered(best + 1)}-image.png\`, the best so far, and paste this.`
    : `One change, for ${title.toLowerCase()}: ${fix}`
  writeWhole(
    join(folder, workshop.next),
    promptPage(`Prompt ${numbered(rounds.length + 1)}`, lead, iconPrompt(brief, workshop.changes)),
  )
  return `Next: ${workshop.next}.`
}

export interface IconReview {
  verdicts: Verdicts
  score: number
  done: boolean
  /** The criteria that nobody has judged yet. */
  open: Criterion[]
  outcome: string
  next: string
}

/** Critiques an image, and writes what follows from it. While a criterion that matters is unjudged, the round stays open. */
export async function reviewIcon(
  folder: string,
  workshop: IconWorkshop,
  image: { name: string; bytes: Uint8Array },
  judge: Judge,
): Promise<IconReview> {
  const tools = quietTools()
  const { pixels, sizes } = await within(image.name, () => readFoundImage(image.bytes, tools))
  const round = numbered(workshop.rounds.length + 1)
  const whole = sizes.length ? await tools.renderer.decode(image.bytes, 2048) : { pixels, original: pixels }
  const [png = image.bytes, strip = image.bytes] = await renderAssets([
    squareOf(whole.pixels, tools.renderer),
    sizeStrip(pixels, tools.renderer),
  ])
  writeWhole(join(folder, `${round}-image.png`), png)
  writeWhole(join(folder, `${round}-sizes.png`), strip)

  const measured = measureIcon(pixels, whole.original, colorsIn(workshop.brief.colors))
  const judged = await judge(
    keysOf(CRITERIA).filter((key) => !measured[key]),
    { png, strip: join(folder, `${round}-sizes.png`), brief: workshop.brief },
  )
  const { verdicts, score, done, open, failed } = scoreRound(measured, judged)
  let outcome = `Not judged yet: ${open.join(', ')}. Review it again with --pass and --fail, or in a terminal.`
  if (done || (failed && !open.length)) {
    workshop.rounds.push({ score, changes: workshop.changes, failed })
    outcome = done || !failed ? finish(folder, workshop, png) : planNextRound(folder, workshop, failed)
    save(folder, workshop)
  }
  writeWhole(join(folder, `${round}-critique.md`), critiquePage(round, verdicts, outcome))
  return { verdicts, score, done, open, outcome, next: workshop.next }
}
