import { isRecord } from '@brandkit/core/internal/config'
import { download, downloadOk } from '../../io/http.ts'
import { jsonOf, textAt } from '../../io/values.ts'
import { type PageIcons, readPageIcons } from '../page.ts'
import type { Candidate, Lead } from './lead.ts'
import { plainName } from './names.ts'
import { fromPress } from './press.ts'

function structuredLogos(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(structuredLogos)
  if (!isRecord(value)) return []
  const logo = textAt(value, 'logo') ?? textAt(value, 'logo', 'url') ?? textAt(value, 'logo', 'contentUrl')
  return [...(logo ? [logo] : []), ...structuredLogos([value['@graph'], value.publisher])]
}

/** The picture at the top of a page that calls itself the logo. Further down, and under other names, are customers' logos. */
function headerLogos({ elements, resolve }: PageIcons, names: string[]): string[] {
  const isOwn = (alt = '') => {
    const owner = plainName(alt.replace(/\b(the|our|company|site|logo|home(page)?)\b/gi, ''))
    return /\blogo\b/i.test(alt) && (!owner || names.some((name) => owner.includes(name) || name.includes(owner)))
  }
  const images = elements.filter(({ name, attrs }) => name === 'img' && /^(?!data:)./.test(attrs.src ?? '')).slice(0, 4)
  return images.filter(({ attrs }) => isOwn(attrs.alt)).map(({ attrs }) => resolve(attrs.src ?? ''))
}

export async function fromSite(address: string, name: string): Promise<Lead> {
  const home = await downloadOk(address)
  const get = (url: string) => download(url, { from: home.url })
  const page = await readPageIcons(home, get)
  const scripts = page.elements.filter(({ attrs }) => attrs.type === 'application/ld+json')
  // A domain such as getkite.example is not what the files are named after.
  const names = [name, page.meta('og:site_name'), textAt(page.manifest?.data, 'name')].flatMap(
    (each) => (each && plainName(each)) || [],
  )
  const press = await fromPress(page, home.url, names)
  const own = (url: string, type?: Candidate['type']): Candidate => ({ url, type, tier: 1, from: home.url })
  const icons = page.icons.filter(({ use }) => use !== 'maskable' && use !== 'monochrome')
  // An ICO of no stated size is seldom as large as a PNG of none, which is mostly an Apple icon.
  const rank = ({ url, sizes = '' }: (typeof icons)[0]) =>
    /\.svg/.test(url) ? 1e5 : Number.parseInt(sizes, 10) || (/\.ico\b/.test(url) ? 48 : 100)
  return {
    ...press,
    candidates: [
      ...press.candidates,
      ...structuredLogos(scripts.map(({ text }) => jsonOf(text))).map((url) => own(page.resolve(url), 'logo')),
      ...headerLogos(page, names).map((url) => own(url)),
      ...icons
        .sort((a, b) => rank(b) - rank(a))
        .slice(0, 6)
        .map(({ url }) => own(url, 'icon')),
    ],
    colors: [...(press.colors ?? []), page.meta('theme-color'), textAt(page.manifest?.data, 'theme_color')].flatMap(
      (color) => color ?? [],
    ),
  }
}
