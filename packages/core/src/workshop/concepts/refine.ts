import { BrandkitError } from '../../base/problems.ts'
import { createRandom } from '../../base/random.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { toHex } from '../../color/color.ts'
import { MOODS } from '../../color/palettes/brief.ts'
import { seedsFor } from '../../color/palettes/compose.ts'
import { varyPalette } from '../../color/palettes/vary.ts'
import { modeOf } from '../../color/theme/draft.ts'
import type { Seeds } from '../../color/theme/tokens.ts'
import { type Concept, type ConceptBrief, drawConcept, type Look } from './concept.ts'
import { type Face, faceOf, inCase, tailOf } from './faces.ts'
import type { FamilyName, Recipe } from './marks/draw.ts'
import type { Holder } from './marks/holders.ts'
import { recolorDrawing } from './own.ts'
import { LIKED_KINDS, SIGNED } from './propose.ts'
import { type FoundSign, findSigns } from './signs/search.ts'
import { chooseFace, fixedSeeds, holdersFor, likesRound, readTaste, type Taste, typeIn } from './taste.ts'
import type { Wish } from './wish.ts'

const WAYS = 6

/** What a concept is to become: a look, and a recipe or else a drawing to keep. */
interface Draft {
  look: Look
  mark: Concept
  recipe?: Recipe
}

/** One of several ways to meet a wish. Way 0 is the plainest. */
interface Attempt {
  wish: Wish
  way: number
  round: readonly Concept[]
  taste: Taste
  signs: FoundSign[]
}

const nth = <Item>(items: readonly Item[], way: number): Item | undefined => items[way % items.length]

/** A colour's name leaves its shade open. */
const SHADES = [undefined, 'darker', 'brighter', 'softer', undefined, 'darker'] as const

/** A mood is met by the type, since it would turn the colour into another. */
const moodOf = ({ adjective }: Wish) => MOODS.find((mood) => mood === adjective)

function seedsOf(present: Seeds, { wish, way, round, taste }: Attempt): Seeds {
  const { color, colorOf } = wish
  const adjective = moodOf(wish) && !taste.fixedFont ? undefined : wish.adjective
  const seeds = round[colorOf ?? -1]?.look.seeds ?? present
  if (!color && !adjective) return seeds
  if (color && !adjective && !way) return seedsFor(color, modeOf(seeds) === 'dark')
  const variation = { color, adjective: adjective ?? nth(SHADES, way) }
  return nth(varyPalette({ name: '', vibe: '', seeds }, variation), way)?.seeds ?? seeds
}

function facesWished(present: string, { wish, taste }: Attempt): Face[] {
  const others = taste.faces.filter(({ family }) => family !== present)
  const mood = taste.fixedFont ? undefined : moodOf(wish)
  if (wish.font) return [faceOf(wish.font)]
  if (wish.face === 'other' || (mood && !wish.face)) {
    const asked = {
      ...taste,
      faces: others,
      moods: mood ? [mood] : taste.moods,
      fixedFont: undefined,
      random: createRandom(present),
    }
    return others.reduce<Face[]>((taken) => [...taken, chooseFace(asked, taken)], [])
  }
  if (wish.face)
    return taste.faces
      .filter(({ kind }) => kind === wish.face)
      .sort((a, b) => Number(a.family === present) - Number(b.family === present))
  // A wish about shape does not unseat a font that the user has fixed.
  if (wish.isRound === undefined || taste.fixedFont) return []
  const isRound = faceOf(present).kind === 'rounded'
  if (wish.isRound === isRound) return []
  return others.filter(({ kind }) => (wish.isRound ? kind === 'rounded' : kind === 'sans'))
}

function typeOf(look: Look, attempt: Attempt): Pick<Look, 'font' | 'fonts' | 'wordmark'> {
  const { wish, way, round, taste } = attempt
  let { font, fonts, wordmark } = round[wish.typeOf ?? -1]?.look ?? look
  const face = nth(facesWished(font, attempt), way)
  if (face) {
    const { weight: _weight, ...kept } = wordmark
    const fresh = typeIn(face, taste, false)
    // A script cannot be set in capitals.
    const letterCase = face.kind === 'script' && kept.case === 'upper' ? 'original' : (kept.case ?? 'original')
    wordmark = {
      ...kept,
      ...inCase(face, letterCase, taste.name),
      ...(fresh.wordmark.weight && { weight: fresh.wordmark.weight }),
    }
    ;({ font, fonts } = fresh)
  }
  if (wish.case) wordmark = { ...wordmark, ...inCase(faceOf(font), wish.case, taste.name) }
  if (wish.accent) {
    const { highlight: _highlight, flourish: _flourish, ...bare } = wordmark
    const text = wordmark.text ?? taste.name
    const cut = Math.max(1, Math.ceil(text.length / 2) + (nth([0, 1, -1], way) ?? 0))
    const highlight = tailOf(text) ?? ([...text].slice(cut).join('') || text)
    wordmark =
      wish.accent === 'none'
        ? bare
        : { ...bare, ...(wish.accent === 'two-tone' ? { highlight } : { flourish: wish.accent }) }
  }
  return { font, fonts, wordmark }
}

const ROUND_HOLDERS: Holder[] = ['circle', 'pebble', 'circle', 'pebble', 'drop', 'scallop']
const SHARP_HOLDERS: Holder[] = ['square', 'hexagon', 'shield']
/** The family with a sign where another has a letter. */
const SIGN_FOR_LETTER: Partial<Record<FamilyName, FamilyName>> = { monogram: 'pictogram', seal: 'crest' }
const HELD: readonly string[] = ['pictogram', 'monogram', 'wordmark']

function recipeOf(mark: Concept, { wish, way, taste, signs }: Attempt): Recipe | undefined {
  const blank: Recipe = { family: 'sign', take: taste.seed, isRound: likesRound(taste), holder: 'circle' }
  let { recipe } = mark
  if (wish.nameOnly) recipe = { ...(recipe ?? blank), family: 'wordmark', sign: undefined }
  if (wish.sign) {
    const present = recipe ?? blank
    const frames = [...new Set([SIGN_FOR_LETTER[present.family] ?? 'sign', 'sign', 'pictogram', 'crest'] as const)]
    // A concept that had a sign keeps its frame. Any other is tried in each.
    const family = present.sign ? present.family : (nth(frames, Math.floor(way / signs.length)) ?? 'sign')
    recipe = { ...present, family, sign: nth(signs, way) }
  }
  if (!recipe) {
    if (wish.holder)
      throw new BrandkitError(
        'usage',
        `A drawing of your own cannot be put in a ${wish.holder}.`,
        'Draw the change, and add it with --add.',
      )
    return undefined
  }
  if (wish.isRound !== undefined) {
    const holders = (wish.isRound ? ROUND_HOLDERS : SHARP_HOLDERS).filter(
      (holder) => holder !== mark.recipe?.holder || holder === 'circle',
    )
    recipe = { ...recipe, isRound: wish.isRound, holder: nth(holders, way) ?? recipe.holder }
  }
  if (!wish.holder) return recipe
  const held = recipe.sign ? 'pictogram' : 'monogram'
  return { ...recipe, holder: wish.holder, family: HELD.includes(recipe.family) ? recipe.family : held }
}

function meet(concept: Concept, present: Look, attempt: Attempt): Draft {
  const mark = attempt.round[attempt.wish.markOf ?? -1] ?? concept
  const look = { ...present, ...typeOf(present, attempt), seeds: seedsOf(present.seeds, attempt) }
  return { look, mark, recipe: recipeOf(mark, attempt) }
}

/** More of a concept's family, in its colours: other proportions and holders first, then other type too. */
function likeIt(concept: Concept, look: Look, taste: Taste): Draft[] {
  const { family } = concept
  const holders = holdersFor(taste).filter((holder) => holder !== concept.recipe?.holder)
  const own = concept.recipe?.sign
  const signs = [...(own ? [own] : []), ...taste.signs.filter(({ icon }) => icon !== own?.icon).slice(0, 2)]
  const isFigure = ['rosette', 'blocks', 'orbit', 'strata', 'geometric'].includes(family)
  const taken = [faceOf(look.font)]
  return Array.from({ length: WAYS }, (_, way) => {
    const keepsFace = isFigure || (family === 'pictogram' && way < 3)
    const face = keepsFace
      ? undefined
      : chooseFace(taste, taken, [faceOf(look.font).kind, ...(family === 'own' ? [] : (LIKED_KINDS[family] ?? []))])
    if (face) taken.push(face)
    const sign = SIGNED.includes(family) ? nth(signs, Math.floor(way / 2)) : undefined
    const recipe: Recipe | undefined =
      family === 'own' || (SIGNED.includes(family) && !sign)
        ? undefined
        : {
            family,
            take: `${taste.seed}.${way}`,
            isRound: concept.recipe?.isRound ?? likesRound(taste),
            holder: nth(holders, way) ?? 'circle',
            sign,
          }
    return { look: { ...look, ...(face && typeIn(face, taste, family === 'wordmark')) }, mark: concept, recipe }
  })
}

async function finish({ look, mark, recipe }: Draft, name: string, tools: BrandTools): Promise<Concept> {
  if (recipe) return drawConcept(name, recipe, look, tools)
  const recolored = (svg: string) => recolorDrawing(svg, toHex(mark.look.seeds.primary), toHex(look.seeds.primary))
  return { ...mark, look, svg: recolored(mark.svg), small: recolored(mark.small) }
}

/** A concept under what the user has fixed since it was made. */
function underFixed(concept: Concept, { color, seeds, fonts, wordmark }: Taste['fixed'], taste: Taste): Look {
  const [own = concept.look.seeds] = color || seeds ? fixedSeeds(taste.fixed) : []
  const type = fonts && taste.fixedFont ? { font: taste.fixedFont, fonts } : {}
  return { ...concept.look, ...type, seeds: own, wordmark: { ...concept.look.wordmark, ...wordmark } }
}

/**
 * The next round. With an `index`, it is that concept changed in up to six ways; without, each concept changed in one.
 * An empty wish asks for more of the kind. `news` is what has been fixed since `round` was made.
 */
export async function refineConcepts(
  round: readonly Concept[],
  { index, wish, news = {} }: { index?: number; wish: Wish; news?: Taste['fixed'] },
  brief: ConceptBrief,
  tools: BrandTools,
): Promise<Concept[]> {
  const taste = await readTaste(brief, tools)
  const signs = wish.sign ? (await findSigns(wish.sign, tools.data)).slice(0, 3) : []
  if (wish.sign && !signs.length)
    throw new BrandkitError(
      'unknown-icon',
      `There is no sign for "${wish.sign}".`,
      'Name a plain thing, such as "leaf", or draw it and use --add.',
    )
  if (wish.face && !facesWished('', { wish, way: 0, round, taste, signs }).length)
    throw new BrandkitError(
      'usage',
      `No bundled ${wish.face} face has the letters of "${brief.name}".`,
      'Name a font of your own with --font.',
    )
  const settled = (concept: Concept) => underFixed(concept, news, taste)
  const attempt = (concept: Concept, way: number) => meet(concept, settled(concept), { wish, way, round, taste, signs })
  const chosen = round[index ?? -1]
  const isWished = Object.values(wish).some((value) => value !== undefined)
  const waysOf = (concept: Concept) =>
    isWished
      ? Array.from({ length: WAYS }, (_, way) => attempt(concept, way))
      : likeIt(concept, settled(concept), taste)
  const drafts = chosen ? waysOf(chosen) : round.map(attempt)
  const concepts = await Promise.all(drafts.map((draft) => finish(draft, brief.name, tools)))
  const keys = concepts.map(({ svg, look }) => JSON.stringify([svg, look]))
  return chosen ? concepts.filter((_, at) => keys.indexOf(keys[at] ?? '') === at) : concepts
}
