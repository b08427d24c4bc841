import { isRecord } from '../base/records.ts'
import { parseConfig } from './parse.ts'
import type { UserConfig } from './types.ts'

const NOTES: Record<string, string> = {
  url: 'Link previews need the site’s address.',
  logo: 'A file, or { letter }, { icon } or { emoji }.',
  color: 'Any CSS colour. Without it, the logo’s main colour is used.',
  targets: 'What "brandkit generate" writes.',
}
const EXAMPLES: UserConfig = { tagline: 'One line about it', url: 'https://example.com', color: '#e8482b' }

/** How a project writes its JavaScript. */
export interface CodeStyle {
  quote: '"' | "'"
  indent: string
  hasSemicolons: boolean
  hasLastComma: boolean
}

const DEFAULT_STYLE: CodeStyle = { quote: "'", indent: '  ', hasSemicolons: false, hasLastComma: true }

/** The style of a piece of JavaScript, so that a file written beside it passes the same formatter. */
export function codeStyleOf(source: string): CodeStyle {
  const code = source.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '')
  const count = (pattern: RegExp) => code.match(pattern)?.length ?? 0
  return {
    quote: count(/"/g) > count(/'/g) ? '"' : "'",
    indent: code.match(/^(\t| {2,4})(?=\S)/m)?.[0] ?? DEFAULT_STYLE.indent,
    hasSemicolons: /;\s*$/m.test(code),
    hasLastComma: /,\s*\n\s*[}\]]/.test(code) || !/[^,;{[(\s]\s*\n\s*[}\]]/.test(code),
  }
}

const definedIn = (object: object) => Object.entries(object).filter(([, value]) => value !== undefined)

const printKey = (key: string, quote: CodeStyle['quote']) => (/^[a-z]\w*$/i.test(key) ? key : print(key, quote))

function print(value: unknown, quote: CodeStyle['quote']): string {
  if (Array.isArray(value)) return `[${value.map((item) => print(item, quote)).join(', ')}]`
  if (isRecord(value))
    return `{ ${definedIn(value)
      .map(([key, item]) => `${printKey(key, quote)}: ${print(item, quote)}`)
      .join(', ')} }`
  const json = JSON.stringify(value)
  return typeof value === 'string' && quote === "'" && !/['"]/.test(value) ? `'${json.slice(1, -1)}'` : json
}

/** Prettier's default. */
const LINE_WIDTH = 80

/** On one line, or else with a line for each of an object's keys. */
function printEntry(key: string, value: unknown, style: CodeStyle, indent: string): string {
  const line = `${printKey(key, style.quote)}: ${print(value, style.quote)}`
  if (!isRecord(value) || indent.length + line.length < LINE_WIDTH) return line
  const inner = indent + style.indent
  const entries = definedIn(value).map(([name, item]) => inner + printEntry(name, item, style, inner))
  return `${printKey(key, style.quote)}: {\n${entries.join(',\n')}${style.hasLastComma ? ',' : ''}\n${indent}}`
}

/** A short config that imports nothing, so that it loads whether or not brandkit is installed. */
export function configSource(config: UserConfig, style = DEFAULT_STYLE): string {
  parseConfig(config)
  const { indent, hasSemicolons, hasLastComma } = style
  const given = new Map(definedIn(config))
  const shown = Object.entries({ name: undefined, ...EXAMPLES, ...config }).map(([key]) => key)
  const last = shown.findLast((key) => given.has(key))
  const lines = shown.flatMap((key) => {
    const value: unknown = given.get(key) ?? Reflect.get(EXAMPLES, key)
    if (value === undefined) return []
    const entry = `${printEntry(key, value, style, indent)}${key === last && !hasLastComma ? '' : ','}`
    return [...(NOTES[key] ? [`// ${NOTES[key]}`] : []), given.has(key) ? entry : `// ${entry}`]
  })
  const body = lines.map((line) => `${indent}${line}\n`).join('')
  return `/** @type {import('@brandkit/core').UserConfig} */\nexport default {\n${body}}${hasSemicolons ? ';' : ''}\n`
}

/** A new config gets the better button, which cannot be the default without changing themes that are in use. */
export const asNewConfig = (config: UserConfig): UserConfig => ({
  ...config,
  theme: { buttons: 'readable', ...config.theme },
})
