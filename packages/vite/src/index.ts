import { existsSync } from 'node:fs'
import type { ServerResponse } from 'node:http'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { UserConfig } from '@brandkit/core'
import {
  cacheFolder,
  deploymentOf,
  describeError,
  injectTags,
  loadSite,
  mediaTypeOf,
  type Site,
  staticFilesOf,
} from '@brandkit/node/adapter'
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite'
import { MODULES, PREFIX } from './modules.ts'
import { type Nuxt, runningNuxt } from './nuxt.ts'
import { MANIFEST, tagsFor, writeFiles } from './output.ts'
import { brandPages, isPagesOwn } from './pages.ts'
import { baseOf, pathOfRequest, projectRoot, publicDirOf } from './place.ts'

/** A config, which is laid over the project's config file, and the plugin's own option. */
export interface BrandkitOptions extends UserConfig {
  /** False leaves the HTML alone, and only serves and emits the files. Default: true. */
  inject?: boolean
}

const NO_CLIENT_BUILD =
  '[brandkit] The icons are not in this build: Astro 5 makes no client build for server output without a script. Add a <script> to any page, or use "brandkit apply".'

function inject(html: string, site: Site, path: string, hasOwnCard = false): Promise<string> {
  const tags = tagsFor(site, path.replace(/^\//, ''))
  return injectTags(html, hasOwnCard ? tags.filter((tag) => !isPagesOwn(tag)) : tags)
}

/**
 * Serves and emits the brand's icons and card, and puts their tags in every page.
 *
 * @example
 * export default defineConfig({ plugins: [brandkit({ url: 'https://kite.example' })] })
 */
export function brandkit({ inject: injects = true, ...config }: BrandkitOptions = {}): Plugin {
  let vite: ResolvedConfig
  let nuxt: Nuxt | undefined
  let root = ''
  let cache = ''
  let emitted = false
  let loading: Promise<Site> | undefined
  const watched = new Set<string>()
  // Nuxt runs one plugin in two servers, and only the client's watches files.
  const servers = new Set<ViteDevServer>()

  const load = async () => {
    const deployment = deploymentOf(vite.command === 'serve' || vite.mode === 'development')
    const site = await loadSite({
      root,
      config,
      cache,
      deployment,
      defaults: { web: { base: baseOf(vite, nuxt) } },
      watch: (path) => watched.add(path),
    })
    for (const { message } of site.warnings) vite.logger.warnOnce(`[brandkit] ${message}`)
    return site
  }
  const current = () => (loading ??= load())
  const required = () => current().catch((error) => Promise.reject(new Error(describeError(error))))
  const files = (site: Site, manifest?: Record<string, unknown>) =>
    staticFilesOf(site, { publicDir: publicDirOf(vite, nuxt), manifest })
  // Astro tells no plugin whether a client build is still to come.
  const warnIfLost = (code: number) => code || emitted || console.warn(NO_CLIENT_BUILD)

  function serve(server: ViteDevServer): void {
    servers.add(server)
    const showError = (error: unknown) =>
      server.ws.send({ type: 'error', err: { message: describeError(error), stack: '', plugin: 'brandkit' } })
    const settle = async (reloads: boolean) => {
      const error = await current().then(
        () => undefined,
        (thrown: unknown) => thrown,
      )
      server.watcher.add([...watched].filter((path) => existsSync(path)))
      if (error) {
        vite.logger.error(`[brandkit] ${describeError(error)}`)
        showError(error)
      } else if (reloads) {
        for (const { moduleGraph, hot } of [...servers].flatMap(({ environments }) => Object.values(environments))) {
          moduleGraph.invalidateAll()
          hot.send({ type: 'full-reload' })
        }
      }
    }
    void settle(false)
    server.ws.on('connection', () => void current().catch(showError))
    server.watcher.on('all', (_event, path) => {
      if (!watched.has(resolve(path))) return
      // After the run in hand, and a pause: the watcher drops a second change that follows within 50 ms.
      const later = () => sleep(80).then(load)
      loading = current().then(later, later)
      void settle(true)
    })
    const answer = async (address: string, response: ServerResponse): Promise<boolean> => {
      const path = pathOfRequest(address)
      const site = /\.\w+$/.test(path) && (await current().catch(() => undefined))
      if (!site) return false
      const base = pathOfRequest(new URL(site.config.web?.base ?? '/', 'http://localhost').pathname).replace(
        /\/?$/,
        '/',
      )
      const file = path.startsWith(base) && files(site).get(path.slice(base.length))
      const headers = { 'content-type': mediaTypeOf(path) ?? 'application/octet-stream', 'cache-control': 'no-cache' }
      if (file) response.writeHead(200, headers).end(file)
      return Boolean(file)
    }
    // Astro and Nuxt take the base off `url`. Connect catches no rejection, and one would end the process.
    server.middlewares.use((request, response, next) => {
      answer(request.originalUrl ?? request.url ?? '/', response).then((isDone) => isDone || next(), next)
    })
  }

  return {
    name: 'brandkit',
    // In `vite preview`, the build's own files are served.
    apply: (_config, { isPreview }) => !isPreview,
    async config(user, { command }) {
      if (!nuxt) {
        nuxt = await runningNuxt(resolve(user.root ?? '.'), user.plugins)
        // Of Vite's output, Nuxt deploys only the folder of hashed assets.
        nuxt?.hook('nitro:build:public-assets', async ({ options }) =>
          writeFiles(options.output.publicDir, files(await required())),
        )
      }
      root = nuxt?.options.rootDir ?? projectRoot(resolve(user.root ?? '.'))
      cache = cacheFolder(root, `vite-${command}`)
      // Tailwind and PostCSS import only real files.
      const alias = { 'theme.css': 'theme/theme.css', 'fonts.css': 'theme/fonts.css', react: 'react/Logo.tsx' }
      return {
        resolve: {
          alias: Object.entries(alias).map(([name, path]) => ({ find: PREFIX + name, replacement: join(cache, path) })),
        },
      }
    },
    configResolved(resolved) {
      if (!resolved.environments)
        throw new Error('[brandkit] The plugin needs Vite 6 or later. Upgrade Vite, or run "brandkit apply" instead.')
      vite = resolved
      // Astro runs one plugin in a dev server and then in the build, which must not get the dev files.
      loading = undefined
    },
    async buildStart() {
      // The dev server starts even with a broken logo, and shows the error. A library may have no logo at all.
      if (vite.command === 'serve' || vite.build.lib) return void (await current().catch(() => {}))
      await required()
      for (const path of watched) if (existsSync(path)) this.addWatchFile(path)
    },
    watchChange(path) {
      if (vite.command === 'build' && watched.has(resolve(path))) loading = undefined
    },
    configureServer: serve,
    resolveId: (id) =>
      id.startsWith(PREFIX) && Object.hasOwn(MODULES, id.slice(PREFIX.length)) ? `\0${id}` : undefined,
    async load(id) {
      const module = id.startsWith(`\0${PREFIX}`) ? MODULES[id.slice(PREFIX.length + 1)] : undefined
      if (!module) return undefined
      const site = await required()
      if (!site.paths.some((path) => path.startsWith(`${module.target}/`)))
        this.error(`${id.slice(1)} needs "${module.target}" in targets.`)
      return module.code(site)
    },
    transformIndexHtml: {
      order: 'post',
      async handler(html, { server, path }) {
        const site = server && injects && (await current().catch(() => undefined))
        return site ? inject(html, site, path) : html
      },
    },
    generateBundle: {
      // Last, so that the manifest and the links which other plugins add are there to be merged.
      order: 'post',
      async handler(_options, bundle) {
        const { consumer, build } = this.environment.config
        // A library has no page to show icons on.
        if (build.lib) return
        // Astro's static site is its server build's folder, and it has no client build unless a page has a script.
        if (consumer !== 'client' && !(build.ssrEmitAssets && build.copyPublicDir)) {
          if (vite.plugins.some(({ name }) => name === 'astro:build'))
            process.off('exit', warnIfLost).once('exit', warnIfLost)
          return
        }
        emitted = true
        const site = await required()
        const assetAt = (name: string) => (bundle[name]?.type === 'asset' ? bundle[name] : undefined)
        const textOf = (source: string | Uint8Array) => Buffer.from(source).toString()
        const other = assetAt(MANIFEST)
        for (const [fileName, source] of files(site, other && JSON.parse(textOf(other.source)))) {
          const present = assetAt(fileName)
          if (present) present.source = source
          else this.emitFile({ type: 'asset', fileName, source })
        }
        for (const name of injects ? Object.keys(bundle).filter((file) => file.endsWith('.html')) : []) {
          const page = site.served.has(name) ? undefined : assetAt(name)
          if (page) page.source = await inject(textOf(page.source), site, name, Boolean(site.config.social?.pages))
        }
      },
    },
    // Before `closeBundle`, in which a service worker's precache is made.
    async writeBundle({ dir }, bundle) {
      if (!dir || !injects || !Object.keys(bundle).some((name) => name.endsWith('.html'))) return
      const { config: settled } = await required()
      if (settled.social?.pages)
        await brandPages(dir, settled, { cwd: root, icons: false }, (message) =>
          vite.logger.warnOnce(`[brandkit] ${message}`),
        )
    },
  }
}

export default brandkit
export type { BrandTokens } from '@brandkit/core'
