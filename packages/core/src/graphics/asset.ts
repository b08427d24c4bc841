import type { Box, Size } from '../base/geometry.ts'
import type { BrandTokens } from '../color/theme/brand-tokens.ts'
import { type HeadTag, tagsToHtml } from './head-tags.ts'
import type { SvgNode } from './svg/tree.ts'

interface Planned {
  path: string
  /** Its own rule for a file in its way. */
  overwrite?: 'error' | 'warn' | 'allow'
}

export interface TextAsset extends Planned {
  text: string
  /** The tags of a `head.html`, for those who need them as data. */
  tags?: HeadTag[]
  /** The values of `tokens.ts`. */
  tokens?: BrandTokens
}

export interface BinaryAsset extends Planned {
  bytes: Uint8Array
}

/** How pixels are written as a file. */
export interface Encoding {
  format: 'png' | 'jpeg' | 'webp' | 'avif'
  /** Written without an alpha channel. */
  opaque?: boolean
  /** Written as 8-bit RGBA, for readers that take nothing else. */
  rgba?: boolean
  /** Written as 24-bit RGB, with no palette and no alpha. */
  rgb?: boolean
  /** It goes into an app and not over a network, so its last few bytes are not worth the time. */
  bundled?: boolean
  /** A larger canvas to centre it on, in the colour of its corner. */
  canvas?: Size
  /** From 1 to 100, for the lossy formats. */
  quality?: number
}

/** An SVG to draw at its own size. */
export interface ImageAsset extends Planned, Encoding {
  svg: string
}

/** One file that holds a picture at several sizes. */
export interface IconFileAsset extends Planned {
  format: 'ico' | 'icns'
  frames: string[]
}

/** A part of a card, and where it lies. */
export interface Layer extends Box {
  content: SvgNode
}

/** A picture in layers, so that those which many cards share are drawn once. The first sets its size. */
export interface CardAsset extends Planned {
  format: 'png' | 'jpeg'
  layers: { x: number; y: number; svg: string }[]
  /** It gets the best-looking encoding that fits. */
  maxBytes: number
  /** Whether it holds a photograph, which a palette would ruin. */
  hasPhoto?: boolean
  /** Whether it keeps its alpha. It then has one layer. */
  clear?: boolean
}

/** One file of the kit, as plain data. */
export type Asset = TextAsset | BinaryAsset | ImageAsset | IconFileAsset | CardAsset

export const headAsset = (tags: HeadTag[]): TextAsset => ({ path: 'head.html', text: tagsToHtml(tags), tags })

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`

export const NOTICE = 'Made by brandkit. To change it, change the config.'

/** Windows refuses these characters, these device names, and a name that ends in a dot or a space. */
const UNUSABLE_NAME = /^$|[\\:*?"<>|\p{Cc}]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu

/** A plain relative path, which can be written, and cannot lead out of its folder, on any system. */
export const isKitPath = (path: string): boolean => !path.split('/').some((part) => UNUSABLE_NAME.test(part))
