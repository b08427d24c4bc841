import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'node-html-parser'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { faultIn } from '../../packages/core/src/graphics/formats/read-back.ts'
import { measureInk, readPixels } from '../support/pixels.ts'
import { GOOD_LOGOS, logoBytes, makeKit, ROOT, svgOf } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const IOS = 'ios/AppIcon.appiconset'
const LAUNCHER = 'android/res/mipmap-xxxhdpi/ic_launcher'
const metadataOf = (kit, path) => sharp(kit.read(path)).metadata()
const pixelsOf = (kit, path) => readPixels(kit.read(path))
const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' })

test.each([...GOOD_LOGOS, undefined])(
  '%s stays inside safe shapes, has no forbidden alpha, and a glyph',
  async (logo) => {
    const kit = await makeKit(logo, { targets: ['ios', 'android'] })
    for (const path of [
      `${IOS}/icon-1024.png`,
      `${IOS}/icon-tinted-1024.png`,
      `${LAUNCHER}_background.png`,
      'android/feature-graphic.png',
    ]) {
      expect((await metadataOf(kit, path)).hasAlpha, path).toBe(false)
    }
    const [foreground, glyph] = [
      measureInk(await pixelsOf(kit, `${LAUNCHER}_foreground.png`)),
      measureInk(await pixelsOf(kit, `${LAUNCHER}_monochrome.png`)),
    ]
    expect(Math.max(foreground.reach, glyph.reach)).toBeLessThanOrEqual(132)
    expect(Math.min(foreground.reach, glyph.reach)).toBeGreaterThan(85)
    expect(glyph.share).toBeLessThan(0.78)
    expect(measureInk(await pixelsOf(kit, `${IOS}/icon-dark-1024.png`)).left).toBeGreaterThan(100)
    const splash = await pixelsOf(kit, 'android/res/drawable-xxhdpi/ic_splash.png')
    expect(measureInk(splash, splash.at(432, 2)[3] ? splash.at(432, 2) : undefined).reach).toBeLessThanOrEqual(288)
  },
)

describe('the whole kit', async () => {
  const kit = await makeKit('tile.svg', {
    targets: ['ios', 'android', 'macos', 'windows', 'linux', 'tauri', 'electron', 'expo', 'extension', 'splash'],
    ios: { legacy: true },
    windows: { msix: true },
  })

  test.skipIf(lacks('aapt2'))('aapt2 compiles res/', () => {
    run('aapt2', 'compile', '--dir', kit.path('android/res'), '-o', kit.path('res.zip'))
    expect(kit.text('res.zip')).toContain('mipmap-anydpi-v26_ic_launcher.xml.flat')
  })

  test.skipIf(lacks('icns2png'))('icns2png reads the ICNS', () => {
    run('icns2png', '-x', '-o', kit.root, kit.path('macos/icon.icns'))
    expect(kit.list().filter((name) => /^icon_/.test(name))).toEqual(
      expect.arrayContaining(['icon_256x256x32.png', 'icon_512x512x32.png', 'icon_1024x1024x32.png']),
    )
  })

  test('the ICNS’s 16 px entry unpacks to the catalog’s picture', async () => {
    const file = kit.read('macos/icon.icns')
    const planes = []
    for (let at = file.indexOf('ic04') + 12; planes.length < 1024; ) {
      const lead = file[at++]
      planes.push(...(lead < 128 ? file.subarray(at, at + lead + 1) : Array(lead - 125).fill(file[at])))
      at += lead < 128 ? lead + 1 : 1
    }
    expect([1, 2, 3, 0].map((plane) => planes[plane * 256 + 8 * 16 + 2])).toEqual([0x24, 0x57, 0xf5, 255])
  })

  test.skipIf(lacks('icotool'))('icotool reads the ICOs', () => {
    const widths = (path) =>
      run('icotool', '-l', kit.path(path))
        .match(/(?<=width=)\d+/g)
        .map(Number)
    expect(widths('windows/icon.ico')).toEqual([16, 20, 24, 32, 40, 48, 64, 256])
    expect(widths('tauri/icon.ico')).toEqual([32, 16, 24, 48, 64, 256])
  })

  test('macOS has Apple’s body and a shadow', async () => {
    const pixels = await pixelsOf(kit, 'macos/AppIcon.appiconset/icon-1024.png')
    expect(pixels.at(100, 512)[3]).toBe(255)
    expect(pixels.at(923, 512)[3]).toBe(255)
    expect(pixels.at(60, 512)[3]).toBe(0)
    expect(pixels.at(102, 102)[3]).toBe(0)
    expect(pixels.at(512, 930)[3]).toBeGreaterThan(20)
  })

  test('a tile is taken apart into layers', async () => {
    const [ground, art] = [
      await pixelsOf(kit, `${LAUNCHER}_background.png`),
      await pixelsOf(kit, `${LAUNCHER}_foreground.png`),
    ]
    expect(measureInk(ground, [0x24, 0x57, 0xf5]).count).toBe(0)
    expect(measureInk(art).share).toBeLessThan(0.7)
  })

  test('catalogs and fragments name files that are there, at their sizes', async () => {
    for (const folder of [IOS, 'macos/AppIcon.appiconset']) {
      for (const { filename, size, scale = '1x' } of kit.json(`${folder}/Contents.json`).images) {
        expect((await metadataOf(kit, `${folder}/${filename}`)).width).toBe(
          Number.parseFloat(size) * Number.parseFloat(scale),
        )
      }
    }
    expect(kit.json(`${IOS}/Contents.json`).images.map(({ appearances }) => appearances)).toEqual(
      Array(18).fill(undefined),
    )
    expect(kit.list('ios/AppIcon.icon/Assets')).toEqual(
      kit
        .text('ios/AppIcon.icon/icon.json')
        .match(/[\w-]+\.png/g)
        .sort(),
    )
    expect(kit.list('expo')).toEqual(expect.arrayContaining(kit.text('expo/app.json').match(/[\w-]+\.png/g)))
    expect(await metadataOf(kit, 'windows/msix/Wide310x150Logo.scale-200.png')).toMatchObject({
      width: 620,
      height: 300,
    })
    expect(kit.list('linux')).toContain('hicolor/48x48/apps/kite.png')
  })

  test('Tauri has the desktop files of `tauri icon` 2.13, as RGBA', async () => {
    const pngs = [
      '32x32',
      '64x64',
      '128x128',
      '128x128@2x',
      'icon',
      'StoreLogo',
      ...['tray', 'trayTemplate', 'trayTemplate@2x'],
      ...[30, 44, 71, 89, 107, 142, 150, 284, 310].map((size) => `Square${size}x${size}Logo`),
    ]
    expect(kit.list('tauri')).toEqual([...pngs.map((name) => `${name}.png`), 'icon.icns', 'icon.ico'].sort())
    for (const path of [...pngs.map((name) => `tauri/${name}.png`), 'android/play-store-512.png'])
      expect(await metadataOf(kit, path)).toMatchObject({ channels: 4, isPalette: false })
  })

  test('each start-up image has the size that its media query selects', async () => {
    const links = parse(kit.text('splash/head.html')).querySelectorAll('link')
    expect(links).toHaveLength(22 * 4)
    for (const {
      attributes: { media, href },
    } of links) {
      const [width, height, ratio] = media.match(/\d+/g).map(Number)
      const size = await metadataOf(kit, `splash${href}`)
      expect(media.includes('portrait') ? [size.width, size.height] : [size.height, size.width]).toEqual([
        width * ratio,
        height * ratio,
      ])
    }
    const dark = await pixelsOf(kit, 'splash/apple-splash-750x1334-dark.png')
    const { left, right, top, bottom } = measureInk(dark, dark.at(0, 0))
    expect(dark.hexAt(0, 0)).toBe('#111113')
    expect(left + right).toBe(750)
    expect(top + bottom).toBe(1334)
  })
})

test('a platform has its own source, backdrop and padding', async () => {
  const kit = await makeKit(
    'plain.svg',
    {
      targets: ['ios', 'android', 'extension'],
      ios: { background: { gradient: ['#f00', '#00f'] } },
      android: { background: { image: 'ground.png' } },
      extension: { source: 'other.svg', padding: 0.25 },
    },
    {
      'other.svg': logoBytes('corners.svg'),
      'ground.png': await sharp(Buffer.from(svgOf('<path d="M0 0h64v64H0z" fill="#0f0"/><path d="M32 0h32v64H32z"/>')))
        .png()
        .toBuffer(),
    },
  )
  const [ios, ground] = [await pixelsOf(kit, `${IOS}/icon-1024.png`), await pixelsOf(kit, `${LAUNCHER}_background.png`)]
  expect(ios.hexAt(0, 0)).toMatch(/^#f[ef]000[01]$/)
  expect(ios.hexAt(0, 1023)).toMatch(/^#0[01]00f[ef]$/)
  expect(ground.hexAt(5, 200)).toBe('#00ff00')
  expect(ground.hexAt(425, 200)).toBe('#000000')
  expect(measureInk(await pixelsOf(kit, 'extension/icon-128.png'))).toMatchObject({ left: 40, width: 48, height: 48 })
  expect(kit.json('ios/AppIcon.icon/icon.json').fill).toEqual({
    'linear-gradient': [
      'extended-srgb:1.00000,0.00000,0.00000,1.00000',
      'extended-srgb:0.00000,0.00000,1.00000,1.00000',
    ],
    orientation: { start: { x: 0.5, y: 0 }, stop: { x: 0.5, y: 1 } },
  })
})

test('Icon Composer gets a backdrop that no fill can hold as a layer under the mark', async () => {
  const kit = await makeKit('plain.svg', {
    targets: ['ios'],
    ios: { background: { gradient: ['#000', '#00f', '#000'] } },
  })
  const names = kit.json('ios/AppIcon.icon/icon.json').groups.map(({ layers }) => layers[0]['image-name'])
  expect(names).toEqual(['mark.png', 'backdrop.png'])
  expect((await pixelsOf(kit, 'ios/AppIcon.icon/Assets/backdrop.png')).hexAt(512, 512)).toMatch(/^#0000f[c-f]$/)
})

test('a badge shows, inside the safe circle', async () => {
  const kit = await makeKit('plain.svg', { targets: ['android'], badge: { text: 'beta', color: '#00f' } })
  const pixels = await pixelsOf(kit, `${LAUNCHER}_foreground.png`)
  expect(measureInk(pixels).reach).toBeLessThanOrEqual(132)
  expect(pixels.hexAt(216, 250)).toBe('#0000ff')
  expect(kit.codes).toEqual(['badge'])
})

test('reading back notices a wrong size, alpha or structure', () => {
  const svg = (side) => `<svg width="${side}" height="${side}"/>`
  const png = logoBytes('small-48.png')
  const assets = [
    { format: 'png', svg: svg(48) },
    { format: 'png', svg: svg(49) },
    { format: 'png', svg: svg(48), opaque: true },
    { format: 'ico', frames: [svg(48)] },
    { format: 'icns', frames: [svg(64)] },
  ]
  expect(assets.map((asset) => Boolean(faultIn(asset, png)))).toEqual([false, true, true, true, true])
})

test('what stands on a tile keeps its size and takes the tile’s colour in the dark icon', async () => {
  const tile = svgOf('<rect width="64" height="64" rx="12" fill="#facc15"/><path d="M18 18h28v10H28v18H18z"/>')
  const kit = await makeKit(tile, { targets: ['ios'], ios: { padding: 0 } })
  const dark = await pixelsOf(kit, `${IOS}/icon-dark-1024.png`)
  expect(dark.hexAt(400, 400)).toBe('#facc15')
  expect(measureInk(dark).width).toBeLessThan(650)
})

test('a faint mark far from a tile’s content stays in its icon', async () => {
  const ground = '<rect width="64" height="64" rx="12" fill="#2457f5"/>'
  const marks = '<circle cx="32" cy="32" r="12" fill="#fff"/><rect x="6" y="30" width="2" height="2" fill="#2a5df5"/>'
  const { hexAt } = await pixelsOf(await makeKit(svgOf(ground + marks), { targets: ['ios'] }), `${IOS}/icon-1024.png`)
  expect(hexAt(112, 496)).toBe('#2a5df5')
  expect(hexAt(40, 496)).toBe('#2457f5')
  expect(hexAt(512, 512)).toBe('#ffffff')
})

describe('what stands on a tile is lifted off it', () => {
  const TILE = '<rect id="tile" width="64" height="64" rx="12" fill="#2457f5"/>'
  const DISC = '<circle cx="32" cy="32" r="18" fill="#fff"/>'
  const foregroundOf = async (content) =>
    pixelsOf(await makeKit(svgOf(content), { targets: ['android'] }), `${LAUNCHER}_foreground.png`)

  test('with no fringe of the tile’s colour', async () => {
    const { data } = await foregroundOf(TILE + DISC)
    const edges = data.filter((_, at) => at % 4 === 0 && data[at + 3] > 24 && data[at + 3] < 230)
    expect(edges.length).toBeGreaterThan(200)
    expect(Math.min(...edges)).toBeGreaterThan(240)
  })

  test.each([
    ['a hole painted in the tile’s colour', `${TILE + DISC}<circle cx="32" cy="32" r="7" fill="#2457f5"/>`, 0],
    [
      'a clip made from the tile',
      `<clipPath id="c"><use href="#tile"/></clipPath>${TILE}<g clip-path="url(#c)">${DISC}</g>`,
      255,
    ],
    ['a used shape', `<defs>${DISC.replace('<circle', '<circle id="d"')}</defs>${TILE}<use href="#d"/>`, 255],
  ])('with %s', async (_, content, middle) => {
    const { at } = await foregroundOf(content)
    expect(at(216, 216)[3]).toEqual(middle)
    expect(at(216, 150)).toEqual([255, 255, 255, 255])
    expect(at(116, 116)[3]).toBe(0)
  })

  test('with its corners, under a clip that takes its size from the tile', async () => {
    const clip = '<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width="1" height="1" rx=".2"/></clipPath>'
    const content = `${clip}<g clip-path="url(#c)">${TILE}<path d="M16 16h32v32H16z" fill="#fff"/></g>`
    expect(measureInk(await foregroundOf(content)).share).toBeGreaterThan(0.99)
  })
})

test('dark lettering that is kept under a bright symbol shows in the dark icon', async () => {
  const logo = readFileSync(join(ROOT, 'node_modules/devicon/icons/redis/redis-original-wordmark.svg'))
  const config = { targets: ['ios'], logo: { src: 'logo.svg', kind: 'badge' } }
  const dark = await pixelsOf(await makeKit(logo, config), `${IOS}/icon-dark-1024.png`)
  const row = Array.from({ length: 1024 }, (_, x) => dark.at(x, 760))
  expect(row.find(([, , , alpha]) => alpha === 255)[1]).toBeGreaterThan(170)
})

test('a logo that would be lost on the chosen background is lightened, with a warning', async () => {
  const kit = await makeKit(svgOf('<circle cx="32" cy="32" r="30"/>'), {
    targets: ['extension'],
    background: '#0d1117',
  })
  const { at, hexAt } = await pixelsOf(kit, 'extension/icon-128.png')
  expect(at(64, 64)[1]).toBeGreaterThan(230)
  expect(hexAt(17, 64)).toBe('#0d1117')
  expect(kit.codes).toEqual(['low-contrast'])
})

test('a near-black logo has dark art in Icon Composer, and the stores get the files that they ask for', async () => {
  const kit = await makeKit(svgOf('<path d="M0 64 32 0l32 64z" fill="#111"/>'), {
    targets: ['ios', 'android', 'extension'],
  })
  expect(kit.json('ios/AppIcon.icon/icon.json').groups[0].layers).toEqual([
    {
      name: 'mark',
      'image-name-specializations': [{ value: 'mark.png' }, { appearance: 'dark', value: 'mark-dark.png' }],
    },
  ])
  expect((await pixelsOf(kit, 'ios/AppIcon.icon/Assets/mark-dark.png')).at(512, 600)[0]).toBeGreaterThan(200)
  expect(await metadataOf(kit, 'android/feature-graphic.png')).toMatchObject({ channels: 3, isPalette: false })
  expect((await pixelsOf(kit, 'android/feature-graphic.png')).at(1023, 499)).toEqual([255, 255, 255, 255])
  expect(measureInk(await pixelsOf(kit, 'extension/icon-128.png'))).toMatchObject({
    left: 16,
    top: 16,
    width: 96,
    height: 96,
  })
})
