import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import Ajv from 'ajv'
import { publint } from 'publint'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { createProject, ROOT } from './support/project.ts'

const PACKAGES = [...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`), 'apps/studio']
const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'))

test.each(PACKAGES)('publint finds nothing in %s', async (folder) => {
  expect((await publint({ pkgDir: join(ROOT, folder), pack: 'npm' })).messages).toEqual([])
})

test('the root package repeats every runtime dependency', () => {
  const needed = PACKAGES.flatMap((folder) => Object.entries(readJson(`${folder}/package.json`).dependencies ?? {}))
  expect(readJson('package.json').dependencies).toEqual(
    Object.fromEntries(needed.filter(([name]) => !name.startsWith('@brandkit/'))),
  )
})

test('the libraries inside svgo’s own build bring their licences', () => {
  const notices = readFileSync(join(ROOT, 'packages/core/dist/THIRD-PARTY-LICENSES.txt'), 'utf8')
  expect(notices.match(/(?<=^# ).*/gm)).toEqual(expect.arrayContaining(['svgo', 'csso', 'css-select', 'sax']))
})

/** A built file of ours, and all of ours that it imports before any of its code runs. */
function loadedWith(file, seen = new Set()) {
  if (seen.has(file)) return seen
  seen.add(file)
  for (const [, name] of readFileSync(file, 'utf8').matchAll(
    /^(?:import|export) (?:.* from )?"((?:\.|@brandkit).*)";$/gm,
  ))
    loadedWith(createRequire(file).resolve(name), seen)
  return seen
}

test.each(['node/dist/index', 'vite/dist/index', 'next/dist/index', 'cli/dist/bin'])(
  '%s.js loads no engine until it must draw',
  (entry) => {
    const names = [...loadedWith(join(ROOT, `packages/${entry}.js`))].map((file) => relative(ROOT, file))
    expect(names.filter((name) => /core\/dist\/engine-|raster\//.test(name))).toEqual([])
  },
)

test('contrast alone makes a small browser bundle', async () => {
  const project = createProject({
    'a.js': `import { contrast } from ${JSON.stringify(join(ROOT, 'packages/core/dist/index.js'))}\nconsole.log(contrast('red', 'white'))`,
  })
  const { output } = await build({
    root: project.root,
    logLevel: 'silent',
    build: { write: false, rollupOptions: { input: project.path('a.js') } },
  })
  expect(output).toHaveLength(1)
  expect(output[0].code.length).toBeLessThan(40_000)
})

test('the JSON Schema accepts a config, and refuses a wrong key or type', () => {
  const accepts = new Ajv({ strict: false }).compile(readJson('packages/core/dist/schema.json'))
  const configs = [
    readJson('apps/example-next/brandkit.config.json'),
    { logo: { icon: 'zap' }, custom: [{ path: 'a.png' }] },
    { colour: 'red' },
    { web: { legacy: 'yes' } },
  ]
  expect(configs.map((config) => accepts(config))).toEqual([true, true, false, false])
})
