import { contrast } from './contrast.ts'

export const NEAR_BLACK = '#18181b'

/** White, unless it would be weak on the colours. A large shape needs less contrast than text. */
export const inkOn = (...colors: string[]): string =>
  Math.max(...colors.map((color) => contrast('#ffffff', color))) >= 2.7 ? '#ffffff' : NEAR_BLACK
