import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { defineConfig, parse } from '@terrazzo/parser'
import { formatHex, oklch } from 'culori'
import postcss from 'postcss'
import { compile } from 'tailwindcss'
import tailwind3 from 'tailwindcss-3'
import { describe, expect, test } from 'vitest'
import { createScale, createTheme } from '../packages/core/dist/index.js'
import { useBrowser } from './support/browser.ts'
import { createProject, makeKit, ROOT, runNode } from './support/project.ts'
import { lacks } from './support/requirements.ts'
import { listen } from './support/server.ts'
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

test('the real shadcn adds the registry item with no junk, and Tailwind then has its utilities', async () => {
  const components = {
    style: 'new-york',
    tailwind: { config: '', css: 'a.css', baseColor: '', cssVariables: true },
    aliases: { components: '@/components', utils: '@/utils' },
  }
  const kit = await themeKit({ buttons: 'readable' })
  kit.write('package.json', { dependencies: { tailwindcss: '^4.0.0' } })
  kit.write('tsconfig.json', { compilerOptions: { paths: { '@/*': ['./*'] } } })
  kit.write('components.json', components)
  kit.write('a.css', '@tailwind utilities;\n')
  // A local item needs no registry.
  const env = { REGISTRY_URL: await listen((_request, response) => response.writeHead(404).end()) }
  const { code, stderr } = await runNode(
    [join(ROOT, 'node_modules/shadcn/dist/index.js'), 'add', './theme/shadcn.json', '--yes'],
    { cwd: kit.root, env },
  )
  expect(code, stderr).toBe(0)
  expect(kit.text('a.css')).not.toContain('--color-color-')
  const css = (await compile(kit.text('a.css'))).build([
    'bg-gradient-accent',
    'bg-primary-700',
    'text-primary',
    'bg-brand',
  ])
  for (const name of ['gradient-accent', 'primary-700', 'primary-text', 'brand'])
    expect(css).toMatch(new RegExp(`(image|color): var\\(--${name}\\)`))
})

test('a weak label gets one note, and a new config gets readable buttons, which keep the exact colour as brand', async () => {
  const project = createProject()
  const notesOf = async (...args) =>
    (await project.run(['generate', '--targets', 'theme', '--json', ...args])).json().notes
  expect(await notesOf('--color', '#3b82f6')).toEqual([
    { code: 'weak-label', message: expect.stringContaining('"readable"') },
  ])
  expect(await notesOf('--color', '#1d4ed8')).toBeUndefined()
  await project.run(['init', '--name', 'Kite', '--color', '#3b82f6', '--yes'])
  expect(await notesOf()).toBeUndefined()
  const { light } = project.json('brand/theme/tokens.json')
  expect([light.brand, light['primary-foreground']].map(({ $value }) => $value.hex)).toEqual(['#3b82f6', '#ffffff'])
})
