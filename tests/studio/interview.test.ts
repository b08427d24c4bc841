import { describe, expect, test } from 'vitest'
import { PROJECTS } from '../apply/projects.ts'
import { createProject } from '../support/project.ts'
import { openTerminal } from '../support/terminal.ts'

const ARGS = ['palette', '--interactive']

async function converse(project, exchanges) {
  const terminal = openTerminal(project, ARGS)
  for (const [prompt, line] of exchanges) await terminal.answer(prompt, line)
  return terminal.finish()
}
const BRIEF = [
  [/1\/4/, 'A wallet'],
  [/2\/4/, 'defi'],
  [/3\/4/, 'calm and premium'],
  [/4\/4/, ''],
]

describe.skipIf(process.platform !== 'linux')('in a pseudo-terminal', () => {
  test('the interview loops until a pick, then saves and applies', async () => {
    const project = createProject({ ...PROJECTS.Vite[0], 'src/index.css': 'a { color: var(--primary) }' })
    const { code } = await converse(project, [
      ...BRIEF,
      [/Preview: file:.*Pick one/s, 'hmm'],
      [/not clear.*Pick one/s, 'more like 2 but cooler'],
      [/cooler, and.*Pick one/s, 'the second one'],
      [/Which fonts/, '2'],
      [/gradients.*Wire it/s, 'y'],
      [/index\.css.*Save these/s, 'y'],
    ])
    expect(code).toBe(0)
    expect(project.text('index.html')).toEqual(PROJECTS.Vite[0]['index.html'])
    expect(project.text('src/index.css')).toContain('--primary: oklch(')
    expect(project.text('brandkit.config.mjs')).toMatch(/'defi'.*buttons: 'readable'.*seeds:/s)
  })

  test('quitting changes nothing, and a deferred brand counts as none', async () => {
    const project = createProject({ 'brand.md': '# Brand\n\nStatus: deferred\n' })
    const { code, output } = await converse(project, [...BRIEF, [/Pick one/, 'never mind']])
    expect(code).toBe(0)
    expect(output).toContain('Nothing was changed')
    expect(project.list()).toEqual(['brand.md'])
  })

  test('a brand that is there can be tweaked, with a backup', async () => {
    const project = createProject({ 'brandkit.config.json': { name: 'Kite', color: '#e8482b', web: { legacy: true } } })
    await converse(project, [
      [/Keep it.*What now/s, '3'],
      [/Pick one/, '1'],
      [/Which fonts/, ''],
      [/Save these/, 'y'],
    ])
    expect(project.json('brandkit.config.json')).toMatchObject({ web: { legacy: true }, theme: { seeds: {} } })
    expect(project.json('.brandkit/backups/1/files/brandkit.config.json').color).toBe('#e8482b')
  })
})
