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

/** The object literal behind a value: through variables, type casts, functions and, with `throughCalls`, `defineConfig(…)`. */
export function objectBehind(
  node: Node | null | undefined,
  file: t.File,
  throughCalls = true,
): t.ObjectExpression | undefined {
  const behind = (inner: Node | null | undefined) => objectBehind(inner, file, throughCalls)
  if (!node || node.type === 'ObjectExpression') return node ?? undefined
  if (node.type === 'Identifier') return behind(valueOfVariable(file, node.name))
  if (node.type === 'CallExpression') return throughCalls ? behind(node.arguments[0]) : undefined
  if (node.type === 'BlockStatement')
    return behind(node.body.findLast((each) => each.type === 'ReturnStatement')?.argument)
  if ('params' in node && 'body' in node) return behind(node.body)
  return node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' ? behind(node.expression) : undefined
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

/** The object that a file passes to a function, such as a plugin. */
export function argumentOf(source: string, name: string): t.ObjectExpression {
  const file = parseScript(source)
  const call = nodesIn(file).find(
    (node) => node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name,
  )
  const object = objectBehind(call, file)
  if (!object) throw new UnsafeEdit(`it passes no plain object to ${name}()`)
  return object
}

/** Its literal settings, or none if they cannot be read. */
export function readCallOptions(source: string, name: string): unknown {
  try {
    return literalOf(argumentOf(source, name))
  } catch {
    return undefined
  }
}

/** The object that a function, a method or a property of some name returns. */
export function returnedBy(source: string, name: string): t.ObjectExpression {
  const file = parseScript(source)
  const bodies = nodesIn(file).map((node) => {
    const named = 'key' in node ? node.key : 'id' in node ? node.id : undefined
    if (named?.type !== 'Identifier' || named.name !== name) return undefined
    return node.type === 'ObjectProperty' ? node.value : node.type === 'VariableDeclarator' ? node.init : node
  })
  const [object] = bodies.flatMap((node) => objectBehind(node, file, false) ?? [])
  if (!object) throw new UnsafeEdit(`its ${name} is computed`)
  return object
}

/** The first object that has a key. */
export function objectWith(source: string, key: string): t.ObjectExpression {
  const objects = nodesIn(parseScript(source)).filter((node) => node.type === 'ObjectExpression')
  const object = objects.find((node) => propertyOf(node, key))
  if (!object) throw new UnsafeEdit(`its ${key} are computed`)
  return object
}
