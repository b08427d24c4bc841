import { differenceEuclidean, oklch } from 'culori'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { readPixels } from '../support/pixels.ts'
import { createProject, logoBytes, svgOf } from '../support/project.ts'
import { openTerminal } from '../support/terminal.ts'

const BRIEF = ['--name', 'Sprig', '--tagline', 'Herb gardens for small kitchens', '--mood', 'calm']
const KITE = svgOf('<desc>A kite, seen from below.</desc><path d="M32 2 60 30 32 62 4 30Z" fill="#e8482b"/>')

function workshop(files) {
  const project = createProject(files)
  return { ...project, logo: async (...args) => (await project.run(['logo', ...args, '--json'])).json() }
}

test('a round is six unlike directions, with a page and a sheet, and remembers its brief', async () => {
  const { logo, text, read } = workshop()
  const { concepts, preview, sheet, notes } = await logo(
    '--name',
    '<Sprig>',
    '--tagline',
    'Herb gardens',
    '--category',
    'Gardening',
  )
  const apart = concepts.filter(({ color }, at) =>
    concepts.slice(0, at).every((other) => differenceEuclidean('oklab')(color, other.color) > 0.12),
  )
  expect(apart.length).toBeGreaterThanOrEqual(4)
  expect(new Set(concepts.map(({ font }) => font)).size).toBe(6)
  expect(concepts.map(({ family }) => family)).toContain('wordmark')
  expect(concepts.flatMap(({ icon }) => icon ?? [])).toEqual(['plant', 'leaf', 'potted-plant'])
  expect(notes[0].message).toContain('not yours alone')
  expect(text(preview)).toContain('<h1>&lt;Sprig&gt;: round 1')
  expect(await readPixels(read(sheet))).toMatchObject({ width: 1444, height: 948 })
  const second = await logo('more')
  expect(second.round).toBe(2)
  expect(new Set(second.concepts.map(({ color }) => color)).size).toBe(6)
  expect(text(second.concepts[0].file)).toContain('&lt;Sprig&gt;')
  expect((await logo('--prompt', '--color', '#e8482b')).prompt).toMatch(/<Sprig>.*#e8482b/s)
})

test('words and flags make the same change, and a word that is not understood makes none', async () => {
  const { logo, list, text } = workshop()
  const first = await logo(...BRIEF)
  const green = await logo('4', 'in', 'green')
  for (const { color, font, family } of green.concepts) {
    expect([font, family]).toEqual([first.concepts[3].font, 'wordmark'])
    expect(Math.abs(oklch(color).h - 150)).toBeLessThan(15)
  }
  const byFlags = await logo('--like', '2', '--type-of', '5', '--case', 'lower', '--sign', 'acorn', '--round', '1')
  const byWords = await logo('2 with the type of 5, lowercase, with an acorn', '--round', '1')
  expect(byFlags.concepts).toMatchObject([
    { icon: 'acorn', font: first.concepts[4].font, color: first.concepts[1].color },
  ])
  expect(text(byWords.concepts[0].file)).toBe(text(byFlags.concepts[0].file))
  const before = list()
  expect((await logo('1 in sparkly')).error.hint).toContain('"sparkly" was not understood')
  expect(list()).toEqual(before)
})

test('what the config has fixed beats an earlier round, but what a pick wrote there does not', async () => {
  const { logo, write, json } = workshop({ 'brandkit.config.json': { name: 'Sprig' } })
  await logo()
  await logo('--pick', '2')
  expect(new Set((await logo('more')).concepts.map(({ color }) => color)).size).toBe(6)
  write('brandkit.config.json', { ...json('brandkit.config.json'), color: '#0f766e', fonts: 'geist' })
  for (const words of [['more', 'like', '3'], ['more']])
    for (const concept of (await logo(...words)).concepts)
      expect(concept).toMatchObject({ color: '#0f766e', font: 'Geist' })
})

test.each([
  ['brandkit.config.yaml', '# Ours\r\nurl: https://sprig.example # live\r\ntheme:\r\n  radius: 4px\r\n', '# live\r\n'],
  [
    'brandkit.config.json',
    '{\n\t// Ours\n\t"url": "https://sprig.example",\n\t"logo": { "letter": true },\n\t"theme": { "radius": "4px" }\n}\n',
    '\t// Ours\n',
  ],
  [
    'brandkit.config.ts',
    "import { defineConfig } from '@brandkit/core'\n\nconst url: string = 'https://sprig.example' // Ours\nexport default defineConfig({\n  url,\n  theme: { radius: '4px' },\n})\n",
    '// Ours\n',
  ],
])('a pick is set in %s, which keeps the rest, and the kit shows it', async (name, source, comment) => {
  const { logo, run, text, json, read } = workshop({ [name]: source })
  const { color, font, file, rationale } = (await logo(...BRIEF)).concepts[3]
  expect((await logo('--pick', '4')).files.map(({ path }) => path)).toEqual(['logo.svg', 'logo-small.svg', name])
  expect(text(name)).toContain(comment)
  expect(text('logo.svg')).toBe(text(file))
  expect((await run(['generate', '--json'])).json().warnings).toEqual([])
  expect(text('brand/guide/brand.md')).toContain(rationale)
  expect(text('brand/theme/theme.css')).toMatch(new RegExp(`4px.*${font}|${font}.*4px`, 's'))
  expect(json('brand/web/manifest.webmanifest').name).toBe('Sprig')
  expect(text('brand/social/head.html')).toContain('https://sprig.example')
  expect(text('brand/logos/horizontal-color.svg')).toBe(text('brand/logos/wordmark-color.svg'))
  expect(text('brand/logos/wordmark-dark.svg')).toContain(color)
  expect((await logo('1')).files[2].status).toBe('written')
  expect(text(name)).not.toContain('nameOnly')
  await run(['undo', '--all'])
  expect(read(name).toString()).toBe(source)
})

test('a pick loses nothing: not a logo of the user’s, nor a config that cannot be edited', async () => {
  const { logo, snapshot, write } = workshop({ 'logo.svg': logoBytes('plain.svg') })
  await logo(...BRIEF)
  expect((await logo('1')).error.code).toBe('would-overwrite')
  write('brandkit.config.mjs', 'const base = {}\nexport default { ...base }\n')
  const before = snapshot()
  expect((await logo('1', '--force')).error.hint).toContain('"logo":{"src":"./logo.svg"')
  expect(snapshot()).toEqual(before)
})

test('one’s own drawings join the round, are measured, recoloured and picked', async () => {
  const thin = svgOf('<circle cx="32" cy="32" r="30" fill="none" stroke="#2457f5"/>')
  const { logo, text, run } = workshop({
    'a.svg': Buffer.from(`\ufeff${KITE}`, 'utf16le'),
    'b.svg': thin,
    'c.png': logoBytes('plain.png'),
    'brandkit.config.yaml': '',
  })
  await logo(...BRIEF)
  const { round, concepts } = await logo('--add', 'a.svg', 'b.svg')
  expect([round, concepts.length]).toEqual([1, 8])
  expect(concepts[6]).toMatchObject({
    family: 'own',
    color: '#e8482b',
    findings: [],
    rationale: expect.stringMatching(/^A kite, seen/),
  })
  expect(concepts[7].findings).toMatchObject([{ code: 'thin-strokes' }])
  const validated = await run(['validate', 'b.svg', '--json'])
  expect([validated.code, validated.json().findings]).toEqual([0, concepts[7].findings])
  expect((await logo('--add', 'c.png')).error.code).toBe('invalid-image')
  await logo('7 in #0f766e')
  await logo('1')
  expect(text('logo.svg')).toBe(KITE.replace('#e8482b', '#0f766e'))
  expect(parse(text('brandkit.config.yaml'))).toMatchObject({
    name: 'Sprig',
    color: '#0f766e',
    logo: { src: './logo.svg' },
  })
})

test('in a terminal it takes replies until a pick', async () => {
  const project = createProject()
  const terminal = openTerminal(project, ['logo', ...BRIEF])
  await terminal.answer('Enter leaves', '2 in glitter')
  await terminal.answer(/"glitter" was not understood.*Enter leaves/s, '2 but navy')
  await terminal.answer(/Round 2.*Enter leaves/s, '1')
  expect((await terminal.finish()).code).toBe(0)
  expect(project.text('brandkit.config.mjs')).toContain("color: '#1b3673'")
})

test('--swap previews, then changes only the colours, however they are spelled', async () => {
  const source =
    '<svg viewBox="0 0 9 9">\r\n<style>.a{fill:RED}</style><path class="a" d="M0 0h4v9z"/><path id="f00" fill="#00f" stroke="#f00" d="M5 0h4v9z"/></svg>'
  const project = createProject({ 'a.svg': source })
  const args = ['logo', 'a.svg', '--swap', '#ff0000=#0000ff', '--swap', 'blue=red', '--json']
  expect((await project.run(args)).json().applied).toBe(false)
  expect(project.text('a.svg')).toBe(source)
  const { backup } = (await project.run([...args, '--yes'])).json()
  expect(project.text('a.svg')).toBe(
    source.replace('RED', '#0000ff').replace('"#00f"', '"#ff0000"').replace('"#f00"', '"#0000ff"'),
  )
  expect(project.text(backup)).toBe(source)
})

test('several recolourings are shown side by side, and one is applied by its number', async () => {
  const { logo, text, read } = workshop({ 'logo.svg': KITE })
  const swaps = ['--swap', '#e8482b=#2457f5', '--swap', '#E8482B=#0f766e']
  const { options, sheet } = await logo(...swaps)
  expect(options).toHaveLength(2)
  const picture = await readPixels(read(sheet))
  expect([0, 1, 2].map((column) => picture.hexAt(16 + column * 476 + 97, 16 + 334))).toEqual([
    '#2457f5',
    '#0f766e',
    '#e8482b',
  ])
  expect((await logo(...swaps, '--yes')).error.code).toBe('usage')
  await logo(...swaps, '--pick', '2')
  expect(text('logo.svg')).toContain('#0f766e')
})

test('palettes are previewed round the logo’s colour, and one is kept', async () => {
  const { run, json, read } = workshop({ 'logo.svg': KITE, 'brandkit.config.json': { name: 'Kite' } })
  const { palettes, sheet } = (await run(['palette', '--preview', '--yes', '--json'])).json()
  expect(palettes.map(({ seeds }) => seeds.primary)).toEqual(Array(6).fill('#e8482b'))
  expect((await readPixels(read(sheet))).hexAt(16 + 2 * 476 + 4, 20)).toBe(palettes[2].seeds.bgBase)
  await run(['palette', '--pick', '3'])
  expect(json('brandkit.config.json')).toEqual({ name: 'Kite', theme: { seeds: palettes[2].seeds } })
})

test('the skill is printed or installed, and an edited one is kept', async () => {
  const { run, text, write } = workshop()
  const { stdout } = await run(['skill'])
  expect(parse(stdout.split('---')[1])).toMatchObject({ name: 'brandkit' })
  await run(['skill', '--to', 'agents/skills'])
  expect(text('agents/skills/brandkit/SKILL.md')).toBe(stdout)
  write('mine/SKILL.md', 'Edited')
  expect((await run(['skill', '--to', 'mine'])).code).toBe(2)
})
