import { clamp, minBy } from '../../base/math.ts'
import { remember } from '../../base/memo.ts'
import type { Brand, Identity } from '../../brand/brand.ts'
import { composeForms } from '../../brand/mark/compose.ts'
import { tonesOf } from '../../brand/mark/forms.ts'
import { type Logo, type MarkForms, onLight, type TypeLine } from '../../brand/mark/mark.ts'
import { inColor } from '../../brand/mark/recolor.ts'
import { toHex, toLch } from '../../color/color.ts'
import { shade } from '../../color/gamut.ts'
import type { Layout, LockupSettings } from '../../config/options/lockups.ts'
import { graphemesOf, looksLikeEmoji, readsRightToLeft } from '../../graphics/text/graphemes.ts'

export type Lockups = Record<Layout, MarkForms>

/** One line of the name, in all its forms. */
interface Line extends TypeLine {
  forms: MarkForms
}

/** The symbol's height in a lockup. */
const UNIT = 128

const CASES = {
  original: (text: string) => text,
  upper: (text: string) => text.toUpperCase(),
  lower: (text: string) => text.toLowerCase(),
  title: (text: string) => text.replace(/(?<=^|\s)\p{Ll}/gu, (letter) => letter.toUpperCase()),
}

/** A layout's `mark` is its form for light surfaces. */
const forLight = (forms: MarkForms): MarkForms => ({ ...forms, mark: onLight(forms) })

const arrange = (...placed: Parameters<typeof composeForms>) => forLight(composeForms(...placed))

const symbolAt = (forms: MarkForms) => ({ forms, at: { x: 0, y: 0, scale: UNIT / forms.mark.height } })

function horizontal(symbol: MarkForms, { forms, baseline, capHeight, weight = 0 }: Line, mirrored: boolean): MarkForms {
  const width = (symbol.mark.width / symbol.mark.height) * UNIT
  // A long name is set smaller, so that it does not drown the symbol.
  const usual = clamp(0.56 - (forms.mark.width / capHeight) * 0.011, 0.42, 0.52)
  // A name that was drawn larger than its symbol stays the larger.
  const cap = UNIT * (weight > 1 ? Math.min(weight, 1.1) : usual)
  // Lettering in several lines is centred as a block, and stays within the symbol's height.
  const isBlock = forms.mark.height > capHeight * 1.6
  const scale = Math.min(cap / capHeight, isBlock ? (UNIT * 0.86) / forms.mark.height : Infinity)
  const y = isBlock ? (UNIT - forms.mark.height * scale) / 2 : (UNIT + Math.min(cap, UNIT)) / 2 - baseline * scale
  const gap = UNIT * (symbol.mark.ink.tile ? 0.27 : 0.22)
  const x = mirrored ? -gap - forms.mark.width * scale : width + gap
  return arrange(symbolAt(symbol), { forms, at: { x, y, scale } })
}

function stacked(symbol: MarkForms, lines: Line[]): MarkForms {
  const width = (symbol.mark.width / symbol.mark.height) * UNIT
  const longest = Math.max(...lines.map(({ forms, capHeight }) => forms.mark.width / capHeight))
  const cap = clamp((Math.max(width, UNIT) * 1.4) / longest, UNIT * 0.15, UNIT * 0.38)
  const rows = lines.map(({ forms, baseline, capHeight }, index) => {
    const scale = cap / capHeight
    const y = UNIT * 1.14 + Math.max(cap * 0.15, cap * (1.25 + index * 1.6) - baseline * scale)
    return { forms, at: { x: (width - forms.mark.width * scale) / 2, y, scale } }
  })
  return arrange(symbolAt(symbol), ...rows)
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

/** The name in the brand's type: as one line, and as the lines of a stacked lockup. */
export async function setName({ name, fonts, color }: Identity, { wordmark = {} }: LockupSettings) {
  const text = CASES[wordmark.case ?? 'original'](wordmark.text ?? withoutEmoji(name))
  const tracking = wordmark.tracking ?? trackingFor(text, fonts)
  const style = { families: [fonts.heading], weight: wordmark.weight ?? fonts.weight, tracking }
  const { c, h } = toLch(color)
  const ink = toHex(wordmark.color ?? shade(0.2, Math.min(0.015, c / 8), h))
  const { setLettering } = await import('../../brand/type/lettering.ts')
  const lineOf = async (words: string): Promise<Line> => {
    const black = await setLettering(words, style, await fonts.files())
    const mark = inColor(black, ink)
    const forms = { mark, dark: inColor(black, '#ffffff'), tonedFor: tonesOf(mark, 'lettering'), stencil: () => black }
    // A script without capitals is centred by its ink.
    const baseline = /[\p{Lu}\p{Ll}\p{N}]/u.test(words) ? black.baseline : (black.height + black.capHeight) / 2
    return { forms, baseline, capHeight: black.capHeight }
  }
  return {
    line: await lineOf(text),
    lines: await Promise.all(breakName(text).map(lineOf)),
    mirrored: readsRightToLeft(text),
  }
}

/** Joins a symbol and a name that has been set. */
export function joinLockups(
  symbol: MarkForms,
  { line, lines, mirrored }: Awaited<ReturnType<typeof setName>>,
): Lockups {
  return {
    mark: symbol,
    horizontal: horizontal(symbol, line, mirrored),
    stacked: stacked(symbol, lines),
    wordmark: line.forms,
  }
}

/** The layouts of a logo that holds the name already, from its own parts. */
function fromOwnLettering(logo: Logo): Lockups {
  const { parts, emblem } = logo
  const whole = forLight(logo)
  if (!parts) {
    const mark =
      emblem.mark === logo.mark || logo.kind === 'exact' ? (emblem.small ?? whole) : forLight(emblem.small ?? emblem)
    return { mark, horizontal: whole, stacked: whole, wordmark: whole }
  }
  const line = { ...parts.type, forms: forLight(parts.lettering) }
  return {
    ...joinLockups(parts.symbol, { line, lines: [line], mirrored: parts.isNameFirst }),
    [parts.isStacked ? 'stacked' : 'horizontal']: whole,
  }
}

const made = new WeakMap<Brand, Map<string, Promise<Lockups>>>()

async function create(brand: Brand, settings: LockupSettings): Promise<Lockups> {
  const { logo } = brand
  const holdsName = settings.lockup ?? logo.holdsName
  if (holdsName && !settings.wordmark) return fromOwnLettering(logo)
  const symbol = holdsName ? (logo.parts?.symbol ?? logo.emblem.small) : logo
  const name = await setName(brand, settings)
  return symbol ? joinLockups(symbol, name) : { ...fromOwnLettering(logo), wordmark: name.line.forms }
}

/** The four layouts of a brand. They are made once for each choice of settings, however many targets use them. */
export function lockupsOf(brand: Brand, settings: LockupSettings = {}): Promise<Lockups> {
  const own = remember(made, brand, () => new Map<string, Promise<Lockups>>())
  return remember(own, JSON.stringify([settings.lockup, settings.wordmark]), () => create(brand, settings))
}
