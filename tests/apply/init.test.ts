import { expect, test } from 'vitest'
import { surveyProject } from '../../packages/node/dist/entries/internal.js'
import { loadConfig } from '../../packages/node/dist/index.js'
import { createProject, logoBytes } from '../support/project.ts'
import { listen } from '../support/server.ts'
import { openTerminal } from '../support/terminal.ts'
import { PROJECTS } from './projects.ts'

const configOf = async (project) => (await loadConfig({ cwd: project.root })).config

test.each([
  ['public/site.webmanifest', '{"name":"Kite","description":"It flies"}'],
  ['package.json', '{"name":"@a/kite","description":"It flies"}'],
  ['pyproject.toml', '[project]\nname = "kite"\ndescription = "It flies"'],
  ['Cargo.toml', '[package]\nname = "kite"\ndescription = "It flies"'],
  ['pubspec.yaml', 'name: kite\ndescription: It flies'],
  ['README.md', '# Kite\n\n![badge](x)\n\nIt **flies**. Far.'],
  ['_config.yml', 'title: Kite\ndescription: It flies'],
  ['hugo.toml', 'title = "Kite"\n[params]\ndescription = "It flies"'],
  ['go.mod', 'module example.com/a/kite/v2\n'],
])('the name comes from %s', (file, text) => {
  expect(surveyProject(createProject({ [file]: text }).root)).toMatchObject({
    name: 'Kite',
    tagline: file === 'go.mod' ? undefined : 'It flies',
  })
})

test('logos are ranked, and ignored folders skipped', () => {
  const files = [
    'public/favicon.svg',
    'img/logo-dark.svg',
    'img/logo.png',
    'img/logo.svg',
    'node_modules/a/logo.svg',
    'tmp/logo.svg',
    'kit/logo.svg',
    'kit/brandkit.lock.json',
    'public/brand/logo.svg',
  ]
  const project = createProject({ ...Object.fromEntries(files.map((path) => [path, 'x'])), '.gitignore': 'tmp/' })
  expect(surveyProject(project.root).logos).toEqual([
    'img/logo.svg',
    'public/brand/logo.svg',
    'img/logo.png',
    'img/logo-dark.svg',
    'public/favicon.svg',
  ])
})

test('--yes takes the colour, the header’s icon and the base path, into a config that loads', async () => {
  const header = "import { Menu, RocketIcon } from 'lucide-react'\nexport default () => <a><Menu /><RocketIcon /></a>"
  const project = createProject({
    ...PROJECTS.Vite[0],
    'src/Header.tsx': header,
    'src/a.css': ':root{--primary: 0 100% 50%}',
  })
  await project.run(['init', '--yes', '--tagline', 'a"\n*/ b'])
  expect(await configOf(project)).toMatchObject({
    name: 'Kite',
    tagline: 'a" */ b',
    color: '#ff0000',
    logo: { icon: 'rocket' },
    web: { base: '/docs/' },
  })
  expect((await project.run(['init', '--yes'])).code).toBe(2)
})

test('a logo’s URL is checked, and saved locally', async () => {
  const origin = await listen((request, response) =>
    response.end(request.url === '/good' ? logoBytes('plain.png') : '<!doctype html>'),
  )
  const project = createProject()
  expect((await project.run(['init', `${origin}/bad`, '--yes'])).code).toBe(2)
  expect(project.list()).toEqual([])
  await project.run(['init', `${origin}/good`, '--yes'])
  expect(project.read('logo.png')).toEqual(logoBytes('plain.png'))
})

test.skipIf(process.platform !== 'linux')(
  'in a terminal it asks only what is missing, and again after a bad answer',
  async () => {
    const project = createProject({
      'package.json': { name: 'kite', description: 'It flies' },
      'art/a.svg': logoBytes('plain.svg'),
      'art/b.svg': logoBytes('tile.svg'),
    })
    const terminal = openTerminal(project, ['init'])
    await terminal.answer(/Name \(Enter for Kite/, '')
    await terminal.answer(/Logo file/s, 'nope.svg')
    await terminal.answer(/no such file.*Logo file/s, 'art')
    await terminal.answer(/Which is the logo/, '2')
    await terminal.answer(/address/, 'not a url')
    await terminal.answer(/cannot be.*address/s, 'kite.example')
    expect((await terminal.finish()).code).toBe(0)
    expect(await configOf(project)).toMatchObject({ logo: project.path('art/b.svg'), url: 'https://kite.example' })
  },
)

test.each([
  ['export default {\n\tbase: "/",\n};\n', '\ttheme: { buttons: "readable" },\n};\n', '"Kite"'],
  ["export default {\n  base: '/'\n}\n", "  theme: { buttons: 'readable' }\n}\n", "'Kite'"],
])('the config is written in the style of %j', async (beside, ending, name) => {
  const project = createProject({ 'vite.config.js': beside })
  await project.run(['init', '--yes', '--name', 'Kite'])
  expect(project.text('brandkit.config.mjs')).toContain(ending)
  expect(project.text('brandkit.config.mjs')).toContain(`name: ${name},`)
})
