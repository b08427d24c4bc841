// The manual's own samples, with what they are said to do.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import sharp from 'sharp'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { createKit } from '../../packages/node/dist/index.js'
import { useBrowser } from '../support/browser.ts'
import { difference } from '../support/pixels.ts'
import { logoBytes, logoPath, ROOT, runNode } from '../support/project.ts'
import { createSampleProject, sampleAfter } from '../support/samples.ts'
import { serveFolder } from '../support/server.ts'

const sample = (heading) => sampleAfter('docs/library.md', `## ${heading}`)
const newPage = useBrowser()

test('an upload becomes a zip in Node, and nothing is written', async () => {
  const project = createSampleProject({
    'route.mjs': sample('An upload to a zip, in Node'),
    'call.mjs': `import { buffer } from 'node:stream/consumers'
      import { POST } from './route.mjs'
      const body = new FormData()
      body.set('name', 'Tides')
      body.set('logo', new Blob([await buffer(process.stdin)]))
      const response = await POST(new Request('http://localhost', { method: 'POST', body }))
      console.log(Buffer.from(await response.arrayBuffer()).toString('base64'))`,
  })
  const before = project.snapshot()
  const env = { TMPDIR: project.root }
  const { stdout, stderr } = await runNode(['call.mjs'], { cwd: project.root, env, input: logoBytes('on-white.jpg') })
  expect(stderr).toBe('')
  const files = unzipSync(Buffer.from(stdout, 'base64'))
  expect(JSON.parse(Buffer.from(files['web/manifest.webmanifest'])).name).toBe('Tides')
  expect(await sharp(files['social/og.png']).metadata()).toMatchObject({ width: 1200, height: 630 })
  expect(project.snapshot()).toEqual(before)
})

test('an upload becomes a zip in a browser, with the files and pictures that Node makes', async () => {
  const project = createSampleProject({ 'index.html': sample('An upload to a zip, in a browser') })
  cpSync(join(ROOT, 'packages/fonts/dist'), project.path('public/brandkit'), { recursive: true })
  await build({ root: project.root, logLevel: 'silent' })
  const page = await newPage()
  await page.goto(await serveFolder(project.path('dist')))
  await page.getByLabel('Logo').setInputFiles(logoPath('plain.svg'))
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').click()])
  const files = unzipSync(readFileSync(await download.path()))
  const inNode = await createKit({ name: 'Kite', logo: 'a' }, { files: { a: logoBytes('plain.svg') } })
  expect(Object.keys(files)).toEqual([...inNode.files.keys()].sort())
  for (const path of [
    'web/icon-512.png',
    'web/apple-touch-icon.png',
    'social/og.png',
    'logos/png/stacked-color-500.png',
  ])
    expect(await difference(files[path], inNode.files.get(path), { trim: false }), path).toBeLessThan(0.01)
})

test('a target takes ten lines, and is chosen by its name', async () => {
  const config = sample('A target of your own')
  expect(config.trim().split('\n').length).toBeLessThanOrEqual(10)
  const project = createSampleProject({ 'brandkit.config.ts': config })
  await project.run(['generate', '--targets', 'chat'])
  expect(project.list('brand')).toEqual(['brandkit.lock.json', 'chat/emoji.png', 'chat/header.svg'])
  expect(await sharp(project.read('brand/chat/emoji.png')).metadata()).toMatchObject({ width: 128, height: 128 })
  const { json } = await project.run(['generate', '--targets', 'all', '--dry-run', '--json'])
  expect(json().files).toContainEqual(expect.objectContaining({ path: 'chat/emoji.png', status: 'unchanged' }))
})

test('a framework is wired', async () => {
  const project = createSampleProject({ 'wire.mjs': sample('Wiring a project') })
  expect(await runNode(['wire.mjs'], { cwd: project.root })).toMatchObject({ code: 0, stderr: '' })
  expect(project.text('templates/base.html')).toContain('<link rel="manifest" href="/manifest.webmanifest">')
  expect(project.list('static')).toContain('manifest.webmanifest')
})

test('an adapter serves the icons that its pages link, also from its cache', async () => {
  const project = createSampleProject({
    'adapter.mjs': sampleAfter('docs/adapters.md', 'This is a whole adapter'),
    'call.mjs': `import { withBrand } from './adapter.mjs'
      const handle = await withBrand(() => new Response('<head></head>', { headers: { 'content-type': 'text/html' } }))
      const get = (path) => handle(new Request('http://localhost' + path))
      const links = (await (await get('/')).text()).matchAll(/href="([^"]+)"/g)
      for (const [, href] of links) console.log((await get(href)).headers.get('content-type'))`,
  })
  const types = 'image/x-icon\nimage/png\nimage/svg+xml\nimage/png\napplication/manifest+json\n'
  for (const run of ['first', 'cached'])
    expect(await runNode(['call.mjs'], { cwd: project.root }), run).toMatchObject({ stdout: types, stderr: '' })
})
