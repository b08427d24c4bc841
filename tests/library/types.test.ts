// What an editor shows of the built packages.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { PUBLIC_ENTRIES } from '../support/entries.ts'
import { ROOT } from '../support/project.ts'
import { createSampleProject, sampleAfter } from '../support/samples.ts'
import { typeErrors } from '../support/types.ts'

const program = ts.createProgram(
  PUBLIC_ENTRIES.map(({ types }) => types),
  { strict: true, module: ts.ModuleKind.Preserve, types: [] },
)
const checker = program.getTypeChecker()
const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker))
const isOurs = (symbol) => symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'))

const exportsOf = ({ types }) =>
  new Map(
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
      .map((symbol) => [symbol.name, symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol]),
  )

/** Every option inside a type, by its path. The values of a list count as the list's. */
function optionsIn(type, path = '') {
  if (type.isUnion()) return type.types.flatMap((each) => optionsIn(each, path))
  if (checker.isArrayLikeType(type)) return checker.getTypeArguments(type).flatMap((each) => optionsIn(each, path))
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || type.symbol?.name === 'OwnTarget') return []
  return type
    .getProperties()
    .filter((symbol) => !symbol.declarations || isOurs(symbol))
    .flatMap((symbol) => [
      { path: path + symbol.name, symbol },
      ...optionsIn(checker.getTypeOfSymbol(symbol), `${path}${symbol.name}.`),
    ])
}

test.each(PUBLIC_ENTRIES)('every export of $specifier has a doc comment, and every option its default', (entry) => {
  const exported = [...exportsOf(entry)]
  expect(exported.filter(([, symbol]) => !docOf(symbol)).map(([name]) => name)).toEqual([])
  const options = exported
    .filter(([name]) => /(Options|UserConfig|Brief)$/.test(name))
    .flatMap(([name, symbol]) => optionsIn(checker.getDeclaredTypeOfSymbol(symbol), `${name}.`))
    // The keys of a record, such as token names, and the hooks are told of by their parent.
    .filter(({ symbol, path }) => symbol.declarations && !path.includes('.hooks.'))
  const isTold = ({ symbol }) => (symbol.flags & ts.SymbolFlags.Optional ? /Default/ : /./).test(docOf(symbol))
  expect(options.filter((option) => !isTold(option)).map(({ path }) => path)).toEqual([])
})

test('the config’s type has the keys of its schema', () => {
  const keysIn = (schema, path = '') => [
    ...[...(schema.anyOf ?? []), schema.items ?? []].flat().flatMap((each) => keysIn(each, path)),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, each]) => [
      path + key,
      ...keysIn(each, `${path}${key}.`),
    ]),
  ]
  const schema = JSON.parse(readFileSync(join(ROOT, 'packages/core/dist/schema.json'), 'utf8'))
  const type = checker.getDeclaredTypeOfSymbol(exportsOf(PUBLIC_ENTRIES[0]).get('UserConfig'))
  expect(new Set(optionsIn(type).map(({ path }) => path))).toEqual(new Set(keysIn(schema)))
})

test('the samples pass a strict type check, and a wrong option does not', () => {
  const headings = ['One icon, logo or theme', 'A target of your own', 'Wiring a project']
  const samples = headings.map((heading, index) => [`${index}.mts`, sampleAfter('docs/library.md', `## ${heading}`)])
  const wrong = `import { defineConfig } from '@brandkit/core'\ndefineConfig({ web: { lgacy: true } })`
  const project = createSampleProject({ ...Object.fromEntries(samples), 'wrong.mts': wrong })
  expect(typeErrors([...samples.map(([name]) => project.path(name)), project.path('wrong.mts')])).toEqual([
    expect.stringMatching(/'lgacy' does not exist in type 'WebOptions'/),
  ])
})
