import { statSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import {
  type Attached,
  bestRound,
  briefPage,
  CRITERIA,
  type Criterion,
  colorsIn,
  critiquePage,
  type IconBrief,
  type IconProgress,
  iconPrompt,
  keysOf,
  loadMark,
  measureIcon,
  nextCorrection,
  oneLine,
  pngOf,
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
import { readIfPresent, readVersioned, writeWhole } from '../../io/files.ts'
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

const REFERENCE = 'reference.png'

/** Keeps the logo that the brief names as a PNG, which every provider takes. An answer that names no file stays words. */
async function keepReference(folder: string, answer: string, cwd: string): Promise<void> {
  const path = resolve(cwd, answer)
  const bytes = answer.length < 256 && statSync(path, { throwIfNoEntry: false })?.isFile() && readIfPresent(path)
  if (!bytes && /^\S+\.(svg|png|jpe?g|webp|pdf)$/i.test(answer) && !URL.canParse(answer))
    throw new BrandkitError(
      'not-found',
      `${answer}: there is no such file.`,
      'Check the answer to "logo", or give "none".',
    )
  if (!bytes) return
  const { mark } = await loadMark({ name: basename(path), bytes }, quietTools(), { keepBackground: true })
  const [png = ''] = await renderAssets([pngOf(REFERENCE, mark, 1024, 1024)])
  writeWhole(join(folder, REFERENCE), png)
}

/** The files that go with the next prompt: the best image so far, and the reference logo. */
function attachmentsOf(folder: string, workshop: IconWorkshop): Attached & { names: string[] } {
  const best = bestRound(workshop)
  const [icon, logo] = [`${numbered(best + 1)}-image.png`, REFERENCE].map((name) =>
    readIfPresent(join(folder, name)) ? name : undefined,
  )
  const names = [icon, logo].flatMap((name) => name ?? [])
  return { icon: Boolean(icon), logo: Boolean(logo), fault: workshop.rounds[best]?.reason, names }
}

/** Writes the next prompt, for a person to paste in. */
function writePrompt(folder: string, workshop: IconWorkshop, title: string, lead: string): void {
  const attached = attachmentsOf(folder, workshop)
  const files = attached.names.map((name) => `\`${name}\``).join(' and then ')
  const unfiled =
    workshop.brief.logo !== 'none' && !attached.logo ? ' Attach the logo that it is to stay close to, too.' : ''
  const steps = `${files ? `Attach ${files}, paste` : 'Paste'} this into an image model, save the image, and run \`brandkit icon review <image>\`.${unfiled}`
  writeWhole(
    join(folder, workshop.next),
    promptPage(title, `${lead} ${steps}`.trim(), iconPrompt(workshop.brief, workshop.changes, attached)),
  )
}

/** `cwd` is what a file in the brief is relative to. */
export async function startWorkshop(folder: string, brief: IconBrief, cwd: string): Promise<IconWorkshop> {
  await keepReference(folder, brief.logo, cwd)
  const workshop = {
    version: WORKSHOP_VERSION,
    brief,
    changes: [],
    rounds: [],
    restartedAt: 0,
    next: '01-initial-prompt.md',
  }
  writeWhole(join(folder, 'brief.md'), briefPage(brief))
  writePrompt(folder, workshop, 'First prompt', '')
  save(folder, workshop)
  return workshop
}

/** Has a provider draw the present prompt, and keeps the image before anything else can fail. */
export async function drawWith(
  provider: string,
  model: string | undefined,
  folder: string,
  workshop: IconWorkshop,
): Promise<string> {
  const { brief, changes, rounds } = workshop
  const attached = attachmentsOf(folder, workshop)
  const images = attached.names.flatMap((name) => readIfPresent(join(folder, name)) ?? [])
  const bytes = Buffer.from(
    await callProvider(provider, 'draw', model, ({ draw }, chosen) =>
      draw(iconPrompt(brief, changes, attached), images, chosen),
    ),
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
      await callProvider(provider, 'look', model, ({ look }, chosen) =>
        look(question, Buffer.from(png).toString('base64'), chosen),
      ),
    )
    const given = open.flatMap((key) => {
      const answer = isRecord(answers) ? answers[key] : undefined
      if (!isRecord(answer) || typeof answer.yes !== 'boolean') return []
      const reason = oneLine(String(answer.why ?? ''))
      return [[key, { passes: answer.yes, evidence: `Judged by ${provider}: ${reason}`, reason: reason || undefined }]]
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
      promptPage(
        `The ${name} variant`,
        'Attach `logo.png`, and paste this.',
        iconPrompt(brief, [change], { icon: true }),
      ),
    )
  }
  writeWhole(join(folder, 'logo.png'), png)
  return 'Done: logo.png is ready to be the project’s logo.'
}

function planNextRound(folder: string, workshop: IconWorkshop, failed: Criterion): string {
  const { rounds } = workshop
  const { restarts, title, fix, changes } = nextCorrection(workshop, failed)
  workshop.changes = changes
  if (restarts) workshop.restartedAt = rounds.length
  workshop.next = `${numbered(rounds.length + 1)}-${restarts ? 'restart-' : ''}prompt.md`
  const lead = restarts
    ? 'Three rounds brought no progress, so start a new conversation from the best image so far.'
    : `One change, for ${title.toLowerCase()}: ${fix}`
  writePrompt(folder, workshop, `Prompt ${numbered(rounds.length + 1)}`, lead)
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
    workshop.rounds.push({ score, changes: workshop.changes, failed, reason: failed && verdicts[failed].reason })
    outcome = done || !failed ? finish(folder, workshop, png) : planNextRound(folder, workshop, failed)
    save(folder, workshop)
  }
  writeWhole(join(folder, `${round}-critique.md`), critiquePage(round, verdicts, outcome))
  return { verdicts, score, done, open, outcome, next: workshop.next }
}
