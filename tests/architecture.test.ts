import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, resolve, sep } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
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

function faultsIn(folder, { file, text }) {
  const { ours, banned, pure } = RULES[folder]
  const allowed = (name) => {
    if (name.startsWith('.')) return resolve(dirname(file), name).startsWith(join(ROOT, folder) + sep)
    if (name.startsWith('@brandkit/')) return ours.includes(name.split('/')[1])
    return !(pure && isBuiltin(name)) && !banned.some((library) => `${name}/`.startsWith(`${library}/`))
  }
  const imports = ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName)
  return imports.filter((name) => !allowed(name)).map((name) => `${file} imports ${name}`)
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

test.each(['core', 'raster', 'node', 'vite', 'next'])(
  '@brandkit/%s loads in plain Node, and keeps its exports',
  async (name) => {
    const script = `console.log(JSON.stringify(Object.keys(await import('@brandkit/${name}'))))`
    const result = await runNode(['--input-type=module', '-e', script], { cwd: join(ROOT, 'packages', name) })
    expect(result.json()).toMatchSnapshot()
  },
)
