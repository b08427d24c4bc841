/** Astro's and Jekyll's front matter, and the comments of ERB, Jinja, Liquid, Go and Razor. */
const UNSEEN =
  /^---\r?\n.*?\n---(?=\r?\n)|<%#.*?%>|\{#\s.*?#\}|\{%-?\s*comment\b.*?endcomment\s*-?%\}|\{\{-?\s*\/\*.*?\*\/\s*-?\}\}|@\*.*?\*@/gs
/** Code between a template's own brackets, and an attribute's value in braces. */
const CODE = /<%.*?%>|<\?(?:php|=).*?\?>|\{\{[^\n]*?\}\}|\{%[^\n]*?%\}|(?<==)\{(?:[^{}\n]|\{[^{}\n]*\})*\}/gs

/**
 * A template with its own code made plain, at the same length, so that an HTML parser finds each tag's true end.
 * Else the quotes in `href="<%= path("a") %>"` end the value, and the `>` the tag.
 */
export const maskTemplateCode = (source: string): string =>
  source.replace(UNSEEN, (text) => text.replace(/</g, '_')).replace(CODE, (code) => code.replace(/["'<>\s]/g, '_'))
