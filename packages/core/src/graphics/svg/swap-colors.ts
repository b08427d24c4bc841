import { BrandkitError } from '../../base/problems.ts'
import { COLOR_HINT, parseColor, toHex, toLegacyCss } from '../../color/color.ts'

/** A paint in an attribute or a declaration, up to its value; then the value, or a `var()` fallback. */
const PAINT =
  /((?<![\w-])(?:fill|stroke|(?:stop-|flood-|lighting-)?color|--[\w-]+)\s*(?:=\s*["']|:)\s*(?:var\([\w\s-]+,\s*)?)(#\w+|[a-z]+\([^()]*\)|[a-z]+)/gi

/** The colours that SVG source names, as hex. */
export function colorsInSource(source: string): string[] {
  const colors = [...source.matchAll(PAINT)].flatMap(([, , value = '']) => parseColor(value) ?? [])
  return [...new Set(colors.filter(({ alpha }) => alpha).map(toHex))]
}

/**
 * Changes colours in SVG source, however each is spelled, and leaves every other character as it is.
 * Each swap is "old=new". All are made at once, so two colours can change places.
 */
export function swapColors(
  source: string,
  swaps: readonly string[],
): { text: string; changes: { from: string; to: string; count: number }[] } {
  const changes = swaps.map((swap) => {
    const [from, to, extra] = swap.split('=').map(parseColor)
    if (from && to && !extra) return { from: toHex(from), to: toHex(to), count: 0 }
    throw new BrandkitError(
      'invalid-color',
      `"${swap}" is not a swap of two colours.`,
      `Write it as "#e8482b=#2457f5". ${COLOR_HINT}`,
    )
  })
  let text = source.replace(PAINT, (whole, lead: string, value: string) => {
    const color = parseColor(value)
    if (!color?.alpha) return whole
    const change = changes.find(({ from }) => from === toHex(color))
    if (!change) return whole
    change.count++
    return lead + toLegacyCss({ ...(parseColor(change.to) ?? color), alpha: color.alpha })
  })
  // Shapes with no fill of their own are black.
  const black = changes.find(({ from }) => from === '#000000')
  if (black && !/<svg\b[^>]*\sfill\s*=/.test(text)) {
    text = text.replace(/<svg\b/, `<svg fill="${black.to}"`)
    black.count++
  }
  const missing = changes.find(({ count }) => !count)
  if (missing)
    throw new BrandkitError(
      'not-found',
      `It has no ${missing.from}.`,
      `Its colours are: ${colorsInSource(source).join(', ') || 'black alone'}.`,
    )
  return { text, changes }
}
