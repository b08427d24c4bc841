import { colorOfWord } from './hues.ts'
import type { Adjective } from './vary.ts'

/** What someone meant by their answer to a list of choices. `index` counts from 0. */
export type Reply =
  | { kind: 'pick'; index: number }
  /** `color` is hex. */
  | { kind: 'vary'; index?: number; adjective?: Adjective; color?: string }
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

/** Words that steer a reply, or say nothing. Any other word might be a wish that would go unmet. */
const PLAIN_WORDS = new Set(
  `a about actually again all also alright am an and another anything are around as at awesome be best bit but can choice
  choose color colors colour colours concept could different direction do dont else except fav favorite favourite few fine
  for fresh from get give go going good great guess hate have hmm how i id ill im in instead is it its just keep kinda last
  less lets like liked little look looks lot love lovely make maybe me more much my need neither new next nice no none nope
  not nothing number of oh ok okay on ones option options or other others palette palettes perfect pick please pls prefer
  probably quite rather really same see select shade shades should show similar slightly so some something somewhat sounds
  stick still sure take than thank thanks that the them then these think this those to too touch try um use variation
  variations vary version versions very want way we well what will wins with works would yeah yep yes you`.split(/\s+/),
)

const isUnderstood = (word: string) =>
  PLAIN_WORDS.has(word) ||
  numbersIn([word], 1).length > 0 ||
  colorOfWord(word) !== undefined ||
  ADJECTIVE_WORDS.some(([, pattern]) => pattern.test(word))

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

const examplesFor = (count: number) =>
  `Give ${count > 1 ? `a number from 1 to ${count}` : 'the number 1'}, or say "more like 1", "1 but green", "warmer", "more", "none" or "never mind".`

/** Reads a typed answer to `count` numbered choices, by default 6. It never guesses: an unclear answer gives a question to ask back. */
export function parseReply(text: string, count = 6): Reply {
  const said = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’]/g, '')
    // "#3" is a number, and "#333" a colour.
    .replace(/#(?![\da-f]{3})|[^\p{L}\d#]+/gu, ' ')
    .replace(/ +/g, ' ')
    .trim()
  const words = said.split(' ')
  const unclear = (question: string): Reply => ({ kind: 'unclear', question })
  if (/^(q|quit|exit|stop|cancel|abort|nvm)$|\b(never ?mind|forget it)\b/.test(said)) return { kind: 'quit' }
  if (/^(go )?back$|^(undo|previous)$/.test(said)) return { kind: 'back' }
  if (/\b(start (again|over)|restart)\b/.test(said)) return { kind: 'restart' }
  if (/^(show( me)? )?(six|6) (more|others|new( ones)?|fresh( ones)?)( please)?$/.test(said)) return { kind: 'more' }

  const unknown = words.filter((word) => word && !isUnderstood(word))
  if (unknown.length) return unclear(`"${unknown.join(' ')}" was not understood. ${examplesFor(count)}`)

  const [color, ...otherColors] = new Set(words.flatMap((word) => colorOfWord(word) ?? []))
  // "Forest green" and "navy blue" are one colour, which the first word names.
  const colorRuns = words.filter((word, at) => colorOfWord(word) && !colorOfWord(words[at - 1] ?? '')).length
  if (otherColors.length && colorRuns > 1) return unclear('One colour at a time: which?')
  if (color && /\b(less|too|not|no|dont|hate|except)\b/.test(said))
    return unclear('Which colour would you like instead?')
  const [number, ...otherNumbers] = numbersIn(words, count)
  const [adjective, ...otherAdjectives] = new Set(adjectivesIn(words))
  if (otherNumbers.length) return unclear(`Which one: ${[number, ...otherNumbers].join(' or ')}?`)
  if (otherAdjectives.length) return unclear(`One change at a time: ${[adjective, ...otherAdjectives].join(' or ')}?`)
  const change = (adjective || color) && { ...(adjective && { adjective }), ...(color && { color }) }
  if (number !== undefined) {
    if (number < 1 || number > count) return unclear(`There are ${count} to choose from. Which, from 1 to ${count}?`)
    const index = number - 1
    if (change) return { kind: 'vary', index, ...change }
    if (/\b(not|no|dont|hate|except|anything but)\b/.test(said))
      return unclear(`Not ${number}, then. Which do you prefer, or "more"?`)
    if (/\bbut\b/.test(said))
      return unclear(`How should ${number} change: to a colour, or warmer, cooler, brighter, darker or softer?`)
    return {
      kind: /^like\b|\b(more|similar|vary|variations?|around|something like)\b/.test(said) ? 'vary' : 'pick',
      index,
    }
  }
  if (change) return { kind: 'vary', ...change }
  if (/\bmore like\b/.test(said)) return unclear(`More like which, from 1 to ${count}?`)
  if (/\b(more|others?|again|different|fresh|next|another)\b/.test(said)) return { kind: 'more' }
  if (/^no(pe)?$|\b(none|neither|nothing)\b/.test(said)) return { kind: 'restart' }
  return unclear(examplesFor(count))
}
