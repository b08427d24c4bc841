import type { RoundedBox } from '../../base/geometry.ts'
import type { IconStyle } from '../../config/options/icon-style.ts'
import type { SvgNode } from '../../graphics/svg/tree.ts'
import type { Badge } from './badge.ts'

/** A platform's rules for an icon. Lengths are shares of the icon's side. */
export interface IconKind {
  /** The centred shape that is never cut: its side, and its corner radius as a share of that side. */
  safe: { side: number; radius: number }
  /** The shape that an `opaque` background fills, where that is not the whole square. */
  body?: { side: number; radius: number }
  /** What stays clear on each side. The other rules hold for the square inside it. */
  margin?: number
  /** Whether the body casts a shadow. */
  shadow?: boolean
  /** The padding that suits it when the mark stands on a background. */
  padding: number
  /** Unless a padding is asked for: the diameter of a disc, over the safe shape's side. Other marks look as large. */
  keyline?: number
  /** `opaque` forbids alpha and rounding; `optional` has a background only if asked or needed; `none` is a silhouette in one colour. */
  background: 'opaque' | 'optional' | 'none'
}

/** A background that is more than a colour. */
export interface DrawnBackground {
  /** Its main colour, as hex. */
  color: string
  gradient?: { colors: string[]; angle: number }
  draw(area: RoundedBox): SvgNode[]
}

export interface IconRequest {
  kind: IconKind
  size: number
  style: IconStyle
  /** The form for a dark surface. */
  dark?: boolean
  /** Pixels to one unit, for an SVG that is shown at several sizes. */
  density?: number
  badge?: Badge
  drawnBackground?: DrawnBackground
  /** One layer of an icon that a platform puts together itself. */
  layer?: 'background' | 'art'
  /** The colour of a silhouette, if not black, and the colour behind it. */
  silhouette?: { color: string; on?: string }
}
