import type { TargetName } from '../config/options/targets.ts'
import { ownTargetsOf, targetsOf } from '../config/schema.ts'
import type { Config } from '../config/types.ts'
import type { KitTarget, Plan } from './target.ts'

/** A target whose code is loaded only when it is asked for. */
const loaded = (name: TargetName, load: () => Promise<Plan>): KitTarget => ({
  name,
  plan: async (context: Parameters<Plan>[0]) => (await load())(context),
})

/** In the order that they are made in. The guide lists what comes before it. */
const BUILT_IN: KitTarget[] = [
  loaded('web', async () => (await import('./web/plan.ts')).planWeb),
  loaded('social', async () => (await import('./social/plan.ts')).planSocial),
  { name: 'theme', needsLogo: false, plan: async (context) => (await import('./theme/plan.ts')).planTheme(context) },
  loaded('logos', async () => (await import('./logos/plan.ts')).planLogos),
  loaded('ios', async () => (await import('./apps/apple.ts')).planIos),
  loaded('android', async () => (await import('./apps/android.ts')).planAndroid),
  loaded('macos', async () => (await import('./apps/apple.ts')).planMacos),
  loaded('windows', async () => (await import('./apps/desktop.ts')).planWindows),
  loaded('linux', async () => (await import('./apps/desktop.ts')).planLinux),
  loaded('tauri', async () => (await import('./apps/desktop.ts')).planTauri),
  loaded('electron', async () => (await import('./apps/desktop.ts')).planElectron),
  loaded('expo', async () => (await import('./apps/expo.ts')).planExpo),
  loaded('extension', async () => (await import('./apps/desktop.ts')).planExtension),
  loaded('splash', async () => (await import('./apps/splash.ts')).planSplash),
  loaded('react', async () => (await import('./react/plan.ts')).planReact),
  loaded('custom', async () => (await import('./custom/plan.ts')).planCustom),
  loaded('guide', async () => (await import('./guide/plan.ts')).planGuide),
]

/** The targets that a config asks for: the built-in ones, then its own, whose files are checked. */
export async function targetsFor(config: Config): Promise<KitTarget[]> {
  const names: string[] = targetsOf(config)
  const own = ownTargetsOf(config)
  const checked = own.length ? own.map((await import('./own.ts')).withChecks) : []
  return [...BUILT_IN.filter(({ name }) => names.includes(name)), ...checked]
}
