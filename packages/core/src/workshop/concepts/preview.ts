import { html, svgUri } from '../../artwork/html/html.ts'
import { caption, onBothSurfaces, sheetPage } from '../../artwork/html/sheet.ts'
import { joinLockups, setName } from '../../artwork/lockups/lockups.ts'
import { inTone, logoElement } from '../../artwork/lockups/tones.ts'
import { capital } from '../../base/words.ts'
import type { Identity } from '../../brand/brand.ts'
import { formsOf } from '../../brand/mark/forms.ts'
import { loadMark } from '../../brand/mark/load.ts'
import type { MarkForms } from '../../brand/mark/mark.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { toXml } from '../../graphics/svg/tree.ts'
import type { Concept } from './propose.ts'

async function readForms(svg: string, tools: BrandTools): Promise<MarkForms> {
  return formsOf(await loadMark({ name: 'logo.svg', bytes: new TextEncoder().encode(svg) }, tools))
}

function image(forms: MarkForms, dark: boolean, height: number, width?: number) {
  const src = svgUri(toXml(logoElement(inTone(forms, dark ? 'dark' : 'color'), '')))
  return html`<img alt="" height="${height}" ${width !== undefined && html`width="${width}"`} src="${src}">`
}

const sizes = (mark: MarkForms, small: MarkForms, dark: boolean) =>
  html`<div class="sizes">${image(mark, dark, 64, 64)}${image(small, dark, 32, 32)}${image(small, dark, 16, 16)}</div>`

export const titleOf = ({ family }: Concept): string => capital(family.replace('-', ' '))

/** Each concept on light and dark, as a lockup, and at 64, 32 and 16 px. */
export async function conceptsPage(
  identity: Identity,
  round: number,
  concepts: Concept[],
  tools: BrandTools,
): Promise<string> {
  const name = await setName(identity, {})
  const cards = await Promise.all(
    concepts.map(async (concept, index) => {
      const [mark, small] = [await readForms(concept.svg, tools), await readForms(concept.small, tools)]
      const { horizontal } = joinLockups(mark, name)
      const stages = onBothSurfaces((dark) => [
        image(mark, dark, 104, 104),
        image(horizontal, dark, 30),
        sizes(mark, small, dark),
      ])
      return html`<article>${stages}${caption(titleOf(concept), concept.rationale, index + 1)}</article>`
    }),
  )
  const lead = html`Keep one with <code>brandkit logo --pick 3</code>, or vary one with <code>brandkit logo --like 3</code>.`
  return sheetPage(`${identity.name}: round ${round}`, lead, cards)
}

export async function swapPage(before: string, after: string, summary: string, tools: BrandTools): Promise<string> {
  const card = async (title: string, svg: string, text: string) => {
    const mark = await readForms(svg, tools)
    return html`<article>${onBothSurfaces((dark) => [image(mark, dark, 140, 140), sizes(mark, mark, dark)])}${caption(title, text)}</article>`
  }
  const cards = [await card('Before', before, 'The file as it is'), await card('After', after, summary)]
  return sheetPage('Colour changes', html`Apply them with <code>--yes</code>.`, cards)
}
