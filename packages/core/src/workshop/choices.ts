import { html } from '../artwork/html/html.ts'
import { drawMockup, drawSeeds, MOCKUP_CSS, mockupFor } from '../artwork/html/mockups.ts'
import { caption, sheetPage } from '../artwork/html/sheet.ts'
import { toDataUri } from '../base/data-uri.ts'
import { cssString } from '../base/quote.ts'
import { fontFaceCss } from '../brand/type/brand-fonts.ts'
import type { Palette } from '../color/palettes/brief.ts'
import type { Category } from '../color/palettes/categories.ts'
import { modeOf } from '../color/theme/draft.ts'
import { checkTheme } from '../color/theme/report.ts'
import { createTheme, type Theme } from '../color/theme/theme.ts'
import { type FontFile, mayCover } from '../graphics/text/font.ts'
import { FONT_PAIRS, type PairName } from '../graphics/text/pairs.ts'

export interface Product {
  name: string
  tagline?: string
  category?: Category
}

export function contrastSummary(theme: Theme): string {
  const results = checkTheme(theme)
  return `${results.filter(({ passes }) => passes).length} of ${results.length} contrast pairs pass`
}

export const pairName = (name: PairName): string =>
  [...new Set([FONT_PAIRS[name].heading, FONT_PAIRS[name].sans, FONT_PAIRS[name].mono])].join(' + ')

export function pairStyle(name: PairName): string {
  const { sans, heading, mono } = FONT_PAIRS[name]
  return `--mock-sans:${cssString(sans)},sans-serif;--mock-heading:${cssString(heading)},sans-serif;--mock-mono:${cssString(mono)},monospace`
}

const SWITCH_CSS =
  '.dark-only,body:has(#dark:checked) .light-only{display:none}body:has(#dark:checked) .dark-only{display:block}label{margin-left:16px;color:#18181b}'

/** Six palettes on one mock-up, with a light and dark switch that needs no script. */
export function palettesPage(product: Product, palettes: readonly Palette[]): string {
  const kind = mockupFor(product.category, product.tagline)
  const cards = palettes.map((palette, index) => {
    const theme = createTheme(palette)
    const modes = (['light', 'dark'] as const).map(
      (mode) => html`<div class="${mode}-only">${drawMockup(kind, product, theme[mode])}</div>`,
    )
    return html`<article>${modes}${drawSeeds(palette.seeds)}${caption(palette.name, `${palette.vibe}. ${contrastSummary(theme)}.`, index + 1)}</article>`
  })
  const lead = html`Answer in the terminal, then reload this page. <label><input id="dark" type="checkbox"> Dark</label>`
  return sheetPage(`Colours for ${product.name}`, lead, cards, MOCKUP_CSS + SWITCH_CSS)
}

export async function fontsPage(
  product: Product,
  palette: Palette,
  pairs: readonly PairName[],
  files: readonly FontFile[],
): Promise<string> {
  const families = pairs.flatMap((name) => [FONT_PAIRS[name].sans, FONT_PAIRS[name].heading, FONT_PAIRS[name].mono])
  const used = files.filter((file) => families.includes(file.family) && mayCover(file, 0x41))
  const faces = await Promise.all(
    used.map(async (file) => fontFaceCss(file, toDataUri('font/woff2', await file.read()))),
  )
  const tokens = createTheme(palette)[modeOf(palette.seeds)]
  const cards = pairs.map(
    (name, index) =>
      html`<article style="${pairStyle(name)}">${drawMockup('generic', product, tokens)}${caption(pairName(name), FONT_PAIRS[name].note, index + 1)}</article>`,
  )
  return sheetPage(`Type for ${product.name}`, 'Answer in the terminal.', cards, MOCKUP_CSS + faces.join(''))
}
