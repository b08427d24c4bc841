import { sum } from '../../../base/math.ts'
import type { ShapedSpan } from './text-layout.ts'
import { scaleText, spaceOut } from './text-shaping.ts'
import type { Fit } from './text-spans.ts'

const lengthOf = (spans: ShapedSpan[]) =>
  sum(spans.map(({ shaped, size, dx = 0 }, index) => shaped.width * size + (index ? dx : 0)))

/** Spreads `extra` evenly between the characters. What an inner `textLength` has settled counts as one. */
function spread(spans: ShapedSpan[], fit: Fit, extra: number): void {
  const innerFit = (span?: ShapedSpan) => span?.fits[span.fits.indexOf(fit) + 1]
  const widen = (gap: number) => {
    let gaps = 0
    for (const [index, span] of spans.entries()) {
      const [inner, next] = [innerFit(span), spans[index + 1]]
      span.shaped = spaceOut(span.shaped, (_glyph, isLast) => {
        if (isLast ? !next || (inner && inner === innerFit(next)) : inner) return 0
        gaps++
        return gap / span.size
      })
    }
    return gaps
  }
  // The first round only counts the gaps.
  const gaps = widen(0)
  if (gaps) widen(extra / gaps)
}

/** Brings the spans of each element that has a `textLength` to that length, innermost first. Changes the spans. */
export function fitLengths(all: ShapedSpan[]): void {
  for (const fit of [...new Set(all.flatMap((span) => span.fits))].reverse()) {
    const spans = all.filter((span) => span.fits.includes(fit) && span.size > 0)
    const natural = lengthOf(spans)
    if (!(natural > 0)) continue
    if (!fit.scalesGlyphs) spread(spans, fit, fit.length - natural)
    else {
      for (const [index, span] of spans.entries()) {
        span.shaped = scaleText(span.shaped, fit.length / natural, 1)
        if (index && span.dx) span.dx *= fit.length / natural
      }
    }
  }
}
