const OPEN = '<!-- brandkit:notes -->'
const CLOSE = '<!-- /brandkit:notes -->'

/** The section of `brand.md` that is the user's, as it starts out. */
export const EMPTY_NOTES = `${OPEN}\nWhat you write between these two markers is kept when the kit is made again.\n${CLOSE}`

/** A text's marked section, markers included. */
export function notesIn(text: string): string | undefined {
  const [start, end] = [text.indexOf(OPEN), text.lastIndexOf(CLOSE)]
  return start >= 0 && end > start ? text.slice(start, end + CLOSE.length) : undefined
}

export function withNotes(text: string, notes: string | undefined): string {
  const present = notesIn(text)
  return present && notes ? text.replace(present, () => notes) : text
}
