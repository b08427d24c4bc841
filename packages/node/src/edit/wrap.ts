import { eolOf, indentUnit } from './splice.ts'

const ATTRIBUTE = /[\w:-]+=(?:"[^"]*"|'[^']*'|\{`[^`]*`\})/g

/** Where a file gives a long tag's attributes a line each, as Prettier does, so do the tags that an edit added. */
export function wrapNewTags(before: string, after: string, width: number): string {
  if (!/<(link|meta)\r?\n/.test(before)) return after
  return after.replace(
    /^([ \t]*)<(link|meta) (.*) \/>(?=\r?$)/gm,
    (line, indent: string, name: string, rest: string) => {
      const attributes = rest.match(ATTRIBUTE) ?? []
      if (line.length <= width || before.includes(line) || attributes.join(' ') !== rest) return line
      const inner = attributes.map((attribute) => indentUnit(before) + attribute)
      return [`<${name}`, ...inner, '/>'].map((part) => indent + part).join(eolOf(before))
    },
  )
}
