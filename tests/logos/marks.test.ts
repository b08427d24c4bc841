import { expect, test } from 'vitest'
import { measureInk, readPixels } from '../support/pixels.ts'
import { createProject, makeKit } from '../support/project.ts'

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
