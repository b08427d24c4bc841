import type { Picture } from '../../brand/mark/mark.ts'
import { scopeIds } from '../../graphics/svg/ids.ts'
import { sizeOfSvg } from '../../graphics/svg/size.ts'
import { el, type SvgNode, toXml } from '../../graphics/svg/tree.ts'
import { Html, html, svgUri } from './html.ts'

const vectorsOf = ({ vector, pieces = [] }: Picture): SvgNode[] => [
  ...(vector ? [vector] : []),
  ...pieces.flatMap(({ mark }) => vectorsOf(mark)),
]

/**
 * Shows SVGs of our own making in a page, with each one, and each drawing of `marks` inside them, written once.
 * `definitions()` goes into the page after every `show`.
 */
export function createSprite(marks: readonly Picture[]) {
  // Longest first, since one drawing may hold another.
  const drawings = [...new Map([...new Set(marks.flatMap(vectorsOf))].map((node) => [toXml(node), node]))].sort(
    ([a], [b]) => b.length - a.length,
  )
  const ids = new Map<string, string>()
  const defined: string[] = []
  const define = (key: string, markup: (id: string) => string) => {
    const known = ids.get(key)
    if (known) return known
    const id = `p${ids.size}`
    ids.set(key, id)
    defined.push(`<g id="${id}">${markup(id)}</g>`)
    return id
  }

  function inline(svg: string, id: string): string {
    const shared = drawings.reduce(
      (text, [xml, node]) =>
        text.includes(xml) ? text.replaceAll(xml, `<use part="${define(xml, () => toXml(scopeIds(node)))}"/>`) : text,
      svg,
    )
    // What shares nothing, such as a card from the user's own template, stays an image, apart from the page.
    if (shared === svg) return toXml(el('image', { ...sizeOfSvg(svg), href: svgUri(svg) }))
    return shared.replace(/ id="|url\(#|href="#/g, `$&${id}-`).replaceAll('<use part="', '<use href="#')
  }

  return {
    show(svg: string): Html {
      const { width, height } = sizeOfSvg(svg)
      const id = define(svg, (own) => inline(svg, own))
      return html`<svg class="art" aria-hidden="true" viewBox="0 0 ${width} ${height}"><use href="#${id}"/></svg>`
    },
    // Under `display: none`, its gradients would not paint.
    definitions: () =>
      html`<svg aria-hidden="true" width="0" height="0" style="position:absolute"><defs>${new Html(defined.join('\n'))}</defs></svg>`,
  }
}
