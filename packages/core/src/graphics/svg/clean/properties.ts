import type { Size } from '../../../base/geometry.ts'
import type { Warn } from '../../../base/problems.ts'
import { tableOf } from '../../../base/records.ts'
import { toLegacyCss } from '../../../color/color.ts'
import { PAINT_ATTRIBUTES } from '../paints.ts'
import { formatNumber, type SvgNode } from '../tree.ts'
import { stripUnits } from '../units.ts'
import type { resolveMath } from './css-math.ts'
import type { Declaration } from './css-parser.ts'
import { MATH_CALL, percentBase, resolveColor, type Scheme, substituteVariables, toPixels } from './css-values.ts'
import { expandShorthand, initialValueOf } from './shorthands.ts'
import { CSS, GEOMETRY, LENGTHS, NOT_INHERITED, PRESENTATION, STYLE_ONLY } from './vocabulary.ts'

/** What an element's values depend on, besides its own declarations. */
export interface Inherited {
  variables: Map<string, string>
  fontSize: number
  /** `light-dark()` turns dark only under a `color-scheme` that allows it. */
  allowsDark: boolean
  /** The parent's computed attributes. */
  parent: SvgNode['attrs']
  viewport: Size
}

export interface Resolvers {
  scheme: Scheme
  warn: Warn
  /** Loaded only for a file that calculates. */
  resolveMath?: typeof resolveMath
}

const RENAMED = new Map<string, string>([
  ['transform', CSS.transform],
  ['transform-box', CSS.transformBox],
  ['translate', CSS.translate],
  ['rotate', CSS.rotate],
  ['scale', CSS.scale],
  ['background', CSS.background],
  ['background-color', CSS.background],
])

/** Their percentages are of a box that only a later step knows. */
const OF_A_BOX = new Set([CSS.transform, CSS.translate, 'transform-origin'])
const EMS = /(?<![\w#.-])-?[\d.]+em\b/g

const FONT_SIZES = tableOf<string>({ small: '13', medium: '16', large: '18', 'x-large': '24', 'xx-large': '32' })

/** A paint in the one spelling that all renderers read, or nothing if a browser would ignore it. */
function normalisePaint(value: string, scheme: Scheme): string | undefined {
  const [, url, fallback] = value.match(/^(url\([^)]*\))\s*(.*)$/is) ?? []
  if (url) return [url, fallback && normalisePaint(fallback, scheme)].filter(Boolean).join(' ')
  const keyword = value.toLowerCase()
  if (keyword === 'currentcolor') return 'currentColor'
  if (/^(none|context-fill|context-stroke)$/.test(keyword)) return keyword
  const color = resolveColor(value.replace(/\s+icc-color\(.*$/, ''), scheme)
  return color && toLegacyCss(color)
}

/** A value in the spelling that renderers read, or nothing if it cannot be read. */
function normalise(property: string, value: string, context: Inherited, resolvers: Resolvers): string | undefined {
  const { fontSize, viewport } = context
  let plain: string | undefined = value
  if (MATH_CALL.test(value)) {
    const whole =
      property === 'font-size' ? fontSize : LENGTHS.has(property) ? percentBase(property, viewport) : undefined
    plain = resolvers.resolveMath?.(value, fontSize, whole) ?? (OF_A_BOX.has(property) ? value : undefined)
  }
  if (!plain) return undefined
  if (PAINT_ATTRIBUTES.includes(property) || property === CSS.background) {
    return normalisePaint(plain, context.allowsDark ? resolvers.scheme : 'light')
  }
  if (property === 'd') return plain.replace(/^path\(\s*["']|["']\s*\)$/g, '')
  if (property.endsWith('opacity') && plain.endsWith('%')) return formatNumber(toPixels(plain, 1))
  const hasLengths = OF_A_BOX.has(property) || property === 'filter'
  return hasLengths ? plain.replace(EMS, (length) => `${stripUnits(length, fontSize)}px`) : plain
}

/** An element's attributes and declarations as plain attributes, and the font size that they give it. */
export function computeAttributes(node: SvgNode, styles: Declaration[], outer: Inherited, resolvers: Resolvers) {
  const attrs: SvgNode['attrs'] = {}
  const styleOnly = new Map<string, string>()
  const declared: [property: string, value: string][] = []
  for (const [key, value] of Object.entries(node.attrs)) {
    if (PRESENTATION.has(key) || (LENGTHS.has(key) && value.includes('('))) declared.push([key, value])
    else if (key === 'font-variant' || key === 'text-decoration') declared.push(...expandShorthand(key, value))
    else if (key !== 'style' && key !== 'class' && !STYLE_ONLY.has(key)) attrs[key] = value
  }
  const fillIn = (raw: string) => substituteVariables(raw.trim(), (name) => outer.variables.get(name)) ?? 'unset'
  for (const [property, value] of styles.flatMap((style) => expandShorthand(style.property, fillIn(style.value)))) {
    if (PRESENTATION.has(property) || GEOMETRY.get(node.name)?.has(property)) declared.push([property, value])
    else if (RENAMED.has(property)) declared.push([RENAMED.get(property) ?? property, value])
    else if (STYLE_ONLY.has(property) && /^[a-z-]+$/.test(value)) styleOnly.set(property, value)
  }

  const set = (property: string, raw: string, context: Inherited) => {
    const value = fillIn(raw)
    const keyword = value.match(/^(inherit|unset|initial|revert|revert-layer)$/i)?.[0].toLowerCase()
    if (keyword === 'revert-layer') return
    if (keyword) {
      const copiesParent = keyword === 'inherit' && (NOT_INHERITED.has(property) || !PRESENTATION.has(property))
      const meant = copiesParent ? context.parent[property] : keyword === 'initial' && initialValueOf(property)
      if (meant) attrs[property] = meant
      else if (property === CSS.transform) attrs[property] = 'none'
      else delete attrs[property]
      return
    }
    const plain = normalise(property, value, context, resolvers)
    if (plain) attrs[property] = plain
    else if (raw.includes('(')) {
      const name = property.replace('css:', '')
      resolvers.warn('unsupported-svg', `${name}: ${raw.slice(0, 60)} is not supported. Write a plain value.`)
    }
  }
  // The font size comes first, since the other lengths may be given in em.
  for (const [property, value] of declared) if (property === 'font-size') set(property, value, outer)
  const size = attrs['font-size']
  const fontSize = size
    ? toPixels(stripUnits(FONT_SIZES[size] ?? size, outer.fontSize), outer.fontSize)
    : outer.fontSize
  if (size) attrs['font-size'] = formatNumber(fontSize)
  const context = size ? { ...outer, fontSize } : outer
  for (const [property, value] of declared) if (property !== 'font-size') set(property, value, context)

  for (const key in attrs) if (LENGTHS.has(key)) attrs[key] = stripUnits(attrs[key]?.trim() ?? '', fontSize)
  const style = [...styleOnly].filter(([, value]) => !/^(normal|auto|initial|unset|revert)$/.test(value))
  if (style.length) attrs.style = style.map((pair) => pair.join(':')).join(';')
  return { attrs, fontSize }
}
