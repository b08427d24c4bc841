import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

/** The part of Nuxt's instance that the plugin needs. */
export interface Nuxt {
  options: { rootDir: string; srcDir: string; app: { baseURL: string; cdnURL?: string }; dir: { public: string } }
  hook(name: 'nitro:build:public-assets', run: (nitro: { options: { output: { publicDir: string } } }) => unknown): void
}

function kitOf(root: string): string | undefined {
  try {
    return createRequire(join(root, 'package.json')).resolve('nuxt/kit')
  } catch {
    // Nuxt UI gives its plugins such names in a plain Vue app too.
    return undefined
  }
}

/** The Nuxt that runs this Vite, if one does. It tells Vite neither its base path nor its public folder. */
export async function runningNuxt(root: string, plugins: unknown[] = []): Promise<Nuxt | undefined> {
  const isNuxts = (plugin: unknown) =>
    plugin instanceof Object && 'name' in plugin && String(plugin.name).startsWith('nuxt:')
  if (!plugins.flat(Number.POSITIVE_INFINITY).some(isNuxts)) return undefined
  const path = kitOf(root)
  if (!path) return undefined
  const kit: { tryUseNuxt(): Nuxt | null } = await import(pathToFileURL(path).href)
  return kit.tryUseNuxt() ?? undefined
}
