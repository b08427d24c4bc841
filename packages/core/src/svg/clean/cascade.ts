import { toLegacyCss } from '../../color/color.ts'
import type { Warn } from '../../problems.ts'
import { PAINT_ATTRIBUTES } from '../paints.ts'
import { descendants, formatNumber, isElement, type SvgNode, textOf } from '../tree.ts'
import type { Declaration, Stylesheet } from './css-parser.ts'
import { resolveColor, type Scheme, stripUnits, substituteVariables, toPixels } from './css-values.ts'
import { GEOMETRY, LENGTHS, PRESENTATION, STYLE_ONLY } from './vocabulary.ts'

/** Properties with no attribute of their own, which later steps read under these names and remove. */
export const CSS_TRANSFORM = 'css:transform'
export const CSS_TRANSFORM_BOX = 'css:transform-box'
export const CSS_BACKGROUND = 'css:background'

const RENAMED = new Map([
  ['transform', CSS_TRANSFORM],
  ['transform-box', CSS_TRANSFORM_BOX],
  ['background', CSS_BACKGROUND],
  ['background-color', CSS_BACKGROUND],
])

const FONT_SIZES: Record<string, string> = { small: '13', medium: '16', large: '18', 'x-large': '24', 'xx-large': '32' }

interface Inherited {
  variables: Map<string, string>
  fontSize: number
  /** `light-dark()` turns dark only under a `color-scheme` that allows it. */
  allowsDark: boolean
}

function expandShorthand({ property, value }: Declaration): [string, string][] {
  if (property === 'marker') return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value])
  if (property !== 'font') return [[property, value]]
  const [, before = '', size, family] = value.match(/^(.*?)([\d.]+(?:[a-z]+|%))(?:\s*\/\s*\S+)?\s+(.+)$/i) ?? []
  if (!size || !family) return []
  return [
    ['font-style', /italic|oblique/.test(before) ? 'italic' : 'normal'],
    ['font-weight', before.match(/bold|\d+/)?.[0] ?? 'normal'],
    ['font-size', size],
    ['font-family', family],
  ]
}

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

function inherit(outer: Inherited, declarations: Declaration[]): Inherited {
  const own = new Map(declarations.filter((d) => d.property.startsWith('--')).map((d) => [d.property, d.value]))
  const variables = own.size ? new Map(outer.variables) : outer.variables
  const resolve = (name: string): string | undefined => {
    const raw = own.get(name)
    // Taken off first, so that a variable that refers to itself ends.
    own.delete(name)
    const value = raw && substituteVariables(raw, resolve)
    if (value) variables.set(name, value)
    return variables.get(name)
  }
  for (const name of [...own.keys()]) resolve(name)
  const colorScheme = declarations.findLast((d) => d.property === 'color-scheme')
  return { ...outer, variables, allowsDark: colorScheme ? colorScheme.value.includes('dark') : outer.allowsDark }
}

function computeAttributes(node: SvgNode, styles: Declaration[], context: Inherited, scheme: Scheme, warn: Warn) {
  const attrs: SvgNode['attrs'] = {}
  const styleOnly = new Map<string, string>()
  const set = (property: string, raw: string) => {
    let value = substituteVariables(raw.trim(), (name) => context.variables.get(name))
    if (value === undefined || /^(inherit|unset|initial|revert)$/.test(value)) {
      delete attrs[property]
      return
    }
    if (PAINT_ATTRIBUTES.includes(property) || property === CSS_BACKGROUND) {
      value = normalisePaint(value, context.allowsDark ? scheme : 'light')
      if (!value && raw.includes('(')) warn('unsupported-svg', `${property}: ${raw.slice(0, 60)} is not supported.`)
    } else if (property === 'd') value = value.replace(/^path\(\s*["']|["']\s*\)$/g, '')
    else if (property.endsWith('opacity') && value.endsWith('%')) value = formatNumber(toPixels(value, 1))
    if (value) attrs[property] = value
  }
  for (const [key, value] of Object.entries(node.attrs)) {
    if (PRESENTATION.has(key)) set(key, value)
    else if (key !== 'style' && key !== 'class' && !STYLE_ONLY.has(key)) attrs[key] = value
  }
  for (const [property, value] of styles.flatMap(expandShorthand)) {
    if (PRESENTATION.has(property) || GEOMETRY.get(node.name)?.has(property)) set(property, value)
    else if (RENAMED.has(property)) set(RENAMED.get(property) ?? property, value)
    else if (STYLE_ONLY.has(property) && /^[a-z-]+$/.test(value)) styleOnly.set(property, value)
  }
  const style = [...styleOnly].filter(([, value]) => value !== 'normal' && value !== 'auto')
  if (style.length) attrs.style = style.map((pair) => pair.join(':')).join(';')
  return attrs
}

async function readStyles(root: SvgNode, scheme: Scheme) {
  const nodes = descendants(root)
  const sheets = nodes.filter((node) => node.name === 'style')
  const sheet: Stylesheet = { rules: [], fontFaces: [], imports: [] }
  if (!sheets.length && !nodes.some((node) => node.attrs.style)) return { sheet, stylesOf: (): Declaration[] => [] }

  const { parseDeclarations, parseStylesheet } = await import('./css-parser.ts')
  for (const node of sheets) {
    const css = node.attrs.media ? `@media ${node.attrs.media}{${textOf(node)}}` : textOf(node)
    const { rules, fontFaces, imports } = parseStylesheet(css, scheme)
    sheet.rules = sheet.rules.concat(rules)
    sheet.fontFaces.push(...fontFaces)
    sheet.imports.push(...imports)
  }
  const matched = sheet.rules.length ? (await import('./stylesheet.ts')).matchRules(root, sheet.rules) : undefined
  const stylesOf = (node: SvgNode) =>
    [...(matched?.get(node) ?? []), ...(node.attrs.style ? parseDeclarations(node.attrs.style) : [])].sort(
      (a, b) => Number(a.important) - Number(b.important),
    )
  return { sheet, stylesOf }
}

/**
 * Works out the CSS as a browser would, and returns a copy of the tree with the results as plain
 * attributes: no stylesheet, class, variable, unit or modern colour is left for a renderer to misread.
 */
export async function applyCascade(root: SvgNode, scheme: Scheme, warn: Warn) {
  const { sheet, stylesOf } = await readStyles(root, scheme)
  const visit = (node: SvgNode, outer: Inherited): SvgNode => {
    const styles = stylesOf(node)
    const context = inherit(outer, styles)
    const attrs = computeAttributes(node, styles, context, scheme, warn)
    const size = attrs['font-size']
    if (size) {
      context.fontSize = toPixels(stripUnits(FONT_SIZES[size] ?? size, outer.fontSize), outer.fontSize)
      attrs['font-size'] = formatNumber(context.fontSize)
    }
    for (const key in attrs) if (LENGTHS.has(key)) attrs[key] = stripUnits(attrs[key]?.trim() ?? '', context.fontSize)
    const children = node.children
      .filter((child) => !isElement(child) || child.name !== 'style')
      .map((child) => (isElement(child) ? visit(child, context) : child))
    return { name: node.name, attrs, children }
  }
  return { root: visit(root, { variables: new Map(), fontSize: 16, allowsDark: false }), sheet }
}
