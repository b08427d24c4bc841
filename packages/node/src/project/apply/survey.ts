import { posix } from 'node:path'
import { type Facts, readFacts } from '../facts/facts.ts'
import { readmeOf } from '../facts/readme.ts'
import { pathOf } from '../facts/settings.ts'
import { hostOf, VERSION } from '../inventory/addresses.ts'
import { type Inventory, takeInventory } from '../inventory/inventory.ts'
import type { Project } from '../project.ts'
import { writtenBefore } from './backups.ts'
import { type Detected, detectFrameworks } from './detect.ts'
import { placeOf } from './frameworks/defaults.ts'
import type { SiteLayout, WebFramework } from './frameworks/framework.ts'

/** What is in a project, which `init` and `apply` both start from. */
export interface Survey extends Detected {
  project: Project
  facts: Facts
  layout?: SiteLayout
  inventory?: Inventory
  /** Whether a file is there because an earlier apply wrote it. */
  isOurs(path: string): boolean
}

function layOut(
  framework: WebFramework,
  project: Project,
  { base: given, url }: { base?: string; url?: string },
  told: string | undefined,
): SiteLayout {
  const place = placeOf(framework, project)
  // The path of an address that the site is leaving goes with it.
  const old = framework.urlIn?.(project) ?? told
  const isLeft =
    url && old && hostOf(old) !== hostOf(url) && pathOf(old)?.replace(/\/$/, '') === place.base?.replace(/\/$/, '')
  const own = place.base && place.base !== '/' && !isLeft ? place.base : undefined
  const wanted = (given ?? own ?? pathOf(url) ?? '/').replace(/\/?$/, '/')
  return { ...place, url, base: /^[/.]|^https?:/.test(wanted) ? wanted : `/${wanted}`, iconDir: place.iconDir ?? '' }
}

/** The folder in which the project keeps its icons. The Apple icon shows it best: a lone favicon is often at the root. */
function iconDirIn({ items }: Inventory, { publicDir, iconDir }: SiteLayout): string {
  const kept = items.filter(({ path, references }) => path.startsWith(publicDir) && references.length)
  const apple = items.find(({ role, path }) => role === 'apple' && path.startsWith(publicDir))
  const { path } =
    apple ??
    kept.find(({ role }) => role === 'install') ??
    (iconDir ? undefined : kept.find(({ role }) => role === 'tab')) ??
    {}
  return path === undefined ? iconDir : path.slice(publicDir.length, path.lastIndexOf('/') + 1)
}

export function takeSurvey(
  project: Project,
  given: { base?: string; url?: string; frameworks?: WebFramework[] } = {},
): Survey {
  const detected = detectFrameworks(project, given.frameworks)
  const facts = readFacts(project)
  const placed = detected.web && layOut(detected.web, project, { ...given, url: given.url ?? facts.url }, facts.url)
  const inventory = placed && takeInventory(project, placed)
  const isInWindow = detected.apps.some(({ name }) => name === 'Tauri' || name === 'Electron') && !facts.url
  const layout = placed && inventory && { ...placed, iconDir: iconDirIn(inventory, placed), isInWindow }
  const written = writtenBefore(project)
  const isOurs = (path: string) =>
    written.has(path) || Boolean(inventory?.references.some((each) => each.path === path && VERSION.test(each.text)))
  return { ...detected, project, facts, layout, inventory, isOurs }
}

/** Whether the README or the source names a file, other than as an icon or a card. */
export function isMentioned({ project, inventory }: Pick<Survey, 'project' | 'inventory'>, path: string): boolean {
  // Where other files have its name, only its folder tells it from them.
  const isUnique = project.named(posix.basename(path)).every((other) => other === path)
  const tail = path
    .split('/')
    .slice(isUnique ? -1 : -2)
    .join('/')
  const before = path.includes('/') ? '(?<![\\w.-])' : '(?<![\\w.-]|(?<!https?:\\S*(main|master))\\w/)'
  const name = new RegExp(before + tail.replace(/[^\w/-]/g, '.'))
  const known = inventory?.references.filter((reference) => reference.path === path) ?? []
  const isOther = (file: string) =>
    inventory?.sources
      .code(file)
      .split('\n')
      .some((text, index) => name.test(text) && !known.some((own) => own.file === file && own.line === index + 1))
  return name.test(readmeOf(project)) || Boolean(inventory?.sources.matching(name).some(isOther))
}

/** Whether a page or a post in Markdown names a file. */
export const isInProse = (project: Project, name: string): boolean =>
  project
    .find(/\.mdx?$/)
    .slice(0, 1000)
    .some((path) => project.peek(path, 100_000).includes(name))
