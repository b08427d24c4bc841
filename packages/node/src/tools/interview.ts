import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { BrandkitError, type Brief, type Palette, parseReply, proposePalettes, varyPalette } from '@brandkit/core'
import {
  CATEGORIES,
  fontsPage,
  gradientsOf,
  MOODS,
  oneOf,
  type PairName,
  type Product,
  palettesPage,
  proposeFontPairs,
  readBrief,
  readCategory,
  readReferences,
  varyEach,
} from '@brandkit/core/internal'
import type { SettingEdit } from '../edit/settings.ts'
import { cancelled, type Dialogue } from '../io/dialogue.ts'
import { readTextIfPresent } from '../io/files.ts'
import { loadConfig } from '../kit/config/load.ts'
import { findFonts, readData } from '../kit/sources/fonts.ts'
import { applyPlan } from '../project/apply/index.ts'
import type { ApplyPlan, Change } from '../project/apply/types.ts'
import { surveyProject } from '../project/init/findings.ts'
import { planSave } from './studio/save.ts'

/** A person to ask, and the means to show them each choice. `page` is the choice as HTML. */
export interface InterviewView extends Dialogue {
  showPalettes(palettes: Palette[], page: string): void
  showFonts(pairs: PairName[], page: string): void
  showGradients(gradients: Record<string, string[]>): void
  showChanges(changes: Change[]): void
}

/** As `Dialogue.ask`, where "never mind" ends the interview. */
const inquire = <Value>(view: InterviewView, question: string, read: (answer: string) => Value | Promise<Value>) =>
  view.ask(question, (answer) => (parseReply(answer).kind === 'quit' ? Promise.reject(cancelled()) : read(answer)))

async function askBrief(view: InterviewView, name: string, known?: string) {
  const tagline = await inquire(
    view,
    `1/4 What is ${name}, in one line?${known ? ` (${known})` : ''}`,
    (answer) => answer || known,
  )
  const category = await inquire(view, `2/4 Its category? ${CATEGORIES.join(', ')} (none)`, (answer) =>
    answer ? readCategory(answer) : undefined,
  )
  const moods = await inquire(
    view,
    `3/4 One or two moods? ${MOODS.join(', ')} (minimal)`,
    (answer) =>
      readBrief({ moods: (answer.match(/(?!and\b)\b[^\s,]+/g) ?? []).map((word) => oneOf('a mood', word, MOODS)) })
        .moods,
  )
  const references = await inquire(view, '4/4 Brands or colours that you like? (none)', (answer) =>
    readReferences(answer.replace(/^none$/i, ''), readData),
  )
  return { name, tagline, category, moods, references }
}

/** Loops on replies until a pick, or returns nothing for a new brief. */
async function pickPalette(
  brief: Brief & Product,
  first: Palette[],
  view: InterviewView,
): Promise<Palette | undefined> {
  const rounds = [first]
  for (let seed = 1; ; seed++) {
    const shown = rounds.at(-1) ?? first
    view.showPalettes(shown, palettesPage(brief, shown))
    const reply = await inquire(
      view,
      'Pick one, or say "more like 2", "warmer", "more purple", "more", "back", "none" or "never mind":',
      (answer) => {
        const parsed = parseReply(answer)
        if (parsed.kind === 'unclear') throw new BrandkitError('usage', 'That was not clear.', parsed.question)
        return parsed
      },
    )
    if (reply.kind === 'pick') return shown[reply.index]
    if (reply.kind === 'restart') return undefined
    if (reply.kind === 'back' && rounds.length > 1) rounds.pop()
    if (reply.kind === 'more') rounds.push(proposePalettes({ ...brief, seed }))
    if (reply.kind !== 'vary') continue
    const variation = { adjective: reply.adjective, color: reply.color, seed }
    const chosen = shown[reply.index ?? -1]
    rounds.push(chosen ? varyPalette(chosen, variation) : varyEach(shown, variation))
  }
}

/** Whether a `brand.md` speaks for a brand. One that is marked deferred does not. */
const hasBrandFile = (...paths: string[]) =>
  paths.some((path) => existsSync(path) && !/^\W*Status\W*deferred/im.test(readTextIfPresent(path) ?? ''))

/** Asks for a brief, a palette and fonts, and saves them. Returns the plan that was carried out, or nothing if the brand was kept. */
export async function interview(cwd: string | undefined, view: InterviewView): Promise<ApplyPlan | undefined> {
  const { config, root } = await loadConfig({ cwd })
  const survey = surveyProject(root)
  const color = config.color ?? config.theme?.seeds?.primary
  const hasBrand =
    color || hasBrandFile(join(root, 'brand.md'), join(config.out ?? join(root, 'brand'), 'guide/brand.md'))
  const wish = hasBrand
    ? await view.choose('This project has a brand. What now?', ['Keep it', 'Replace it, with a backup', 'Tweak it'])
    : 1
  if (wish === 0) return undefined

  const name = config.name ?? survey.name ?? 'App'
  const own = color ?? survey.color
  let brief =
    wish === 2 && own
      ? {
          name,
          tagline: config.tagline,
          ...readBrief({ ...config, references: [own] }),
          category: config.category && readCategory(config.category),
        }
      : await askBrief(view, name, config.tagline ?? survey.tagline)
  const proposed = proposePalettes(brief)
  const present = proposed[3] && { ...proposed[3], seeds: config.theme?.seeds ?? proposed[3].seeds }
  let palette = await pickPalette(brief, wish === 2 && own && present ? varyPalette(present) : proposed, view)
  while (!palette) {
    brief = await askBrief(view, name, brief.tagline)
    palette = await pickPalette(brief, proposePalettes(brief), view)
  }

  const pairs = proposeFontPairs(brief.moods)
  view.showFonts(pairs, await fontsPage(brief, palette, pairs, await findFonts(root)))
  const fonts = await inquire(view, 'Which fonts? (Enter to skip)', (answer) => {
    const reply = parseReply(answer)
    if (reply.kind === 'pick') return pairs[reply.index]
    if (!/^(skip)?$/i.test(answer))
      throw new BrandkitError('usage', 'That was not clear.', 'Give a number from 1 to 6, or press Enter.')
    return undefined
  })
  view.showGradients(gradientsOf(palette))

  const { tagline, category, moods } = brief
  const applies = survey.frameworks.length > 0 && (await view.confirm('\nWire it into the project too?'))
  const chosen = Object.entries({ name, tagline, category, moods, fonts }).filter(([, value]) => value !== undefined)
  const edits: SettingEdit[] = [
    ...chosen.map(([key, value]): SettingEdit => [[key], value]),
    [['color']],
    [['theme', 'seeds'], palette.seeds],
  ]
  const plan = await planSave(
    root,
    { edits },
    applies,
    // Only colours and fonts were chosen.
    { targets: ['theme'] },
  )
  view.showChanges(plan.changes)
  if (!(await view.confirm('\nSave these changes?'))) throw cancelled()
  await applyPlan(plan)
  return plan
}
