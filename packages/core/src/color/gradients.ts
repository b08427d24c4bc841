import { clamp, mix } from '../base/math.ts'
import { isGrey, toHex, toLch } from './color.ts'
import { toOklchCss } from './format.ts'
import { hueTurn, shade } from './gamut.ts'

/** Evenly spaced CSS colours. */
export type Stops = string[]

export const gradientCss = (stops: Stops): string => `linear-gradient(135deg, ${stops.join(', ')})`

/** In OKLCH degrees. */
const HUES = { orange: 35, yellow: 100, olive: 108, purple: 300, pink: 345 }
/** Under this chroma, a colour's hue is only noise. */
const NO_HUE = 0.003

/** The way round the hue circle that keeps a colour's neighbour clear of the muddy yellow-greens. */
function awayFromOlive(hue: number): 1 | -1 {
  const isOrangeOrYellow = hue > HUES.orange && hue <= HUES.olive
  const isMagenta = hue >= HUES.purple && hue < HUES.pink
  return isOrangeOrYellow || isMagenta ? -1 : 1
}

/** A colour's neighbour on the hue circle, which sits well beside it in a gradient. */
export function neighbourOf(color: string, degrees = 36): string {
  const { l, c, h } = toLch(color)
  if (isGrey(color)) return toHex(shade(l < 0.6 ? Math.max(l, 0.2) + 0.16 : l - 0.16, c, h))
  const turn = awayFromOlive(h) * degrees
  // Towards yellow a colour must lighten to stay clean, and away from it darken.
  const lift = Math.abs(hueTurn(h, HUES.yellow)) - Math.abs(hueTurn(h + turn, HUES.yellow))
  return toHex(shade(clamp(l + (h < 110 || h > 345 ? lift / 380 : 0.02), 0.3, 0.9), c, h + turn))
}

/** Stops from one colour to another round the hue circle, so that the middle is as vivid as the ends. */
export function blend(from: string, to: string, count = 5): Stops {
  const [a, b] = [toLch(from), toLch(to)]
  const start = a.c < NO_HUE ? b.h : a.h
  const turn = b.c < NO_HUE ? 0 : hueTurn(start, b.h)
  return Array.from({ length: count }, (_, index) => {
    const share = index / (count - 1)
    if (share === 0 || share === 1) return toOklchCss(share ? to : from)
    return toOklchCss(shade(mix(a.l, b.l, share), mix(a.c, b.c, share), start + turn * share))
  })
}
