import { expect, test } from 'vitest'
import { createRenderQueue, renderAssets } from '../src/index.ts'
import { resvg, sharp } from '../src/libraries.ts'

const svg = (width, height, content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`
const ramp = (from, to) =>
  `<linearGradient id="g"><stop stop-color="${from}"/><stop offset="1" stop-color="${to}"/></linearGradient>`
const pixelsOf = (png) => sharp()(png).ensureAlpha().raw().toBuffer()

async function largestGap(files) {
  const [a, b] = await Promise.all(files.map(pixelsOf))
  expect(a.length).toBe(b.length)
  return a.reduce((largest, value, at) => Math.max(largest, Math.abs(value - b[at])), 0)
}

const SQUARE = '<rect x="110" y="130" width="60" height="50" fill="#e8482b"/>'
const MANY_COLOURS = Array.from(
  { length: 600 },
  (_, n) =>
    `<rect x="${110 + (n % 30) * 2}" y="${130 + Math.floor(n / 30) * 2}" width="2" height="2" fill="rgb(${(n % 10) * 28},${(Math.floor(n / 10) % 10) * 28},${Math.floor(n / 100) * 50})"/>`,
).join('')

const card = (...layers) => ({ path: 'a.png', format: 'png', maxBytes: 1e6, layers })
const wash = `${ramp('#101010', '#502010')}<rect width="300" height="200" fill="url(#g)"/>`
const background = { x: 0, y: 0, svg: svg(300, 200, wash) }

test.each([
  ['edges', '<circle cx="130" cy="90" r="40" fill="#fff"/>', 18],
  ['a see-through area', '<rect x="20" width="150" height="60" fill="#fff" fill-opacity=".3"/>', 3],
  ['too many colours for a palette', MANY_COLOURS, 18],
])('a layer with %s is painted as if the card were drawn whole', async (_, content, allowed) => {
  const whole = svg(300, 200, `${wash}<g transform="translate(-70 -10)">${content}</g>`)
  const files = await renderAssets([
    card(background, { x: -70, y: -10, svg: svg(200, 200, content) }),
    { path: 'b.png', format: 'png', rgba: true, svg: whole },
  ])
  expect(await largestGap(files)).toBeLessThanOrEqual(allowed)
})

test('a card does not depend on those before it', async () => {
  const dot = (fill) =>
    card(background, { x: 9, y: 9, svg: svg(50, 50, `<circle cx="25" cy="25" r="20" fill="${fill}"/>`) })
  const [first] = await renderAssets([dot('#fff')])
  await renderAssets([dot('#0f8')])
  expect(await renderAssets([dot('#fff')])).toEqual([first])
})

test('a queue keeps the order of its files, and throws a failure only when it is finished', async () => {
  const image = (side) => ({ path: 'a.png', format: 'png', svg: svg(side, side, SQUARE) })
  const queue = createRenderQueue()
  queue.add([image(16), image(400)])
  queue.add([image(200)])
  expect((await queue.finish()).map((png) => Buffer.from(png).readUInt32BE(16))).toEqual([16, 400, 200])
  queue.add([{ ...image(16), svg: svg(16, 16, '<g>') }])
  await new Promise((resolve) => setTimeout(resolve, 50))
  await expect(queue.finish()).rejects.toThrow('cannot be drawn')
})

test('two gradients that cross are not flattened into patches', async () => {
  const sheen =
    '<linearGradient id="s" x2="0" y2="1"><stop stop-color="#fff"/><stop offset="1" stop-color="#fff" stop-opacity=".6"/></linearGradient>'
  const content = `${ramp('#1010f0', '#a010a0')}${sheen}<path d="M0 0h80v80H0z" fill="url(#g)"/><path d="M0 0h80v80H0z" fill="url(#s)" opacity=".5"/>`
  const asset = { path: 'a.png', format: 'png', svg: svg(80, 80, content) }
  expect(await largestGap(await renderAssets([asset, { ...asset, rgba: true }]))).toBeLessThanOrEqual(6)
})

test('RGBA files that are deflated at once each keep every pixel', async () => {
  const pictures = [
    [1, 1],
    [256, 512],
    [256, 513],
    [1024, 1024],
    [777, 501],
    [3000, 90],
  ].map(([width, height]) =>
    svg(
      width,
      height,
      `${ramp('#e8482b', '#1040f0')}<rect width="100%" height="100%" fill="#fff"/><path d="M0 0L${width} ${height}H0z" fill="url(#g)"/>`,
    ),
  )
  const files = await renderAssets(pictures.map((svg) => ({ path: 'a.png', format: 'png', rgba: true, svg })))
  for (const [index, picture] of pictures.entries()) {
    const drawn = new (resvg().Resvg)(picture, { font: { loadSystemFonts: false } }).render()
    expect((await pixelsOf(files[index])).equals(drawn.pixels)).toBe(true)
  }
})

test('a bundled PNG has the same pixels', async () => {
  const asset = {
    path: 'a.png',
    format: 'png',
    svg: svg(300, 300, '<circle cx="150" cy="150" r="99" fill="#e8482b"/>'),
  }
  const files = await renderAssets([asset, { ...asset, bundled: true }])
  expect(files[0]).not.toEqual(files[1])
  expect(await largestGap(files)).toBe(0)
})
