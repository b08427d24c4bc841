import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkIcon, type ReportFinding } from '@brandkit/core/internal'
import { count } from '@brandkit/core/internal/config'
import { urlOf } from '../../project/site/address.ts'
import { listPages, openPage, readHead } from '../../project/site/head.ts'
import { readFacts } from '../../project/site/read.ts'
import { type Getter, type PageIcons, readPageIcons } from '../page.ts'
import { bodyAt, cardOf, imageAt } from './served.ts'

/** A folder, and the address that it is taken to be served at. */
export interface BuiltSite {
  folder: string
  url: string
}

type Fault = Parameters<ReportFinding>

/** Checks every page but the start page. A fault that many have is told once, with the first page that has it. */
export async function checkOtherPages(
  site: BuiltSite,
  start: PageIcons,
  get: Getter,
  report: ReportFinding,
): Promise<void> {
  // What the start page links has been judged, and most pages link the same.
  const judged = new Map<string, Fault[]>(
    [...start.icons.map(({ url }) => url), start.manifest?.url ?? '', start.resolve(start.meta('og:image') ?? '')].map(
      (url) => [url, []],
    ),
  )
  const once = async (url: string, check: (report: ReportFinding) => Promise<unknown>) => {
    const faults = judged.get(url) ?? []
    if (!judged.has(url)) await check((...fault) => faults.push(fault))
    judged.set(url, faults)
    return faults
  }
  const linksFavicon = ({ icons }: PageIcons) => icons.some(({ use }) => use === 'favicon')
  const found = new Map<Fault[0], { path: string; message: string; pages: Set<string> }>()
  for (const path of listPages(site.folder).filter((each) => each !== 'index.html')) {
    const html = openPage(readFileSync(join(site.folder, path))).readable
    const facts = readFacts(path, html)
    if (!facts || facts.skipped === 'redirect') continue
    const bytes = Buffer.from(html.slice(0, readHead(html).end))
    const page = await readPageIcons(
      { url: urlOf(site, path), status: 200, type: 'text/html; charset=utf-8', bytes },
      get,
    )
    const faults: Fault[] = []
    if (linksFavicon(start) && !linksFavicon(page))
      faults.push(['no-favicon', 'It links no favicon, though the start page does.'])
    for (const link of page.icons.filter(({ url }) => url !== 'data:,'))
      faults.push(
        ...(await once(link.url, async (tell) => {
          const image = await imageAt(link.url, get, tell)
          if (image) checkIcon(link, image, tell)
        })),
      )
    const manifest = page.manifest?.url
    if (manifest) faults.push(...(await once(manifest, (tell) => bodyAt(manifest, get, tell))))
    const card = page.meta('og:image')
    if (card) faults.push(...(await once(page.resolve(card), (tell) => cardOf(page, get, tell))))
    else if (!facts.skipped && start.meta('og:image')) faults.push(['no-og-image', 'There is no og:image.'])
    for (const [code, message] of faults) {
      const known = found.get(code) ?? { path, message, pages: new Set() }
      found.set(code, known)
      known.pages.add(path)
    }
  }
  for (const [code, { path, message, pages }] of found)
    report(code, `${path}: ${message}${pages.size > 1 ? ` ${count(pages.size - 1, 'more page')} likewise.` : ''}`)
}
