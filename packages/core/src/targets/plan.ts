import { BrandkitError } from '../base/problems.ts'
import type { Brand, Identity } from '../brand/brand.ts'
import type { LogoReport } from '../brand/mark/mark.ts'
import { completeBrand, resolveIdentity } from '../brand/resolve.ts'
import type { BrandTools } from '../brand/tools.ts'
import type { Config } from '../config/types.ts'
import type { Asset } from '../graphics/asset.ts'
import { targetsFor } from './list.ts'

/** Compared without case, as macOS and Windows compare names. */
function refuseClashes(assets: Asset[]): void {
  const paths = assets.map(({ path }) => path.toLowerCase())
  const clash = assets.find((_, index) =>
    paths.some((other, at) => at !== index && `${other}/`.startsWith(`${paths[index]}/`)),
  )
  if (clash)
    throw new BrandkitError(
      'invalid-config',
      `Two outputs need the path ${clash.path}.`,
      'Give each file a path of its own.',
    )
}

/** Every file of the kit, each under its target's folder. `onPlanned` is given each target's files as soon as they are known. */
export async function planKit(
  config: Config,
  tools: BrandTools,
  onPlanned?: (assets: Asset[]) => void,
): Promise<{ identity: Identity; brand?: Brand; logo?: LogoReport; assets: Asset[] }> {
  const identity = await resolveIdentity(config, tools)
  const assets: Asset[] = []
  let brand: Brand | undefined
  for (const target of await targetsFor(config)) {
    const context = { config, warn: tools.warn, tools, earlier: assets }
    let planned: Asset[]
    if (target.needsLogo === false) planned = await target.plan({ ...context, brand: identity })
    else {
      brand ??= await completeBrand(identity, config, tools)
      planned = await target.plan({ ...context, brand })
    }
    const inFolder = planned.map((asset) => ({ ...asset, path: `${target.name}/${asset.path}` }))
    assets.push(...inFolder)
    onPlanned?.(inFolder)
  }
  refuseClashes(assets)
  const { logo } = brand ?? identity
  return { identity, brand, logo: logo && { kind: logo.kind, sure: logo.sure }, assets }
}
