// Makes every picture in docs/images with the command line itself. It needs Chromium.
// Usage: npm run pictures
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createJiti } from 'jiti'
import sharp from 'sharp'
import { ROOT } from './workspace.mjs'

const BIN = join(ROOT, 'packages/cli/dist/bin.js')
const OUT = join(ROOT, 'docs/images')
/** The README's example. */
const KITE = { name: 'Kite', tagline: 'Deploys that fly', url: 'https://kite.example' }
const STYLE = `
  @font-face { font-family: Inter; src: url(${pathToFileURL(join(ROOT, 'packages/fonts/dist/inter/inter-latin-wght-normal.woff2'))}) }
  body { margin: 0; font: 15px Inter, sans-serif; color: #3f3f46 }
  main { display: grid; gap: 20px; padding: 24px; background: #fff }
  figure { margin: 0; min-width: 0 }
  figcaption { margin-top: 8px }
  div { display: grid; place-items: center; height: 150px; border-radius: 14px; background: #e9ebf0 }
  div + div { margin-top: 8px }
  figure > img { display: block; width: 100%; border-radius: 10px; outline: 1px solid #0002 }`

const work = mkdtempSync(join(tmpdir(), 'brandkit-pictures-'))
const brandkit = (...args) => JSON.parse(execFileSync(process.execPath, [BIN, ...args, '--json'], { cwd: work }))
const plate = (path, style, ground = '') => `<div style="${ground}"><img src="${path}" style="${style}"></div>`
const figure = (content, caption) => `<figure>${content}<figcaption>${caption}</figcaption></figure>`

const save = (name, png) =>
  sharp(png)
    .resize(1400, null, { withoutEnlargement: true })
    .png({ palette: true, dither: 0.6, effort: 10 })
    .toFile(join(OUT, `${name}.png`))

async function saveGrid(page, name, columns, figures) {
  const html = `<!doctype html><style>${STYLE}</style><main style="grid-template-columns: repeat(${columns}, 1fr)">${figures.join('')}</main>`
  writeFileSync(join(work, 'grid.html'), html)
  await page.goto(pathToFileURL(join(work, 'grid.html')).href)
  await save(name, await page.locator('main').screenshot())
}

async function kit(page) {
  await page.goto(pathToFileURL(join(work, 'brand/guide/index.html')).href)
  await page.addStyleTag({ content: '.scenes { padding: 20px }' })
  await save('kit', await page.locator('.scenes').screenshot())
}

function icons(page) {
  const ios = (name) =>
    plate(`brand/ios/AppIcon.appiconset/${name}-1024.png`, 'width: 104px; border-radius: 22.5%; background: #1c1c1e')
  const round = 'width: 130px; clip-path: circle(40%)'
  return saveGrid(page, 'icons', 4, [
    figure(plate('brand/web/favicon.svg', 'width: 32px'), 'Favicon'),
    figure(plate('brand/web/icon-maskable-512.png', round), 'Maskable, for an installed site'),
    figure(plate('brand/android/res/mipmap-xxxhdpi/ic_launcher_round.png', 'width: 112px'), 'Android'),
    figure(plate('brand/web/icon-monochrome-512.png', `${round}; background: #cfe0c8`), 'Themed'),
    figure(ios('icon'), 'iOS'),
    figure(ios('icon-dark'), 'iOS, dark'),
    figure(ios('icon-tinted'), 'iOS, tinted'),
    figure(plate('brand/macos/AppIcon.appiconset/icon-512.png', 'width: 128px'), 'macOS'),
  ])
}

function logoKinds(page) {
  const logos = {
    'A symbol': 'logo.svg',
    'A tile': join(ROOT, 'tests/fixtures/logos/tile.svg'),
    'A lockup gives its symbol': 'brand/logos/horizontal-color.svg',
    'A wordmark gives its first letter': 'word/logos/wordmark-color.svg',
  }
  brandkit('generate', '--name', 'Harbour', '--font', 'Pacifico', '--targets', 'logos', '--out', 'word')
  const figures = Object.entries(logos).map(([caption, file], index) => {
    const name = index === 3 ? 'Harbour' : 'Kite'
    brandkit('generate', file, '--name', name, '--targets', 'web', '--out', `kind-${index}`)
    const icon = plate(`kind-${index}/web/apple-touch-icon.png`, 'width: 104px; border-radius: 22.5%')
    return figure(plate(file, 'width: 170px; height: 90px; object-fit: contain', 'background: #f7f7f9') + icon, caption)
  })
  return saveGrid(page, 'logo-kinds', 4, figures)
}

async function cards(page) {
  const words = { title: 'Previews for every pull request', description: 'Each branch gets its own address.' }
  const image = join(OUT, 'studio.png')
  const extras = {
    minimal: {},
    terminal: {},
    light: {},
    gradient: {},
    article: { author: 'The Kite team', date: '2026-03-01' },
    docs: { section: 'Guides' },
    cover: { image: 'sky.png' },
    split: { image: 'sky.png' },
    screenshot: { image },
  }
  const sky =
    '<path d="M0 0h1200v900H0z" fill="#7db8ec"/><circle cx="760" cy="300" r="110" fill="#fff3c4"/><path d="M0 640 330 380l330 260 220-150 320 210v200H0z" fill="#3d6f9e"/><path d="M0 760q300-130 600-20t600-30v190H0z" fill="#1f4a54"/>'
  await sharp(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="900">${sky}</svg>`)).toFile(
    join(work, 'sky.png'),
  )
  const pages = Object.entries(extras).map(([preset, extra]) => ({ slug: preset, preset, ...words, ...extra }))
  writeFileSync(join(work, 'pages.json'), JSON.stringify(pages))
  const { files } = brandkit('og', '--batch', 'pages.json', '--out', 'og')
  await saveGrid(
    page,
    'cards',
    3,
    files.map(({ path }, index) => figure(`<img src="og/${path}">`, pages[index].preset)),
  )
}

async function studio(page) {
  const server = spawn(process.execPath, [BIN, 'studio', '--json'], { cwd: work })
  try {
    await page.goto(JSON.parse(await once(server.stdout, 'data')).url)
    await page.locator('.scenes img').first().waitFor()
    await save('studio', await page.screenshot())
  } finally {
    server.kill()
  }
}

function directions() {
  mkdirSync(join(work, 'sprig'))
  const { sheet } = brandkit(
    'logo',
    '--cwd',
    'sprig',
    '--name',
    'Sprig',
    '--tagline',
    'Herb gardens for small kitchens',
  )
  return save('directions', readFileSync(join(work, sheet)))
}

const { launchBrowser } = await createJiti(import.meta.url).import('../tests/support/chromium.ts')
const browser = await launchBrowser()
try {
  mkdirSync(OUT, { recursive: true })
  cpSync(join(ROOT, 'examples/kite.svg'), join(work, 'logo.svg'))
  writeFileSync(join(work, 'brandkit.config.json'), JSON.stringify(KITE))
  const page = await browser.newPage({ viewport: { width: 1120, height: 760 }, deviceScaleFactor: 1.25 })
  brandkit('generate')
  await kit(page)
  brandkit('generate', '--targets', 'all')
  for (const make of [icons, logoKinds, studio, cards, directions]) await make(page)
} finally {
  await browser.close()
  rmSync(work, { recursive: true })
}
