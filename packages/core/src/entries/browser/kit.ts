import type { ReadData } from '../../base/data.ts'
import { BrandkitError, type Warn } from '../../base/problems.ts'
import { lazy } from '../../base/records.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { parseConfig } from '../../config/parse.ts'
import type { UserConfig } from '../../config/schema.ts'
import { readBundledFonts } from '../../graphics/text/bundled.ts'
import { planKit } from '../../targets/plan.ts'
import { canvasRenderer, renderInBrowser } from './canvas.ts'

/** `files` are those that the config names. */
export function browserTools(
  dataUrl: string | URL,
  files: ReadonlyMap<string, Uint8Array>,
  warn: Warn = () => {},
): BrandTools {
  const data: ReadData = async (path) => {
    const response = await fetch(new URL(path, new URL(String(dataUrl).replace(/\/?$/, '/'), document.baseURI)))
    if (response.ok) return new Uint8Array(await response.arrayBuffer())
    throw new BrandkitError(
      'not-found',
      `${response.url} could not be loaded.`,
      'Serve the dist folder of @brandkit/fonts, and give its address as dataUrl.',
    )
  }
  return {
    renderer: canvasRenderer,
    warn,
    data,
    fonts: lazy(() => readBundledFonts(data)),
    file: (name) => ({ name, bytes: files.get(name) ?? new Uint8Array() }),
  }
}

export async function renderKit(config: UserConfig, tools: BrandTools): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>()
  for (const asset of (await planKit(parseConfig(config), tools)).assets)
    files.set(asset.path, await renderInBrowser(asset))
  return files
}
