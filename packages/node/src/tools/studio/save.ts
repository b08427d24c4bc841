import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative, resolve } from 'node:path'
import {
  BrandkitError,
  type Config,
  formatOf,
  holdsCode,
  isBeyondBrowsers,
  LIMITS,
  logoSettingsOf,
  mapSourcePaths,
  parseConfig,
  type UserConfig,
} from '@brandkit/core/internal/config'
import { readIfPresent } from '../../io/files.ts'
import { loadConfig } from '../../kit/config/load.ts'
import { planApply } from '../../project/apply/index.ts'
import type { ApplyPlan } from '../../project/apply/types.ts'
import { configChanges } from '../../project/init/config.ts'
import { type Findings, surveyProject } from '../../project/init/findings.ts'

/** The only names that a logo chosen in the studio is saved under. */
const LOGO_NAME = /^logo(-small)?\.(svg|png|jpg|webp|gif|avif|bmp|ico)$/

export interface Choices {
  config: UserConfig
  /** The logo's files, by the names that `config` gives them. */
  files?: Record<string, Buffer>
}

/** The logo file that a project has already. */
export const presentLogo = (config: Config, { logos }: Findings): string | undefined =>
  config.logo ? logoSettingsOf(config).src : logos.find((logo) => /logo/i.test(logo))

/** The side at which core reads images. */
const LOGO_SIDE = 2048

/** A logo file as the studio is given it: as a PNG, if a browser cannot read it. Nothing, if it is missing or that fails. */
export async function logoForStudio(path: string): Promise<Buffer | undefined> {
  const bytes = readIfPresent(path)
  if (!bytes || !isBeyondBrowsers(formatOf(bytes))) return bytes
  if (bytes.length > LIMITS.bytes) return undefined
  const { renderer } = await import('@brandkit/raster')
  const decoded = await renderer.decode(bytes, LOGO_SIDE).catch(() => undefined)
  return decoded && Buffer.from(renderer.toDataUri(decoded.pixels).split(',')[1] ?? '', 'base64')
}

/** The project's config with what a person chose. Nothing else is taken from `given`, and no path but a logo's name. */
function withChoices(present: Config, given: Config, files: Record<string, Buffer>): Config {
  const { name, tagline, color, category, moods, fonts, logo, theme, rationale } = given
  const { src, small, dark, monochrome } = logoSettingsOf(given)
  const paths = [src, small, dark, monochrome, ...Object.keys(files)].flatMap((path) => path ?? [])
  if (typeof fonts === 'object' || paths.some((path) => !LOGO_NAME.test(path) || !Object.hasOwn(files, path))) {
    throw new BrandkitError(
      'invalid-config',
      'The choices name a file that did not come with them.',
      'Choose the logo again.',
    )
  }
  const chosen = Object.entries({ name, tagline, category, moods, fonts, logo, rationale }).filter(
    ([, value]) => value !== undefined,
  )
  // A palette is shown by its main colour, which must not replace it.
  const isNew = theme?.seeds || (color && color !== present.theme?.seeds?.primary)
  const colors = isNew ? { color, theme: { ...present.theme, seeds: theme?.seeds } } : {}
  return { ...present, ...Object.fromEntries(chosen), ...colors }
}

/** The changes that save some choices as the project's config and, if asked, wire them in, or `only` some targets. It changes nothing. */
export async function planSave(
  root: string,
  { config: given, files: sent = {} }: Choices,
  applies: boolean,
  only: Pick<UserConfig, 'targets'> = {},
): Promise<ApplyPlan> {
  const { config: loaded } = await loadConfig({ cwd: root })
  const inProject = (path: string) => relative(root, path).replaceAll('\\', '/')
  const present = {
    ...mapSourcePaths(loaded, inProject),
    out: loaded.out && inProject(loaded.out) !== 'brand' ? inProject(loaded.out) : undefined,
  }
  if (holdsCode(present)) {
    throw new BrandkitError(
      'would-overwrite',
      'The config holds code, which cannot be written back.',
      'Download the config, and merge it by hand.',
    )
  }
  const chosen = withChoices(present, parseConfig(given), sent)
  // The project's own logo stays where it is, with its dark and small twins.
  const own = presentLogo(present, surveyProject(root))
  const shown = own ? await logoForStudio(resolve(root, own)) : undefined
  const isOwn = Object.values(sent).some((bytes) => shown?.equals(bytes))
  const [config, files] = isOwn ? [{ ...chosen, logo: present.logo ?? own }, {}] : [chosen, sent]
  const saved = configChanges(root, config, files)
  if (!applies) return { root, frameworks: [], changes: saved, steps: [], warnings: [] }
  // The logo is not in the project until the plan is agreed.
  const aside = mkdtempSync(join(tmpdir(), 'brandkit-'))
  try {
    for (const [name, bytes] of Object.entries<Buffer>(files)) writeFileSync(join(aside, name), bytes)
    const plan = await planApply(
      mapSourcePaths(parseConfig({ ...config, ...only }), (path) =>
        Object.hasOwn(files, path) ? join(aside, path) : path,
      ),
      { cwd: root },
    )
    return { ...plan, changes: [...saved, ...plan.changes] }
  } finally {
    rmSync(aside, { recursive: true, force: true })
  }
}
