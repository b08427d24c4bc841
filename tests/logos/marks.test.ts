import { expect, test } from 'vitest'
import { measureInk, readPixels } from '../support/pixels.ts'
import { createProject, logoBytes, makeKit } from '../support/project.ts'

const iconOf = async (config) => readPixels((await makeKit(undefined, config)).read('web/icon-512.png'))

test('a name alone gives a kit, with effects left out of the favicon', async () => {
  const project = createProject()
  expect((await project.run(['generate', '--name', 'Kite', '--out', '.', '--json'])).code).toBe(0)
  expect(project.text('logos/mark-color.svg')).toContain('<filter')
  expect(project.text('web/favicon.svg')).not.toContain('<filter')
  const { width, height, share } = measureInk(await readPixels(project.read('web/icon-monochrome-512.png')))
  expect(width).toBeLessThan(height)
  expect(share).toBeLessThan(0.7)
})

test('a brand colour is the tile, and the glyph is optically centred on it', async () => {
  const icon = await iconOf({ color: '#0f766e', logo: { letter: 'L', radius: 0 } })
  expect(icon.hexAt(0, 0)).toBe('#0f766e')
  const { left, right } = measureInk(icon, icon.at(0, 0))
  expect((left + right) / 2 - 256).toBeGreaterThan(4)
  expect((left + right) / 2 - 256).toBeLessThan(20)
})

test('each template and each effect changes the picture', async () => {
  const logos = [
    ...'modern vibrant minimal glass neon warm forest mono'.split(' ').map((template) => ({ template })),
    ...[
      { shadow: 0 },
      { highlight: 0 },
      { innerGlow: 1 },
      { noise: 1 },
      { radius: 0.5 },
      { foreground: 'black' },
      { colors: ['red', 'gold'] },
    ],
    ...[{ icon: 'ArrowUp' }, { emoji: '🇯🇵' }, { emoji: '❤️' }],
  ]
  const icons = []
  for (const logo of logos)
    icons.push((await iconOf({ logo: { template: 'modern', ...logo } })).data.toString('base64'))
  expect(new Set(icons).size).toBe(logos.length)
})

test.each([
  [{ icon: 'rockt' }, 'unknown-icon', /"rocket"/],
  [{ emoji: 'rocket' }, 'unknown-emoji', /🚀/],
  [{ letter: 'ABC' }, 'invalid-config', /one or two/],
  [{ letter: 'A', icon: 'zap' }, 'invalid-config', /only one/],
])('logo: %j is refused', (logo, code, hint) =>
  expect(makeKit(undefined, { logo })).rejects.toMatchObject({ code, hint: expect.stringMatching(hint) }),
)

test('concepts come in kept rounds, vary, and become the logo', async () => {
  const project = createProject()
  const logo = async (...args) => (await project.run(['logo', ...args, '--json'])).json()
  const first = await logo('--name', '<Kite>', '--tagline', 'Deploys for teams')
  expect(new Set(first.concepts.map(({ family }) => family)).size).toBe(6)
  expect(project.text(first.preview)).toMatch(/<h1>&lt;Kite&gt;: round 1/)
  const second = await logo('more', 'like', '3')
  expect(second.round).toBe(2)
  expect(second.concepts.map(({ family }) => family)).toEqual(Array(6).fill(first.concepts[2].family))

  expect((await project.run(['logo', '--pick', '2', '--round', '1'])).stdout).toContain('generate --name "<Kite>"')
  expect(project.text('logo.svg')).toBe(project.text(first.concepts[1].file))
  expect(project.text('logo-small.svg')).not.toBe(project.text('logo.svg'))
  expect((await logo('4')).files).toHaveLength(2)
  project.write('logo.svg', logoBytes('plain.svg'))
  expect((await logo('1')).error.code).toBe('would-overwrite')
  expect((await logo('--prompt', '--color', '#e8482b')).prompt).toMatch(/<Kite>.*#e8482b/s)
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

test('no concept is cut by its canvas, and the name and tagline choose the forms', async () => {
  const project = createProject()
  const args = ['--name', 'Ledgerly', '--tagline', 'Invoices', '--category', 'consumer', '--mood', 'calm', '--json']
  const { concepts } = (await project.run(['logo', ...args])).json()
  expect(concepts[3].rationale).toContain('receipt')
  expect(concepts[2].rationale).toContain('channel')
  const rosettes = (await project.run(['logo', '--like', '5', '--seed', '1', '--json'])).json().concepts
  expect(rosettes.some(({ file }) => project.text(file).includes('rotate(45)'))).toBe(true)
  for (const { file } of rosettes) expect(measureInk(await readPixels(project.read(file))).top).toBeGreaterThan(0)
})
