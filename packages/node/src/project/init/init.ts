import { resolve } from 'node:path'
import {
  type Config,
  logoSettingsOf,
  parseConfig,
  type TargetName,
  targetsOf,
  type UserConfig,
} from '@brandkit/core/internal/config'
import type { Dialogue } from '../../io/dialogue.ts'
import { chooseApp } from '../apply/detect.ts'
import type { Change } from '../apply/types.ts'
import { configChanges, refuseSecondConfig } from './config.ts'
import { type Findings, surveyProject } from './findings.ts'
import { findLogo, type LogoFile, readLogo } from './logo.ts'
import { saveChanges } from './update.ts'

export interface InitOptions {
  cwd?: string
  app?: string
  /** A file, a folder to choose from, or a URL. */
  logo?: string
  /** Settings that are neither looked for nor asked. */
  given: UserConfig
  dryRun?: boolean
  force?: boolean
}

/** The config's logo, in order of precedence: the file that was named, the mark that was asked for, the project's own, a letter. */
async function settleLogo(
  root: string,
  { cwd = '.', logo: named }: InitOptions,
  asked: Config['logo'],
  known: { name?: string; icon?: string },
  dialogue?: Dialogue,
): Promise<{ logo: Config['logo']; file?: LogoFile }> {
  const { kind, ...made } = logoSettingsOf({ logo: asked })
  if (!named && Object.values(made).some(Boolean)) return { logo: asked }
  const found = named
    ? await readLogo(root, /^https?:/i.test(named) ? named : resolve(cwd, named), dialogue)
    : await findLogo(root, known, dialogue)
  if (!found) return { logo: known.icon ? { icon: known.icon } : { letter: true } }
  if ('emoji' in found) return { logo: found }
  const src = `./${found.path}`
  return { logo: kind ? { src, kind } : src, file: found }
}

const withApps = (targets: TargetName[]) => (targets.length ? [...targetsOf({}), ...targets] : undefined)

/** Finds what a project tells of its brand, asks for the rest, and writes the config. */
export async function initProject(
  options: InitOptions,
  dialogue?: Dialogue,
): Promise<{ changes: Change[]; config: UserConfig; detected: Findings }> {
  const { cwd = '.', dryRun } = options
  const root = resolve(cwd, options.app ?? (await chooseApp(cwd, dialogue)))
  const { logo: asked, web, ...given } = parseConfig(options.given)
  const detected = surveyProject(root, given.url)
  refuseSecondConfig(detected.config, options.force)
  const settle = async (key: 'tagline' | 'url' | 'color', question: string) =>
    given[key] ??
    detected[key] ??
    dialogue?.ask(`${question} (Enter to skip):`, (answer) => parseConfig({ [key]: answer || undefined })[key])
  const confirmName = () =>
    dialogue?.ask(
      `Name (Enter for ${detected.name ?? 'App'}):`,
      (answer) => parseConfig({ name: answer || detected.name }).name,
    )

  const name = given.name ?? (await confirmName()) ?? detected.name
  const { logo, file } = await settleLogo(root, options, asked, { name, icon: detected.icon }, dialogue)
  const config: UserConfig = {
    ...given,
    name,
    tagline: await settle('tagline', 'One line about it'),
    url: await settle('url', 'The site’s address'),
    logo,
    // A logo file has a colour of its own.
    color: file ? (given.color ?? detected.color) : await settle('color', 'Brand colour'),
    targets: given.targets ?? withApps(detected.targets),
    web: web ?? (detected.base ? { base: detected.base } : undefined),
  }
  const changes = configChanges(root, config, file?.bytes ? { [file.path]: file.bytes } : {})
  if (!dryRun) saveChanges(root, changes)
  return { changes, config, detected }
}
