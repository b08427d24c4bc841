import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { UserConfig } from '@brandkit/core'
import type { NextConfig } from 'next'

type Context = { defaultConfig: NextConfig }
type ConfigFunction = (phase: string, context: Context) => NextConfig | Promise<NextConfig>

/** A config function that a wrapper which knows only objects can also spread. */
export type BrandedConfig = ((phase: string, context: Context) => Promise<NextConfig>) & NextConfig

const DEV = 'phase-development-server'
const BUILD = 'phase-production-build'

/** `next build apps/site` runs in another folder than the project's. */
function projectRoot(): string {
  const hasConfig = (folder: string) =>
    ['js', 'mjs', 'ts', 'mts'].some((extension) => existsSync(join(folder, `next.config.${extension}`)))
  const root =
    [process.env.BRANDKIT_NEXT_ROOT ?? '.', ...process.argv.slice(2)]
      .map((folder) => resolve(folder))
      .find(hasConfig) ?? resolve('.')
  // For the workers that Next starts, which are not given its arguments.
  if (root !== resolve('.')) process.env.BRANDKIT_NEXT_ROOT = root
  return root
}

async function brand(next: NextConfig, phase: string, config?: UserConfig): Promise<NextConfig> {
  if (phase !== DEV && phase !== BUILD) return next
  const settings = await (await import('./prepare.ts')).prepare(next, config, projectRoot(), phase === DEV)
  const { basePath, output } = next
  const redirects: NextConfig['redirects'] = async () => [
    ...((await next.redirects?.()) ?? []),
    // Turbopack leaves the base path out of a generated card's URL.
    {
      source: `/:path((?!${basePath?.slice(1)}/).*)/:file(opengraph-image[\\w-]*)`,
      destination: `${basePath}/:path/:file`,
      basePath: false,
      permanent: false,
    },
  ]
  // The helpers must be bundled, for the values to be written into them.
  return {
    ...next,
    ...(basePath && output !== 'export' && { redirects }),
    ...settings,
    transpilePackages: [...(next.transpilePackages ?? []), '@brandkit/next'],
  }
}

/** The phase, where a wrapper has kept Next from telling it. */
function guessPhase(): string {
  if (process.env.NODE_ENV === 'development') return DEV
  if (process.argv.slice(2).includes('build')) process.env.BRANDKIT_NEXT_BUILD = '1'
  return process.env.BRANDKIT_NEXT_BUILD ? BUILD : ''
}

/**
 * Makes the brand's files in `next dev` and `next build`, where Next finds them by itself. `config` is laid over the project's config file.
 *
 * @example
 * export default withBrandkit(nextConfig, { url: 'https://kite.example' })
 */
export function withBrandkit(
  nextConfig: NextConfig | Promise<NextConfig> | ConfigFunction = {},
  config?: UserConfig,
): BrandedConfig {
  const branded = async (phase: string, context: Context) =>
    brand(await (typeof nextConfig === 'function' ? nextConfig(phase, context) : nextConfig), phase, config)
  if (typeof nextConfig === 'function' || nextConfig instanceof Promise) return branded
  // A wrapper that spreads its argument copies this with the settings, and Next awaits whatever it is given.
  function then(this: NextConfig, resolved: (next: NextConfig) => void, failed: (error: unknown) => void) {
    const settings = Object.fromEntries(Object.entries(this).filter(([key]) => key !== 'then'))
    brand(settings, guessPhase(), config).then(resolved, failed)
  }
  return Object.assign(branded, nextConfig, { then })
}

export default withBrandkit
