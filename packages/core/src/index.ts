import type { UserConfig } from './config/schema.ts'

export { contrast } from './color/contrast.ts'
export type { UserConfig } from './config/schema.ts'
export { BrandkitError, type Warning } from './problems.ts'

/** Gives a config its types in an editor. It is checked when it is used. */
export function defineConfig(config: UserConfig): UserConfig {
  return config
}
