import type * as v from 'valibot'
import { font, isFontPath, path } from './fields.ts'
import { configSchema } from './schema.ts'
import type { Config } from './types.ts'

/** The parts of valibot's schemas that hold other schemas. */
type Schema = v.GenericSchema & {
  wrapped?: Schema
  item?: Schema
  literal?: unknown
  options?: readonly unknown[]
  entries?: Record<string, Schema>
}

/** The schemas that a value at this place may match, with `optional` and `union` opened. */
function alternatives(schema: Schema): Schema[] {
  if (schema.wrapped) return alternatives(schema.wrapped)
  return schema.type === 'union' ? (schema.options as Schema[]).flatMap(alternatives) : [schema]
}

function childrenOf(schemas: Schema[], key: string): Schema[] {
  return schemas
    .flatMap((schema) => (/^\d+$/.test(key) ? schema.item : schema.entries?.[key]) ?? [])
    .flatMap(alternatives)
}

/** The schemas for the field at a list of keys. */
export function schemasAt(keys: readonly string[], root: v.GenericSchema): Schema[] {
  return keys.reduce(childrenOf, [root])
}

/** Whether a field takes text, and not a value of this type. */
export function takesAsText(keys: readonly string[], value: number | boolean): boolean {
  const schemas = schemasAt(keys, configSchema)
  const takesValue = (schema: Schema) =>
    schema.type === typeof value || schema.literal === value || schema.options?.includes(value)
  return schemas.some(({ type }) => type === 'string') && !schemas.some(takesValue)
}

function namesFile(value: string, schemas: Schema[]): boolean {
  const isKeyword = schemas.some((schema) => schema.type === 'picklist' && schema.options?.includes(value))
  return schemas.includes(font) ? isFontPath(value) : schemas.includes(path) && !isKeyword && !value.startsWith('<')
}

/** A copy of a config with each path to a source file changed. The schema says which fields those are. */
export function mapSourcePaths(config: Config, change: (file: string, field: string) => string): Config {
  const visit = (value: unknown, schemas: Schema[], field: string): unknown => {
    if (typeof value === 'string') return namesFile(value, schemas) && field !== 'out' ? change(value, field) : value
    const hasFields = schemas.some(({ entries, item }) => entries ?? item)
    if (!hasFields || typeof value !== 'object' || !value) return value
    const child = (item: unknown, key: string) => visit(item, childrenOf(schemas, key), field ? `${field}.${key}` : key)
    if (Array.isArray(value)) return value.map((item, index) => child(item, String(index)))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, child(item, key)]))
  }
  // Only strings were swapped for strings, so the shape still holds.
  return visit(config, [configSchema], '') as Config
}
