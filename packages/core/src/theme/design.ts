import type { Identity } from '../brand.ts'
import { deltaE, isGrey, toHex, toLch } from '../color/color.ts'
import { toOklchCss } from '../color/format.ts'
import { hueTurn, shade } from '../color/gamut.ts'
import { fontStack } from '../text/pairs.ts'
import { clamp, mix } from '../util/math.ts'
import { recordOf } from '../util/records.ts'
import { DARKEST_STEP } from './draft.ts'
import type { ThemeSettings } from './options.ts'
import { createScale, neutralScale, type Scale } from './scale.ts'
import { createTheme, type Theme } from './theme.ts'
import { MODES, type Mode, SCALE_NAMES, type ScaleName, type Seeds, type Tokens } from './tokens.ts'

export const GRADIENTS = ['bg', 'accent'] as const

/** Evenly spaced CSS colours. */
export type Stops = string[]

/** Everything that the theme's files, the cards and the guide are styled from. */
export interface Design extends Theme {
  scales: Record<ScaleName, Scale>
  gradients: Record<Mode, Record<(typeof GRADIENTS)[number], Stops>>
  radius: string
  /** CSS font families, the wanted one first. */
  fonts: Record<'sans' | 'heading' | 'mono', string[]>
}

export const gradientCss = (stops: Stops): string => `linear-gradient(135deg, ${stops.join(', ')})`

/** The way round the hue circle that keeps a colour's neighbour clear of the muddy yellow-greens. */
const awayFromOlive = (hue: number) =>
  hue > 108 && hue < 300 ? 1 : hue > 35 && hue <= 108 ? -1 : hue >= 300 && hue < 345 ? -1 : 1

/** A colour's neighbour on the hue circle, which sits well beside it in a gradient. */
export function neighbourOf(color: string, degrees = 36): string {
  const { l, c, h } = toLch(color)
  if (isGrey(color)) return toHex(shade(l < 0.6 ? Math.max(l, 0.2) + 0.16 : l - 0.16, c, h))
  const turn = awayFromOlive(h) * degrees
  // Towards yellow a colour must lighten to stay clean, and away from it darken.
  const lift = Math.abs(hueTurn(h, 100)) - Math.abs(hueTurn(h + turn, 100))
  return toHex(shade(clamp(l + (h < 110 || h > 345 ? lift / 380 : 0.02), 0.3, 0.9), c, h + turn))
}

/** Stops from one colour to another round the hue circle, so that the middle is as vivid as the ends. */
export function blend(from: string, to: string, count = 5): Stops {
  const [a, b] = [toLch(from), toLch(to)]
  const start = a.c < 0.003 ? b.h : a.h
  const turn = b.c < 0.003 ? 0 : hueTurn(start, b.h)
  return Array.from({ length: count }, (_, index) => {
    const share = index / (count - 1)
    return toOklchCss(
      index === 0 ? from : share === 1 ? to : shade(mix(a.l, b.l, share), mix(a.c, b.c, share), start + turn * share),
    )
  })
}

function gradientsFor(tokens: Tokens, companions: string[]): Design['gradients'][Mode] {
  const { c, h } = toLch(tokens.primary)
  // Colours from across the circle would make a rainbow.
  const suits = (other: string) =>
    Math.abs(hueTurn(h, toLch(other).h)) < 75 && !isGrey(other) && !isGrey(tokens.primary)
  const end = companions.find(suits) ?? neighbourOf(tokens.primary)
  const { l } = toLch(tokens.background)
  const wash = (step: number, chroma: number, hue: number) =>
    toHex(
      shade(
        l < 0.56 ? Math.max(l, DARKEST_STEP) + step * 1.8 : l - step,
        Math.min(c, l < 0.56 ? chroma * 2 : chroma),
        hue,
      ),
    )
  return { bg: blend(wash(0.035, 0.018, h), wash(0.01, 0.006, toLch(end).h), 3), accent: blend(tokens.primary, end) }
}

/** The logo's colours that are neither grey, nor like the brand colour or each other. */
function companionsOf({ color, logoColors }: Identity): string[] {
  const found = [color]
  for (const other of logoColors)
    if (!isGrey(other) && found.every((known) => deltaE(known, other) > 0.12)) found.push(other)
  return found.slice(1)
}

export function createDesign(identity: Identity, settings: ThemeSettings = {}): Design {
  const [second, third] = companionsOf(identity)
  const { secondary = second, accent = third } = settings.colors ?? {}
  const primary = settings.colors?.primary ?? identity.exactColor
  const theme = createTheme({ ...settings, colors: { ...settings.colors, primary, secondary, accent } })
  const { c, h } = toLch(primary)
  const bases = {
    primary,
    secondary: secondary ?? neighbourOf(primary),
    accent:
      accent ?? toHex(shade(0.68, clamp(c, 0.12, 0.17), isGrey(primary) ? 250 : h > 230 && h < 330 ? 62 : h + 180)),
    neutral: settings.colors?.neutral,
    success: settings.colors?.success ?? '#1fb258',
    warning: settings.colors?.warning ?? '#f5a00b',
    error: settings.colors?.error ?? theme.light.destructive,
  }
  const scaleOf = (base?: string) => (base ? createScale(base) : neutralScale(primary))
  const companions = [secondary, accent].flatMap((color) => color ?? [])
  return {
    ...theme,
    scales: recordOf(SCALE_NAMES, (name) => scaleOf(bases[name])),
    gradients: recordOf(MODES, (mode) => gradientsFor(theme[mode], companions)),
    radius: settings.radius ?? '0.625rem',
    fonts: recordOf(['sans', 'heading', 'mono'] as const, (role) => fontStack(identity.fonts[role], role)),
  }
}

/** A palette's gradients, in light mode. */
export const gradientsOf = (palette: { seeds: Seeds }): Design['gradients'][Mode] =>
  gradientsFor(createTheme(palette).light, [])
