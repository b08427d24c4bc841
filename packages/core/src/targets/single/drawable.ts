import { BrandkitError, type Warning } from '../../base/problems.ts'
import type { Brand } from '../../brand/brand.ts'
import type { IconStyle } from '../../config/options/icon-style.ts'
import type { Layout, Tone, WordmarkOptions } from '../../config/options/lockups.ts'

/** The options of `iconToSvg`. For the web's shapes, the defaults are those under `web` in the brand's config. */
export interface IconOptions extends IconStyle {
  /** The side in pixels, from 1 to 8192. Default: 512. */
  size?: number
  /**
   * What the icon is for, which settles its safe area and whether it may be see-through. `plain` and `favicon` have a
   * background only where the mark needs one. `apple` and `maskable` are opaque squares for a platform to cut.
   * `circle` and `macos` are cut already. `monochrome` is black on nothing. Default: `plain`.
   */
  shape?: 'plain' | 'favicon' | 'apple' | 'maskable' | 'monochrome' | 'circle' | 'macos'
  /** Draws the form for a dark surface. Default: false. */
  dark?: boolean
}

/** The options of `logoToSvg`. */
export interface LogoOptions {
  /** Default: `horizontal`. */
  layout?: Layout
  /** `dark` is the coloured form for dark surfaces. Default: `color`. */
  tone?: Tone
  /** How the name is set in type, laid over `logos.wordmark`. Default: as in the kit. */
  wordmark?: WordmarkOptions
}

/** A brand, read once, that any number of icons, logos and themes can be drawn from. */
export interface DrawableBrand extends Brand {
  /**
   * Brandkit's own: call `iconToSvg` and `logoToSvg`. The code that draws comes with the brand, so that a program
   * which only needs colours loads and bundles none of it.
   */
  drawing: { icon(options: IconOptions): string; logo(options: LogoOptions): Promise<string> }
}

/** A brand, with what reading it had to say. */
export interface CreatedBrand extends DrawableBrand {
  /** What the user should know, such as that the logo is small. Drawing an icon may add to it. */
  warnings: Warning[]
  /** Choices that were made for the user, each with the way to change it. */
  notes: Warning[]
}

/** Refuses what is easily passed in a brand's place: its config, or the promise of it. */
function drawingOf(brand: DrawableBrand | undefined, caller: string): DrawableBrand['drawing'] {
  if (brand?.drawing) return brand.drawing
  throw new BrandkitError('usage', `${caller} was not given a brand.`, 'Make one with "await createBrand(config)".')
}

/**
 * A square icon of a brand, as an SVG file. It is placed as the kit's own icons are.
 *
 * @example
 * iconToSvg(brand, { size: 180, shape: 'apple', background: '#111' }) // '<svg … width="180" height="180" …'
 */
export function iconToSvg(brand: DrawableBrand, options: IconOptions = {}): string {
  return drawingOf(brand, 'iconToSvg').icon(options)
}

/**
 * A brand's logo as an SVG file with a tight viewBox. Its text is outlines, so it needs no font.
 *
 * @example
 * await logoToSvg(brand, { layout: 'stacked', tone: 'white', wordmark: { case: 'upper' } })
 */
export async function logoToSvg(brand: DrawableBrand, options: LogoOptions = {}): Promise<string> {
  return drawingOf(brand, 'logoToSvg').logo(options)
}
