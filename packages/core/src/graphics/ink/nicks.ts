import { labelAreas } from '../pixels/areas.ts'
import type { Pixels } from '../pixels/pixels.ts'

/** A gap in the edge with more than this share of the ink is part of the drawing. */
const LARGEST = 0.06

/**
 * Fills the small gaps that knocking a colour out has left in a silhouette's edge, as where a shaded rim passes
 * through the colour of the letters inside it. Changes the silhouette, and returns it.
 */
export function closeNicks(silhouette: Pixels, { data, width, height }: Pixels): Pixels {
  const alphaAt = (index: number) => data[index * 4 + 3] ?? 0
  const lost = new Uint8Array(width * height).map((_, at) => Number((silhouette.data[at * 4 + 3] ?? 0) < alphaAt(at)))
  const { labels, sizes } = labelAreas(lost, width)
  const atEdge = new Set<number | undefined>()
  let inked = 0
  for (let at = 0; at < lost.length; at++) {
    if (alphaAt(at)) inked++
    if (lost[at] && [-1, 1, -width, width].some((step) => !alphaAt(at + step))) atEdge.add(labels[at])
  }
  for (let at = 0; at < lost.length; at++)
    if (atEdge.has(labels[at]) && (sizes[labels[at] ?? 0] ?? 0) < inked * LARGEST)
      silhouette.data[at * 4 + 3] = alphaAt(at)
  return silhouette
}
