import { type Color, interpolateWithPremultipliedAlpha } from 'culori/fn'
import type { Box, Point } from '../../../base/geometry.ts'
import { clamp, mix } from '../../../base/math.ts'
import { clipToRgba, type Rgba } from '../../../color/color.ts'
import { positionIn, readPlainLength } from './css-transform.ts'
import { callsIn, MIX_SPACES, resolveColor, splitArguments, splitWords } from './css-values.ts'

/** One flat colour, from `start` to the next sector's. Angles are degrees, clockwise from the top. */
export interface Sector {
  start: number
  color: Rgba
}

export interface Conic {
  centre: Point
  /** Where the sectors' angles count from. */
  from: number
  sectors: Sector[]
}

/** The step between two sectors that the eye does not see, on a channel from 0 to 1. */
const COLOR_STEP = 2 / 255
/** In degrees. Finer sectors add bytes, and nothing that an icon shows. */
const NARROWEST = 1
const MAX_STOPS = 720

/** Gives each stop its angle (CSS Images 3, "Color Stop Fixup"). */
function readStops(entries: string[]): Sector[] | undefined {
  const given: { start?: number; color: Rgba }[] = []
  for (const entry of entries) {
    const [name = '', ...places] = splitWords(entry)
    const color = resolveColor(name, 'light')
    if (!color || places.some((place) => place.includes('('))) return undefined
    given.push(
      ...(places.length ? places.map((place) => ({ color, start: readPlainLength(place, 360) })) : [{ color }]),
    )
  }
  let previous = -Infinity
  return given.map(({ start, color }, index) => {
    const ahead = given
      .slice(index)
      .findIndex((stop, step) => stop.start !== undefined || index + step === given.length - 1)
    const next = Math.max(previous, given[index + ahead]?.start ?? 360)
    previous = index ? mix(previous, next, 1 / (ahead + 1)) : (start ?? 0)
    return { start: previous, color }
  })
}

function repeat(stops: Sector[]): Sector[] | undefined {
  const first = stops[0]?.start ?? 0
  const period = (stops.at(-1)?.start ?? 0) - first
  const count = Math.ceil(360 / period) + 1
  if (!(count * stops.length <= MAX_STOPS)) return undefined
  const shift = -Math.ceil(first / period)
  return Array.from({ length: count }).flatMap((_, round) =>
    stops.map(({ start, color }) => ({ start: start + (shift + round) * period, color })),
  )
}

function sectorsBetween(from: Sector, to: Sector, space: Color['mode']): Sector[] {
  const [start, end] = [clamp(from.start, 0, 360), clamp(to.start, 0, 360)]
  if (end <= start) return []
  const gap = Math.max(...(['r', 'g', 'b', 'alpha'] as const).map((key) => Math.abs(from.color[key] - to.color[key])))
  const count = Math.max(1, Math.ceil(Math.min(gap / COLOR_STEP, (end - start) / NARROWEST)))
  const colorAt = interpolateWithPremultipliedAlpha(
    [from, to].map(({ color }): Color => ({ mode: 'rgb', ...color })),
    space,
  )
  return Array.from({ length: count }, (_, step) => {
    const middle = mix(start, end, (step + 0.5) / count)
    const color = gap ? clipToRgba(colorAt((middle - from.start) / (to.start - from.start))) : from.color
    return { start: mix(start, end, step / count), color }
  })
}

/** Reads a CSS conic gradient that fills `box`, or gives nothing if the value is anything else. */
export function readConic(value: string, box: Box): Conic | undefined {
  const [call, ...others] = callsIn(value) ?? []
  if (!call || others.length || !/^(repeating-)?conic-gradient$/.test(call.name)) return undefined
  const entries = splitArguments(call.body.toLowerCase())
  if (entries.length > MAX_STOPS) return undefined
  const prelude = /^(from|at|in)\s/.test(entries[0] ?? '') ? (entries.shift() ?? '') : ''
  const clause = (word: string) =>
    prelude
      .split(/\b(?=(?:from|at|in)\s)/)
      .find((part) => part.startsWith(`${word} `))
      ?.slice(word.length)
      .trim()
  // Only the oldest colour syntaxes blend in sRGB by default.
  const space = MIX_SPACES[clause('in') ?? (/lab\(|lch\(|color[(-]/.test(call.body) ? 'oklab' : 'srgb')]
  const given = readStops(entries)
  const stops = given && call.name.startsWith('repeating') ? repeat(given) : given
  const [first, last] = [stops?.[0], stops?.at(-1)]
  if (typeof space !== 'string' || !stops || !first || !last || prelude.includes('(')) return undefined
  const all = [{ ...first, start: Math.min(0, first.start) }, ...stops, { ...last, start: Math.max(360, last.start) }]
  return {
    centre: positionIn(clause('at') ?? 'center', box, readPlainLength),
    from: readPlainLength(clause('from'), 360),
    sectors: all.slice(1).flatMap((stop, index) => sectorsBetween(all[index] ?? stop, stop, space)),
  }
}
