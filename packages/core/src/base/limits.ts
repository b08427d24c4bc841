import { BrandkitError } from './problems.ts'

/** The limits on one source file. Past any of these it is refused before it is drawn. */
export const LIMITS = {
  /** Also after unzipping, and after entities are expanded. */
  bytes: 20_000_000,
  pixels: 100_000_000,
  /** Elements inside elements, following references. */
  nesting: 120,
  /** Elements, counting each again for every reference to it. */
  elements: 10_000,
  /**
   * Characters of path data and other attributes, counted in the same way, but for embedded images. Every icon holds
   * a copy, so at this limit and that of elements, all targets together take just under 1 GB.
   */
  drawing: 1_000_000,
  /** Style declarations times the elements that each may apply to: about a second of matching. */
  styleTests: 10_000_000,
  /** Characters that XML entities may add. */
  entityText: 1_000_000,
  /** SVG images inside SVG images. */
  embeddedSvgs: 4,
} as const

export function overLimit(what: string): BrandkitError {
  return new BrandkitError('over-limit', what, 'Export a smaller or flattened copy of the file, and use that.')
}
