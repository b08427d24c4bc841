import { mix } from '../../../base/math.ts'
import { parseColor, type Rgba, toLegacyCss } from '../../../color/color.ts'
import { elementsOf, type SvgNode } from '../tree.ts'
import type { Define } from './definitions.ts'
import { blend, type Stop, serverOf, stopElements, stopsOf } from './paint-servers.ts'
import type { Place } from './places.ts'
import { DEFINITIONS, SHAPES } from './vocabulary.ts'

export interface Scene {
  byId: Map<string, SvgNode>
  places: Map<SvgNode, Place>
  define: Define
}

/** Stops added between two, since a change that clips is no longer a straight blend. */
const SHARES = [1, 2, 3, 4, 5, 6, 7].map((step) => step / 8)

function subdivide(stops: Stop[]): Stop[] {
  return stops.flatMap((stop, index) => {
    const next = stops[index + 1]
    if (!next || next.offset === stop.offset) return stop
    const at = (share: number) => ({
      offset: mix(stop.offset, next.offset, share),
      color: blend(stop.color, next.color, share),
    })
    return [stop, ...SHARES.map(at)]
  })
}

function drawnParts(node: SvgNode): SvgNode[] {
  return [
    node,
    ...elementsOf(node).flatMap((child) =>
      node.name !== 'use' && DEFINITIONS.has(child.name) ? [] : drawnParts(child),
    ),
  ]
}

/** Each paint's value as the file gave it, or as an earlier call has left it. */
const paintsOf = (node: SvgNode, { places }: Scene) => {
  const styles = places.get(node)?.styles ?? {}
  const paintOf = (key: string, initial: string) => {
    const paint = node.attrs[key] ?? styles[key] ?? initial
    return paint === 'currentColor' ? (styles.color ?? '#000000') : paint
  }
  return { fill: paintOf('fill', '#000000'), stroke: paintOf('stroke', 'none') }
}

/** Whether its colours come from anywhere but its own flat paints and gradients. */
function hasOtherColors(node: SvgNode, scene: Scene): boolean {
  const styles = scene.places.get(node)?.styles ?? {}
  if (node.attrs.href || node.attrs.style?.includes('blend')) return true
  if (Object.entries(styles).some(([key, value]) => key.startsWith('marker') && value !== 'none')) return true
  return Object.values(paintsOf(node, scene)).some(
    (paint) => paint.startsWith('context') || serverOf(paint, scene.byId)?.name === 'pattern',
  )
}

/**
 * Changes the colours of all that an element draws, so that the paints say what is seen and can be repainted.
 * Returns false, and changes nothing, where paints do not give all its colours.
 */
export function tintPaints(element: SvgNode, change: (color: Rgba) => Rgba, scene: Scene): boolean {
  const parts = drawnParts(element)
  if (parts.some((part) => hasOtherColors(part, scene) || (part !== element && part.attrs.filter))) return false
  const tinted = new Map<string, string>()
  const tint = (paint: string): string => {
    const gradient = serverOf(paint, scene.byId)
    const color = parseColor(paint)
    if (!gradient) return color ? toLegacyCss(change(color)) : paint
    const stops = subdivide(stopsOf(gradient, (stop) => scene.places.get(stop)?.styles.color))
    const children = stopElements(stops.map((stop) => ({ ...stop, color: change(stop.color) })))
    const id = scene.define({ ...gradient, children })
    scene.byId.set(id, { ...gradient, children })
    return `url(#${id})`
  }
  for (const shape of parts.filter(({ name }) => SHAPES.has(name))) {
    for (const [key, paint] of Object.entries(paintsOf(shape, scene))) {
      if (paint === 'none') continue
      shape.attrs[key] = tinted.get(paint) ?? tint(paint)
      tinted.set(paint, shape.attrs[key])
    }
  }
  return true
}
