import { pathToFileURL } from 'node:url'
import type { Page } from '@brandkit/core'
import type * as Engine from '@brandkit/node'
import { type CardData, fromEnv } from './site-data.ts'

export const size = { width: 1200, height: 630 }
export const contentType = 'image/png'

async function createRenderer(): Promise<Engine.CardRenderer> {
  const { engine, root, config } = fromEnv<CardData>(process.env.BRANDKIT_CARDS)
  // Left to Node: it holds native code and fonts, which a bundler would break.
  const node: typeof Engine = await import(
    /* webpackIgnore: true */ /* turbopackIgnore: true */ pathToFileURL(engine).href
  )
  const loaded = await node.loadConfig({
    cwd: root,
    overrides: { ...config, social: { ...config?.social, ...size, format: 'png' } },
  })
  return node.createCardRenderer(loaded.config, { cwd: root })
}

let renderer: Promise<Engine.CardRenderer> | undefined

/** The default export of an `opengraph-image` file: a card for the page that `describe` tells of. */
export function ogImage<Params = Record<string, string>>(describe: Page | ((params: Params) => Page | Promise<Page>)) {
  return async ({ params }: { params: Promise<Params> }): Promise<Response> => {
    // In development the logo may have changed since the last card.
    if (!renderer || process.env.NODE_ENV === 'development') renderer = createRenderer()
    const { bytes, type } = await (await renderer).render(
      typeof describe === 'function' ? await describe(await params) : describe,
    )
    return new Response(new Uint8Array(bytes), { headers: { 'content-type': type } })
  }
}
