import { join, resolve } from 'node:path'
import { BrandkitError, type UserConfig } from '@brandkit/core'
import { logoSettingsOf, parseConfig, targetsOf } from '@brandkit/core/internal/config'
import {
  commitChanges,
  configChanges,
  type Findings,
  findProjectLogo,
  imagesIn,
  refuseSecondConfig,
  reportOf,
  surveyProject,
  takeLogo,
  unsureOfLogo,
} from '@brandkit/node/internal'
import { writeWhole } from '@brandkit/node/internal/pipeline'
import type { Command } from 'commander'
import { chooseApp } from '../choose-app.ts'
import { type ConfigFlags, hideFlags, overridesOf, type WriteFlags, withConfigFlags } from '../flags.ts'
import { paint, plain, print, printJson } from '../output.ts'
import { askUntil, canAsk, choose } from '../prompt.ts'

interface Flags extends ConfigFlags, WriteFlags {
  app?: string
  logo?: string
}

function printFacts(facts: Record<string, string | undefined>): void {
  for (const [label, value] of Object.entries(facts)) if (value) print(`  ${paint.dim(label.padEnd(8))}${plain(value)}`)
}

function describeLogo(logo: UserConfig['logo']): string {
  const { src, icon, emoji, letter } = logoSettingsOf({ logo })
  return (
    src?.replace(/^\.\//, '') ??
    emoji ??
    (icon ? `the icon "${icon}"` : typeof letter === 'string' ? `the letter ${letter}` : 'a letter')
  )
}

/** A file or a URL as it is, and a folder by a choice among its images. */
async function readLogo(root: string, given: string, asks: boolean): ReturnType<typeof takeLogo> {
  const images = imagesIn(root, given)
  if (!images) return takeLogo(root, given)
  const chosen =
    images.length === 1
      ? images[0]
      : asks && images.length
        ? images[await choose('Which is the logo?', images)]
        : undefined
  if (chosen) return takeLogo(root, chosen)
  throw new BrandkitError(
    'usage',
    `${given} is a folder with ${images.length ? `several images: ${images.join(', ')}` : 'no image'}.`,
    'Name the file.',
  )
}

type Taken = Awaited<ReturnType<typeof takeLogo>>

/** The project's own logo. Where that is in doubt or there is none, a person is asked. */
async function findLogo(
  root: string,
  name: string | undefined,
  { icon }: Findings,
  asks: boolean,
): Promise<Taken | { emoji: string } | undefined> {
  const { logo, candidates } = await findProjectLogo(root, name)
  if (logo) return typeof logo === 'string' ? { path: logo } : logo
  if (!asks && candidates.length) throw unsureOfLogo(candidates)
  if (!asks) return undefined
  const chosen = candidates.length
    ? candidates[await choose('Which is the logo?', [...candidates, 'None of these'])]
    : undefined
  const question = `Logo file, folder or URL (Enter for ${icon ? `the icon "${icon}"` : 'a letter'}):`
  return chosen
    ? takeLogo(root, chosen)
    : askUntil(question, (answer) =>
        answer ? readLogo(root, answer.replace(/^(["'])(.*)\1$/, '$2'), true) : undefined,
      )
}

async function runInit(argument: string | undefined, flags: Flags): Promise<void> {
  const root = resolve(flags.cwd ?? '.', flags.app ?? (await chooseApp(flags.cwd ?? '.', flags)))
  const { logo: drawn, web, ...given } = parseConfig(overridesOf(undefined, flags))
  const survey = surveyProject(root, given.url)
  refuseSecondConfig(survey.config, flags.force)
  const asks = canAsk(flags)
  const named = argument ?? flags.logo
  const settle = async (key: 'tagline' | 'url' | 'color', question: string, found?: string) =>
    given[key] ??
    found ??
    (asks
      ? askUntil(`${question} (Enter to skip):`, (answer) => parseConfig({ [key]: answer || undefined })[key])
      : undefined)

  const name =
    given.name ??
    (asks
      ? await askUntil(
          `Name (Enter for ${plain(survey.name ?? 'App')}):`,
          (answer) => parseConfig({ name: answer || survey.name }).name,
        )
      : survey.name)
  const { kind, ...made } = logoSettingsOf({ logo: drawn })
  const isMade = Object.values(made).some(Boolean)
  const found = named
    ? await readLogo(root, /^https?:/i.test(named) ? named : resolve(flags.cwd ?? '.', named), asks)
    : isMade
      ? undefined
      : await findLogo(root, name, survey, asks)
  const file = found && 'path' in found ? found : undefined
  const src = file && `./${file.path}`
  const config: UserConfig = {
    ...given,
    name,
    tagline: await settle('tagline', 'One line about it', survey.tagline),
    url: await settle('url', 'The site’s address', survey.url),
    logo: src
      ? kind
        ? { src, kind }
        : src
      : found && 'emoji' in found
        ? found
        : isMade
          ? drawn
          : survey.icon
            ? { icon: survey.icon }
            : { letter: true },
    color: file ? (given.color ?? survey.color) : await settle('color', 'Brand colour', survey.color),
    // They are checked as the config is written.
    targets:
      given.targets ??
      (survey.targets.length ? ([...targetsOf({}), ...survey.targets] as UserConfig['targets']) : undefined),
    web: web ?? (survey.base ? { base: survey.base } : undefined),
  }
  const changes = configChanges(root, config, file?.bytes ? { [file.path]: file.bytes } : {})
  // Only a config that is replaced needs a way back.
  if (!flags.dryRun && survey.config) commitChanges(root, changes)
  else if (!flags.dryRun) for (const { path, after = '' } of changes) writeWhole(join(root, path), after)
  if (flags.json) return printJson({ files: changes.map(reportOf), warnings: [], config, detected: survey })
  const { tagline, url, color } = config
  printFacts({
    Project: survey.frameworks.join(', '),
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
  hideFlags(command, '--config')
}
