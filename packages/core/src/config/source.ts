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

function print(value: unknown, quote: CodeStyle['quote']): string {
  if (Array.isArray(value)) return `[${value.map((item) => print(item, quote)).join(', ')}]`
  if (isRecord(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined)
    const keyOf = (key: string) => (/^[a-z]\w*$/i.test(key) ? key : print(key, quote))
    return `{ ${entries.map(([key, item]) => `${keyOf(key)}: ${print(item, quote)}`).join(', ')} }`
  }
  const json = JSON.stringify(value)
  return typeof value === 'string' && quote === "'" && !/['"]/.test(value) ? `'${json.slice(1, -1)}'` : json
}

/** A short config that imports nothing, so that it loads whether or not brandkit is installed. */
export function configSource(config: UserConfig, style = DEFAULT_STYLE): string {
  parseConfig(config)
  const { quote, indent, hasSemicolons, hasLastComma } = style
  const given = new Map(Object.entries(config).filter(([, value]) => value !== undefined))
  const shown = Object.entries({ name: undefined, ...EXAMPLES, ...config }).map(([key]) => key)
  const last = shown.findLast((key) => given.has(key))
  const lines = shown.flatMap((key) => {
    const value: unknown = given.get(key) ?? Reflect.get(EXAMPLES, key)
    if (value === undefined) return []
    const entry = `${key}: ${print(value, quote)}${key === last && !hasLastComma ? '' : ','}`
    return [...(NOTES[key] ? [`// ${NOTES[key]}`] : []), given.has(key) ? entry : `// ${entry}`]
  })
  const body = lines.map((line) => `${indent}${line}\n`).join('')
  return `/** @type {import('@brandkit/core').UserConfig} */\nexport default {\n${body}}${hasSemicolons ? ';' : ''}\n`
}
