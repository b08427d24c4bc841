import { existsSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { BIN, createProject, logoBytes, runNode } from '../../../tests/support/project.ts'

const WEB = { targets: ['web'] }
const ARGS = ['generate', '--targets', 'web']
const newProject = () =>
  createProject({ 'logo.svg': logoBytes('plain.svg'), 'package.json': { name: '@acme/kite-app' } })
const statuses = ({ files }) => [...new Set(files.map(({ status }) => status))]

async function generated(config = WEB) {
  const project = newProject()
  await project.generate(config)
  return project
}

test('the same input gives the same bytes in any folder, with no path in the lock', async () => {
  const [first, second] = [await generated(), await generated()]
  expect(first.snapshot()).toEqual(second.snapshot())
  expect(first.json('brand/brandkit.lock.json').version).toBe(1)
  expect(first.text('brand/brandkit.lock.json')).not.toContain(first.root)
  expect(first.json('brand/web/manifest.webmanifest').name).toBe('Kite App')
})

test('a run with nothing to do touches nothing and loads no renderer', async () => {
  const project = await generated()
  const written = statSync(project.path('brand/brandkit.lock.json')).mtimeMs
  project.write(
    'spy.cjs',
    `const load = process.dlopen; process.dlopen = (...args) => { console.error('native'); load(...args) }`,
  )
  const run = (...more) => runNode(['-r', './spy.cjs', BIN, ...ARGS, '--json', ...more], { cwd: project.root })
  const again = await run()
  expect(statuses(again.json())).toEqual(['unchanged'])
  expect(again.stderr).toBe('')
  expect(statSync(project.path('brand/brandkit.lock.json')).mtimeMs).toBe(written)
  expect((await run('--name', 'Other')).stderr).toContain('native')
})

test('check lists what is stale, and neither it nor dryRun writes', async () => {
  const project = await generated()
  rmSync(project.path('brand/web/icon-192.png'))
  const before = project.snapshot()
  expect((await project.generate(WEB, { check: true })).stale).toEqual(['web/icon-192.png'])
  expect(statuses(await project.generate(WEB, { dryRun: true }))).toContain('written')
  expect(project.snapshot()).toEqual(before)
})

test('a kit is still fresh after git has turned its line ends into CRLF', async () => {
  const project = await generated()
  for (const name of ['brand/web/head.html', 'brand/brandkit.lock.json'])
    project.write(name, project.text(name).replaceAll('\n', '\r\n'))
  expect((await project.generate(WEB, { check: true })).stale).toEqual([])
})

describe('a file in the way', () => {
  test('that is not ours is refused by name, and nothing is written', async () => {
    const project = newProject()
    project.write('brand/web/favicon.ico', 'mine')
    await expect(project.generate(WEB)).rejects.toMatchObject({
      code: 'would-overwrite',
      message: expect.stringContaining('favicon.ico'),
    })
    expect(project.list('brand')).toEqual(['web/favicon.ico'])
  })

  test.each([
    [{ overwrite: 'warn' }, {}, ['overwritten']],
    [{ overwrite: 'allow' }, {}, []],
    [{}, { force: true }, []],
  ])('that was edited is replaced with %o %o', async (config, options, codes) => {
    const project = await generated()
    project.write('brand/web/head.html', 'edited')
    await expect(project.generate(WEB)).rejects.toThrow(/head\.html was edited/)
    const { warnings } = await project.generate({ ...WEB, ...config }, options)
    expect(warnings.map(({ code }) => code)).toEqual(codes)
    expect(project.text('brand/web/head.html')).toContain('<link')
  })
})

test('outputs that are no longer planned go, unless they were edited', async () => {
  const project = await generated({ ...WEB, web: { sizes: [64, 128] } })
  project.write('brand/web/icon-128.png', 'edited')
  project.write('brand/web/notes.txt', 'mine')
  const { files, warnings } = await project.generate(WEB)
  expect(files.filter(({ status }) => status === 'removed').map(({ path }) => path)).toEqual(['web/icon-64.png'])
  expect(warnings.map(({ code }) => code)).toEqual(['kept-edited'])
  expect(project.list('brand/web')).toEqual(expect.arrayContaining(['icon-128.png', 'notes.txt']))
})

test('neither a link nor a lock leads out of the kit', async () => {
  const project = await generated()
  const lock = project.json('brand/brandkit.lock.json')
  project.write('outside.html', project.read('brand/web/head.html'))
  project.write('brand/brandkit.lock.json', {
    ...lock,
    files: { ...lock.files, '../outside.html': lock.files['web/head.html'] },
  })
  await project.generate({ ...WEB, name: 'Other' })
  expect(existsSync(project.path('outside.html'))).toBe(true)

  const elsewhere = createProject()
  rmSync(project.path('brand/web'), { recursive: true })
  symlinkSync(elsewhere.root, project.path('brand/web'), 'junction')
  await expect(project.generate(WEB)).rejects.toMatchObject({ code: 'outside-out' })
  expect(readdirSync(elsewhere.root)).toEqual([])
})

test('a lock from a newer release is refused', async () => {
  const project = await generated()
  project.write('brand/brandkit.lock.json', { version: 99 })
  await expect(project.generate(WEB)).rejects.toMatchObject({ code: 'newer-format' })
})

test.each([1, 4, 9])('after a kill at rename %i, the next run ends with a whole kit', async (count) => {
  const project = await generated()
  project.write(
    'kill.cjs',
    `const fs = require('fs'), rename = fs.renameSync; let left = ${count}
    fs.renameSync = (...args) => (--left ? rename(...args) : process.kill(process.pid, 'SIGKILL'))
    require('module').syncBuiltinESMExports()`,
  )
  const killed = await runNode(['-r', './kill.cjs', BIN, ...ARGS, '--background', 'navy'], { cwd: project.root })
  expect(killed.code).not.toBe(0)
  const config = { ...WEB, background: 'black' }
  await project.generate(config)
  expect(project.snapshot('brand')).toEqual((await generated(config)).snapshot('brand'))
})

test('runs at the same time leave one whole kit', async () => {
  const project = newProject()
  const colors = ['navy', 'black', 'white']
  const runs = await Promise.all(colors.map((color) => project.run([...ARGS, '--background', color])))
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0])
  const kits = await Promise.all(
    colors.map(async (background) => (await generated({ ...WEB, background })).snapshot('brand')),
  )
  expect(kits).toContainEqual(project.snapshot('brand'))
})

test('generate calls its hooks in order, and logs nothing', async () => {
  const project = await generated()
  rmSync(project.path('brand/web/head.html'))
  const outputs = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write'))
  const calls = []
  const hooks = Object.fromEntries(
    ['onStart', 'onFileWritten', 'onFileSkipped', 'onDone'].map((name) => [name, () => calls.push(name)]),
  )
  await project.generate(WEB, { hooks })
  expect(calls).toEqual(['onStart', ...Array(9).fill('onFileSkipped'), 'onFileWritten', 'onDone'])
  for (const output of outputs) expect(output).not.toHaveBeenCalled()
})
