import type { Size } from '../../../base/geometry.ts'
import type { Warn } from '../../../base/problems.ts'
import type { Renderer } from '../../renderer.ts'
import type { FontFile } from '../../text/font.ts'
import type { SvgNode } from '../tree.ts'
import type { Inherited } from './properties.ts'

/** SVG with attributes only: no CSS, text, script or outside reference, and ids of its own. */
export interface CleanSvg extends Size {
  /** An `<svg>` element, `width` by `height` large, to nest in another. */
  root: SvgNode
}

export interface ReadingTools {
  renderer: Renderer
  /** For live text. Called only when there is some. */
  fonts(): Promise<FontFile[]>
  warn: Warn
  /** The id of the one element to show. */
  only?: string
}

export interface Context extends Inherited {
  /** The text properties set on the way here, to tell whether two places set text alike. */
  font: string
  /** Whether a CSS filter function applies to what is here. */
  filtered: boolean
  depth: number
}

/** A `<use>` as computed, and what it hands down to its target. */
export interface Use {
  source: SvgNode
  node: SvgNode
  context: Context
}
