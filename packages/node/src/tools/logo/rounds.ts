import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { type Concept, describeConcept, parseConcept, seedsFor, TILE_LOOKS } from '@brandkit/core/internal'
import { BrandkitError, type Config, isRecord, parseConfig } from '@brandkit/core/internal/config'
import { readTextIfPresent, readVersioned, sha256, writeWhole } from '../../io/files.ts'

const ROUND_VERSION = 2

/** One set of logo concepts, kept in `round-<number>/`. */
export interface Round {
  number: number
  folder: string
  /** What the user had said, by flag or in the config. Never a default. */
  brief: Config
  /** What the config said at the time, so that a later change to it can be told. */
  saved: Config
  concepts: Concept[]
}

export const roundFolder = (workshop: string, number: number): string => join(workshop, `round-${number}`)

export function roundNumbers(workshop: string): number[] {
  const names = existsSync(workshop) ? readdirSync(workshop) : []
  return names.flatMap((name) => Number(name.match(/^round-(\d+)$/)?.[1]) || []).sort((a, b) => a - b)
}

/** Version 1 kept one colour for the round, given or not, and set every name in Inter. */
function fromVersion1({ brief, concepts }: Record<string, unknown>): Record<string, unknown> {
  const { seed: _seed, color = TILE_LOOKS.modern.brand, ...rest } = isRecord(brief) ? brief : {}
  const look = {
    seeds: seedsFor(String(color)),
    font: 'Inter',
    fonts: 'inter',
    wordmark: {},
    stage: 'page',
    isStacked: false,
  }
  const lowered = (words: unknown) =>
    Array.isArray(words) ? words.map((word) => String(word).toLowerCase()) : words && String(words).toLowerCase()
  return {
    brief: {
      ...rest,
      category: lowered(rest.category),
      moods: lowered(rest.moods),
      color: color === TILE_LOOKS.modern.brand ? undefined : color,
    },
    concepts:
      Array.isArray(concepts) &&
      concepts.filter(isRecord).map(({ family, rationale }) => ({ family, idea: rationale, look })),
  }
}

/** The drawings are read from their files, so that one touched up by hand is the one that is picked, and is not drawn again. */
export function readRound(workshop: string, number: number | undefined = roundNumbers(workshop).at(-1)): Round {
  const folder = roundFolder(workshop, number ?? 1)
  const stored = readVersioned(join(folder, 'round.json'), ROUND_VERSION) ?? {}
  const { brief = {}, saved = {}, concepts } = stored.version === ROUND_VERSION ? stored : fromVersion1(stored)
  if (!number || !Array.isArray(concepts))
    throw new BrandkitError(
      'not-found',
      `There is no round${number ? ` ${number}` : ' yet'}.`,
      'Make one with "brandkit logo".',
    )
  const drawing = (name: string) => readTextIfPresent(join(folder, `${name}.svg`)) ?? ''
  const read = (data: unknown, index: number): Concept => {
    const { recipe, ...concept } = parseConcept(data, `round-${number}/round.json, concept ${index + 1}: `)
    const svg = drawing(`${index + 1}`)
    const isAsDrawn = isRecord(data) && data.hash === sha256(svg)
    return { ...concept, recipe: isAsDrawn ? recipe : undefined, svg, small: drawing(`${index + 1}-small`) || svg }
  }
  return { number, folder, brief: parseConfig(brief), saved: parseConfig(saved), concepts: concepts.map(read) }
}

export const lastRound = (workshop: string): Round | undefined =>
  roundNumbers(workshop).length ? readRound(workshop) : undefined

export function conceptIn({ concepts, number }: Round, index: number): Concept {
  const concept = concepts[index]
  if (concept?.svg) return concept
  throw new BrandkitError(
    'usage',
    `Round ${number} has no concept ${index + 1}.`,
    `Use a number from 1 to ${concepts.length}.`,
  )
}

export function writeRound({ folder, brief, saved, concepts }: Round): void {
  for (const [index, { svg, small }] of concepts.entries()) {
    writeWhole(join(folder, `${index + 1}.svg`), svg)
    writeWhole(join(folder, `${index + 1}-small.svg`), small)
  }
  const listed = concepts.map((concept) => {
    const { svg, small: _small, ...rest } = concept
    return { ...rest, rationale: describeConcept(concept), hash: sha256(svg) }
  })
  writeWhole(
    join(folder, 'round.json'),
    `${JSON.stringify({ version: ROUND_VERSION, brief, saved, concepts: listed }, null, 2)}\n`,
  )
}
