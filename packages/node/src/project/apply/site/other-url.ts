import { placeOf } from '../../inventory/inventory.ts'
import { lineAt } from '../../inventory/syntax.ts'
import type { SiteWiring } from '../frameworks/framework.ts'

/** An address in a project's own settings that is not the brand's. */
export interface OtherUrl {
  url: string
  /** The file and line, if it is in the source, where a build may make the card's address from it. */
  place?: string
}

const hostOf = (url: string) => new URL(url).host.replace(/^www\./, '')

export function findOtherUrl(
  { config, framework, project, inventory }: SiteWiring,
  told?: string,
): OtherUrl | undefined {
  const url = framework.urlIn?.(project) ?? told
  if (!config.url || !url || !/^https?:/.test(url) || !URL.canParse(url) || hostOf(url) === hostOf(config.url))
    return undefined
  const { sources } = inventory
  const setting = new RegExp(`(url|site|base|host|origin).*${new URL(url).origin.replace(/\W/g, '\\$&')}`, 'i')
  const [place] = [...sources.matching(setting, sources.settings), ...sources.matching(setting)].flatMap((file) => {
    const at = sources.code(file).search(setting)
    return at < 0 || file.endsWith('package.json') ? [] : placeOf({ file, line: lineAt(sources.code(file), at) })
  })
  return { url, place }
}
