import { hostOf } from '../../inventory/addresses.ts'
import { placeOf } from '../../inventory/inventory.ts'
import { lineAt } from '../../inventory/syntax.ts'
import type { SiteWiring } from '../frameworks/framework.ts'

/** An address in a project's own settings that is not the brand's. */
export interface OtherUrl {
  url: string
  /** Files and lines of the source that state it, the likeliest to make the card's address first. */
  places: string[]
}

const SETS_BASE = /metadataBase|baseURL|site_?url/i

export function findOtherUrl(
  { config, framework, project, inventory }: SiteWiring,
  told?: string,
): OtherUrl | undefined {
  const url = framework.urlIn?.(project) ?? told
  if (!config.url || !url || !hostOf(url) || !URL.canParse(url) || hostOf(url) === hostOf(config.url)) return undefined
  const { sources } = inventory
  const setting = new RegExp(`(url|site|base|host|origin).*${new URL(url).origin.replace(/\W/g, '\\$&')}`, 'i')
  const found = sources.matching(setting).flatMap((file) => {
    const match = file.endsWith('package.json') ? null : setting.exec(sources.code(file))
    if (!match) return []
    const line = lineAt(sources.code(file), match.index)
    const isBase = SETS_BASE.test(sources.code(file).split('\n')[line - 1] ?? '') && !/sitemap|robots/.test(file)
    return { place: placeOf({ file, line }), rank: isBase ? 0 : /config|meta|const|hugo/i.test(file) ? 1 : 2 }
  })
  return { url, places: found.sort((a, b) => a.rank - b.rank).map(({ place }) => place) }
}

export function describeOtherUrl({ url, places }: OtherUrl, now: string | undefined): string {
  const where = places.length ? `, at ${places.slice(0, 5).join(', ')}` : ''
  return `The project gives its address as ${url}${where}. If it is now ${now}, change it there too: the card’s URL may be made from it.`
}
