import { convertOklabToRgb } from 'culori/fn'
import { bisect, clamp, minBy } from '../base/math.ts'
import { fromBytes, type Lch, type Rgba, toBytes, toLch } from './color.ts'

function unclipped({ l, c, h }: Lch) {
  const angle = (h * Math.PI) / 180
  return convertOklabToRgb({ l, a: c * Math.cos(angle), b: c * Math.sin(angle) })
}

export function inGamut(color: Lch, slack = 1e-6): boolean {
  const { r, g, b } = unclipped(color)
  return Math.min(r, g, b) >= -slack && Math.max(r, g, b) <= 1 + slack
}

/** The same lightness and hue, with as much of the chroma as sRGB holds. */
function fitGamut(color: Lch): Lch {
  const wanted = { l: clamp(color.l), c: Math.max(0, color.c), h: ((color.h % 360) + 360) % 360 }
  return inGamut(wanted) ? wanted : { ...wanted, c: bisect(0, wanted.c, (c) => inGamut({ ...wanted, c }), 12) }
}

export function fromLch(color: Lch): Rgba {
  const { r, g, b } = unclipped(fitGamut(color))
  return { r: clamp(r), g: clamp(g), b: clamp(b), alpha: 1 }
}

/** Rounded to 8 bits a channel, so that it is the same colour in every notation. */
export const shade = (l: number, c: number, h: number): Rgba => fromBytes(...toBytes(fromLch({ l, c, h })))

export const maxChroma = (l: number, h: number): number => fitGamut({ l, c: 0.4, h }).c

/** The turn from one hue to another, from -180 to 180 degrees. */
export const hueTurn = (from: number, to: number): number => ((((to - from) % 360) + 540) % 360) - 180

let purestColors: Lch[] | undefined

/** The lightness at which a hue is most vivid in sRGB: 0.97 for yellow, 0.45 for blue. */
export function cuspLightness(hue: number): number {
  purestColors ??= Array.from({ length: 180 }, (_, index) => {
    const channel = (offset: number) => clamp(Math.abs(((index / 30 + offset) % 6) - 3) - 1)
    return toLch({ r: channel(0), g: channel(4), b: channel(2), alpha: 1 })
  })
  return minBy(purestColors, ({ h }) => Math.abs(hueTurn(h, hue))).l
}
