import type { HeadTag, UserConfig } from '@brandkit/core'

/** What the helpers know of the site. Next writes it into whichever bundles import one of them. */
export interface SiteData {
  name?: string
  tagline?: string
  url?: string
  basePath: string
  tags: HeadTag[]
}

/** For the server alone. */
export interface CardData {
  /** `@brandkit/node`, from the project's folder. */
  engine: string
  root: string
  config?: UserConfig
}

export function fromEnv<Data>(json: string | undefined): Data {
  if (!json) throw new Error('brandkit’s helpers need withBrandkit() around the config in next.config.')
  return JSON.parse(json)
}

export const siteData = (): SiteData => fromEnv(process.env.BRANDKIT_SITE)
