import type { Page } from '@brandkit/core'
import { collectWarnings, type UserConfig, type Warning } from '@brandkit/core/internal/config'
import { type Inputs, readInputs } from '../sources/inputs.ts'

export interface Card {
  bytes: Uint8Array
  /** The media type. */
  type: string
  width: number
  height: number
}

export interface CardRenderer {
  /** With no page, the brand's own card. */
  render(page?: Page): Promise<Card>
  /** What reading the logo had to say. */
  warnings: Warning[]
}

export async function openCards(inputs: Inputs) {
  const [{ toolsFor }, core, cards, { renderAssets }] = await Promise.all([
    import('../build.ts'),
    import('@brandkit/core/internal'),
    import('@brandkit/core/internal/cards'),
    import('@brandkit/raster'),
  ])
  const { warnings, warn } = collectWarnings()
  const { config } = inputs
  // A card is never shown at a tab's size.
  const tools = toolsFor(inputs, (code, message) => /wide-logo|thin-lines/.test(code) || warn(code, message))
  const brand = await core.completeBrand(await core.resolveIdentity(config, tools), config, tools)
  const designer = await cards.createCardDesigner(brand, config, tools)
  const render: CardRenderer['render'] = async (page) => {
    const asset = await designer.plan('The card', page)
    const [bytes = new Uint8Array()] = await renderAssets([asset])
    return {
      bytes,
      type: cards.imageTypeOf(asset.path),
      width: designer.width,
      height: designer.height,
    }
  }
  return { render, warnings, tagOptions: cards.tagOptionsFor(brand, config, designer) }
}

/** Reads the logo and the fonts once, for any number of cards. */
export async function createCardRenderer(config: UserConfig, options: { cwd?: string } = {}): Promise<CardRenderer> {
  const { render, warnings } = await openCards(readInputs(config, options.cwd))
  return { render, warnings }
}
