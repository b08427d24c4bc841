import { clamp } from '../../base/math.ts'
import { createRandom } from '../../base/random.ts'
import { keysOf } from '../../base/records.ts'
import type { Identity } from '../../brand/brand.ts'
import { readIcon, readLetters, type Sign, toSign } from '../../brand/tile/sign.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { isGrey, readColor, toHex, toLch } from '../../color/color.ts'
import { shade } from '../../color/gamut.ts'
import { neighbourOf } from '../../color/gradients.ts'
import { inkOn } from '../../color/ink-on.ts'
import { type Brief, readBrief } from '../../color/palettes/brief.ts'
import { readableOn } from '../../color/theme/solve.ts'
import { scopeIds } from '../../graphics/svg/ids.ts'
import { el, SVG_NAMESPACE, toXml } from '../../graphics/svg/tree.ts'
import type { Materials } from './family.ts'
import { blocks, pictogram, rosette } from './figures.ts'
import { geometric, monogram, negativeSpace, sliced } from './lettered.ts'

/** The last stands in when the name's letter is not in our geometric alphabet. */
const FAMILIES = { monogram, geometric, 'negative-space': negativeSpace, pictogram, rosette, blocks, sliced }
export const FAMILY_NAMES = keysOf(FAMILIES)
export type FamilyName = keyof typeof FAMILIES

export interface Concept {
  family: FamilyName
  rationale: string
  svg: string
  /** A simpler form, for 32 px and under. */
  small: string
}

function tonesOf(color: string): Materials['tones'] {
  const main = toHex(readableOn(readColor(color), [readColor('#ffffff')], 1.7))
  const { l, c, h } = toLch(main)
  const light = toHex(
    shade(
      l > 0.8 ? l - 0.12 : clamp(l + 0.17, 0.62, 0.88),
      c * (l > 0.8 ? 1.1 : 0.85),
      h > 55 && h < 120 ? h + (l > 0.8 ? -30 : 18) : h,
    ),
  )
  return [main, light, isGrey(main) ? toHex(shade(l > 0.72 ? 0.45 : 0.76, c, h)) : neighbourOf(main, 48)]
}

/** Six concepts of different kinds, or, given `like`, six of that kind. The same brief gives the same six. */
export async function proposeConcepts(
  identity: Identity,
  options: Brief & { like?: FamilyName },
  tools: BrandTools,
): Promise<Concept[]> {
  const { category, moods, seed } = readBrief(options)
  const signs = new Map<string, Promise<Sign>>()
  const once = (key: string, read: () => ReturnType<typeof readIcon>) => {
    const sign = signs.get(key) ?? read().then((reading) => toSign(reading, 1, tools))
    signs.set(key, sign)
    return sign
  }
  const tones = tonesOf(identity.color)
  const materials: Materials = {
    ...identity,
    category,
    soft: moods.some((mood) => ['warm', 'calm', 'playful'].includes(mood)),
    tones,
    ink: inkOn(tones[0]),
    random: createRandom(identity.name, category, moods, seed),
    letters: (text) => once(text, () => readLetters(text, identity, tools)),
    icon: (name, width) => once(`${name} ${width}`, () => readIcon(name, tools, width)),
  }
  const concepts: Concept[] = []
  // A kind with few forms repeats itself, so it gets several tries.
  for (const family of options.like ? Array<FamilyName>(60).fill(options.like) : FAMILY_NAMES) {
    const sketch = concepts.length < 6 && (await FAMILIES[family](materials))
    if (!sketch) continue
    const file = (simple: boolean) => {
      const root = el(
        'svg',
        { xmlns: SVG_NAMESPACE, viewBox: '-2 -2 104 104' },
        el('title', {}, identity.name),
        ...sketch.draw(simple),
      )
      return `${toXml(scopeIds(root))}\n`
    }
    const concept = { family, rationale: sketch.rationale, svg: file(false), small: file(true) }
    if (concepts.every(({ svg }) => svg !== concept.svg)) concepts.push(concept)
  }
  return concepts
}

/** A brief for a designer, or for a tool that draws vectors from words. */
export function conceptPrompt({ name, tagline, color, fonts }: Identity, options: Brief): string {
  const { category, moods } = readBrief(options)
  return `Design a logo mark for ${JSON.stringify(name)}${tagline ? `, whose tagline is ${JSON.stringify(tagline)}` : ''}.

- Field: ${category}. Mood: ${moods.join(' and ')}.
- One idea, in flat geometric shapes. No gradients, shadows, outlines, mock-ups or background.
- Colours: ${color}, and at most one of ${tonesOf(color).slice(1).join(' and ')}.
- It must read at 16 px, in one colour, and on both white and near-black. Keep every part thicker than a twelfth of its width.
- About as wide as it is tall. Leave the name out: it is set beside the mark in ${fonts.heading}.
- Avoid stock symbols such as globes, swooshes, light bulbs and gears.

Deliver one SVG with a square viewBox and paths only: no text, images, scripts or outside references.
`
}
