import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { ResolvedConfig } from 'vite'
import type { Nuxt } from './nuxt.ts'

/** Vite's root is sometimes a folder inside the package. */
export function projectRoot(folder: string): string {
  const isRoot = (path: string) => ['package.json', 'logo.svg', 'logo.png'].some((name) => existsSync(join(path, name)))
  return isRoot(folder) || !isRoot(dirname(folder)) ? folder : dirname(folder)
}

/** SvelteKit's build and Astro's dev server give Vite another base, and tell the real one only in these constants. */
function definedBase({ command, define = {} }: ResolvedConfig): string | undefined {
  const names =
    command === 'build' ? ['__SVELTEKIT_PATHS_ASSETS__', '__SVELTEKIT_PATHS_BASE__'] : ['import.meta.env.BASE_URL']
  return names.map((name) => String(define[name]).match(/^"(.+)"$/)?.[1]).find(Boolean)
}

/** The build's entries. Vite 8.4 takes them as `input` too, at the top or for an environment. */
const inputsOf = (config: ResolvedConfig) =>
  [config, config.environments.client].map((each) => [each?.input, each?.build.rollupOptions.input])

/** The path that a request asks for, decoded. It is empty where the escapes are broken, as in "/100%.png". */
export function pathOfRequest(address: string): string {
  try {
    return decodeURI(address.replace(/[?#].*/s, ''))
  } catch {
    return ''
  }
}

/** The URL that the site's static files are served under. */
export function baseOf(config: ResolvedConfig, nuxt?: Nuxt): string {
  const { base, root, command } = config
  const app = nuxt?.options.app
  const told = app ? (command === 'build' && app.cdnURL) || app.baseURL : definedBase(config)
  if (told) return told.replace(/\/?$/, '/')
  if (!/^(\.\/)?$/.test(base)) return base
  // A framework with no HTML entry renders pages at any depth, where a relative URL would miss.
  const hasHtml = existsSync(join(root, 'index.html')) || /\.html"/.test(JSON.stringify(inputsOf(config)))
  return hasHtml ? './' : '/'
}

export const publicDirOf = (config: ResolvedConfig, nuxt?: Nuxt): string =>
  nuxt ? resolve(nuxt.options.srcDir, nuxt.options.dir.public) : config.publicDir
