import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { contrast } from '../../packages/core/dist/index.js'
import { colorShares, kindBytes, kitFrom, pixelsIn, shapeOf } from '../support/kinds.ts'
import { measureInk } from '../support/pixels.ts'
import { ROOT, svgOf } from '../support/project.ts'

const devicon = (name) => readFileSync(join(ROOT, `node_modules/devicon/icons/${name.split('-')[0]}/${name}.svg`))
const alphaAt = ({ at, width, height }, x, y) => at(Math.round(width * x), Math.round(height * y))[3]

test('a shadow is no part of a one-colour form', async () => {
  const shape = 'M10 8h12v18h20V8h12v48H42V38H22v18H10z'
  const kit = await kitFrom(
    svgOf(`<path d="${shape}" transform="translate(-5 0)"/><path d="${shape}" fill="#ee792f"/>`),
  )
  const black = await pixelsIn(kit, 'logos/mark-black.svg')
  expect(alphaAt(black, 0.05, 0.5)).toBe(0)
  expect(alphaAt(black, 0.2, 0.5)).toBe(255)
  expect(alphaAt(black, 0.7, 0.1)).toBe(0)
})

test('a black half is no shadow', async () => {
  const kit = await kitFrom(svgOf('<path d="M8 60 26 4v56z"/><path d="M26 4 60 60H26z" fill="#ee792f"/>'))
  expect(alphaAt(await pixelsIn(kit, 'logos/mark-black.svg'), 0.2, 0.9)).toBe(255)
})

test('a mascot’s face is light in white ink, and its dark form has a keyline', async () => {
  const kit = await kitFrom(devicon('jenkins-original'), { name: 'Jenkins' })
  const forehead = async (tone) => alphaAt(await pixelsIn(kit, `logos/mark-${tone}.svg`), 0.55, 0.1)
  expect(await forehead('black')).toBe(0)
  expect(await forehead('white')).toBe(255)
  const { at, width, height } = await pixelsIn(kit, 'logos/mark-dark.svg')
  const row = Array.from({ length: width }, (_, x) => at(x, Math.round(height * 0.4)))
  expect(row.find(([, , , alpha]) => alpha === 255)[1]).toBeGreaterThan(220)
})

test('pale lettering in its symbol’s colour goes clearly darker, and the symbol stays', async () => {
  const neon = kindBytes('lockup-icon.svg')
    .toString()
    .replace(/fill="#\w+"/g, 'fill="#00ed64"')
  const lockup = await pixelsIn(await kitFrom(neon), 'logos/horizontal-color.svg')
  expect(colorShares(lockup, 0, 0.12)[0].hex).toBe('#00ed64')
  expect(contrast(colorShares(lockup, 0.4, 1)[0].hex, '#ffffff')).toBeGreaterThan(10)
})

test('a symbol that is drawn under the name comes after it in a row', async () => {
  const kit = await kitFrom(devicon('html5-original-wordmark'), { name: 'HTML5' })
  const lockup = await pixelsIn(kit, 'logos/horizontal-color.svg')
  expect(colorShares(lockup, 0, 0.4)[0].hex).toBe('#000000')
  expect(measureInk(lockup).height).toBeGreaterThan(lockup.height - 3)
})

test.each([
  ['netbeans', 'changes its weight halfway', 0.9],
  ['quasar', 'has a rule under it', 1],
])('the name of %s, which %s, leaves nothing in the symbol', async (name, _, shape) => {
  expect(shapeOf(await kitFrom(devicon(`${name}-original-wordmark`), { name }), 'mark-color')).toBeCloseTo(shape, 1)
})

test('a shaded rim that passes through the colour of the letters stays whole', async () => {
  const kit = await kitFrom(
    svgOf(
      '<linearGradient id="a"><stop stop-color="#68b"/><stop offset="1"/></linearGradient><ellipse cx="32" cy="32" rx="31" ry="18" fill="url(#a)"/><ellipse cx="32" cy="32" rx="29.5" ry="16.5" fill="#68b"/><path d="M14 24h8v16h-8zM28 24h8v16h-8zM42 24h8v16h-8z"/>',
    ),
  )
  const black = await pixelsIn(kit, 'logos/mark-black.svg')
  expect(alphaAt(black, 0.5, 0.5)).toBe(0)
  expect(alphaAt(black, 0.99, 0.5)).toBe(255)
  expect(alphaAt(black, 0.01, 0.5)).toBe(255)
})

test('in a tab, fine art on a roomy tile is shown close up', async () => {
  const bars = [0, 1, 2, 3, 4, 5, 6, 7].map((row) => `M18 ${18 + row * 3.8}h${28 - row}v1h-${28 - row}z`).join('')
  const kit = await kitFrom(svgOf(`<path d="M0 0h64v64H0z" fill="#1a2b34"/><path d="${bars}" fill="#f7b93e"/>`))
  const widthIn = async (path) => {
    const { at, width, height } = await pixelsIn(kit, path)
    const isBar = (x) => Array.from({ length: height }, (_, y) => at(x, y)).some(([red]) => red > 110)
    return Array.from({ length: width }, (_, x) => x).filter(isBar).length / width
  }
  expect(await widthIn('web/favicon.svg')).toBeGreaterThan(0.7)
  expect(await widthIn('web/icon-512.png')).toBeLessThan(0.5)
})
