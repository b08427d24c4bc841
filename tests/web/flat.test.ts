import { expect, test } from 'vitest'
import { BIN, createProject, logoBytes, runNode } from '../support/project.ts'

const newProject = (files) => createProject({ 'logo.svg': logoBytes('plain.svg'), ...files })

test('a flat kit lies beside other files, where its tags point, with one head', async () => {
  const project = newProject({ 'static/favicons/mine.txt': 'Mine' })
  const run = (targets) =>
    project.run([
      'generate',
      '--flat',
      '--out',
      'static/favicons',
      '--url',
      'https://kite.example',
      '--targets',
      targets,
    ])
  await run('web,social')
  const head = project.text('static/favicons/head.html')
  const linked = [...head.matchAll(/"(?:https:\/\/kite\.example)?\/(favicons\/[^"?]+)/g)].map(([, path]) => path)
  expect(linked).toEqual(expect.arrayContaining(['favicons/favicon.ico', 'favicons/og.png']))
  expect(project.list('static')).toEqual(expect.arrayContaining(linked))
  await run('theme')
  expect(project.list('static/favicons')).toEqual([
    'brandkit.lock.json',
    'mine.txt',
    'shadcn.json',
    'theme.css',
    'tokens.json',
    'tokens.ts',
  ])
})

test('two targets that need one path are refused, unless they agree on the file', async () => {
  const project = newProject()
  const flat = (...targets) => project.generate({ flat: true, targets })
  await expect(flat('ios', 'macos')).rejects.toMatchObject({
    message: expect.stringMatching(/ios and macos both need/),
  })
  expect(project.list()).toEqual(['logo.svg'])
  expect((await flat('windows', 'electron')).files.filter(({ path }) => path === 'icon.ico')).toHaveLength(1)
})

test.each([
  'generate',
  'apply',
  'site',
  'undo',
  'init',
  'palette',
  'logo',
  'og',
  'icon',
  'audit',
  'fetch',
  'skill',
  'studio',
  'validate',
])('the help of %s has groups, and two examples whose flags it lists', async (name) => {
  const [flags, examples] = (await runNode([BIN, name, '--help'])).stdout.split('\nExamples:\n')
  expect(flags).toContain('\nRunning:\n')
  expect(flags).not.toMatch(/:\n\n/)
  expect(examples.trim().split('\n')).toHaveLength(2)
  for (const flag of examples.match(/--[\w-]+/g) ?? []) expect(flags).toContain(flag)
  expect(flags.includes('--targets')).toBe(/generate|apply|init|validate/.test(name))
})
