import { type HtmlContent, html, svgUri } from '../../artwork/html/html.ts'
import { caption, sheetPage } from '../../artwork/html/sheet.ts'
import type { BrandTools } from '../../brand/tools.ts'
import type { ImageAsset } from '../../graphics/asset.ts'
import { el, svgDocument } from '../../graphics/svg/tree.ts'
import { glyphsToPath } from '../../graphics/text/outline.ts'
import { EXHIBIT, type Exhibit } from './exhibit.ts'

const [COLUMNS, GAP, CAPTION] = [3, 16, 78]

export const exhibitUri = ({ picture }: Pick<Exhibit, 'picture'>): string => svgUri(svgDocument(EXHIBIT, [picture]))

/** Exhibits side by side as one PNG, numbered. It is drawn pixel for pixel, so its 16 px icons are true. */
export async function exhibitsSheet(exhibits: readonly Exhibit[], tools: BrandTools): Promise<ImageAsset> {
  const [{ shapeText }, fonts] = await Promise.all([import('../../graphics/text/shape.ts'), tools.fonts()])
  const cell = { width: EXHIBIT.width, height: EXHIBIT.height + CAPTION }
  const write = async (text: string, x: number, y: number, size: number, weight: number, fill: string) => {
    // A file's name may hold letters that no font at hand has.
    const { glyphs } = await shapeText(
      text.replace(/[^ -~\u00a0-\u017f→]/gu, '?'),
      { families: ['Inter'], weight },
      fonts,
    )
    const fitting = glyphs.filter((glyph) => x + (glyph.x + glyph.advance) * size < cell.width - 12)
    return el('path', { d: glyphsToPath(fitting, { x, y: EXHIBIT.height + y, size }), fill })
  }
  const columns = Math.min(COLUMNS, exhibits.length)
  const cells = exhibits.map(async ({ title, facts, findings, picture }, index) => {
    const [x, y] = [
      GAP + (index % columns) * (cell.width + GAP),
      GAP + Math.floor(index / columns) * (cell.height + GAP),
    ]
    return el(
      'g',
      { transform: `translate(${x} ${y})` },
      el('rect', { ...cell, fill: '#fafafa' }),
      picture,
      await write(String(index + 1), 16, 38, 26, 700, '#18181b'),
      await write(title, 58, 25, 15, 650, '#18181b'),
      await write(facts, 58, 45, 13, 450, '#52525b'),
      await write(findings.map(({ code }) => code).join(', '), 58, 64, 13, 550, '#b4400b'),
    )
  })
  const size = {
    width: GAP + columns * (cell.width + GAP),
    height: GAP + Math.ceil(exhibits.length / columns) * (cell.height + GAP),
  }
  const svg = svgDocument(size, [el('rect', { ...size, fill: '#dededf' }), ...(await Promise.all(cells))])
  return { path: 'sheet.png', format: 'png', opaque: true, svg }
}

const CSS = `main{grid-template-columns:repeat(auto-fill,minmax(min(100%,${EXHIBIT.width}px),${EXHIBIT.width}px))}header,main{max-width:1428px}article img{display:block;width:100%;height:auto}.finding{display:block;margin-top:6px;color:#9a3412}`

/** The same as a page, with each exhibit's whole text. */
export function exhibitsPage(title: string, lead: HtmlContent, exhibits: readonly Exhibit[]): string {
  const cards = exhibits.map((exhibit, index) => {
    const findings = exhibit.findings.map(({ message, hint }) => html`<span class="finding">${message} ${hint}</span>`)
    return html`<article><img alt="" width="${EXHIBIT.width}" height="${EXHIBIT.height}" src="${exhibitUri(exhibit)}">${caption(exhibit.title, [exhibit.text, findings], index + 1)}</article>`
  })
  return sheetPage(title, lead, cards, CSS)
}
