import { wcagContrast } from 'culori'
import { parse } from 'node-html-parser'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { createSocialTags, definePreset } from '../../packages/core/dist/index.js'
import { drawCardBackground } from '../../packages/core/src/artwork/cards/background.ts'
import { presetsOf } from '../../packages/core/src/artwork/cards/presets.ts'
import { createCardHandler, createCardRenderer } from '../../packages/node/dist/index.js'
import { difference, measureInk, readPixels } from '../support/pixels.ts'
import { logoBytes, logoPath, makeKit, ROOT, svgOf } from '../support/project.ts'

const BRAND = { name: 'Kite', tagline: 'Deploys that fly', url: 'https://kite.example', logo: logoPath('plain.svg') }
const FLAT = { glow: false, gradient: false, scanlines: false, brackets: false, bar: false }
const rendererFor = (social, more) => createCardRenderer({ ...BRAND, social, ...more }, { cwd: ROOT })
const cardOf = async (social, page, more) => (await (await rendererFor(social, more)).render(page)).bytes

async function inkOf(bytes) {
  const pixels = await readPixels(bytes)
  return measureInk(pixels, pixels.at(0, 0))
}

const TEXTS = [
  'Hi',
  'Many words in a row. '.repeat(30),
  'W'.repeat(80),
  '<b>&"\' 🚀👩‍💻',
  'مرحبا بالعالم (2) '.repeat(9),
  'שלום עולם '.repeat(9),
  'हिन्दी में स्वागत है '.repeat(9),
  'ยินดีต้อนรับสู่แพลตฟอร์ม'.repeat(9),
  '日本語のタイトル、'.repeat(20),
]

describe.each(Object.keys(presetsOf()))('the %s preset', (preset) => {
  test('keeps any text inside its margins', async () => {
    // The pale symbol of `docs` runs off the card.
    const renderer = await rendererFor({ preset, ...FLAT, ...(preset === 'docs' && { logo: false }) })
    for (const text of TEXTS) {
      const { bytes } = await renderer.render({
        title: text,
        description: text,
        features: [text, text],
        author: text,
        footer: text,
      })
      const { left, top, right, bottom } = await inkOf(bytes)
      expect(Math.min(left, top, 1200 - right, 630 - bottom), text).toBeGreaterThan(56)
    }
  })

  test('has 4.5:1 for any brand colour and background', () => {
    for (const brand of ['#ffffff', '#000000', '#ffff00', '#e8482b', '#777777', '#00ff88', '#2457f5']) {
      for (const colors of [undefined, { background: '#777', text: '#888', dim: '#666' }, { background: brand }]) {
        const drawn = drawCardBackground(
          { ...presetsOf()[preset], colors },
          brand,
          { width: 1200, height: 630 },
          1,
          true,
        )
        const ratios = drawn.surfaces.flatMap((surface) =>
          ['text', 'dim', 'accent'].map((role) => wcagContrast(drawn.colors[role], surface)),
        )
        expect(Math.min(...ratios)).toBeGreaterThanOrEqual(4.5)
      }
    }
  })

  test('is small, and within a few levels of its SVG wherever that is smooth', async () => {
    const [png, svg] = [await cardOf({ preset }), await cardOf({ preset, format: 'svg' })]
    expect(png.length).toBeLessThan(50_000)
    const [a, b] = [await readPixels(png), await readPixels(svg)]
    for (let x = 0; x < 1200; x += 3)
      expect(
        Math.max(...a.at(x, 20).map((value, channel) => Math.abs(value - b.at(x, 20)[channel]))),
      ).toBeLessThanOrEqual(3)
  })
})

test('lines are balanced, and right-to-left text aligns right', async () => {
  const bare = { ...FLAT, logo: false, footer: false }
  expect((await inkOf(await cardOf(bare, { title: 'One two three four five six seven' }))).width).toBeLessThan(760)
  expect((await inkOf(await cardOf(bare, { title: 'שלום' }))).left).toBeGreaterThan(800)
})

test.each([
  [400, 400],
  [1080, 1920],
  [2000, 300],
])('a card can be %i by %i', async (width, height) => {
  const bytes = await cardOf({ ...FLAT, width, height }, { title: TEXTS[1], description: TEXTS[1] })
  expect(await sharp(bytes).metadata()).toMatchObject({ width, height })
  const { left, top, right, bottom } = await inkOf(bytes)
  expect(Math.min(left, top, width - right, height - bottom)).toBeGreaterThan(15)
})

test('maxBytes is met, in PNG and in JPEG, or refused', async () => {
  for (const format of ['png', 'jpeg']) {
    const bytes = await cardOf({ format, maxBytes: 20_000 })
    expect((await sharp(bytes).metadata()).format).toEqual(format)
    expect(bytes.length).toBeLessThanOrEqual(20_000)
  }
  await expect(cardOf({ maxBytes: 1000 })).rejects.toMatchObject({ code: 'over-limit' })
})

test('the config wins over the preset, which wins over the defaults', async () => {
  const own = definePreset({ colors: { background: 'navy', accent: 'gold' }, bar: { height: 50 } })
  const pixels = await readPixels(await cardOf({ presets: { own }, preset: 'own', colors: { background: 'maroon' } }))
  expect(pixels.hexAt(0, 0)).toBe('#800000')
  expect(pixels.hexAt(0, 585)).toBe('#ffd700')
  expect((await readPixels(await cardOf({ preset: own }))).hexAt(0, 0)).toBe('#000080')
  await expect(cardOf({ preset: 'termnal' })).rejects.toMatchObject({ hint: 'Did you mean "terminal"?' })
})

test('the logo can be inline SVG, one group of an SVG, or text', async () => {
  const disc = '<circle cx="20" cy="20" r="9" fill="#0f0"/>'
  const sheet = svgOf(`<rect x="40" width="9" height="40" fill="#f0f"/><g><g id="disc">${disc}</g></g>`)
  const inline = await cardOf({ logo: svgOf(disc) })
  expect(await difference(inline, await cardOf({ logo: { src: sheet, id: 'disc' } }), { trim: false })).toBe(0)
  expect(await difference(inline, await cardOf({ logo: { text: 'kt' } }), { trim: false })).toBeGreaterThan(0.005)
})

test('a template is drawn by satori with real weights, and fetches nothing', async () => {
  const box =
    (fontWeight) =>
    ({ title, logo }) => ({
      type: 'div',
      props: {
        style: { display: 'flex', fontSize: 90, fontWeight },
        children: [{ type: 'img', props: { src: logo.src, width: 60, height: 70 } }, `${title} Ж 🚀`],
      },
    })
  const [regular, bold] = [
    await inkOf(await cardOf({ template: box(400) })),
    await inkOf(await cardOf({ template: box(800) })),
  ]
  expect(bold.width).toBeGreaterThan(regular.width + 10)
  await expect(cardOf({ template: { type: 'img', props: { src: 'http://127.0.0.1:9/a.png' } } })).rejects.toThrow(
    /nothing is fetched/,
  )
})

test('a template shapes Arabic as the presets do, from the right of its padding', async () => {
  const title = 'مَرْحَبًا (2) بِكُمْ'
  const colors = { background: '#000', text: '#fff' }
  const style = { display: 'flex', width: '100%', height: '100%', padding: 40, background: '#000', color: '#fff' }
  const own = await cardOf({
    template: { type: 'div', props: { style: { ...style, fontSize: 90, fontWeight: 700 }, children: title } },
  })
  const { right } = await inkOf(own)
  expect(right).toBeGreaterThan(1150)
  expect(right).toBeLessThan(1165)
  const preset = await cardOf({ ...FLAT, colors, logo: false, footer: false }, { title })
  const cropped = (bytes) => sharp(bytes).trim().resize(300, 80, { fit: 'fill' }).png().toBuffer()
  expect(await difference(await cropped(own), await cropped(preset), { trim: false })).toBeLessThan(0.03)
})

test('the target has every size, within its limit and its safe area', async () => {
  const kit = await makeKit(logoBytes('corners.svg'), {
    targets: ['social'],
    tagline: TEXTS[1],
    social: { ...FLAT, banners: true },
  })
  const sizes = {
    og: [1200, 630],
    x: [1200, 600],
    linkedin: [1200, 627],
    github: [1280, 640],
    'google-workspace': [320, 132],
    'banner-x': [1500, 500],
  }
  for (const [name, [width, height]] of Object.entries(sizes))
    expect(await sharp(kit.read(`social/${name}.png`)).metadata()).toMatchObject({ width, height })
  expect(kit.read('social/google-workspace.png').length).toBeLessThan(30_000)
  const banner = await inkOf(kit.read('social/banner-youtube.png'))
  expect(banner.top).toBeGreaterThan((1440 - 423) / 2)
  expect(banner.bottom).toBeLessThan((1440 + 423) / 2)
  expect(banner.width).toBeLessThan(1544)
  expect((await inkOf(kit.read('social/avatar-x.png'))).reach).toBeLessThan(190)
  expect(kit.codes).toEqual(['no-url'])
})

describe('tags', () => {
  const read = (options) =>
    Object.fromEntries(
      parse(createSocialTags(options).html)
        .querySelectorAll('meta')
        .map(({ attributes }) => [attributes.property ?? attributes.name, attributes.content]),
    )

  test('take a profile’s address for a handle, and warn of an SVG', () => {
    for (const handle of ['kite', '@kite', 'https://x.com/kite?s=20'])
      expect(read({ title: 'T', handle })['twitter:site']).toBe('@kite')
    const { warnings } = createSocialTags({ title: 'T', url: BRAND.url, image: 'og.svg' })
    expect(warnings).toMatchObject([{ code: 'svg-preview' }])
  })

  test('keep text as text', () => {
    const title = '"><script>&amp;\''
    expect(read({ title, description: 'D', url: BRAND.url, siteName: 'S', locale: 'de-DE' })).toMatchObject({
      'og:type': 'website',
      'og:title': title,
      'og:description': 'D',
      'og:site_name': 'S',
      'og:locale': 'de_DE',
      'og:image:alt': `${title}: D`,
      'og:image:width': '1200',
      'og:image:height': '630',
      'og:image:type': 'image/png',
      'twitter:card': 'summary_large_image',
    })
  })

  test.each([
    ['https://a.example', undefined, 'https://a.example/', 'https://a.example/og.png'],
    ['https://a.example', '/docs', 'https://a.example/docs/', 'https://a.example/docs/og.png'],
    ['https://a.example/docs', '/docs/', 'https://a.example/docs/', 'https://a.example/docs/og.png'],
    ['https://a.example/docs', './', 'https://a.example/docs/', 'https://a.example/docs/og.png'],
    ['https://a.example', 'https://cdn.example/k/', 'https://a.example/', 'https://cdn.example/k/og.png'],
  ])('for %s under %s are absolute', (url, base, page, image) => {
    expect(read({ title: 'T', url, base })).toMatchObject({ 'og:url': page, 'og:image': image })
  })
})

test('the handler serves cards with an ETag, and refuses what is too long', async () => {
  const handle = createCardHandler(BRAND)
  const get = (query, init) => handle(new Request(`http://localhost/og?${query}`, init))
  const response = await get('title=Pricing&logo=http://127.0.0.1:9/')
  expect(await sharp(await response.arrayBuffer()).metadata()).toMatchObject({ format: 'png', width: 1200 })
  expect(response.headers.get('cache-control')).toContain('max-age')
  const headers = { 'if-none-match': response.headers.get('etag') }
  const statuses = [
    get('title=Pricing', { headers }),
    get('title=Other', { headers }),
    get(`title=${'a'.repeat(201)}`),
    get('title=ሀ'),
    get('', { method: 'POST' }),
  ]
  expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([304, 200, 400, 400, 405])
})
