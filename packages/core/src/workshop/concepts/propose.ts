import type { BrandTools } from '../../brand/tools.ts'
import { isGrey } from '../../color/color.ts'
import { modeOf } from '../../color/theme/draft.ts'
import type { Seeds } from '../../color/theme/tokens.ts'
import { DARK_SURFACE, isFaintOnLight, shows } from '../../graphics/ink/visibility.ts'
import { type Concept, type ConceptBrief, drawConcept, type Look } from './concept.ts'
import type { Face, FaceKind } from './faces.ts'
import type { FamilyName, Recipe } from './marks/draw.ts'
import { hasLegs, hasStrokes } from './marks/lettered.ts'
import { chooseFace, chooseSeeds, holdersFor, likesRound, readTaste, type Taste, typeIn } from './taste.ts'

/** The kinds of type that a family looks best beside. */
export const LIKED_KINDS: Partial<Record<FamilyName, FaceKind[]>> = {
  crest: ['light', 'serif', 'condensed'],
  seal: ['serif', 'light', 'slab'],
  wordmark: ['serif', 'heavy', 'wide', 'script', 'mono'],
  geometric: ['sans', 'rounded'],
  'negative-space': ['heavy', 'sans'],
  rosette: ['sans', 'serif', 'light'],
  blocks: ['sans', 'heavy'],
  orbit: ['sans', 'wide'],
  strata: ['sans', 'wide'],
}

/** Six unlike families: up to three with a sign, one led by the name, and the rest lettered or abstract. */
function chooseFamilies({ name, signs, moods, category, random }: Taste): FamilyName[] {
  const isClassic = moods.some((mood) => mood === 'premium' || mood === 'serious')
  const isTechnical = moods.includes('technical') || ['ai', 'infra', 'tooling', 'defi'].includes(category ?? '')
  const [figure = 'rosette', otherFigure = 'blocks'] = random.shuffle<FamilyName>(
    isTechnical ? ['orbit', 'strata', 'blocks'] : ['rosette', 'blocks'],
  )
  const drawn: FamilyName[] = [
    ...(hasStrokes(name) ? ['geometric' as const] : []),
    ...(hasLegs(name) ? ['negative-space' as const] : []),
  ]
  const letter = drawn.length ? random.pick(drawn) : 'seal'
  const held = isClassic && letter !== 'seal' && signs.length < 3 ? 'seal' : 'monogram'
  if (!signs.length) return ['monogram', figure, letter, 'wordmark', otherFigure, letter === 'seal' ? 'sliced' : 'seal']
  return ['sign', 'pictogram', signs.length > 2 && !isTechnical ? 'crest' : letter, 'wordmark', held, figure]
}

export const SIGNED: readonly string[] = ['sign', 'pictogram', 'crest'] satisfies FamilyName[]

/** Their marks bring their own background, so any colour will do. */
const ON_A_SHAPE: FamilyName[] = ['pictogram', 'monogram', 'wordmark']

/** A palette for each family, the best first. A mark that stands free needs a colour that shows on light and on dark, and an accent one that is no grey. */
function dealSeeds(families: FamilyName[], palettes: Seeds[]): Seeds[] {
  const left = [...palettes]
  const suits =
    (family: FamilyName) =>
    ({ primary }: Seeds) =>
      family === 'wordmark'
        ? !isGrey(primary)
        : ON_A_SHAPE.includes(family) || (shows(primary, DARK_SURFACE) && !isFaintOnLight(primary))
  const isDeep = ({ primary }: Seeds) => !shows(primary, DARK_SURFACE)
  return families.flatMap((family) => {
    const deep = ON_A_SHAPE.includes(family) ? left.findIndex((seeds) => isDeep(seeds) && suits(family)(seeds)) : -1
    return left.splice(Math.max(0, deep < 0 ? left.findIndex(suits(family)) : deep), 1)
  })
}

/** By place in the round, so that no two neighbours are shown alike. */
const STAGING: Look['stage'][] = ['tint', 'brand', 'page', 'tint', 'page', 'page']

/** Six directions for a brief. The same brief gives the same six. */
export async function proposeConcepts(brief: ConceptBrief, tools: BrandTools): Promise<Concept[]> {
  const taste = await readTaste(brief, tools)
  const { name, random, seed } = taste
  const families = chooseFamilies(taste)
  const [palettes, holders] = [dealSeeds(families, chooseSeeds(taste)), holdersFor(taste)]
  // A later round looks further down the list.
  const best = taste.signs.slice(0, 5)
  const signs = seed === '0' ? best : random.shuffle(best)
  const taken: Face[] = []
  const concepts = families.flatMap((family, index) => {
    const [seeds, face] = [palettes[index], chooseFace(taste, taken, LIKED_KINDS[family])]
    if (!seeds) return []
    taken.push(face)
    const recipe: Recipe = {
      family,
      take: seed,
      isRound: likesRound(taste),
      holder: holders[['wordmark', 'pictogram', 'monogram'].indexOf(family)] ?? 'circle',
      sign: SIGNED.includes(family) ? signs[index % signs.length] : undefined,
    }
    const type = typeIn(face, taste, family === 'wordmark')
    const isStacked =
      family === 'crest' || (type.wordmark.case === 'upper' && face.kind === 'light') || name.length > 17
    const stage = STAGING[index] ?? 'page'
    const look = { ...type, seeds, isStacked, stage: modeOf(seeds) === 'dark' ? 'page' : stage }
    return drawConcept(name, recipe, look, tools)
  })
  return Promise.all(concepts)
}
