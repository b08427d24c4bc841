// Whatever our own readers are given, they give a result or a refusal.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BrandkitError, createKit } from '../../packages/node/dist/index.js'
import { appendBlocks, parseCss } from '../../packages/node/src/edit/css.ts'
import { addSetting } from '../../packages/node/src/edit/data.ts'
import { editHead } from '../../packages/node/src/edit/head.ts'
import { addToJsxHead } from '../../packages/node/src/edit/head-script.ts'
import { editSettings } from '../../packages/node/src/edit/settings.ts'
import { UnsafeEdit } from '../../packages/node/src/edit/splice.ts'
import { setAttribute, setProjectProperty } from '../../packages/node/src/edit/xml.ts'
import { svgOf } from '../support/project.ts'

const oneOf = (words) => fc.constantFrom(...words.split('|'))
const joined = (item, maxLength, between = '') => fc.array(item, { maxLength }).map((items) => items.join(between))

const value = oneOf(
  '|0|-1|12|1e9|50%|2em|NaN|none|red|#08f|inherit|currentColor|url(#a)|url(#b) red|url(|#a|#b|var(--x)|var(--x,var(--x))|calc(1px + 50%)|rotate(30)|scale(0)|matrix(1)|M0 0h9v9z|M|0 0 0 0|1 2 3|color-mix(in srgb,red)|light-dark(red,blue)|constructor',
)
const property = oneOf(
  'fill|stroke|stroke-width|opacity|transform|transform-origin|clip-path|mask|filter|href|d|x|width|r|viewBox|points|offset|stop-color|color|display|font|font-size|--x|stroke-dasharray|marker|__proto__',
)
const declarations = joined(
  fc.tuple(property, value, oneOf('|| !important')).map(([a, b, c]) => `${a}:${b}${c}`),
  4,
  ';',
)
const selector = joined(
  oneOf(
    '.a|#a|#b|rect|g|*| |>|+|,|:not(.a)|:is(|:root|:has(g)|[x]|:nth-child(2n)|::before|\\|@media (prefers-color-scheme:dark){|@layer a{|}',
  ),
  4,
)
const sheet = joined(
  fc.tuple(selector, declarations).map(([a, b]) => `${a}{${b}}`),
  4,
)
const attributes = fc
  .dictionary(oneOf('id|class'), oneOf('a|b'))
  .chain((names) => fc.tuple(fc.constant(names), fc.dictionary(property, value, { maxKeys: 4 }), declarations))
  .map(([names, others, style]) =>
    Object.entries({ ...names, ...others, style })
      .filter(([key]) => key !== '--x')
      .map(([key, text]) => `${key}="${text}"`)
      .join(' '),
  )
const tag = oneOf(
  'g|rect|circle|path|polygon|use|svg|symbol|clipPath|mask|pattern|marker|linearGradient|stop|text|image|switch|a|foreignObject',
)
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(tag, attributes, fc.oneof({ maxDepth: 3 }, oneOf('|A'), joined(tie('element'), 3)))
    .map(([name, own, inner]) => `<${name} ${own}>${inner}</${name}>`),
}))

test('any SVG gives a kit or a BrandkitError', async () => {
  const check = async (css, body) => {
    const logo = svgOf(`<style><![CDATA[${css}]]></style><rect class="a" x="8" width="40" height="30"/>${body}`)
    await createKit({ name: 'Kite', logo: 'logo', targets: ['theme'] }, { files: { logo } }).catch((error) => {
      if (!(error instanceof BrandkitError)) throw error
    })
  }
  await fc.assert(fc.asyncProperty(sheet, joined(element, 4), check), {
    seed: 7,
    numRuns: Number(process.env.RUNS ?? 150),
  })
})

const TAGS = [{ tag: 'link', attrs: { rel: 'icon', href: '/favicon.svg' } }]
const EDITS = [[['theme', 'buttons'], 'readable'], [['name'], 'Kite'], [['url']]]

test.each([
  [
    'a page',
    '<html>\n<head>\n  <!-- a --><link rel="icon" href="{{ a }}">\n</head><body></body></html>',
    (text) => editHead(text, TAGS),
  ],
  [
    'a layout',
    'export default () => (\n<html><head>\n<title>a</title></head></html>)',
    (text) => addToJsxHead(text, ['<link />']),
  ],
  [
    'a script',
    "const a = { url: 'a', theme: { b: [1] }, // c\n}\nexport default f(a)",
    (text) => editSettings('a.ts', text, EDITS),
  ],
  ['JSON', '{ "url": "a", /* c */ "theme": { "b": 1 }, }', (text) => editSettings('a.json', text, EDITS)],
  ['YAML', 'url: &a a # c\ntheme:\n  b: [1]\nc: *a\n', (text) => editSettings('a.yaml', text, EDITS)],
  ['a site’s YAML', 'a: 1\ntheme:\n  b: [1]\n', (text) => addSetting('a.yml', text, ['theme', 'logo'], 'a.svg')],
  ['TOML', 'a = 1\n[theme]\nb = [1]\n', (text) => addSetting('a.toml', text, ['theme', 'logo'], 'a.svg')],
  ['CSS', '@layer base { :root { --a: 1; } }', (text) => parseCss(text) && appendBlocks(text, ['a {}'])],
  [
    'a manifest',
    '<manifest><application android:icon="a"/></manifest>',
    (text) => setAttribute(text, 'application', 'android:icon', 'b'),
  ],
  [
    'a project',
    '<Project><PropertyGroup><A>1</A></PropertyGroup></Project>',
    (text) => setProjectProperty(text, 'B', '2'),
  ],
])('%s with any damage is edited or left to the user', (_name, source, edit) => {
  const damage = fc.tuple(
    fc.nat(source.length),
    fc.nat(6),
    oneOf('|{|}|<|>|"|\'|:|,|\n|\r\n|\t|[|]|#|*|&|-|=|/|(|\0|😀'),
  )
  const check = (damages) => {
    const text = damages.reduce((held, [at, length, put]) => held.slice(0, at) + put + held.slice(at + length), source)
    try {
      expect(edit(text)).toBeTypeOf('string')
    } catch (error) {
      if (!(error instanceof UnsafeEdit)) throw error
    }
  }
  fc.assert(fc.property(fc.array(damage, { maxLength: 3 }), check), {
    seed: 7,
    numRuns: Number(process.env.RUNS ?? 400),
  })
})
