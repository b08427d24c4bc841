import { BrandkitError, type Warning } from '../../base/problems.ts'
import { keysOf, recordOf } from '../../base/records.ts'
import { didYouMean } from '../../base/suggest.ts'
import { COLOR_HINT, type Rgba, readColor, toHex, toLch } from '../color.ts'
import { toOklchCss } from '../format.ts'
import { draftTokens, type Ingredients, modeOf, tokensOfSeeds } from './draft.ts'
import { checkTheme, describeFailure } from './report.ts'
import { solve } from './solve.ts'
import {
  type Level,
  type Mode,
  type ModeTokens,
  minimumFor,
  type ScaleName,
  type Seeds,
  TOKENS,
  type Tokens,
} from './tokens.ts'

/** The colours that a theme is made from. */
export interface ThemeColors {
  /** A palette's five colours, in place of the one brand colour. Default: none. */
  seeds?: Seeds
  /** The colour that each scale is built round. Default: worked out from the brand colour and the logo. */
  colors?: Partial<Record<ScaleName, string>>
  /** `AAA` raises text from 4.5:1 to 7:1. Default: `AA`. */
  level?: Level
  /** `readable` moves `primary` until its label is strong, and keeps the exact colour as `brand`. Default: `exact`. */
  buttons?: 'exact' | 'readable'
  /** Tokens to keep exactly as given, in light mode. Default: none. */
  light?: Partial<Tokens>
  /** Tokens to keep exactly as given, in dark mode. Default: none. */
  dark?: Partial<Tokens>
}

/** The options of `createTheme`. */
export interface ThemeOptions extends ThemeColors {
  /** The brand colour: any CSS colour. Default: the seeds' primary. */
  color?: string
}

/** Every token, in light mode and in dark. */
export interface Theme extends Record<Mode, ModeTokens> {
  /** There only if a token of yours fails its contrast, or the brand colour had to move. */
  warnings?: Warning[]
}

export const BUTTONS = ['exact', 'readable'] as const

const opaque = (color: string): Rgba => ({ ...readColor(color), alpha: 1 })

function tintOf(brand: Rgba, { colors, seeds }: ThemeOptions): Ingredients['tint'] {
  if (colors?.neutral) return toLch(colors.neutral)
  const page = seeds && toLch(seeds.bgBase)
  if (page && page.c > 0.004) return { c: Math.min(0.024, page.c * 1.5), h: page.h }
  const { c, h } = toLch(brand)
  return { c: Math.min(0.016, c / 8), h }
}

function tokensFor(mode: Mode, brand: Rgba, options: ThemeOptions): ModeTokens {
  const { seeds, colors = {}, level = 'AA' } = options
  const own = options[mode] ?? {}
  const fixed = keysOf(own).filter((token) => own[token] !== undefined)
  const unknown = fixed.find((token) => !TOKENS.includes(token))
  if (unknown)
    throw new BrandkitError('invalid-config', `"${mode}.${unknown}" is not a token.`, didYouMean(unknown, TOKENS))
  const draft = draftTokens(mode, {
    // Links and charts go with the buttons.
    brand: own.primary ? opaque(own.primary) : brand,
    tint: tintOf(brand, options),
    others: [colors.secondary, colors.accent].flatMap((color) => (color ? opaque(color) : [])),
    error: colors.error ? opaque(colors.error) : undefined,
    minimum: minimumFor('text', level),
    isReadable: options.buttons === 'readable',
    soft: seeds && opaque(seeds.primarySoft),
    given: {
      ...(seeds && modeOf(seeds) === mode && tokensOfSeeds(seeds)),
      ...recordOf(fixed, (token) => readColor(own[token] ?? '')),
    },
  })
  const solved = solve(draft, level, new Set(fixed))
  // Many tokens share a colour.
  const written = new Map([...new Set(Object.values(solved))].map((color) => [color, toOklchCss(color)]))
  const tokens = recordOf(TOKENS, (token) => own[token]?.trim() ?? written.get(solved[token]) ?? '')
  return options.buttons === 'readable' ? { ...tokens, brand: toOklchCss(brand) } : tokens
}

/**
 * Every shadcn/ui token, light and dark. The brand colour is kept exactly, and every pair has its contrast.
 *
 * @example
 * createTheme({ color: '#e8482b' }).dark['primary-foreground'] // 'oklch(…)'
 */
export function createTheme(options: ThemeOptions): Theme {
  const color = options?.colors?.primary ?? options?.color ?? options?.seeds?.primary
  if (color === undefined) throw new BrandkitError('invalid-color', 'A theme needs a color, or seeds.', COLOR_HINT)
  const { buttons = 'exact' } = options
  if (!BUTTONS.includes(buttons))
    throw new BrandkitError('invalid-config', `buttons cannot be "${buttons}".`, didYouMean(String(buttons), BUTTONS))
  const brand = opaque(color)
  const theme = { light: tokensFor('light', brand, options), dark: tokensFor('dark', brand, options) }
  // Only colours that were handed to us can fail.
  const results = options.seeds || options.light || options.dark ? checkTheme(theme, options.level) : []
  const warnings = results
    .filter(({ passes }) => !passes)
    .map((result) => ({
      code: 'contrast',
      message: `${describeFailure(result)} Change your value, or leave it out.`,
    }))
  const moved = toHex(theme.light.primary)
  if (buttons === 'exact' && !options.light?.primary && moved !== toHex(brand)) {
    const message = `No text reaches 7:1 on ${toHex(brand)}, so primary is ${moved}. Level AA keeps the exact colour.`
    warnings.push({ code: 'color-moved', message })
  }
  return warnings.length ? { ...theme, warnings } : theme
}
