import { graphemesOf, readsRightToLeft } from '../../graphics/text/graphemes.ts'

/** The letters and words to expect in a logo, from the brand's name. */
export interface Spelling {
  /** The letters of the whole name. */
  length: number
  /** The letters of each shorter run of its words: a logo may set it on two lines, or leave a word out. */
  parts: number[]
  /** Whether its first letter is never a mere stem, as an "l" or a "j" is. */
  startsWide: boolean
  isRightToLeft: boolean
}

export function spellingOf(name = ''): Spelling {
  const lengths = name
    .split(/[^\p{L}\p{N}\p{M}]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .map((word) => graphemesOf(word).length)
    .filter(Boolean)
    .slice(0, 12)
  const runs = lengths.flatMap((_, first) => {
    let total = 0
    return lengths.slice(first).map((length) => (total += length))
  })
  const length = Math.max(0, ...runs)
  return {
    length,
    parts: runs.filter((run) => run < length && run > 1),
    startsWide: /^[a-eghkm-qsu-z]/i.test(name),
    isRightToLeft: readsRightToLeft(name),
  }
}
