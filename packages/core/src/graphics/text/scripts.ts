import { lazy } from '../../base/memo.ts'

/** Unicode scripts, with the Fontsource package that covers each. */
const scriptPackages = lazy(() =>
  Object.entries({
    Latin: 'noto-sans',
    Greek: 'noto-sans',
    Cyrillic: 'noto-sans',
    Han: 'noto-sans-sc',
    Hiragana: 'noto-sans-jp',
    Katakana: 'noto-sans-jp',
    Hangul: 'noto-sans-kr',
    ...Object.fromEntries(
      `Arabic Hebrew Devanagari Thai Bengali Tamil Telugu Kannada Malayalam Gujarati Gurmukhi Oriya Sinhala Khmer
    Lao Myanmar Georgian Armenian Ethiopic Thaana Syriac Mongolian Cherokee`
        .split(/\s+/)
        .map((script) => [script, `noto-sans-${script.toLowerCase()}`]),
    ),
    Tibetan: 'noto-serif-tibetan',
  }).map(([script, font]) => ({ script, font, pattern: new RegExp(`^\\p{Script=${script}}`, 'u') })),
)

const entryFor = (character: string) => scriptPackages().find(({ pattern }) => pattern.test(character))

/** Nothing for digits, spaces and punctuation, which take the script of the letters around them. */
export function scriptOf(character: string): string | undefined {
  // The patterns are slow to compile, and ASCII needs none.
  if (character < '\x7f') return /^[a-z]/i.test(character) ? 'Latin' : undefined
  return entryFor(character)?.script
}

/** The npm package most likely to have a character. `text` is what it stands in: kana there makes Han Japanese. */
export function packageFor(character: string, text: string): string {
  if (scriptOf(character) === 'Han' && /[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(text)) {
    return '@fontsource/noto-sans-jp'
  }
  const symbols = /\p{Extended_Pictographic}/u.test(character) ? 'noto-emoji' : 'noto-sans-symbols-2'
  return `@fontsource/${entryFor(character)?.font ?? (/\p{Sm}/u.test(character) ? 'noto-sans-math' : symbols)}`
}
