import { parseColor, toHex } from '../color.ts'

/** What people mean by a colour's name. CSS's own `green`, `purple` and `pink` are too dull or too pale for a brand. */
const NAMED = new Map(
  `red #dc2f2f, crimson #be1238, burgundy #7d1f33, maroon #7d1f33, wine #7d1f33, coral #ee5f48, terracotta #bd5a35,
  rust #b04a1e, orange #e96a0c, peach #ffa98a, amber #f2a11c, brown #7a4a2b, beige #cdb58f, gold #cfa33f, mustard #d4a017,
  yellow #fbc916, olive #6b7227, lime #a5d836, green #23914a, forest #1b5e3b, sage #6b8c6a, mint #4fd1a1, emerald #079465,
  teal #0d8f8c, turquoise #1cc4bd, aqua #1cc4d6, cyan #0a9fc4, sky #2496e8, ocean #0b72b5, royal #2447d6, blue #2166e8, navy #1b3673, indigo #4f46dc,
  violet #7a43e8, purple #8a35d4, lavender #a58bf0, lilac #b48ae8, plum #7a2560, magenta #cc2aa5, pink #e83e8c,
  rose #d9416a, black #171717, charcoal #33353b, grey #666a73, gray #666a73, silver #b5b8c0`
    .split(/,\s*/)
    .map((entry): [string, string] => [entry.slice(0, -8), entry.slice(-7)]),
)

/** The colour, as hex, that a word such as "green", "bluer", "reddish" or "#e8482b" asks for. */
export function colorOfWord(word: string): string | undefined {
  const stem = word.replace(/(er|ish|y|s)$/, '')
  const named = [word, stem, `${stem}e`, stem.replace(/(.)\1$/, '$1')].map((each) => NAMED.get(each)).find(Boolean)
  // Bare hex digits, as in "add" or "123", are words and numbers here.
  const css = /^[\da-f]+$/.test(word) || /^(white|transparent)$/.test(word) ? undefined : parseColor(word)
  return named ?? (css && toHex(css))
}
