// Just enough of every language to find a value: quotes, brackets and comments. No parser reads them all.

export interface Span {
  start: number
  end: number
}

const BLOCK_COMMENTS =
  /<!--.*?-->|<%#.*?%>|\{#-?\s.*?#\}|\{\{--.*?--\}\}|\{%-?\s*comment\b.*?endcomment\s*-?%\}|@\*\s.*?\*@|(?<![\w/*.'"`-])\/\*.*?\*\/|(?<=^|[\s;,{])\/\/\s[^\n]*|^[ \t]*\/\/[^\n]*/gms
const HASH_COMMENTS = /(?<=^|\s)#\s[^\n]*|^[ \t]*#[^\n{]*$/gm

/** A file's text with its comments blanked, at the same length and in the same lines. */
export function withoutComments(path: string, text: string): string {
  const comments = /\.(ya?ml|toml|rb|py|exs?)$/.test(path) ? HASH_COMMENTS : BLOCK_COMMENTS
  return text.replace(comments, (comment) => comment.replace(/[^\n]/g, ' '))
}

export function lineAt(text: string, at: number): number {
  let line = 1
  for (let found = text.indexOf('\n'); found >= 0 && found < at; found = text.indexOf('\n', found + 1)) line++
  return line
}

/** No value that names an image is longer. */
const MAX_VALUE = 4000
const TEMPLATE_CODE = /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|<\?.*?\?>|\$\{[^}]*\}|@\(.*?\)/sy

/** Just after the quote that closes the one at `start`. A template's code inside it may have quotes of its own. */
function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < Math.min(text.length, start + MAX_VALUE); at++) {
    if (text[at] === text[start]) return at + 1
    if (text[at] === '\\') at++
    else if ('{<$@'.includes(text[at] ?? '')) {
      TEMPLATE_CODE.lastIndex = 0
      at += (TEMPLATE_CODE.exec(text.slice(at, at + 400))?.[0].length ?? 1) - 1
    }
  }
  return start + 1
}

/** The expression that starts at a place: up to the comma, line end or closing bracket that is not inside it. */
export function expressionAt(text: string, from: number): Span {
  const start = from + (text.slice(from, from + 200).match(/^\s*/)?.[0].length ?? 0)
  let [at, depth] = [start, 0]
  for (; at < Math.min(text.length, start + MAX_VALUE); at++) {
    const character = text[at] ?? ''
    if (`"'\``.includes(character) && !/\w/.test(text[at - 1] ?? '')) at = endOfString(text, at) - 1
    else if ('([{'.includes(character)) depth++
    else if (')]}'.includes(character)) {
      if (--depth < 0) break
    } else if (!depth && (',;'.includes(character) || text.startsWith('%>', at))) break
    else if (!depth && character === '\n' && !isContinued(text, at)) break
  }
  return { start, end: start + text.slice(start, at).trimEnd().length }
}

const isContinued = (text: string, at: number) =>
  /^\s*(\?|:\s|\|\||&&|\+)/.test(text.slice(at, at + 80)) || /(\?|\|\||&&|\+|=>)\s*$/.test(text.slice(at - 8, at))

/** The attributes of the tag that opens at a place, each with its quotes or braces, and where the tag ends. */
export function tagAt(text: string, start: number): Span & { attrs: Map<string, Span> } {
  const attrs = new Map<string, Span>()
  let at = start + (text.slice(start, start + 12).match(/^<\w+/)?.[0].length ?? 1)
  while (at < Math.min(text.length, start + MAX_VALUE) && text[at] !== '>') {
    const rest = text.slice(at, at + 400)
    const [named, name = ''] = rest.match(/^([\w:.@[\]-]+)\s*=\s*/) ?? []
    if (!named) {
      TEMPLATE_CODE.lastIndex = 0
      at += TEMPLATE_CODE.exec(rest)?.[0].length ?? 1
      continue
    }
    const from = at + named.length
    if (/["']/.test(text[from] ?? '')) at = endOfString(text, from)
    else if (text[from] === '{') at = expressionAt(text, from + 1).end + 1
    else at = from + (text.slice(from, from + 400).match(/^[^\s>]*/)?.[0].length ?? 0)
    attrs.set(name.toLowerCase().replace(/^(v-bind|th|asp)?[:[]|\]$/g, ''), { start: from, end: at })
  }
  return { start, end: at + 1, attrs }
}

/** What is round a place that is no tag: its object, else its line, or in YAML and TOML its few lines. */
export function recordAround(path: string, text: string, at: number): Span {
  const lineStart = text.lastIndexOf('\n', at) + 1
  const lineEnd = `${text}\n`.indexOf('\n', at)
  if (/\.(ya?ml|toml)$/.test(path))
    return {
      start: lineStart,
      end: lineEnd + (text.slice(lineEnd).match(/^(\n[ \t]*(?![-[\s])[^\n]*){0,3}/)?.[0].length ?? 0),
    }
  const open =
    Math.max(0, at - 400) +
    text
      .slice(Math.max(0, at - 400), at)
      .replace(/\{[^{}]*\}/g, (pair) => ' '.repeat(pair.length))
      .lastIndexOf('{')
  const isObject = text[open] === '{' && /\.([cm]?[jt]sx?|vue|svelte|astro|json5?)$/.test(path)
  return isObject ? expressionAt(text, open) : { start: lineStart, end: lineEnd }
}

/** The values of a key inside a stretch, however the language joins the two. */
export function valuesOf(key: string, text: string, { start, end }: Span = { start: 0, end: text.length }): Span[] {
  const pattern = new RegExp(
    `(?<![\\w$-])(?:${key})["']?(?:\\s*:\\s*[A-Z][\\w.<>[\\]]*(?=\\s*=[^=>]))?\\s*(?:=>|:=|:(?!:)|=(?![=>]))`,
    'g',
  )
  return [...text.slice(start, end).matchAll(pattern)].map((found) =>
    expressionAt(text, start + found.index + found[0].length),
  )
}

/** A value's text, if it is one plain string. */
export function literalIn(text: string, span: Span | undefined): string | undefined {
  const value =
    span &&
    text
      .slice(span.start, span.end)
      .replace(/^\{\s*(["'`].*)\}$/s, '$1')
      .replace(/\s+as const$/, '')
  const inner = value?.match(/^(["'`])((?:(?!\1)[^\\]|\\.)*)\1$/s)?.[2]?.replace(/\\(.)/g, '$1')
  return inner === undefined || /\{|<[%?]/.test(inner) ? undefined : inner
}

/** In YAML: the lines from a place on that are indented at least as far as it is. Nothing, if it does not start its line. */
export function blockAt(text: string, start: number): Span | undefined {
  const indent = text.slice(text.lastIndexOf('\n', start) + 1, start)
  if (!/^ +$/.test(indent)) return undefined
  const length = text.slice(start, start + MAX_VALUE).search(new RegExp(`\\n(?!${indent}|\\s*\\n)|$`))
  return { start, end: start + length }
}
