import { type Box, grow, longSide } from '../../../base/geometry.ts'
import { sum } from '../../../base/math.ts'
import type { Warn } from '../../../base/problems.ts'
import type { Rgba } from '../../../color/color.ts'
import { elementsById } from '../ids.ts'
import { el, type SvgNode } from '../tree.ts'
import { measurerFor, strokeWidthAt } from './boxes.ts'
import type { Define } from './definitions.ts'
import { enclose } from './enclose.ts'
import { applyTint, type Effect, readEffects, type Tint } from './filter-functions.ts'
import { filterList } from './filter-markup.ts'
import { determinant, formatMatrix, invert, type Matrix, multiply, parseTransform, transformBox } from './matrix.ts'
import { type Place, pageMatrix, placesIn, type Viewport } from './places.ts'
import { type Scene, tintPaints } from './tint-paints.ts'
import { FILTER_FUNCTION, SHAPES } from './vocabulary.ts'

/** How far an effect spreads ink. A Gaussian blur ends at three standard deviations. */
function reachOf(effect: Effect): number {
  if (effect.kind === 'shadow') return 3 * effect.blur + Math.max(Math.abs(effect.dx), Math.abs(effect.dy))
  return effect.kind === 'blur' ? 3 * effect.blur : 0
}

/** Room for mitred corners and markers, which reach further than half a stroke. */
function strokeReach(place: Place): number {
  const hasMarkers = Object.keys(place.styles).some((key) => key.startsWith('marker'))
  return strokeWidthAt(place) * (hasMarkers ? 10 : Math.min(10, Number(place.styles['stroke-miterlimit'] ?? 4)) / 2)
}

/** Works the colour functions into the paints and the shadows where it can, and returns the effects that are left. */
function bakeTints(node: SvgNode, effects: Effect[], scene: Scene): Effect[] {
  const isColorOnly = (effect: Effect): effect is Tint => effect.kind === 'tint' && effect.alpha === 1
  const after = (index: number) => (color: Rgba) => effects.slice(index).filter(isColorOnly).reduce(applyTint, color)
  if (!effects.some(isColorOnly) || effects.some(({ kind }) => kind === 'reference')) return effects
  if (!tintPaints(node, after(0), scene)) return effects
  return effects.flatMap((effect, index) => {
    if (isColorOnly(effect)) return []
    return effect.kind === 'shadow' ? { ...effect, color: after(index)(effect.color) } : effect
  })
}

/** These act on what a filter has made. */
const AFTER_FILTER = /^(transform|clip-path|mask|opacity|style|display)$/

/** Puts a filter in a group that stands upright on the page: resvg and librsvg blur and offset only along its axes. */
function filterUpright(node: SvgNode, effects: Effect[], region: Box, [a, b]: Matrix, define: Define): void {
  const angle = Math.atan2(b, a)
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const turn: Matrix = [cos, sin, -sin, cos, 0, 0]
  const turned = effects.map((effect) =>
    effect.kind === 'shadow'
      ? { ...effect, dx: effect.dx * cos - effect.dy * sin, dy: effect.dx * sin + effect.dy * cos }
      : effect,
  )
  const filter = filterList(turned, transformBox(region, turn), define)
  const content = el(
    'g',
    { transform: formatMatrix(turn) },
    enclose(node, (key) => AFTER_FILTER.test(key)),
  )
  node.children = [el('g', { transform: formatMatrix(invert(turn)), filter }, content)]
}

/** A filter's region moves with the `x` and `y` of a `<use>`, so they go into its transform. */
function foldOffsets(places: Map<SvgNode, Place>): void {
  for (const [{ name, attrs }, { inner }] of places) {
    if (name !== 'use' || !FILTER_FUNCTION.test(attrs.filter ?? '')) continue
    attrs.transform = formatMatrix(multiply(parseTransform(attrs.transform), inner))
    for (const key of ['x', 'y']) delete attrs[key]
  }
}

/** Rewrites `drop-shadow()` and the other CSS filter functions, which each renderer crops differently. Changes the tree. */
export function mendCssFilters(root: SvgNode, page: Viewport, define: Define, warn: Warn): void {
  const places = placesIn(root, page)
  foldOffsets(places)
  // A clip path takes only shapes, and ignores their filters.
  const clips = new Set([...places.keys()].flatMap((node) => (node.name === 'clipPath' ? node.children : [])))
  const scene = { byId: elementsById(root), places, define }
  const reaches = new Map<SvgNode, number>()
  const marginOf = (node: SvgNode, place: Place) =>
    (reaches.get(node) ?? 0) + (SHAPES.has(node.name) ? strokeReach(place) : 0)
  const inkBoxOf = measurerFor(root, places, marginOf)
  // The root is a box on a page, so its lengths are pixels.
  const pixel = 1 / Math.sqrt(determinant(pageMatrix(root, page)))
  // Children first, as they are drawn.
  for (const [node, { styles, toPixels }] of [...places].reverse()) {
    const { filter = '' } = node.attrs
    if (!FILTER_FUNCTION.test(filter)) continue
    delete node.attrs.filter
    if (clips.has(node)) continue
    const effects = readEffects(filter, styles.color ?? '#000000', node === root ? pixel : 1)
    if (!effects) warn('unsupported-svg', `filter: ${filter.slice(0, 60)} is not supported. Use a <filter> element.`)
    const left = bakeTints(node, effects ?? [], scene)
    if (!left.length) continue
    reaches.set(node, sum(left.map(reachOf)))
    const box = inkBoxOf(node)
    // The margin that filters have by default, for what `<filter>` elements further in may add.
    const region = grow(box, longSide(box) / 10)
    const mayTurn = node !== root && node.name !== 'symbol' && left.every(({ kind }) => kind !== 'reference')
    if (mayTurn && (toPixels[1] || node.name === 'svg')) filterUpright(node, left, region, toPixels, define)
    else node.attrs.filter = filterList(left, region, define)
  }
}
