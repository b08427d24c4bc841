import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import { designOf } from '../../brand/design.ts'
import { fontAssets, readBrandFonts } from '../../brand/type/brand-fonts.ts'
import type { Asset } from '../../graphics/asset.ts'
import { kitPathOf } from '../flat.ts'
import type { Plan } from '../target.ts'
import { brandMarkdown } from './markdown.ts'
import { guidePage } from './page.ts'
import { drawShowcase } from './showcase.ts'

const BUTTON_SNIPPET = '<button class="rounded-lg bg-primary px-4 py-2 text-primary-foreground">Get started</button>'

export const planGuide: Plan = async ({ brand, config, tools, earlier: others }) => {
  const design = designOf(brand, config.theme)
  const fonts = await readBrandFonts(brand)
  const inKit = (path: string) => kitPathOf(path, config)
  const assets: Asset[] = [
    {
      path: 'brand.md',
      text: brandMarkdown(
        brand,
        design,
        config,
        others.map(({ path }) => path),
      ),
    },
    ...fontAssets(fonts, 'fonts/fonts.css', 'fonts/'),
  ]
  const heads = others
    .flatMap((asset) => (/^(web|social)\/head\.html$/.test(asset.path) && 'text' in asset ? asset.text : []))
    .join('')
  const snippets: [string, string][] = [
    [
      'In the global CSS',
      ['theme/theme.css', 'guide/fonts/fonts.css'].map((path) => `@import "./brand/${inKit(path)}";`).join('\n'),
    ],
    ['A button, with Tailwind', BUTTON_SNIPPET],
  ]
  if (heads) snippets.unshift(['In the head of every page', heads])
  const paths = [
    ...others.map(({ path }) => path),
    ...['index.html', ...assets.map(({ path }) => path)].map((path) => `guide/${path}`),
  ].map(inKit)
  const guide = {
    brand,
    config,
    design,
    fonts,
    paths,
    snippets,
    lockups: await lockupsOf(brand, config.logos),
    showcase: await drawShowcase(brand, config, tools),
  }
  return [{ path: 'index.html', text: guidePage(guide) }, ...assets]
}
