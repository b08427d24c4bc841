import { clamp, mix } from '../../../base/math.ts'
import { parseColor, type Rgba } from '../../../color/color.ts'
import { stripUnits } from '../units.ts'
import { callsIn, resolveColor, splitWords, toPixels } from './css-values.ts'
import { radians } from './matrix.ts'

/** New red, green and blue from the old, as three rows of three, plus `lift`. The alpha is multiplied. */
export interface Tint {
  kind: 'tint'
  rows: number[]
  lift: number
  alpha: number
}

/** Lengths are in the element's units. A `blur` is a standard deviation. */
export type Effect =
  | Tint
  | { kind: 'blur'; blur: number }
  | { kind: 'shadow'; blur: number; dx: number; dy: number; color: Rgba }
  | { kind: 'reference'; url: string }

// The matrices are those of Filter Effects 1, sections 9.6 and 13.1.
const UNCHANGED = [1, 0, 0, 0, 1, 0, 0, 0, 1]
const GREY = [0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722]
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131]
const QUARTER_TURN = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072]

const towards = (rows: number[], share: number) => UNCHANGED.map((cell, index) => mix(cell, rows[index] ?? 0, share))
const tint = (rows: number[], lift = 0, alpha = 1): Tint => ({ kind: 'tint', rows, lift, alpha })
const linear = (slope: number, lift = 0) =>
  tint(
    UNCHANGED.map((cell) => cell * slope),
    lift,
  )

function turnHue(degrees: number): Tint {
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))]
  return tint(towards(GREY, 1 - cos).map((cell, index) => cell + sin * (QUARTER_TURN[index] ?? 0)))
}

const TINTS = new Map<string, (amount: number) => Tint>([
  ['grayscale', (amount) => tint(towards(GREY, clamp(amount)))],
  ['sepia', (amount) => tint(towards(SEPIA, clamp(amount)))],
  ['saturate', (amount) => tint(towards(GREY, 1 - amount))],
  ['invert', (amount) => linear(1 - 2 * clamp(amount), clamp(amount))],
  ['brightness', (amount) => linear(amount)],
  ['contrast', (amount) => linear(amount, (1 - amount) / 2)],
  ['opacity', (amount) => tint(UNCHANGED, 0, clamp(amount))],
])

export function applyTint(color: Rgba, { rows, lift }: Tint): Rgba {
  const channel = (row: number) =>
    clamp(lift + color.r * (rows[row] ?? 0) + color.g * (rows[row + 1] ?? 0) + color.b * (rows[row + 2] ?? 0))
  return { r: channel(0), g: channel(3), b: channel(6), alpha: color.alpha }
}

function readShadow(body: string, currentColor: string, unit: number): Effect | undefined {
  const words = splitWords(body)
  const isLength = (word: string) => /^[+-]?[\d.]/.test(word)
  const [dx, dy, blur = 0] = words.filter(isLength).map((word) => Number(stripUnits(word)) * unit)
  const named = words.find((word) => !isLength(word)) ?? 'currentColor'
  const color = /^currentcolor$/i.test(named) ? parseColor(currentColor) : resolveColor(named, 'light')
  const isValid = dx !== undefined && dy !== undefined && Number.isFinite(dx + dy + blur) && blur >= 0
  return isValid && color ? { kind: 'shadow', dx, dy, blur, color } : undefined
}

/** Reads a `filter` list, or gives nothing where a browser would ignore it. A pixel is `unit` units long. */
export function readEffects(list: string, currentColor: string, unit: number): Effect[] | undefined {
  const effects = callsIn(list)?.map(({ name, body }): Effect | undefined => {
    if (name === 'url') return { kind: 'reference', url: `url(${body})` }
    if (name === 'drop-shadow') return readShadow(body, currentColor, unit)
    const plain = stripUnits(body)
    const amount = plain.endsWith('%') ? toPixels(plain, 1) : Number(plain)
    if (!Number.isFinite(amount)) return undefined
    if (name === 'hue-rotate') return turnHue(amount)
    if (amount < 0) return undefined
    return name === 'blur' ? { kind: 'blur', blur: amount * unit } : TINTS.get(name)?.(body ? amount : 1)
  })
  return effects?.every((effect) => effect !== undefined) ? effects : undefined
}
