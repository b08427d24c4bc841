import { convertOklabToRgb } from 'culori/fn'
import { bisect, clamp } from '../util/math.ts'
import type { Lch, Rgba } from './color.ts'

function unclipped({ l, c, h }: Lch) {
  const angle = (h * Math.PI) / 180
  return convertOklabToRgb({ l, a: c * Math.cos(angle), b: c * Math.sin(angle) })
}

export function inGamut(color: Lch, slack = 1e-6): boolean {
  const { r, g, b } = unclipped(color)
  return Math.min(r, g, b) >= -slack && Math.max(r, g, b) <= 1 + slack
}

/** The same lightness and hue, with as much of the chroma as sRGB holds. */
export function fitGamut(color: Lch): Lch {
  const wanted = { l: clamp(color.l), c: Math.max(0, color.c), h: ((color.h % 360) + 360) % 360 }
  return inGamut(wanted) ? wanted : { ...wanted, c: bisect(0, wanted.c, (c) => inGamut({ ...wanted, c }), 12) }
}

export function fromLch(color: Lch): Rgba {
  const { r, g, b } = unclipped(fitGamut(color))
  return { r: clamp(r), g: clamp(g), b: clamp(b), alpha: 1 }
}
