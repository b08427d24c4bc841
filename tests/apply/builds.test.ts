// Sites are wired, built by their own generators, and opened in Chromium.
import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkHead, createApp, startServer, TOOL_ENV } from '../support/apps.ts'
import { useBrowser } from '../support/browser.ts'
import { createProject, logoPath, ROOT, runNode } from '../support/project.ts'
import { lacks, thorough } from '../support/requirements.ts'
import { serveFolder } from '../support/server.ts'
import { page } from './projects.ts'

const newPage = useBrowser()
const URL_OF_SITE = 'https://kite.test/table/'
const hugoSite = (head) => ({
  'hugo.toml': `baseURL = "${URL_OF_SITE}"\ntitle = "Kite"\ntheme = "own"\n`,
  'themes/own/layouts/index.html': '<!doctype html><html><head>{{ partial "head.html" . }}</head><body>A</body></html>',
  'themes/own/layouts/partials/head.html': head,
})
const mkdocsSite = (theme) => ({
  'mkdocs.yml': `site_name: Kite\nsite_url: ${URL_OF_SITE}\n${theme}`,
  'docs/index.md': '# A',
})

/** Each site's files, the command that builds it, and where it is built. */
const SITES = {
  HTML: [{ 'index.html': page('') }, [], '.'],
  'Hugo with a theme': [hugoSite('<title>A</title>\n'), ['hugo'], 'public'],
  'Hugo with its own Open Graph template': [
    hugoSite('{{ template "_internal/opengraph.html" . }}\n'),
    ['hugo'],
    'public',
  ],
  'Jekyll with Minima': [
    {
      '_config.yml': 'title: Kite\nurl: https://kite.test\nbaseurl: /table\ntheme: minima\nplugins: [jekyll-feed]\n',
      'index.md': '---\nlayout: home\n---\n',
    },
    ['jekyll', 'build'],
    '_site',
  ],
  MkDocs: [mkdocsSite(''), ['mkdocs', 'build'], 'site'],
  'MkDocs with Material': [mkdocsSite('theme:\n  name: material\n  font: false\n'), ['mkdocs', 'build'], 'site'],
}

async function look(url) {
  const tab = await newPage()
  await tab.route(
    (address) => address.hostname !== '127.0.0.1',
    (route) => route.abort(),
  )
  await tab.goto(url)
  const head = await checkHead(tab)
  expect(head.cards.length).toBe(1)
  expect(head.favicon).toContain('#2457f5')
  return head
}

const wire = async (project, url) =>
  expect((await project.run(['apply', '--yes', '--json', logoPath('tile.svg'), '--url', url])).json()).toMatchObject({
    steps: [],
    check: { icons: { shows: true }, card: { shows: true }, leftovers: [] },
  })

describe.skipIf(lacks('chromium'))('after apply', { timeout: 240_000 }, () => {
  test.each(thorough(['HTML'], Object.keys(SITES).slice(1)))(
    '%s shows the icons and the card under a path',
    async (name) => {
      const [files, [command, ...args], built] = SITES[name]
      const project = createProject(files)
      await wire(project, URL_OF_SITE)
      if (command) execFileSync(command, args, { cwd: project.root, stdio: 'pipe' })
      const { cards } = await look(`${await serveFolder(project.path(built), '/table')}/table/`)
      expect(cards[0]).toContain(URL_OF_SITE)
    },
  )

  test.each(thorough([], ['next-middleware', 'next-locale-layout']))('%s builds, and serves them', async (name) => {
    const project = createApp('example-next', {}, { copy: false })
    cpSync(join(ROOT, 'tests/fixtures/projects', name), project.root, { recursive: true })
    project.write(
      'next.config.mjs',
      "export default { redirects: () => [{ source: '/', destination: '/en', permanent: false }] }",
    )
    await wire(project, 'https://kite.test')
    const next = 'node_modules/next/dist/bin/next'
    const { code, stderr } = await runNode([next, 'build'], { cwd: project.root, env: TOOL_ENV })
    expect(code, stderr).toBe(0)
    const { origin } = await startServer(project, () => [next, 'start', '-H', '127.0.0.1'])
    expect((await look(`${origin}/en`)).cards).toEqual(['https://kite.test/og.png'])
  })
})
