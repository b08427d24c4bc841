import { clamp, maxBy, mix } from '../../base/math.ts'
import { createRandom, type Random } from '../../base/random.ts'
import { deltaE, toLch } from '../color.ts'
import { cuspLightness } from '../gamut.ts'
import { modeOf } from '../theme/draft.ts'
import type { Seeds } from '../theme/tokens.ts'
import { type Brief, type Mood, moodFit, type Palette, readBrief } from './brief.ts'
import { CATEGORY_HUES } from './categories.ts'
import { nameFor, seedsAround, seedsFor, withPrimaryShowing, wordsFor } from './compose.ts'
import { CURATED } from './curated.ts'

/** A mood's hues, its chroma, the share of its palettes that are dark, and words for it. */
export const CHARACTERS: Record<Mood, { hues: number[]; chroma: number; dark: number; words: string[] }> = {
  minimal: { hues: [255, 235, 165, 280], chroma: 0.11, dark: 0.3, words: ['Plain', 'Clear', 'Bare'] },
  bold: { hues: [28, 264, 300, 350, 135], chroma: 0.22, dark: 0.6, words: ['Loud', 'Bright', 'Brave'] },
  warm: { hues: [35, 52, 70, 15], chroma: 0.15, dark: 0.25, words: ['Toasted', 'Sunlit', 'Golden'] },
  calm: { hues: [175, 205, 240, 150], chroma: 0.09, dark: 0.2, words: ['Still', 'Quiet', 'Gentle'] },
  playful: { hues: [345, 305, 55, 190, 145], chroma: 0.19, dark: 0.25, words: ['Happy', 'Fizzy', 'Candied'] },
  serious: { hues: [258, 240, 160, 20], chroma: 0.11, dark: 0.4, words: ['Sober', 'Steady', 'Formal'] },
  technical: { hues: [225, 155, 262, 195], chroma: 0.16, dark: 0.8, words: ['Exact', 'Wired', 'Polar'] },
  premium: { hues: [85, 300, 165, 5], chroma: 0.11, dark: 0.75, words: ['Noble', 'Velvet', 'Rare'] },
}

const TAKES = [
  { chroma: 1, lighten: 0, tint: 0.008, words: undefined, vibe: undefined },
  { chroma: 1.6, lighten: 0, tint: 0.011, words: ['Electric', 'Vivid', 'Hot'], vibe: 'Turned up: vivid' },
  { chroma: 0.6, lighten: 0.04, tint: 0.006, words: ['Misty', 'Soft', 'Faded'], vibe: 'Turned down: dusty' },
]

/** In OKLab: primaries this far apart are plainly different colours. */
const DISTINCT = 0.11

/** How unlike the chosen palettes a primary is, from 0 to 1. */
function novelty(primary: string, chosen: readonly Palette[]): number {
  return Math.min(DISTINCT, ...chosen.map(({ seeds }) => deltaE(seeds.primary, primary))) / DISTINCT
}

type Checked = ReturnType<typeof readBrief>

function addCurated(chosen: Palette[], { category, moods, references }: Checked, random: Random): void {
  const scored = CURATED.map((palette) => {
    const nearness = Math.max(0, ...references.map((color) => 1 - deltaE(color, palette.seeds.primary) / 0.25))
    const fit = moodFit(palette.moods, moods) + (palette.categories.includes(category) ? 0.7 : 0)
    return { palette, score: fit + nearness * 0.6 + random.between(0, 0.75) }
  })
  for (let count = 0; count < 3; count++) {
    const best = maxBy(scored, ({ palette, score }) => score + 20 * novelty(palette.seeds.primary, chosen))
    const { name, vibe, seeds } = best.palette
    chosen.push({ name, vibe, seeds: { ...seeds } })
  }
}

function computed(take: (typeof TAKES)[number], chosen: Palette[], brief: Checked, random: Random): Palette {
  const [first, second = first] = brief.moods
  const [main, other] = [CHARACTERS[first], CHARACTERS[second]]
  const leanings = [
    ...brief.references.map((color) => toLch(color).h),
    ...main.hues,
    ...other.hues,
    ...CATEGORY_HUES[brief.category],
  ]
  const attempt = (hue: number): Seeds => {
    const isDark = random.between(0, 1) < mix(main.dark, other.dark, 0.5) || (hue > 68 && hue < 140)
    const h = hue + random.between(-8, 8)
    const l = isDark ? clamp(cuspLightness(h), 0.66, 0.82) : random.between(0.5, 0.62)
    const c = clamp(mix(main.chroma, other.chroma, 0.4) * take.chroma, 0.06, 0.26)
    return withPrimaryShowing(seedsAround({ l: l + take.lighten, c, h }, isDark, take.tint))
  }
  // The brief's own hues first; the rest of the circle only when those are taken.
  const hues = [...random.shuffle(leanings), ...Array.from({ length: 12 }, (_, index) => index * 30)]
  const usedWords = chosen.map((palette) => wordsFor(palette.seeds.primary).plain)
  const seeds = maxBy(hues.map(attempt), ({ primary }, index) => {
    const offBrief = index < leanings.length ? 0 : 1
    // sRGB holds no vivid teal, so the bolder take must look for a hue that can be vivid.
    const dull = take.chroma > 1 ? Math.max(0, 0.17 - toLch(primary).c) * 30 : 0
    return novelty(primary, chosen) * 10 - offBrief - dull - (usedWords.includes(wordsFor(primary).plain) ? 0.8 : 0)
  })
  const background = modeOf(seeds) === 'dark' ? 'near-black' : 'near-white'
  return {
    name: nameFor(seeds.primary, take.words ?? main.words, chosen, random),
    vibe: `${take.vibe ?? `A ${first}`} ${wordsFor(seeds.primary).plain} on ${background}`,
    seeds,
  }
}

function fromReference(color: string, { moods }: Checked, random: Random): Palette {
  const seeds = seedsFor(color)
  const { primary } = seeds
  return {
    name: nameFor(primary, CHARACTERS[moods[0]].words, [], random),
    vibe: `Built round your own ${wordsFor(primary).plain}`,
    seeds,
  }
}

/**
 * Six palettes for a brief: three curated, then one close to the mood, one bolder and one softer.
 *
 * @example
 * const [first] = proposePalettes({ category: 'consumer', moods: ['warm'] })
 * createTheme({ seeds: first.seeds })
 */
export function proposePalettes(input?: Brief): Palette[] {
  const brief = readBrief(input)
  const random = createRandom(brief)
  // A reference colour is settled first, so that the rest keep clear of it.
  const own = brief.references.slice(0, 1).map((color) => fromReference(color, brief, random))
  const chosen = [...own]
  addCurated(chosen, brief, random)
  for (const take of TAKES.slice(own.length)) chosen.push(computed(take, chosen, brief, random))
  return chosen.slice(own.length).toSpliced(3, 0, ...own)
}
