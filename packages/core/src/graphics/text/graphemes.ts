let segmenter: Intl.Segmenter | undefined

/** The characters as a reader counts them, with their places in the text. */
export function segmentsOf(text: string): { segment: string; index: number }[] {
  // The segmenter is slow to start and to run, and plain Latin does not need it.
  if (/^[ -\u02ff]*$/.test(text)) return [...text].map((segment, index) => ({ segment, index }))
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' })
  return [...segmenter.segment(text)]
}

export const graphemesOf = (text: string): string[] => segmentsOf(text).map(({ segment }) => segment)

/** Whether the first letter is of a right-to-left script. */
export const readsRightToLeft = (text: string): boolean =>
  /^\P{L}*[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u.test(text)

/** Characters such as "©" are text unless a variation selector makes them emoji. */
export const looksLikeEmoji = (character: string): boolean =>
  /\p{Emoji_Presentation}|\ufe0f|\u20e3/u.test(character) || /^(?![©®™‼⁉↔↕])\p{Extended_Pictographic}/u.test(character)
