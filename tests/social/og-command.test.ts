import { parse } from 'node-html-parser'
import { expect, test } from 'vitest'
import { readPixels } from '../support/pixels.ts'
import { createProject, logoBytes } from '../support/project.ts'

const newProject = (pages) =>
  createProject({ 'logo.svg': logoBytes('plain.svg'), 'package.json': { name: 'kite' }, 'pages.json': pages ?? [] })
const batch = async (project, ...flags) =>
  (await project.run(['og', '--batch', 'pages.json', '--out', 'og', '--json', ...flags])).json()

test('one card comes from flags, with its tags', async () => {
  const project = newProject()
  const { stdout } = await project.run(['og', '--title', 'A & B', '--out', 'out', '--url', 'kite.example', '--meta'])
  expect(parse(stdout).querySelector('[property="og:title"]').getAttribute('content')).toBe('A & B')
  expect(project.list('out')).toContain('og.png')
  expect((await project.run(['og', '--presets'])).stdout).toMatch(/minimal.*terminal.*article/s)
})

test('a batch skips unchanged pages, and keeps files that are not its own', async () => {
  const pages = [
    { slug: 'a', title: 'A', description: null },
    { slug: 'blog/b', title: 'B', url: '/b' },
  ]
  const project = newProject(pages)
  await batch(project)
  project.write('pages.json', [pages[0], { ...pages[1], title: 'C' }])
  expect((await batch(project, '--check')).stale).toEqual(['blog/b.png'])
  expect((await batch(project)).files.map(({ status }) => status)).toEqual(['unchanged', 'written'])
  project.write('og/a.png', 'mine')
  expect((await batch(project)).error.code).toBe('would-overwrite')
})

test('worker threads make the same bytes as one thread', async () => {
  const pages = Array.from({ length: 300 }, (_, index) => ({ slug: `p${index}`, title: `Page ${index % 2}` }))
  const project = newProject(pages)
  project.write(
    'four-cores.cjs',
    `require('os').availableParallelism = () => 4
    process.on('worker', () => require('fs').writeFileSync('started', ''))`,
  )
  await project.run(['og', '--batch', 'pages.json', '--out', 'og', '--width', '400'], {
    env: { NODE_OPTIONS: '--require ./four-cores.cjs' },
  })
  expect(project.list()).toContain('started')
  expect(new Set(pages.map(({ slug }) => project.read(`og/${slug}.png`).toString('base64'))).size).toBe(2)
})

test.each([[['a', 'A']], [['a', '../b']], [['a', '/etc/b']], [['a', 'b\\..\\..\\c']]])(
  'the slugs %j are refused before anything is written',
  async (slugs) => {
    const project = newProject(slugs.map((slug) => ({ slug, title: 'T' })))
    expect((await batch(project)).error.code).toBe('invalid-batch')
    expect(project.list()).toEqual(['logo.svg', 'package.json', 'pages.json'])
  },
)

test('--out names a file, --meta points at it, and replacing another title is warned of', async () => {
  const project = newProject()
  const draw = (title) =>
    project.run(['og', '--title', title, '--out', 'public/og/card.png', '--url', 'kite.example', '--meta'])
  const first = await draw('One')
  expect(project.list('public')).toContain('og/card.png')
  expect(first.stdout).toContain('content="https://kite.example/og/card.png')
  expect(first.stderr).not.toContain('other-title')
  expect((await draw('Two')).stderr).toMatch(/other-title/)
})

test('--background is the card’s colour', async () => {
  const project = createProject()
  await project.run(['og', '--name', 'Kite', '--title', 'Pricing', '--background', '#fde68a', '--out', 'a.png'])
  expect((await readPixels(project.read('a.png'))).hexAt(2, 627)).toBe('#fde68a')
})
