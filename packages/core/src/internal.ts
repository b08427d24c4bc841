// For brandkit's own packages, not a public contract.
export { type Brand, type BrandTools, resolveBrand } from './brand.ts'
export type { LoadedFile, SourceFile } from './mark/load.ts'
export type { Pixels } from './pixels/pixels.ts'
export type { Renderer } from './renderer.ts'
export type { Asset } from './targets/asset.ts'
export { planKit } from './targets/plan.ts'
export type { FontFile } from './text/font.ts'
export { type Box, contains, grow, type Size } from './util/geometry.ts'
