import { basename, dirname, join } from 'node:path'
import type { Brief } from '@brandkit/core'
import {
  type Concept,
  conceptPrompt,
  conceptsPage,
  proposeConcepts,
  readSource,
  resolveIdentity,
  swapColors,
  swapPage,
} from '@brandkit/core/internal'
import { BrandkitError, logoSettingsOf, type UserConfig, within } from '@brandkit/core/internal/config'
import { openText } from '../../edit/text-file.ts'
import { displayPath, readIfPresent, writeWhole } from '../../io/files.ts'
import { toolsFor } from '../../kit/engine.ts'
import { readInputs } from '../../kit/sources/inputs.ts'
import { type Round, readRound, roundFolder, roundNumbers, writeRound } from './rounds.ts'

export interface LogoWorkshop {
  config: UserConfig
  root: string
  /** Where the rounds are kept. */
  folder: string
}

type Remembered = Brief & Pick<UserConfig, 'name' | 'color' | 'tagline'>

const lastRound = (folder: string) => (roundNumbers(folder).length ? readRound(folder) : undefined)

/** The brand and the brief. What the config and `given` leave out is taken from an earlier round. */
async function open({ config, root }: LogoWorkshop, given: Brief, earlier?: Round) {
  const { name, color, tagline, category, moods }: Remembered = earlier?.brief ?? {}
  const inputs = readInputs(
    { ...config, name: config.name ?? name, color: config.color ?? color, tagline: config.tagline ?? tagline },
    root,
  )
  if (!inputs.config.name)
    throw new BrandkitError('usage', 'Concepts follow from a name, and none was found.', 'Pass --name.')
  const tools = toolsFor(inputs)
  const brief = { category: given.category ?? category, moods: given.moods ?? moods }
  return { tools, brief, identity: await resolveIdentity(inputs.config, tools) }
}

function conceptIn({ concepts, number }: Round, index: number): Concept {
  const concept = concepts[index]
  if (concept?.svg) return concept
  throw new BrandkitError(
    'usage',
    `Round ${number} has no concept ${index + 1}.`,
    `Use a number from 1 to ${concepts.length}.`,
  )
}

/** Makes the next round. What `brief` leaves out is taken from the last one; `like` varies one of its concepts. */
export async function nextRound(
  workshop: LogoWorkshop,
  given: Brief,
  like?: { index: number; round?: number },
): Promise<Round> {
  const last = roundNumbers(workshop.folder).at(-1) ?? 0
  const earlier = like ? readRound(workshop.folder, like.round) : lastRound(workshop.folder)
  const { identity, tools, brief: known } = await open(workshop, given, earlier)
  const brief = { ...known, seed: given.seed ?? last }
  const family = like && earlier && conceptIn(earlier, like.index).family
  const concepts = await proposeConcepts(identity, { ...brief, like: family }, tools)
  const remembered = { ...brief, name: identity.name, color: identity.color, tagline: identity.tagline }
  const round = { number: last + 1, folder: roundFolder(workshop.folder, last + 1), brief: remembered, concepts }
  writeRound(round, await conceptsPage(identity, round.number, concepts, tools))
  return round
}

/** Writes a concept as `logo.svg` and `logo-small.svg`. An earlier pick may be replaced; any other file only by force. */
export function pickConcept(
  { root, folder }: LogoWorkshop,
  index: number,
  options: { round?: number; force?: boolean },
): { files: string[]; name?: string } {
  const round = readRound(folder, options.round)
  const { svg, small } = conceptIn(round, index)
  const known = roundNumbers(folder).flatMap((number) =>
    readRound(folder, number).concepts.flatMap((concept) => [concept.svg, concept.small]),
  )
  const files = Object.entries({ 'logo.svg': svg, 'logo-small.svg': small || svg })
  for (const [name] of options.force ? [] : files) {
    const present = readIfPresent(join(root, name))?.toString()
    if (present !== undefined && !known.includes(present)) {
      throw new BrandkitError(
        'would-overwrite',
        `Nothing was written: ${name} is there already.`,
        'Move it, or pass --force to replace it.',
      )
    }
  }
  for (const [name, content] of files) writeWhole(join(root, name), content)
  const { name }: Remembered = round.brief
  return { files: files.map(([file]) => join(root, file)), name }
}

export async function writePrompt(workshop: LogoWorkshop, given: Brief): Promise<{ file: string; prompt: string }> {
  const { identity, brief } = await open(workshop, given, lastRound(workshop.folder))
  const [file, prompt] = [join(workshop.folder, 'prompt.md'), conceptPrompt(identity, brief)]
  writeWhole(file, prompt)
  return { file, prompt }
}

/** Writes a preview of colour changes to the logo. `apply` makes them, and returns where the original is kept. */
export async function prepareSwap({ config, root, folder }: LogoWorkshop, swaps: string[]) {
  const inputs = readInputs(config, root)
  const file = logoSettingsOf(inputs.config).src
  const bytes = file && readIfPresent(file)
  if (!file || !bytes)
    throw new BrandkitError(
      'no-logo',
      'There is no logo to change.',
      'Name one: brandkit logo logo.svg --swap "#old=#new"',
    )
  return within(displayPath(file, root), async () => {
    const source = openText(bytes)
    if ((await readSource(bytes)).format !== 'svg' || !source.text.includes('<svg')) {
      throw new BrandkitError(
        'invalid-image',
        'only plain SVG can have its colours swapped.',
        'For an image, use a custom variant with "replace".',
      )
    }
    const { text, changes } = swapColors(source.text, swaps)
    const preview = join(folder, 'swap.html')
    const summary = changes.map(({ from, to }) => `${from} → ${to}`).join(', ')
    writeWhole(preview, await swapPage(source.text, text, summary, toolsFor(inputs)))
    const apply = () => {
      const names = (count: number) => join(dirname(preview), `before-swap-${count}-${basename(file)}`)
      let count = 1
      while (readIfPresent(names(count))) count++
      writeWhole(names(count), bytes)
      writeWhole(file, source.encode(text))
      return names(count)
    }
    return { file, preview, changes, apply }
  })
}
