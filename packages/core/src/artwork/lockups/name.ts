import { minBy } from '../../base/math.ts'
import { BrandkitError } from '../../base/problems.ts'
import type { Identity } from '../../brand/brand.ts'
import { tonesOf } from '../../brand/mark/forms.ts'
import type { MarkForms, TypeLine } from '../../brand/mark/mark.ts'
import { inColor } from '../../brand/mark/recolor.ts'
import { readColor, toHex, toLch } from '../../color/color.ts'
import { shade } from '../../color/gamut.ts'
import { readableOn } from '../../color/theme/solve.ts'
import type { LockupSettings } from '../../config/options/lockups.ts'
import { DARK_SURFACE, LIGHT_SURFACE } from '../../graphics/ink/visibility.ts'
import { graphemesOf, looksLikeEmoji, readsRightToLeft } from '../../graphics/text/graphemes.ts'

/** One line of the name, in all its forms. */
export interface Line extends TypeLine {
  forms: MarkForms
}

/** The name as one line, and as the lines of a stacked lockup. */
export interface SetName {
  line: Line
  lines: Line[]
  /** Whether it stands before the symbol. */
  mirrored: boolean
}

const CASES = {
  original: (text: string) => text,
  upper: (text: string) => text.toUpperCase(),
  lower: (text: string) => text.toLowerCase(),
  title: (text: string) => text.replace(/(?<=^|\s)\p{Ll}/gu, (letter) => letter.toUpperCase()),
}

/** A wordmark must work in one colour, which an emoji cannot. */
const withoutEmoji = (name: string) =>
  graphemesOf(name)
    .filter((character) => !looksLikeEmoji(character))
    .join('')
    .trim() || 'App'

/** A long name as two lines of like length. */
function breakName(text: string): string[] {
  const spaces = [...text.matchAll(/ /g)].map(({ index }) => index)
  if (text.length < 18 || !spaces.length) return [text]
  const at = minBy(spaces, (index) => Math.abs(index - text.length / 2))
  return [text.slice(0, at), text.slice(at + 1)]
}

/** In em. Capitals want more room than lower case. */
const CAPITALS_TRACKING = 0.02

/** A script without letter case is left as its font spaces it. */
function trackingFor(text: string, fonts: Identity['fonts']): number {
  if (/\p{Ll}/u.test(text)) return fonts.tracking
  return /\p{Lu}/u.test(text) ? CAPITALS_TRACKING : 0
}

const ENDINGS = { dot: '.', cursor: '_', rule: '' }

/** The contrast that an accent is given. Large letters on white need less than on a dark surface. */
const ACCENT_CONTRAST = { [LIGHT_SURFACE]: 2.2, [DARK_SURFACE]: 3.2 }

/** Where the last occurrence of a part starts and ends, in any letter case. */
function rangeOf(part: string | undefined, text: string): [number, number] {
  if (!part) return [0, 0]
  const wanted = part.toUpperCase()
  const start = [...text.matchAll(/./gu)].findLast(({ index }) => text.slice(index).toUpperCase().startsWith(wanted))
  if (start) return [start.index, start.index + (text === text.toUpperCase() ? wanted : part).length]
  throw new BrandkitError(
    'invalid-config',
    `logos.wordmark.highlight is "${part}", which "${text}" does not hold.`,
    'Give a part of the name, or leave it out.',
  )
}

/** The name in the brand's type. */
export async function setName({ name, fonts, color }: Identity, { wordmark = {} }: LockupSettings): Promise<SetName> {
  const { highlight, flourish, accent = color } = wordmark
  const letters = CASES[wordmark.case ?? 'original'](wordmark.text ?? withoutEmoji(name))
  const text = letters + (flourish ? ENDINGS[flourish] : '')
  const [from, to] = rangeOf(highlight, letters)
  const tracking = wordmark.tracking ?? trackingFor(text, fonts)
  const style = { families: [fonts.heading], weight: wordmark.weight ?? fonts.weight, tracking }
  const { c, h } = toLch(color)
  const ink = toHex(wordmark.color ?? shade(0.2, Math.min(0.015, c / 8), h))
  const { setLettering } = await import('../../brand/type/lettering.ts')
  const lineOf = async (words: string, start: number): Promise<Line> => {
    const setOn = async (surface: keyof typeof ACCENT_CONTRAST, main: string) => {
      const accents = {
        color: toHex(readableOn(readColor(accent), [readColor(surface)], ACCENT_CONTRAST[surface])),
        covers: (index: number) => (start + index >= from && start + index < to) || start + index >= letters.length,
        hasRule: flourish === 'rule' && start + words.length === text.length,
      }
      return setLettering(words, style, await fonts.files(), {
        color: main,
        accents: highlight || flourish ? accents : undefined,
      })
    }
    const mark = await setOn(LIGHT_SURFACE, ink)
    const dark = highlight || flourish ? await setOn(DARK_SURFACE, '#ffffff') : inColor(mark, '#ffffff')
    const forms = { mark, dark, tonedFor: tonesOf(mark, 'lettering'), stencil: () => inColor(mark, '#000000') }
    // A script without capitals is centred by its ink.
    const baseline = /[\p{Lu}\p{Ll}\p{N}]/u.test(words) ? mark.baseline : (mark.height + mark.capHeight) / 2
    return { forms, baseline, capHeight: mark.capHeight }
  }
  const line = await lineOf(text, 0)
  const [first = text, second] = breakName(text)
  const lines = second ? [await lineOf(first, 0), await lineOf(second, first.length + 1)] : [line]
  return { line, lines, mirrored: readsRightToLeft(text) }
}
