import { boxAround } from '../../../base/geometry.ts'
import { clamp, mix } from '../../../base/math.ts'
import { glyphsToPath, pointsOf } from '../../text/outline.ts'
import type { Glyph } from '../../text/shape.ts'
import { el } from '../tree.ts'
import type { Run } from './text-layout.ts'
import { extentsOf } from './text-shaping.ts'
import { isVertical } from './text-spans.ts'

/** In em. Chromium takes neither this nor the lines' places from the font's own tables. */
const THICKNESS = 0.1
/** In em, between the two lines of a double. Chromium leaves one pixel, whatever the size. */
const DOUBLE_GAP = 0.01

function topOf(line: string, { span }: Run): number {
  const { ascent, descent } = extentsOf(span.shaped.faces[0])
  if (line === 'underline') return isVertical(span.properties) ? descent - THICKNESS : THICKNESS / 2
  return line === 'overline' ? -ascent - THICKNESS : -ascent / 3 - THICKNESS / 2
}

type Stretch = [left: number, right: number]

/** Where a glyph's ink crosses a line, with room on both sides. */
function gapFor(glyph: Glyph, top: number): Stretch[] {
  const contours: Glyph['outline'][] = []
  for (const command of glyph.outline) command.type === 'M' ? contours.push([command]) : contours.at(-1)?.push(command)
  const crossings = contours.flatMap((outline) =>
    pointsOf([{ ...glyph, outline }]).flatMap((from, index, points) => {
      const to = points[(index + 1) % points.length] ?? from
      if (Math.max(from.y, to.y) <= top || Math.min(from.y, to.y) >= top + THICKNESS) return []
      const at = (y: number) => ({ x: mix(from.x, to.x, clamp((y - from.y) / (to.y - from.y) || 0)), y })
      return [at(top), at(top + THICKNESS)]
    }),
  )
  const { x, width } = boxAround(crossings)
  return crossings.length ? [[x - THICKNESS, x + width + THICKNESS]] : []
}

function drawLine(run: Run, top: number, gaps: Stretch[]): string {
  const end = run.left + run.width
  const bands: Glyph[] = []
  let left = run.left
  for (const [from, to] of [...gaps.sort((a, b) => a[0] - b[0]), [end, end] satisfies Stretch]) {
    const right = Math.min(from, end)
    const corners = [
      [left, top],
      [right, top],
      [right, top + THICKNESS],
      [left, top + THICKNESS],
    ]
    const outline = [
      ...corners.map((values, index) => ({ type: index ? 'L' : 'M', values })),
      { type: 'Z', values: [] },
    ]
    if (right > left) bands.push({ outline, x: 0, y: 0, advance: 0, cluster: 0 })
    left = Math.max(left, to)
  }
  return glyphsToPath(bands, run.pen)
}

/** Adds each underline, overline and strike to the group of the element that asked for it, whose paint it takes. */
export function decorate(runs: Run[]): void {
  for (const run of runs) {
    for (const { line, isDouble, group, fill } of run.span.decorations) {
      const isStrike = line === 'line-through'
      const top = topOf(line, run)
      const tops = isDouble ? [top, top + (THICKNESS + DOUBLE_GAP) * (line === 'overline' ? -1 : 1)] : [top]
      const gaps = isStrike ? [] : run.glyphs.flatMap((glyph) => gapFor(glyph, top))
      const path = el('path', { d: tops.map((each) => drawLine(run, each, gaps)).join(''), fill })
      if (isStrike) group.children.push(path)
      else group.children.unshift(path)
    }
  }
}
