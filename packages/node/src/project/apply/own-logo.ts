import { relative } from 'node:path'
import {
  type BrandTools,
  type LoadedFile,
  loadMark,
  looksAlike,
  maxBy,
  measureImage,
  type Thumbnail,
  thumbnailOf,
} from '@brandkit/core/internal'
import { BrandkitError, type Config, logoSettingsOf } from '@brandkit/core/internal/config'
import { quietTools } from '../../kit/engine.ts'
import { findLogos, rankOf, readmeLogo } from '../facts/logos.ts'
import { isStockImage } from '../facts/stock.ts'
import { isIcon, isUsed } from '../inventory/inventory.ts'
import type { Project } from '../project.ts'
import { isMentioned, type Survey } from './survey.ts'

/** With this many pixels, no other file would make better icons. */
const AMPLE = 512
/** Enough for every platform of a Flutter app. */
const MOST_ICONS = 60

interface Seen {
  path: string
  side: number
  thumbnail: Thumbnail
}

async function look(
  { project }: Survey,
  path: string,
  tools: BrandTools,
  bytes = project.bytes(path),
): Promise<Seen[]> {
  const file: LoadedFile | undefined = await loadMark({ name: path, bytes }, { ...tools, warn() {} }).catch(
    () => undefined,
  )
  if (!file) return []
  const side = file.resolution ? Math.max(file.resolution.width, file.resolution.height) : Infinity
  return [{ path, side, thumbnail: await thumbnailOf(file, tools.renderer) }]
}

type Shown = { path: string; role: string; isDark?: boolean }

/** Whether an icon shows the logo as it is, and is no layer or one-colour form of it. */
const isPlain = ({ role }: Shown) => /^(tab|apple|install|desktop|macos|ios|launcher)$/.test(role)

/** What divides an icon's worth as a source. An iOS icon has a background that the others may lack. */
const DISCOUNTS = { ios: 2.1, dark: 1.5, layer: 50 }

async function sideOf({ path, role }: Shown, bytes: Buffer, tools: BrandTools): Promise<number> {
  // Where only its name makes an SVG an app's icon, the bitmaps are what ships.
  if (/<svg/.test(bytes.toString('latin1', 0, 2000))) return role === 'desktop' ? 100 : AMPLE * 4
  if (path.endsWith('.icns')) return AMPLE
  return (await measureImage(bytes, tools))?.width ?? 0
}

/** How good a source an icon is: its side in pixels, less for each way in which it differs from the logo. */
async function worthOf(icon: Shown, bytes: Buffer, tools: BrandTools): Promise<number> {
  let worth = await sideOf(icon, bytes, tools)
  if (icon.role === 'ios') worth /= DISCOUNTS.ios
  if (icon.isDark) worth /= DISCOUNTS.dark
  return isPlain(icon) ? worth : worth / DISCOUNTS.layer
}

/** The icons that the project shows and that are no starter's, the best source first. */
async function ownIconsOf(survey: Survey, tools: BrandTools): Promise<string[]> {
  const { project, inventory, apps } = survey
  const slots = [
    ...(inventory?.items.filter((item) => isIcon(item) && isUsed(item)) ?? []),
    ...apps.flatMap((app) => (app.hasStockIcons?.(project) ? [] : app.icons(project))).filter(({ badge }) => !badge),
  ].filter(({ path }) => project.bytes(path).length)
  const rated: { path: string; worth: number; isStock: boolean }[] = []
  const hasStock = slots.some(({ path }) => isStockImage(project, path))
  for (const slot of slots.slice(0, MOST_ICONS)) {
    const worth = await worthOf(slot, project.bytes(slot.path), tools)
    if (worth && (isPlain(slot) || !hasStock))
      rated.push({ path: slot.path, worth, isStock: isStockImage(project, slot.path) })
  }
  // In a platform's folder, the smaller sizes beside a starter's icon are that starter's too.
  const platformOf = (path: string) => path.split('/')[0]
  const isStarters = (icon: (typeof rated)[number]) =>
    icon.isStock ||
    (apps.length > 0 &&
      rated.some(
        ({ path, worth, isStock }) => isStock && worth >= icon.worth && platformOf(path) === platformOf(icon.path),
      ))
  return rated
    .filter((icon) => !isStarters(icon))
    .sort((a, b) => b.worth - a.worth)
    .map(({ path }) => path)
}

const emojiIn = (text: string) =>
  text.match(/^.{0,200}<text[^>]*>\s*(\p{Extended_Pictographic}[^\w<\s]{0,9})\s*<\/text>\s*<\/svg>/su)?.[1]

/** Git's index lists each path, and ends it with a zero byte. */
const isTracked = (project: Project, path: string) =>
  new RegExp(`[^\\w/.-]${path.replaceAll('.', '\\.')}\\0`).test(project.bytes('.git/index').toString('latin1'))

export interface FoundLogo {
  /** Not there, if the project has none, or none is sure. */
  logo?: string | { emoji: string }
  /** The files to choose from, where none is sure. */
  candidates: string[]
}

/** The project's logo: the icon that it shows or a better file that looks like it, else the one file that is named so. */
export async function findOwnLogo(survey: Survey, name: string | undefined): Promise<FoundLogo> {
  const { project } = survey
  const tools = quietTools()
  const named = findLogos(project, name)
  // Put at the top of the project, and neither used nor committed yet, it can only be meant for this.
  const placed = named.find(
    (path) => /^logo\.\w+$/.test(path) && !isMentioned(survey, path) && !isTracked(project, path),
  )
  if (placed) return { logo: placed, candidates: [] }

  const all = await ownIconsOf(survey, tools)
  // What an earlier apply drew is the last resort: its source is better.
  const theirs = all.filter((path) => !survey.isOurs(path))
  const icons = theirs.length || named.some((path) => !all.includes(path)) ? theirs : all
  const emoji = emojiIn(project.text(icons.find((path) => path.endsWith('.svg'))))
  if (emoji) return { logo: { emoji }, candidates: [] }
  for (const path of icons.slice(0, 4)) {
    const [icon] = await look(survey, path, tools)
    if (!icon) continue
    if (icon.side >= AMPLE) return { logo: path, candidates: [] }
    const others = await Promise.all(named.map((other) => look(survey, other, tools)))
    const alike = others.flat().filter(({ thumbnail }) => looksAlike(thumbnail, icon.thumbnail))
    return { logo: maxBy([icon, ...alike], ({ side }) => side).path, candidates: [] }
  }
  if (icons.length) return { candidates: [...icons, ...named].slice(0, 8) }

  const seen = (
    await Promise.all(named.filter((path) => !all.includes(path)).map((path) => look(survey, path, tools)))
  ).flat()
  const shown = seen.find(({ path }) => path === readmeLogo(project, name))
  const [best] = seen
  if (shown || !best) return { logo: shown?.path, candidates: [] }
  const isRival = ({ path, thumbnail }: Seen) =>
    rankOf(path, name) > rankOf(best.path, name) - 1.5 && !looksAlike(thumbnail, best.thumbnail)
  const rivals = seen.slice(1).filter(isRival)
  return rivals.length ? { candidates: [best, ...rivals].map(({ path }) => path) } : { logo: best.path, candidates: [] }
}

export const unsureOfLogo = (candidates: string[]): BrandkitError =>
  new BrandkitError(
    'choose-logo',
    `It is not clear which file is the logo: ${candidates.join(', ')}.`,
    `Name it, as in "brandkit init ${candidates[0]}", or pass --letter for a letter.`,
  )

/** Whether the config's logo is the one that the project's icons show already. */
export async function isShownAlready(survey: Survey, config: Config, tools: BrandTools): Promise<boolean> {
  const { project } = survey
  const { src, emoji } = logoSettingsOf(config)
  const icons = src || emoji ? await ownIconsOf(survey, tools) : []
  if (!src) return icons.some((path) => emoji !== undefined && emojiIn(project.text(path)) === emoji)
  const path = relative(project.root, src).replaceAll('\\', '/')
  if (icons.includes(path)) return true
  const [logo] = icons.length ? await look(survey, path, tools, Buffer.from(tools.file(src).bytes)) : []
  for (const other of logo ? icons.filter((each) => !survey.isOurs(each)).slice(0, 3) : []) {
    const [icon] = await look(survey, other, tools)
    if (logo && icon && looksAlike(icon.thumbnail, logo.thumbnail)) return true
  }
  return false
}
