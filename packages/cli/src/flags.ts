import type { UserConfig } from '@brandkit/core'
import { type LoadedConfig, loadConfig } from '@brandkit/node'
import type { Command } from 'commander'

export interface ConfigFlags {
  config?: string
  cwd?: string
  name?: string
  tagline?: string
  url?: string
  color?: string
  targets?: string
  out?: string
  base?: string
  background?: string
  json?: boolean
  yes?: boolean
}

/** The flags that every command which reads the config shares. */
export function withConfigFlags(command: Command): Command {
  return command
    .option('--config <file>', 'the config file (default: brandkit.config.*)')
    .option('--cwd <folder>', 'run as if in this folder')
    .option('--name <name>', 'the brand’s name (default: from package.json)')
    .option('--tagline <text>', 'one line about it')
    .option('--url <url>', 'the site’s address')
    .option('--color <color>', 'any CSS colour (default: the logo’s main colour)')
    .option('--targets <a,b>', 'what to make, or "all"')
    .option('--out <folder>', 'where the kit goes (default: brand)')
    .option('--base <path>', 'where the files are served from: a path or a URL (default: /)')
    .option('--background <color>', 'behind the mark: a colour, "transparent" or "auto" (default)')
    .option('--yes', 'ask nothing')
    .option('--json', 'print one JSON object, and ask nothing')
}

export const splitList = (list: string | undefined): string[] | undefined => list?.split(/[\s,]+/).filter(Boolean)

/** The project's config with the flags laid over it. */
export function loadWithFlags(
  logo: string | undefined,
  flags: ConfigFlags,
  more: UserConfig = {},
): Promise<LoadedConfig> {
  const { name, tagline, url, color, out, base, background } = flags
  // The names are checked with the rest of the config.
  const targets = splitList(flags.targets) as UserConfig['targets']
  const web = base === undefined ? undefined : { base }
  const overrides = { logo, name, tagline, url, color, targets, out, background, web, ...more }
  return loadConfig({ cwd: flags.cwd, file: flags.config, overrides })
}
