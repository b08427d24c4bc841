import { oneLine, reasonOf } from '@brandkit/core/internal/config'
import { download, downloadOk } from '../../io/http.ts'
import { type PageIcons, readPageIcons, textOf } from '../page.ts'
import type { Lead } from './lead.ts'
import { plainName } from './names.ts'

const PRESS_PAGE = /^(our )?(brand(ing)?|press|media(?= ))( ?(kit|assets|resources|guidelines|guide|logos?|room))?$/i

/** The links that may be a press page, likeliest first. "Brand new" or "Press release" only has the word in it. */
function pressLinks({ elements, resolve }: PageIcons): string[] {
  const links = elements.filter(({ name, attrs }) => name === 'a' && /^(?!#|mailto:)./.test(attrs.href ?? ''))
  const isNamed = (words: string) => PRESS_PAGE.test(words.replace(/[\s_-]+/g, ' ').trim())
  const named = links.filter(
    ({ attrs: { href = '' }, text }) =>
      isNamed(text) || isNamed(href.match(/([^/?#.]+)(\.html?|\/)?([?#]|$)/)?.[1] ?? ''),
  )
  const near = links.filter(({ attrs, text }) => /\b(brand|press|media[- ]?kit)\b/i.test(`${attrs.href} ${text}`))
  return [...new Set((named.length ? named : near).map(({ attrs }) => resolve(attrs.href ?? '')))].slice(0, 3)
}

/** Whether a path is that of a logo of the brand's. One that names another company is a partner's. */
function isOwnLogo(path: string, names: string[]): boolean {
  const file = path.split('/').at(-1) ?? ''
  const isOwn =
    names.some((name) => plainName(file).includes(name)) || /^(logo|wordmark|logotype|mark|symbol|icon)/i.test(file)
  return isOwn && /^[^.].*\.(svg|png)(\?|$)/i.test(file) && /logo|mark|symbol|icon|stacked|horizontal/i.test(path)
}

/** The logos in a press kit, SVGs first. */
async function unpack(url: string, from: string, names: string[]): Promise<Lead> {
  const { readZip, ZIP_LIMITS } = await import('./zip.ts')
  const choose = (paths: string[]) =>
    paths.filter((path) => isOwnLogo(path, names)).sort((a, b) => Number(/\.png$/i.test(a)) - Number(/\.png$/i.test(b)))
  try {
    const files = await readZip(url, (await downloadOk(url, { from, maxBytes: ZIP_LIMITS.bytes })).bytes, choose)
    return { candidates: files.map(({ path, bytes }) => ({ url: `${url}#${path}`, bytes, tier: 1, from })) }
  } catch (error) {
    return { candidates: [], skipped: [reasonOf(error)] }
  }
}

/** The lines that a reader sees. Styles and scripts are full of colours that are not the brand's. */
async function linesOf(html: string): Promise<string[]> {
  const { DomUtils, parseDocument } = await import('htmlparser2')
  const document = parseDocument(html.replace(/<\/?(p|li|div|h\d|td|dd|dt|br|section)\b/gi, '\0$&'))
  for (const hidden of DomUtils.findAll(({ name }) => /^(script|style|svg|nav|footer)$/.test(name), document.children))
    DomUtils.removeElement(hidden)
  return DomUtils.textContent(document).split('\0').map(oneLine)
}

const isZip = (url: string) => /\.zip(\?|$)/i.test(url)

const RULE = /\b(do not|don[’']t|never|must|may not|permission|trademarks?|licen[sc]e)\b/i

/** What a site's press or brand page offers: of up to three, the first with logos, or else the first that answers. */
export async function fromPress(home: PageIcons, from: string, names: string[]): Promise<Lead> {
  const read = async (url: string) => {
    const answer = await download(url, { from }).catch(() => undefined)
    if (answer?.status !== 200) return []
    const { elements, resolve } = await readPageIcons(answer, async () => undefined)
    const links = [...new Set(elements.flatMap(({ attrs }) => attrs.href ?? attrs.src ?? []))]
    const logos = links.filter((href) => isOwnLogo(href, names)).slice(0, 12)
    const isKit = (href: string) => isZip(href) && /logo|brand|press|media|kit|asset/i.test(href)
    return { url, answer, logos: logos.map(resolve), zips: links.filter(isKit).map(resolve) }
  }
  const links = pressLinks(home)
  const pages = (await Promise.all(links.filter((url) => !isZip(url)).map(read))).flat()
  const page = pages.find(({ logos, zips }) => logos.length + zips.length) ?? pages[0]
  // A link such as "Press kit" may lead straight to the zip.
  const zips = [...new Set([...links.filter(isZip), ...(page?.zips ?? [])])].slice(0, 2)
  const kits = await Promise.all(zips.map((url) => unpack(url, from, names)))
  const lines = page ? await linesOf(textOf(page.answer)) : []
  return {
    candidates: [
      ...(page?.logos ?? []).map((url) => ({ url, tier: 1 as const, from })),
      ...kits.flatMap((kit) => kit.candidates),
    ],
    colors: lines.flatMap((line) => line.match(/#[\da-f]{6}(?![\da-f])/gi) ?? []).slice(0, 16),
    guidelines: page?.url,
    terms: [...new Set(lines.filter((line) => RULE.test(line) && line.length >= 20 && line.length <= 500))].slice(
      0,
      12,
    ),
    skipped: kits.flatMap((kit) => kit.skipped ?? []),
  }
}
