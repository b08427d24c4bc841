import { join, resolve } from 'node:path'
import { BrandkitError, type UserConfig } from '@brandkit/core'
import { parseConfig, targetsOf } from '@brandkit/core/internal/config'
import { writeWhole } from '@brandkit/node/internal/pipeline'
import {
  commitChanges,
  configChanges,
  imagesIn,
  refuseSecondConfig,
  reportOf,
  type Survey,
  surveyProject,
  takeLogo,
} from '@brandkit/node/internal/project'
import type { Command } from 'commander'
import { chooseApp } from '../choose-app.ts'
import { type ConfigFlags, overridesOf, type WriteFlags, withConfigFlags } from '../flags.ts'
import { paint, plain, print, printJson } from '../output.ts'
import { askUntil, canAsk, choose } from '../prompt.ts'

interface Flags extends ConfigFlags, WriteFlags {
  app?: string
  logo?: string
}

function printSurvey({ frameworks, name, tagline, url, logos, icon, color, base }: Survey): void {
  const found = {
    Project: frameworks.join(', '),
    Name: name,
    Tagline: tagline,
    URL: url,
    Logo: logos[0] ?? (icon && `the icon "${icon}"`),
    Colour: color,
    Base: base,
  }
  for (const [label, value] of Object.entries(found)) if (value) print(`  ${paint.dim(label.padEnd(8))}${plain(value)}`)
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

async function findLogo(
  root: string,
  { logos, icon }: Survey,
  asks: boolean,
): Promise<Awaited<ReturnType<typeof takeLogo>> | undefined> {
  const usable = (await Promise.all(logos.map((path) => takeLogo(root, path).catch(() => undefined)))).flatMap(
    (logo) => logo ?? [],
  )
  // A favicon in a new project is usually the starter's.
  const sure = usable.find(({ path }) => /logo|mark|brand/i.test(path))
  if (!asks || (sure && usable.length === 1)) return sure
  const chosen = usable.length
    ? usable[await choose('Which is the logo?', [...usable.map(({ path }) => path), 'None of these'])]
    : undefined
  const question = `Logo file, folder or URL (Enter for ${icon ? `the icon "${icon}"` : 'a letter'}):`
  return (
    chosen ??
    askUntil(question, (answer) => (answer ? readLogo(root, answer.replace(/^(["'])(.*)\1$/, '$2'), true) : undefined))
  )
}

async function runInit(argument: string | undefined, flags: Flags): Promise<void> {
  const root = resolve(flags.cwd ?? '.', flags.app ?? (await chooseApp(flags.cwd ?? '.', flags)))
  const survey = surveyProject(root)
  refuseSecondConfig(survey.config, flags.force)
  const asks = canAsk(flags)
  const { logo: drawn, web, ...given } = parseConfig(overridesOf(undefined, flags))
  const named = argument ?? flags.logo
  if (!flags.json)
    printSurvey({
      ...survey,
      name: given.name ?? survey.name,
      tagline: given.tagline ?? survey.tagline,
      url: given.url ?? survey.url,
      color: given.color ?? survey.color,
      base: web?.base ?? survey.base,
      ...((named || drawn) && { logos: named ? [named] : [], icon: undefined }),
    })
  const settle = async (key: 'tagline' | 'url' | 'color', question: string, found?: string) =>
    given[key] ??
    found ??
    (asks
      ? askUntil(`${question} (Enter to skip):`, (answer) => parseConfig({ [key]: answer || undefined })[key])
      : undefined)

  const file = named
    ? await readLogo(root, /^https?:/i.test(named) ? named : resolve(flags.cwd ?? '.', named), asks)
    : drawn
      ? undefined
      : await findLogo(root, survey, asks)
  const config: UserConfig = {
    ...given,
    name: given.name ?? survey.name,
    tagline: await settle('tagline', 'One line about it', survey.tagline),
    url: await settle('url', 'The site’s address', survey.url),
    logo: file
      ? file.path.startsWith('.')
        ? file.path
        : `./${file.path}`
      : (drawn ?? (survey.icon ? { icon: survey.icon } : { letter: true })),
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
  const config = command.options.find(({ long }) => long === '--config')
  if (config) config.description = 'not used: the file is brandkit.config.mjs'
}
