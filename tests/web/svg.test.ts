import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { drawInBrowser, useBrowser } from '../support/browser.ts'
import { difference } from '../support/pixels.ts'
import { logoBytes, makeKit, ROOT, svgOf } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const newPage = useBrowser()
const FRAME = '<path d="M2 2h6v6H2zM56 56h6v6h-6z" fill="#06c"/>'
const box = (attributes = '') => `<rect x="14" y="14" width="36" height="24" ${attributes}/>`
const styled = (css, content = box('class="a" id="i"')) => `<style>${css}</style><g class="g">${content}</g>`
const STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>'
const dataUri = (type, bytes) => `data:${type};base64,${Buffer.from(bytes).toString('base64')}`

const CASES = {
  specificity: styled('#i{fill:red}.a{fill:blue}rect{fill:green}'),
  important: styled('.a{fill:red!important}', box('class="a" style="fill:blue"')),
  nesting: styled('.g{fill:red;&amp; .a{fill:teal}}'),
  layers: styled('@layer x{#i{fill:red}}.a{fill:teal}'),
  'structural selectors': styled('g>rect:first-child:not(.b){fill:orange}:root{stroke:teal}'),
  'nested variables': styled(':root{--a:var(--b,teal)}.a{fill:var(--a)}'),
  'an invalid declaration': styled('.a{fill:teal;fill:nonsense}'),
  'color-mix': styled('.a{fill:color-mix(in oklab,red 30%,blue)}'),
  'light-dark': styled('.a{fill:light-dark(teal,red)}'),
  'display-p3': box('fill="color(display-p3 0.1 0.7 0.3)"'),
  'hex with alpha': box('fill="#ff000080"'),
  'upper case': box('style="FILL:TEAL"'),
  'print rules': styled('.a{fill:teal}@media print{.a{fill:red}}'),
  'CSS transforms': styled('.a{transform:rotate(30deg) translateX(4px);transform-origin:50% 50%}'),
  'transform-box': styled('.a{transform:scale(.5);transform-box:fill-box;transform-origin:center}'),
  'CSS geometry': styled('circle{r:14px;cx:32px;cy:32px}', '<circle/>'),
  'units and percentages': '<rect x="25%" y="1em" width="0.4in" height="20pt" fill="teal"/>',
  'a missing gradient with a fallback': box('fill="url(#none) teal"'),
  'a missing clip path': box('fill="teal" clip-path="url(#none)"'),
  'inherited gradients': `<linearGradient id="a">${STOPS}</linearGradient><radialGradient id="b" href="#a"/>${box('fill="url(#b)"')}`,
  'currentColor in a symbol': `<symbol id="s" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4" fill="currentColor"/></symbol><use href="#s" x="12" y="12" width="40" height="30" color="teal"/>`,
  'a pattern': `<pattern id="p" width="12" height="12" patternUnits="userSpaceOnUse"><rect width="6" height="12" fill="teal"/></pattern>${box('fill="url(#p)"')}`,
  'a shadow': `<filter id="f"><feDropShadow dx="3" dy="3" stdDeviation="1"/></filter>${box('fill="gold" filter="url(#f)"')}`,
  'a blend mode': `${box('fill="gold"')}<circle cx="32" cy="36" r="14" fill="cyan" style="mix-blend-mode:multiply"/>`,
  'paint-order': box('fill="gold" stroke="teal" stroke-width="10" paint-order="stroke"'),
  pathLength:
    '<circle cx="32" cy="32" r="18" fill="none" stroke="teal" stroke-width="8" pathLength="4" stroke-dasharray="3 1"/>',
  'a switch': `<switch><g systemLanguage="xx">${box('fill="red"')}</g>${box('fill="teal"')}</switch>`,
  'an embedded SVG': `<image x="12" y="12" width="40" height="40" href="${dataUri('image/svg+xml', logoBytes('oklch.svg'))}"/>`,
  'an embedded PNG': `<image x="12" y="12" width="40" height="40" href="${dataUri('image/png', logoBytes('plain.png'))}"/>`,
}

const FONT = readFileSync(join(ROOT, 'packages/fonts/dist/inter/inter-latin-wght-normal.woff2'))
const FACE = `<style>@font-face{font-family:Own;font-weight:100 900;src:url(${dataUri('font/woff2', FONT)})}text{font-family:Own;text-rendering:geometricPrecision}</style>`
const TEXTS = {
  'spans of text':
    '<text x="32" y="36" font-size="16" text-anchor="middle">A<tspan fill="red" font-weight="800" dy="6">VA</tspan> t</text>',
  'spaced, centred text':
    '<text transform="scale(.1)" x="80" y="320" font-size="180" letter-spacing="30" dominant-baseline="central">Kite</text>',
  'text on a path':
    '<path id="p" d="M10 44Q32 8 54 44" fill="none"/><text font-size="14" font-weight="700"><textPath href="#p">Round</textPath></text>',
}

async function expectLikeChromium(source, allowed = 0.01) {
  const kit = await makeKit(source, { background: 'transparent', logo: { src: 'logo.svg', kind: 'symbol' } })
  const page = await newPage()
  const wanted = await drawInBrowser(page, source)
  await page.close()
  expect(await difference(kit.read('web/icon-512.png'), wanted)).toBeLessThan(allowed)
}

describe.skipIf(lacks('chromium'))('SVG comes out as Chromium draws it', () => {
  test.each(Object.keys(CASES))('with %s', (name) => expectLikeChromium(svgOf(FRAME + CASES[name])))
  test.each(Object.keys(TEXTS))('with %s', (name) => expectLikeChromium(svgOf(FACE + FRAME + TEXTS[name])))

  const icons = join(ROOT, 'node_modules/devicon/icons')
  const real = readdirSync(icons, { recursive: true }).filter((name) => name.endsWith('-original.svg'))
  test.each(real.sort().filter((_, index) => index % 40 === 3))('for the real logo %s', (name) =>
    expectLikeChromium(readFileSync(join(icons, name)), 0.02),
  )
})

test('shapes far off the canvas, in any kind of layer, give a kit or a refusal', async () => {
  const far = fc.constantFrom(0, 30, -900, 5000, -1e5, 1e7, 3e38)
  const layer = fc.constantFrom(
    'opacity=".5"',
    'clip-path="url(#c)"',
    'mask="url(#m)"',
    'filter="url(#f)"',
    'style="isolation:isolate"',
  )
  const shape = fc
    .tuple(far, far, layer, fc.constantFrom(1, 1e-6, 1e5))
    .map(
      ([x, y, attribute, scale]) =>
        `<g ${attribute}><rect x="${x}" y="${y}" width="9" height="9" transform="scale(${scale})"/></g>`,
    )
  const definitions = `<clipPath id="c">${box()}</clipPath><mask id="m">${box('fill="#fff"')}</mask><filter id="f"><feGaussianBlur stdDeviation="1"/></filter>`
  const property = fc.asyncProperty(fc.array(shape, { minLength: 1, maxLength: 3 }), async (shapes) => {
    const result = await makeKit(svgOf(definitions + FRAME + shapes.join(''))).catch((error) => error)
    expect(result.report?.files.length > 0 || result.name === 'BrandkitError').toBe(true)
  })
  await fc.assert(property, { seed: 7, numRuns: 20 })
})
