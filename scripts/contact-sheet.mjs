// Draws what each logo's kit looks like, one row a logo, for judging by eye.
// Usage: npm run sheets -- <out folder> <logo[=name] or list.tsv>…   A list has the columns "file" and "name".
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createJiti } from 'jiti'
import { escapeMarkup } from '../packages/core/dist/entries/config.js'
import { generate } from '../packages/node/dist/index.js'
import { renderer } from '../packages/raster/dist/index.js'

const ROWS_A_SHEET = 8
const STYLE = `
  body { margin: 0; width: 1900px; font: 13px/1.3 sans-serif; background: #d8d8dc }
  section { display: flex; height: 150px; gap: 6px; padding: 0 6px 6px }
  p { margin: 0; padding: 3px 6px; white-space: nowrap; overflow: hidden }
  div { display: flex; align-items: center; justify-content: center; gap: 14px; padding: 0 10px }
  img { object-fit: contain }
  .source { background: repeating-conic-gradient(#a9a9b0 0 25%, #b9b9c0 0 50%) 0 0 / 16px 16px }
  .tabs { flex-direction: column; align-items: stretch; gap: 0; padding: 0 }
  .tabs div { flex: 1 }
  .light { background: #fff; color-scheme: light }
  .dark { background: #18181b; color-scheme: dark }
  .tabs .dark { background: #35363a }
  .home { background: #8fa3b8 }`

function logosIn(argument) {
  if (!argument.endsWith('.tsv')) {
    const [file, name] = argument.split('=')
    return [{ file: resolve(file), name }]
  }
  const [heads, ...rows] = readFileSync(argument, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'))
  return rows.map((row) => ({
    file: resolve(dirname(argument), row[heads.indexOf('file')]),
    name: row[heads.indexOf('name')],
  }))
}

/** A browser shows the source itself where it can, so that a fault in our reading of it is seen too. */
async function sourceUrl(file) {
  if (!/\.(pdf|ai|icns|tiff?)$/i.test(file)) return pathToFileURL(file).href
  return renderer.toDataUri((await renderer.decode(readFileSync(file), 512)).pixels)
}

async function rowFor({ file, name }, out) {
  const config = { logo: file, name, url: 'https://example.com', out, logos: { png: [] } }
  const { logo, warnings } = await generate({ ...config, targets: ['web', 'social', 'logos'] }, { cwd: dirname(out) })
  const image = (url, width, height = width, style = '') =>
    `<img src="${escapeMarkup(url)}" width="${width}" height="${height}" style="${style}">`
  const made = (path, ...rest) => image(pathToFileURL(join(out, path)).href, ...rest)
  const tab = (scheme) => `<div class="${scheme}">${made('web/favicon.svg', 16)}${made('web/favicon.svg', 32)}</div>`
  const lockups = (scheme, tone, plain) => `<div class="${scheme}">
    <div style="flex-direction: column; padding: 0">
      ${[tone, plain].map((form) => made(`logos/horizontal-${form}.svg`, 230, 58)).join('')}
    </div>
    ${made(`logos/stacked-${tone}.svg`, 110, 120)}${made(`logos/wordmark-${tone}.svg`, 100, 60)}</div>`
  const reading = logo ? `${logo.kind}${logo.sure ? '' : ' (unsure)'}` : ''
  const notes = [name, reading, ...warnings.map(({ code }) => code)].filter(Boolean).join(' · ')
  return `<p><b>${escapeMarkup(basename(file))}</b> ${escapeMarkup(notes)}</p><section>
    <div class="source">${image(await sourceUrl(file), 170, 136)}</div>
    <div class="tabs">${tab('light')}${tab('dark')}</div>
    <div class="home">
      ${made('web/apple-touch-icon.png', 92, 92, 'border-radius: 22.5%')}
      ${made('web/icon-maskable-512.png', 115, 115, 'clip-path: circle(40%); margin: -12px')}
      ${made('web/icon-monochrome-512.png', 115, 115, 'clip-path: circle(40%); margin: -12px; background: #dfe6f5')}
    </div>
    ${made('social/og.png', 286, 150)}
    ${lockups('light', 'color', 'black')}${lockups('dark', 'dark', 'white')}</section>`
}

process.chdir(process.env.INIT_CWD ?? '.')
const [folder, ...given] = process.argv.slice(2)
if (!given.length) {
  console.error('Usage: npm run sheets -- <out folder> <logo[=name] or list.tsv>…')
  process.exit(2)
}
const logos = given.flatMap(logosIn)
const work = mkdtempSync(join(tmpdir(), 'brandkit-sheets-'))
const { launchBrowser } = await createJiti(import.meta.url).import('../tests/support/chromium.ts')
const browser = await launchBrowser()
try {
  const page = await browser.newPage({ viewport: { width: 1900, height: 100 } })
  mkdirSync(folder, { recursive: true })
  for (let first = 0; first < logos.length; first += ROWS_A_SHEET) {
    const rows = []
    for (const [index, logo] of logos.slice(first, first + ROWS_A_SHEET).entries()) {
      const refused = ({ message }) => `<p><b>${escapeMarkup(basename(logo.file))}</b> ${escapeMarkup(message)}</p>`
      rows.push(await rowFor(logo, join(work, String(first + index))).catch(refused))
    }
    const key = `Source · tab at 16 and 32 px · Apple, maskable, monochrome · card ·
      on light, then on dark: horizontal in colour and in one colour, stacked, wordmark`
    const html = `<!doctype html><meta charset="utf-8"><style>${STYLE}</style><p>${key}</p>${rows.join('')}`
    writeFileSync(join(work, 'sheet.html'), html)
    await page.goto(pathToFileURL(join(work, 'sheet.html')).href)
    const path = join(folder, `sheet-${String(first / ROWS_A_SHEET + 1).padStart(2, '0')}.png`)
    await page.screenshot({ path, fullPage: true })
    console.log(path)
  }
} finally {
  await browser.close()
  rmSync(work, { recursive: true })
}
