/** A stretch of a text, and what replaces it. */
export interface Splice {
  start: number
  end: number
  text: string
}

/** Splices must not overlap. Those at one place keep their order. */
export function applySplices(source: string, splices: readonly Splice[]): string {
  let [result, at] = ['', 0]
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(at, Math.max(at, start)) + text
    at = Math.max(at, end)
  }
  return result + source.slice(at)
}

export const eolOf = (source: string): string => (source.includes('\r\n') ? '\r\n' : '\n')

const lineStart = (source: string, at: number): number => (at ? source.lastIndexOf('\n', at - 1) + 1 : 0)

/** The indentation of the line that holds a place. */
export const indentAt = (source: string, at: number): string =>
  source.slice(lineStart(source, at)).match(/^[ \t]*/)?.[0] ?? ''

export const startsLine = (source: string, at: number): boolean => !source.slice(lineStart(source, at), at).trim()

/** One step of the text's own indentation. */
export const indentUnit = (source: string): string => source.match(/^(\t| {2,4})(?=[^\s*])/m)?.[1] ?? '  '

/** Takes a stretch out, with its line if it has one to itself. */
export function removal(source: string, start: number, end: number): Splice {
  const rest = source.slice(end).match(/^[ \t]*\r?\n/)?.[0]
  return rest && startsLine(source, start)
    ? { start: lineStart(source, start), end: end + rest.length, text: '' }
    : { start, end, text: '' }
}

/** Puts items in before a place: each on a line of its own at `indent`, unless the text there is minified. */
export function insertion(source: string, at: number, items: readonly string[], indent = indentAt(source, at)): Splice {
  if (!startsLine(source, at) || !source.trim().includes('\n')) return { start: at, end: at, text: items.join('') }
  const start = lineStart(source, at)
  return { start, end: start, text: items.map((item) => indent + item + eolOf(source)).join('') }
}

/** An edit that cannot be made safely. The file is then left alone, and the user gets a snippet. */
export class UnsafeEdit extends Error {}
