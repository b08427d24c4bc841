import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, relative, resolve, sep } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { CODE_PACKAGES, entriesOf, PUBLIC_ENTRIES } from './support/entries.ts'
import { ROOT, runNode } from './support/project.ts'

const IMAGE_LIBRARIES = ['sharp', '@resvg/resvg-js', 'satori', 'png-to-ico', 'bmp-ts', '@hyzyla/pdfium']
const COLOUR_AND_SVG = ['culori', 'svgo']

const ADAPTER = { ours: ['core', 'node'], banned: [...IMAGE_LIBRARIES, ...COLOUR_AND_SVG] }

/** For each package: those of ours that it may import, and the libraries that it may not. */
const RULES = {
  'packages/core': { ours: [], banned: IMAGE_LIBRARIES, pure: true },
  'packages/raster': { ours: ['core'], banned: [] },
  'packages/node': { ours: ['core', 'raster'], banned: IMAGE_LIBRARIES },
  'packages/vite': ADAPTER,
  'packages/next': ADAPTER,
  'packages/cli': ADAPTER,
  'apps/studio': { ours: ['core'], banned: IMAGE_LIBRARIES, pure: true },
}

function sourcesOf(folder) {
  const source = join(ROOT, folder, 'src')
  return readdirSync(source, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => ({ file: join(source, name), text: readFileSync(join(source, name), 'utf8') }))
}

const importsIn = (text) => ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName)

function faultsIn(folder, { file, text }) {
  const { ours, banned, pure } = RULES[folder]
  const allowed = (name) => {
    if (name.startsWith('.')) return resolve(dirname(file), name).startsWith(join(ROOT, folder) + sep)
    if (name.startsWith('@brandkit/')) return ours.includes(name.split('/')[1])
    return !(pure && isBuiltin(name)) && !banned.some((library) => `${name}/`.startsWith(`${library}/`))
  }
  return importsIn(text)
    .filter((name) => !allowed(name))
    .map((name) => `${file} imports ${name}`)
}

test.each(Object.keys(RULES))('%s imports only what it may', (folder) => {
  expect(sourcesOf(folder).flatMap((source) => faultsIn(folder, source))).toEqual([])
})

test('every package with source has a rule, and the rule notices a breach', () => {
  const packages = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`)
  expect(Object.keys(RULES)).toEqual(
    expect.arrayContaining(packages.filter((folder) => existsSync(join(ROOT, folder, 'src')))),
  )
  const text = `import 'fs'; import 'sharp'; await import('@brandkit/node'); export * from '../../cli/src/bin.ts'`
  expect(faultsIn('packages/core', { file: join(ROOT, 'packages/core/src/a.ts'), text })).toHaveLength(4)
})

test('outside its canvas renderer, core uses no Node global, clock, network or unseeded randomness', () => {
  const impure =
    /\b(process\.|Buffer\.|require\(|fetch\(|Date\.now|new Date\(\)|Math\.random|performance\.|document\.\w|window\.\w)/
  expect(
    sourcesOf('packages/core')
      .filter(({ file, text }) => !file.includes(`${sep}browser${sep}`) && impure.test(text))
      .map(({ file }) => file),
  ).toEqual([])
})

const LAYERS = {
  'packages/core': ['base', 'color', 'graphics', 'config', 'brand', 'artwork', 'targets', 'workshop', 'entries'],
  'packages/node': ['io', 'edit', 'kit', 'project', 'tools', 'entries'],
}

/** Each file's imports inside its package, types and late ones too, by path from `src`. */
function graphOf(folder) {
  const inSource = (path) => relative(join(ROOT, folder, 'src'), path).replaceAll(sep, '/')
  return new Map(
    sourcesOf(folder).map(({ file, text }) => [
      inSource(file),
      importsIn(text).flatMap((name) => (name.startsWith('.') ? inSource(resolve(dirname(file), name)) : [])),
    ]),
  )
}

function upwardImports(graph, order) {
  const layerOf = (path) => order.indexOf(path.split('/')[0])
  return [...graph].flatMap(([file, imports]) =>
    imports.filter((other) => layerOf(other) > layerOf(file)).map((other) => `${file} imports ${other}`),
  )
}

function circlesIn(graph) {
  const [done, circles] = [new Set(), []]
  const visit = (file, way) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(' > '))
    else if (!done.has(file)) for (const next of graph.get(file) ?? []) visit(next, [...way, file])
    done.add(file)
  }
  for (const file of graph.keys()) visit(file, [])
  return circles
}

test.each(Object.entries(LAYERS))(
  '%s has only its layers, and each imports only from those before it',
  (folder, order) => {
    expect(readdirSync(join(ROOT, folder, 'src')).sort()).toEqual(order.toSorted())
    expect(upwardImports(graphOf(folder), order)).toEqual([])
  },
)

test.each(Object.keys(RULES))('no files of %s import each other in a circle', (folder) => {
  expect(circlesIn(graphOf(folder))).toEqual([])
})

test('an upward import and a circle are noticed', () => {
  const graph = new Map([
    ['io/a.ts', ['kit/b.ts']],
    ['kit/b.ts', ['io/a.ts']],
  ])
  expect(upwardImports(graph, LAYERS['packages/node'])).toEqual(['io/a.ts imports kit/b.ts'])
  expect(circlesIn(graph)).toEqual(['io/a.ts > kit/b.ts > io/a.ts'])
})

test.each(CODE_PACKAGES)('@brandkit/%s has two private entries at most, and no wildcard', (name) => {
  expect(entriesOf(name).filter((entry) => entry.includes('internal')).length).toBeLessThanOrEqual(2)
  expect(entriesOf(name).filter((entry) => entry.includes('*'))).toEqual([])
})

test.each(['packages/vite', 'packages/next'])('%s uses only public entries', (folder) => {
  const imports = sourcesOf(folder).flatMap(({ text }) => importsIn(text))
  expect(imports.filter((name) => name.includes('/internal'))).toEqual([])
})

test.each(PUBLIC_ENTRIES)('$specifier loads in plain Node, and keeps its exports', async ({ name, specifier }) => {
  const script = `console.log(Object.keys(await import('${specifier}')).join('\\n'))`
  const { stdout } = await runNode(['--input-type=module', '-e', script], { cwd: join(ROOT, 'packages', name) })
  await expect(stdout).toMatchFileSnapshot(`expected/exports/${specifier.split('/').slice(1).join('-')}.txt`)
})
