import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Brief } from '@brandkit/core'
import { type Concept, FAMILY_NAMES } from '@brandkit/core/internal'
import { BrandkitError, isRecord } from '@brandkit/core/internal/config'
import { readIfPresent, readVersioned, writeWhole } from '../../io/files.ts'

const ROUND_VERSION = 1

/** One set of logo concepts, kept in `round-<number>/`. */
export interface Round {
  number: number
  folder: string
  brief: Brief
  concepts: Concept[]
}

export const roundFolder = (workshop: string, number: number): string => join(workshop, `round-${number}`)

export function roundNumbers(workshop: string): number[] {
  const names = existsSync(workshop) ? readdirSync(workshop) : []
  return names.flatMap((name) => Number(name.match(/^round-(\d+)$/)?.[1]) || []).sort((a, b) => a - b)
}

/** The drawings are read from their files, so that one touched up by hand is the one that is picked. */
export function readRound(workshop: string, number: number | undefined = roundNumbers(workshop).at(-1)): Round {
  const folder = roundFolder(workshop, number ?? 1)
  const { brief, concepts } = readVersioned(join(folder, 'round.json'), ROUND_VERSION) ?? {}
  if (!number || !Array.isArray(concepts)) {
    throw new BrandkitError(
      'not-found',
      `There is no round${number ? ` ${number}` : ' yet'}.`,
      'Make one with "brandkit logo".',
    )
  }
  const drawing = (name: string) => readIfPresent(join(folder, `${name}.svg`))?.toString() ?? ''
  return {
    number,
    folder,
    brief: isRecord(brief) ? brief : {},
    concepts: concepts.filter(isRecord).map(({ family, rationale }, index) => ({
      family: FAMILY_NAMES.find((name) => name === family) ?? 'monogram',
      rationale: String(rationale),
      svg: drawing(`${index + 1}`),
      small: drawing(`${index + 1}-small`),
    })),
  }
}

export function writeRound({ folder, brief, concepts }: Round, page: string): void {
  for (const [index, { svg, small }] of concepts.entries()) {
    writeWhole(join(folder, `${index + 1}.svg`), svg)
    writeWhole(join(folder, `${index + 1}-small.svg`), small)
  }
  writeWhole(join(folder, 'index.html'), page)
  const record = {
    version: ROUND_VERSION,
    brief,
    concepts: concepts.map(({ family, rationale }) => ({ family, rationale })),
  }
  writeWhole(join(folder, 'round.json'), `${JSON.stringify(record, null, 2)}\n`)
}
