import { relative, resolve } from 'node:path'
import { createRedrawer, type LoadedFile, planKit, tagsIn } from '@brandkit/core/internal'
import {
  BrandkitError,
  logoSettingsOf,
  parseConfig,
  type TargetName,
  targetsOf,
  type UserConfig,
  type Warn,
} from '@brandkit/core/internal/config'
import { renderAssets } from '@brandkit/raster'
import { anchored } from '../../kit/config/load.ts'
import { toolsFor } from '../../kit/engine.ts'
import { readingOf } from '../../kit/lock.ts'
import { readInputs } from '../../kit/sources/inputs.ts'
import { tailwindFormat } from '../dependencies.ts'
import { configOf } from '../facts/settings.ts'
import { APP_ICON, readName, WEB_ICON } from '../inventory/names.ts'
import { Project } from '../project.ts'
import { Art } from './art.ts'
import { checkPlan } from './check.ts'
import { rulesFor, withFacts } from './choices.ts'
import { chooseApp } from './detect.ts'
import { defineFramework } from './frameworks/define.ts'
import type { Wiring } from './frameworks/framework.ts'
import { wireReadme } from './readme.ts'
import { describeOtherUrl, findOtherUrl } from './site/other-url.ts'
import { wireSite } from './site/site.ts'
import { Stage } from './stage.ts'
import { type Survey, takeSurvey } from './survey.ts'
import { wireTheme } from './theme/theme.ts'
import type { ApplyOptions, ApplyPlan } from './types.ts'

/** Targets that put no icon in a project. */
const ICONLESS: TargetName[] = ['social', 'theme', 'logos', 'guide', 'react', 'custom']

async function replaceExisting({ project, stage, art }: Wiring, { inventory }: Survey): Promise<void> {
  // Inside a bundler's sources, a file called "icon" is usually part of the interface.
  const named = [...project.find(WEB_ICON), ...project.find(APP_ICON)].filter(
    (path) => !/(^|\/)(components|tests?|fixtures)\//.test(path),
  )
  const listed = (inventory?.items ?? []).flatMap(({ role, ...item }) =>
    role === 'card' || role === 'manifest' || !named.includes(item.path) ? [] : { ...item, role },
  )
  if (!named.length) stage.ask('No icon files were found. Leave out --existing-only to add them.')
  await art.redraw([...listed, ...named.map((path) => ({ path, ...readName(path) }))])
}

async function wireApps(wiring: Wiring, { apps, names, web }: Survey): Promise<void> {
  const { project, stage, art, config } = wiring
  const bare = apps.filter(
    (app) =>
      !art.rules.isShown || app.hasStockIcons?.(project) || app.icons(project).every(({ path }) => !art.keeps(path)),
  )
  if (!art.canDraw(512)) return
  for (const app of bare) await app.wire(wiring)
  if (!web && bare.length && stage.isEmpty)
    stage.ask(
      `No place for an icon was found in this ${names.join(', ')} project. "brandkit generate --targets ${config.targets?.join(',')}" writes the files alone.`,
    )
  if (bare.some(({ name, targets }) => name !== 'Tauri' && targets.includes('android')))
    stage.ask(
      'For Google Play, upload play-store-512.png and feature-graphic.png from "brandkit generate --targets android".',
    )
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

const nothingDetected = () =>
  new BrandkitError(
    'no-project',
    'No site or app was found in this folder.',
    'Use --cwd, or "brandkit generate" to get the files alone.',
  )

export async function planChanges(userConfig: UserConfig, options: ApplyOptions): Promise<ApplyPlan> {
  const cwd = resolve(options.cwd ?? '.')
  const frameworks = [options.frameworks ?? []].flat().map(defineFramework)
  const app = options.app ?? (options.existingOnly ? '.' : await chooseApp(cwd, undefined, frameworks))
  const project = new Project(resolve(cwd, app))
  const stated = anchored(parseConfig(userConfig), cwd)
  const survey = takeSurvey(project, { base: stated.web?.base, url: stated.url, frameworks })
  const { web, apps, names, layout, inventory } = survey
  const { existingOnly, readme } = options
  if (!existingOnly && !names.length && !readme) throw nothingDetected()
  const asked = targetsOf(stated)
  const parts = {
    icons: options.icons !== false && asked.some((name) => !ICONLESS.includes(name)),
    card: asked.includes('social') && !existingOnly && !layout?.isInWindow,
  }
  const given = await withFacts(stated, survey, parts.icons || parts.card)
  const targets: TargetName[] = [
    ...((web && (parts.icons || parts.card)) || existingOnly ? ['web' as const] : []),
    ...(parts.icons && !existingOnly ? apps.flatMap((app) => app.targets) : []),
    ...(readme ? ['logos' as const] : []),
    'theme',
  ]
  const inputs = readInputs(
    {
      ...given,
      // A badge is for a build, and these files stay.
      badge: false,
      targets: [...new Set(targets)],
      custom: undefined,
      web: { ...given.web, base: layout ? layout.base + (layout.servedAt ?? '') + layout.iconDir : '/' },
      theme: { format: tailwindFormat(project.root), ...given.theme },
    },
    project.root,
  )
  const { config } = inputs
  const { src } = logoSettingsOf(config)
  const sizes = new Map<string, LoadedFile['resolution']>()
  const tools = toolsFor(inputs)
  const { warnings, warn, notes, note } = tools
  tools.inspect = (name, file) => sizes.set(name, file.resolution)
  const rules = await rulesFor(survey, config, tools, Boolean(options.force || existingOnly))
  const { identity, brand, logo, assets: planned } = await planKit(config, tools)
  const size = src ? sizes.get(tools.file(src).name) : undefined
  rules.side = size && Math.max(size.width, size.height)

  const stage = new Stage(project.root, [...inputs.files.keys()])
  // On a card, a small icon would be a blur. The name stands there alone.
  const social =
    rules.isShown && (rules.side ?? Infinity) < 180 ? { logo: false as const, ...config.social } : config.social
  const art = new Art(
    project,
    stage,
    brand ? createRedrawer(brand, { ...config, social }, tools) : async () => undefined,
    rules,
  )
  const isNeeded = ({ path }: { path: string }) =>
    !existingOnly && !/^(splash\/apple-|logos\/png|android\/(play|feature))/.test(path)
  const assets = planned.filter(isNeeded)
  const rendered = await renderAssets(assets)
  const filesIn: Wiring['filesIn'] = (folder) =>
    new Map(
      assets.flatMap(({ path }, index) =>
        path.startsWith(folder) && rendered[index] ? [[path.slice(folder.length), rendered[index]]] : [],
      ),
    )
  const webTags = tagsIn(planned.filter(({ path }) => path.startsWith('web/')))
  const wiring = { project, stage, config, art, note, filesIn, webTags }
  const site =
    web && layout && inventory && !existingOnly ? { ...wiring, framework: web, layout, inventory } : undefined

  if (existingOnly) await replaceExisting(wiring, survey)
  if (site) warnOfAdapter(project, warn)
  const other = site && findOtherUrl(site, survey.facts.url)
  if (other) warn('other-url', describeOtherUrl(other, config.url))
  if (site && (parts.icons || parts.card)) await wireSite(site, parts)
  const changedBefore = stage.changes().length
  if (site && options.theme !== false && (asked.includes('theme') || options.theme)) {
    const isAsked = Boolean(options.theme) || !asked.includes('web')
    await wireTheme(site, identity, { stated, isAsked, fonts: options.fonts !== false }, warn)
  }
  const hasTheme = stage.changes().length > changedBefore
  if (hasTheme && !options.theme && asked.includes('web'))
    note('theme-changed', 'The theme takes the brand’s colour too. To leave it alone, pass --no-theme.')
  if (parts.icons && !existingOnly) await wireApps(wiring, survey)
  if (readme) wireReadme(wiring)
  const source = src && relative(project.root, src).replaceAll('\\', '/')
  if (parts.icons && !art.canDraw(512) && (site || !apps.every((app) => app.icons(project).length)))
    stage.ask(
      `${source} has only ${rules.side} px, so larger icons were not made. For those, run "brandkit apply" with an SVG, or an image of 512 px or more.`,
    )
  if (parts.card && site?.framework.builtInto)
    note(
      'page-cards',
      `To give each page a card of its own, run "brandkit site ${site.framework.builtInto}" after each build.`,
    )
  if (parts.icons && rules.isShown)
    note('icons-kept', 'The project’s icons show this logo already, so they stay. To redraw them, pass --force.')
  return {
    root: project.root,
    frameworks: names,
    changes: stage.changes(),
    steps: stage.steps,
    // Its own icons were not drawn by us, so there is nothing to warn of in them.
    warnings: warnings.filter(
      ({ code }) => !(rules.isShown && /^(small-source|thin-lines|wide-logo|unsure-logo)$/.test(code)),
    ),
    source,
    check:
      existingOnly || !(parts.icons || parts.card)
        ? undefined
        : checkPlan(wiring, site, parts.icons ? apps : [], parts, other),
    ...readingOf({ logo, notes: notes.filter(({ code }) => hasTheme || code !== 'weak-label') }),
  }
}
