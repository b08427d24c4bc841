import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { useBrowser } from '../support/browser.ts'
import { makeKit, svgOf } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const newPage = useBrowser()

test.skipIf(lacks('chromium'))('the guide stands alone, keeps text as text, and lists every file', async () => {
  const name = '</title><b>"K" & co'
  const kit = await makeKit('plain.svg', { name, targets: undefined })
  const page = await newPage()
  const requests = []
  page.on('request', (sent) => sent.url().startsWith('data:') || requests.push(sent.url()))
  await page.goto(pathToFileURL(kit.path('guide/index.html')).href)
  expect(await page.title()).toEqual(`${name} brand guide`)
  expect(requests.length).toBe(1)
  expect(await page.locator('script').count()).toBe(0)
  expect((await page.locator('.files li').allTextContents()).sort()).toEqual(
    kit.report.files.map(({ path }) => path).sort(),
  )
  const widths = await page.$$eval('.art use', (uses) => uses.map((use) => use.getBBox().width))
  expect(widths.length).toBeGreaterThan(20)
  expect(widths.filter((width) => !width)).toEqual([])
  await page.evaluate(axe.source)
  expect((await page.evaluate(() => globalThis.axe.run())).violations.map(({ id }) => id)).toEqual([])
  expect(kit.list('guide/fonts')).toEqual(
    expect.arrayContaining(['inter-latin-wght-normal.woff2', 'inter-LICENSE.txt']),
  )
})

test('the guide holds the logo’s drawing once for each tone, not for each place', async () => {
  const kit = await makeKit(svgOf('<path d="M5 5h41.375L9 59z" fill="#e8482b"/>'), { name: 'Kite', targets: ['guide'] })
  const copies = kit.text('guide/index.html').split('41.375').length - 1
  expect(copies).toBeGreaterThan(0)
  expect(copies).toBeLessThan(6)
})

test('notes in brand.md survive, even when the guide is no longer made', async () => {
  const config = { name: 'Kite', targets: ['guide'], out: '.' }
  const kit = await makeKit('plain.svg', config)
  kit.write('guide/brand.md', kit.text('guide/brand.md').replace(/What you write.*/, 'Mine: $$& stays'))
  expect((await kit.generate(config, { check: true })).stale).toEqual([])
  await kit.generate({ ...config, moods: ['playful'] })
  expect(kit.text('guide/brand.md')).toMatch(/\*\*playful:\*\*.*Mine: \$& stays/s)
  await kit.generate({ ...config, targets: ['theme'] })
  expect(kit.text('guide/brand.md')).toContain('Mine')
})

test('the zip holds the kit, with the same bytes in any time zone', async () => {
  const kit = await makeKit('plain.svg')
  for (const TZ of ['UTC', 'Asia/Tokyo'])
    await kit.run(['generate', '--name', 'Kite', '--targets', 'web', '--zip', '--out', TZ], { env: { TZ } })
  expect(kit.read('UTC/brand.zip')).toEqual(kit.read('Asia/Tokyo/brand.zip'))
  expect(Buffer.from(unzipSync(kit.read('UTC/brand.zip'))['web/favicon.ico'])).toEqual(kit.read('web/favicon.ico'))
})
