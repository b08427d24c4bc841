import { parseConfig } from './parse.ts'
import type { UserConfig } from './schema.ts'

const NOTES: Record<string, string> = {
  url: 'Link previews need the site’s address.',
  logo: 'A file, or { letter }, { icon } or { emoji }.',
  color: 'Any CSS colour. Without it, the logo’s main colour is used.',
  targets: 'What "brandkit generate" writes.',
}
const EXAMPLES: UserConfig = { tagline: 'One line about it', url: 'https://example.com', color: '#e8482b' }

/** A short config that imports nothing, so that it loads whether or not brandkit is installed. */
export function configSource(config: UserConfig): string {
  parseConfig(config)
  const lines = Object.entries({ name: undefined, ...EXAMPLES, ...config }).flatMap(([key, value]) => {
    const own: unknown = Reflect.get(config, key)
    const shown = value ?? Reflect.get(EXAMPLES, key)
    return shown === undefined
      ? []
      : [
          ...(NOTES[key] ? [`  // ${NOTES[key]}`] : []),
          `  ${own === undefined ? '// ' : ''}${key}: ${JSON.stringify(shown, null, 1)
            .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
            .replace(/\n */g, ' ')},`,
        ]
  })
  return `/** @type {import('@brandkit/core').UserConfig} */\nexport default {\n${lines.join('\n')}\n}\n`
}
