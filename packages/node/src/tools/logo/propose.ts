import { join } from 'node:path'
import {
  type Concept,
  conceptPrompt,
  conceptsOfDrawings,
  describeConcept,
  exhibitConcept,
  type Finding,
  proposeConcepts,
  refineConcepts,
  STOCK_NOTICE,
  toHex,
  type Wish,
} from '@brandkit/core/internal'
import { BrandkitError, type Warning } from '@brandkit/core/internal/config'
import { readIfPresent, writeWhole } from '../../io/files.ts'
import { type LogoWorkshop, type Opened, openWorkshop } from './brief.ts'
import { conceptIn, lastRound, type Round, readRound, roundFolder, roundNumbers, writeRound } from './rounds.ts'
import { type Shown, showExhibits } from './show.ts'

/** The object that `brandkit logo --json` prints. */
export interface RoundReport extends Shown {
  round: number
  concepts: {
    family: string
    rationale: string
    file: string
    color: string
    font: string
    icon?: string
    findings: Finding[]
  }[]
  notes: Warning[]
  warnings: Warning[]
}

/** More than this cannot be compared on one sheet. */
const MOST_CONCEPTS = 24

const LEAD = 'Keep one with "brandkit logo --pick 3", or change one with words such as "brandkit logo 3 but green".'

async function keep(
  { folder: home }: LogoWorkshop,
  { brief, saved, asked, tools }: Opened,
  concepts: Concept[],
  number = (roundNumbers(home).at(-1) ?? 0) + 1,
): Promise<RoundReport> {
  const exhibits = await Promise.all(concepts.map((concept) => exhibitConcept(concept, asked.name, tools)))
  const folder = roundFolder(home, number)
  const hasStock = concepts.some(({ recipe }) => recipe?.sign)
  writeRound({ number, folder, brief, saved, concepts })
  const shown = await showExhibits(
    folder,
    { title: `${asked.name}: round ${number}`, lead: hasStock ? `${LEAD} ${STOCK_NOTICE}` : LEAD },
    exhibits,
    tools,
  )
  return {
    round: number,
    ...shown,
    concepts: concepts.map((concept, index) => ({
      family: concept.family,
      rationale: describeConcept(concept),
      file: join(folder, `${index + 1}.svg`),
      color: toHex(concept.look.seeds.primary),
      font: concept.look.font,
      icon: concept.recipe?.sign?.icon,
      findings: exhibits[index]?.findings ?? [],
    })),
    notes: hasStock ? [{ code: 'stock-sign', message: STOCK_NOTICE }] : [],
    warnings: tools.warnings,
  }
}

/** Six fresh directions. What the flags and the config leave out is taken from the last round. */
export async function proposeRound(workshop: LogoWorkshop): Promise<RoundReport> {
  const opened = openWorkshop(workshop, lastRound(workshop.folder))
  return keep(workshop, opened, await proposeConcepts(opened.asked, opened.tools))
}

/** The next round, from one concept of `round` or from all of them. */
export async function refineRound(
  workshop: LogoWorkshop,
  round: Round,
  request: { index?: number; wish: Wish },
): Promise<RoundReport> {
  for (const index of request.index === undefined ? round.concepts.keys() : [request.index]) conceptIn(round, index)
  const opened = openWorkshop(workshop, round)
  return keep(
    workshop,
    opened,
    await refineConcepts(round.concepts, { ...request, news: opened.news }, opened.asked, opened.tools),
  )
}

const smallTwinOf = (path: string) => path.replace(/(\.\w+)?$/, '-small$1')

/** Puts drawings at the end of a round: the last one, unless that was for another name. `alone` makes a round of only them. */
export async function addToRound(
  workshop: LogoWorkshop,
  paths: string[],
  options: { round?: number; alone?: boolean },
): Promise<RoundReport> {
  const last = options.round ? readRound(workshop.folder, options.round) : lastRound(workshop.folder)
  const opened = openWorkshop(workshop, last)
  const { asked, tools } = opened
  const drawings = paths
    .filter((path) => !paths.some((other) => smallTwinOf(other) === path))
    .map((path) => ({
      file: tools.file(path),
      small: readIfPresent(smallTwinOf(path)) && tools.file(smallTwinOf(path)),
    }))
  const own = await conceptsOfDrawings(drawings, asked, tools)
  const open = !options.alone && last?.brief.name === asked.name ? last : undefined
  const fresh = open || options.alone ? [] : await proposeConcepts(asked, tools)
  const present = open?.concepts.map((_, index) => conceptIn(open, index)) ?? fresh
  const concepts = [
    ...present,
    ...own.filter(
      ({ svg, small }) => !present.some((each) => each.family === 'own' && each.svg === svg && each.small === small),
    ),
  ]
  if (concepts.length > MOST_CONCEPTS)
    throw new BrandkitError(
      'usage',
      `A round holds ${MOST_CONCEPTS} concepts, and this one would have ${concepts.length}.`,
      'Pass --alone to start a round of only your drawings.',
    )
  return keep(workshop, opened, concepts, open?.number)
}

export async function writePrompt(workshop: LogoWorkshop): Promise<{ file: string; prompt: string }> {
  const { asked, tools } = openWorkshop(workshop, lastRound(workshop.folder))
  const [file, prompt] = [join(workshop.folder, 'prompt.md'), await conceptPrompt({ ...asked, seed: 0 }, tools)]
  writeWhole(file, prompt)
  return { file, prompt }
}
