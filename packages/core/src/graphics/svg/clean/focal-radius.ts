import { elementsById } from '../ids.ts'
import { formatNumber, type SvgNode } from '../tree.ts'
import { percentBase, toPixels } from './css-values.ts'
import { blend, flattenServer, type Stop, stopElements, stopsOf } from './paint-servers.ts'
import { placesIn, type Viewport } from './places.ts'

const mirror = (stops: Stop[]): Stop[] => stops.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse()

const squeeze = (stops: Stop[], start: number, length: number): Stop[] =>
  stops.map(({ offset, color }) => ({ offset: start + offset * length, color }))

/** One period of a repeating gradient, moved on by `phase` and wrapped around. */
function roll(stops: Stop[], phase: number): Stop[] {
  const [first, last] = [stops[0], stops.at(-1)]
  if (!first || !last) return []
  const period = [{ ...first, offset: 0 }, ...stops, { ...last, offset: 1 }]
  const twice = [...squeeze(period, phase - 1, 1), ...squeeze(period, phase, 1)]
  const cutAt = (offset: number): Stop => {
    const before = twice.findLast((stop) => stop.offset <= offset) ?? first
    const after = twice.find((stop) => stop.offset > offset) ?? before
    return {
      offset,
      color: blend(before.color, after.color, (offset - before.offset) / (after.offset - before.offset || 1)),
    }
  }
  return [cutAt(0), ...twice.filter(({ offset }) => offset > 0 && offset <= 1), cutAt(1)]
}

/** The same cone of circles, begun at its tip, where the radius is zero. */
function beginAtTip(gradient: SvgNode, given: Stop[], length: (key: string, initial: string) => number): void {
  const { attrs } = gradient
  const outer = { x: length('cx', '50%'), y: length('cy', '50%'), r: length('r', '50%') }
  const focal = { x: length('fx', attrs.cx ?? '50%'), y: length('fy', attrs.cy ?? '50%'), r: length('fr', '0') }
  if (!(focal.r > 0) || focal.r === outer.r) return
  const [small, large, stops] = focal.r < outer.r ? [focal, outer, given] : [outer, focal, mirror(given)]
  const step = large.r - small.r
  const centreAt = (radius: number, axis: 'x' | 'y') =>
    small[axis] + ((large[axis] - small[axis]) * (radius - small.r)) / step
  const { spreadMethod } = attrs
  const reflects = spreadMethod === 'reflect'
  const repeats = reflects || spreadMethod === 'repeat'
  const r = repeats ? step * (reflects ? 2 : 1) : large.r
  const period = reflects ? [...squeeze(stops, 0, 0.5), ...squeeze(mirror(stops), 0.5, 0.5)] : stops
  gradient.children = stopElements(repeats ? roll(period, (small.r / r) % 1) : squeeze(stops, small.r / r, step / r))
  if (repeats) attrs.spreadMethod = 'repeat'
  const circles = { r, cx: centreAt(r, 'x'), cy: centreAt(r, 'y'), fx: centreAt(0, 'x'), fy: centreAt(0, 'y') }
  for (const [key, value] of Object.entries(circles)) attrs[key] = formatNumber(value)
  delete attrs.fr
}

/** resvg does not read a radial gradient's `fr`, so its stops are moved instead. Changes the tree. */
export function mendFocalRadii(root: SvgNode, page: Viewport): void {
  const byId = elementsById(root)
  const places = placesIn(root, page)
  // All are written out before any changes, since one may be another's template.
  const gradients = [...places].flatMap(([node, place]) =>
    node.name.endsWith('Gradient') ? { node, place, flat: flattenServer(node, byId) } : [],
  )
  for (const { node, place, flat } of gradients) {
    const inUserSpace = flat.attrs.gradientUnits === 'userSpaceOnUse'
    const length = (key: string, initial: string) =>
      toPixels(flat.attrs[key] ?? initial, inUserSpace ? percentBase(key, place.viewport) : 1)
    const stops = stopsOf(flat, (stop) => places.get(stop)?.styles.color)
    if (flat.name === 'radialGradient') beginAtTip(flat, stops, length)
    node.attrs = node.attrs.id === undefined ? flat.attrs : { id: node.attrs.id, ...flat.attrs }
    node.children = structuredClone(flat.children)
  }
}
