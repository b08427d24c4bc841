import { describe, expect, test } from 'vitest'
import { createProject } from '../../../tests/support/project.ts'
import { loadConfig } from '../dist/index.js'

const MODULE = `import { defineConfig } from '@brandkit/core'\nexport default defineConfig({\n  name: 'Söhne',\n  logo: './art/logo.svg',\n})\n`
const YAML = 'name: Söhne\nlogo: ./art/logo.svg\n'
const TEXTS = {
  ts: `const unused: number = 1\n${MODULE}`,
  mts: MODULE,
  js: MODULE,
  mjs: MODULE,
  json: '{\n  // a comment\n  "name": "Söhne",\n  "logo": ".\\\\art\\\\logo.svg",\n}\n',
  yaml: YAML,
  yml: YAML,
}
const SAVED = {
  plainly: (text) => text,
  'with a BOM and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'as UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
}

describe.each(Object.keys(TEXTS))('brandkit.config.%s', (extension) => {
  test.each(Object.keys(SAVED))('loads when saved %s', async (how) => {
    const project = createProject({ [`brandkit.config.${extension}`]: SAVED[how](TEXTS[extension]) })
    const { config } = await loadConfig({ cwd: project.root })
    expect(config).toMatchObject({ name: 'Söhne', logo: project.path('art/logo.svg') })
  })
})

test('paths are relative to the config, and overrides win key by key', async () => {
  const project = createProject({ 'site/b.json': { name: 'A', logo: 'l.svg', web: { base: '/a/', legacy: true } } })
  const { config } = await loadConfig({ cwd: project.root, file: 'site/b.json', overrides: { web: { base: '/b/' } } })
  expect(config).toMatchObject({
    logo: project.path('site/l.svg'),
    out: project.path('site/brand'),
    web: { base: '/b/', legacy: true },
  })
})

test.each([
  ['json', '{ "colour": "red" }', /"colour" is not a setting/, /Did you mean "color"/],
  ['json', '{ "base": "/docs/" }', /"base" is not a setting/, /web\.base/],
  ['json', '{ "web": { "sizes": [64, "big"] } }', /web\.sizes\[1\] cannot be "big"/, /number from 8/],
  ['json', '{ "targets": ["wbe"] }', /targets\[0\] cannot be "wbe"/, /Did you mean "web"/],
  ['json', '{ "logo": { "scr": "a.svg" } }', /"logo\.scr" is not a setting/, /"src"/],
  ['json', '{ "color": "transparent" }', /color cannot be "transparent"/, /set background/],
  ['json', '{ "targets": ["flutter"] }', /cannot be "flutter"/, /"ios" and "android"/],
  ['json', '{ "fonts": "Poppins" }', /cannot be "Poppins"/, /sans: "Poppins"/],
  ['json', '{ "ios": { "background": "sky.jpg" } }', /ios\.background/, /\{ image:/],
  ['json', '{ "social": { "width": "800px" } }', /social\.width/, /without quotes/],
  ['json', '{ "version": 2 }', /version cannot be 2/, /upgrade/],
  ['json', '{\n"name": Kite }', /line 2, column 9/, /quotes/],
  ['yaml', 'color: #e8482b', /color cannot be null/, /In YAML/],
  ['ts', 'export const a = 1', /exports no config/, /export default/],
])('the %s config %s is explained', async (extension, text, message, hint) => {
  const project = createProject({ [`brandkit.config.${extension}`]: text })
  await expect(loadConfig({ cwd: project.root })).rejects.toMatchObject({
    code: 'invalid-config',
    message: expect.stringMatching(message),
    hint: expect.stringMatching(hint),
  })
})
