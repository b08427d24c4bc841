import { existsSync, readdirSync } from 'node:fs'
import type { Warning } from '@brandkit/core/internal/config'

const named = (extensions: string[]) => extensions.map((extension) => `brandkit.config.${extension}`)

const USUAL_NAMES = named(['ts', 'mts', 'js', 'mjs', 'json', 'yaml', 'yml'])
export const CONFIG_NAMES = [...USUAL_NAMES, ...named(['cjs', 'cts', 'jsonc'])]

const lookalikesIn = (folder: string) =>
  existsSync(folder) ? readdirSync(folder).filter((name) => /^\.?brandkit(rc|[.-]config)\b/i.test(name)) : []
const isReadable = (name: string) => CONFIG_NAMES.includes(name.toLowerCase())

/** The names of a folder's configs. A rarer extension, or one in capitals, counts only where there is no usual name. */
export function configsIn(folder: string): string[] {
  const names = lookalikesIn(folder).filter(isReadable)
  const usual = USUAL_NAMES.filter((name) => names.includes(name))
  return usual.length ? usual : names
}

/** Files that look like a config and are not read. Beside a config that is, a backup or the like is not worth a word. */
export function ignoredConfigs(folder: string, used: string | undefined): Warning[] {
  const fix = used ? `since there is ${used}` : 'for its name. Call it brandkit.config.json, .yaml, .mjs or .ts'
  return lookalikesIn(folder)
    .filter((name) => name !== used && (!used || isReadable(name)))
    .map((name) => ({ code: 'config-ignored', message: `${name} is not read, ${fix}.` }))
}
