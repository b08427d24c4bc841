import { join, resolve } from 'node:path'
import { createSocialTags } from '@brandkit/core'
import { BrandkitError, isRecord, type UserConfig, within } from '@brandkit/core/internal/config'
import { displayPath, readVersioned, sha256, writeWhole } from '../../io/files.ts'
import { contentAt, type FileReport, refuseOutside } from '../changes.ts'
import type { Report } from '../generate.ts'
import { hasHash } from '../lock.ts'
import { readInputs } from '../sources/inputs.ts'
import type { SyncOptions } from '../sync.ts'
import { inLanes } from './lanes.ts'
import type { SitePage } from './pages.ts'
import { openCards } from './renderer.ts'

const LOCK_NAME = '.brandkit-cards.json'
const LOCK_VERSION = 1
/** In place of a file's hash while it is being made: after a kill, whatever is there is ours. */
const PENDING = 'pending'

export interface CardsOptions extends SyncOptions {
  cwd: string
  out: string
  onProgress?(done: number, total: number): void
}

/** By path: the hash of what a card was made from, and of the card. */
function readCardLock(out: string): Map<string, string[]> {
  const { cards } = readVersioned(join(out, LOCK_NAME), LOCK_VERSION) ?? {}
  return new Map(
    Object.entries(isRecord(cards) ? cards : {}).map(([path, hashes]) => [path, String(hashes).split(' ')]),
  )
}

function writeCardLock(out: string, lock: Map<string, string[]>): void {
  const cards = Object.fromEntries(
    [...lock].sort(([a], [b]) => (a < b ? -1 : 1)).map(([path, hashes]) => [path, hashes.join(' ')]),
  )
  writeWhole(join(out, LOCK_NAME), `${JSON.stringify({ version: LOCK_VERSION, cards }, null, 2)}\n`)
}

const extensionOf = ({ social }: UserConfig) => (social?.format === 'jpeg' ? 'jpg' : (social?.format ?? 'png'))

/** Writes a card for each page, as it is made, and skips those that are up to date. */
export async function writeCards(config: UserConfig, pages: SitePage[], options: CardsOptions): Promise<Report> {
  const inputs = readInputs(config, options.cwd)
  const out = resolve(options.cwd, options.out)
  const lock = readCardLock(out)
  const entries = pages.map(({ slug, page }) => {
    const path = `${slug}.${extensionOf(config)}`
    refuseOutside(out, path)
    const [madeFrom, hash] = lock.get(path) ?? []
    const source = sha256(JSON.stringify([inputs.fingerprint, page])).slice(0, 24)
    const present = contentAt(out, path)
    const isIntact = present !== undefined && hasHash(present, hash)
    const file: FileReport = {
      path,
      bytes: present?.length ?? 0,
      status: isIntact && madeFrom === source ? 'unchanged' : 'written',
    }
    return { page, source, file, isForeign: present !== undefined && !isIntact && hash !== PENDING }
  })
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
  if (options.dryRun || !jobs.length) return { files, warnings: replaced }

  const { render, warnings } = await openCards(inputs)
  let done = 0
  try {
    await inLanes(
      inputs,
      jobs,
      async (page) => (await render(page)).bytes,
      async ({ page, source, file }, renderPage) => {
        const bytes = await within(file.path, () => renderPage(page))
        if (!done++)
          writeCardLock(
            out,
            new Map([...lock, ...jobs.map((job): [string, string[]] => [job.file.path, ['', PENDING]])]),
          )
        writeWhole(join(out, file.path), bytes, { throughLinks: false })
        lock.set(file.path, [source, sha256(bytes)])
        file.bytes = bytes.length
        options.onProgress?.(done, jobs.length)
      },
    )
  } finally {
    if (done) writeCardLock(out, lock)
  }
  return { files, warnings: [...warnings, ...replaced] }
}

/** The tags of one page's card, which is served beside the kit's. */
export async function cardTags(config: UserConfig, { page }: SitePage, cwd: string) {
  const { tagOptions } = await openCards(readInputs(config, cwd))
  const own = page.title
    ? { title: page.title, description: page.description }
    : { description: page.description ?? tagOptions.description }
  return createSocialTags({ ...tagOptions, ...own, type: page.author || page.date ? 'article' : undefined })
}
