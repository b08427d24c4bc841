import type { Warn } from '../../base/problems.ts'
import type { Brand } from '../../brand/brand.ts'
import { resolveBrand } from '../../brand/resolve.ts'
import { createTools, type Engine } from '../../brand/tools.ts'
import type { Sources } from '../../config/sources.ts'
import type { CreatedBrand, DrawableBrand } from './drawable.ts'
import { drawOneIcon } from './icon.ts'
import { drawOneLogo } from './logo.ts'

export const withDrawing = (brand: Brand, warn: Warn): DrawableBrand => ({
  ...brand,
  drawing: { icon: (options) => drawOneIcon(brand, options, warn), logo: (options) => drawOneLogo(brand, options) },
})

/** `createBrand`, on any engine. */
export async function buildBrand(sources: Sources, engine: Engine): Promise<CreatedBrand> {
  const tools = createTools(engine, sources)
  const { warn, warnings, notes } = tools
  return { ...withDrawing(await resolveBrand(sources.config, tools), warn), warnings, notes }
}
