import { contrast } from '../contrast.ts'
import { type Level, MODES, type Mode, minimumFor, PAIRS, type Token, type Tokens } from './tokens.ts'

/** The contrast of one token on another, and the least that it must have. */
export interface ContrastResult {
  mode: Mode
  token: Token
  on: Token
  ratio: number
  minimum: number
  passes: boolean
}

/** The contrast of every pair that must have some, judged on the values as written. A pair with a token missing is left out. Default level: `AA`. */
export function checkTheme(theme: Record<Mode, Partial<Tokens>>, level: Level = 'AA'): ContrastResult[] {
  return MODES.flatMap((mode) =>
    PAIRS.flatMap(({ token, on, kind }) => {
      const [front, back] = [theme[mode][token], theme[mode][on]]
      if (!front || !back) return []
      const [ratio, minimum] = [contrast(front, back), minimumFor(kind, level)]
      return { mode, token, on, ratio, minimum, passes: ratio >= minimum }
    }),
  )
}

/** Rounded down, so that a ratio that fails never reads as one that passes. */
export const formatRatio = (ratio: number): string => `${(Math.floor(ratio * 100) / 100).toFixed(2)}:1`

export const describeFailure = ({ mode, token, on, ratio, minimum }: ContrastResult): string =>
  `In ${mode} mode, ${token} on ${on} has ${formatRatio(ratio)}, under ${minimum}:1.`
