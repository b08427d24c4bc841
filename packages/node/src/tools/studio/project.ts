import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import {
  asNewConfig,
  BrandkitError,
  type Config,
  formatOf,
  isBeyondBrowsers,
  LIMITS,
  mapSourcePaths,
  parseConfig,
  withFoundLogo,
} from '@brandkit/core/internal/config'
import { editsBetween } from '../../edit/settings.ts'
import { readIfPresent } from '../../io/files.ts'
import { loadConfig, withRelativePaths } from '../../kit/config/load.ts'
import { type Findings, surveyProject } from '../../project/init/findings.ts'
import { findLogo } from '../../project/init/logo.ts'
import type { Choices } from './save.ts'

/** The side at which core reads images. */
const LOGO_SIDE = 2048

/** A file as the studio is given it: as a PNG, if a browser cannot read it. Nothing, if it is missing or that fails. */
async function forBrowser(path: string): Promise<Buffer | undefined> {
  const bytes = readIfPresent(path)
  if (!bytes || !isBeyondBrowsers(formatOf(bytes))) return bytes
  if (bytes.length > LIMITS.bytes) return undefined
  const { renderer } = await import('@brandkit/raster')
  const decoded = await renderer.decode(bytes, LOGO_SIDE).catch(() => undefined)
  return decoded && Buffer.from(renderer.toDataUri(decoded.pixels).split(',')[1] ?? '', 'base64')
}

function pathsIn(config: Config): string[] {
  const paths = new Set<string>()
  mapSourcePaths(config, (path) => {
    paths.add(path)
    return path
  })
  return [...paths]
}

/** The config as data. What is code stays in its file, and is not shown. */
async function readSaved(root: string): Promise<{ saved: Config; isNew: boolean }> {
  const { config, file } = await loadConfig({ cwd: root })
  const { out: _out, targets, social, ...rest } = withRelativePaths(config, root)
  const hasOwnTargets = targets?.some((target) => typeof target !== 'string')
  const data = {
    ...rest,
    targets: hasOwnTargets ? undefined : targets,
    social: social && { ...social, template: undefined, pages: undefined },
  }
  return { saved: parseConfig(JSON.parse(JSON.stringify(data))), isNew: !file }
}

/** The config's logo, or else the one that `init` would take. Where that would ask, the likeliest. */
async function logoOf(root: string, saved: Config, survey: Findings): Promise<Config['logo']> {
  const { logo } = withFoundLogo(saved, (path) => existsSync(join(root, path)))
  if (logo) return logo
  const found = await findLogo(root, { name: saved.name ?? survey.name }).catch((error) => {
    if (!(error instanceof BrandkitError)) throw error
    return survey.logos[0] ? { path: survey.logos[0] } : undefined
  })
  return found && ('emoji' in found ? found : `./${found.path}`)
}

/** What the studio starts from: the config with what the project tells filled in, and each file that it names, in base64. */
export async function describeProject(root: string) {
  const [survey, { saved, isNew }] = [surveyProject(root), await readSaved(root)]
  const { name, tagline, url } = survey
  const logo = await logoOf(root, saved, survey)
  const color = isNew ? survey.color : undefined
  const known = { name, tagline, url, color, ...saved, logo }
  const config = parseConfig(isNew ? asNewConfig(known) : known)
  const files = await Promise.all(
    pathsIn(config).map(async (path) => [path, (await forBrowser(resolve(root, path)))?.toString('base64')]),
  )
  return { config, files: Object.fromEntries(files), frameworks: survey.frameworks }
}

/** The only names that a file chosen in the studio is saved under. */
const OWN_NAME = /^(logo(-small)?|card)\.(svg|png|jpg|webp|gif|avif|bmp|ico)$/
const STUDIO_KEYS =
  'name tagline url logo color category moods rationale fonts background targets web social theme logos ios android'.split(
    ' ',
  )

/** What the studio sent, as edits to the config. It may name only the files that it was given, and those that it sends. */
export async function choicesFrom(root: string, sent: unknown, files: Record<string, Buffer>): Promise<Choices> {
  const [config, { saved }, shown] = [parseConfig(sent), await readSaved(root), await describeProject(root)]
  const isKnown = (path: string) => Object.hasOwn(shown.files, path) || Object.hasOwn(files, path.replace(/^\.\//, ''))
  if (!Object.keys(files).every((name) => OWN_NAME.test(name)) || !pathsIn(config).every(isKnown))
    throw new BrandkitError(
      'invalid-config',
      'The choices name a file that did not come with them.',
      'Choose the file again.',
    )
  const edits = editsBetween(saved, JSON.parse(JSON.stringify(config)), [
    'logo',
    'fonts',
    'theme.seeds',
    'logos.wordmark',
  ])
  return { edits: edits.filter(([[key = '']]) => STUDIO_KEYS.includes(key)), files }
}
