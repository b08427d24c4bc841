import type { Size } from '../../../base/geometry.ts'
import { LIMITS } from '../../../base/limits.ts'
import type { Warn } from '../../../base/problems.ts'
import { isElement, type SvgNode } from '../tree.ts'
import type { Declaration } from './css-parser.ts'
import { numbersIn, type Scheme, substituteVariables, toPixels } from './css-values.ts'
import { tooDeep } from './parse.ts'
import { computeAttributes } from './properties.ts'
import { readStyles } from './styles.ts'
import type { Context, Use } from './types.ts'
import { ANIMATIONS, FILTER_FUNCTION, TEXT_PROPERTIES } from './vocabulary.ts'

function inherit(outer: Context, declarations: Declaration[]): Context {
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

function viewportIn({ name, attrs }: SvgNode, outer: Size): Size {
  if (name !== 'svg' && name !== 'symbol') return outer
  const [, , width, height] = numbersIn(attrs.viewBox)
  if (width && height) return { width, height }
  return { width: toPixels(attrs.width ?? '100%', outer.width), height: toPixels(attrs.height ?? '100%', outer.height) }
}

/** A gradient or pattern is laid over the whole of a text, so it counts among its properties. */
const isServed = (key: string, value = '') => (key === 'fill' || key === 'stroke') && value.startsWith('url')

/** The size that CSS gives an image that states none. */
const DEFAULT_VIEWPORT = { width: 300, height: 150 }

/**
 * Works out the CSS as a browser would, and returns a copy of the tree with the results as plain
 * attributes: no stylesheet, class, variable, unit or modern colour is left for a renderer to misread.
 */
export async function applyCascade(source: SvgNode, scheme: Scheme, warn: Warn) {
  const { sheet, stylesOf, calculates, dependsOnUse } = await readStyles(source, scheme, warn)
  const resolveMath = calculates ? (await import('./css-math.ts')).resolveMath : undefined
  const homes = new Map<SvgNode, Context>()

  const visit = (node: SvgNode, outer: Context, uses: Use[]): SvgNode => {
    if (node.attrs.id !== undefined && !homes.has(node)) homes.set(node, outer)
    const styles = stylesOf(node)
    const context = inherit(outer, styles)
    const { attrs, fontSize } = computeAttributes(node, styles, context, { scheme, warn, resolveMath })
    const computed: SvgNode = { name: node.name, attrs, children: [] }
    context.fontSize = fontSize
    context.parent = attrs
    if (++context.depth > LIMITS.nesting) throw tooDeep()
    context.viewport = viewportIn(computed, outer.viewport)
    context.filtered ||= FILTER_FUNCTION.test(attrs.filter ?? '')
    for (const key in attrs)
      if (TEXT_PROPERTIES.has(key) || isServed(key, attrs[key])) context.font += `${key}:${attrs[key]};`
    if (node.name === 'use') uses.push({ source: node, node: computed, context })
    computed.children = node.children
      .filter((child) => !isElement(child) || (child.name !== 'style' && !ANIMATIONS.has(child.name)))
      // A `<use>` draws nothing that it holds. A script stays, to be reported.
      .filter((child) => node.name !== 'use' || (isElement(child) && child.name === 'script'))
      .map((child) => (isElement(child) ? visit(child, context, uses) : child))
    return computed
  }

  const uses: Use[] = []
  const start = {
    variables: new Map(),
    fontSize: 16,
    allowsDark: false,
    parent: {},
    font: '',
    filtered: false,
    depth: 0,
  }
  const root = visit(source, { ...start, viewport: DEFAULT_VIEWPORT }, uses)
  if (uses.length && dependsOnUse()) {
    const { copyUseTargets } = await import('./use-copies.ts')
    copyUseTargets(source, uses, { homes, stylesOf, visit })
  }
  return { root, sheet }
}
