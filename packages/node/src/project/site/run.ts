import { readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import type { Config, HeadTag, UserConfig, Warning } from '@brandkit/core'
import { cardSizeOf, cardsPage } from '@brandkit/core/internal'
import { BrandkitError, count, logoSettingsOf, mergeSettings, parseConfig } from '@brandkit/core/internal/config'
import { writeWhole } from '../../io/files.ts'
import { encodePath } from '../../io/values.ts'
import { refuseOutside } from '../../kit/changes.ts'
import { readInputs } from '../../kit/sources/inputs.ts'
import { hostOf } from '../inventory/addresses.ts'
import { addressOf, CARD_FOLDER, isOurCard, type SiteAddress, urlOf } from './address.ts'
import { drawCards, type SiteCard } from './cards.ts'
import { type PlannedPage, planPages } from './fields.ts'
import { listPages, openPage } from './head.ts'
import { fromOwnIcon, makeIcons } from './icons.ts'
import { SiteOutput } from './output.ts'
import { type PageFacts, readFacts } from './read.ts'
import { mostShare, siteNameIn, siteUrlIn } from './shared.ts'
import { type PageTags, withTags } from './tags.ts'
import type { BrandSiteOptions, PageReport, SiteReport } from './types.ts'

const PREVIEW_NAME = 'brandkit-cards.html'

function readSite(folder: string, shown: string, preview: string): PageFacts[] {
  const hint = 'Build the site, and name the folder that it was built into, such as dist, public or _site.'
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new BrandkitError('not-found', `${shown}: there is no such folder.`, hint)
  const pages = listPages(folder)
    .filter((path) => join(folder, path) !== preview)
    .flatMap((path) => readFacts(path, openPage(readFileSync(join(folder, path))).readable) ?? [])
  if (pages.length) return pages
  throw new BrandkitError('not-found', `${shown} holds no HTML page.`, hint)
}

/** An icon's address as one page must spell it. Where the base is not known, a relative one works under any. */
function iconTagsFor(tags: HeadTag[], { path, hasBase, skipped }: PageFacts, { base }: SiteAddress): HeadTag[] {
  // A 404 page is shown at any depth.
  const up = hasBase || skipped === 'not-found' ? '/' : '../'.repeat(path.split('/').length - 1)
  const from = (address: string) => (base ?? up) + address.replace(/^\.\//, '')
  return tags.map(({ tag, attrs }) => ({ tag, attrs: attrs.href ? { ...attrs, href: from(attrs.href) } : attrs }))
}

/** A site in a script with no font would fill the log. */
const MOST_WARNED = 20

function warningsOf(reasons: { path: string; reason: string }[]): Warning[] {
  const listed = reasons.slice(0, MOST_WARNED).map(({ path, reason }) => `${path} gets the brand’s card: ${reason}`)
  const rest = reasons.length > MOST_WARNED ? [`So do ${count(reasons.length - MOST_WARNED, 'more page')}.`] : []
  return [...listed, ...rest].map((message) => ({ code: 'page-failed', message }))
}

function cardTagsFor(
  { words, facts, skipped }: PlannedPage,
  config: Config,
  address: SiteAddress,
  image?: string,
): PageTags['card'] {
  if (!image && skipped !== 'own-image') return undefined
  const { handle } = config.social ?? {}
  const title = words.title ?? config.name ?? ''
  const type = facts.date ? 'article' : 'website'
  return {
    title,
    description: words.description,
    alt: title,
    url: address.url,
    image,
    ...cardSizeOf(config.social),
    type,
    handle,
  }
}

function writePreview(file: string, folder: string, name: string, pages: PageReport[]): void {
  const srcOf = (card: string) => encodePath(relative(dirname(file), join(folder, card)).replaceAll('\\', '/'))
  writeWhole(
    file,
    cardsPage(
      name,
      pages.flatMap(({ path, card }) => (card ? { path, src: srcOf(card) } : [])),
    ),
  )
}

/** The brand as the config gives it, with what the site tells for the rest. */
async function settleBrand(folder: string, root: string, stated: Config, facts: PageFacts[]) {
  const pages = facts.filter(({ skipped }) => !skipped)
  const start = (facts.find(({ path }) => path === 'index.html') ?? pages[0] ?? facts[0])?.path ?? ''
  const canonical = siteUrlIn(pages)
  const address = addressOf(stated, canonical)
  const affix = siteNameIn(pages.flatMap(({ tabTitle }) => tabTitle ?? []))
  const told = mostShare(
    pages.map(({ siteName }) => siteName),
    1,
  )
  // Only what changes a card's picture may reach its key in the cache.
  const social = { ...stated.social, pages: undefined }
  const config: Config = {
    ...stated,
    name: stated.name ?? told ?? affix,
    url: address.url,
    targets: ['social'],
    social,
  }
  const inputs = readInputs(config, root)
  const name = inputs.config.name ?? 'App'
  const hasLogo = Object.values(logoSettingsOf(inputs.config)).some(Boolean)
  const own = hasLogo ? undefined : await fromOwnIcon(folder, address, start, name)
  return {
    address,
    canonical,
    start,
    names: [affix, told, name],
    hasOwnIcons: Boolean(own),
    inputs: own ? readInputs(mergeSettings(own, config), root) : inputs,
  }
}

export async function runSite(given: string, userConfig: UserConfig, options: BrandSiteOptions): Promise<SiteReport> {
  const root = resolve(options.cwd ?? '.')
  const folder = resolve(root, given)
  const stated = parseConfig(userConfig)
  const preview = resolve(root, typeof options.preview === 'string' ? options.preview : PREVIEW_NAME)
  const facts = readSite(folder, given, preview)
  const { address, canonical, start, names, hasOwnIcons, inputs } = await settleBrand(folder, root, stated, facts)
  const pages = await planPages(facts, { folder, address, names, config: { ...inputs.config, social: stated.social } })

  const warnings: Warning[] = []
  const wantsCards = options.cards !== false
  if (wantsCards && !address.url)
    warnings.push({
      code: 'no-url',
      message:
        'No card was made, since its address must be absolute and no page has a canonical link. Set url, or pass --url.',
    })
  const hosts = [address.url, canonical].flatMap((url) => hostOf(url) ?? [])
  if (wantsCards && new Set(hosts).size > 1)
    warnings.push({
      code: 'other-url',
      message: `The cards are linked on ${hosts[0]}, but the pages’ canonical links are on ${hosts[1]}. Check the site generator’s address.`,
    })
  if (options.icons !== false && hasOwnIcons)
    warnings.push({
      code: 'no-logo',
      message: 'No logo was given, so the site keeps its own icons. Name a logo to have them made.',
    })
  const hasCards = wantsCards && Boolean(address.url)
  if (hasCards) refuseOutside(folder, `${CARD_FOLDER}a`)
  const [icons, drawing] = await Promise.all([
    options.icons === false || hasOwnIcons ? undefined : makeIcons(folder, address, start, inputs),
    hasCards ? drawCards(pages, folder, inputs, options) : undefined,
  ])
  const faults = [...warnings.filter(({ code }) => code === 'no-url'), ...warningsOf(drawing?.reasons ?? [])]
  if (options.strict && faults[0])
    throw new BrandkitError(
      faults[0].code,
      `Nothing was changed. ${faults.map(({ message }) => message.replace(/ gets the brand’s card/, '')).join('\n')}`,
      'Mend that, or leave out --strict.',
    )

  const output = new SiteOutput(folder, Boolean(options.dryRun || options.check))
  for (const [path, bytes] of icons?.files ?? []) output.put(path, bytes)
  const reports = pages.map((page): PageReport => {
    const { path } = page.facts
    const card: SiteCard | undefined = drawing?.cards.get(page)
    const file = card && CARD_FOLDER + path.replace(/\.html$/, '') + card.extension
    if (card && file) output.put(file, card.read())
    // Link previews are cached by address.
    const image = card && file && `${urlOf(address, file)}?v=${card.key.slice(0, 8)}`
    const before = readFileSync(join(folder, path))
    const tags = {
      icons: icons && iconTagsFor(icons.tags, page.facts, address),
      card: hasCards ? cardTagsFor(page, inputs.config, address, image) : undefined,
      keepsImage: !card,
      losesCard: hasCards && !card && isOurCard(page.facts.image),
    }
    output.put(path, withTags(before, tags), before)
    return { path, title: page.card?.title ?? page.words.title, card: file, skipped: page.skipped }
  })
  if (hasCards) output.sweep(CARD_FOLDER)

  const all = [
    ...warnings,
    ...faults,
    ...(icons?.warnings ?? []),
    ...(drawing?.warnings ?? []),
    ...output.precacheWarnings(),
  ]
  const report: SiteReport = {
    files: output.files,
    pages: reports,
    drawn: drawing?.drawn ?? 0,
    warnings: [...new Map(all.map((each) => [each.message, each])).values()],
  }
  if (options.check) report.stale = output.files.filter(({ status }) => status !== 'unchanged').map(({ path }) => path)
  else if (options.preview && !options.dryRun) {
    report.preview = preview
    writePreview(report.preview, folder, inputs.config.name ?? 'App', reports)
  }
  return report
}
