import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, ROOT } from './support/project.ts'
import { textOf } from './support/samples.ts'

/** Runs a page's commands as a reader would, answering yes. Returns all that they print. */
async function follow(page, project) {
  let printed = ''
  for (const [, line] of textOf(page).matchAll(/^(?:npx brandkit|npm start --|brandkit(?= logo| apply)) (.+)$/gm)) {
    const args = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''))
    const { code, stdout, stderr } = await project.run([...args, '--yes'])
    expect(code, `${line}: ${stderr}`).toBe(0)
    printed += stdout + stderr
  }
  return printed
}

function site(files) {
  const [, page] = textOf('docs/tutorial.md').match(/```html\n(.*?)```/s)
  return createProject({ 'package.json': { name: 'site' }, 'index.html': page, ...files })
}
const logo = readFileSync(join(ROOT, 'examples/kite.svg'))

test('the README’s example gives Kite, with no warning', async () => {
  const project = site({ 'logo.svg': logo, 'examples/kite.svg': logo })
  expect(await follow('README.md', project)).not.toMatch(/warn/i)
  expect(project.text('index.html')).toContain('content="Kite: Deploys that fly"')
  expect(project.json('brand/web/manifest.webmanifest').name).toBe('Kite')
})

test('the tutorial prints what it says, and its last change reaches the card', async () => {
  const project = site({ 'logo.svg': logo })
  const [, said] = textOf('docs/tutorial.md').match(/```text\n(.*?)```/s)
  expect(await follow('docs/tutorial.md', project)).toContain(`${said}✓ Nothing is wrong`)
  const before = project.read('og.png')
  project.write('brandkit.config.mjs', project.text('brandkit.config.mjs').replace('that fly', 'that soar'))
  await project.run(['apply', '--yes'])
  expect(project.read('og.png').equals(before)).toBe(false)
})

test('the guide from a name ends in a wired logo', async () => {
  const project = site()
  await follow('docs/guide-name.md', project)
  expect(project.text('index.html')).toContain('https://sprig.example/og.png')
})
