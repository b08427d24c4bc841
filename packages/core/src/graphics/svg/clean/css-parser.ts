import type { CssNode, List } from 'css-tree'
import parse from 'css-tree/parser'
import { type Scheme, splitArguments, toPixels, unquote } from './css-values.ts'

export interface Declaration {
  property: string
  value: string
  important: boolean
}

export interface Rule {
  selectors: string
  /** Its cascade layer's place in the order. Rules outside any layer come last. */
  layer: number
  declarations: Declaration[]
}

export interface Keyframe {
  /** From 0 to 1. */
  offset: number
  declarations: Declaration[]
}

export interface Stylesheet {
  rules: Rule[]
  fontFaces: Declaration[][]
  imports: string[]
  keyframes: Map<string, Keyframe[]>
}

const UNPARSED = { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false }

function rawText(node: CssNode | null): string {
  return node?.type === 'Raw' ? node.value.replace(/\/\*.*?\*\//gs, '').trim() : ''
}

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== 'Declaration') return []
    const property = node.property.startsWith('--') ? node.property : node.property.toLowerCase()
    return { property, value: rawText(node.value), important: Boolean(node.important) }
  })
}

export function parseDeclarations(style: string): Declaration[] {
  const list = parse(style, { ...UNPARSED, context: 'declarationList' })
  return list.type === 'DeclarationList' ? declarationsIn(list.children) : []
}

function keyframesIn(nodes: List<CssNode>): Keyframe[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== 'Rule') return []
    const declarations = declarationsIn(node.block.children).filter(({ important }) => !important)
    const places = splitArguments(rawText(node.prelude).toLowerCase())
    return places.map((place) => ({ offset: place === 'to' ? 1 : toPixels(place, 1), declarations }))
  })
}

/** A logo is judged as a large picture on an ordinary screen. */
function mediaMatches(queries: string, scheme: Scheme): boolean {
  const holds = (test: string) => {
    const wanted = test.match(/prefers-color-scheme\s*:\s*(\w+)/)?.[1]
    return wanted ? wanted === scheme : /^(all|screen|)$|min-(width|height)|no-preference|:\s*none/.test(test)
  }
  return splitArguments(queries.toLowerCase()).some((query) => {
    const tests = query.replace(/^(not|only)\s+/, '').split(/\s+and\s*/)
    return tests.every(holds) !== query.startsWith('not')
  })
}

/** The parts of a stylesheet that apply under a colour scheme. */
export function parseStylesheet(css: string, scheme: Scheme): Stylesheet {
  const sheet: Stylesheet = { rules: [], fontFaces: [], imports: [], keyframes: new Map() }
  const layers: string[] = []
  const placeOf = (name: string) => (layers.includes(name) ? layers.indexOf(name) : layers.push(name) - 1)
  const visit = (nodes: List<CssNode>, parent?: string, layer = Number.MAX_SAFE_INTEGER) => {
    const own = declarationsIn(nodes)
    if (parent && own.length) sheet.rules.push({ selectors: parent, layer, declarations: own })
    for (const node of nodes.toArray()) {
      if (node.type === 'Rule') {
        const selectors = rawText(node.prelude)
        visit(node.block.children, parent ? selectors.replaceAll('&', `:is(${parent})`) : selectors, layer)
      }
      if (node.type !== 'Atrule') continue
      const [name, prelude] = [node.name.toLowerCase(), rawText(node.prelude)]
      if (name === 'import') sheet.imports.push(prelude)
      const [ownLayer = layer] = name === 'layer' ? splitArguments(prelude).map(placeOf) : []
      if (!node.block) continue
      if (name === 'font-face') sheet.fontFaces.push(declarationsIn(node.block.children))
      if (/^(-webkit-)?keyframes$/.test(name)) sheet.keyframes.set(unquote(prelude), keyframesIn(node.block.children))
      const applies =
        name === 'media'
          ? mediaMatches(prelude, scheme)
          : name === 'layer' || (name === 'supports' && !/^not/.test(prelude))
      if (applies) visit(node.block.children, parent, ownLayer)
    }
  }
  const root = parse(css, UNPARSED)
  if (root.type === 'StyleSheet') visit(root.children)
  return sheet
}
