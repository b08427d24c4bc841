import { parseReply, type Reply } from '../../color/palettes/reply.ts'
import type { Adjective } from '../../color/palettes/vary.ts'
import type { WordmarkOptions } from '../../config/options/lockups.ts'
import { FACE_KINDS, FACES, type FaceKind, type LetterCase } from './faces.ts'
import { HOLDER_NAMES, type Holder } from './marks/holders.ts'

/** What is to change in a concept. Whatever is not named stays. Numbers count from 0. */
export interface Wish {
  adjective?: Adjective
  color?: string
  /** The concepts to take a part from. */
  typeOf?: number
  colorOf?: number
  markOf?: number
  case?: LetterCase
  /** `other` is any face but the present one. */
  face?: FaceKind | 'other'
  /** A bundled family. */
  font?: string
  accent?: WordmarkOptions['flourish'] | 'two-tone' | 'none'
  isRound?: boolean
  holder?: Holder
  /** The thing that a sign is to show. */
  sign?: string
  nameOnly?: boolean
}

export type ConceptReply = Exclude<Reply, { kind: 'vary' }> | { kind: 'refine'; index?: number; wish: Wish }

const TYPE = '(?:type(?:face)?|font|lettering|letters|text|wordmark)'
const PARTS = { typeOf: TYPE, colorOf: '(?:colou?rs?|palette)', markOf: '(?:mark|sign|icon|symbol|drawing)' }
const A = '(?:an? |the )?'

type Phrase = [pattern: string, read: (found: string) => Wish]

/** In the order in which they are looked for. */
const PHRASES: Phrase[] = [
  ...FACES.map(({ family }): Phrase => [family.toLowerCase(), () => ({ font: family })]),
  ...Object.entries(PARTS).flatMap(([key, part]): Phrase[] =>
    [`${part} (?:of|from) (?:number )?#?(\\d+)`, `(\\d+)'s ${part}`].map((pattern) => [
      pattern,
      (number) => ({ [key]: Number(number) - 1 }),
    ]),
  ),
  [`(?:no|without) ${A}${PARTS.markOf}|(?:name|${TYPE}) (?:only|alone)|as a wordmark`, () => ({ nameOnly: true })],
  [`(?:no|without) ${A}(?:dot|full stop|period|rule|underline|cursor|accent)|one[ -]tone`, () => ({ accent: 'none' })],
  ['(?:no|without|not) (?:caps|capitals)|lower[ -]?case|small letters', () => ({ case: 'lower' })],
  ['upper[ -]?case|caps|capitals|capital letters', () => ({ case: 'upper' })],
  ['title[ -]?case|capitali[sz]ed', () => ({ case: 'title' })],
  ['two[ -]tone', () => ({ accent: 'two-tone' })],
  ['dot|full stop|period', () => ({ accent: 'dot' })],
  ['underlined?|rule', () => ({ accent: 'rule' })],
  ['cursor|underscore', () => ({ accent: 'cursor' })],
  [`(?:another|other|different|new) ${TYPE}s?`, () => ({ face: 'other' })],
  [`(?:bold|bolder|heavy|heavier|thicker) ${TYPE}|heavier|heavy|thicker`, () => ({ face: 'heavy' })],
  [`(?:light|lighter|thin|thinner|finer) ${TYPE}|thinner|finer`, () => ({ face: 'light' })],
  [`(?:round|rounder|rounded) ${TYPE}`, () => ({ face: 'rounded' })],
  [`(?:wider)(?: ${TYPE})?`, () => ({ face: 'wide' })],
  [`(?:narrow|narrower)(?: ${TYPE})?`, () => ({ face: 'condensed' })],
  [`sans[ -]serif(?: ${TYPE})?`, () => ({ face: 'sans' })],
  [
    `(sans|serif|wide|condensed|slab|script|mono)(?:space|spaced| serif)?(?: ${TYPE})?`,
    (word) => ({ face: FACE_KINDS.find((kind) => kind === word) }),
  ],
  [
    `(?:in|inside|on) ${A}(${HOLDER_NAMES.join('|')})`,
    (word) => ({ holder: HOLDER_NAMES.find((holder) => holder === word) }),
  ],
  ['less round(?:ed)?|sharp(?:er)?|squarer|angular', () => ({ isRound: false })],
  ['less sharp|round(?:er|ed)|round(?! \\d)', () => ({ isRound: true })],
]

/** "With a leaf" runs to the end, or to the next wish. */
const SIGN =
  /\b(?:with|add|use|show(?:ing)?) (?:an?|the|some) ([a-z][a-z -]*?)(?: (?:sign|icon|symbol))?(?= (?:and|but|in|instead|please)\b|\s*[,.!|]|\s*$)/

/** Reads a typed answer to a round of `count` concepts. Like `parseReply`, it asks back rather than pass over a word. */
export function parseConceptReply(text: string, count: number): ConceptReply {
  let rest = text.normalize('NFKC').toLowerCase().replace(/’/g, "'").replace(/\s+/g, ' ')
  const wish: Wish = {}
  if (/\bround \d/.test(rest))
    return {
      kind: 'unclear',
      question: 'Numbers are those of one round, which --round names. To borrow a typeface, name it: "1 in Fraunces".',
    }
  for (const [pattern, read] of PHRASES) {
    const found = rest.match(new RegExp(`(?:\\b(?:with|in|use) ${A})?\\b(?:${pattern})\\b`))
    if (!found) continue
    const part = read(found[1] ?? '')
    const clashes = Object.keys(part).some((key) => key in wish)
    if (clashes || /\b(not|no|less|too) $/.test(rest.slice(0, found.index)))
      return { kind: 'unclear', question: `Say what you would like instead of "${found[0]}".` }
    Object.assign(wish, part)
    rest = rest.replace(found[0], ' | ')
  }
  const [phrase, thing] = rest.match(SIGN) ?? []
  // "With a darker green" is about colour, and "with the second" is a choice.
  if (phrase && thing && parseReply(thing, count).kind === 'unclear') {
    wish.sign = thing
    rest = rest.replace(phrase, ' | ')
  }
  const missing = [wish.typeOf, wish.colorOf, wish.markOf].find(
    (index) => index !== undefined && !(index >= 0 && index < count),
  )
  if (missing !== undefined)
    return { kind: 'unclear', question: `There is no concept ${missing + 1}. Which, from 1 to ${count}?` }

  const isWished = Object.keys(wish).length > 0
  // What joined the wishes would now dangle.
  const reply = parseReply(isWished ? rest.replace(/\b(but|more|less)\b(?=[\s|]*(\||$))|\bbut\b/g, ' ') : rest, count)
  if (reply.kind === 'vary') {
    const { kind: _kind, index, ...colors } = reply
    return { kind: 'refine', index, wish: { ...wish, ...colors } }
  }
  if (!isWished) return reply
  if (reply.kind === 'pick') return { kind: 'refine', index: reply.index, wish }
  // Nothing is left but filler, which beside a number reads as a pick.
  return /\d/.test(rest) || parseReply(`1 ${rest.replace(/\b(but|more)\b/g, '')}`, count).kind !== 'pick'
    ? reply.kind === 'unclear'
      ? reply
      : { kind: 'unclear', question: 'Name one concept, and what to change in it.' }
    : { kind: 'refine', wish }
}
