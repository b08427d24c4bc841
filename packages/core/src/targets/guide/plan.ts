import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import { designOf } from '../../brand/design.ts'
import { fontFaceCss, readBrandFonts } from '../../brand/type/brand-fonts.ts'
import type { Asset } from '../../graphics/asset.ts'
import type { Plan } from '../target.ts'
import { brandMarkdown } from './markdown.ts'
import { guidePage } from './page.ts'
import { drawShowcase } from './showcase.ts'

const THEME_SNIPPET = `@import "./brand/theme/theme.css";
@import "./brand/guide/fonts/fonts.css";`
const BUTTON_SNIPPET = '<button class="rounded-lg bg-primary px-4 py-2 text-primary-foreground">Get started</button>'

export const planGuide: Plan = async ({ brand, config, tools, earlier: others }) => {
  const design = designOf(brand, config.theme)
  const fonts = await readBrandFonts(brand)
  const licences = new Map(fonts.flatMap(({ licence }) => (licence ? [[licence.fileName, licence.bytes]] : [])))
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
    { path: 'fonts/fonts.css', text: `${fonts.map((font) => fontFaceCss(font, `./${font.name}`)).join('\n\n')}\n` },
    ...[...fonts.map(({ name, bytes }) => [name, bytes] as const), ...licences].map(([name, bytes]) => ({
      path: `fonts/${name}`,
      bytes,
    })),
  ]
  const heads = others
    .flatMap((asset) => (/^(web|social)\/head\.html$/.test(asset.path) && 'text' in asset ? asset.text : []))
    .join('')
  const snippets: [string, string][] = [
    ['In the global CSS', THEME_SNIPPET],
    ['A button, with Tailwind', BUTTON_SNIPPET],
  ]
  if (heads) snippets.unshift(['In the head of every page', heads])
  const paths = [
    ...others.map(({ path }) => path),
    ...['index.html', ...assets.map(({ path }) => path)].map((path) => `guide/${path}`),
  ]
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
