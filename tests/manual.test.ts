import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { loadConfig, validate } from '../packages/node/dist/index.js'
import { createProject, ROOT, runNode } from './support/project.ts'
import { createSampleProject, PACKAGE_NAMES, textOf } from './support/samples.ts'

const PAGES = [
  'README.md',
  'packages/cli/SKILL.md',
  ...PACKAGE_NAMES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const SAMPLES = PAGES.flatMap((page) =>
  [...textOf(page).matchAll(/```[jt]s\n(.*?)```/gs)].map(([, code]) => [page, code]),
)

test.each(SAMPLES)('a sample in %s runs', async (_, code) => {
  const project = createSampleProject()
  if (/export default/.test(code) && !/@brandkit\/(vite|next)/.test(code)) {
    project.write('brandkit.config.ts', code)
    const { config } = await loadConfig({ cwd: project.root })
    const { warnings } = await validate({ name: 'Kite', url: 'https://kite.example', ...config }, { cwd: project.root })
    expect(warnings).toEqual([])
  } else {
    project.write('sample.mjs', code)
    // What `withBrandkit` would have set for Next's helpers.
    expect(await runNode(['sample.mjs'], { cwd: project.root, env: { BRANDKIT_SITE: '{"tags":[]}' } })).toMatchObject({
      code: 0,
      stderr: '',
    })
  }
})

test('every command and flag that the manual shows is in --help', async () => {
  const shown = PAGES.flatMap((page) => [
    ...textOf(page).matchAll(/(?:^|`)brandkit ([a-z]+)((?: (?:--|"|')[^`\n#]*)?)(?=`|$| +#)/gm),
  ])
  const project = createProject()
  for (const command of new Set(shown.map(([, name]) => name))) {
    const { stdout } = await project.run([command, '--help'])
    expect(stdout).toContain(`Usage: brandkit ${command}`)
    for (const flag of shown.flatMap(([, name, rest]) => (name === command && rest.match(/--[\w-]+/g)) || []))
      expect(stdout).toContain(flag)
  }
})

test('every link between pages leads somewhere', () => {
  const links = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) => join(ROOT, dirname(page), path)),
  )
  expect(links.filter((path) => !existsSync(path))).toEqual([])
})
