import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import axe from 'axe-core'
import { unzipSync } from 'fflate'
import sharp from 'sharp'
import { build } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { PROJECTS } from '../apply/projects.ts'
import { useBrowser } from '../support/browser.ts'
import { pdfOf } from '../support/image-files.ts'
import { difference, readPixels } from '../support/pixels.ts'
import { BIN, createProject, logoPath, ROOT } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'
import { serveFolder } from '../support/server.ts'

const newPage = useBrowser()

function startStudio(project) {
  const child = spawn(process.execPath, [BIN, 'studio', '--json'], { cwd: project.root })
  onTestFinished(() => void child.kill())
  return new Promise((resolve) => child.stdout.once('data', (line) => resolve(JSON.parse(line).url)))
}

/** Starts the studio, and returns a function that calls its server as its page does. */
async function connect(project) {
  const { origin, hash } = new URL(await startStudio(project))
  return (name, body) =>
    fetch(`${origin}/api/${name}`, {
      method: 'POST',
      headers: { origin, authorization: `Bearer ${hash.slice(1)}` },
      body: JSON.stringify(body),
    }).then((response) => response.json())
}

async function open(url, options) {
  const page = await newPage(options)
  const faults = []
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  page.on('pageerror', (error) => faults.push(error.message))
  page.on(
    'request',
    (sent) => /^(data|blob):/.test(sent.url()) || sent.url().startsWith(new URL(url).origin) || faults.push(sent.url()),
  )
  await page.goto(url)
  const press = (name) => page.getByRole('button', { name }).first().press('Enter')
  const check = async (selector) => {
    await page.locator(selector).first().waitFor()
    await page.evaluate(axe.source)
    faults.push(
      ...(await page.evaluate(() => globalThis.axe.run())).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    )
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0)
  }
  const next = async (selector) => {
    await press(/^Next/)
    await check(selector)
  }
  return { page, faults, press, check, next }
}

async function expectZipLikeCli({ page, press }) {
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 60_000 }), press('Download the zip')])
  const zipped = createProject(unzipSync(readFileSync(await download.path())))
  expect((await zipped.run(['generate', '--out', 'cli'])).code).toBe(0)
  expect(zipped.list('brand')).toEqual(zipped.list('cli').filter((name) => name !== 'brandkit.lock.json'))
  for (const name of [
    'web/icon-512.png',
    'web/apple-touch-icon.png',
    'web/icon-maskable-512.png',
    'web/icon-monochrome-512.png',
    'social/og.png',
  ]) {
    expect(
      await difference(zipped.read(`brand/${name}`), zipped.read(`cli/${name}`), { trim: false }),
      name,
    ).toBeLessThan(0.01)
  }
}

async function expectSaved({ page, press, check }, project) {
  const before = project.snapshot()
  await press('Save and apply')
  await check('.review .added')
  expect(project.snapshot()).toEqual(before)
  await press('Make these changes')
  await page.getByText('Saved.').waitFor()
  expect(project.text('index.html')).toContain('apple-touch-icon')
}

describe.skipIf(lacks('chromium'))('the studio', () => {
  test('goes by keyboard from the brief and a letter to a zip and a saved project', async () => {
    const project = createProject(PROJECTS.Vite[0])
    const studio = await open(await startStudio(project))
    const { page, press, check, next } = studio
    await expect.poll(() => page.getByLabel('Name').inputValue()).toBe('Kite')
    await page.getByLabel('Brands or colours').fill('Stripe')
    await check('.swatch')
    await next('.mock')
    const names = () => page.locator('.words b').allTextContents()
    const first = await names()
    await press('More like this')
    await expect.poll(names).not.toEqual(first)
    await press('Earlier six')
    await expect.poll(names).toEqual(first)
    await press(first[3])
    await next('.mock')
    await press('Geist')
    await next('#mark')
    await press('warm')
    const drawn = await page.getAttribute('#mark', 'src')
    await page.getByLabel('Corner radius').press('End')
    await expect.poll(() => page.getAttribute('#mark', 'src')).not.toBe(drawn)
    await next('.scenes')
    await page.reload()
    await next('.panel')
    await expectZipLikeCli(studio)
    await expectSaved(studio, project)
    expect(project.text('brandkit.config.mjs')).toMatch(/'geist'.*template: 'warm', radius: 0\.5.*#635bff/s)
    expect(studio.faults).toEqual([])
  })

  test('takes an upload, dark and on a phone, and runs no script in it', async () => {
    const project = createProject(PROJECTS.Vite[0])
    const studio = await open(await startStudio(project), {
      colorScheme: 'dark',
      viewport: { width: 375, height: 740 },
    })
    const { page, press, check, next } = studio
    await check('input')
    for (const selector of ['.mock', '.mock', '#mark']) await next(selector)
    await press('concept')
    await check('.concept')
    await press('file')
    await page.setInputFiles('[type=file]', logoPath('bad/unclosed.svg'))
    await check('[role=alert]')
    await page.setInputFiles('[type=file]', {
      name: 'a.pdf',
      mimeType: 'application/pdf',
      buffer: pdfOf('0 0 9 9 re f'),
    })
    await page.getByText(/cannot be read in a browser.*command line/s).waitFor()
    await page.setInputFiles('[type=file]', join(ROOT, 'tests/fixtures/formats/format-refused.ico'))
    await page.getByText(/logo\.ico: the logo is only 256 px/).waitFor()
    await page.setInputFiles('[type=file]', logoPath('active-content.svg'))
    await check('#mark')
    await next('.scenes')
    await next('.panel')
    await expectZipLikeCli(studio)
    await expectSaved(studio, project)
    expect(await page.title()).toBe('brandkit studio')
    expect(studio.faults).toEqual([])
  })

  test('keeps an upload of several megabytes over a reload', async () => {
    const { page, press, faults } = await open(await startStudio(createProject()))
    await press('Mark')
    await press('file')
    const buffer = await sharp(logoPath('plain.svg')).resize(1300, 1300).png({ compressionLevel: 0 }).toBuffer()
    expect(buffer.length).toBeGreaterThan(6e6)
    await page.setInputFiles('[type=file]', createProject({ 'large.png': buffer }).path('large.png'))
    const drawn = await page.getAttribute('#mark', 'src')
    await page.reload()
    expect((await page.getAttribute('#mark', 'src')) === drawn).toBe(true)
    expect(faults).toEqual([])
  })

  test('works as a static site, with downloads alone', async () => {
    const studio = await open(`${await serveFolder(join(ROOT, 'apps/studio/dist'), '/a/')}/a/`)
    await studio.press('Export')
    const [download] = await Promise.all([studio.page.waitForEvent('download'), studio.press('Download the config')])
    expect(download.suggestedFilename()).toBe('brandkit.config.mjs')
    expect(await studio.page.getByText('This project').count()).toBe(0)
    expect(studio.faults).toEqual([])
  })

  test('the browser export draws from a canvas, from finished art and from a letter', async () => {
    const entry = JSON.stringify(join(ROOT, 'packages/core/dist/entries/browser.js'))
    const site = createProject({
      'index.html': '<script type="module" src="/a.js"></script>',
      'a.js': `import * as kit from ${entry}\nglobalThis.kit = kit`,
    })
    await build({ root: site.root, logLevel: 'silent', publicDir: join(ROOT, 'packages/fonts/dist') })
    const page = await newPage()
    await page.goto(await serveFolder(site.path('dist')))
    await page.waitForFunction(() => globalThis.kit)
    const made = await page.evaluate(async () => {
      const canvas = document.createElement('canvas')
      canvas.getContext('2d').fill(new Path2D('M20 90 60 10l40 80z'))
      const { renderPngs, renderIco, renderWebSet } = globalThis.kit
      const art = Object.assign(document.createElement('canvas'), { width: 64, height: 64 })
      const context = Object.assign(art.getContext('2d'), { fillStyle: '#00f' })
      context.fillRect(0, 0, 64, 64)
      Object.assign(context, { fillStyle: '#fff' }).fillRect(4, 4, 8, 8)
      return {
        exact: [...(await renderPngs(art, [64], { logo: { kind: 'exact' } }))[0]],
        png: [...(await renderPngs(canvas, [77]))[0]],
        ico: (await renderIco(canvas))[4],
        names: [...(await renderWebSet({ letter: 'K' })).keys()],
      }
    })
    expect((await sharp(Buffer.from(made.png)).metadata()).width).toBe(77)
    expect(made.ico).toBe(3)
    expect(made.names.length).toBe(10)
    const { hexAt } = await readPixels(Buffer.from(made.exact))
    expect(hexAt(0, 0)).toBe('#0000ff')
    expect(hexAt(8, 8)).toBe('#ffffff')
    expect(hexAt(32, 32)).toBe('#0000ff')
    expect(hexAt(63, 63)).toBe('#0000ff')
  })
})

test('saving leaves the project’s own logo where it is', async () => {
  const logo = readFileSync(logoPath('plain.svg'))
  const project = createProject({ 'art/mark.svg': logo, 'brandkit.config.json': { logo: 'art/mark.svg' } })
  const call = await connect(project)
  const config = { name: 'Kite', logo: 'logo.svg' }
  await call('save', await call('plan', { config, files: { 'logo.svg': logo.toString('base64') } }))
  expect(project.list()).not.toContain('logo.svg')
  expect(project.text('brandkit.config.mjs')).toContain("name: 'Kite'")
  expect(project.text('brandkit.config.mjs')).toContain('art/mark.svg')
})

test('a project’s logo that a browser cannot read is shown as a PNG, and stays the logo', async () => {
  const logo = await sharp(logoPath('plain.png')).tiff({ compression: 'lzw' }).toBuffer()
  const project = createProject({ 'mark.tif': logo, 'brandkit.config.json': { logo: 'mark.tif' } })
  const call = await connect(project)
  const shown = (await call('project', {})).logo
  expect((await sharp(Buffer.from(shown, 'base64')).metadata()).format).toBe('png')
  await call('save', await call('plan', { config: { name: 'Kite', logo: 'logo.png' }, files: { 'logo.png': shown } }))
  expect(project.list()).not.toContain('logo.png')
  expect(project.text('brandkit.config.mjs')).toContain('mark.tif')
})

test('the server answers only its own page, and saves no other path', async () => {
  const project = createProject()
  const { origin, hash } = new URL(await startStudio(project))
  const own = { origin, authorization: `Bearer ${hash.slice(1)}` }
  const status = (path, headers, body = {}) =>
    new Promise((resolve) =>
      request(origin, { path, method: 'POST', headers }, (response) => resolve(response.resume().statusCode)).end(
        JSON.stringify(body),
      ),
    )
  const statuses = await Promise.all([
    status('/api/project', own),
    status('/api/project', { origin }),
    status('/api/project', { ...own, origin: 'http://other.example' }),
    status('/', { host: 'other.example' }),
    status('/data/../package.json', own),
    status('/api/plan', own, { config: { logo: '../logo.svg' }, files: { '../logo.svg': '' } }),
  ])
  expect(statuses).toEqual([200, 403, 403, 403, 404, 400])
  expect(project.list()).toEqual([])
})
