import type { Brand, Identity } from '../brand.ts'
import { toHex, toLch } from '../color/color.ts'
import { shade } from '../color/gamut.ts'
import type { Ink } from '../ink/measure.ts'
import { composeMarks } from '../mark/compose.ts'
import { deriveLightened, inColor, onDark, onLight } from '../mark/derive.ts'
import type { Logo, Mark, MarkForms, Piece } from '../mark/mark.ts'
import { graphemesOf, looksLikeEmoji, readsRightToLeft } from '../text/graphemes.ts'
import { type Lettering, setLettering } from '../text/lettering.ts'
import { clamp, minBy } from '../util/math.ts'
import type { Layout, LockupSettings } from './options.ts'

export type Lockups = Record<Layout, MarkForms>

/** One line of the name, in all its forms. */
interface Line extends Pick<Lettering, 'baseline' | 'capHeight'> {
  forms: MarkForms
}

/** The symbol's height in a lockup. */
const UNIT = 128
/** A logo this many times as wide as it is tall holds the name already. */
const LOCKUP_SHAPE = 2.2

const CASES = {
  original: (text: string) => text,
  upper: (text: string) => text.toUpperCase(),
  lower: (text: string) => text.toLowerCase(),
  title: (text: string) => text.replace(/(?<=^|\s)\p{Ll}/gu, (letter) => letter.toUpperCase()),
}

/** Lays the same places out in each form, so that all forms share one geometry. */
function arrange(first: { forms: MarkForms; at: Piece['at'] }, ...others: (typeof first)[]): MarkForms {
  const compose = (formOf: (forms: MarkForms) => Mark) => {
    const piece = ({ forms, at }: typeof first): Piece => {
      const mark = formOf(forms)
      // A dark logo from another file is fitted into the light one's place.
      const fit = Math.min(forms.mark.width / mark.width, forms.mark.height / mark.height)
      const spare = (side: 'width' | 'height') => ((forms.mark[side] - mark[side] * fit) * at.scale) / 2
      return { mark, at: { x: at.x + spare('width'), y: at.y + spare('height'), scale: at.scale * fit } }
    }
    return composeMarks([piece(first), ...others.map(piece)])
  }
  return {
    mark: compose(onLight),
    dark: compose(onDark),
    stencil: (threshold) => compose((forms) => forms.stencil(threshold)),
  }
}

const symbolAt = (forms: MarkForms) => ({ forms, at: { x: 0, y: 0, scale: UNIT / forms.mark.height } })

function horizontal(symbol: MarkForms, { forms, baseline, capHeight }: Line, mirrored: boolean): MarkForms {
  const width = (symbol.mark.width / symbol.mark.height) * UNIT
  // A long name is set smaller, so that it does not drown the symbol.
  const cap = UNIT * clamp(0.56 - (forms.mark.width / capHeight) * 0.011, 0.42, 0.52)
  const scale = cap / capHeight
  const gap = UNIT * (symbol.mark.ink.tile ? 0.27 : 0.22)
  const x = mirrored ? -gap - forms.mark.width * scale : width + gap
  return arrange(symbolAt(symbol), { forms, at: { x, y: (UNIT + cap) / 2 - baseline * scale, scale } })
}

function stacked(symbol: MarkForms, lines: Line[]): MarkForms {
  const width = (symbol.mark.width / symbol.mark.height) * UNIT
  const longest = Math.max(...lines.map(({ forms, capHeight }) => forms.mark.width / capHeight))
  const cap = clamp((Math.max(width, UNIT) * 1.4) / longest, UNIT * 0.15, UNIT * 0.38)
  const rows = lines.map(({ forms, baseline, capHeight }, index) => {
    const scale = cap / capHeight
    const y = UNIT * 1.14 + cap * (1.25 + index * 1.6) - baseline * scale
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

/** The name in the brand's type: as one line, and as the lines of a stacked lockup. */
export async function setName({ name, fonts, color }: Identity, { wordmark = {} }: LockupSettings) {
  const text = CASES[wordmark.case ?? 'original'](wordmark.text ?? withoutEmoji(name))
  const tracking = wordmark.tracking ?? (/\p{Ll}/u.test(text) ? fonts.tracking : /\p{Lu}/u.test(text) ? 0.02 : 0)
  const style = { families: [fonts.heading], weight: wordmark.weight ?? fonts.weight, tracking }
  const { c, h } = toLch(color)
  const ink = toHex(wordmark.color ?? shade(0.2, Math.min(0.015, c / 8), h))
  const lineOf = async (words: string): Promise<Line> => {
    const black = await setLettering(words, style, await fonts.files())
    const forms = { mark: inColor(black, ink), dark: inColor(black, '#ffffff'), stencil: () => black }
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

/** Lettering that was drawn for one surface, in forms that can be read on both. `letters` is its ink alone. */
const readable = (forms: MarkForms, letters?: Ink): MarkForms => ({
  mark: onLight(forms),
  dark: forms.dark ?? forms.lightened ?? (letters && deriveLightened(forms.mark, letters)) ?? forms.mark,
  stencil: forms.stencil,
})

/** The ink of the name, in a logo that spells it out. Fewer than four letters may be initials. */
function lettersIn({ name, logo }: Brand): Ink | undefined {
  const found = logo.letters?.()
  return found && found.count >= Math.min(4, graphemesOf(name).length) ? found.ink : undefined
}

/** The layouts of a logo that holds the name already, from its own parts. */
function fromOwnLettering(logo: Logo, parts: ReturnType<Logo['parts']>, letters?: Ink): Lockups {
  const whole = readable(logo, letters)
  if (!parts) return { mark: logo.small ?? whole, horizontal: whole, stacked: whole, wordmark: whole }
  const { height } = parts.lettering.mark
  const line = { forms: readable(parts.lettering, letters), baseline: height, capHeight: height }
  return {
    ...joinLockups(parts.symbol, { line, lines: [line], mirrored: false }),
    [parts.stacked ? 'stacked' : 'horizontal']: whole,
  }
}

const made = new WeakMap<Brand, Promise<Lockups>>()

async function create(brand: Brand, settings: LockupSettings): Promise<Lockups> {
  const { logo } = brand
  const parts = settings.lockup === false ? undefined : logo.parts()
  const letters = parts?.lettering.mark.ink ?? lettersIn(brand)
  const holdsName = settings.lockup ?? (Boolean(letters) || logo.mark.width > logo.mark.height * LOCKUP_SHAPE)
  if (holdsName && !settings.wordmark) return fromOwnLettering(logo, parts, letters)
  const symbol = holdsName ? (parts?.symbol ?? logo.small) : logo
  const name = await setName(brand, settings)
  return symbol
    ? joinLockups(symbol, name)
    : { ...fromOwnLettering(logo, undefined, letters), wordmark: name.line.forms }
}

/** The four layouts of a brand. They are made once, however many targets use them. */
export function lockupsOf(brand: Brand, settings: LockupSettings = {}): Promise<Lockups> {
  const lockups = made.get(brand) ?? create(brand, settings)
  made.set(brand, lockups)
  return lockups
}

/** The brand with its symbol alone as its logo, for a square that a whole lockup would be lost in. */
export const withSymbol = (brand: Brand, { mark }: Lockups): Brand => ({
  ...brand,
  logo: { ...brand.logo, dark: undefined, ...mark },
})
