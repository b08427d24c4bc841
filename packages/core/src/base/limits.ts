import { BrandkitError } from './problems.ts'

/** The limits on one source file. Past any of these it is refused before it is drawn. */
export const LIMITS = {
  /** Also after unzipping, and after entities are expanded. */
  bytes: 20_000_000,
  pixels: 100_000_000,
  /** Elements inside elements, following references. */
  nesting: 120,
  /** Elements, counting each again for every reference to it. */
  elements: 200_000,
  /** Characters that XML entities may add. */
  entityText: 1_000_000,
  /** SVG images inside SVG images. */
  embeddedSvgs: 4,
} as const

export function overLimit(what: string): BrandkitError {
  return new BrandkitError('over-limit', what, 'Export a smaller or flattened copy of the file, and use that.')
}
