import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { type Concept, type ConceptBrief, type Fixed, settingsOf } from '@brandkit/core/internal'
import { BrandkitError, type Config, parseConfig } from '@brandkit/core/internal/config'
import { readTextIfPresent } from '../../io/files.ts'
import { type SavedConfig, withRelativePaths } from '../../kit/config/load.ts'
import { toolsFor } from '../../kit/engine.ts'
import { readInputs } from '../../kit/sources/inputs.ts'
import { type Round, readRound, roundNumbers } from './rounds.ts'

export interface LogoWorkshop {
  project: SavedConfig
  /** What the flags say, with absolute paths. */
  given: Config
  /** Where the rounds are kept. */
  folder: string
  seed?: string
}

/** The settings that steer concepts, as one level, since each is settled on its own. */
function steeringOf({ name, tagline, category, moods, color, fonts, theme, logos }: Config) {
  const steering = {
    name,
    tagline,
    category,
    moods,
    color: color ?? theme?.colors?.primary,
    fonts,
    seeds: theme?.seeds,
    wordmark: logos?.wordmark,
  }
  return Object.entries(steering).filter(([, value]) => value !== undefined)
}

function configOf(entries: [string, unknown][]): Config {
  const { seeds, wordmark, ...rest } = Object.fromEntries(entries)
  return parseConfig({ ...rest, ...(seeds ? { theme: { seeds } } : {}), ...(wordmark ? { logos: { wordmark } } : {}) })
}

const same = (a: unknown, b: unknown) =>
  isDeepStrictEqual(JSON.parse(JSON.stringify(a ?? null)), JSON.parse(JSON.stringify(b ?? null)))

/** The steering of `config` that `other` does not have. */
function beyond(config: Config, other: Config): [string, unknown][] {
  const known = new Map(steeringOf(other))
  return steeringOf(config).filter(([key, value]) => !same(known.get(key), value))
}

export const everyConcept = (folder: string): { concept: Concept; round: Round }[] =>
  roundNumbers(folder).flatMap((number) => {
    try {
      const round = readRound(folder, number)
      return round.concepts.map((concept) => ({ concept, round }))
    } catch (error) {
      // A damaged round is told of when it is asked for.
      if (error instanceof BrandkitError) return []
      throw error
    }
  })

/** What the config says, less what a pick wrote there, which binds no later round. */
export function saidInConfig({ project: { config, root }, folder }: LogoWorkshop): Config {
  const logo = readTextIfPresent(join(root, 'logo.svg'))
  const picked = everyConcept(folder).filter(({ concept }) => concept.svg === logo)
  const written = picked.flatMap(({ concept, round }) => beyond(settingsOf(concept), round.brief))
  const said = steeringOf(withRelativePaths(config, root))
  return configOf(said.filter(([key, value]) => !written.some(([other, own]) => other === key && same(own, value))))
}

const fixedOf = ({ color, fonts, theme, logos }: Config): Fixed => ({
  color,
  fonts,
  seeds: theme?.seeds,
  wordmark: logos?.wordmark,
})

export interface Opened extends Pick<Round, 'brief' | 'saved'> {
  asked: ConceptBrief
  /** What has been fixed since the earlier round. */
  news: Fixed
  tools: ReturnType<typeof toolsFor>
}

/** Settles the brief. The user's latest word wins: a flag, then a change to the config, then what an earlier round was told. */
export function openWorkshop(workshop: LogoWorkshop, last?: Round): Opened {
  const { root } = workshop.project
  const given = withRelativePaths(workshop.given, root)
  const isAnotherBrand = given.name && given.tagline && given.name !== last?.brief.name
  const earlier = isAnotherBrand ? undefined : last
  const saved = saidInConfig(workshop)
  const told = earlier ? beyond(earlier.brief, earlier.saved) : []
  const news = [...beyond(saved, earlier?.saved ?? {}), ...steeringOf(given)]
  // A new palette brings its own colour.
  const kept = told.filter(([key]) => key !== 'color' || !news.some(([other]) => other === 'seeds'))
  const stated = configOf([...steeringOf(saved), ...kept, ...news])
  // Concepts are drawn from a name: the present logo is not read, and need not be there.
  const inputs = readInputs({ ...stated, logo: { letter: true } }, root)
  const { name, tagline, category, moods } = inputs.config
  if (!name) throw new BrandkitError('usage', 'Concepts follow from a name, and none was found.', 'Pass --name.')
  return {
    brief: { ...stated, name },
    saved,
    asked: {
      name,
      tagline,
      category,
      moods,
      fixed: fixedOf(stated),
      seed: workshop.seed ?? (earlier ? roundNumbers(workshop.folder).at(-1) : 0),
    },
    news: fixedOf(configOf(news)),
    tools: toolsFor(inputs),
  }
}
