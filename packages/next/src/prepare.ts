import { watchFile } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { UserConfig } from '@brandkit/core'
import {
  cacheFolder,
  deploymentOf,
  describeError,
  loadSite,
  packRenderer,
  suitsEveryPage,
} from '@brandkit/node/adapter'
import type { NextConfig } from 'next'
import { hasCardRoutes, NEXT_FOLDER, placeForNext } from './place.ts'
import { type CardData, RENDERER_FOLDER, type SiteData } from './site-data.ts'

const watched = new Set<string>()

/** Next loads its config in several processes, which inherit this, so that each message is printed once. */
function warnOnce(message: string): void {
  if (process.env.BRANDKIT_WARNED?.includes(message)) return
  process.env.BRANDKIT_WARNED = `${process.env.BRANDKIT_WARNED ?? ''}${message}\n`
  console.warn(`[brandkit] ${message}`)
}

/** Writes the site's files, watches their sources in development, and returns the settings that the helpers need. */
export async function prepare(
  next: NextConfig,
  config: UserConfig | undefined,
  root: string,
  isDev: boolean,
): Promise<NextConfig> {
  const basePath = next.basePath ?? ''
  const run = async () => {
    const site = await loadSite({
      root,
      config,
      cache: cacheFolder(root, isDev ? 'next-dev' : 'next-build'),
      deployment: deploymentOf(isDev),
      defaults: { web: { base: `${basePath}/`, manifest: { start_url: basePath || '/' } } },
      folder: NEXT_FOLDER,
      watch(path) {
        if (isDev && !watched.has(path))
          watchFile(path, { persistent: false, interval: 300 }, () => void run().catch(report))
        if (isDev) watched.add(path)
      },
    })
    for (const { message } of [...site.warnings, ...placeForNext(root, site)]) warnOnce(message)
    return site
  }
  const report = (error: unknown) => console.error(`[brandkit] ${describeError(error)}`)
  const site = await run().catch((error) => {
    if (!isDev) throw new Error(`[brandkit] ${describeError(error)}`)
    report(error)
  })
  const { tags = [], config: { tagline, url } = {} } = site ?? {}
  // Without `metadataBase`, Next takes the card's host from this, and otherwise writes localhost.
  if (url?.startsWith('https:')) process.env.VERCEL_PROJECT_PRODUCTION_URL ??= new URL(url).host
  const name = tags.find(({ attrs }) => attrs.property === 'og:site_name')?.attrs.content ?? site?.config.name
  const data: SiteData = { name, tagline, url, basePath, tags: tags.filter(suitsEveryPage) }
  const engine = createRequire(import.meta.url).resolve('@brandkit/node')
  // A template is code, so it can only come from the config file itself.
  const portable =
    site && !isDev && next.output !== 'export' && !site.config.social?.template && hasCardRoutes(root)
      ? packRenderer(join(root, RENDERER_FOLDER), engine, site.config, root)
      : undefined
  // The targets are of no use to a card, and may hold code.
  const cards: CardData = { engine, root, config: config && { ...config, targets: undefined }, portable }
  const env = { ...next.env, BRANDKIT_SITE: JSON.stringify(data), BRANDKIT_CARDS: JSON.stringify(cards) }
  if (!portable) return { env }
  const routes = ['opengraph', 'twitter'].map((kind) => `/**/${kind}-image*`)
  const own = next.outputFileTracingIncludes ?? {}
  const added = routes.map((route) => [route, [...(own[route] ?? []), `./${RENDERER_FOLDER}/**/*`]])
  return { env, outputFileTracingIncludes: { ...own, ...Object.fromEntries(added) } }
}
