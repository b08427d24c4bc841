import { join, resolve } from 'node:path'
import { type BrandTools, completeBrand, planKit, resolveIdentity } from '@brandkit/core/internal'
import {
  BrandkitError,
  type Config,
  collectWarnings,
  type LogoReport,
  parseConfig,
  type TargetName,
  targetsOf,
  type UserConfig,
  type Warn,
  type Warning,
} from '@brandkit/core/internal/config'
import { ICON_FILE, planLike } from '@brandkit/core/internal/icons'
import { createDesign, readBrandFonts } from '@brandkit/core/internal/theme'
import { renderAssets } from '@brandkit/raster'
import { toolsFor } from '../build.ts'
import { readingOf } from '../kit/lock.ts'
import { findLogos, readFacts } from '../project/facts.ts'
import { Project } from '../project/project.ts'
import { configOf } from '../project/settings.ts'
import { isStockLogo } from '../project/stock.ts'
import { tailwindFormat } from '../site/environment.ts'
import { readInputs } from '../sources/inputs.ts'
import { detectFrameworks, findApps } from './detect.ts'
import type { Wiring } from './frameworks/framework.ts'
import { wireReadme } from './readme.ts'
import { layOutSite, wireSite } from './site.ts'
import { type Change, Stage, type Step } from './stage.ts'
import { wireTheme } from './theme.ts'

export interface ApplyOptions {
  /** The project to change. */
  root: string
  /** Only replace the icon files that are there. */
  existingOnly?: boolean
  /** Default: true. */
  theme?: boolean
  /** Default: true. */
  fonts?: boolean
  readme?: boolean
}

export interface ApplyPlan {
  frameworks: string[]
  changes: Change[]
  steps: Step[]
  warnings: Warning[]
  logo?: LogoReport
  notes?: Warning[]
}

/** What the project tells, under what the config says. */
function withFacts(config: Config, project: Project): Config {
  const { name, tagline, url } = readFacts(project)
  const found = findLogos(project).find((path) => /logo[^/]*$/i.test(path))
  // The pipeline finds the one at the root by itself, with its small twin. It would also take a starter's.
  const isStock = !found && project.find(/(^|\/)logo\.\w+$/).some((path) => isStockLogo(project, path))
  const logo = config.logo ?? (found === 'logo.svg' ? undefined : isStock ? { letter: true } : found)
  return parseConfig({
    ...config,
    name: config.name ?? name,
    tagline: config.tagline ?? tagline,
    url: config.url ?? url,
    logo,
  })
}

async function replaceExisting(project: Project, stage: Stage, config: Config, tools: BrandTools): Promise<void> {
  const brand = await completeBrand(await resolveIdentity(config, tools), config, tools)
  // Inside a bundler's sources, a file called "icon" is usually part of the interface.
  const paths = project.find(ICON_FILE).filter((path) => !/(^|\/)(components|tests?|fixtures)\//.test(path))
  if (!paths.length) stage.ask('No icon files were found. Leave out --existing-only to add them.')
  for (const path of paths) {
    const asset = await planLike(path, stage.read(path) ?? new Uint8Array(), brand, config, tools)
    if (asset) stage.put(path, (await renderAssets([asset]))[0])
    else stage.ask(`${path} could not be read as an icon, so it was left alone.`)
  }
}

function warnOfAdapter(project: Project, warn: Warn): void {
  const file = ['vite', 'next', 'nuxt', 'astro']
    .map((name) => configOf(project, `${name}.config`))
    .find((path) => /['"]@?brandkit\/(vite|next)['"]/.test(project.text(path)))
  if (file)
    warn(
      'adapter-in-use',
      `${file} uses brandkit already, which makes the icons and their tags in each build. Use that or "apply", or the site may get both.`,
    )
}

function nothingDetected(project: Project): BrandkitError {
  const apps = findApps(project).map(({ folder, frameworks }) => `${folder} (${frameworks.join(', ')})`)
  if (apps.length)
    return new BrandkitError('choose-app', `This folder holds apps: ${apps.join(', ')}.`, 'Name one with --app.')
  return new BrandkitError(
    'no-project',
    'No site or app was found in this folder.',
    'Use --cwd, or "brandkit generate" to get the files alone.',
  )
}

/** Works out how to wire a brand into a project. It changes nothing. */
export async function planApply(userConfig: UserConfig, options: ApplyOptions): Promise<ApplyPlan> {
  const project = new Project(resolve(options.root))
  const { web, apps, names } = detectFrameworks(project)
  if (!options.existingOnly && (findApps(project).length || !(names.length || options.readme)))
    throw nothingDetected(project)
  const given = withFacts(parseConfig(userConfig), project)
  const layout = web && layOutSite(web, project, given.web?.base)
  const asked = targetsOf(given)
  const forSite: TargetName[] = ['web', ...asked.filter((name) => name === 'social' || name === 'theme')]
  const inputs = readInputs(
    {
      ...given,
      // A badge is for a build, and these files stay.
      badge: false,
      targets: [
        ...(web ? forSite : []),
        ...apps.flatMap(({ targets }) => targets),
        ...(options.readme || !names.length ? ['logos' as const] : []),
      ],
      web: { ...given.web, base: layout && layout.base + layout.iconDir },
      theme: { format: tailwindFormat(project.root), ...given.theme },
    },
    project.root,
  )
  const { config } = inputs
  const { warnings, warn } = collectWarnings()
  const { warnings: notes, warn: note } = collectWarnings()
  const tools = toolsFor(inputs, warn, note)
  const stage = new Stage(project.root, new Set([...inputs.files.keys()].map((path) => join(path))))
  const plan = (logo?: LogoReport) => ({
    frameworks: names,
    changes: stage.changes(),
    steps: stage.steps,
    warnings,
    ...readingOf({ logo, notes }),
  })
  if (options.existingOnly) return replaceExisting(project, stage, config, tools).then(() => plan())

  const { identity, logo, assets: planned } = await planKit(config, tools)
  const assets = planned.filter(({ path }) => !/^(splash\/apple-|logos\/png|social\/(?!og\.|head))/.test(path))
  const rendered = await renderAssets(assets)
  const filesIn: Wiring['filesIn'] = (folder) =>
    new Map(
      assets.flatMap(({ path }, index) =>
        path.startsWith(folder) && rendered[index] ? [[path.slice(folder.length), rendered[index]]] : [],
      ),
    )
  const wiring = { project, stage, config, filesIn }
  if (web) warnOfAdapter(project, warn)
  if (web && layout) wireSite(web, wiring, layout)
  if (layout && asked.includes('theme') && options.theme !== false) {
    wireTheme(
      wiring,
      layout,
      createDesign(identity, config.theme),
      options.fonts === false ? undefined : await readBrandFonts(identity),
      warn,
    )
  }
  for (const app of apps) app.wire(wiring)
  if (stage.isEmpty && !options.readme)
    stage.ask(
      `No place for an icon was found in this ${names.join(', ')} project. "brandkit generate --targets ${config.targets?.join(',')}" writes the files alone.`,
    )
  if (options.readme) wireReadme(wiring)
  if (/github\.com/.test(project.text('.git/config') + project.text('package.json'))) {
    stage.ask('On GitHub, upload social/github.png from "brandkit generate" under Settings, Social preview.')
  }
  if (filesIn('android/').size && apps.some(({ name }) => name !== 'Tauri'))
    stage.ask(
      'For Google Play, upload play-store-512.png and feature-graphic.png from "brandkit generate --targets android".',
    )
  return plan(logo)
}
