import { expect, test } from 'vitest'
import { createProject, logoBytes } from '../../../tests/support/project.ts'
import { listen } from '../../../tests/support/server.ts'

const newProject = () => createProject({ 'kite.svg': logoBytes('plain.svg'), 'small.jpg': logoBytes('on-white.jpg') })
const GENERATE = ['generate', 'kite.svg', '--targets', 'web']

test('generate prints a summary and the next step, without colour in a pipe', async () => {
  const { code, stdout, stderr } = await newProject().run(GENERATE)
  expect(code).toBe(0)
  expect(stderr).toBe('')
  expect(stdout).toMatch(/^✓ Wrote 10 files to brand\.\n.*\n\nNext: /s)
})

test('NO_COLOR wins over FORCE_COLOR', async () => {
  const project = newProject()
  expect((await project.run(GENERATE, { env: { FORCE_COLOR: '1' } })).stdout).toContain('\x1b[')
  expect((await project.run(GENERATE, { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stdout).not.toContain('\x1b[')
})

test('--json prints the report of the contract', async () => {
  const project = newProject()
  const report = (await project.run([...GENERATE, '--json', '--out', 'kit'])).json()
  expect(report.warnings).toEqual([])
  expect(report.files).toContainEqual({
    path: 'web/favicon.ico',
    bytes: project.read('kit/web/favicon.ico').length,
    status: 'written',
  })
})

test('--check exits 1 and lists stale files, then 0', async () => {
  const project = newProject()
  expect(await project.run([...GENERATE, '--check'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('favicon.ico'),
  })
  await project.run(GENERATE)
  expect((await project.run([...GENERATE, '--check'])).code).toBe(0)
})

test.each([
  [['generate', 'kit.svg'], 'not-found', /kite\.svg/],
  [['generate', 'kite.svg', '--color', 'reddish'], 'invalid-config', /#e8482b/],
  [['generate', '--nope'], 'usage', /brandkit generate --help/],
  [['audit'], 'usage', /brandkit audit --help/],
  [['undo', '--cwd', 'gone'], 'not-found', /--cwd/],
  [['init', '--app', 'gone'], 'not-found', /--app/],
  [['genrate'], 'usage', /--help/],
])('%j exits 2 with an error object', async (args, code, hint) => {
  const result = await newProject().run([...args, '--json'])
  expect(result.code).toBe(2)
  expect(result.json()).toEqual({ error: { code, message: expect.any(String), hint: expect.stringMatching(hint) } })
})

test('validate applies its rules and writes nothing', async () => {
  const project = newProject()
  const rules = ['--min-size', '4000', '--require-transparency', '--json']
  expect((await project.run(['validate', 'kite.svg', ...rules])).code).toBe(0)
  const failed = await project.run(['validate', 'small.jpg', ...rules])
  expect(failed.code).toBe(1)
  expect(failed.json().findings.map(({ code }) => code)).toEqual(['too-small', 'not-transparent'])
  expect(project.list()).toEqual(['kite.svg', 'small.jpg'])
})

test('a port that is taken is told as one', async () => {
  const { port } = new URL(await listen(() => {}))
  expect((await newProject().run(['studio', '--port', port, '--json'])).json().error.hint).toContain('--port')
})

test('init shows what the flags say, over what it found', async () => {
  const { stdout } = await newProject().run(['init', 'kite.svg', '--name', 'Given', '--dry-run'])
  expect(stdout).toMatch(/Name +Given\n +Logo +kite\.svg/)
})

test('icon speaks of money only for a call that it makes', async () => {
  const project = createProject({ 'a.json': { purpose: 'a', concept: 'a kite', colors: 'red' } })
  const { stderr } = await project.run(['icon', '--answers', 'a.json', '--provider', 'opnai'])
  expect(stderr).toMatch(/^error "opnai" is not a provider/)
})
