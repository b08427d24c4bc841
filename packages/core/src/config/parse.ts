import * as v from 'valibot'
import { BrandkitError } from '../base/problems.ts'
import { isRecord } from '../base/records.ts'
import { didYouMean, nearestWords } from '../base/suggest.ts'
import { adviceFor } from './advice.ts'
import { schemasAt } from './files.ts'
import { TARGET_NAMES } from './options/targets.ts'
import { configSchema } from './schema.ts'
import type { Config } from './types.ts'

type Issue = v.BaseIssue<unknown>

const keysOf = (issue: Issue) => issue.path?.map((item) => String(item.key)) ?? []

/** valibot takes a list for an object with numbers as keys. */
const fitsType = (issue: Issue) =>
  issue.kind === 'validation' ||
  issue.path?.[0]?.type === 'array' ||
  (issue.path && !Array.isArray(issue.path[0].input))

/** Within a union, the issue of the alternative that has the value's own type. */
function mostSpecific(issue: Issue, outerKeys: string[] = []): { issue: Issue; keys: string[] } {
  const keys = [...outerKeys, ...keysOf(issue)]
  const inner =
    issue.issues?.find(fitsType) ??
    (isRecord(issue.input) ? issue.issues?.find(({ type }) => type === 'custom') : undefined) ??
    issue.issues?.[0]
  return inner ? mostSpecific(inner, keys) : { issue, keys }
}

function show(value: unknown): string {
  const shown = typeof value === 'number' || typeof value === 'bigint' ? String(value) : JSON.stringify(value)
  return shown && shown.length > 80
    ? `${shown.slice(0, 77)}…`
    : (shown ?? (value === undefined ? 'left out' : `a ${typeof value}`))
}

const knownKeys = (keys: string[], root: v.GenericSchema) =>
  schemasAt(keys, root).flatMap((schema) => Object.keys(schema.entries ?? {}))

function hintForUnknown(parent: string[], key: string, root: v.GenericSchema): string {
  const known = knownKeys(parent, root).filter((name) => name !== '$schema')
  const home = parent.length ? undefined : TARGET_NAMES.find((target) => knownKeys([target], root).includes(key))
  if (home) return `Did you mean "${home}.${key}"?`
  const belongsAtTop = parent.length && knownKeys([], root).includes(key) && !nearestWords(key, known).length
  return belongsAtTop ? `Move "${key}" to the top level.` : didYouMean(key, known)
}

function toError({ issue, keys }: { issue: Issue; keys: string[] }, root: v.GenericSchema): BrandkitError {
  const field = keys.join('.').replace(/\.(\d+)/g, '[$1]') || 'The config'
  const invalid = (message: string, hint: string) => new BrandkitError('invalid-config', message, hint)
  const [parent, key = ''] = [keys.slice(0, -1), keys.at(-1)]
  if (issue.expected === 'never') return invalid(`"${field}" is not a setting.`, hintForUnknown(parent, key, root))
  if (issue.input === undefined && keys.length) {
    const siblings = Object.keys(issue.path?.at(-1)?.input ?? {})
    const stray = siblings.find((name) => !knownKeys(parent, root).includes(name))
    if (!stray) return invalid(`${field} is missing.`, `Add "${key}" to ${parent.join('.')}.`)
    return invalid(`"${[...parent, stray].join('.')}" is not a setting.`, hintForUnknown(parent, stray, root))
  }
  const choices = schemasAt(keys, root).flatMap((schema) => (schema.type === 'picklist' ? (schema.options ?? []) : []))
  const hint = issue.type === 'picklist' ? didYouMean(String(issue.input), choices.map(String)) : issue.message
  // In YAML an unquoted "#" starts a comment, which leaves the field empty.
  const yamlTrap = issue.input === null && /colour/.test(hint) ? ' In YAML, a hex colour needs its quotes.' : ''
  return invalid(`${field} cannot be ${show(issue.input)}.`, adviceFor(field, issue.input, hint) ?? hint + yamlTrap)
}

/** Checks a config. An error names the first field at fault, its value and the fix. */
export function parseConfig(input: unknown): Config {
  if (!isRecord(input)) {
    const hint = 'Use an object of settings, such as { "logo": "./logo.svg" }.'
    throw new BrandkitError('invalid-config', `The config cannot be ${show(input)}.`, hint)
  }
  const { logo } = input
  const isContent =
    typeof logo === 'string'
      ? /^\s*</.test(logo)
      : ArrayBuffer.isView(logo) || logo instanceof ArrayBuffer || logo instanceof Blob
  if (isContent)
    throw new BrandkitError(
      'invalid-config',
      'logo is a file’s content, and must be its path.',
      'In code, use { logo: "logo" } with the option files: { logo: content }.',
    )
  return parseWith(configSchema, input)
}

/** Checks something smaller than a config. `place` goes before an error's message. */
export function parseWith<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  place = '',
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input)
  if (result.success) return result.output
  const { code, message, hint } = toError(mostSpecific(result.issues[0]), schema)
  throw new BrandkitError(code, place + message, hint)
}
