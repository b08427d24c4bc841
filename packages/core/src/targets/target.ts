import type { Warn } from '../base/problems.ts'
import type { Brand, Identity } from '../brand/brand.ts'
import type { BrandTools } from '../brand/tools.ts'
import type { Config } from '../config/types.ts'
import type { Asset } from '../graphics/asset.ts'
import type { DrawableBrand } from './single/drawable.ts'

/** The argument of a target's `plan`. */
export interface TargetContext<From = DrawableBrand> {
  /** For `iconToSvg`, `logoToSvg` and `createDesign`. */
  brand: From
  /** The whole config, checked. */
  config: Config
  /** Adds a warning to the report: a stable code in kebab-case, and a sentence. */
  warn: Warn
}

/** A file that is written as it is given. */
export interface TextFile {
  /** Inside the target's folder, with `/` between folders. */
  path: string
  /** Written as UTF-8. */
  text: string
}

/** A file of any kind. */
export interface BytesFile {
  /** Inside the target's folder, with `/` between folders. */
  path: string
  /** Its content. */
  bytes: Uint8Array
}

/** A picture for brandkit to draw. */
export interface ImageFile {
  /** Inside the target's folder, with `/` between folders. */
  path: string
  /** An ICO gets one entry, of 256 px at most. */
  format: 'png' | 'jpeg' | 'webp' | 'avif' | 'ico'
  /** Drawn at its `width` and `height`, or else at its viewBox's. */
  svg: string
  /** Leaves out a PNG's alpha channel, as app stores ask. Default: false. */
  opaque?: boolean
  /** From 1 to 100. Default: 90 for JPEG and WebP, 65 for AVIF. */
  quality?: number
}

/** One file of a target. */
export type PlannedFile = TextFile | BytesFile | ImageFile

/** One folder of the kit, and the function that plans it. */
export interface Target<Context = TargetContext, File = PlannedFile> {
  /** Its folder in the kit, and its name for `--targets`. */
  name: string
  /** Gives its files. It writes nothing itself. */
  plan(context: Context): File[] | Promise<File[]>
}

/** The argument of a built-in target's `plan`. */
export interface FullContext<From = Brand> extends TargetContext<From> {
  tools: BrandTools
  /** What the targets before this one planned. */
  earlier: readonly Asset[]
}

export type Plan<From = Brand> = Target<FullContext<From>, Asset>['plan']

/** An entry in the list that a kit is made from. One that needs no logo is spared the making of one. */
export type KitTarget =
  (Target<FullContext, Asset> & { needsLogo?: true }) | (Target<FullContext<Identity>, Asset> & { needsLogo: false })

/**
 * Gives a target of your own its types. Put it in the config's `targets`, and its files are written under its name.
 *
 * @example
 * const slack = defineTarget({
 *   name: 'slack',
 *   plan: ({ brand }) => [{ path: 'emoji.png', format: 'png', svg: iconToSvg(brand, { size: 128 }) }],
 * })
 */
export function defineTarget(target: Target): Target {
  return target
}
