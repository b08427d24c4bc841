import { tableOf } from '../../../base/records.ts'
import { PRESENTATION } from './vocabulary.ts'

/** Of the inherited properties. Any other takes its initial value when its attribute is left out. */
const INITIAL_VALUES = tableOf<string>({
  '#000000': 'fill color',
  none: 'stroke stroke-dasharray marker-start marker-mid marker-end text-transform',
  '1': 'fill-opacity stroke-opacity stroke-width',
  '0': 'stroke-dashoffset letter-spacing word-spacing',
  '4': 'stroke-miterlimit',
  '16': 'font-size',
  nonzero: 'fill-rule clip-rule',
  butt: 'stroke-linecap',
  miter: 'stroke-linejoin',
  visible: 'visibility overflow',
  linearRGB: 'color-interpolation-filters',
  serif: 'font-family',
  start: 'text-anchor',
  ltr: 'direction',
  mixed: 'text-orientation',
  'horizontal-tb': 'writing-mode',
  auto: 'shape-rendering image-rendering dominant-baseline font-kerning',
  normal: `paint-order font-weight font-style white-space font-variant-caps font-variant-ligatures
    font-variant-numeric font-feature-settings`,
})

export const initialValueOf = (property: string): string | undefined =>
  Object.entries(INITIAL_VALUES).find(([, properties]) => properties.split(/\s+/).includes(property))?.[0]

const LONGHANDS = new Map([
  ['marker', ['marker-start', 'marker-mid', 'marker-end']],
  // Each of these reads its own words from the whole value.
  ['font-variant', ['font-variant-caps', 'font-variant-ligatures', 'font-variant-numeric']],
  ['text-decoration', ['text-decoration-line', 'text-decoration-style']],
  ['all', [...PRESENTATION].filter((property) => property !== 'direction' && property !== 'xml:space')],
])

function expandFont(value: string): [string, string][] {
  const [, before = '', size, family] = value.match(/^(.*?)([\d.]+(?:[a-z]+|%))(?:\s*\/\s*\S+)?\s+(.+)$/i) ?? []
  if (!size || !family) return []
  return [
    ['font-style', /italic|oblique/.test(before) ? 'italic' : 'normal'],
    ['font-variant-caps', before.includes('small-caps') ? 'small-caps' : 'normal'],
    ['font-weight', before.match(/bold|\d+/)?.[0] ?? 'normal'],
    ['font-size', size],
    ['font-family', family],
  ]
}

export function expandShorthand(property: string, value: string): [property: string, value: string][] {
  if (property === 'font') return expandFont(value)
  if (property === 'all' && !/^(initial|inherit|unset|revert)$/.test(value)) return []
  const name = property.replace(/^-webkit-(?=transform|filter)/, '')
  return (LONGHANDS.get(name) ?? [name]).map((longhand) => [longhand, value])
}
