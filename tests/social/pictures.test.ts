import { wcagContrast } from 'culori'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { breaksIn } from '../../packages/core/src/graphics/text/wrap.ts'
import { createCardHandler, createCardRenderer } from '../../packages/node/dist/index.js'
import { measureInk, photograph, readPixels } from '../support/pixels.ts'
import { createProject, logoBytes, makeKit } from '../support/project.ts'

async function cardOf(picture, social, page = {}) {
  const project = createProject({ 'logo.svg': logoBytes('plain.svg'), 'picture.img': picture })
  const renderer = await createCardRenderer({ name: 'Kite', logo: 'logo.svg', social }, { cwd: project.root })
  return renderer.render(page)
}

async function coloursIn(bytes) {
  const data = await sharp(bytes).ensureAlpha().raw().toBuffer()
  return new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size
}

test('a card with a photograph is a JPEG within maxBytes, and its tags follow', async () => {
  const files = { 'photo.png': await photograph(1400, 800).png().toBuffer() }
  const kit = await makeKit(
    'plain.svg',
    { targets: ['social'], url: 'https://kite.example', social: { title: 'Hi', image: 'photo.png' } },
    files,
  )
  expect(kit.text('social/head.html')).toMatch(/og\.jpg.*image\/jpeg/s)
  expect(kit.read('social/og.jpg').length).toBeLessThanOrEqual(150000)
  expect(await coloursIn(kit.read('social/og.jpg'))).toBeGreaterThan(10000)
})

test('a template takes a file, and its photograph is not posterised', async () => {
  const template = { type: 'img', props: { src: 'picture.img', width: 1200, height: 630 } }
  const { bytes, type } = await cardOf(await photograph(1200, 630).webp().toBuffer(), { template })
  expect(type).toBe('image/jpeg')
  expect(await coloursIn(bytes)).toBeGreaterThan(10000)
})

test('white words over a bright photograph keep 4.5:1', async () => {
  const picture = await photograph(1400, 800, { floor: 200 }).jpeg().toBuffer()
  const social = { preset: 'cover', image: 'picture.img', logo: false, footer: false, format: 'png', maxBytes: 5e6 }
  const pixels = await readPixels((await cardOf(picture, social, { title: 'I I I I I I' })).bytes)
  const colourAt = (x, y) => `rgb(${[...pixels.at(x, y)].slice(0, 3)})`
  const lower = Array.from({ length: 300 }, (_, index) => 620 - index)
  const ratios = lower.flatMap((y) => {
    const x = Array.from({ length: 120 }, (_, at) => at).find(
      (at) => wcagContrast(colourAt(at, y), colourAt(10, y)) > 3,
    )
    return x ? wcagContrast(colourAt(x + 3, y), colourAt(x - 4, y)) : []
  })
  expect(ratios.length).toBeGreaterThan(30)
  // The first and last rows of a letter are half covered.
  expect(Math.min(...ratios.slice(1, -1))).toBeGreaterThanOrEqual(4.5)
})

test('a picture is turned upright, and cropped round its subject', async () => {
  const subject = await sharp({ create: { width: 200, height: 200, channels: 3, background: '#00c000' } })
    .png()
    .toBuffer()
  const wide = await sharp({ create: { width: 2400, height: 700, channels: 3, background: '#888' } })
    .composite([{ input: subject, left: 2100, top: 60 }])
    .png()
    .toBuffer()
  const stored = await sharp(wide).rotate(270).withMetadata({ orientation: 6 }).jpeg().toBuffer()
  const pixels = await readPixels(
    (await cardOf(stored, { preset: 'split', image: 'picture.img' }, { title: 'Hi' })).bytes,
  )
  const greens = Array.from({ length: 400 }, (_, x) => pixels.at(800 + x, 140)).filter(
    ([red, green]) => green > red + 100,
  )
  expect(greens.length).toBeGreaterThan(150)
})

test('a template’s text shrinks to fit its box', async () => {
  const box = {
    type: 'div',
    props: {
      style: { width: 600, height: 200, fontSize: 120, color: '#000', textFit: 'shrink' },
      children: 'Many words in a row. '.repeat(5),
    },
  }
  const template = {
    type: 'div',
    props: { style: { display: 'flex', width: 1200, height: 630, padding: 50, background: '#fff' }, children: box },
  }
  const pixels = await readPixels((await cardOf('', { template })).bytes)
  const { bottom, right } = measureInk(pixels, pixels.at(0, 0))
  expect(bottom).toBeLessThanOrEqual(250)
  expect(bottom).toBeGreaterThan(170)
  expect(right).toBeLessThanOrEqual(650)
})

test('the handler takes no picture from a query', async () => {
  const project = createProject({ 'photo.png': await photograph(900, 600).png().toBuffer() })
  const handle = createCardHandler({ name: 'Kite' }, { cwd: project.root })
  const bytesAt = async (query) =>
    Buffer.from(await (await handle(new Request(`https://kite.example/og?title=Hi${query}`))).arrayBuffer())
  expect((await bytesAt('&image=photo.png&avatar=photo.png')).equals(await bytesAt(''))).toBe(true)
})

test('Korean breaks between words, and Japanese between characters', () => {
  expect(breaksIn('배포를 모든 API에서')).toEqual([4, 7, 12])
  expect(breaksIn('日本語')).toEqual([1, 2, 3])
})
