import { LineBreaker } from 'linebreak'
import { bisect } from '../../base/math.ts'
import { segmentsOf } from './graphemes.ts'
import type { ShapedText } from './shape.ts'

/** Scripts that part their words with no spaces, so that it takes a dictionary to break them. */
const UNSPACED = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]/u
/** The standard lets Korean break between any two syllables, but a heading keeps its words whole. */
const INSIDE_KOREAN_WORD = /^(\p{Script=Hangul}[\p{L}\p{N}]|[\p{L}\p{N})]\p{Script=Hangul})$/u
let words: Intl.Segmenter | undefined

/** Where in a text a new line may start, and its end (Unicode Standard Annex 14). */
export function breaksIn(text: string): number[] {
  const breaks = new Set<number>()
  const breaker = new LineBreaker(text)
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    const { position } = next
    if (!INSIDE_KOREAN_WORD.test(text.slice(position - 1, position + 1))) breaks.add(position)
  }
  if (UNSPACED.test(text)) {
    words ??= new Intl.Segmenter('th', { granularity: 'word' })
    for (const { index, segment } of words.segment(text)) {
      if (UNSPACED.test(segment) && UNSPACED.test(text[index - 1] ?? '')) breaks.add(index)
    }
  }
  return [...breaks].sort((a, b) => a - b)
}

/** A text shaped as one line, from which the width of any part of it can be read. Widths are in em. */
export class Paragraph {
  readonly text: string
  private readonly breaks: number[]
  /** The width of the text before each place in it. */
  private readonly reach: Float64Array

  constructor(text: string, { glyphs }: ShapedText) {
    this.text = text
    this.breaks = breaksIn(text)
    this.reach = new Float64Array(text.length + 1)
    for (const { cluster, advance } of glyphs) this.reach[cluster + 1] = (this.reach[cluster + 1] ?? 0) + advance
    for (let at = 1; at <= text.length; at++) this.reach[at] = (this.reach[at] ?? 0) + (this.reach[at - 1] ?? 0)
  }

  /** A space at the end of a line takes no room. */
  private widthOf(start: number, end: number): number {
    return (this.reach[this.text[end - 1] === ' ' ? end - 1 : end] ?? 0) - (this.reach[start] ?? 0)
  }

  /** The furthest of `places` that a line from `start` can reach. */
  private furthest(places: number[], start: number, width: number): number | undefined {
    return places.findLast((end) => end > start && this.widthOf(start, end) <= width)
  }

  /** Where a long identifier, such as `torch.nn.max_pool`, is best cut. */
  private joints(): number[] {
    return [...this.text.matchAll(/(?<=[\p{L}\d])[._:]+(?=\p{L})/gu)].map(({ 0: joint, index }) => index + joint.length)
  }

  private characterEnds(): number[] {
    return segmentsOf(this.text).map(({ index, segment }) => index + segment.length)
  }

  get widestWord(): number {
    return Math.max(...this.breaks.map((end, index) => this.widthOf(this.breaks[index - 1] ?? 0, end)))
  }

  /** Where each line ends, filling each in turn. A word that is wider than a line is cut. */
  wrap(width: number): number[] {
    const ends: number[] = []
    for (let start = 0; start < this.text.length; start = ends.at(-1) ?? 0) {
      const whole = this.furthest(this.breaks, start, width) ?? this.furthest(this.joints(), start, width)
      const characters = whole ? [] : this.characterEnds()
      ends.push(
        whole ?? this.furthest(characters, start, width) ?? characters.find((end) => end > start) ?? this.text.length,
      )
    }
    return ends
  }

  /** The same number of lines, as near to equal as they can be. */
  balance(width: number): number[] {
    const { length } = this.wrap(width)
    const narrowest = this.widestWord <= width ? this.widestWord : width / 2
    return this.wrap(length < 2 ? width : bisect(width, narrowest, (tried) => this.wrap(tried).length <= length, 8))
  }

  /** The text of each line. Past `count` lines, the last ends in an ellipsis that is `ellipsis` wide. */
  lines(width: number, count: number, ellipsis: number): string[] {
    const filled = this.wrap(width)
    const ends = filled.length > count ? filled.slice(0, count) : this.balance(width)
    return ends.map((end, index) => {
      const start = ends[index - 1] ?? 0
      if (filled.length <= count || index < count - 1) return this.text.slice(start, end).trimEnd()
      const room = width - ellipsis
      const atWord = this.furthest(this.breaks, start, room)
      const cut =
        atWord && this.widthOf(start, atWord) > room * 0.6 ? atWord : this.furthest(this.characterEnds(), start, room)
      return `${this.text.slice(start, cut ?? start).replace(/[\s,.:;–—-]+$/, '')}…`
    })
  }
}
