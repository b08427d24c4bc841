import sharp from 'sharp'
import { expect, test } from 'vitest'
import { applyPlan, planApply } from '../../packages/node/dist/index.js'
import { createProject, logoPath, svgOf } from '../support/project.ts'
import { page } from './projects.ts'

const DISC = svgOf('<circle cx="32" cy="32" r="28" fill="#0a7"/>')
const pngOf = (svg, width, height = width) =>
  sharp(Buffer.from(svg), { density: 600 }).resize(width, height).png().toBuffer()
const planFor = (project, config = {}, options = {}) => planApply(config, { cwd: project.root, ...options })
const pathsOf = ({ changes }) => changes.map(({ path }) => path)

test('a card that only the start page names is given to every page', async () => {
  const project = createProject({
    'package.json': { dependencies: { nuxt: '4' } },
    'nuxt.config.ts': 'export default defineNuxtConfig({\n})\n',
    'app/pages/index.vue': `<script setup>\nuseSeoMeta({\n  ogImage: 'https://other.test/old.png'\n})\n</script>\n`,
  })
  const { changes } = await planFor(project, { url: 'https://kite.test', logo: logoPath('tile.svg') })
  const naming = changes.filter(({ after }) => after?.includes('https://kite.test/og.png'))
  expect(pathsOf({ changes: naming })).toEqual(['app/pages/index.vue', 'nuxt.config.ts'])
})

test('a manifest’s address is mended where its icon was moved into a folder', async () => {
  const project = createProject({
    'index.html': page('<link rel="manifest" href="/icons/site.webmanifest">'),
    'icons/site.webmanifest': { name: 'Kite', icons: [{ src: '/android-chrome-96x96.png', sizes: '96x96' }] },
    'icons/android-chrome-96x96.png': await pngOf(DISC, 96),
  })
  const { changes } = await planFor(project, { logo: logoPath('tile.svg') })
  const manifest = JSON.parse(changes.find(({ path }) => path === 'icons/site.webmanifest').after)
  expect(manifest.icons[0].src).toBe('/icons/android-chrome-96x96.png')
})

const cardPng = () => pngOf(DISC, 1200, 630)
const NEW_LOGO = { url: 'https://kite.test', logo: logoPath('tile.svg') }
const textIn = ({ changes }, path) => changes.find((change) => change.path === path)?.after.toString()

test('a card’s version is raised once', async () => {
  const html = page('<meta property="og:image" content="https://kite.test/banner.png?v=2">')
  const project = createProject({ 'index.html': html, 'banner.png': await cardPng() })
  await applyPlan(await planFor(project, NEW_LOGO))
  expect(project.text('index.html')).toContain('https://kite.test/banner.png?v=3"')
  expect(pathsOf(await planFor(project, NEW_LOGO))).toEqual([])
})

test('a card that YAML settings name is redrawn, and code that draws cards is named', async () => {
  const plan = await planFor(
    createProject({
      'index.html': page(''),
      'src/config.yaml':
        "seo:\n  openGraph:\n    type: site\n    images:\n      - url: '~/art/default.png'\n  image: a.png\n",
      'src/art/default.png': await cardPng(),
      'src/og.tsx': 'export default () =>\n  new ImageResponse(<Old />)\n',
    }),
    NEW_LOGO,
  )
  expect(pathsOf(plan)).toContain('src/art/default.png')
  expect(plan.check.leftovers).toMatchObject([{ file: 'src/og.tsx', line: 2 }])
})

test('an old icon that a post shows is not called unused', async () => {
  const files = {
    'index.html': page(''),
    'old/favicon-a.svg': DISC,
    'old/favicon-b.svg': DISC,
    'posts/a.md': '![](/old/favicon-a.svg)',
  }
  expect((await planFor(createProject(files), NEW_LOGO)).check.leftovers).toMatchObject([{ file: 'old/favicon-b.svg' }])
})

test('a Jekyll theme’s templates, which other sites use, stay as they are', async () => {
  const project = createProject({ '_config.yml': '', 'plain.gemspec': '', '_includes/head.html': '<head>\n</head>\n' })
  expect(pathsOf(await planFor(project, NEW_LOGO))).toEqual(['apple-touch-icon.png', 'favicon.ico'])
})

test('Nuxt’s app key goes where its lint rule wants it', async () => {
  const config = 'export default defineNuxtConfig({\n  modules: [],\n\n  // Styles\n  css: []\n})\n'
  const project = createProject({ 'package.json': { dependencies: { nuxt: '4' } }, 'nuxt.config.ts': config })
  expect(textIn(await planFor(project), 'nuxt.config.ts')).toMatch(
    /modules: \[\],\n\n {2}app: \{\n {4}head: .*\n {2}\},\n\n {2}\/\/ Styles/s,
  )
})

test('the image that Flutter’s icon generator reads is redrawn too', async () => {
  const project = createProject({
    'pubspec.yaml': 'name: kite\nflutter:\nflutter_launcher_icons:\n  image_path: "assets/icon.png"\n',
    'assets/icon.png': await pngOf(DISC, 256),
  })
  expect(pathsOf(await planFor(project, NEW_LOGO))).toContain('assets/icon.png')
})
