// Files as people save them, and file systems as they behave.
import { statSync, utimesSync } from 'node:fs'
import { expect, test } from 'vitest'
import { loadConfig } from '../../packages/node/dist/index.js'
import { BIN, createProject, logoBytes, runNode } from '../support/project.ts'

const batch = (project, file, out = 'og') =>
  project.run(['og', '--name', 'Kite', '--batch', file, '--out', out, '--json'])
const western = (text) => Buffer.from(text, 'latin1')

test('a page list gives the same cards however it is spelled', async () => {
  const project = createProject({
    'clean.json': [
      { slug: '3.10', title: '3.10' },
      { slug: '007', title: 'Café', features: ['1e3', 'true'], footer: false },
    ],
    'typed.yaml': western(
      '- slug: 3.10\n  title: 3.10\n- slug: 007\n  title: Café\n  features: [1e3, true]\n  footer: false\n',
    ),
    'typed.json': western(
      '[{"slug":3.10,"title":3.10},{"slug":"007","title":"Café","features":[1e3,"true"],"footer":false}]',
    ),
  })
  for (const file of ['clean.json', 'typed.yaml', 'typed.json']) {
    expect((await batch(project, file, `${file}-og`)).json().files.map(({ path }) => path)).toEqual([
      '3.10.png',
      '007.png',
    ])
    expect(project.snapshot(`${file}-og`)).toEqual(project.snapshot('clean.json-og'))
  }
})

test('a YAML config keeps its text as typed, and its numbers as numbers', async () => {
  const { root } = createProject({
    'brandkit.config.yaml': 'name: 3.10\nzip: true\nsocial: { title: 007, width: 800 }\n',
  })
  expect((await loadConfig({ cwd: root })).config).toMatchObject({
    name: '3.10',
    zip: true,
    social: { title: '007', width: 800 },
  })
})

test.each(['2024-02-30', '2023-02-29', '2024-13-01T10:00'])('the date %s is refused', async (date) => {
  const project = createProject({ 'pages.yaml': `- slug: a\n  date: 2024-02-29\n- slug: b\n  date: ${date}\n` })
  expect((await batch(project, 'pages.yaml')).json().error.message).toContain(`page 2: date cannot be "${date}"`)
})

test.each([
  ['brandkit.config.JSON', '{ "name": "Kite" }'],
  ['brandkit.config.cjs', 'module.exports = { name: "Kite" }'],
  ['brandkit.config.jsonc', '{ "name": "Kite" /* ours */ }'],
])('%s is read, and named when another config wins', async (name, text) => {
  const project = createProject({ [name]: text })
  expect((await loadConfig({ cwd: project.root })).config.name).toBe('Kite')
  project.write('brandkit.config.yaml', 'name: Other')
  expect(await loadConfig({ cwd: project.root })).toMatchObject({
    config: { name: 'Other' },
    warnings: [{ code: 'config-ignored' }],
  })
})

test('a config of a kind that is not read is named, and every command takes --yes', async () => {
  const project = createProject({ 'brandkit.config.toml': 'name = "Kite"', 'logo.svg': logoBytes('plain.svg') })
  expect((await project.run(['generate', '--targets', 'theme'])).stderr).toContain('brandkit.config.toml is not read')
  expect((await project.run(['palette', 'red', '--yes'])).code).toBe(0)
  expect((await project.run(['audit', 'nowhere', '--yes', '--json'])).json().error.code).toBe('not-found')
})

test('Windows-1252 notes in brand.md are kept', async () => {
  const project = createProject({ 'logo.svg': logoBytes('plain.svg') })
  const make = (tagline) => project.generate({ name: 'Crème', tagline, targets: ['guide'] })
  await make('One')
  const bytes = project.read('brand/guide/brand.md').toString('latin1')
  project.write('brand/guide/brand.md', western(bytes.replace(/\n(?=<!--[^\n]*\s*$)/, '\nCafé \x93noir\x94\n')))
  await make('Two')
  expect(project.text('brand/guide/brand.md')).toMatch(/Crème.*Café “noir”/s)
})

test('a CRLF clone is up to date, and its lock is left alone', async () => {
  const project = createProject({ 'logo.svg': logoBytes('plain.svg').toString().replaceAll('><', '>\n<') })
  const make = () => project.generate({ name: 'Kite', targets: ['web'] })
  await make()
  for (const path of project.list().filter((name) => !/\.(png|ico)$/.test(name)))
    project.write(path, project.text(path).replaceAll('\n', '\r\n'))
  const lock = project.path('brand/brandkit.lock.json')
  utimesSync(lock, 1, 1)
  expect((await make()).files.filter(({ status }) => status !== 'unchanged')).toEqual([])
  expect(statSync(lock).mtimeMs).toBe(1000)
})

test('a rename is tried again while a virus scanner holds the file', async () => {
  const project = createProject({
    'logo.svg': logoBytes('plain.svg'),
    'scanner.cjs': `const fs = require('node:fs'), { renameSync } = fs, codes = ['EPERM', 'EACCES', 'EBUSY']
fs.renameSync = (from, to) => { if (codes.length) throw Object.assign(new Error('held'), { code: codes.pop() }); renameSync(from, to) }`,
  })
  expect(
    (await runNode(['-r', './scanner.cjs', BIN, 'generate', '--targets', 'web'], { cwd: project.root })).code,
  ).toBe(0)
  expect(project.list('brand')).toContain('web/favicon.ico')
})

test('two batches at once into one folder both keep their record', async () => {
  const pages = (prefix) => Array.from({ length: 12 }, (_, index) => ({ slug: prefix + index, title: `Page ${index}` }))
  const project = createProject({ 'a.json': pages('a'), 'b.json': pages('b') })
  await Promise.all(['a.json', 'b.json'].map((file) => batch(project, file)))
  expect(
    Object.values(project.json('og/.brandkit-cards.json').cards).filter((hashes) => !hashes.includes('pending')),
  ).toHaveLength(24)
  expect(project.list('og')).toHaveLength(25)
})
