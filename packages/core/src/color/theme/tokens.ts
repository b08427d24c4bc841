const FILLS = ['card', 'popover', 'primary', 'secondary', 'muted', 'accent', 'destructive'] as const
const SIDEBAR_FILLS = ['sidebar', 'sidebar-primary', 'sidebar-accent'] as const
export const CHARTS = ['chart-1', 'chart-2', 'chart-3', 'chart-4', 'chart-5'] as const

const withForeground = <Fill extends string>(fill: Fill) => [fill, `${fill}-foreground`] as const

/** shadcn/ui's colours, with `primary-text` and Tailwind 3's `destructive-foreground`. */
export const TOKENS = [
  'background',
  'foreground',
  ...FILLS.flatMap(withForeground),
  'primary-text',
  'border',
  'input',
  'ring',
  ...CHARTS,
  ...SIDEBAR_FILLS.flatMap(withForeground),
  'sidebar-border',
  'sidebar-ring',
] as const

/** The name of a theme's colour, such as `primary-foreground`. */
export type Token = (typeof TOKENS)[number]
/** CSS colours by token name, without `--`. */
export type Tokens = Record<Token, string>
/** One mode of a theme. */
export interface ModeTokens extends Tokens {
  /** The exact brand colour, where `buttons` is `readable`. */
  brand?: string
}

/** The names that a mode has. */
export const namesIn = ({ brand }: ModeTokens): (Token | 'brand')[] => [...TOKENS, ...(brand ? ['brand' as const] : [])]

export const MODES = ['light', 'dark'] as const
export type Mode = (typeof MODES)[number]
export type Level = 'AA' | 'AAA'

export interface Pair {
  token: Token
  on: Token
  kind: 'text' | 'graphic'
}

const pairs = (kind: Pair['kind'], tokens: readonly Token[], surfaces: Token[]): Pair[] =>
  tokens.flatMap((token) => surfaces.map((on) => ({ token, on, kind })))

/** Everything that must contrast. The solver, the report and the tests all read this list. */
export const PAIRS: readonly Pair[] = [
  ...pairs('text', ['foreground'], ['background']),
  ...[...FILLS, ...SIDEBAR_FILLS].flatMap((fill) => pairs('text', [`${fill}-foreground`], [fill])),
  ...pairs('text', ['muted-foreground', 'destructive', 'primary-text'], ['background', 'card']),
  ...pairs('graphic', ['ring', 'input', ...CHARTS], ['background']),
  ...pairs('graphic', ['sidebar-ring'], ['sidebar']),
]

/** WCAG 2.2, criteria 1.4.3, 1.4.6 and 1.4.11. */
export const minimumFor = (kind: Pair['kind'], level: Level): number =>
  kind === 'graphic' ? 3 : level === 'AAA' ? 7 : 4.5

export const SCALE_NAMES = ['primary', 'secondary', 'accent', 'neutral', 'success', 'warning', 'error'] as const
export type ScaleName = (typeof SCALE_NAMES)[number]

export const SEED_NAMES = ['bgBase', 'bgElevated', 'primary', 'primarySoft', 'fgBase'] as const
/** The five colours that a palette is made of: the page, a card, the brand colour, a gentler form of it, and text. */
export type Seeds = Record<(typeof SEED_NAMES)[number], string>
