import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { findColor, loadMark, logoElement, pngOf, rankColors, slugOf, toHex, toXml } from '@brandkit/core/internal'
import { BrandkitError, isKitPath, isRecord, reasonOf, type Warning } from '@brandkit/core/internal/config'
import { renderAssets } from '@brandkit/raster'
import { readVersioned, sha256 } from '../../io/files.ts'
import { downloadOk } from '../../io/http.ts'
import type { FileReport } from '../../kit/changes.ts'
import { quietTools } from '../../kit/engine.ts'
import { replaceFiles } from '../../kit/write.ts'
import type { Candidate, Lead } from './lead.ts'
import { readTarget } from './names.ts'
import { fromSite } from './site.ts'
import { fromCommons, fromGitHub, fromSimpleIcons, fromSvgLogos } from './sources.ts'

const MANIFEST_VERSION = 1
const TYPES = ['logo', 'icon', 'wordmark'] as const
const USAGE = 'These are trademarks of their owner. Use them only to refer to it, unchanged, and follow its guidelines.'

export interface FetchOptions {
  /** Where `<brand>-assets` goes. */
  parent: string
  refresh?: boolean
  missing?: boolean
  /** For each download. */
  seconds?: number
}

async function gatherLeads(name: string, given: string | undefined, warnings: Warning[]): Promise<Lead[]> {
  const attempt = (source: string, lead: Promise<Lead>) =>
    lead.catch((error): Lead => {
      if (!(error instanceof BrandkitError) || error.code === 'ambiguous-brand') throw error
      warnings.push({ code: 'source-failed', message: `${source}: ${error.message}` })
      return { candidates: [] }
    })
  const curated = await Promise.all([
    attempt('SVG Logos', fromSvgLogos(name, given)),
    attempt('Simple Icons', fromSimpleIcons(name, given)),
  ])
  const site = given ?? curated[0].site
  const own = site ? [attempt('The site', fromSite(site, name)), attempt('GitHub', fromGitHub(name, site))] : []
  return [...(await Promise.all([...own, attempt('Commons', fromCommons(name))])), ...curated]
}

/** Downloads and checks one picture. */
async function take({ url, from, bytes: unzipped, type: stated, tier }: Candidate, name: string, seconds?: number) {
  const bytes = unzipped ?? (await downloadOk(url, { from, seconds, maxBytes: 10_000_000 })).bytes
  const { mark, format, resolution } = await loadMark({ name: url, bytes }, quietTools(), { keepBackground: true })
  const side = resolution && Math.max(resolution.width, resolution.height)
  if (side && side < 64) throw new BrandkitError('invalid-image', `${url}: it is only ${side} px.`, '')
  const file = url.split('/').at(-1) ?? ''
  const isStacked = /stack|vertical/i.test(file)
  const isIcon = !isStacked && (/icon|symbol/i.test(file) || (mark.width < mark.height * 1.5 && !/logo/i.test(file)))
  const type = /wordmark|logotype/i.test(file) ? 'wordmark' : (stated ?? (isIcon ? 'icon' : 'logo'))
  const tone =
    file.match(/white|black|dark|light|mono/i)?.[0].toLowerCase() ?? (url.includes('/icons/') && tier === 3 && 'mono')
  const variant = [isStacked && 'stacked', tone].filter(Boolean).join('-') || 'color'
  const scale = (resolution?.ink ?? 1024) / Math.max(mark.width, mark.height)
  const size = {
    width: Math.max(1, Math.round(mark.width * scale)),
    height: Math.max(1, Math.round(mark.height * scale)),
  }
  const [png = new Uint8Array()] = await renderAssets([pngOf(file, mark, size.width, size.height)])
  const contents: [string, Uint8Array][] = [['png', png]]
  if (format === 'svg') contents.unshift(['svg', Buffer.from(`${toXml(logoElement(mark, name))}\n`)])
  return {
    type,
    variant,
    tier,
    source: url,
    size,
    contents,
    colors: tone ? [] : rankColors(mark.ink).slice(0, 3),
  }
}

/** Gets a company's logos into `<brand>-assets`, from the most trusted source that has each. */
export async function fetchBrand(target: string, options: FetchOptions) {
  const { name, site } = await readTarget(target.trim())
  const slug = slugOf(name)
  const folder = join(options.parent, `${slug}-assets`)
  const earlier = readVersioned(join(folder, 'manifest.json'), MANIFEST_VERSION)
  const recorded = (Array.isArray(earlier?.files) ? earlier.files : [])
    .filter(isRecord)
    .filter(({ path }) => isKitPath(String(path)) && existsSync(join(folder, String(path))))
  const reportOf = (entries: Record<string, unknown>[], status: FileReport['status']) =>
    entries.map(({ path, bytes }) => ({ path: String(path), bytes: Number(bytes), status }))
  const lacking = (entries: Record<string, unknown>[]) =>
    TYPES.filter((type) => entries.every((entry) => entry.type !== type))
  if (existsSync(folder) && readdirSync(folder).length && !options.refresh && !options.missing) {
    return { folder, reused: true, files: reportOf(recorded, 'unchanged'), notFound: lacking(recorded), warnings: [] }
  }

  const warnings: Warning[] = []
  const leads = await gatherLeads(name, site, warnings)
  for (const message of leads.flatMap(({ skipped = [] }) => skipped))
    warnings.push({ code: 'skipped-download', message })
  const kept = options.refresh ? [] : recorded
  const taken: Awaited<ReturnType<typeof take>>[] = []
  for (const candidate of new Map(
    leads.flatMap(({ candidates }) => candidates).map((each) => [each.url, each]),
  ).values()) {
    const found = await take(candidate, name, options.seconds).catch(
      (error) => void warnings.push({ code: 'skipped-download', message: reasonOf(error) }),
    )
    if (!found || kept.some(({ type, variant }) => type === found.type && variant === found.variant)) continue
    const rival = taken.findIndex(({ type, variant }) => type === found.type && variant === found.variant)
    // Within one tier of trust, an SVG beats an image.
    if (rival < 0) taken.push(found)
    else if (taken[rival]?.tier === found.tier && found.contents.length > (taken[rival]?.contents.length ?? 0))
      taken[rival] = found
  }
  if (!taken.length && !kept.length) {
    const reasons = warnings
      .slice(0, 4)
      .map(({ message }) => ` ${message}`)
      .join('')
    throw new BrandkitError(
      'not-found',
      `No logo was found for "${target}", and nothing was changed.${reasons}`,
      'Give the brand’s domain, or check your connection.',
    )
  }

  const files = new Map<string, Uint8Array>()
  const added = taken.flatMap(({ type, variant, tier, source, size, contents }) =>
    contents.flatMap(([format, bytes]) => {
      const path = `${type}/${slug}-${type}${variant === 'color' ? '' : `-${variant}`}.${format}`
      if (!options.refresh && existsSync(join(folder, path))) return []
      files.set(path, bytes)
      return { path, type, variant, format, ...size, bytes: bytes.length, sha256: sha256(bytes), source, tier }
    }),
  )
  const colors = [...leads.flatMap((lead) => lead.colors ?? []), ...taken.flatMap((each) => each.colors)]
    .flatMap((color) => findColor(color) ?? [])
    .map(toHex)
  const guidelines = leads.find((lead) => lead.guidelines)?.guidelines
  const terms = leads.find((lead) => lead.terms?.length)?.terms
  const entries = [...kept, ...added]
  const fresh = {
    version: MANIFEST_VERSION,
    brand: name,
    colors: [...new Set(colors)],
    usage: USAGE,
    guidelines,
    terms,
  }
  const manifest = {
    ...fresh,
    ...(!options.refresh && earlier),
    date: new Date().toISOString().slice(0, 10),
    files: entries,
    notFound: lacking(entries),
  }
  files.set('manifest.json', Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`))
  const gone = recorded.filter((entry) => !kept.includes(entry) && !files.has(String(entry.path)))
  replaceFiles(
    folder,
    files,
    gone.map(({ path }) => String(path)),
  )
  return {
    folder,
    reused: false,
    files: [...reportOf(kept, 'unchanged'), ...reportOf(added, 'written'), ...reportOf(gone, 'removed')],
    notFound: manifest.notFound,
    warnings,
  }
}
