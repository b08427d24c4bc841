import { posix } from 'node:path'
import { type Inventory, isIcon, isUsed, placeOf, type Reference, takeInventory } from '../inventory/inventory.ts'
import { lineAt } from '../inventory/syntax.ts'
import type { AppFramework, SiteWiring, Wiring } from './frameworks/framework.ts'
import { isAnswered } from './site/addresses.ts'
import { isSplash } from './site/icons.ts'
import { pluginSourceOf } from './site/makers.ts'
import type { OtherUrl } from './site/other-url.ts'
import { isInProse, isMentioned } from './survey.ts'
import type { Check, Leftover, Outlook } from './types.ts'

function judgeIcons(
  { inventory, layout, art }: SiteWiring,
  isLive: (reference: Reference) => boolean,
  isOld: (reference: Reference) => boolean,
): Outlook {
  const tabs = inventory.declarations.filter(({ role, isPages }) => role === 'tab' && !isPages)
  const old = tabs.flatMap(({ references }) => references).find(isOld)
  if (old) return { shows: false, message: `The old icon will still show: see ${placeOf(old)}.` }
  const isLinked = tabs.some(({ references }) => references.some(isLive))
  const picked = inventory.items.filter(({ role, isPickedUp }) => role === 'tab' && isPickedUp)
  const isPicked = picked.some(
    ({ path }) => layout.base === '/' || layout.pickedUp?.some(([pattern]) => pattern.test(path)),
  )
  const computed = tabs.find(({ references }) => !references.length)
  const whose = art.rules.isShown ? 'The project’s own icons stay, and' : 'The icons'
  if (computed && !isLinked) {
    const isFed = inventory.references.some((each) => isIcon(each) && !each.declaration && isLive(each))
    return isFed || art.rules.isShown
      ? { shows: true, message: `${whose} will show, through the code at ${placeOf(computed)}.` }
      : { shows: false, message: `The icons may not show: code at ${placeOf(computed)} chooses the icon.` }
  }
  return isLinked || isPicked
    ? { shows: true, message: `${whose} will show.` }
    : { shows: false, message: 'The icons will not show yet: no page links them.' }
}

function judgeCard(
  { inventory, layout, stage }: SiteWiring,
  isLive: (reference: Reference) => boolean,
  isOld: (reference: Reference) => boolean,
  other?: OtherUrl,
): Outlook {
  const shared = inventory.declarations.filter(({ role, isPages }) => role === 'card' && !isPages)
  const references = shared.flatMap((each) => each.references)
  const old = references.find(isOld)
  if (old) return { shows: false, message: `The old card will still show: see ${placeOf(old)}.` }
  const path =
    inventory.items.find(({ role, isPickedUp }) => role === 'card' && isPickedUp)?.path ??
    references.find(isLive)?.path ??
    stage.card
  if (path && /\.[jt]sx?$/.test(path))
    return {
      shows: true,
      message: `${path} draws the card, and stays. Put the logo in it, or delete it and any tag or setting that names it, and apply again.`,
    }
  const isWhole = references.some((each) => isLive(each) && /^https?:/.test(each.text))
  if (path && other?.places[0] && !isWhole)
    return { shows: false, message: `The card may be linked on ${other.url} until you change ${other.places[0]}.` }
  if (path || references.some(isLive))
    return { shows: true, message: path && stage.has(path) ? 'The card will show.' : 'The project’s own card stays.' }
  if (shared[0] && layout.url)
    return {
      shows: false,
      message: `No card was added: code at ${placeOf(shared[0])} chooses each page’s image. To get a card, remove that and apply again.`,
    }
  return {
    shows: false,
    message: layout.url
      ? 'The card will not show yet: no page names it.'
      : 'There is no card, since it needs the site’s address. Pass --url.',
  }
}

const DRAWS_CARDS = /new ImageResponse\(|\bdefineOgImage\w*\(|\bsatori\(|\bOGImageRoute\(/

/** The code that draws some pages' cards itself, with whatever logo it holds. */
function drawnCards({ sources }: Inventory): Leftover[] {
  return sources.matching(DRAWS_CARDS).flatMap((file) => {
    const at = sources.code(file).search(DRAWS_CARDS)
    const message = 'This draws a card with code, which stays. Put the new logo in its design.'
    return at < 0 ? [] : { file, line: lineAt(sources.code(file), at), message }
  })
}

/** Takes the inventory again as if the plan were carried out, and says what will show and what is left over. */
function checkSite(before: SiteWiring, parts: { icons: boolean; card: boolean }, other?: OtherUrl): Check {
  const { stage, layout, art, framework } = before
  const project = before.project.after(stage.planned)
  const inventory: Inventory = takeInventory(project, layout)
  const after = { ...before, project, inventory }
  const isLive = (reference: Reference) => isAnswered(after, reference)
  const isCurrent = (path: string) => stage.has(framework.overrideOf?.(path) ?? path) || stage.isSource(path)
  const isAsked = ({ role }: Reference) => (role === 'card' ? parts.card : parts.icons)
  const isOld = (reference: Reference) => {
    const path = reference.path ?? pluginSourceOf(project, reference)
    const isReplaced = reference.role === 'card' ? art.rules.isNew : !art.rules.isShown && reference.role !== 'manifest'
    return isReplaced && (path ? !isCurrent(path) : isLive(reference))
  }
  const shared = inventory.references.filter(
    (each) =>
      isAsked(each) &&
      !(each.role === 'card' && each.declaration?.isPages) &&
      (each.role !== 'splash' || isSplash(each.text)),
  )
  const used = new Set(inventory.references.map(({ path }) => path))
  const unused = [...new Set([...before.inventory.items, ...inventory.items].map(({ path }) => path))].filter(
    (path) =>
      !used.has(path) && !isCurrent(path) && !inventory.items.some((item) => item.path === path && isUsed(item)),
  )
  const leftovers = [
    ...shared.filter(isOld).map(({ file, line, text }) => ({ file, line, message: `${text} is still the old image.` })),
    ...shared
      .filter((each) => !isLive(each))
      .map(({ file, line, text }) => ({ file, line, message: `${text} leads to no file.` })),
    ...(parts.card && art.rules.isNew ? drawnCards(inventory) : []),
    ...(parts.icons && !art.rules.isShown ? unused : [])
      .filter((path) => !isMentioned(after, path) && !isInProse(project, posix.basename(path)))
      .map((file) => ({ file, message: 'Nothing uses this old file. You can delete it.' })),
  ]
  return {
    icons: parts.icons ? judgeIcons(after, isLive, isOld) : undefined,
    card: parts.card ? judgeCard(after, isLive, isOld, other) : undefined,
    leftovers: [...new Map(leftovers.map((each) => [JSON.stringify(each), each])).values()],
  }
}

function checkApps({ project, stage, art }: Wiring, apps: AppFramework[]): Check {
  const files = [...new Set(apps.flatMap((app) => app.icons(project.after(stage.planned)).map(({ path }) => path)))]
  const old = art.rules.isShown ? [] : files.filter((path) => !stage.has(path) && !stage.isSource(path))
  const shows = files.length > 0 && !old.length
  const good = art.rules.isShown ? 'The app’s own icons stay.' : 'The app’s icons will show in its next build.'
  const bad = files.length ? 'Some of the app’s icons stay as they are.' : 'The app has no icon yet.'
  return {
    icons: { shows, message: shows ? good : bad },
    leftovers: old.map((file) => ({ file, message: 'This is still the old image.' })),
  }
}

/** Looks at the project as if the plan were carried out. Where it is both a site and an app, the worse verdict counts. */
export function checkPlan(
  wiring: Wiring,
  site: SiteWiring | undefined,
  apps: AppFramework[],
  parts: { icons: boolean; card: boolean },
  other?: OtherUrl,
): Check {
  const checks = [site && checkSite(site, parts, other), apps.length ? checkApps(wiring, apps) : undefined].flatMap(
    (check) => check ?? [],
  )
  const verdicts = checks.flatMap(({ icons }) => icons ?? [])
  return {
    icons: verdicts.find(({ shows }) => !shows) ?? verdicts[0],
    card: checks[0]?.card,
    leftovers: checks.flatMap(({ leftovers }) => leftovers),
  }
}
