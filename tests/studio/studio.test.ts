import { spawn } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import axe from 'axe-core'
import { unzipSync } from 'fflate'
import sharp from 'sharp'
import { build } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { PROJECTS } from '../apply/projects.ts'
import { useBrowser } from '../support/browser.ts'
import { launchFirefox } from '../support/chromium.ts'
import { pdfOf } from '../support/image-files.ts'
import { difference, photograph, readPixels } from '../support/pixels.ts'
import { BIN, createProject, logoPath, ROOT } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'
import { serveFolder } from '../support/server.ts'

const newPage = useBrowser()
const BROWSERS = [
  ['chromium', newPage],
  ['firefox-esr', useBrowser(launchFirefox)],
]
const LOCKUP = readFileSync(join(ROOT, 'tests/fixtures/logos/wide.svg'))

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

async function open(url, options, openPage = newPage) {
  const page = await openPage(options)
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
    expect(await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)).toBe(
      0,
    )
  }
  const go = async (view, selector) => {
    await page.locator('nav').getByText(view).press('Enter')
    await check(selector)
  }
  /** Does something, and waits until a picture has changed for it. */
  const changes = async (selector, act) => {
    const src = () => page.locator(selector).first().getAttribute('src')
    const before = await src()
    await act()
    await expect.poll(async () => (await src()) !== before, { timeout: 20_000 }).toBe(true)
    return Buffer.from((await src()).split(',')[1], 'base64')
  }
  return { page, faults, press, check, go, changes }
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

for (const [browser, openPage] of BROWSERS)
  describe.skipIf(lacks(browser))(`the studio in ${browser}`, () => {
    test('opens on the project’s logo, and by keyboard saves settings that give the same pictures from the command line', async () => {
      const config = '# Ours\nname: Kite # as on the box\nweb:\n  legacy: true\n'
      const project = createProject({
        ...PROJECTS.Vite[0],
        'src/assets/logo.svg': LOCKUP,
        'brandkit.config.yaml': config,
      })
      const studio = await open(await startStudio(project), {}, openPage)
      const { page, press, check, go, changes } = studio
      await check('.scenes img')
      await go('Logo', '.parts img')
      expect(await page.textContent('.verdict')).toContain('a lockup')
      await changes('.parts img', () => press('badge'))
      await page.getByText(/times as wide as it is tall/).waitFor()
      const { x, y, width, height } = await page.locator('.canvas').boundingBox()
      await changes('.parts img', async () => {
        await page.mouse.move(x + 1, y + 1)
        await page.mouse.down()
        await page.mouse.move(x + width * 0.2, y + height - 1, { steps: 3 })
        await page.mouse.up()
      })
      await go('Colour', '.mock')
      expect(await page.locator('.pick').first().getAttribute('aria-pressed')).toBe('true')
      await press(/on warm paper/)
      await go('Type', '#lockup')
      await press('Geist')
      await go('Icons', '.icon img')
      const ios = page.getByRole('region', { name: 'iOS' })
      await ios.getByLabel('In the kit').press('Space')
      await changes('[aria-label=iOS] img', () => ios.getByRole('button', { name: 'black' }).press('Enter'))
      const icon = await changes('[aria-label=iOS] img', () => ios.getByRole('slider').press('End'))
      await go('Cards', '#card')
      await changes('#card', () => page.getByLabel('address').fill('kite.example'))
      await changes('#card', () => page.getByLabel('Description').fill('Deploys that <fly>'))
      const card = await changes('#card', () => press('gradient'))
      await page.reload()
      await go('Save', '.panel')
      await expectSaved(studio, project)
      expect(project.text('brandkit.config.yaml').slice(0, config.length)).toBe(config)
      expect(project.list()).not.toContain('logo.svg')
      expect((await project.run(['generate', '--json'])).json().logo.kind).toBe('lockup')
      expect(
        await difference(icon, project.read('brand/ios/AppIcon.appiconset/icon-1024.png'), { trim: false }),
      ).toBeLessThan(0.01)
      expect(await difference(card, project.read('brand/social/og.png'), { trim: false })).toBeLessThan(0.01)
      expect(studio.faults).toEqual([])
    })

    test('opens on six directions without a logo, dark and on a phone, and saves the one that is picked', async () => {
      const project = createProject(PROJECTS.Vite[0])
      const studio = await open(await startStudio(project), { viewport: { width: 375, height: 740 } }, openPage)
      const { page, press, check, go, changes } = studio
      await page.getByRole('switch').press('Enter')
      await check('.exhibit')
      await expect.poll(() => page.locator('.exhibit').count(), { timeout: 20_000 }).toBe(6)
      await page.getByLabel('Change one').fill('2 in #0f766e')
      await changes('.exhibit', () => page.getByLabel('Change one').press('Enter'))
      await press(/^1\./)
      await check('.scenes img')
      for (const [view, selector] of [
        ['Logo', '.canvas'],
        ['Colour', '.mock'],
        ['Type', '#lockup'],
        ['Icons', '.icon img'],
        ['Cards', '#card'],
        ['Save', '.panel'],
      ])
        await go(view, selector)
      await expectSaved(studio, project)
      expect(project.text('brandkit.config.mjs')).toMatch(/'#0f766e'.*buttons: 'readable'/s)
      expect(project.list()).toContain('logo-small.svg')
      expect(studio.faults).toEqual([])
    })
  })

describe.skipIf(lacks('chromium'))('the studio', () => {
  test('shows a card with a photograph as the command line draws it, in a fraction of the bytes of a PNG', async () => {
    const project = createProject({
      'logo.svg': LOCKUP,
      'photo.png': await photograph(2000, 1300).png().toBuffer(),
      'brandkit.config.json':
        '{ "name": "Kite", "logo": "logo.svg", "social": { "title": "Hello", "image": "photo.png" } }',
    })
    const { page, go } = await open(await startStudio(project))
    await go('Cards', '#card')
    const shown = Buffer.from((await page.getAttribute('#card', 'src')).split(',')[1], 'base64')
    expect(shown.length).toBeLessThan(400_000)
    await project.run(['generate', '--targets', 'social'])
    expect(await difference(shown, project.read('brand/social/og.jpg'), { trim: false })).toBeLessThan(0.01)
  })

  test('takes a dropped logo, runs no script in it, and zips what the command line makes', async () => {
    const studio = await open(await startStudio(createProject()))
    const { page, check, go } = studio
    await go('Logo', '#mark')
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
    await go('Type', '#lockup')
    await page.evaluate(
      (svg) => {
        const dataTransfer = new DataTransfer()
        dataTransfer.items.add(new File([svg], 'mine.svg'))
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
      },
      readFileSync(logoPath('active-content.svg'), 'utf8'),
    )
    await check('.scenes img')
    await go('Cards', '#card')
    await studio.changes('#card', () => page.setInputFiles('[type=file]', logoPath('plain.png')))
    await go('Save', '.panel')
    await expectZipLikeCli(studio)
    expect(await page.title()).toBe('brandkit studio')
    expect(studio.faults).toEqual([])
  })

  test('keeps an upload of several megabytes over a reload', async () => {
    const { page, go, faults } = await open(await startStudio(createProject()))
    await go('Logo', '#mark')
    const buffer = await sharp(logoPath('plain.svg')).resize(1300, 1300).png({ compressionLevel: 0 }).toBuffer()
    expect(buffer.length).toBeGreaterThan(6e6)
    await page.setInputFiles('[type=file]', createProject({ 'large.png': buffer }).path('large.png'))
    const drawn = await page.getAttribute('.canvas img', 'src')
    await page.reload()
    expect((await page.getAttribute('.canvas img', 'src')) === drawn).toBe(true)
    expect(faults).toEqual([])
  })

  test('works as a static site, with downloads alone and without eval', async () => {
    const { page, press, go, changes, faults } = await open(
      `${await serveFolder(join(ROOT, 'apps/studio/dist'), '/a/')}/a/`,
    )
    expect(await page.getAttribute('[http-equiv]', 'content')).not.toContain("'unsafe-eval'")
    await go('Logo', '#mark')
    await changes('#mark', () => press('warm'))
    await changes('#mark', () => page.getByRole('slider', { name: 'Corner radius' }).press('End'))
    await go('Save', '.panel')
    const [download] = await Promise.all([page.waitForEvent('download'), press('Download the config')])
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/template: 'warm', radius: 0\.5/)
    expect(await page.getByText('This project').count()).toBe(0)
    expect(faults).toEqual([])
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

test('saving keeps the code in a config, and a font that the project has installed is served', async () => {
  const source = "export default {\n  name: 'Kite', // ours\n  social: { pages: () => false },\n}\n"
  const project = createProject({ 'brandkit.config.mjs': source })
  cpSync(join(ROOT, 'node_modules/@fontsource/lobster'), project.path('node_modules/@fontsource/lobster'), {
    recursive: true,
    dereference: true,
  })
  const call = await connect(project)
  const { config } = await call('project', {})
  await call('save', await call('plan', { config: { ...config, social: { title: 'Fly' } } }))
  expect(project.text('brandkit.config.mjs')).toBe(source.replace('false }', "false, title: 'Fly' }"))
  expect((await call('../data/index.json')).map(({ family }) => family)).toContain('Lobster')
})

test('a project’s logo that a browser cannot read is shown as a PNG, and stays the logo', async () => {
  const logo = await sharp(logoPath('plain.png')).tiff({ compression: 'lzw' }).toBuffer()
  const project = createProject({ 'mark.tif': logo, 'brandkit.config.json': { logo: 'mark.tif' } })
  const call = await connect(project)
  const { config, files } = await call('project', {})
  expect((await sharp(Buffer.from(files[config.logo], 'base64')).metadata()).format).toBe('png')
  await call('save', await call('plan', { config: { ...config, name: 'Kite' } }))
  expect(project.json('brandkit.config.json')).toEqual({ logo: 'mark.tif', name: 'Kite' })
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
