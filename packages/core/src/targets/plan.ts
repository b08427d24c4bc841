import type { Brand } from '../brand.ts'
import { type Config, type TargetName, targetsOf } from '../config/schema.ts'
import type { Warn } from '../problems.ts'
import type { Asset, Target } from './asset.ts'

/** Each is loaded only when it is asked for. */
const TARGETS: Record<TargetName, () => Promise<Target>> = {
  web: async () => (await import('./web/plan.ts')).planWeb,
}

/** Every file of the kit, each under its target's folder. */
export async function planKit(brand: Brand, config: Config, warn: Warn): Promise<Asset[]> {
  const assets: Asset[] = []
  for (const name of targetsOf(config)) {
    const planned = await (await TARGETS[name]())(brand, config, warn)
    assets.push(...planned.map((asset) => ({ ...asset, path: `${name}/${asset.path}` })))
  }
  return assets
}
