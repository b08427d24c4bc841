import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { packIcns } from '../../packages/core/dist/entries/internal.js'
import { packRenderer } from '../../packages/node/dist/entries/adapter.js'
import { audit } from '../../packages/node/dist/index.js'
import { renderer } from '../../packages/raster/dist/index.js'
import { drawInBrowser, useBrowser } from '../support/browser.ts'
import { bigEndian, bmpOf, icnsOf, icoOf, pdfOf, pdfStream, withChunks } from '../support/image-files.ts'
import { difference, measureInk, readPixels } from '../support/pixels.ts'
import { createProject, logoBytes, makeKit, ROOT, runNode, svgOf } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const newPage = useBrowser()
const sample = (name) => readFileSync(join(ROOT, 'tests/fixtures/formats', name))
const decode = async (file) => (await renderer.decode(file, 2048)).pixels
const hexOf = ({ data }) => Buffer.from(data).toString('hex').match(/.{8}/g).join(' ')
const kite = (side) => sharp(logoBytes('plain.png')).resize(side, side, { fit: 'contain', background: '#0000' })
const tiff = () => kite(512).tiff({ compression: 'lzw' }).toBuffer()
const TRIANGLE = '0.2 0.4 0.8 rg 100 100 m 130 100 l 115 124 l f'

async function expectPicture(file, png) {
  const { data, ...size } = await decode(file)
  const read = await sharp(data, { raw: { ...size, channels: 4 } })
    .png()
    .toBuffer()
  expect(size.width).toBe((await sharp(png).metadata()).width)
  expect(await difference(read, png, { trim: false })).toBe(0)
}

const expectRefusal = (file, code, message, hint = /./) =>
  expect(makeKit(file)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
    hint: expect.stringMatching(hint),
  })

describe('ICO and BMP', () => {
  test('the largest frame of an ICO is the logo', async () => {
    const { report } = await makeKit(sample('format-refused.ico'))
    expect(report.warnings).toMatchObject([{ code: 'small-source', message: expect.stringContaining('256 px') }])
  })

  test.skipIf(lacks('icotool')).each(['-b 1', '-b 4', '-b 8', '-b 24', '-b 32', '-r'])(
    'the frame that "icotool %s" writes is read with its mask',
    async (flags) => {
      const square = (side) =>
        sharp(Buffer.from(svgOf('<path d="M0 0h32v32h32v32H0z" fill="#36c"/>'))).resize(side, side, {
          kernel: 'nearest',
        })
      const large = await square(50).png().toBuffer()
      const project = createProject({ 'small.png': await square(16).png().toBuffer(), 'large.png': large })
      execFileSync('icotool', ['-c', '-o', 'a.ico', 'small.png', ...flags.split(' '), 'large.png'], {
        cwd: project.root,
      })
      await expectPicture(project.read('a.ico'), large)
    },
  )

  // Each is a white pixel beside a red one, which the mask hides.
  test.each([
    ['16 bits', { depth: 16, rows: 'ff7f007c 40000000' }, 'ffffffff ff000000'],
    ['32 bits with no alpha', { depth: 32, rows: 'ffffff00 0000ff00 40000000' }, 'ffffffff ff000000'],
    ['32 bits with alpha, which wins', { depth: 32, rows: 'ffffffff 0000ff80 40000000' }, 'ffffffff ff000080'],
    ['24 bits with no mask', { depth: 24, rows: 'ffffff 0000ff 0000' }, 'ffffffff ff0000ff'],
  ])('an ICO frame of %s is read', async (_, bitmap, pixels) => {
    expect(hexOf(await decode(icoOf({ width: 2, height: 1, ...bitmap })))).toBe(pixels)
  })

  test.each([
    ['24 bits', { depth: 24, rows: '0000ff00 ffffff00' }],
    ['rows from the top', { depth: 24, height: -2, rows: 'ffffff00 0000ff00' }],
    ['32 bits with no alpha', { depth: 32, rows: '0000ff00 ffffff00' }],
    ['5-6-5 bits', { depth: 16, compression: 3, table: [0xf800, 0x7e0, 0x1f], rows: '00f80000 ffff0000' }],
    ['run lengths', { depth: 8, compression: 1, table: [0xff0000, 0xffffff], rows: '0100 0000 0101 0001' }],
  ])('a BMP of %s is read', async (_, bitmap) => {
    expect(hexOf(await decode(bmpOf({ width: 1, height: 2, ...bitmap })))).toBe('ffffffff ff0000ff')
  })
})

describe('ICNS', () => {
  const JPEG_2000 = Buffer.from('0000000c6a5020200d0a870a', 'hex')

  test('the largest PNG frame is read, past a larger one in JPEG 2000', async () => {
    const [small, large] = await Promise.all([128, 256].map((side) => kite(side).png().toBuffer()))
    await expectPicture(icnsOf({ ic08: large, ic07: small, ic09: JPEG_2000 }), large)
  })

  test('an ARGB frame is read', async () => {
    const png = await kite(16).png().toBuffer()
    await expectPicture(packIcns([{ size: 16, png, pixels: await readPixels(png) }]), png)
  })

  test.skipIf(lacks('icns2png')).each([16, 32, 48, 128])(
    'the %i px frame of png2icns is read with its mask',
    async (side) => {
      const project = createProject({ 'a.png': await kite(side).png().toBuffer() })
      execFileSync('png2icns', ['a.icns', 'a.png'], { cwd: project.root })
      await expectPicture(project.read('a.icns'), project.read('a.png'))
    },
  )

  test('JPEG 2000 alone is refused by name', () =>
    expectRefusal(icnsOf({ ic09: JPEG_2000 }), 'invalid-image', /only JPEG 2000/, /PNG/))
})

test('a TIFF gives the icons of the same PNG', async () => {
  const [kit, clean] = [await makeKit(await tiff()), await makeKit(await kite(512).png().toBuffer())]
  expect(await difference(kit.read('web/icon-512.png'), clean.read('web/icon-512.png'), { trim: false })).toBe(0)
})

describe('PDF', () => {
  const PAGE = '0 0 600 800 re f'

  test.each([
    ['a usual page', {}, 1.25],
    ['the largest page', { size: '14400 14400' }, 1.25],
    ['a turned page', { page: '/Rotate 90' }, 0.8],
  ])('a small logo on %s is drawn 2048 px long, on a clear ground', async (_, options, shape) => {
    const pixels = await decode(pdfOf(TRIANGLE, options))
    const ink = measureInk(pixels)
    expect(Math.max(ink.width, ink.height)).toBeGreaterThan(2000)
    expect(ink.width / ink.height).toBeCloseTo(shape, 1)
    expect(ink.share).toBeCloseTo(0.5, 1)
    expect(hexOf({ data: pixels.data.subarray(0, 4) })).toBe('00000000')
  })

  test('the command prints only its JSON, with the colour as drawn and no warning', async () => {
    const project = createProject({ 'a.ai': pdfOf(TRIANGLE) })
    const result = await project.run(['generate', 'a.ai', '--name', 'Kite', '--targets', 'web', '--json'])
    expect(result.json().warnings).toEqual([])
    expect(result.stderr).toBe('')
    expect((await readPixels(project.read('brand/web/icon-512.png'))).hexAt(256, 300)).toBe('#3366cc')
  })

  test('a rectangle that fills the page stays, to its last pixel', async () => {
    const { width, height, data } = await decode(pdfOf(`1 0 0 rg ${PAGE} 0 g 100 100 m 500 100 l 300 700 l f`))
    expect(width).toBe(1536)
    expect(height).toBe(2048)
    expect([data.subarray(0, 4), data.subarray(-4)].map((pixel) => hexOf({ data: pixel }))).toEqual([
      'ff0000ff',
      'ff0000ff',
    ])
  })

  test.each([
    ['white', [255, 255, 255], 1900],
    ['black', [0, 0, 0], 500],
  ])('a small logo on a %s page is drawn large enough, on that colour', async (_, color, length) => {
    const pixels = await decode(pdfOf(`${color[0] / 255} g ${PAGE} ${TRIANGLE}`))
    expect(measureInk(pixels).share).toBe(1)
    expect(measureInk(pixels, color).width).toBeGreaterThan(length)
  })

  test('a white shape in the corner of a clear page is a logo', async () => {
    const ink = measureInk(await decode(pdfOf('1 g 0 700 100 100 re f')))
    expect(Math.min(ink.width, ink.height)).toBeGreaterThan(2000)
  })

  test.skipIf(lacks('chromium'))('a page that Chromium prints gives the icons of its SVG', async () => {
    const page = await newPage()
    await page.setContent(
      `<body style="background:#fff"><div style="width:40px;margin:99px">${logoBytes('plain.svg')}</div>`,
    )
    const [kit, clean] = [
      await makeKit(await page.pdf({ format: 'A4', printBackground: true })),
      await makeKit('plain.svg'),
    ]
    expect(kit.codes).toEqual([])
    expect(await difference(kit.read('web/icon-512.png'), clean.read('web/icon-512.png'))).toBeLessThan(0.01)
  })

  const key = `<${'ab'.repeat(32)}>`
  const locked = {
    objects: [`<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`],
    trailer: `/Encrypt 5 0 R/ID[${key}${key}]`,
  }
  const notice = (text) => pdfOf(`BT /F 9 Tf 20 700 Td (${text}) Tj ET`)
  test.each([
    ['a password', pdfOf(TRIANGLE, locked), 'invalid-image', /password/, /save a copy/],
    ['its end missing', pdfOf(TRIANGLE).subarray(0, -30), 'invalid-image', /cut short/, /again/],
    ['no page', Buffer.from('%PDF-1.4\n%%EOF'), 'invalid-image', /damaged/, /again/],
    ['an empty page', pdfOf(''), 'blank-image', /first page/, /artboard/],
    ['a white page', pdfOf(`1 g ${PAGE}`), 'blank-image', /first page/, /artboard/],
    [
      'Illustrator’s notice',
      notice('This is an Adobe\\256 Illustrator\\256 File that was saved without PDF Content.'),
      'invalid-image',
      /without PDF content/,
      /Create PDF Compatible File/,
    ],
    [
      'that notice in German',
      notice('Dies ist eine Adobe Illustrator-Datei, die ohne PDF-Inhalt gespeichert wurde.'),
      'invalid-image',
      /without PDF content/,
      /Create PDF Compatible File/,
    ],
  ])('a file with %s is refused with the fix', (_, ...expected) => expectRefusal(...expected))
})

describe('colour spaces', () => {
  test.each([
    ['cicp-p3.png', '#fc3311'],
    ['grey-16-icc.png', '#838383'],
  ])('%s has the colour %s', async (name, color) => {
    expect((await readPixels((await makeKit(sample(name))).read('web/icon-512.png'))).hexAt(256, 380)).toBe(color)
  })

  const ADOBE_RGB = bigEndian(31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000)
  const PRO_PHOTO = bigEndian(34570, 35850, 73470, 26530, 15960, 84040, 3660, 10)
  test.skipIf(lacks('chromium')).each([
    ['a linear gamma', { gAMA: bigEndian(100000) }],
    ['a gamma of 1.8', { gAMA: bigEndian(55556) }],
    ['the usual gamma', { gAMA: bigEndian(45455) }],
    ['a gamma and primaries', { gAMA: bigEndian(45455), cHRM: ADOBE_RGB }],
    ['another white', { gAMA: bigEndian(55556), cHRM: PRO_PHOTO }],
    ['primaries alone', { cHRM: ADOBE_RGB }],
    ['primaries of zero', { gAMA: bigEndian(55556), cHRM: Buffer.alloc(32) }],
    ['sRGB over a gamma', { sRGB: [0], gAMA: bigEndian(100000) }],
    ['a profile over a gamma', { gAMA: bigEndian(100000) }, 'p3'],
    ['Rec. 2020 over a profile', { cICP: [9, 1, 0, 1] }, 'p3'],
  ])('a PNG with %s has the colours that Chromium shows', async (_, chunks, profile) => {
    const data = Buffer.from('e8482b70707010182040a0c0', 'hex')
    const image = sharp(data, { raw: { width: 2, height: 2, channels: 3 } })
    const file = withChunks(await (profile ? image.withIccProfile(profile) : image).png().toBuffer(), chunks)
    const shown = await readPixels(await drawInBrowser(await newPage(), file, { type: 'image/png', side: 2 }))
    const gaps = [...(await decode(file)).data].map((value, at) => Math.abs(value - shown.data[at]))
    expect(Math.max(...gaps)).toBeLessThanOrEqual(1)
  })
})

describe('files that are not whole', () => {
  test('a JPEG that lacks only its end marker gives the icons of the whole file', async () => {
    const file = sample('no-end-marker.jpg')
    const whole = await makeKit(Buffer.concat([file, Buffer.from([0xff, 0xd9])]))
    expect((await makeKit(file)).snapshot('web')).toEqual(whole.snapshot('web'))
  })

  test.each([
    ['JPEG', () => sample('no-end-marker.jpg')],
    ['progressive JPEG', () => kite(256).jpeg({ progressive: true }).toBuffer()],
    ['TIFF', tiff],
    ['BMP', () => bmpOf({ width: 16, height: 16, depth: 32, rows: 'ff'.repeat(1024) })],
    ['ICO', () => icoOf({ width: 16, height: 16, depth: 32, rows: 'ff'.repeat(1088) })],
    ['ICNS', async () => icnsOf({ ic07: await kite(128).png().toBuffer() })],
  ])('a %s that lacks pixels is refused', async (_, make) =>
    expectRefusal((await make()).subarray(0, -400), 'invalid-image', /damaged or cut short/),
  )
})

test.each([
  ['an EPS file', '%!PS-Adobe-3.0 EPSF-3.0\n', /SVG or PDF/],
  ['an EPS file', '\xc5\xd0\xd3\xc6\x20\0\0\0', /SVG or PDF/],
  ['Illustrator 8 or older', '%!PS-Adobe-3.0 \r%%Creator: Adobe Illustrator(R) 8.0\r', /SVG or PDF/],
  ['a HEIC image', '\0\0\0\x18ftypheic\0\0\0\0mif1heic', /as PNG/],
])('"%s" is refused by name, with how to export it', (name, head, hint) =>
  expectRefusal(Buffer.from(head, 'latin1'), 'invalid-image', name, hint),
)

const HUGE = { width: 20_000, height: 20_000, depth: 8, compression: 1, table: [0], rows: '0001' }
const drawing = (objects) => pdfOf('/X Do', { resources: '/XObject<</X 5 0 R>>', objects })
const tenfoldForm = (_, level) =>
  pdfStream('/X Do '.repeat(10), `/Subtype/Form/BBox[0 0 9 9]/Resources<</XObject<</X ${level + 6} 0 R>>>>`)
test.each([
  ['a BMP', '100 megapixels', () => bmpOf(HUGE)],
  ['an ICO', '100 megapixels', () => icoOf(HUGE)],
  [
    'an image in a PDF',
    '100 megapixels',
    () => drawing([pdfStream('', '/Subtype/Image/Width 20000/Height 20000/BitsPerComponent 8/ColorSpace/DeviceGray')]),
  ],
  ['a PDF', '10,000 elements', () => pdfOf('0 0 9 9 re f\n'.repeat(10_001))],
  ['a PDF of forms in forms', 'unpacks to more', () => drawing(Array.from({ length: 10 }, tenfoldForm))],
])('%s past the limit "%s" is refused', (_, words, make) => expectRefusal(make(), 'over-limit', words))

describe('where else images are read', () => {
  const ICO = sample('format-refused.ico')

  test.each([
    ['PDF', () => pdfOf(TRIANGLE), ['unsupported-svg']],
    ['TIFF', tiff, ['unsupported-svg']],
    ['ICO', () => ICO, []],
  ])('an SVG shows an embedded %s only if browsers do', async (_, make, codes) => {
    const image = `<image width="64" height="64" href="data:image/png;base64,${(await make()).toString('base64')}"/>`
    expect((await makeKit(svgOf(`<circle cx="32" cy="32" r="9"/>${image}`))).codes).toEqual(codes)
  })

  test('audit takes no PDF for an icon', async () => {
    const site = createProject({ 'index.html': '<link rel="icon" href="a.png">', 'a.png': pdfOf(TRIANGLE) })
    expect((await audit(site.root)).findings.map(({ code }) => code)).toContain('bad-image')
  })

  test('apply leaves an icon file alone whose format it cannot write', async () => {
    const files = { 'favicon.png': pdfOf(TRIANGLE), 'apple-touch-icon.png': await tiff() }
    const project = createProject({
      ...files,
      'icon-64.png': await kite(64).png().toBuffer(),
      'logo.svg': logoBytes('tile.svg'),
    })
    const before = project.read('icon-64.png')
    await project.run(['apply', '--existing-only', '--yes'])
    expect(project.read('icon-64.png')).not.toEqual(before)
    for (const [name, bytes] of Object.entries(files)) expect(project.read(name)).toEqual(bytes)
  })

  test('a responsive set from an ICO falls back to PNG', async () => {
    const custom = [{ path: 'a', source: 'a.ico', preset: 'responsive' }]
    const kit = await makeKit('plain.svg', { targets: ['custom'], custom }, { 'a.ico': ICO })
    expect(kit.list('custom')).toContain('a-196.png')
  })

  test('logo.pdf is found, but after a logo in a format of the web in any folder', async () => {
    const colorOf = async (files) => (await createProject(files).run(['validate', '--json'])).json().color
    const files = { 'logo.pdf': pdfOf(TRIANGLE) }
    expect(await colorOf(files)).toBe('#3366cc')
    expect(await colorOf({ ...files, 'src/assets/logo.png': logoBytes('plain.png') })).toBe('#e8482b')
  })

  test('a deployed card renderer has the PDF reader only for a PDF, and draws with it', async () => {
    const project = createProject({ 'a.pdf': pdfOf(TRIANGLE), 'a.svg': logoBytes('plain.svg') })
    const pack = (logo) =>
      packRenderer(project.path('out'), join(ROOT, 'packages/node/dist/index.js'), { name: 'Kite', logo }, project.root)
    pack('a.svg')
    expect(project.list('out').filter((name) => name.includes('pdfium'))).toEqual([])
    const { engine, config } = pack('a.pdf')
    const script = `const cards = await (await import('./${engine}')).createCardRenderer(${JSON.stringify(config)})
      console.log((await cards.render({ title: 'Kite' })).type)`
    expect((await runNode(['--input-type=module', '-e', script], { cwd: project.path('out') })).stdout).toBe(
      'image/png\n',
    )
  })
})
