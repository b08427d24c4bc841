import { readSigns } from '../../../base/data.ts'
import { clamp } from '../../../base/math.ts'
import { BrandkitError } from '../../../base/problems.ts'
import { createRandom } from '../../../base/random.ts'
import { keysOf } from '../../../base/records.ts'
import { capital } from '../../../base/words.ts'
import type { Typography } from '../../../brand/brand.ts'
import { setLetters } from '../../../brand/tile/sign.ts'
import type { BrandTools } from '../../../brand/tools.ts'
import { isGrey, toHex, toLch } from '../../../color/color.ts'
import { shade } from '../../../color/gamut.ts'
import { neighbourOf } from '../../../color/gradients.ts'
import { inkOn, NEAR_BLACK } from '../../../color/ink-on.ts'
import { modeOf } from '../../../color/theme/draft.ts'
import type { Seeds } from '../../../color/theme/tokens.ts'
import { scopeIds } from '../../../graphics/svg/ids.ts'
import { el, SVG_NAMESPACE, toXml } from '../../../graphics/svg/tree.ts'
import type { FoundSign } from '../signs/search.ts'
import { blocks, orbit, rosette, strata } from './abstract.ts'
import type { Materials } from './family.ts'
import { type Figure, measureFigure } from './figure.ts'
import type { Holder } from './holders.ts'
import { geometric, monogram, negativeSpace, seal, sliced, wordmark } from './lettered.ts'
import { crest, freeSign, pictogram } from './signed.ts'

const FAMILIES = {
  sign: freeSign,
  pictogram,
  crest,
  wordmark,
  monogram,
  seal,
  geometric,
  'negative-space': negativeSpace,
  sliced,
  rosette,
  blocks,
  orbit,
  strata,
}
export const FAMILY_NAMES = keysOf(FAMILIES)
export type FamilyName = keyof typeof FAMILIES

/** All that a mark is drawn from, besides the name, the colour and the type. */
export interface Recipe {
  family: FamilyName
  /** Another take gives other proportions. */
  take: string
  isRound: boolean
  holder: Holder
  sign?: FoundSign
}

export interface Drawing {
  svg: string
  /** A simpler form, for 32 px and under. */
  small: string
  /** What it shows, as a sentence without its full stop. */
  idea: string
}

export function tonesOf(main: string): Materials['tones'] {
  const { l, c, h } = toLch(main)
  const isPale = l > 0.8
  // Yellow turns olive as it darkens, and orange brown as it pales, unless the hue moves too.
  const hue = h > 55 && h < 120 ? h + (isPale ? -30 : 18) : h
  const light = toHex(shade(isPale ? l - 0.12 : clamp(l + 0.17, 0.62, 0.84), c * (isPale ? 1.1 : 0.85), hue))
  if (isGrey(main)) return [main, light, toHex(shade(l > 0.72 ? 0.5 : 0.72, c, h))]
  const beside = toLch(neighbourOf(main, 40))
  return [main, light, toHex(shade(Math.max(beside.l, 0.62), Math.max(beside.c, 0.12), beside.h))]
}

/** The palette's own dark, where white would be weak on its colour. */
export function inkFor(seeds: Seeds): string {
  if (modeOf(seeds) === 'dark' && toLch(seeds.primary).l > 0.68) return toHex(seeds.bgBase)
  return inkOn(seeds.primary) === NEAR_BLACK ? toHex(darkOf(seeds)) : '#ffffff'
}

export const darkOf = (seeds: Seeds): string => (modeOf(seeds) === 'dark' ? seeds.bgBase : seeds.fgBase)

async function readSign(icon: string, tools: BrandTools): Promise<Figure> {
  const d = (await readSigns(tools.data)).get(icon)?.split('|')[1]
  if (!d) throw new BrandkitError('unknown-icon', `There is no sign called "${icon}".`, 'Make a new round.')
  return measureFigure(d, { width: 256, height: 256 }, tools.renderer)
}

async function readLetters(text: string, fonts: Typography, tools: BrandTools): Promise<Figure> {
  const letters = await setLetters(text, fonts)
  return measureFigure(letters.vector?.attrs.d ?? '', letters, tools.renderer)
}

/** The same name, recipe, colours and type give the same drawing. */
export async function drawRecipe(
  { family, take, isRound, holder, sign }: Recipe,
  { name, seeds, fonts, isLower }: Pick<Materials, 'name' | 'isLower'> & { seeds: Seeds; fonts: Typography },
  tools: BrandTools,
): Promise<Drawing> {
  const { icon = '', word = '' } = sign ?? {}
  const noun = icon.replace(/^person-simple-|-(simple|line|tilt|five|six|profile)$/, '').replaceAll('-', ' ')
  const sketch = await FAMILIES[family]({
    name,
    isRound,
    isLower,
    holder,
    tones: tonesOf(toHex(seeds.primary)),
    ink: inkFor(seeds),
    random: createRandom(name, family, take),
    letters: (text) => readLetters(text, fonts, tools),
    sign: async () => ({
      ...(await readSign(icon, tools)),
      reason: `${capital(`the ${noun} sign`)}${word === noun ? '' : `, for “${word}”`}`,
    }),
  })
  const fileOf = (simple: boolean) => {
    const root = el(
      'svg',
      { xmlns: SVG_NAMESPACE, viewBox: '-2 -2 104 104' },
      el('title', {}, name),
      ...sketch.draw(simple),
    )
    return `${toXml(scopeIds(root))}\n`
  }
  return { svg: fileOf(false), small: fileOf(true), idea: sketch.rationale }
}
