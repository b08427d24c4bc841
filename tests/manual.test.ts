import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { loadConfig, validate } from '../packages/node/dist/index.js'
import { fontsourceFile, installFonts } from './support/fonts.ts'
import { createProject, logoBytes, ROOT, runNode } from './support/project.ts'

const NAMES = readdirSync(join(ROOT, 'packages'))
const PAGES = [
  'README.md',
  'packages/cli/SKILL.md',
  ...NAMES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8')
const SAMPLES = PAGES.flatMap((page) =>
  [...textOf(page).matchAll(/```[jt]s\n(.*?)```/gs)].map(([, code]) => [page, code]),
)

test.each(SAMPLES)('a sample in %s runs', async (_, code) => {
  const files = {
    'logo.svg': logoBytes('plain.svg'),
    'hero.jpg': logoBytes('on-white.jpg'),
    'Brand.woff2': fontsourceFile('lobster', 'latin-400-normal.woff2'),
  }
  const project = installFonts(createProject(files))
  mkdirSync(project.path('node_modules/@brandkit'))
  for (const name of NAMES)
    symlinkSync(join(ROOT, 'packages', name), project.path(`node_modules/@brandkit/${name}`), 'junction')
  if (/export default/.test(code) && !/@brandkit\/(vite|next)/.test(code)) {
    project.write('brandkit.config.ts', code)
    expect((await validate((await loadConfig({ cwd: project.root })).config, { cwd: project.root })).findings).toEqual(
      [],
    )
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
