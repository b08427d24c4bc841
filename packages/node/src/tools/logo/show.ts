import { join } from 'node:path'
import { type BrandTools, type Exhibit, exhibitsPage, exhibitsSheet } from '@brandkit/core/internal'
import { renderAssets } from '@brandkit/raster'
import { writeWhole } from '../../io/files.ts'

/** The paths of a page and of a PNG that show the same choices. */
export interface Shown {
  preview: string
  sheet: string
}

export async function showExhibits(
  folder: string,
  {
    title,
    lead,
    page = 'index.html',
    sheet = 'sheet.png',
  }: { title: string; lead: string; page?: string; sheet?: string },
  exhibits: readonly Exhibit[],
  tools: BrandTools,
): Promise<Shown> {
  const shown = { preview: join(folder, page), sheet: join(folder, sheet) }
  const [png = ''] = await renderAssets([await exhibitsSheet(exhibits, tools)])
  writeWhole(shown.preview, exhibitsPage(title, lead, exhibits))
  writeWhole(shown.sheet, png)
  return shown
}
