import type { ReadData } from '../../base/data.ts'
import { lazy, remember } from '../../base/memo.ts'
import { BrandkitError } from '../../base/problems.ts'
import type { Engine } from '../../brand/tools.ts'
import { readBundledFonts } from '../../graphics/text/bundled.ts'
import { canvasRenderer } from './canvas.ts'

const HINT = 'Serve the dist folder of @brandkit/fonts, and give its address as dataUrl.'

function createEngine(folder: string): Engine {
  const data: ReadData = async (path) => {
    const url = new URL(path, folder)
    const response = await fetch(url).catch(() => undefined)
    // The server of a single-page app answers any address with its page.
    if (response?.ok && !response.headers.get('content-type')?.includes('html'))
      return new Uint8Array(await response.arrayBuffer())
    throw new BrandkitError('not-found', `${url} could not be loaded.`, HINT)
  }
  return { renderer: canvasRenderer, data, fonts: lazy(() => readBundledFonts(data)) }
}

const engines = new Map<string, Engine>()

/** One engine for each address, so that each font is fetched and opened once for the page. */
export function browserEngine(dataUrl: string | URL = '.'): Engine {
  const folder = new URL(String(dataUrl).replace(/\/?$/, '/'), document.baseURI).href
  return remember(engines, folder, () => createEngine(folder))
}
