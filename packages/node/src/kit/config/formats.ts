import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, extname, join } from 'node:path'
import { BrandkitError, isRecord, reasonOf, takesAsText, within } from '@brandkit/core/internal/config'
import { readTextIfPresent } from '../../io/files.ts'

const unreadable = (reason: string, hint: string) => new BrandkitError('invalid-config', reason, hint)

async function parseJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch {
    // Editors allow comments and trailing commas in config files, so people write them.
    const { parse, printParseErrorCode } = await import('jsonc-parser')
    const errors: Parameters<typeof parse>[1] = []
    const value: unknown = parse(text, errors, { allowTrailingComma: true })
    const [error] = errors
    if (!error) return value
    const lines = text.slice(0, error.offset).split('\n')
    const fault = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    const where = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`
    throw unreadable(`${fault} at ${where}.`, 'Mend the JSON there. Keys and text need straight double quotes.')
  }
}

/** Whether the value at some keys is text, where a number or a boolean would otherwise be read. */
export type IsText = (keys: string[], value: number | boolean) => boolean

/** JSON with its numbers in quotes where they are text, so that 3.10 keeps its zero. */
async function quoteNumbers(json: string, isText: IsText): Promise<string> {
  const { applyEdits, visit } = await import('jsonc-parser')
  const edits: Parameters<typeof applyEdits>[1] = []
  visit(json, {
    onLiteralValue(value, offset, length, _line, _column, keysOf) {
      if (typeof value === 'number' && isText(keysOf().map(String), value))
        edits.push({ offset, length, content: `"${json.slice(offset, offset + length)}"` })
    },
  })
  return applyEdits(json, edits)
}

async function parseYaml(text: string, isText: IsText): Promise<unknown> {
  const { isMap, isScalar, isSeq, parseDocument } = await import('yaml')
  // YAML takes 3.10 and 007 for numbers, and so loses their zeros.
  const keepTyped = (node: unknown, keys: string[]): void => {
    if (isMap(node)) for (const { key, value } of node.items) keepTyped(value, [...keys, String(key)])
    else if (isSeq(node)) for (const [index, item] of node.items.entries()) keepTyped(item, [...keys, String(index)])
    else if (
      isScalar(node) &&
      (typeof node.value === 'number' || typeof node.value === 'boolean') &&
      isText(keys, node.value)
    )
      node.value = node.source
  }
  try {
    const document = parseDocument(text, { logLevel: 'error', merge: true })
    if (document.errors[0]) throw document.errors[0]
    keepTyped(document.contents, [])
    return document.toJS() ?? {}
  } catch (error) {
    throw unreadable(reasonOf(error).replace(/:$/, '.'), 'Mend the YAML there.')
  }
}

async function runModule(text: string, file: string): Promise<unknown> {
  // `require` skips the scan for exports that importing it costs.
  const { createJiti }: typeof import('jiti') = createRequire(import.meta.url)('jiti')
  const core = await import('@brandkit/core')
  // Our own core stands in, so that the config loads whether or not the project has installed it.
  const virtualModules = { '@brandkit/core': core, 'brandkit/core': core }
  // Compiling takes half a second, so the result is kept where the project keeps such things.
  const modules = join(dirname(file), 'node_modules')
  const fsCache = existsSync(modules) && join(modules, '.cache/brandkit/config')
  const jiti = createJiti(file, { moduleCache: false, fsCache, interopDefault: false, virtualModules })
  let exported: unknown
  try {
    exported = await jiti.evalModule(text, { filename: file, async: true, forceTranspile: true })
    const value = isRecord(exported) && 'default' in exported ? exported.default : exported
    exported = await (typeof value === 'function' ? value() : value)
  } catch (error) {
    const line = error instanceof Error ? error.message.match(/:(\d+):\d+\s*$/m)?.[1] : undefined
    throw unreadable(`${reasonOf(error)}${line ? ` (line ${line})` : ''}`, 'Mend the config’s code.')
  }
  if (/\bexport\s+default\b|\bas\s+default\b|module\.exports/.test(text)) return exported
  throw unreadable('it exports no config.', 'End it with: export default defineConfig({ … })')
}

/** What a config file holds, not yet checked. */
export function parseConfigText(text: string, file: string): Promise<unknown> {
  const extension = extname(file).toLowerCase()
  if (/^\.jsonc?$/.test(extension)) return parseJson(text)
  if (/^\.ya?ml$/.test(extension)) return parseYaml(text, takesAsText)
  if (/^\.[cm]?[jt]s$/.test(extension)) return runModule(text, file)
  throw unreadable(
    'it is not a kind of config that brandkit reads.',
    'Use .ts, .mts, .cts, .js, .mjs, .cjs, .json, .jsonc, .yaml or .yml.',
  )
}

/** What a JSON or YAML file of the user's own data holds. */
export async function readDataFile(file: string, isText: IsText): Promise<unknown> {
  const text = readTextIfPresent(file)
  if (text === undefined) throw new BrandkitError('not-found', 'there is no such file.', 'Check the path.')
  const isJson = /\.jsonc?$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*[[{]/.test(text))
  return isJson ? parseJson(await quoteNumbers(text, isText)) : parseYaml(text, isText)
}

/** A file of answers, all of which are text. */
export function readSettingsFile(file: string): Promise<Record<string, unknown>> {
  return within(basename(file), async () => {
    const value = await readDataFile(file, () => true)
    if (isRecord(value)) return value
    throw unreadable('it does not hold an object.', 'Give each answer under its key.')
  })
}
