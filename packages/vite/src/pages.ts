import type { HeadTag, UserConfig } from '@brandkit/core'
import type { BrandSiteOptions } from '@brandkit/node'
import { describeError } from '@brandkit/node/adapter'

/** The tags that each page gets its own of, once it is built. */
export const isPagesOwn = ({ attrs }: HeadTag): boolean =>
  /^(og|twitter):(title|description|image)/.test(attrs.property ?? attrs.name ?? '')

/** Gives each page of a finished build its card. Returns how many have one. */
export async function brandPages(
  folder: string,
  config: UserConfig,
  options: BrandSiteOptions,
  warn: (message: string) => void,
): Promise<number> {
  // Imported here, since most starts of Vite never need it.
  const { brandSite } = await import('@brandkit/node')
  const { warnings, pages } = await brandSite(folder, config, options).catch((error) =>
    Promise.reject(new Error(describeError(error))),
  )
  for (const { message } of warnings) warn(message)
  return pages.filter(({ card }) => card).length
}
