import { html } from '../artwork/html/html.ts'
import { sheetPage } from '../artwork/html/sheet.ts'
import { count } from '../base/words.ts'

/** A page of a site's cards, each with the path of the page that it is for. */
export function cardsPage(name: string, cards: { src: string; path: string }[]): string {
  const figures = cards.map(
    ({ src, path }) =>
      html`<article><img src="${src}" alt="The card of ${path}" loading="lazy" style="display:block;width:100%;aspect-ratio:1200/630;object-fit:contain"><p style="margin:0;padding:12px 16px;overflow-wrap:anywhere">${path}</p></article>`,
  )
  return sheetPage(
    `${name}: cards`,
    `${count(cards.length, 'card')}, as link previews will show them.`,
    figures,
    '',
    true,
  )
}
