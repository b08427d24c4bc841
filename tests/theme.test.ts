import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { defineConfig, parse } from '@terrazzo/parser'
import { formatHex, oklch } from 'culori'
import postcss from 'postcss'
import { compile } from 'tailwindcss'
import tailwind3 from 'tailwindcss-3'
import { describe, expect, test } from 'vitest'
import { createScale, createTheme } from '../packages/core/dist/index.js'
import { useBrowser } from './support/browser.ts'
import { createProject, makeKit, ROOT } from './support/project.ts'
import { lacks } from './support/requirements.ts'
import { typeErrors } from './support/types.ts'

const newPage = useBrowser()
const color = '#ffb020'
const themeKit = (theme, logo) => makeKit(logo, { color: logo ? undefined : color, targets: ['theme'], theme })
const BODY = `<p id="a" class="bg-primary text-primary-foreground rounded-lg font-mono">a</p>
  <p id="b" class="bg-sidebar text-primary dark:underline">b</p><p id="c" class="bg-gradient-accent text-primary-700">c</p>`

const BUILDS = {
  async tailwind4(kit) {
    const base = readFileSync(`${ROOT}/node_modules/tailwindcss/index.css`, 'utf8')
    const compiler = await compile(base + kit.text('theme/theme.css'))
    return compiler.build(BODY.split(/[\s"]/))
  },
  async tailwind3(kit) {
    const preset = createRequire(import.meta.url)(kit.path('theme/tailwind.preset.cjs'))
    const plugin = tailwind3({ presets: [preset], content: [{ raw: BODY }] })
    return (await postcss(plugin).process(`${kit.text('theme/theme.css')}@tailwind utilities;`, { from: undefined }))
      .css
  },
  css: (kit) => `${kit.text('theme/theme.css')}
    #a{background:var(--primary);color:var(--primary-foreground);border-radius:var(--radius);font-family:var(--font-mono)}
    #b{background:var(--sidebar);color:var(--primary-text)}#c{background:var(--gradient-accent);color:var(--color-primary-700)}`,
}
const DARK = { class: 'class="dark"', attribute: 'data-theme="dark"', media: '' }

describe.skipIf(lacks('chromium')).each(Object.keys(BUILDS))('a real %s build', (format) => {
  test.each(Object.keys(DARK))('shows both modes, with dark by %s', async (darkMode) => {
    const css = await BUILDS[format](await themeKit({ format, darkMode }))
    const page = await newPage()
    for (const [mode, tokens] of Object.entries(createTheme({ color }))) {
      await page.emulateMedia({ colorScheme: darkMode === 'media' ? mode : 'light' })
      await page.setContent(`<html ${mode === 'dark' ? DARK[darkMode] : ''}><style>${css}</style>${BODY}`)
      const [a, b, c] = await page.$$eval('p', (all) =>
        all.map((p) => {
          const { color, backgroundColor, backgroundImage, borderRadius, fontFamily, textDecorationLine } =
            getComputedStyle(p)
          return { color, backgroundColor, backgroundImage, borderRadius, fontFamily, textDecorationLine }
        }),
      )
      expect([a.backgroundColor, a.color, b.backgroundColor, b.color, c.color].map(formatHex)).toEqual(
        [color, tokens['primary-foreground'], tokens.sidebar, tokens['primary-text'], createScale(color)[700]].map(
          formatHex,
        ),
      )
      expect(a.borderRadius).toBe('10px')
      expect(a.fontFamily).toContain('JetBrains')
      expect(c.backgroundImage).toContain('linear-gradient')
      if (format !== 'css') expect(b.textDecorationLine).toBe(mode === 'dark' ? 'underline' : 'none')
    }
  })
})

test('Terrazzo accepts tokens.json', async () => {
  const cwd = new URL('file:///tokens/')
  const src = (await themeKit()).text('theme/tokens.json')
  const { tokens } = await parse([{ filename: new URL('tokens.json', cwd), src }], {
    config: defineConfig({}, { cwd }),
  })
  expect(tokens['light.primary'].$value.hex).toBe(color)
  expect(Object.keys(tokens)).toHaveLength(7 * 11 + 2 * 33 + 4 + 1 + 3)
})

test('shadcn.json is a registry item, and tokens.ts is typed', async () => {
  const kit = await themeKit({ radius: '4px' })
  expect(kit.json('theme/shadcn.json')).toMatchObject({
    name: 'kite',
    type: 'registry:theme',
    cssVars: { ...createTheme({ color }) },
  })
  kit.write(
    'use.ts',
    `import { tokens, type ColorToken } from './theme/tokens'\nexport const r: '4px' = tokens.radius\nexport const t: ColorToken = 'nope'`,
  )
  expect(typeErrors([kit.path('use.ts')])).toEqual([expect.stringContaining('"nope"')])
})

test('the logo’s second colour is the secondary, unless the config sets one', async () => {
  const hexes = async (theme, name) =>
    Object.values((await themeKit(theme, 'plain.svg')).json('theme/tokens.json').color[name]).map(
      ({ $value }) => $value.hex,
    )
  expect(await hexes({}, 'secondary')).toContain('#ffb020')
  for (const name of ['secondary', 'neutral', 'success'])
    expect(await hexes({ colors: { [name]: '#64748b' } }, name)).toContain('#64748b')
})

test('the accent gradient has no grey middle, even between opposite colours', async () => {
  const { gradient } = (await themeKit({ colors: { secondary: '#2457f5' } })).json('theme/tokens.json')
  expect(Math.min(...gradient.light.accent.$value.map((stop) => oklch(stop.color.hex).c))).toBeGreaterThan(0.12)
})

test('the command line makes a theme from a colour alone, and shows palettes', async () => {
  const project = createProject()
  expect((await project.run(['generate', '--color', color, '--targets', 'theme', '--json'])).json().warnings).toEqual(
    [],
  )
  expect(
    (await project.run(['palette', '--category', 'ai', '--mood', 'calm,bold', '--json'])).json().palettes,
  ).toHaveLength(6)
  expect((await project.run(['palette', color])).stdout).toMatch(/#ffb020.*your colour.*primary-text on card/s)
  expect(await project.run(['palette', 'reddish'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('#e8482b'),
  })
})
