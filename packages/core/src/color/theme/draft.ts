import { maxBy } from '../../base/math.ts'
import { deltaE, fromBytes, isGrey, type Rgba, readColor, toLch } from '../color.ts'
import { contrastOf } from '../contrast.ts'
import { shade } from '../gamut.ts'
import { STRONG_BLACK, withStrongLabel } from './buttons.ts'
import { chooseCharts } from './charts.ts'
import { carryingText, type Draft, reaches, readableOn } from './solve.ts'
import type { Mode, Seeds } from './tokens.ts'

export interface Ingredients {
  brand: Rgba
  /** The hue and the strength of the greys' tint. */
  tint: { c: number; h: number }
  /** The brand's other colours, for charts. */
  others: Rgba[]
  error?: Rgba
  /** The ratio that text must reach. */
  minimum: number
  /** The user's own tokens, and what a palette's seeds settle. */
  given: Partial<Draft>
  soft?: Rgba
  /** Whether `primary` may move, to carry a strong label. */
  isReadable: boolean
}

const WHITE = fromBytes(255, 255, 255)
/** Under this OKLab lightness, steps are too small for a screen to show. Cards and borders on a black page start here. */
export const DARKEST_STEP = 0.13

export const modeOf = (seeds: Seeds): Mode => (toLch(seeds.bgBase).l < 0.56 ? 'dark' : 'light')

export function tokensOfSeeds(seeds: Seeds): Partial<Draft> {
  return { background: readColor(seeds.bgBase), card: readColor(seeds.bgElevated), foreground: readColor(seeds.fgBase) }
}

/** The brand colour, unless it would sink into a dark page. A black brand turns white, as its designer would have it. */
function primaryOnDark(brand: Rgba, page: Rgba): Rgba {
  if (contrastOf(brand, page) >= 3) return brand
  const { c, h } = toLch(brand)
  return isGrey(brand) ? shade(0.93, c / 4, h) : readableOn(brand, [page], 3.6)
}

/** The usual red, or else the nearest one that cannot be taken for the brand's. */
function chooseDestructive(brandForms: Rgba[], surfaces: Rgba[], isDark: boolean, minimum: number): Rgba {
  const reds: [l: number, c: number, h: number][] = isDark
    ? [
        [0.7, 0.19, 23],
        [0.78, 0.15, 12],
        [0.72, 0.21, 357],
        [0.76, 0.17, 48],
        [0.85, 0.1, 18],
      ]
    : [
        [0.56, 0.22, 27],
        [0.49, 0.19, 18],
        [0.42, 0.17, 10],
        [0.56, 0.17, 45],
        [0.35, 0.14, 15],
      ]
  const apart = (red: Rgba) => Math.min(...brandForms.map((form, index) => deltaE(red, form) * (index ? 1.4 : 1)))
  const tried: Rgba[] = []
  for (const red of reds) {
    const readable = readableOn(shade(...red), surfaces, minimum)
    if (apart(readable) >= 0.125) return readable
    tried.push(readable)
  }
  return maxBy(tried, apart)
}

/** A first value for every token, as a designer would pick it. The solver then guarantees the contrast. */
export function draftTokens(
  mode: Mode,
  { brand, tint, others, error, minimum, given, soft, isReadable }: Ingredients,
): Draft {
  const isDark = mode === 'dark'
  const by = <T>(light: T, dark: T) => (isDark ? dark : light)
  const grey = (l: number, strength: number) => shade(l, tint.c * strength, tint.h)
  const background = given.background ?? by(WHITE, grey(0.155, 0.4))
  const measured = toLch(background)
  const page = { ...measured, l: Math.max(measured.l, DARKEST_STEP) }
  /** A surface set off from the page. */
  const raised = (step: number, strength: number) =>
    shade(
      page.l + (page.l < 0.56 ? step : -step),
      Math.max(page.c * 1.15, tint.c * strength),
      page.c > 0.004 ? page.h : tint.h,
    )
  const card = given.card ?? (isDark ? raised(0.05, 0.55) : background)
  const foreground = given.foreground ?? grey(by(0.18, 0.975), by(0.8, 0.25))
  const fill = isDark ? primaryOnDark(brand, background) : brand
  const primary =
    given.primary ??
    (isReadable ? withStrongLabel(fill, minimum, isDark ? background : undefined) : carryingText(fill, minimum))
  const { c, h } = toLch(soft ?? brand)
  const textOn = (fill: Rgba) => {
    const own = toLch(fill)
    return reaches(WHITE, [fill], minimum) ? WHITE : shade(0.17, Math.min(0.03, own.c / 3), own.h)
  }
  const label =
    isReadable && textOn(primary) !== WHITE ? readableOn(textOn(primary), [primary], STRONG_BLACK) : textOn(primary)
  const primaryText = readableOn(isGrey(brand) && isDark ? primary : brand, [background, card], minimum)
  const destructive =
    given.destructive ??
    readableOn(
      error ?? chooseDestructive([primary, primaryText], [background, card], isDark, minimum),
      [background, card],
      minimum,
    )
  const accent = shade(page.l + by(-0.045, 0.135), Math.min(c, by(0.024, 0.045)), h)
  const accentText = shade(by(0.33, 0.93), Math.min(c, by(0.09, 0.035)), toLch(primaryText).h)
  const border = raised(by(0.085, 0.14), by(0.5, 0.85))
  const charts = chooseCharts(isGrey(brand) && isDark ? primary : brand, others, background)
  const chart = (index: number) => charts[index] ?? primary
  return {
    background,
    foreground,
    card,
    'card-foreground': foreground,
    popover: isDark ? raised(0.07, 0.75) : card,
    'popover-foreground': foreground,
    primary,
    'primary-foreground': label,
    secondary: raised(by(0.045, 0.12), by(0.4, 0.85)),
    'secondary-foreground': foreground,
    muted: raised(by(0.032, 0.1), by(0.28, 0.8)),
    'muted-foreground': grey(by(0.52, 0.72), 1),
    accent,
    'accent-foreground': accentText,
    destructive,
    'destructive-foreground': textOn(destructive),
    'primary-text': primaryText,
    border,
    input: grey(by(0.7, 0.45), 1),
    ring: primary,
    'chart-1': chart(0),
    'chart-2': chart(1),
    'chart-3': chart(2),
    'chart-4': chart(3),
    'chart-5': chart(4),
    sidebar: raised(by(0.016, 0.03), by(0.18, 0.65)),
    'sidebar-foreground': foreground,
    'sidebar-primary': primary,
    'sidebar-primary-foreground': label,
    'sidebar-accent': accent,
    'sidebar-accent-foreground': accentText,
    'sidebar-border': border,
    'sidebar-ring': primary,
    ...given,
  }
}
