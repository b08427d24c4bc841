import { maxBy } from '../../base/math.ts'
import { createRandom, type Random } from '../../base/random.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { resolveTypography } from '../../brand/type/typography.ts'
import { deltaE, isGrey, toHex, toLch } from '../../color/color.ts'
import { contrast } from '../../color/contrast.ts'
import { hueTurn } from '../../color/gamut.ts'
import { palettesAround } from '../../color/palettes/around.ts'
import { type Mood, moodFit, readBrief } from '../../color/palettes/brief.ts'
import { CATEGORY_HUES, type Category } from '../../color/palettes/categories.ts'
import { CURATED } from '../../color/palettes/curated.ts'
import { modeOf } from '../../color/theme/draft.ts'
import type { Seeds } from '../../color/theme/tokens.ts'
import { DARK_SURFACE, shows } from '../../graphics/ink/visibility.ts'
import { type ConceptBrief, type Fixed, fontSettingsOf, fontsFor, type Look } from './concept.ts'
import { type Face, type FaceKind, faceOf, facesFor, LONG_NAME, treatmentFor } from './faces.ts'
import type { Holder } from './marks/holders.ts'
import { type FoundSign, findSubject } from './signs/search.ts'

/** A brief, with what its words tell filled in. */
export interface Taste {
  name: string
  category?: Category
  moods: Mood[]
  hue?: number
  signs: FoundSign[]
  /** Those that can set the name. */
  faces: Face[]
  fixed: Fixed
  /** The family that the user's fonts give the name, if they name one. */
  fixedFont?: string
  seed: string
  random: Random
}

// biome-ignore format: a table reads best with one row to a line
const USUAL_MOODS: Record<Category, Mood[]> = {
  defi: ['technical', 'bold'], infra: ['technical', 'serious'], consumer: ['warm', 'minimal'], playful: ['playful', 'bold'],
  ai: ['technical', 'minimal'], creative: ['bold', 'premium'], tooling: ['technical', 'minimal'], food: ['warm', 'bold'],
  health: ['calm', 'warm'], finance: ['serious', 'minimal'], education: ['warm', 'playful'], shop: ['warm', 'minimal'],
  travel: ['calm', 'bold'], business: ['serious', 'premium'], home: ['bold', 'serious'], nature: ['calm', 'warm'],
  pets: ['playful', 'warm'], sport: ['bold'], beauty: ['premium', 'calm'], media: ['bold', 'warm'], community: ['warm', 'calm'],
}

/** An arch round a letter looks like a headstone, so it is drawn only when it is asked for. */
const HOLDERS_BY_MOOD: Record<Mood, Holder[]> = {
  minimal: ['circle', 'squircle', 'square'],
  bold: ['square', 'circle', 'hexagon'],
  warm: ['drop', 'circle', 'scallop', 'pebble'],
  calm: ['circle', 'leaf', 'drop', 'squircle'],
  playful: ['pebble', 'scallop', 'squircle', 'circle'],
  serious: ['square', 'shield', 'circle'],
  technical: ['squircle', 'hexagon', 'square'],
  premium: ['leaf', 'circle', 'square'],
}

export async function readTaste(brief: ConceptBrief, tools: BrandTools): Promise<Taste> {
  const { name, fixed = {} } = brief
  const checked = readBrief(brief)
  const subject = await findSubject(brief, tools.data)
  const category = brief.category ? checked.category : subject.category
  const moods: Mood[] = brief.moods?.length ? checked.moods : category ? USUAL_MOODS[category] : ['minimal', 'warm']
  const { pair, sans, heading } = fontSettingsOf(fixed.fonts)
  const typography = await resolveTypography(fixed, tools)
  return {
    ...subject,
    name,
    category,
    moods,
    faces: facesFor(name, await typography.files()),
    fixed,
    fixedFont: pair || sans || heading ? typography.heading : undefined,
    seed: checked.seed,
    random: createRandom(name, category, moods, checked.seed),
  }
}

export const likesRound = ({ moods }: Taste): boolean =>
  moods.some((mood) => ['warm', 'calm', 'playful'].includes(mood))

export const holdersFor = ({ moods, random }: Taste): Holder[] => [
  ...new Set(random.shuffle(moods.flatMap((mood) => HOLDERS_BY_MOOD[mood]))),
]

/** The palettes that the user's colours allow, if they have fixed any. */
export function fixedSeeds({ color, seeds }: Fixed): Seeds[] {
  if (seeds) return [{ ...seeds, primary: toHex(color ?? seeds.primary) }]
  const around = color ? palettesAround([color]).map((palette) => palette.seeds) : []
  const showing = around.filter(({ primary, bgBase }) => contrast(primary, bgBase) > 2.6)
  return showing.length ? showing : around
}

/** In OKLab. The first colours of a round are plainly unlike; the last may come back towards the best. */
const APART = [0.13, 0.13, 0.13, 0.13, 0.13, 0.08]
/** Of dark pages, and of colours too deep to show on one. */
const MOST_DARK = 2

/** Two shades of one hue are allowed once in a round. */
function shareHue({ primary }: Seeds, other: Seeds): boolean {
  if (isGrey(primary) || isGrey(other.primary)) return isGrey(primary) === isGrey(other.primary)
  return Math.abs(hueTurn(toLch(primary).h, toLch(other.primary).h)) < 36
}

/** Six palettes, the most fitting first. */
export function chooseSeeds({ category, moods, hue, fixed, random }: Taste): Seeds[] {
  const own = fixedSeeds(fixed)
  if (own.length) return APART.flatMap((_, index) => own[index % own.length] ?? [])
  const scored = CURATED.map(({ seeds, ...palette }) => {
    const nearness = (wanted?: number) =>
      wanted === undefined || isGrey(seeds.primary)
        ? 0
        : Math.max(0, 1 - Math.abs(hueTurn(wanted, toLch(seeds.primary).h)) / 35)
    const trade = category && palette.categories.includes(category) ? 1.4 : 0
    const hues = nearness(hue) * 1.3 + Math.max(...(category ? CATEGORY_HUES[category] : []).map(nearness), 0) * 0.4
    return {
      seeds,
      score: (moodFit(palette.moods, moods) / moods.length) * 1.5 + trade + hues + random.between(0, 0.7),
    }
  })
  const chosen: Seeds[] = []
  for (const apart of APART) {
    const darks = chosen.filter((seeds) => modeOf(seeds) === 'dark').length
    const deeps = chosen.filter(({ primary }) => !shows(primary, DARK_SURFACE)).length
    const hasTwins = chosen.some((seeds, at) => chosen.slice(0, at).some((other) => shareHue(seeds, other)))
    const costOf = (seeds: Seeds) =>
      (chosen.some(({ primary }) => deltaE(primary, seeds.primary) < apart) ? 10 : 0) +
      (hasTwins && chosen.some((other) => shareHue(seeds, other)) ? 5 : 0) +
      (modeOf(seeds) === 'dark' && darks >= MOST_DARK ? 2 : 0) +
      (!shows(seeds.primary, DARK_SURFACE) && deeps >= MOST_DARK ? 2 : 0)
    chosen.push(maxBy(scored, ({ seeds, score }) => score - costOf(seeds)).seeds)
  }
  return chosen
}

/** Kinds with so strong a voice that they need their own first mood to be asked for. */
const LOUD_KINDS: FaceKind[] = ['script', 'mono', 'condensed', 'wide', 'light']

/** The face that suits the moods best, leaning to some kinds, and away from those that are `taken`. */
export function chooseFace(taste: Taste, taken: readonly Face[], liked: readonly FaceKind[] = []): Face {
  const { faces, moods, name, fixedFont, random } = taste
  if (fixedFont) return faceOf(fixedFont)
  return maxBy(faces, (face) => {
    const [strongest] = face.moods
    const isStrong = moods.some((mood) => mood === strongest)
    const fit = moodFit(face.moods, moods) / moods.length + (isStrong ? 0.45 : 0)
    const isOut = (LOUD_KINDS.includes(face.kind) && !isStrong) || (face.kind === 'wide' && name.length > LONG_NAME)
    const repeats = taken.filter(({ kind }) => kind === face.kind).length * 0.45 + (taken.includes(face) ? 10 : 0)
    return fit + (liked.includes(face.kind) ? 0.5 : 0) - (isOut ? 1 : 0) - repeats + random.between(0, 0.5)
  })
}

/** A face as the parts of a look. What the user has fixed is laid over it. */
export function typeIn(
  face: Face,
  { name, moods, fixed, fixedFont, random }: Taste,
  leads: boolean,
): Pick<Look, 'font' | 'fonts' | 'wordmark'> {
  const text = fixed.wordmark?.text ?? name
  const wordmark = {
    ...treatmentFor(face, text, { leads, isFormal: moods[0] === 'serious' || moods[0] === 'premium' }, random),
    ...fixed.wordmark,
  }
  if (fixed.fonts && fixedFont === face.family) return { font: face.family, fonts: fixed.fonts, wordmark }
  const { mono, fallback } = fontSettingsOf(fixed.fonts)
  const fonts = fontsFor(face.family)
  return { font: face.family, fonts: mono || fallback ? { ...fontSettingsOf(fonts), mono, fallback } : fonts, wordmark }
}
