import { BrandkitError } from '../base/problems.ts'
import type { Brand, Identity } from '../brand/brand.ts'
import type { LogoReport } from '../brand/mark/mark.ts'
import { completeBrand, resolveIdentity } from '../brand/resolve.ts'
import type { BrandTools } from '../brand/tools.ts'
import { type Config, type TargetName, targetsOf } from '../config/schema.ts'
import type { Asset } from '../graphics/asset.ts'
import type { Target } from './target.ts'

/** Each is loaded only when it is asked for. */
const TARGETS: Record<Exclude<TargetName, 'theme'>, () => Promise<Target>> = {
  web: async () => (await import('./web/plan.ts')).planWeb,
  social: async () => (await import('./social/plan.ts')).planSocial,
  logos: async () => (await import('./logos/plan.ts')).planLogos,
  ios: async () => (await import('./apps/apple.ts')).planIos,
  android: async () => (await import('./apps/android.ts')).planAndroid,
  macos: async () => (await import('./apps/apple.ts')).planMacos,
  windows: async () => (await import('./apps/desktop.ts')).planWindows,
  linux: async () => (await import('./apps/desktop.ts')).planLinux,
  tauri: async () => (await import('./apps/desktop.ts')).planTauri,
  electron: async () => (await import('./apps/desktop.ts')).planElectron,
  expo: async () => (await import('./apps/expo.ts')).planExpo,
  extension: async () => (await import('./apps/desktop.ts')).planExtension,
  splash: async () => (await import('./apps/splash.ts')).planSplash,
  guide: async () => (await import('./guide/plan.ts')).planGuide,
  react: async () => (await import('./react/plan.ts')).planReact,
  custom: async () => (await import('./custom/plan.ts')).planCustom,
}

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
      'Give each variant a path of its own.',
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
  for (const name of targetsOf(config)) {
    // The theme alone needs no mark, and so no renderer.
    if (name !== 'theme') brand ??= await completeBrand(identity, config, tools)
    const planned =
      name === 'theme' || !brand
        ? await (await import('./theme/plan.ts')).planTheme(identity, config, tools)
        : await (await TARGETS[name]())(brand, config, tools, assets)
    const inFolder = planned.map((asset) => ({ ...asset, path: `${name}/${asset.path}` }))
    assets.push(...inFolder)
    onPlanned?.(inFolder)
  }
  refuseClashes(assets)
  const { logo } = brand ?? identity
  return { identity, brand, logo: logo && { kind: logo.kind, sure: logo.sure }, assets }
}
