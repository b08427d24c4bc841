import { dirname, resolve } from 'node:path'
import type { Page } from '@brandkit/core'
import { readPage } from '@brandkit/core/internal'
import { BrandkitError, isKitPath, isRecord, takesAsText, within } from '@brandkit/core/internal/config'
import { type IsText, readDataFile } from '../config/formats.ts'

export interface BatchPage {
  /** Its card's path, without the extension. */
  slug: string
  page: Page
}

const badBatch = (what: string, hint: string) => new BrandkitError('invalid-batch', what, hint)

function checkPages(list: unknown, folder: string): BatchPage[] {
  if (!Array.isArray(list))
    throw badBatch('it does not hold a list.', 'Use [{ "slug": "about", "title": "About us" }].')
  const seen = new Map<string, number>()
  return list.map((entry: unknown, index) => {
    const place = `page ${index + 1}`
    const given = isRecord(entry) && typeof entry.slug === 'string' ? entry.slug : undefined
    if (given === undefined || !isRecord(entry))
      throw badBatch(`${place} has no slug.`, 'Give each page a "slug", such as "blog/hello".')
    const slug = given.normalize()
    if (!isKitPath(slug))
      throw badBatch(
        `the slug "${given}" of ${place} leaves the folder, or cannot be a file’s name.`,
        'Use a slug such as "blog/hello", with no slash at either end.',
      )
    // Without case, as macOS and Windows compare names.
    const earlier = seen.get(slug.toLowerCase())
    if (earlier)
      throw badBatch(`pages ${earlier} and ${index + 1} both have the slug "${given}".`, 'Give each page its own.')
    seen.set(slug.toLowerCase(), index + 1)
    const page = readPage(entry, `${place}: `)
    for (const key of ['image', 'avatar'] as const) if (page[key]) page[key] = resolve(folder, page[key])
    return { slug, page }
  })
}

/** The pages in a JSON or YAML file, checked, with their pictures' paths taken from its folder. `shown` is what errors call it. */
export function readPages(file: string, shown: string): Promise<BatchPage[]> {
  // Besides its slug, a page has the fields of the config's `social`.
  const isText: IsText = ([, ...keys], value) => keys[0] === 'slug' || takesAsText(['social', ...keys], value)
  return within(shown, async () => checkPages(await readDataFile(file, isText), dirname(file)))
}
