import { cssBlock, type Declarations } from '../../base/css.ts'
import { cssString } from '../../base/quote.ts'
import { type Design, GRADIENTS } from '../../brand/design.ts'
import { toHslChannels } from '../../color/format.ts'
import { gradientCss } from '../../color/gradients.ts'
import { STEPS } from '../../color/theme/scale.ts'
import { type Mode, namesIn, SCALE_NAMES, type Token } from '../../color/theme/tokens.ts'
import type { ThemeSettings } from '../../config/options/theme.ts'
import { NOTICE } from '../../graphics/asset.ts'

export type CssFormat = NonNullable<ThemeSettings['format']>

/** Multiples of `--radius`, as shadcn/ui has them. */
export const RADII = { sm: 0.6, md: 0.8, lg: 1, xl: 1.4, '2xl': 1.8, '3xl': 2.2, '4xl': 2.6 }
export const DARK_SELECTORS = { class: '.dark', attribute: '[data-theme="dark"]' }

const GENERIC_FAMILY = /^(ui-\w+|system-ui|sans-serif|serif|monospace)$/

export const fontCss = (stack: string[]): string =>
  stack.map((name) => (GENERIC_FAMILY.test(name) ? name : cssString(name))).join(', ')

export const radiusCss = (factor: number): string =>
  factor === 1 ? 'var(--radius)' : `calc(var(--radius) * ${factor})`

export const variableOf = (token: Token | 'brand', format: CssFormat): string =>
  token === 'sidebar' && format === 'tailwind3' ? '--sidebar-background' : `--${token}`

/** The variables that differ between the modes, and `--radius`. */
export function modeVariables(design: Design, mode: Mode, format: CssFormat): Declarations {
  const write = format === 'tailwind3' ? toHslChannels : String
  return Object.fromEntries([
    ...(mode === 'light' ? [['--radius', design.radius]] : []),
    ...namesIn(design[mode]).map((token) => [variableOf(token, format), write(design[mode][token] ?? '')]),
    ...GRADIENTS.map((name) => [`--gradient-${name}`, gradientCss(design.gradients[mode][name])]),
  ])
}

export const fontVariables = ({ fonts }: Design): Declarations =>
  Object.fromEntries(Object.entries(fonts).map(([role, stack]) => [`--font-${role}`, fontCss(stack)]))

export const scaleVariables = ({ scales }: Design): Declarations =>
  Object.fromEntries(
    SCALE_NAMES.flatMap((name) => STEPS.map((step) => [`--color-${name}-${step}`, scales[name][step]])),
  )

/** The declarations that turn the variables into Tailwind 4 utilities, inside `@theme inline`. */
export function utilityVariables({ light }: Design): Declarations {
  return Object.fromEntries([
    ...namesIn(light).map((token) => [`--color-${token}`, `var(--${token})`]),
    // This namespace is for `text-*` alone, so `bg-primary` stays the exact brand colour.
    ['--text-color-primary', 'var(--primary-text)'],
    ...GRADIENTS.map((name) => [`--background-image-gradient-${name}`, `var(--gradient-${name})`]),
    ...Object.entries(RADII).map(([name, factor]) => [`--radius-${name}`, radiusCss(factor)]),
  ])
}

export function themeCss(design: Design, { format = 'tailwind4', darkMode = 'class' }: ThemeSettings = {}): string {
  const fixed = { ...fontVariables(design), ...(format !== 'tailwind3' && scaleVariables(design)) }
  const isTailwind4 = format === 'tailwind4'
  const dark = { ...modeVariables(design, 'dark', format), 'color-scheme': 'dark' }
  const selector = darkMode === 'media' ? undefined : DARK_SELECTORS[darkMode]
  const parts = [
    `/* ${NOTICE} */`,
    // Following the system is Tailwind's own default.
    isTailwind4 && selector && `@custom-variant dark (&:where(${selector}, ${selector} *));`,
    cssBlock(':root', { ...modeVariables(design, 'light', format), ...(!isTailwind4 && fixed) }),
    selector ? cssBlock(selector, dark) : cssBlock('@media (prefers-color-scheme: dark)', cssBlock(':root', dark)),
    isTailwind4 && cssBlock('@theme', fixed),
    isTailwind4 && cssBlock('@theme inline', utilityVariables(design)),
  ]
  return `${parts.filter(Boolean).join('\n\n')}\n`
}
