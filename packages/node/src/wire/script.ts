import { parse, parseExpression } from '@babel/parser'
import type * as t from '@babel/types'
import { isRecord, reasonOf } from '@brandkit/core/internal/config'
import { UnsafeEdit } from './splice.ts'

export type Node = t.Node

export const spanOf = (node: Node) => ({ start: node.start ?? 0, end: node.end ?? 0 })

export function parseScript(source: string): t.File {
  try {
    return parse(source, { sourceType: 'module', plugins: ['typescript', 'jsx'] })
  } catch (error) {
    throw new UnsafeEdit(`it could not be read (${reasonOf(error)})`)
  }
}

/** JSON is read as script, which admits the comments and trailing commas that people write in it. */
export function parseJsonObject(source: string): t.ObjectExpression {
  try {
    const root = parseExpression(source)
    if (root.type === 'ObjectExpression') return root
  } catch {
    // Told below, in plainer words than the parser's.
  }
  throw new UnsafeEdit('it is not a JSON object')
}

const isNode = (value: unknown): value is Node => isRecord(value) && typeof value.type === 'string'

/** A node and all under it, in source order. */
export function nodesIn(node: Node): Node[] {
  return [
    node,
    ...Object.entries(node).flatMap(([key, value]) =>
      /omments$/.test(key) ? [] : [value].flat().filter(isNode).flatMap(nodesIn),
    ),
  ]
}

/** What a top-level `const` is set to. */
export function valueOfVariable(file: t.File, name: string): Node | undefined {
  const statements = file.program.body.map((node) => (node.type === 'ExportNamedDeclaration' ? node.declaration : node))
  const declarators = statements.flatMap((node) => (node?.type === 'VariableDeclaration' ? node.declarations : []))
  return declarators.find(({ id }) => id.type === 'Identifier' && id.name === name)?.init ?? undefined
}

/** The object literal behind a value, through variables, type casts and `defineConfig(…)`. */
export function objectBehind(node: Node | null | undefined, file: t.File): t.ObjectExpression | undefined {
  if (!node || node.type === 'ObjectExpression') return node ?? undefined
  if (node.type === 'Identifier') return objectBehind(valueOfVariable(file, node.name), file)
  if (node.type === 'CallExpression') return objectBehind(node.arguments[0], file)
  if (node.type === 'ArrowFunctionExpression') return objectBehind(node.body, file)
  return node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression'
    ? objectBehind(node.expression, file)
    : undefined
}

export function exportedObject(source: string): t.ObjectExpression {
  const file = parseScript(source)
  for (const node of file.program.body) {
    const assigned =
      node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression'
        ? node.expression
        : undefined
    const isExports = assigned && source.slice(spanOf(assigned).start).startsWith('module.exports')
    const object = objectBehind(
      node.type === 'ExportDefaultDeclaration' ? node.declaration : isExports ? assigned.right : undefined,
      file,
    )
    if (object) return object
  }
  throw new UnsafeEdit('it does not export a plain object')
}

export function keyOf({ key }: t.ObjectProperty): string | undefined {
  return key.type === 'Identifier'
    ? key.name
    : key.type === 'StringLiteral' || key.type === 'NumericLiteral'
      ? String(key.value)
      : undefined
}

const propertiesOf = (object: t.ObjectExpression): t.ObjectProperty[] =>
  object.properties.filter((node) => node.type === 'ObjectProperty')

export const propertyOf = (object: t.ObjectExpression, key: string) =>
  propertiesOf(object).findLast((property) => keyOf(property) === key)

/** The value of a literal. Whatever is computed reads as undefined. */
export function literalOf(node: Node | null | undefined): unknown {
  if (node?.type === 'ObjectExpression')
    return Object.fromEntries(propertiesOf(node).map((property) => [keyOf(property), literalOf(property.value)]))
  if (node?.type === 'ArrayExpression') return node.elements.map(literalOf)
  if (node?.type === 'TemplateLiteral') return node.expressions.length ? undefined : node.quasis[0]?.value.cooked
  if (node?.type === 'JSXExpressionContainer') return literalOf(node.expression)
  return node?.type === 'StringLiteral' || node?.type === 'NumericLiteral' || node?.type === 'BooleanLiteral'
    ? node.value
    : undefined
}

/** The literal settings of a config file, or none if it cannot be read. */
export function readScriptConfig(source: string): unknown {
  try {
    return literalOf(exportedObject(source))
  } catch {
    return undefined
  }
}

/** The literal settings that a file passes to a function, such as a plugin, or none if it cannot be read. */
export function readCallOptions(source: string, name: string): unknown {
  try {
    const file = parseScript(source)
    const call = nodesIn(file).find(
      (node) => node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name,
    )
    return literalOf(objectBehind(call, file))
  } catch {
    return undefined
  }
}
