import { clamp, minBy, mix } from '../../base/math.ts'
import { recordOf } from '../../base/records.ts'
import { type Lch, type Rgba, readColor, toLch } from '../color.ts'
import { toOklchCss } from '../format.ts'
import { cuspLightness, hueTurn, maxChroma, shade } from '../gamut.ts'

export const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const
export type Step = (typeof STEPS)[number]
/** CSS colours, from the lightest to the darkest. */
export type Scale = Record<Step, string>

/**
 * One curve for all hues, fitted to Tailwind 4's chromatic scales.
 * `l` is a blue's lightness, `lift` what a yellow adds to it, and `grey` a grey's.
 * Chroma is `share` of what sRGB holds there, up to `cap`. `drift` is how far a warm hue turns, in degrees.
 */
const CURVE: Record<Step, { l: number; lift: number; grey: number; share: number; cap: number; drift: number }> = {
  50: { l: 0.97, lift: 0.02, grey: 0.985, share: 1, cap: 0.02, drift: 28 },
  100: { l: 0.94, lift: 0.025, grey: 0.967, share: 1, cap: 0.055, drift: 28 },
  200: { l: 0.885, lift: 0.05, grey: 0.922, share: 1, cap: 0.1, drift: 30 },
  300: { l: 0.805, lift: 0.085, grey: 0.87, share: 1, cap: 0.16, drift: 28 },
  400: { l: 0.695, lift: 0.14, grey: 0.708, share: 1, cap: 0.21, drift: 16 },
  500: { l: 0.62, lift: 0.165, grey: 0.556, share: 0.94, cap: 0.28, drift: 0 },
  600: { l: 0.56, lift: 0.115, grey: 0.442, share: 1, cap: 0.28, drift: -14 },
  700: { l: 0.505, lift: 0.045, grey: 0.371, share: 1, cap: 0.235, drift: -20 },
  800: { l: 0.435, lift: 0.035, grey: 0.272, share: 0.99, cap: 0.195, drift: -22 },
  900: { l: 0.385, lift: 0.025, grey: 0.208, share: 0.91, cap: 0.155, drift: -22 },
  950: { l: 0.275, lift: 0.01, grey: 0.145, share: 0.87, cap: 0.115, drift: -23 },
}

/** 1 at `centre`, falling away over about `width` degrees. */
const near = (hue: number, centre: number, width: number) => Math.exp(-((hueTurn(hue, centre) / width) ** 2))

/** Hues that are most vivid when light sit higher. Bluish greens look bright already, and need less of it. */
const liftOf = (hue: number) => clamp((cuspLightness(hue) - 0.62) / 0.2, -0.05, 1) * (1 - 0.5 * near(hue, 175, 35))

const chromaAt = (step: Step, l: number, h: number) => Math.min(CURVE[step].cap, CURVE[step].share * maxChroma(l, h))

/** Degrees to turn from the colour's hue at a step. Darkened yellow looks olive unless it turns towards orange. */
function turnAt(step: Step, anchor: Step, { h }: Lch): number {
  // A pale orange has turned towards yellow already. Taken at its word, it would darken into red.
  const middle = h - near(h, 68, 28) * CURVE[anchor].drift
  const turn = Math.min(near(h, 68, 28), near(middle, 68, 28)) * (CURVE[step].drift - CURVE[anchor].drift)
  const yellowness = clamp((h - 78) / 14) * clamp((122 - h) / 10)
  return step > anchor
    ? mix(turn, Math.min(turn, (62 - h) * clamp((step - anchor) / (Math.max(800, step) - anchor))), yellowness)
    : turn
}

/** The scale round a colour, and the step that is the colour itself. */
function scaleAround(color: Rgba): { anchor: Step; colors: Record<Step, Rgba> } {
  const own = toLch(color)
  // A pastel has little chroma, but all that its lightness allows: it is no grey.
  const colourful = clamp(own.c / mix(0.07, 0.012, clamp((own.l - 0.75) / 0.22)))
  const lift = liftOf(own.h)
  const lightness = recordOf(STEPS, (step) => mix(CURVE[step].grey, CURVE[step].l + CURVE[step].lift * lift, colourful))
  const anchor = minBy(STEPS, (step) => Math.abs(lightness[step] - own.l))
  const saturation = Math.min(1.25, (own.c / Math.max(chromaAt(anchor, own.l, own.h), 0.004)) * Math.sqrt(colourful))
  const colors = recordOf(STEPS, (step, index) => {
    if (step === anchor) return { ...color, alpha: 1 }
    const pull = Math.max(0, 1 - Math.abs(index - STEPS.indexOf(anchor)) / 4)
    const l = lightness[step] + (own.l - lightness[anchor]) * pull
    const h = own.h + turnAt(step, anchor, own)
    // Colour grows towards the middle of a scale, also from a neon that is one of its lightest steps.
    const least = step > anchor && step < 500 ? own.c : 0
    return shade(l, Math.max(least, saturation * chromaAt(step, l, h)), h)
  })
  return { anchor, colors }
}

/**
 * Eleven steps in OKLCH, inside sRGB. The colour itself is the step that is nearest to it in lightness.
 *
 * @example
 * createScale('#e8482b')[100] // 'oklch(…)'
 */
export function createScale(color: string): Scale {
  const { colors } = scaleAround(readColor(color))
  return recordOf(STEPS, (step) => toOklchCss(colors[step]))
}

/** Greys with a hint of a colour's hue. */
export function neutralScale(color: string): Scale {
  const { c, h } = toLch(color)
  const tint = Math.min(0.016, c / 8)
  return recordOf(STEPS, (step) => {
    const l = CURVE[step].grey
    return toOklchCss(shade(l, tint * Math.min(1, 0.15 + (1 - l) * 3.5, 0.2 + l * 2), h))
  })
}
