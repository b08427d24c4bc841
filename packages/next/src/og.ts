import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Page, UserConfig } from '@brandkit/core'
import type * as Engine from '@brandkit/node'
import { type CardData, fromEnv, RENDERER_FOLDER } from './site-data.ts'

/** For an `opengraph-image` file to export. */
export const size = { width: 1200, height: 630 }
/** For an `opengraph-image` file to export. */
export const contentType = 'image/png'

// The comments keep bundlers out: the engine holds native code and fonts, which they would break.
const loadEngine = (path: string): Promise<typeof Engine> =>
  import(/* webpackIgnore: true */ /* turbopackIgnore: true */ pathToFileURL(path).href)

const asRouteCard = (config?: UserConfig): UserConfig => ({
  ...config,
  social: { ...config?.social, ...size, format: 'png' },
})

async function createRenderer(): Promise<Engine.CardRenderer> {
  const { engine, root, config, portable } = fromEnv<CardData>(process.env.BRANDKIT_CARDS)
  if (portable) {
    // A deployed server runs in its copy of the project's folder.
    const near = resolve(/* turbopackIgnore: true */ RENDERER_FOLDER)
    const cwd = existsSync(/* turbopackIgnore: true */ near) ? near : `${root}/${RENDERER_FOLDER}`
    return (await loadEngine(`${cwd}/${portable.engine}`)).createCardRenderer(asRouteCard(portable.config), { cwd })
  }
  const node = await loadEngine(engine)
  const loaded = await node.loadConfig({ cwd: root, overrides: asRouteCard(config) })
  return node.createCardRenderer(loaded.config, { cwd: root })
}

let renderer: Promise<Engine.CardRenderer> | undefined

/** The default export of an `opengraph-image` file: a card for the page that `describe` tells of. */
export function ogImage<Params = Record<string, string>>(describe: Page | ((params: Params) => Page | Promise<Page>)) {
  return async ({ params }: { params: Promise<Params> }): Promise<Response> => {
    // In development the logo may have changed since the last card.
    if (!renderer || process.env.NODE_ENV === 'development') renderer = createRenderer()
    const opening = renderer
    // The next request tries again.
    opening.catch(() => (renderer = undefined))
    const { bytes, type } = await (await opening).render(
      typeof describe === 'function' ? await describe(await params) : describe,
    )
    return new Response(new Uint8Array(bytes), { headers: { 'content-type': type } })
  }
}
