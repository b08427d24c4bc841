import { fileURLToPath } from 'node:url'
import type { UserConfig } from '@brandkit/core'
import { loadConfig } from '@brandkit/node'
import { brandPages } from './pages.ts'

interface AstroSettings {
  root: URL
  base: string
  site?: string
}

/** The part of Astro's `AstroIntegration` that is used here, so that this package needs no Astro. */
export interface BrandkitIntegration {
  /** As Astro's log shows it. */
  name: string
  /** Astro calls these. */
  hooks: {
    'astro:config:done'(given: { config: AstroSettings }): void
    'astro:build:done'(given: {
      dir: URL
      pages: unknown[]
      logger: { warn(message: string): void; info?(message: string): void }
    }): Promise<void>
  }
}

/**
 * Gives the pages that Astro builds their icons and a card each. `overrides` is laid over the project's config file.
 *
 * @example
 * export default defineConfig({ site: 'https://kite.example', integrations: [brandkit()] })
 */
export function brandkit(overrides: UserConfig = {}): BrandkitIntegration {
  let astro: AstroSettings
  return {
    name: 'brandkit',
    hooks: {
      'astro:config:done'({ config }) {
        astro = config
      },
      async 'astro:build:done'({ dir, pages, logger }) {
        if (!pages.length) return logger.warn('No page was prerendered, so there is none to give a card.')
        const cwd = fileURLToPath(astro.root)
        const { config, warnings } = await loadConfig({ cwd, overrides })
        const warn = (message: string) => logger.warn(message)
        for (const { message } of warnings) warn(message)
        const placed = { ...config, url: astro.site ?? config.url, web: { base: astro.base, ...config.web } }
        const cards = await brandPages(fileURLToPath(dir), placed, { cwd }, warn)
        logger.info?.(`Pages with a card: ${cards}.`)
      },
    },
  }
}

export default brandkit
