import { createRandom } from '../../base/random.ts'
import { deltaE, isGrey, toHex, toLch } from '../color.ts'
import { hueTurn, shade } from '../gamut.ts'
import type { Palette } from './brief.ts'
import { nameFor, seedsAround, wordsFor } from './compose.ts'

/** OKLCH hues. */
const [CREAM, SLATE, SAND] = [85, 255, 45]

/** A quiet hue that is clearly not this one. */
const otherThan = (hue: number): [number, string] =>
  Math.abs(hueTurn(hue, SLATE)) < 70 ? [SAND, 'sand'] : [SLATE, 'slate']

/** Six palettes that keep the first of a logo's colours exactly, and differ in their pages. The first adds nothing to it. */
export function palettesAround([first = '#000000', ...others]: readonly string[]): Palette[] {
  const primary = toHex(first)
  const { h } = toLch(primary)
  const { plain } = wordsFor(primary)
  const second = others.find((color) => !isGrey(color) && deltaE(color, primary) > 0.12)
  const [beside, besideName] = second ? [toLch(second).h, `the logo’s ${wordsFor(second).plain}`] : otherThan(h)
  const strength = isGrey(primary) ? 0.15 : 1
  const pages: [word: string, vibe: string, isDark: boolean, tint: number, hue: number][] = [
    ['Own', `Your own ${plain}, on white`, false, 0, h],
    ['Tinted', `Your ${plain}, on a page tinted with it`, false, 0.022 * strength, h],
    ['Paper', `Your ${plain}, on warm paper`, false, 0.024, CREAM],
    ['Paired', `Your ${plain}, with ${besideName} in the page and the text`, false, 0.016, beside],
    ['Deep', `Your ${plain}, on its own darkest shade`, true, 0.018 * strength, h],
    ['Night', `Your ${plain}, on the darkest shade of ${besideName}`, true, 0.02, beside],
  ]
  const random = createRandom(primary)
  return pages.map(([word, vibe, isDark, tint, hue]) => {
    const page = seedsAround({ l: 0.5, c: 0.1, h: hue }, isDark, tint)
    const { primarySoft } = seedsAround(toLch(primary), isDark, tint)
    const bgBase = isDark ? page.bgBase : toHex(shade(tint ? 0.975 : 1, tint * 0.7, hue))
    return { name: nameFor(primary, [word], [], random), vibe, seeds: { ...page, bgBase, primary, primarySoft } }
  })
}
