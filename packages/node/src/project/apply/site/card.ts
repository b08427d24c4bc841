import { posix } from 'node:path'
import { createSocialTags, type HeadTag } from '@brandkit/core'
import { cardSizeOf, measureImage } from '@brandkit/core/internal'
import { suitsEveryPage } from '@brandkit/core/internal/config'
import { renderer } from '@brandkit/raster'
import { readmeOf } from '../../facts/readme.ts'
import { isStockImage } from '../../facts/stock.ts'
import { isForeign } from '../../inventory/addresses.ts'
import { literalOfDeclaration } from '../../inventory/declarations.ts'
import { type Declared, placeOf, type Reference } from '../../inventory/inventory.ts'
import type { SiteWiring } from '../frameworks/framework.ts'
import { isInProse } from '../survey.ts'
import { freePath, isGenerated, placeFor, respell, respellWord, urlOf, withName } from './addresses.ts'
import { altTextFor } from './alt-text.ts'

const START_PAGE = /(^|\/)(pages|routes)\/index\.\w+$/

const nameFor = ({ config }: SiteWiring) => (config.social?.format === 'jpeg' ? 'og.jpg' : 'og.png')

/** With the site's images, but not among its icons. */
const folderFor = ({ layout }: SiteWiring) => layout.publicDir + layout.iconDir.replace(/(?<=^|\/)(fav)?icons?\/$/, '')

/** Whether a file has a card's shape and format, and is not shown as a picture in its own right. */
async function isOnlyCard(wiring: SiteWiring, path: string): Promise<boolean> {
  const { project, inventory } = wiring
  const { width = 0, height = 1, format = '' } = (await measureImage(project.bytes(path), { renderer })) ?? {}
  const name = posix.basename(path)
  const inPage = new RegExp(
    `(<(img|Image|Picture)\\b[^>]*|!\\[.*\\]\\(\\S*)(?<![\\w.-])${name.replace(/[^\w-]/g, '.')}`,
  )
  const isShown = inPage.test(readmeOf(project)) || inventory.sources.matching(inPage).length > 0
  const isNamed = /(^|[\W_])(og|opengraph|twitter|social|card|share|meta|preview|banner|seo|thumbnail)/i.test(name)
  // A stock photograph may be both the site's card and a post's picture.
  return (
    /png|jpeg/.test(format) &&
    width >= 600 &&
    width / height > 1.4 &&
    !isShown &&
    (isNamed || !isInProse(project, name))
  )
}

/** Tags that tell the old picture's size and type tell the new one's. */
function restate(wiring: SiteWiring, file: string): void {
  const values: Record<string, unknown> = {
    ...cardSizeOf(wiring.config.social),
    type: nameFor(wiring) === 'og.png' ? 'image/png' : 'image/jpeg',
  }
  for (const declaration of wiring.inventory.declarations.filter((each) => each.file === file)) {
    const value = values[declaration.key.replace('og:image:', '')]
    const text = literalOfDeclaration(wiring.inventory.sources.code(file), declaration)
    if (value && text) respell(wiring, { ...declaration, text }, String(value))
  }
}

/** Whether a file's tags give the card the size that ours has, whatever the old picture's was. */
function statesOurSize({ inventory, config }: SiteWiring, file: string | undefined): boolean {
  return Object.entries(cardSizeOf(config.social)).every(([side, length]) =>
    inventory.declarations.some(
      (each) =>
        each.file === file &&
        each.key === `og:image:${side}` &&
        literalOfDeclaration(inventory.sources.code(each.file), each) === String(length),
    ),
  )
}

/** An address keeps its query. A number in it is raised for a new picture, since link previews are cached by address. */
function queryFor({ stage, project }: SiteWiring, { text }: Reference, path: string): string {
  const query = text.match(/\?.*/)?.[0] ?? ''
  const isChanged = !stage.read(path)?.equals(project.bytes(path))
  return isChanged ? query.replace(/(?<=^\?v=)\d{1,4}$/, (number) => String(Number(number) + 1)) : query
}

/** Draws the card in the old one's place, or else beside it, and points the address there. Returns its path. */
async function replace(
  wiring: SiteWiring,
  reference: Reference,
  moved: Map<string, string>,
): Promise<string | undefined> {
  const { art, layout, inventory, framework } = wiring
  const { path: old, declaration } = reference
  const isRemote = !old && isForeign(reference, layout)
  const from = old ?? (isRemote ? folderFor(wiring) + nameFor(wiring) : placeFor(reference, layout))
  const isFit =
    old &&
    !art.keeps(old) &&
    inventory.items.some(({ path, role }) => path === old && role === 'card') &&
    (await isOnlyCard(wiring, old))
  const path =
    moved.get(from) ??
    (isFit ? (framework.overrideOf?.(from) ?? from) : freePath(wiring, posix.dirname(from), nameFor(wiring)))
  // Link previews need a whole URL, on the host that the site has now.
  const isPlain =
    declaration?.form === 'tag' &&
    literalOfDeclaration(inventory.sources.code(declaration.file), declaration) === reference.text
  const isWhole = layout.url && path.startsWith(layout.publicDir) && (isPlain || isForeign(reference, layout))
  if (isRemote && !isWhole) return undefined
  const bytes = statesOurSize(wiring, declaration?.file) ? new Uint8Array() : undefined
  if (!moved.has(from) && !(await art.draw({ path: isFit ? from : path, role: 'card', bytes }, path))) return undefined
  moved.set(from, path)
  const near = isFit ? reference.text.replace(/\?.*/, '') : withName(reference, posix.basename(path))
  const address = isWhole ? urlOf(layout, path.slice(layout.publicDir.length)) : near
  const spelling = address + (isFit ? queryFor(wiring, reference, path) : '')
  if (!isFit && declaration) restate(wiring, declaration.file)
  return respell(wiring, reference, spelling) ? path : undefined
}

function tagsFor(wiring: SiteWiring, path: string): HeadTag[] {
  const { config, layout, inventory } = wiring
  const { name = 'App', tagline, social = {} } = config
  const { title = name, description = tagline, locale, handle } = social
  const image = urlOf(layout, path.slice(layout.publicDir.length))
  const { tags } = createSocialTags({
    title,
    description,
    url: layout.url,
    image,
    ...cardSizeOf(social),
    siteName: name,
    alt: altTextFor(config),
    locale,
    handle,
  })
  const present = new Set(inventory.declarations.map(({ key }) => key))
  const hasOwn = [...present].some((key) => key.startsWith('og:'))
  return tags.filter(suitsEveryPage).filter(({ attrs }) => {
    const key = attrs.property ?? attrs.name ?? ''
    // X falls back on the Open Graph image, and so on a page's own too.
    if (/^twitter:image|^og:image:type/.test(key) || (key === 'og:locale' && !locale)) return false
    return key.startsWith('og:image') || !(present.has(key) || (hasOwn && key.startsWith('og:')))
  })
}

/** With `summary`, X crops a card to a small square. */
function askForLargeCard(wiring: SiteWiring): void {
  const { declarations, sources } = wiring.inventory
  for (const each of declarations.filter(({ key, isPages }) => key === 'twitter:card' && !isPages)) {
    const isSmall = literalOfDeclaration(sources.code(each.file), each) === 'summary'
    if (isSmall && !respellWord(wiring, { ...each, text: 'summary' }, 'summary_large_image'))
      wiring.stage.ask(
        `X crops the card to a small square, since ${placeOf(each)} asks for "summary". Make that "summary_large_image", in your own copy if the file is a theme’s.`,
      )
  }
}

/** Gives a site that has no card one. Returns the tags that the shared head needs for it. */
async function add(
  wiring: SiteWiring,
  computed: Declared[],
  convention?: string,
  present?: string,
): Promise<HeadTag[]> {
  const { art, layout, framework, inventory, stage } = wiring
  const path = present ?? convention ?? freePath(wiring, folderFor(wiring), nameFor(wiring))
  const tags = path === convention ? [] : tagsFor(wiring, path)
  const isSet = framework.setCard?.(wiring, path.slice(layout.publicDir.length), computed)
  if ((computed.length || layout.isShared) && !isSet) return []
  const pages = inventory.declarations.filter(
    ({ role, isPages, file }) => role === 'card' && isPages && !/\.html?$/.test(file),
  )
  const [rival] = isSet || framework.mergesCards?.(wiring.project) ? [] : pages
  if (rival && !framework.wireHome?.(wiring, tags)) {
    const message = `${rival.file} has a card of its own, which a site-wide one would come before. Run "brandkit og" for the other pages’ cards.`
    stage.ask(message)
    return []
  }
  const isThere = present || (await art.draw({ path, role: 'card' }))
  if (rival || !isThere) return []
  if (!isSet) return tags
  // The setting gives the image. Hugo's Open Graph template does not ask X for a large card, and its other one does.
  const uses = (template: RegExp) => inventory.sources.matching(template).length > 0
  return uses(/opengraph\.html/) && !uses(/twitter_cards/)
    ? tags.filter(({ attrs }) => attrs.name === 'twitter:card')
    : []
}

/** Replaces the site's card, for Open Graph and X alike, or adds one. A page's own stays. Returns the tags to add. */
export async function wireCard(wiring: SiteWiring, convention?: string): Promise<HeadTag[]> {
  const { inventory, art, layout, project } = wiring
  const shared = inventory.declarations.filter(({ role, isPages }) => role === 'card' && !isPages)
  const picked = inventory.items.filter(({ role, isPickedUp }) => role === 'card' && isPickedUp)
  const references = shared.flatMap((each) => each.references).filter((each) => !isGenerated(wiring, each))
  const isReplaced = (path?: string) =>
    art.rules.isNew || (path !== undefined && (art.rules.isOurs(path) || isStockImage(project, path)))
  for (const { path } of picked.filter((item) => /\.(png|jpe?g)$/.test(item.path) && isReplaced(item.path)))
    await art.draw({ path, role: 'card' })
  const own = inventory.declarations.find(({ role, isPages }) => role === 'card' && isPages)
  if (own && art.rules.isNew)
    wiring.note('own-cards', `Pages that name a card of their own keep it, as at ${placeOf(own)}.`)
  const moved = new Map<string, string>()
  for (const reference of references) {
    const isDead = !reference.path && !isForeign(reference, layout) && layout.url
    if (isDead || isReplaced(reference.path))
      reference.path = (await replace(wiring, reference, moved)) ?? reference.path
  }
  if (moved.size) askForLargeCard(wiring)
  // The start page's card reaches no other page. A site-wide one can stand behind it, where the framework prints only one.
  const reachesAll = ({ file }: Declared) => !(START_PAGE.test(file) && wiring.framework.mergesCards?.(project))
  const hasOwn =
    picked.length > 0 ||
    references.some(({ declaration }) => declaration?.key.startsWith('og:') && reachesAll(declaration))
  if (hasOwn || !layout.url) return []
  const blank = shared.find(({ file, value }) => inventory.sources.code(file).slice(value.start, value.end) === '""')
  if (blank) {
    const path = freePath(wiring, folderFor(wiring), nameFor(wiring))
    const url = urlOf(layout, path.slice(layout.publicDir.length))
    if (await art.draw({ path, role: 'card' })) respell(wiring, { ...blank, text: 'content=""' }, `content="${url}"`)
    return []
  }
  const forX = references.find(({ path }) => path?.startsWith(layout.publicDir))?.path
  return add(
    wiring,
    shared.filter((each) => !references.some(({ declaration }) => declaration === each)),
    forX ? undefined : convention,
    forX,
  )
}
