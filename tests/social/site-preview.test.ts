import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { brandSite } from '../../packages/node/dist/index.js'
import { useBrowser } from '../support/browser.ts'
import { createProject, logoBytes } from '../support/project.ts'
import { lacks } from '../support/requirements.ts'

const newPage = useBrowser()

test.skipIf(lacks('chromium'))('the page of a site’s cards shows them when it is opened as a file', async () => {
  const project = createProject({
    'logo.svg': logoBytes('plain.svg'),
    'public/a b.html': '<!doctype html><title>A</title>',
  })
  const options = { cwd: project.root, icons: false, preview: true }
  const { preview } = await brandSite('public', { url: 'https://kite.example' }, options)
  const page = await newPage()
  await page.goto(pathToFileURL(preview).href)
  expect(await page.locator('img').evaluate((card) => card.decode().then(() => card.naturalWidth))).toBe(1200)
})
