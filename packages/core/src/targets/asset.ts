import type { Brand, BrandTools } from '../brand.ts'
import type { Config } from '../config/schema.ts'

export interface TextAsset {
  path: string
  text: string
}

/** An SVG to draw at its own size. */
export interface ImageAsset {
  path: string
  format: 'png'
  svg: string
  /** Written without an alpha channel. */
  opaque?: boolean
}

/** One file that holds a picture at several sizes. */
export interface IconFileAsset {
  path: string
  format: 'ico'
  frames: string[]
}

/** One file of the kit, as plain data. */
export type Asset = TextAsset | ImageAsset | IconFileAsset

/** Plans one folder of the kit. Paths are relative to that folder. */
export type Target<From = Brand> = (brand: From, config: Config, tools: BrandTools) => Asset[] | Promise<Asset[]>

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`
