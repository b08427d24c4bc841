import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative, resolve } from 'node:path'
import type { Page } from '@brandkit/core'
import { lazy, reasonOf } from '@brandkit/core/internal/config'
import { isInside, sha256, writeWhole } from '../../io/files.ts'
import { inLanes } from '../../kit/cards/lanes.ts'
import { createCardKeys, openCards } from '../../kit/cards/renderer.ts'
import type { Inputs } from '../../kit/sources/inputs.ts'
import type { PlannedPage } from './fields.ts'
import type { BrandSiteOptions } from './types.ts'

/** One page's card. Its bytes stay in the cache until they are needed, so that memory does not grow with the site. */
export interface SiteCard {
  /** Tells it from any other card. */
  key: string
  extension: string
  read(): Uint8Array
}

const EXTENSIONS: Record<string, string> = { 'image/jpeg': '.jpg', 'image/svg+xml': '.svg' }

/** A folder for one site's cards, which a clean rebuild leaves and which is not deployed. */
function cacheFor(folder: string, root: string, given: string | undefined): { home: string; cache: string } {
  const usual = existsSync(join(root, 'node_modules')) ? 'node_modules/.cache/brandkit' : '.brandkit/cache'
  const inProject = resolve(root, given ?? usual)
  const home = isInside(folder, inProject) ? join(tmpdir(), `brandkit-cache-${sha256(root).slice(0, 12)}`) : inProject
  return { home, cache: join(home, `site-${sha256(relative(root, folder)).slice(0, 8)}`) }
}

/** Draws the cards that the cache lacks. A page whose card fails gets the brand's, and is listed with the reason. */
export async function drawCards(pages: PlannedPage[], folder: string, inputs: Inputs, options: BrandSiteOptions) {
  const keeps = !options.dryRun && !options.check
  const { home, cache } = cacheFor(folder, inputs.root, options.cache)
  const stored = new Map(
    (existsSync(cache) ? readdirSync(cache) : []).map((name) => [name.replace(/\.\w+$/, ''), name]),
  )
  const open = lazy(() => openCards(inputs))
  const keyOf = await createCardKeys(inputs, open)
  const made = new Map<string, SiteCard>()
  const failures = new Map<string, unknown>()
  const inCache = (key: string, name: string): SiteCard => ({
    key,
    extension: name.slice(key.length),
    read: () => readFileSync(join(cache, name)),
  })
  const keep = (key: string, { bytes, type }: { bytes: Uint8Array; type: string }) => {
    const extension = EXTENSIONS[type] ?? '.png'
    if (keeps) writeWhole(join(cache, key + extension), bytes, { throughLinks: false })
    made.set(key, keeps ? inCache(key, key + extension) : { key, extension, read: () => bytes })
  }

  const keys = new Map<PlannedPage, string>()
  const jobs = new Map<string, Page>()
  const want = (card: Page) => {
    const key = keyOf(card)
    const name = stored.get(key)
    if (name) made.set(key, inCache(key, name))
    else jobs.set(key, card)
    return key
  }
  const problems = new Map<PlannedPage, unknown>(pages.flatMap((page) => (page.failure ? [[page, page.failure]] : [])))
  for (const page of pages) {
    try {
      if (page.card) keys.set(page, want(page.card))
    } catch (error) {
      problems.set(page, error)
    }
  }
  const drawn = jobs.size
  if (drawn) {
    const { render } = await open()
    // A cache in the project is not to be committed.
    if (keeps && !existsSync(join(home, '.gitignore')) && !options.cache) writeWhole(join(home, '.gitignore'), '*\n')
    let done = 0
    await inLanes(inputs, [...jobs], render, async ([key, card], renderPage) => {
      await renderPage(card).then(
        (result) => keep(key, result),
        (error) => failures.set(key, error),
      )
      options.onProgress?.(++done, drawn)
    })
  }
  for (const [page, key] of keys) if (failures.has(key)) problems.set(page, failures.get(key))
  const fallback = problems.size ? want({}) : ''
  // If this fails too, the fault is the brand's, and no page's.
  if (fallback && !made.has(fallback)) keep(fallback, await (await open()).render({}))
  for (const [key, name] of keeps ? stored : []) if (!made.has(key)) rmSync(join(cache, name), { force: true })

  const cards = new Map(
    pages.flatMap((page) => {
      const card = made.get(problems.has(page) ? fallback : (keys.get(page) ?? ''))
      return card ? [[page, card] as const] : []
    }),
  )
  const reasons = [...problems].map(([{ facts }, error]) => ({
    path: facts.path,
    reason: `${reasonOf(error)}${error instanceof Error && 'hint' in error ? ` ${error.hint}` : ''}`,
  }))
  return { cards, drawn, reasons, warnings: drawn ? (await open()).warnings : [] }
}
