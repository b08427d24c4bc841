import * as v from 'valibot'
import { recordOf } from '../../base/records.ts'
import { SEED_NAMES } from '../../color/theme/tokens.ts'
import { color } from '../../config/fields.ts'
import { fontOptions } from '../../config/options/fonts.ts'
import { wordmarkOptions } from '../../config/options/lockups.ts'
import { parseWith } from '../../config/parse.ts'
import { type Concept, STAGES } from './concept.ts'
import { FAMILY_NAMES } from './marks/draw.ts'
import { HOLDER_NAMES } from './marks/holders.ts'

const storedConcept = v.object({
  family: v.picklist([...FAMILY_NAMES, 'own']),
  idea: v.string(),
  recipe: v.optional(
    v.object({
      family: v.picklist(FAMILY_NAMES),
      take: v.string(),
      isRound: v.boolean(),
      holder: v.picklist(HOLDER_NAMES),
      sign: v.optional(v.object({ icon: v.string(), word: v.string() })),
    }),
  ),
  look: v.object({
    seeds: v.object(recordOf(SEED_NAMES, () => color)),
    font: v.string(),
    fonts: fontOptions,
    wordmark: wordmarkOptions,
    stage: v.picklist(STAGES),
    isStacked: v.boolean(),
  }),
})

/** A concept without its drawings, from data that a user may have edited. */
export const parseConcept = (data: unknown, place: string): Omit<Concept, 'svg' | 'small'> =>
  parseWith(storedConcept, data, place)
