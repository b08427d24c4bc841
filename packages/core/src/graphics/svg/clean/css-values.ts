import { type Color, interpolateWithPremultipliedAlpha } from 'culori/fn'
import type { Size } from '../../../base/geometry.ts'
import { tableOf } from '../../../base/records.ts'
import { clipToRgba, parseColor, type Rgba } from '../../../color/color.ts'

export type Scheme = 'light' | 'dark'

/** Splits at the commas, or other separators, that are outside brackets. */
export function splitArguments(text: string, separators = ','): string[] {
  const parts: string[] = []
  let [depth, start] = [0, 0]
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') depth++
    else if (text[at] === ')') depth--
    else if (depth === 0 && separators.includes(text.charAt(at))) {
      parts.push(text.slice(start, at).trim())
      start = at + 1
    }
  }
  return [...parts, text.slice(start).trim()]
}

/** Splits at the white space that is outside brackets. */
export const splitWords = (text: string): string[] => splitArguments(text, ' \t\r\n').filter(Boolean)

export const unquote = (text: string): string => text.replace(/^["']|["']$/g, '')

/** The functions in a list such as `blur(1px) invert()`, or nothing if it holds anything else. */
export function callsIn(list: string): { name: string; body: string }[] | undefined {
  const found = splitWords(list.replaceAll(')', ') ')).map((word) => word.match(/^([\w-]+)\((.*)\)$/s))
  const calls = found.flatMap((call) =>
    call ? { name: call[1]?.toLowerCase() ?? '', body: call[2]?.trim() ?? '' } : [],
  )
  return calls.length === found.length ? calls : undefined
}

export const MATH_CALL = /(?<![\w-])(calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|hypot|a?(sin|cos|tan)2?)\(/i

/** Replaces each call of a CSS function, the last first, so that inner calls are resolved before outer ones. */
function replaceCalls(value: string, name: string, replace: (args: string[]) => string): string {
  let text = value
  for (const { index } of [...value.matchAll(new RegExp(`(?<![\\w-])${name}\\(`, 'gi'))].slice(0, 32).reverse()) {
    const open = index + name.length + 1
    let end = open
    for (let depth = 1; end < text.length && depth > 0; end++) {
      if (text[end] === '(') depth++
      else if (text[end] === ')') depth--
    }
    text = text.slice(0, index) + replace(splitArguments(text.slice(open, end - 1))) + text.slice(end)
  }
  return text
}

/** Longer than any real value; it stops variables that double each other. */
const MAX_VALUE_LENGTH = 10_000

/** The value with its `var()` calls filled in, or nothing when one has neither a value nor a fallback. */
export function substituteVariables(value: string, lookUp: (name: string) => string | undefined): string | undefined {
  const UNSET = '\0'
  const text = replaceCalls(value, 'var', ([name = '', ...fallback]) => {
    return lookUp(name) ?? (fallback.length ? fallback.join(',') : UNSET)
  })
  return text.includes(UNSET) || (text !== value && text.length > MAX_VALUE_LENGTH) ? undefined : text
}

export const MIX_SPACES = tableOf<Color['mode']>({
  srgb: 'rgb',
  'srgb-linear': 'lrgb',
  hsl: 'hsl',
  hwb: 'hwb',
  lab: 'lab',
  lch: 'lch',
  oklab: 'oklab',
  oklch: 'oklch',
  xyz: 'xyz65',
})

function mixColors([method = '', ...parts]: string[]): Rgba | undefined {
  const space = MIX_SPACES[method.split(/\s+/)[1] ?? '']
  const [first, second] = parts.map((part) => {
    const share = part.match(/^([\d.]+)%\s|\s([\d.]+)%$/)
    return { color: parseColor(part.replace(share?.[0] ?? '', '')), percent: share && Number(share[1] ?? share[2]) }
  })
  if (!space || !first?.color || !second?.color) return undefined
  const a = first.percent ?? 100 - (second.percent ?? 50)
  const b = second.percent ?? 100 - a
  const ends = [first.color, second.color].map((color): Color => ({ mode: 'rgb', ...color }))
  const mixed = clipToRgba(interpolateWithPremultipliedAlpha(ends, space)(b / (a + b)))
  return { ...mixed, alpha: mixed.alpha * Math.min(1, (a + b) / 100) }
}

/** A colour as a browser reads it in SVG. */
export function resolveColor(value: string, scheme: Scheme): Rgba | undefined {
  // culori takes hex without its "#"; browsers do not.
  if (/^[0-9a-f]+$/i.test(value)) return undefined
  const chosen = replaceCalls(value, 'light-dark', (pair) => pair[scheme === 'dark' ? 1 : 0] ?? '')
  return parseColor(
    replaceCalls(chosen, 'color-mix', (args) => {
      const mixed = mixColors(args)
      return mixed ? `color(srgb ${mixed.r} ${mixed.g} ${mixed.b} / ${mixed.alpha})` : ''
    }),
  )
}

/** A unitless length or a percentage of `whole`, in pixels. */
export function toPixels(value: string | undefined, whole: number): number {
  const amount = Number.parseFloat(value ?? '') || 0
  return value?.endsWith('%') ? (amount * whole) / 100 : amount
}

/** What a percentage in an attribute is a share of (SVG 2, "Units"). */
export function percentBase(attribute: string, { width, height }: Size): number {
  if (/^([cdfr]?x[12]?|width)$/.test(attribute)) return width
  return /^([cdfr]?y[12]?|height)$/.test(attribute) ? height : Math.hypot(width, height) / Math.SQRT2
}

export function numbersIn(value: string | undefined): number[] {
  return (value?.match(/[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi) ?? []).map(Number)
}
