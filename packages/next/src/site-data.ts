import type { HeadTag, UserConfig } from '@brandkit/core'
import type { PortableRenderer } from '@brandkit/node/adapter'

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
  /** The path of `@brandkit/node`. */
  engine: string
  root: string
  config?: UserConfig
  /** In a build: the renderer that is deployed with the routes, in `RENDERER_FOLDER`. */
  portable?: PortableRenderer
}

export const RENDERER_FOLDER = '.brandkit/next-renderer'

export function fromEnv<Data>(json: string | undefined): Data {
  if (!json) throw new Error('brandkit’s helpers need withBrandkit() around the config in next.config.')
  return JSON.parse(json)
}

export const siteData = (): SiteData => fromEnv(process.env.BRANDKIT_SITE)
