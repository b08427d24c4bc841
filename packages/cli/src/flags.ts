import type { Brief, UserConfig } from '@brandkit/core'
import { CATEGORIES, PAIR_NAMES } from '@brandkit/core/internal/config'
import { type LoadedConfig, loadConfig } from '@brandkit/node/internal/pipeline'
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
  logoKind?: string
  letter?: string | true
  icon?: string
  emoji?: string
  template?: string
  font?: string
  json?: boolean
  yes?: boolean
}

/** The flags that every command which reads the config shares. */
export function withConfigFlags(command: Command, out = 'where the kit goes (default: brand)'): Command {
  return command
    .option('--config <file>', 'the config file (default: brandkit.config.*)')
    .option('--cwd <folder>', 'run as if in this folder')
    .option('--name <name>', 'the brand’s name (default: from package.json)')
    .option('--tagline <text>', 'one line about it')
    .option('--url <url>', 'the site’s address')
    .option('--color <color>', 'any CSS colour (default: the logo’s main colour)')
    .option('--logo-kind <kind>', 'what the logo is: symbol, lockup, wordmark, badge or exact (default: read from it)')
    .option('--letter [letters]', 'make the mark from one or two letters (default: the name’s first)')
    .option('--icon <name>', 'make the mark from a Lucide icon')
    .option('--emoji <emoji>', 'make the mark from an emoji')
    .option('--template <name>', 'its tile: modern, vibrant, minimal, glass, neon, warm, forest or mono')
    .option('--font <font>', 'a bundled pair or family, a Fontsource package, or a font file')
    .option('--targets <a,b>', 'what to make, or "all"')
    .option('--out <folder>', out)
    .option('--base <path>', 'where the files are served from: a path or a URL (default: /)')
    .option('--background <color>', 'behind the mark: a colour, "transparent" or "auto" (default)')
    .option('--yes', 'ask nothing')
    .option('--json', 'print one JSON object, and ask nothing')
}

export const splitList = (list: string | undefined): string[] | undefined => list?.split(/[\s,]+/).filter(Boolean)

/** The settings that the flags stand for. They are checked with the rest of the config. */
export function overridesOf(
  file: string | undefined,
  flags: ConfigFlags,
  more: Record<string, unknown> = {},
): UserConfig {
  const {
    name,
    tagline,
    url,
    color,
    out,
    base,
    background,
    letter,
    icon,
    emoji,
    template,
    font,
    logoKind: kind,
  } = flags
  const logo = letter || icon || emoji || template || kind ? { src: file, kind, letter, icon, emoji, template } : file
  const fonts = font && (PAIR_NAMES.some((pair) => pair === font) ? font : { sans: font, heading: font })
  const web = base === undefined ? undefined : { base }
  const overrides = {
    logo,
    name,
    tagline,
    url,
    color,
    fonts,
    targets: splitList(flags.targets),
    out,
    background,
    web,
    ...more,
  }
  return overrides as UserConfig
}

/** The project's config with the flags laid over it. */
export function loadWithFlags(
  file: string | undefined,
  flags: ConfigFlags,
  more?: Record<string, unknown>,
): Promise<LoadedConfig> {
  return loadConfig({ cwd: flags.cwd, file: flags.config, overrides: overridesOf(file, flags, more) })
}

export interface BriefFlags {
  category?: string
  moods?: string
  seed?: string
}

export function withBriefFlags(command: Command): Command {
  return command
    .option('--category <name>', `${CATEGORIES.join(', ')}, or a word such as fintech`)
    .option('--mood, --moods <a,b>', 'one or two of minimal, bold, warm, calm, playful, serious, technical, premium')
    .option('--seed <seed>', 'another seed gives six more')
}

/** Core checks the words. */
export const briefOf = ({ category, moods, seed }: BriefFlags) => ({ category, moods: splitList(moods), seed }) as Brief

export const splitPhrases = (list: string | undefined): string[] | undefined =>
  list?.split(',').filter((phrase) => phrase.trim())

export interface WriteFlags {
  dryRun?: boolean
  check?: boolean
  force?: boolean
}

export function withWriteFlags(command: Command): Command {
  return command
    .option('--dry-run', 'list what would be written')
    .option('--check', 'write nothing, and exit 1 if anything is out of date')
    .option('--force', 'replace files that are not brandkit’s, or were edited')
}
