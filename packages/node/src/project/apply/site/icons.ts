import { posix } from 'node:path'
import type { HeadTag } from '@brandkit/core'
import type { Slot } from '@brandkit/core/internal'
import { findColor, formatOf, formatOfType, mediaTypeOf, readPngHeader, toLch } from '@brandkit/core/internal'
import { STOCK_NAME } from '../../facts/stock.ts'
import { isForeign, VERSION } from '../../inventory/addresses.ts'
import { literalOfDeclaration } from '../../inventory/declarations.ts'
import { type Declared, type Item, isIcon, isUsed, type Reference } from '../../inventory/inventory.ts'
import { WEB_ICON } from '../../inventory/names.ts'
import type { SiteWiring } from '../frameworks/framework.ts'
import { isMentioned } from '../survey.ts'
import { isGenerated, placeFor, respell, respellWord, versionOf, withName } from './addresses.ts'
import { isMadeByPlugin } from './makers.ts'

const USUAL_SIDES: Partial<Record<Slot['role'], number>> = { tab: 96, apple: 180, install: 512, maskable: 512 }

const SET_MEMBER =
  /^(favicon|apple-(touch-)?icon|android-(chrome|icon)|mstile|ms-icon|safari-pinned-tab)([-_](\d+(x\d+)?|precomposed))*\.\w+$/

/** A start-up image under another name may be a picture of the app. */
export const isSplash = (path = ''): boolean => /splash|launch/i.test(path)

function slotOf(path: string, { role, isDark, side }: Pick<Item, 'role' | 'isDark' | 'side'>): Slot {
  const own = role === 'manifest' ? 'tab' : role
  const named = Number(posix.basename(path).match(/\d{2,4}(?=(x\d+)?\.\w+$)/)?.[0]) || undefined
  return { path, role: own, isDark, side: side ?? named ?? USUAL_SIDES[own] }
}

/** The kit's name for an icon of a role, in the format that its tag may state. */
function usualName({ role, text, side }: Reference): string {
  const extension = text.match(/\.(\w+)(\?.*)?$/)?.[1] ?? 'png'
  const stem = { apple: 'apple-touch-icon', mask: 'safari-pinned-tab', maskable: 'icon-maskable', install: 'icon' }[
    String(role)
  ]
  return `${stem ?? 'favicon'}${side && extension === 'png' && role !== 'apple' ? `-${side}` : ''}.${extension}`
}

/** A linked file that is more than an icon, such as the logo in the header, or a framework's own. It must stay. */
const isBorrowed = (wiring: SiteWiring, { path, references }: Item) =>
  references.length > 0 &&
  !WEB_ICON.test(path) &&
  !/(^|\/)icon[^/]*$/.test(path) &&
  (STOCK_NAME.test(path) || isMentioned(wiring, path))

/** Draws an icon under its usual name, and points an address at it. */
async function repoint(wiring: SiteWiring, reference: Reference): Promise<string | undefined> {
  const { art, layout } = wiring
  const isRemote = !reference.path && isForeign(reference, layout)
  const name = usualName(reference)
  const old = isRemote ? layout.publicDir + layout.iconDir + name : (reference.path ?? placeFor(reference, layout))
  const path = posix.join(posix.dirname(old), name)
  const spelling = isRemote ? layout.base + (layout.servedAt ?? '') + layout.iconDir + name : withName(reference, name)
  const isThere = art.keeps(path) || (await art.draw(slotOf(path, reference)))
  return isThere && respell(wiring, reference, spelling) ? path : undefined
}

/** Gives a file to an address that has none, or that leads to another host. */
async function mend(wiring: SiteWiring, reference: Reference): Promise<string | undefined> {
  const { art, layout, inventory } = wiring
  const { declaration, file, text } = reference
  const isRemote = isForeign(reference, layout)
  if (reference.role === 'apple' && art.rules.isNew && isMadeByPlugin(wiring.project, reference))
    wiring.stage.ask(
      `A plugin makes ${text} from the favicon, and iOS fills its clear parts with black. For an opaque one, take it out of the plugin’s icons, and apply again.`,
    )
  if (isGenerated(wiring, reference) || (isRemote && !art.rules.isNew)) return undefined
  const slot = slotOf(placeFor(reference, layout), reference)
  if (!/\.(svg|ico)$/.test(slot.path) && !art.canDraw(slot.side ?? 0)) return undefined
  if (!isRemote && (WEB_ICON.test(slot.path) || !declaration)) return (await art.draw(slot)) ? slot.path : undefined
  // A helper may look its argument up among the framework's assets, where our file would not be.
  const value =
    declaration?.file === file
      ? inventory.sources.code(file).slice(declaration.value.start, declaration.value.end)
      : '('
  return !/\(/.test(value) && (declaration?.form !== 'record' || /^(\/|http)/.test(text))
    ? repoint(wiring, reference)
    : undefined
}

/** An Apple icon under the smallest size that an iPhone shows, where neither its tag nor its name asks for that. */
function isStunted({ project }: SiteWiring, item: Item): boolean {
  const isUsual = item.role === 'apple' && slotOf(item.path, item).side === USUAL_SIDES.apple
  return isUsual && (readPngHeader(project.bytes(item.path))?.width ?? Infinity) < 120
}

/** Corrects a tag that calls a redrawn icon by another format's name, since a browser may choose among icons by their types. */
function retype(wiring: SiteWiring, { file, type, references }: Declared): void {
  const [{ path = '' } = {}, other] = references
  if (!type || other || !wiring.stage.has(path)) return
  const format = formatOf(wiring.stage.read(path) ?? new Uint8Array()) ?? 'svg'
  if (formatOfType(type.text) !== format) respellWord(wiring, { file, ...type }, mediaTypeOf(format) ?? type.text)
}

/** Draws every icon that the site has again, where it is, and mends the addresses that lead to none. */
export async function redrawIcons(wiring: SiteWiring): Promise<void> {
  const { inventory, art, framework, stage } = wiring
  const isDrawn = (each: Item) => isIcon(each) || (each.role === 'splash' && isSplash(each.path))
  // Where code picks the file, any of them may be the one.
  const isComputed = inventory.declarations.some((each) => isIcon(each) && !each.references.length)
  // The sizes of a set that nothing links may still be asked for, from a bookmark or by another site.
  const sets = new Set(
    inventory.items.filter((item) => isIcon(item) && isUsed(item)).map(({ path }) => posix.dirname(path)),
  )
  const isInSet = ({ path }: Item) => sets.has(posix.dirname(path)) && SET_MEMBER.test(posix.basename(path))
  const items = inventory.items.filter(
    (item) =>
      isDrawn(item) &&
      !/\.[jt]sx?$/.test(item.path) &&
      (isComputed || isUsed(item) || isInSet(item)) &&
      !art.keeps(item.path),
  )
  const borrowed = items.filter((item) => isBorrowed(wiring, item))
  const slots = items
    .filter((item) => !borrowed.includes(item))
    .map((item) => ({
      ...slotOf(item.path, item),
      bytes: isStunted(wiring, item) ? new Uint8Array() : undefined,
      mayBeMasked:
        /^(install|desktop)$/.test(item.role) &&
        !/(^|\/)icon-\d+\.png$/.test(item.path) &&
        item.references.every(({ file }) => !/manifest/.test(file)),
    }))
  await art.redraw(slots, framework.overrideOf)
  for (const reference of inventory.references.filter(isIcon)) {
    const isLent = borrowed.some(({ path }) => path === reference.path)
    if (isLent || !reference.path)
      reference.path = (await (isLent ? repoint : mend)(wiring, reference)) ?? reference.path
    else if (VERSION.test(reference.text) && stage.has(reference.path))
      respell(wiring, reference, reference.text.replace(VERSION, versionOf(stage.read(reference.path))))
  }
  for (const declaration of inventory.declarations.filter(isIcon)) retype(wiring, declaration)
}

/** Puts the brand's colour in place of an old one. White, black and the colours of the site's styles stay. */
export function recolorTheme(wiring: SiteWiring, ours: HeadTag[]): void {
  const { project, inventory } = wiring
  const { declarations, sources } = inventory
  const styles = project
    .find(/\.(s?css|sass|less|styl)$/)
    .slice(0, 200)
    .map((path) => project.peek(path, 300_000).toLowerCase())
  for (const declaration of declarations.filter(({ key, isPages }) => key === 'theme-color' && !isPages)) {
    const text = literalOfDeclaration(sources.code(declaration.file), declaration)
    const color = findColor(text ?? '')
    const { l = 1, c = 0 } = color ? toLch(color) : {}
    const own = ours.find(({ attrs }) => attrs.media?.includes(declaration.scheme ?? (l < 0.25 ? 'dark' : 'light')))
      ?.attrs.content
    const isPages = (l > 0.93 && c < 0.04) || (l < 0.36 && c < 0.05)
    if (text && color && own && !isPages && !styles.some((style) => style.includes(text.toLowerCase())))
      respell(wiring, { ...declaration, text }, own)
  }
}
