import { isRecord } from '@brandkit/core/internal/config'

/** The value at a list of keys inside parsed data. */
export const dig = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value)

export function textAt(value: unknown, ...keys: string[]): string | undefined {
  const found = dig(value, ...keys)
  return (typeof found === 'string' && found.trim()) || undefined
}

/** Nothing, if the text is no JSON. */
export function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** A path with `/` between its parts, as a URL spells it. */
export const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/')
