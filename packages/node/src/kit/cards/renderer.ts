import type { Page } from '@brandkit/core'
import type { UserConfig, Warning } from '@brandkit/core/internal/config'
import { type Inputs, readInputs } from '../sources/inputs.ts'

/** One social card, as a file. */
export interface Card {
  bytes: Uint8Array
  /** The media type. */
  type: string
  width: number
  height: number
}

/** Draws any number of cards for one brand. */
export interface CardRenderer {
  /** With no page, the brand's own card. */
  render(page?: Page): Promise<Card>
  /** What reading the logo had to say. */
  warnings: Warning[]
}

export async function openCards(inputs: Inputs) {
  const { createCardDesigner, imageTypeOf, resolveBrand, tagOptionsFor } = await import('@brandkit/core/internal')
  const { toolsFor } = await import('../engine.ts')
  const { renderAssets } = await import('@brandkit/raster')
  const { config } = inputs
  const { warnings, warn, ...others } = toolsFor(inputs)
  // A card is never shown at a tab's size.
  const tools = {
    ...others,
    warn: (code: string, message: string) => /wide-logo|thin-lines/.test(code) || warn(code, message),
  }
  const brand = await resolveBrand(config, tools)
  const designer = await createCardDesigner(brand, config, tools)
  const render: CardRenderer['render'] = async (page) => {
    const asset = await designer.plan('The card', page)
    const [bytes = new Uint8Array()] = await renderAssets([asset])
    return {
      bytes,
      type: imageTypeOf(asset.path),
      width: designer.width,
      height: designer.height,
    }
  }
  return { render, warnings, tagOptions: tagOptionsFor(brand, config, designer) }
}

/** Reads the logo and the fonts once, for any number of cards. */
export async function createCardRenderer(config: UserConfig, options: { cwd?: string } = {}): Promise<CardRenderer> {
  const { render, warnings } = await openCards(readInputs(config, options.cwd))
  return { render, warnings }
}
