import type { Declarations } from '@brandkit/core/internal'
import { reasonOf } from '@brandkit/core/internal/config'
import { type Container, type Declaration, parse, type Root } from 'postcss'
import { applySplices, eolOf, indentAt, indentUnit, type Splice, startsLine, UnsafeEdit } from './splice.ts'

/** A place where a stylesheet keeps variables: for either mode, or in Tailwind 4's `@theme`. */
export interface Block {
  kind: 'light' | 'dark' | 'theme'
  container: Container
  /** In a cascade layer, and so weaker than any block that is in none. */
  isLayered: boolean
  /** For `@theme inline`. */
  isInline?: boolean
}

const DARK_SELECTOR = /^(:root|html|body)?(\.dark|\[data-(theme|mode)=["']?dark["']?\])$/

export function parseCss(source: string): Root {
  try {
    return parse(source)
  } catch (error) {
    throw new UnsafeEdit(`it could not be read (${reasonOf(error)})`)
  }
}

export function findBlocks(parent: Container, isLayered = false, mode: Block['kind'] = 'light'): Block[] {
  return (parent.nodes ?? []).flatMap((container): Block[] => {
    if (container.type === 'rule') {
      const isDark = container.selectors.some((selector) => DARK_SELECTOR.test(selector))
      const kind = container.selectors.some((selector) => /^(:root|html)$/.test(selector)) ? mode : isDark && 'dark'
      return kind ? [{ kind, container, isLayered }] : []
    }
    if (container.type !== 'atrule') return []
    const { name, params } = container
    if (name === 'theme') return [{ kind: 'theme', container, isLayered, isInline: params.includes('inline') }]
    if (name === 'layer') return findBlocks(container, true, mode)
    const isDark = name === 'media' && /^\(\s*prefers-color-scheme\s*:\s*dark\s*\)$/.test(params)
    return isDark ? findBlocks(container, isLayered, 'dark') : []
  })
}

const inCascade = (blocks: Block[], kind: Block['kind']) =>
  blocks.filter((block) => block.kind === kind).sort((a, b) => Number(b.isLayered) - Number(a.isLayered))

/** The block whose value of a variable counts. Without a name, the strongest block that has any variable. */
export const winnerOf = (blocks: Block[], kind: Block['kind'], name?: string): Block | undefined =>
  inCascade(blocks, kind).findLast(({ container }) =>
    Object.keys(variablesIn(container)).some((own) => !name || own === name),
  )

/** Each variable's value, as the cascade decides it. */
export const valuesOf = (blocks: Block[], kind: Block['kind']): Declarations =>
  Object.assign({}, ...inCascade(blocks, kind).map(({ container }) => variablesIn(container)))

function variablesIn(block: Container | undefined): Declarations {
  return Object.fromEntries(
    (block?.nodes ?? []).flatMap((node) =>
      node.type === 'decl' && node.prop.startsWith('--') ? [[node.prop, node.value]] : [],
    ),
  )
}

const startOf = (node: Pick<Container, 'source'>) => node.source?.start?.offset ?? 0
const endOf = (node: Pick<Container, 'source'>) => node.source?.end?.offset ?? 0

export function setValue(node: Declaration, text: string): Splice {
  const start = startOf(node) + node.prop.length + (node.raws.between ?? ':').length
  return { start, end: start + (node.raws.value?.raw ?? node.value).trimEnd().length, text }
}

/** Changes the values of the variables that a block has, and adds the others after its last one. */
export function setVariables(source: string, block: Container, variables: Declarations): Splice[] {
  const declarations = (block.nodes ?? []).filter((node) => node.type === 'decl')
  const splices = declarations.flatMap((node) => {
    const text = variables[node.prop]
    return text === undefined || text === node.value.trim() ? [] : setValue(node, text)
  })
  const last = declarations.findLast(({ prop }) => prop.startsWith('--')) ?? declarations.at(-1)
  const isSpread = source.trim().includes('\n') && (!last || startsLine(source, startOf(last)))
  const gap = isSpread
    ? eolOf(source) + (last ? indentAt(source, startOf(last)) : indentAt(source, startOf(block)) + indentUnit(source))
    : ''
  const missing = Object.entries(variables).filter(([name]) => declarations.every(({ prop }) => prop !== name))
  if (!missing.length) return splices
  const end = last ? endOf(last) : source.indexOf('{', startOf(block)) + 1
  // A comment on the last declaration's line stays with it.
  const at = end + (source.slice(end).match(/^[ \t]*\/\*[^\n]*?\*\//)?.[0].length ?? 0)
  const semicolon = last && source[end - 1] !== ';' ? [{ start: end, end, text: ';' }] : []
  return [
    ...splices,
    ...semicolon,
    { start: at, end: at, text: missing.map(([name, value]) => `${gap}${name}: ${value};`).join('') },
  ]
}

/** A stylesheet with blocks added at its end, in its own indentation and line ends. */
export function appendBlocks(source: string, blocks: string[]): string {
  if (!blocks.length) return source
  const text = `${source.endsWith('\n') || !source ? '' : '\n'}\n${blocks.join('\n\n')}\n`
  const styled = text
    .replace(/^( {2})+/gm, (indent) => indentUnit(source).repeat(indent.length / 2))
    .replaceAll('\n', eolOf(source))
  return applySplices(source, [{ start: source.length, end: source.length, text: styled }])
}
