import { posix } from 'node:path'
import type { HeadTag } from '@brandkit/core'
import { logoSettingsOf } from '@brandkit/core/internal/config'
import type { Role } from '../../inventory/declarations.ts'
import type { Reference } from '../../inventory/inventory.ts'
import { wireHead } from '../frameworks/defaults.ts'
import type { SiteWiring } from '../frameworks/framework.ts'
import { isAnswered, versionOf } from './addresses.ts'
import { wireCard } from './card.ts'
import { recolorTheme, redrawIcons } from './icons.ts'
import { wireManifest } from './manifest.ts'

/** The least that a logo must have for each of the kit's icons, in pixels. */
const SIDES: Record<string, number> = { 'favicon.svg': 96, 'favicon-96.png': 96, 'apple-touch-icon.png': 180 }

/** Whether every page gets something of a role: through a tag that leads somewhere, or by a file's name. */
function hasRole(wiring: SiteWiring, role: Role): boolean {
  const { inventory, layout, project } = wiring
  const isLive = (each: Reference) => isAnswered(wiring, each)
  return (
    inventory.declarations.some(
      (each) => each.role === role && !each.isPages && (!each.references.length || each.references.some(isLive)),
    ) || (layout.pickedUp ?? []).some(([pattern, own]) => own === role && project.find(pattern).length > 0)
  )
}

/** The names of the kit's icons for the roles that the site has nothing for. */
function missingIcons(wiring: SiteWiring, offered: string[]): string[] {
  const { inventory, art } = wiring
  const tabs = inventory.declarations.filter(({ role }) => role === 'tab')
  const paths = [...inventory.references, ...inventory.items.filter(({ isPickedUp }) => isPickedUp)].flatMap(
    ({ role, path }) => (role === 'tab' && path) || [],
  )
  // From a bitmap, an SVG gains nothing, unless it has the dark form that a PNG cannot.
  const hasDarkForm = Buffer.from(wiring.filesIn('web/').get('favicon.svg') ?? '').includes('prefers-color-scheme')
  // Browsers prefer an SVG, which must not take the place of an icon that code or the colour scheme picks.
  const wantsSvg =
    !art.rules.isShown &&
    (!art.rules.side || hasDarkForm) &&
    !paths.some((path) => /\.(svg|[jt]sx?)$/.test(path)) &&
    tabs.every(({ scheme, references }) => !scheme && references.length)
  const isWanted = (name: string) =>
    name.startsWith('apple')
      ? !hasRole(wiring, 'apple')
      : !hasRole(wiring, 'tab') || (name === 'favicon.svg' && wantsSvg)
  return offered.filter(
    (name) =>
      isWanted(name) &&
      art.canDraw(SIDES[name] ?? 0) &&
      !(name === 'favicon.svg' && art.rules.isShown && art.rules.side),
  )
}

/** Writes the icons and the manifest that the site lacks. Returns the tags for them. */
function addIcons(wiring: SiteWiring, conventions: Record<string, string>): HeadTag[] {
  const { stage, art, filesIn, layout, inventory, config, webTags: ours } = wiring
  const { publicDir, iconDir, servedAt } = layout
  const kit = filesIn('web/')
  const nameOf = ({ attrs }: HeadTag) => posix.basename(attrs.href ?? '').replace(/\?.*/, '')
  const place = (name: string) => {
    // Browsers and crawlers ask for it at the root, whatever the page says.
    const usual = publicDir + (name === 'favicon.ico' && !servedAt ? '' : iconDir) + name
    const path = (!wiring.project.bytes(usual).length && conventions[name]) || usual
    return art.keeps(path) || stage.put(path, kit.get(name)) ? path : undefined
  }
  if (layout.isShared) {
    // Browsers ask for these by name.
    for (const name of ['favicon.ico', 'apple-touch-icon.png'])
      if (art.canDraw(SIDES[name] ?? 0) && !art.keeps(publicDir + name)) stage.put(publicDir + name, kit.get(name))
    return []
  }
  const links = ours.filter(({ attrs }) => attrs.rel === 'icon' || (attrs.rel?.includes('icon') && !layout.isInWindow))
  const missing = missingIcons(wiring, links.map(nameOf))
  const tags = links.flatMap((tag): HeadTag | [] => {
    const path = missing.includes(nameOf(tag)) && place(nameOf(tag))
    if (!path || path === conventions[nameOf(tag)] || (conventions['favicon.ico'] && path.endsWith('.ico'))) return []
    return {
      ...tag,
      attrs: {
        ...tag.attrs,
        href: path.slice(publicDir.length) + (art.keeps(path) ? '' : versionOf(kit.get(nameOf(tag)))),
      },
    }
  })
  const hasIco = [...inventory.items, ...inventory.references].some(({ path }) => path?.endsWith('.ico'))
  if (layout.isInWindow) return tags
  const isComputed = inventory.declarations.some(({ role, references }) => role === 'tab' && !references.length)
  if (!hasIco && !servedAt && !missing.includes('favicon.ico') && !(isComputed && art.rules.isShown))
    place('favicon.ico')

  const manifest = wireManifest(wiring, conventions['manifest.webmanifest'])
  if (manifest) tags.push({ tag: 'link', attrs: { rel: 'manifest', href: manifest.slice(publicDir.length) } })
  const colors = ours.filter(({ attrs }) => attrs.name === 'theme-color')
  const isChosen = config.web?.themeColor !== undefined
  if (art.rules.isNew || isChosen) recolorTheme(wiring, colors)
  const has = (key: string) => inventory.declarations.some((each) => each.key === key)
  // A letter's colour is ours, and no guide to the site's.
  const knowsColor = isChosen || (!art.rules.isShown && Boolean(logoSettingsOf(config).src ?? config.color))
  const isTitled = missing.includes('apple-touch-icon.png') && !has('apple-mobile-web-app-title')
  return [
    ...tags,
    ...ours.filter(({ attrs }) => attrs.name === 'apple-mobile-web-app-title' && isTitled),
    ...(knowsColor && !has('theme-color') ? colors : []),
  ]
}

/** A build that copies the icons one by one would leave the new ones behind. */
function askToCopy({ inventory, stage, project, layout }: SiteWiring): void {
  const copier = inventory.references.find(
    ({ file }) => /(^|\/)(webpack|gulpfile|Gruntfile|rollup)[^/]*$/.test(file) && /copy/i.test(project.text(file)),
  )
  const added = [...stage.planned.keys()].filter(
    (path) =>
      path.startsWith(layout.publicDir) && /\.(png|jpg|svg|ico|webmanifest)$/.test(path) && !project.bytes(path).length,
  )
  if (copier && added.length) stage.ask(`${copier.file} copies the icons by name. Add ${added.join(', ')} to it.`)
}

/** Redraws what a site has, and adds what it lacks. */
export async function wireSite(wiring: SiteWiring, parts: { icons: boolean; card: boolean }): Promise<void> {
  const { framework, layout } = wiring
  const conventions = framework.conventions?.(wiring) ?? {}
  // Addresses are changed by their line, so that comes before any line is added.
  if (parts.icons) await redrawIcons(wiring)
  const forCard = parts.card ? await wireCard(wiring, conventions.card) : []
  const forIcons = parts.icons ? addIcons(wiring, conventions) : []
  if (parts.icons) framework.finishIcons?.(wiring)
  wireHead(wiring, [...forIcons, ...forCard], layout.base + (layout.servedAt ?? ''))
  askToCopy(wiring)
}
