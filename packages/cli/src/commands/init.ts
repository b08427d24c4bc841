import type { UserConfig } from '@brandkit/core'
import { logoSettingsOf } from '@brandkit/core/internal/config'
import { initProject, reportOf } from '@brandkit/node/internal'
import type { Command } from 'commander'
import { type ConfigFlags, overridesOf, type WriteFlags, withConfigFlags } from '../flags.ts'
import { paint, plain, print, printJson } from '../output.ts'
import { dialogueFor } from '../prompt.ts'

interface Flags extends ConfigFlags, WriteFlags {
  app?: string
  logo?: string
}

function printFacts(facts: Record<string, string | undefined>): void {
  for (const [label, value] of Object.entries(facts)) if (value) print(`  ${paint.dim(label.padEnd(8))}${plain(value)}`)
}

function describeLogo(logo: UserConfig['logo']): string {
  const { src, icon, emoji, letter } = logoSettingsOf({ logo })
  if (src) return src.replace(/^\.\//, '')
  if (icon) return `the icon "${icon}"`
  return emoji ?? (typeof letter === 'string' ? `the letter ${letter}` : 'a letter')
}

async function runInit(argument: string | undefined, flags: Flags): Promise<void> {
  const options = { ...flags, logo: argument ?? flags.logo, given: overridesOf(undefined, flags) }
  const { changes, config, detected } = await initProject(options, dialogueFor(flags))
  if (flags.json) return printJson({ files: changes.map(reportOf), warnings: [], config, detected })
  const { name, tagline, url, color } = config
  printFacts({
    Project: detected.frameworks.join(', '),
    Name: name,
    Tagline: tagline,
    URL: url,
    Logo: describeLogo(config.logo),
    Colour: color,
    Base: config.web?.base,
  })
  const written =
    changes
      .filter(({ after }) => after)
      .map(({ path }) => path)
      .join(' and ') || 'nothing new'
  print(
    flags.dryRun
      ? `\nA real run would write ${written}.`
      : `\n${paint.green('✓')} Wrote ${written}.\n\nNext: "brandkit apply" wires the brand in, or "brandkit generate" writes the kit alone.`,
  )
}

export function defineInit(command: Command): void {
  withConfigFlags(command)
    .argument('[logo]', 'a file, a folder to choose from, or an http(s) URL')
    .option('--logo <logo>', 'the same as the argument')
    .option('--app <folder>', 'in a monorepo, the app to set up')
    .option('--dry-run', 'write nothing')
    .option('--force', 'replace the config that is there')
    .action(runInit)
}
