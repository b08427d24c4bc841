import type { Brand } from '../brand/brand.ts'
import type { BrandTools } from '../brand/tools.ts'
import type { Config } from '../config/schema.ts'
import type { Asset } from '../graphics/asset.ts'

/** Plans one folder of the kit. Paths are relative to that folder. `earlier` is what the targets before it planned. */
export type Target<From = Brand> = (
  brand: From,
  config: Config,
  tools: BrandTools,
  earlier?: readonly Asset[],
) => Asset[] | Promise<Asset[]>
