import type { HeadTag } from '@brandkit/core'
import { tagsToHtml } from '@brandkit/core/internal/config'
import { type Element, isWithin, readElements } from './markup.ts'
import { applySplices, eolOf, indentAt, indentUnit, insertion, removal, type Splice, startsLine } from './splice.ts'
import { maskTemplateCode } from './template.ts'

type Attributes = Partial<Record<string, string>>

export const keyOf = (attrs: Attributes) => (attrs.property ?? attrs.name ?? '').toLowerCase()
const isImageKey = (key: string) => /^(og|twitter):image/.test(key)
const isSocial = (attrs: Attributes): boolean => /^(og|twitter):/.test(keyOf(attrs))

/** Whether a tag that is there already would fight with one of `ours`. */
export function isRival(attrs: Attributes, ours: readonly HeadTag[]): boolean {
  const rel = attrs.rel?.toLowerCase() ?? ''
  const has = (test: (own: Attributes) => boolean) => ours.some((tag) => test(tag.attrs))
  if (
    /(^|\s)(icon|apple-touch-icon(-precomposed)?|mask-icon)(\s|$)/.test(rel) ||
    /^msapplication-(tile|config|square)/.test(keyOf(attrs))
  ) {
    return has((own) => own.rel === 'icon')
  }
  return rel
    ? has((own) => own.rel === rel)
    : !isSocial(attrs) && has((own) => keyOf(own) !== '' && keyOf(own) === keyOf(attrs))
}

/** Which of the tags that are there go, and which of ours come. A page keeps its own social tags, image and all. */
function reconcile<Found extends { attrs: Attributes }>(
  found: readonly Found[],
  ours: readonly HeadTag[],
): { gone: Found[]; added: HeadTag[] } {
  const ourImage = ours
    .find(({ attrs }) => keyOf(attrs) === 'og:image')
    ?.attrs.content?.split('/')
    .at(-1)
  const images = found.filter(({ attrs }) => /^(og|twitter):image$/.test(keyOf(attrs)))
  const ownsImage = !ourImage || images.some(({ attrs }) => !`/${attrs.content}`.endsWith(`/${ourImage}`))
  const isSame = (attrs: Attributes) =>
    ours.some((tag) => keyOf(tag.attrs) === keyOf(attrs) && tag.attrs.content === attrs.content)
  const gone = found.filter(({ attrs }) => {
    if (isImageKey(keyOf(attrs))) return !ownsImage
    return isSocial(attrs) ? isSame(attrs) : isRival(attrs, ours)
  })
  const kept = new Set(
    found.filter((tag) => isSocial(tag.attrs) && !gone.includes(tag)).map(({ attrs }) => keyOf(attrs)),
  )
  return {
    gone,
    added: ours.filter(({ attrs }) => !kept.has(keyOf(attrs)) && !(ownsImage && isImageKey(keyOf(attrs)))),
  }
}

function withPageText(tags: readonly HeadTag[], elements: Element[]): HeadTag[] {
  const title = elements
    .find(({ name }) => name === 'title')
    ?.text.replace(/\s+/g, ' ')
    .trim()
  const description = elements.find(({ attrs }) => attrs.name === 'description')?.attrs.content
  return tags.map((tag) => {
    const content = { title, description }[keyOf(tag.attrs).replace(/^(og|twitter):/, '')]
    return content ? { ...tag, attrs: { ...tag.attrs, content } } : tag
  })
}

/** Where a browser's head ends, whether or not the page spells one out. */
function endOfHead(source: string, elements: Element[], items: string[], isFragment: boolean): Splice {
  const head = elements.find(({ name }) => name === 'head' || name === 'svelte:head')
  if (head?.closeStart !== undefined) {
    const last = elements.findLast((element) => element.parent === head && startsLine(source, element.start))
    return insertion(
      source,
      head.closeStart,
      items,
      last ? indentAt(source, last.start) : indentAt(source, head.closeStart) + indentUnit(source),
    )
  }
  const content = isFragment
    ? undefined
    : elements.find(({ name }) => !/^(html|head|meta|title|link|base|style|script|noscript)$/.test(name))
  if (content) return insertion(source, content.start, items)
  const at = elements.find(({ name }) => name === 'html')?.closeStart ?? source.length
  const splice = insertion(`${source}\n\n.`, at, items)
  return isFragment && !startsLine(source, at) ? { ...splice, text: `\n${items.join('\n')}\n` } : splice
}

const isLinkOrMeta = ({ name }: Element) => name === 'link' || name === 'meta'

const headElementsIn = (source: string) =>
  readElements(source).filter((element) => !isWithin(element, /^(svg|template)$/))

/** Tags that end as those of a page do. */
function closedLike(source: string, elements: Element[], tags: readonly string[]): string[] {
  const closesVoids = elements.some((element) => isLinkOrMeta(element) && source[element.openEnd - 2] === '/')
  return tags.map((tag) => tag.replace(/>$/, closesVoids ? ' />' : '>'))
}

/** A page with our tags in its head in place of their rivals. With `usePageText`, the social tags get its own title and description. */
export function editHead(source: string, tags: readonly HeadTag[], { usePageText = false } = {}): string {
  const elements = headElementsIn(source)
  const { gone, added } = reconcile(elements.filter(isLinkOrMeta), usePageText ? withPageText(tags, elements) : tags)
  return applySplices(
    source,
    swapTags(
      source,
      elements,
      gone,
      added.map((tag) => tagsToHtml([tag]).trim()),
    ),
  )
}

/** The splices that put tags where the first of those that go stood, or else at the head's end. */
export function swapTags(source: string, elements: Element[], gone: Element[], tags: string[]): Splice[] {
  const items = closedLike(source, elements, tags)
  const [first] = gone
  return [
    first && !isWithin(first, /^(body|noscript)$/)
      ? insertion(source, first.start, items)
      : endOfHead(source, elements, items, false),
    ...gone.map(({ start, openEnd }) => removal(source, start, openEnd)),
  ]
}

/** Whether a template's code may leave out what stands at a place. */
function isConditional(source: string, at: number): boolean {
  const before = source.slice(0, at)
  const count = (pattern: RegExp) => before.match(pattern)?.length ?? 0
  const opened = count(/(\{[%{#]-?|<%-?|<\?php)\s*(if|unless|with|range|for|each)\b|@(if|unless|isset|foreach)\b/g)
  const closed = count(
    /(\{[%{]-?|<%-?|<\?php)\s*end(?!block|comment)|\{\/(if|each)|\{\{\/|@end(if|unless|isset|foreach)/g,
  )
  return opened > closed || /(&&|\|\||[?:]|=>)\s*\(?\s*(<>\s*)?$/.test(before.slice(-80))
}

/** HTML, or a template of it or of a part of its head, with more tags: after its icons, else at the head's end. */
export function addToHead(source: string, tags: readonly string[]): string {
  if (!source.trim()) return source + tags.map((tag) => tag + eolOf(source)).join('')
  const elements = headElementsIn(maskTemplateCode(source))
  const items = closedLike(source, elements, tags)
  const after = ({ start, end }: { start: number; end: number }) => {
    const gap = source.trim().includes('\n') ? eolOf(source) + indentAt(source, start) : ''
    return applySplices(source, [{ start: end, end, text: items.map((item) => gap + item).join('') }])
  }
  const last = elements.findLast(({ name, attrs }) => name === 'link' && /icon|manifest/i.test(attrs.rel ?? ''))
  if (last && !isWithin(last, /^(body|noscript)$/) && !isConditional(source, last.start))
    return after({ start: last.start, end: last.openEnd })
  const block = /\{%-?\s*block extrahead\s*-?%\}(\s*\{\{\s*super\(\)\s*\}\})?/.exec(source)
  if (block) return after({ start: block.index + block[0].length - 1, end: block.index + block[0].length })
  const isFragment = !/<(!doctype|html|head|body|svelte:head)[\s>]/i.test(source)
  return applySplices(source, [endOfHead(source, elements, items, isFragment)])
}
