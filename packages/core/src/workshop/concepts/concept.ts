import { capital } from '../../base/words.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { resolveTypography } from '../../brand/type/typography.ts'
import { toHex } from '../../color/color.ts'
import type { Brief } from '../../color/palettes/brief.ts'
import { wordsFor } from '../../color/palettes/compose.ts'
import { modeOf } from '../../color/theme/draft.ts'
import type { Seeds } from '../../color/theme/tokens.ts'
import type { FontSettings } from '../../config/options/fonts.ts'
import type { WordmarkOptions } from '../../config/options/lockups.ts'
import type { Config } from '../../config/types.ts'
import { FONT_PAIRS } from '../../graphics/text/pairs.ts'
import { FACES, faceOf } from './faces.ts'
import { type Drawing, darkOf, drawRecipe, type FamilyName, type Recipe } from './marks/draw.ts'

/** What the user has settled, and no concept changes unless a reply asks for it. */
export type Fixed = Pick<Config, 'color' | 'fonts'> & { seeds?: Seeds; wordmark?: WordmarkOptions }

/** What concepts are proposed for. */
export interface ConceptBrief extends Pick<Brief, 'category' | 'moods' | 'seed'> {
  name: string
  tagline?: string
  fixed?: Fixed
}

export const STAGES = ['page', 'tint', 'brand'] as const

/** How a brand looks, apart from its mark. */
export interface Look {
  seeds: Seeds
  /** The family that the name is set in. */
  font: string
  /** The config's `fonts`. */
  fonts: NonNullable<Config['fonts']>
  wordmark: WordmarkOptions
  /** How it is first shown: on which of its colours, and whether stacked. Every kit has all the forms. */
  stage: (typeof STAGES)[number]
  isStacked: boolean
}

/** A whole direction. One without a recipe is a drawing that brandkit cannot draw again, such as the user's own. */
export interface Concept extends Drawing {
  family: FamilyName | 'own'
  recipe?: Recipe
  look: Look
}

export const titleOf = ({ family }: Concept): string =>
  family === 'own' ? 'Your drawing' : capital(family.replace('-', ' '))

export const STOCK_NOTICE =
  'Signs are stock drawings from Phosphor. You may use one freely, but so may anyone, so it is not yours alone and is hard to protect as a trademark.'

/** The config's `fonts` for a bundled face. */
export function fontsFor(family: string): Look['fonts'] {
  const { pair } = faceOf(family)
  return FONT_PAIRS[pair].heading === family ? pair : { pair, heading: family }
}

export const fontSettingsOf = (fonts: Config['fonts']): FontSettings =>
  typeof fonts === 'string' ? { pair: fonts } : (fonts ?? {})

export function describeConcept({ idea, recipe, look: { font, seeds, wordmark } }: Concept): string {
  const note = FACES.find(({ family }) => family === font)?.note
  const letters = { lower: ', in lower case', upper: ', in capitals', original: '', title: '' }[
    wordmark.case ?? 'original'
  ]
  const accent = wordmark.highlight ? `, with “${wordmark.highlight}” in colour` : ''
  const stock = recipe?.sign ? ' The sign is a stock drawing, which others may use too.' : ''
  return `${idea}. The name is set in ${font}${note ? `, ${note}` : ''}${letters}${accent}. The colour is ${wordsFor(seeds.primary).plain}.${stock}`
}

/** A concept as config. Its drawings are to be saved as `logo.svg` and `logo-small.svg`. */
export function settingsOf(concept: Concept): Config {
  const { seeds, fonts, wordmark } = concept.look
  // Ours are known to be symbols, though a monogram could be read as lettering.
  const kind = concept.family === 'own' ? undefined : 'symbol'
  const isSet = Object.keys(wordmark).length > 0
  return {
    logo: {
      src: './logo.svg',
      small: concept.small === concept.svg ? undefined : './logo-small.svg',
      kind,
    },
    color: toHex(seeds.primary),
    rationale: describeConcept(concept),
    fonts,
    theme: { seeds },
    social: modeOf(seeds) === 'light' ? { preset: 'light' } : undefined,
    logos: {
      wordmark: isSet ? { color: toHex(darkOf(seeds)), ...wordmark } : undefined,
      nameOnly: concept.family === 'wordmark' || undefined,
    },
  }
}

export async function drawConcept(name: string, recipe: Recipe, look: Look, tools: BrandTools): Promise<Concept> {
  const typography = await resolveTypography(look, tools)
  const fonts = { ...typography, weight: look.wordmark.weight ?? typography.weight }
  return {
    family: recipe.family,
    recipe,
    look,
    ...(await drawRecipe(recipe, { name, seeds: look.seeds, fonts, isLower: look.wordmark.case === 'lower' }, tools)),
  }
}
