import type { Adjective } from './vary.ts'

/** What someone meant by their answer to a list of choices. `index` counts from 0. */
export type Reply =
  | { kind: 'pick'; index: number }
  | { kind: 'vary'; index?: number; adjective?: Adjective }
  /** Fresh choices for the same brief. */
  | { kind: 'more' }
  /** A new brief. */
  | { kind: 'restart' }
  | { kind: 'back' }
  | { kind: 'quit' }
  | { kind: 'unclear'; question: string }

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth']
const CARDINALS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine']

/** The words for an adjective, and the adjective that "less" or "too" before them asks for. */
const ADJECTIVE_WORDS: [Adjective, RegExp, Adjective][] = [
  ['warmer', /^(warm(er|th)?|hot(ter)?)$/, 'cooler'],
  ['cooler', /^(cool(er)?|cold(er)?)$/, 'warmer'],
  ['brighter', /^(bright|light)(er)?$|^(vivid|vibrant|saturated)$/, 'softer'],
  ['darker', /^(dark|deep)(er)?$/, 'brighter'],
  ['softer', /^(soft(er)?|muted|subtler?|gentler?|pastel|dull)$/, 'brighter'],
  ['bold', /^(bold|loud|strong)(er)?$/, 'softer'],
  ['calm', /^(calm|quiet)(er)?$/, 'bold'],
  ['minimal', /^(minimal(ist)?|simpler?|cleaner|plain(er)?)$/, 'bold'],
  ['playful', /^(playful|fun|friendl(y|ier))$/, 'serious'],
  ['serious', /^(serious|formal|professional|corporate)$/, 'playful'],
  ['technical', /^(technical|techy)$/, 'warm'],
  ['premium', /^(premium|luxurious|elegant)$/, 'playful'],
]

function numbersIn(words: string[], count: number): number[] {
  const found = words.flatMap((word, at) => {
    if (/^\d+(st|nd|rd|th)?$/.test(word)) return Number.parseInt(word, 10)
    if (word === 'last') return count
    // In "the second one" and "that one", "one" is no number.
    if (word === 'one' && at > 0 && !/^(number|option|like|take|pick|choose|with|to|or|and)$/.test(words[at - 1] ?? ''))
      return []
    return Math.max(ORDINALS.indexOf(word), CARDINALS.indexOf(word)) + 1 || []
  })
  return [...new Set(found)]
}

function adjectivesIn(words: string[]): Adjective[] {
  return words.flatMap((word, at) => {
    const [adjective, , opposite] = ADJECTIVE_WORDS.find(([, pattern]) => pattern.test(word)) ?? []
    const reversed = words.slice(Math.max(0, at - 2), at).some((before) => /^(less|too|not)$/.test(before))
    return (reversed ? opposite : adjective) ?? []
  })
}

/** Reads a typed answer to `count` numbered choices, by default 6. It never guesses: an unclear answer gives a question to ask back. */
export function parseReply(text: string, count = 6): Reply {
  const said = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()
  const words = said.split(' ')
  const unclear = (question: string): Reply => ({ kind: 'unclear', question })
  if (/^(q|quit|exit|stop|cancel|abort|nvm)$|\b(never ?mind|forget it)\b/.test(said)) return { kind: 'quit' }
  if (/^(go )?back$|^(undo|previous)$/.test(said)) return { kind: 'back' }
  if (/\b(start (again|over)|restart)\b/.test(said)) return { kind: 'restart' }
  if (/^(show( me)? )?(six|6) (more|others|new( ones)?|fresh( ones)?)( please)?$/.test(said)) return { kind: 'more' }

  const [number, ...otherNumbers] = numbersIn(words, count)
  const [adjective, ...otherAdjectives] = new Set(adjectivesIn(words))
  if (otherNumbers.length) return unclear(`Which one: ${[number, ...otherNumbers].join(' or ')}?`)
  if (otherAdjectives.length) return unclear(`One change at a time: ${[adjective, ...otherAdjectives].join(' or ')}?`)
  if (number !== undefined) {
    if (number < 1 || number > count) return unclear(`There are ${count} to choose from. Which, from 1 to ${count}?`)
    const index = number - 1
    if (adjective) return { kind: 'vary', index, adjective }
    if (/\b(not|no|dont|hate|except|anything but)\b/.test(said))
      return unclear(`Not ${number}, then. Which do you prefer, or "more"?`)
    if (/\bbut\b/.test(said)) return unclear(`How should ${number} change: warmer, cooler, brighter, darker or softer?`)
    return {
      kind: /^like\b|\b(more|similar|vary|variations?|around|something like)\b/.test(said) ? 'vary' : 'pick',
      index,
    }
  }
  if (adjective) return { kind: 'vary', adjective }
  if (/\bmore like\b/.test(said)) return unclear(`More like which, from 1 to ${count}?`)
  if (/\b(more|others?|again|different|fresh|next|another)\b/.test(said)) return { kind: 'more' }
  if (/^no(pe)?$|\b(none|neither|nothing)\b/.test(said)) return { kind: 'restart' }
  return unclear(`Give a number from 1 to ${count}, or say "more like 2", "warmer", "more", "none" or "never mind".`)
}
