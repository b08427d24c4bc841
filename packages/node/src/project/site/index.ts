import type { UserConfig } from '@brandkit/core'
import { explainSystemError } from '../../io/files.ts'
import type { BrandSiteOptions, SiteReport } from './types.ts'

/**
 * Changes a built site in place: icons and a manifest for all its pages, and a card for each. It reads no config file.
 *
 * @example
 * const { pages, warnings } = await brandSite('public', { logo: './logo.svg', url: 'https://kite.example' })
 */
export async function brandSite(
  folder: string,
  config: UserConfig = {},
  options: BrandSiteOptions = {},
): Promise<SiteReport> {
  const { runSite } = await import('./run.ts')
  return runSite(folder, config, options).catch((error) => Promise.reject(explainSystemError(error)))
}
