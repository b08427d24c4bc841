import { extname } from 'node:path'
import type { Page } from '@brandkit/core'
import type { UserConfig, Warning } from '@brandkit/core/internal/config'
import { remember } from '@brandkit/core/internal/config'
import { sha256, sourceHash } from '../../io/files.ts'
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
  /** The card's extension, which takes no drawing to tell. */
  const extensionOf = async (page: Page) => extname((await designer.plan('card', page)).path)
  return {
    render,
    extensionOf,
    warnings,
    tagOptionsFor: (image: string) => tagOptionsFor(brand, config, designer, image),
  }
}

/** Reads the logo and the fonts once, for any number of cards. */
export async function createCardRenderer(config: UserConfig, options: { cwd?: string } = {}): Promise<CardRenderer> {
  const { render, warnings } = await openCards(readInputs(config, options.cwd))
  return { render, warnings }
}

/** Tells a card's inputs from any others: the brand, the page's fields, and the content of its pictures. */
export async function createCardKeys(
  inputs: Inputs,
  open: () => ReturnType<typeof openCards>,
): Promise<(page: Page) => string> {
  // A template may import code and read files. The brand's own card changes when they do.
  const probe = inputs.alwaysRuns && inputs.config.social?.template ? await probeOf(await open()) : ''
  const hashes = new Map<string, string>()
  const contentOf = (path?: string) => path && remember(hashes, path, () => sourceHash(inputs.read(path).bytes))
  return (page) => {
    const fields = { ...page, image: contentOf(page.image), avatar: contentOf(page.avatar) }
    return sha256(JSON.stringify([inputs.fingerprint + probe, fields])).slice(0, 24)
  }
}

/** A template may need a page's own fields, and fail without them. */
const probeOf = ({ render }: CardRenderer): Promise<string> =>
  render({ title: 'Probe' }).then(
    ({ bytes }) => sha256(bytes),
    () => '',
  )
