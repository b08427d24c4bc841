import { clamp, round } from '../base/math.ts'
import { type Rgba, readColor, toHex, toLch } from './color.ts'
import { fromLch, inGamut } from './gamut.ts'
import { toHsl } from './spaces.ts'

/** A fifth of an 8-bit step. */
const NUDGE = 0.0008
const CHANNELS = ['r', 'g', 'b'] as const

const withAlpha = (channels: string, alpha: number) => (alpha < 1 ? `${channels} / ${round(alpha, 3)}` : channels)

/** The shortest `oklch()` that is inside sRGB and is the same colour to well under an 8-bit step. */
export function toOklchCss(input: string | Rgba): string {
  const color = readColor(input)
  const { r, g, b, alpha } = color
  const isNeutral = Math.max(r, g, b) - Math.min(r, g, b) < 1e-5
  // A colour on the gamut's edge would round to outside it, so it is moved in by less than shows.
  const inside = (channel: number) => clamp(channel, NUDGE / 2, 1 - NUDGE / 2)
  const { l, c, h } = isNeutral
    ? { ...toLch(color), c: 0, h: 0 }
    : toLch({ r: inside(r), g: inside(g), b: inside(b), alpha })
  for (let digits = 3; ; digits++) {
    const short = { l: round(l, digits), c: round(c, digits), h: round(h, digits - 2) % 360 }
    const back = inGamut(short, isNeutral ? 1e-6 : 0) && fromLch(short)
    const same =
      back && CHANNELS.every((key) => Math.abs(back[key] - color[key]) < NUDGE) && toHex(back) === toHex(color)
    if (same || digits === 7) return `oklch(${withAlpha(`${short.l} ${short.c} ${short.h}`, alpha)})`
  }
}

/** Bare HSL channels, such as `9.21 80.43% 53.92%`, as Tailwind 3 themes hold them. */
export function toHslChannels(input: string): string {
  const color = readColor(input)
  const { h = 0, s, l } = toHsl({ mode: 'rgb', ...readColor(toHex(color)) })
  return withAlpha(`${round(h, 2)} ${round(s * 100, 2)}% ${round(l * 100, 2)}%`, color.alpha)
}
