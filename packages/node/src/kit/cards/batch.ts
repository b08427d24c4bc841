import { basename, join, relative, resolve } from 'node:path'
import { createSocialTags, type Page } from '@brandkit/core'
import { BrandkitError, isRecord, lazy, type UserConfig, within } from '@brandkit/core/internal/config'
import { displayPath, isInside, readVersioned, sha256, writeWhole } from '../../io/files.ts'
import { inTurn } from '../../io/turn.ts'
import { encodePath } from '../../io/values.ts'
import { contentAt, type FileReport, refuseOutside } from '../changes.ts'
import type { Report } from '../generate.ts'
import { hasHash } from '../lock.ts'
import { type Inputs, readInputs } from '../sources/inputs.ts'
import type { SyncOptions } from '../sync.ts'
import { workFolder } from '../write.ts'
import { inLanes } from './lanes.ts'
import type { BatchPage } from './pages.ts'
import { createCardKeys, openCards } from './renderer.ts'

const LOCK_NAME = '.brandkit-cards.json'
const LOCK_VERSION = 1
/** In place of a file's hash while it is being made: after a kill, whatever is there is ours. */
const PENDING = 'pending'

export interface CardsOptions extends SyncOptions {
  cwd: string
  out: string
  /** For the one card, whose file is named whole. */
  extension?: string
  isSingle?: boolean
  /** Told before a card with another title is replaced. It may throw, to keep that card. */
  beforeReplace?(message: string): unknown
  onProgress?(done: number, total: number): void
}

interface Entry {
  page: Page
  source: string
  file: FileReport
  isForeign: boolean
  hasOtherTitle: boolean
}

/** By path: the hash of what a card was made from, of the card, and of its title. */
function readCardLock(out: string): Map<string, string[]> {
  const { cards } = readVersioned(join(out, LOCK_NAME), LOCK_VERSION) ?? {}
  return new Map(
    Object.entries(isRecord(cards) ? cards : {}).map(([path, hashes]) => [path, String(hashes).split(' ')]),
  )
}

/** Changes some entries, and keeps those that another run has made meanwhile. One without hashes goes. */
function updateCardLock(out: string, changes: [path: string, hashes: string[] | undefined][]): Promise<void> {
  return inTurn(workFolder(out), () => {
    const entries = [...new Map<string, string[] | undefined>([...readCardLock(out), ...changes])]
    const cards = Object.fromEntries(
      entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([path, hashes]) => [path, hashes?.join(' ')]),
    )
    writeWhole(join(out, LOCK_NAME), `${JSON.stringify({ version: LOCK_VERSION, cards }, null, 2)}\n`)
  })
}

const titleKey = ({ title = '' }: Page) => sha256(title).slice(0, 8)

/** Writes a card for each page, as it is made, and skips those that are up to date. */
export async function writeCards(config: UserConfig, pages: BatchPage[], options: CardsOptions): Promise<Report> {
  const inputs = readInputs(config, options.cwd)
  const out = resolve(options.cwd, options.out)
  const lock = readCardLock(out)
  const open = lazy(() => openCards(inputs))
  const keyOf = await createCardKeys(inputs, open)
  const { format, image, avatar, template } = inputs.config.social ?? {}
  const pathOf = async ({ slug, page }: BatchPage, source: string) => {
    if (options.extension) return slug + options.extension
    if (format) return `${slug}.${format.replace('jpeg', 'jpg')}`
    if (!(page.image ?? page.avatar ?? image ?? avatar ?? template)) return `${slug}.png`
    const known = [`${slug}.png`, `${slug}.jpg`].find((path) => lock.get(path)?.[0] === source)
    return known ?? slug + (await within(slug, async () => (await open()).extensionOf(page)))
  }
  const entries: Entry[] = []
  for (const each of pages) {
    const { page } = each
    const source = await within(each.slug, () => keyOf(page))
    const path = await pathOf(each, source)
    refuseOutside(out, path)
    const [madeFrom, hash, title = titleKey(page)] = lock.get(path) ?? []
    const present = contentAt(out, path)
    const isIntact = present !== undefined && hasHash(present, hash)
    const file: FileReport = {
      path,
      bytes: present?.length ?? 0,
      status: isIntact && madeFrom === source ? 'unchanged' : 'written',
    }
    const isForeign = present !== undefined && !isIntact && hash !== PENDING
    entries.push({ page, source, file, isForeign, hasOtherTitle: isIntact && title !== titleKey(page) })
  }
  const files = entries.map(({ file }) => file)
  const jobs = entries.filter(({ file }) => file.status === 'written')
  if (options.check) return { files, warnings: [], stale: jobs.map(({ file }) => file.path) }

  const rule = options.force ? 'allow' : (inputs.config.overwrite ?? 'error')
  const foreign = jobs
    .filter(({ isForeign }) => isForeign)
    .map(({ file }) => `${displayPath(join(out, file.path), inputs.root)} is not brandkit’s, or was edited`)
  if (foreign.length && rule === 'error') {
    throw new BrandkitError(
      'would-overwrite',
      `Nothing was written: ${foreign.slice(0, 10).join('; ')}.`,
      'Move what you want to keep, or pass --force to replace it.',
    )
  }
  const replaced =
    rule === 'warn' ? foreign.map((reason) => ({ code: 'overwritten', message: `${reason}, and is replaced.` })) : []
  // In a batch, a slug stands for a page whatever its title.
  for (const { file } of options.isSingle ? jobs.filter(({ hasOtherTitle }) => hasOtherTitle) : []) {
    const message = `${displayPath(join(out, file.path), inputs.root)} is the card of another title, and is replaced. To keep both, give each its own --out.`
    await options.beforeReplace?.(message)
    replaced.push({ code: 'other-title', message })
  }
  if (options.dryRun || !jobs.length) return { files, warnings: replaced }

  const { render, warnings } = await open()
  let done = 0
  let claimed: Promise<void> | undefined
  try {
    await inLanes(inputs, jobs, render, async ({ page, source, file }, renderPage) => {
      const { bytes } = await within(file.path, () => renderPage(page))
      claimed ??= updateCardLock(
        out,
        jobs.map((job) => [job.file.path, ['', PENDING]]),
      )
      await claimed
      writeWhole(join(out, file.path), bytes, { throughLinks: false })
      lock.set(file.path, [source, sha256(bytes), titleKey(page)])
      file.bytes = bytes.length
      done++
      options.onProgress?.(done, jobs.length)
    })
  } finally {
    if (claimed)
      await updateCardLock(
        out,
        jobs.map(({ file }) => [file.path, lock.get(file.path)]),
      )
  }
  return { files, warnings: [...warnings, ...replaced] }
}

/** The folders that frameworks serve, or build a site into. */
const SITE_ROOT = /^(?:.*\/)?(?:public|static|wwwroot|dist|build|out|_site)\//

/** A file's address under the site's base. One outside the project, or in the kit, is taken to be copied to the top. */
function addressOf(file: string, { root, out }: Inputs): string {
  const path = relative(root, file).replaceAll('\\', '/')
  if (SITE_ROOT.test(path)) return path.replace(SITE_ROOT, '')
  return isInside(root, file) && !isInside(out, file) ? path : basename(file)
}

/** The tags of one page's card, which was written to `file`. */
export async function cardTags(config: UserConfig, { page }: BatchPage, file: string, cwd: string) {
  const inputs = readInputs(config, cwd)
  const tagOptions = (await openCards(inputs)).tagOptionsFor(encodePath(addressOf(file, inputs)))
  const own = page.title
    ? { title: page.title, description: page.description }
    : { description: page.description ?? tagOptions.description }
  return createSocialTags({ ...tagOptions, ...own, type: page.author || page.date ? 'article' : undefined })
}
