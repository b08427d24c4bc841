import { type Color, formatHex, parse } from 'culori/fn'
import { clamp } from '../base/math.ts'
import { BrandkitError } from '../base/problems.ts'
import { toOklab, toOklch, toRgb } from './spaces.ts'

/** sRGB, with channels and alpha from 0 to 1. */
export interface Rgba {
  r: number
  g: number
  b: number
  alpha: number
}

/** OKLCH: lightness from 0 to 1, chroma from 0 to about 0.37, hue in degrees (0 for a grey). */
export interface Lch {
  l: number
  c: number
  h: number
}

export const COLOR_HINT = 'Use any CSS colour, such as "#e8482b", "tomato" or "oklch(0.63 0.2 33)".'

/** Clips to sRGB channel by channel, which is what browsers show on an sRGB screen. */
export function clipToRgba(color: Color): Rgba {
  const { r, g, b, alpha } = toRgb(color)
  return { r: clamp(r || 0), g: clamp(g || 0), b: clamp(b || 0), alpha: alpha ?? 1 }
}

export function parseColor(css: string): Rgba | undefined {
  try {
    const color = parse(css.trim().toLowerCase())
    return color && clipToRgba(color)
  } catch {
    // culori throws on some unfinished functions, where it returns nothing for others.
    return undefined
  }
}

/** A colour as a stylesheet's variable may hold it: also as bare HSL channels. */
export function findColor(value: string): Rgba | undefined {
  if (/^\s*[\d.]+(deg)?[\s,].*%/.test(value)) return parseColor(`hsl(${value})`)
  // A bare number, such as a font's weight, would be read as hex.
  return /^\s*\d/.test(value) ? undefined : parseColor(value)
}

export function readColor(color: string | Rgba): Rgba {
  const parsed = typeof color === 'string' ? parseColor(color) : color
  if (typeof parsed?.r === 'number') return parsed
  throw new BrandkitError('invalid-color', `${JSON.stringify(color)} is not a colour.`, COLOR_HINT)
}

export function fromBytes(r: number, g: number, b: number): Rgba {
  return { r: r / 255, g: g / 255, b: b / 255, alpha: 1 }
}

export function toBytes(color: string | Rgba): [number, number, number] {
  const { r, g, b } = readColor(color)
  return [Math.round(r * 255), Math.round(g * 255), Math.round(b * 255)]
}

/** Six digits: alpha is dropped. */
export function toHex(color: string | Rgba): string {
  return formatHex({ mode: 'rgb', ...readColor(color) })
}

/** In the oldest syntax that holds the colour, which every renderer reads. */
export function toLegacyCss(color: Rgba): string {
  return color.alpha >= 1 ? toHex(color) : `rgba(${toBytes(color).join(',')},${Number(color.alpha.toFixed(4))})`
}

export function toLch(color: string | Rgba): Lch {
  const { l, c, h } = toOklch({ mode: 'rgb', ...readColor(color) })
  return { l, c, h: h ?? 0 }
}

/** Distance in OKLab: about 0.02 is just noticeable, and black to white is 1. */
export function deltaE(first: string | Rgba, second: string | Rgba): number {
  const p = toOklab({ mode: 'rgb', ...readColor(first) })
  const q = toOklab({ mode: 'rgb', ...readColor(second) })
  return Math.hypot(p.l - q.l, p.a - q.a, p.b - q.b)
}

/** Whether a colour reads as black, white or grey, the blue-tinted greys of UI kits included. */
export function isGrey(color: string | Rgba): boolean {
  return toLch(color).c < 0.045
}

/** `top` painted over the opaque `bottom`. */
export function over(top: string | Rgba, bottom: string | Rgba): Rgba {
  const [a, b] = [readColor(top), readColor(bottom)]
  const blend = (channel: 'r' | 'g' | 'b') => a[channel] * a.alpha + b[channel] * (1 - a.alpha)
  return { r: blend('r'), g: blend('g'), b: blend('b'), alpha: 1 }
}
