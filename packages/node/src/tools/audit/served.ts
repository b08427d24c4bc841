import { checkCard, fromDataUri, type ReportFinding, readFoundImage, type ServedImage } from '@brandkit/core/internal'
import { BrandkitError, reasonOf } from '@brandkit/core/internal/config'
import type { Download } from '../../io/http.ts'
import { quietTools } from '../../kit/engine.ts'
import { FOLDER_ORIGIN, type Getter, type PageIcons } from '../page.ts'

export const nameOf = (url: string) =>
  url.startsWith('data:') ? 'The inline icon' : url.replace(FOLDER_ORIGIN, '').slice(0, 200)

/** The body at a URL, if it is there and is no page. */
export async function bodyAt(url: string, get: Getter, report: ReportFinding): Promise<Download | undefined> {
  const inline = fromDataUri(url)
  if (inline) return { url, status: 200, type: '', bytes: inline }
  const answer = await get(url).catch((error) => void report('broken-link', reasonOf(error)))
  if (answer && answer.status >= 300) report('broken-link', `${nameOf(url)} is not there (${answer.status}).`)
  else if (
    answer &&
    /^\s*(<!--.*?-->\s*)*<(!doctype html|html)/is.test(Buffer.from(answer.bytes.subarray(0, 2000)).toString())
  )
    report('html-answer', `${nameOf(url)} answers with a web page.`)
  else return answer
  return undefined
}

export async function imageAt(url: string, get: Getter, report: ReportFinding): Promise<ServedImage | undefined> {
  const body = await bodyAt(url, get, report)
  try {
    return (
      body && {
        ...(await readFoundImage(body.bytes, quietTools())),
        name: nameOf(url),
        bytes: body.bytes,
        served: body.type,
      }
    )
  } catch (error) {
    if (!(error instanceof BrandkitError)) throw error
    // An SVG's text may need a font that a visitor has and we do not.
    if (error.code !== 'missing-glyph')
      report(
        error.code === 'malformed-ico' || /\.ico(\?|$)/.test(url) ? 'malformed-ico' : 'bad-image',
        `${nameOf(url)}: ${error.message}`,
      )
    return undefined
  }
}

/** Checks the card that a page names, and gives it if it is there. */
export async function cardOf(page: PageIcons, get: Getter, report: ReportFinding): Promise<ServedImage | undefined> {
  const url = page.meta('og:image')
  if (!url) report('no-og-image', 'There is no og:image, so links to the site show no picture.')
  else if (!/^https?:\/\//i.test(url))
    report('og-image-relative', `og:image is "${url.slice(0, 200)}", which is not absolute.`)
  const card = url ? await imageAt(page.resolve(url), get, report) : undefined
  if (card) checkCard(card, page, report)
  return card
}
