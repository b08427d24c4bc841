// What commit 540210e stored, as it stored it. Every later release must open it whole.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, logoPath, ROOT } from './support/project.ts'

function released(name) {
  const project = createProject()
  cpSync(join(ROOT, 'tests/fixtures/released', name), project.root, { recursive: true })
  return project
}

test('a released config and lock are read: the kit’s files are replaced or removed without --force', async () => {
  const project = released('kit')
  const { code, json } = await project.run(['generate', '--targets', 'extension', '--json'])
  expect(code).toBe(0)
  expect(json().logo).toEqual({ kind: 'lockup', sure: true })
  const statuses = Object.fromEntries(json().files.map(({ path, status }) => [path, status]))
  expect(statuses).toMatchObject({ 'extension/icon-128.png': 'written', 'windows/icon.ico': 'removed' })
})

test('a released backup is restored', async () => {
  const project = released('applied')
  expect((await project.run(['undo'])).code).toBe(0)
  expect(project.list()).toEqual(['brandkit.config.json', 'favicon.ico', 'index.html', 'logo.svg'])
  expect(project.text('favicon.ico')).toBe('old\n')
  expect(project.text('index.html')).toContain('<link rel="icon" href="favicon.ico">')
})

test('a released icon workshop goes on from its brief and its rounds', async () => {
  const project = released('workshops')
  const verdicts = ['--pass', 'concept,shapes,depth,differentiation']
  expect((await project.run(['icon', 'review', logoPath('tile.svg'), ...verdicts])).code).toBe(0)
  expect(project.text('icons/kite/03-prompt.md')).toContain('a night sky')
  expect(project.json('icons/kite/workshop.json').rounds).toMatchObject([{ failed: 'palette' }, { failed: 'palette' }])
})

test('a concept is picked from a released round', async () => {
  const project = released('workshops')
  expect((await project.run(['logo', '--pick', '3'])).code).toBe(0)
  expect(project.text('logo.svg')).toBe(project.text('logo-concepts/round-1/3.svg'))
})

test('a released round can be changed, and its default colour binds no new one', async () => {
  const project = released('workshops')
  const colorsOf = async (...words) =>
    (await project.run(['logo', ...words, '--json'])).json().concepts.map(({ color }) => color)
  expect((await colorsOf('5 in #0f766e'))[0]).toBe('#0f766e')
  expect(project.text('logo-concepts/round-2/1.svg').replace(/#\w{6}/g, '')).toBe(
    project.text('logo-concepts/round-1/5.svg').replace(/#\w{6}/g, ''),
  )
  expect(await colorsOf('more like 3', '--round', '1')).toHaveLength(6)
  expect(new Set(await colorsOf('more')).size).toBe(6)
})

test('a released batch’s cards are known as ours, and replaced without --force', async () => {
  const project = released('cards')
  const { json } = await project.run(['og', '--name', 'Kite', '--batch', 'pages.json', '--out', 'og', '--json'])
  expect(json().files).toMatchObject([{ path: 'a.png', status: 'written' }])
})
