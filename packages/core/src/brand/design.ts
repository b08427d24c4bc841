import { clamp } from '../base/math.ts'
import { recordOf } from '../base/records.ts'
import { deltaE, isGrey, toHex, toLch } from '../color/color.ts'
import { hueTurn, shade } from '../color/gamut.ts'
import { blend, neighbourOf, type Stops } from '../color/gradients.ts'
import { DARKEST_STEP } from '../color/theme/draft.ts'
import { createScale, neutralScale, type Scale } from '../color/theme/scale.ts'
import { createTheme, type Theme } from '../color/theme/theme.ts'
import { MODES, type Mode, SCALE_NAMES, type ScaleName, type Seeds, type Tokens } from '../color/theme/tokens.ts'
import type { CssOptions, ThemeSettings } from '../config/options/theme.ts'
import { type FontRoles, fontStack } from '../graphics/text/pairs.ts'
import type { Identity } from './brand.ts'

export const GRADIENTS = ['bg', 'accent'] as const

/** Everything that the theme's files, the cards and the guide are styled from. */
export interface Design extends Theme {
  /** Eleven steps of each colour. */
  scales: Record<ScaleName, Scale>
  /** For a page's background and for an accent, in each mode. */
  gradients: Record<Mode, Record<(typeof GRADIENTS)[number], Stops>>
  /** A CSS length. */
  radius: string
  /** The defaults of `designToCss`. */
  css?: CssOptions
  /** CSS font families, the wanted one first. */
  fonts: Record<'sans' | 'heading' | 'mono', string[]>
}

/** The OKLab lightness under which white text shows better than black. */
const DARK_PAGE = 0.56

function gradientsFor(tokens: Tokens, companions: string[]): Design['gradients'][Mode] {
  const { c, h } = toLch(tokens.primary)
  // Colours from across the circle would make a rainbow.
  const suits = (other: string) =>
    Math.abs(hueTurn(h, toLch(other).h)) < 75 && !isGrey(other) && !isGrey(tokens.primary)
  const end = companions.find(suits) ?? neighbourOf(tokens.primary)
  const { l } = toLch(tokens.background)
  // On a dark page, a wash needs a larger step and more colour to be seen.
  const wash = (step: number, chroma: number, hue: number) =>
    l < DARK_PAGE
      ? toHex(shade(Math.max(l, DARKEST_STEP) + step * 1.8, Math.min(c, chroma * 2), hue))
      : toHex(shade(l - step, Math.min(c, chroma), hue))
  return { bg: blend(wash(0.035, 0.018, h), wash(0.01, 0.006, toLch(end).h), 3), accent: blend(tokens.primary, end) }
}

/** The logo's colours that are neither grey, nor like the brand colour or each other. */
function companionsOf({ color, logoColors }: DesignSource): string[] {
  const found = [color]
  for (const other of logoColors)
    if (!isGrey(other) && found.every((known) => deltaE(known, other) > 0.12)) found.push(other)
  return found.slice(1)
}

/** Hues in OKLCH degrees. */
const BLUE = 250
const AMBER = 62
const BLUE_TO_PURPLE = { from: 230, to: 330 }

/** The hue across the circle, but a grey has none, and the opposite of a blue or a purple is a muddy olive. */
function accentHue(primary: string): number {
  const { h } = toLch(primary)
  if (isGrey(primary)) return BLUE
  if (h > BLUE_TO_PURPLE.from && h < BLUE_TO_PURPLE.to) return AMBER
  return h + 180
}

/** A colour of middle lightness that stands apart from the brand's, and is about as vivid. */
const accentFor = (primary: string): string =>
  toHex(shade(0.68, clamp(toLch(primary).c, 0.12, 0.17), accentHue(primary)))

/** The part of a brand that its design is made from. */
export type DesignSource = Pick<Identity, 'color' | 'exactColor' | 'logoColors'> & { fonts: FontRoles }

export function designOf(identity: DesignSource, settings: ThemeSettings = {}): Design {
  const [second, third] = companionsOf(identity)
  const { secondary = second, accent = third } = settings.colors ?? {}
  const primary = settings.colors?.primary ?? identity.exactColor
  const theme = createTheme({ ...settings, colors: { ...settings.colors, primary, secondary, accent } })
  const bases = {
    primary,
    secondary: secondary ?? neighbourOf(primary),
    accent: accent ?? accentFor(primary),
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
