import type { HeadTag } from '@brandkit/core'
import { tagsToHtml } from '@brandkit/core/internal/config'
import { type Element, isWithin, readElements } from './markup.ts'
import {
  applySplices,
  indentAt,
  indentUnit,
  insertion,
  removal,
  type Splice,
  startsLine,
  UnsafeEdit,
} from './splice.ts'
import { maskTemplateCode } from './template.ts'

type Attributes = Partial<Record<string, string>>

const keyOf = (attrs: Attributes) => (attrs.property ?? attrs.name ?? '').toLowerCase()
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
export function reconcile<Found extends { attrs: Attributes }>(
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
  const gone = found.filter(({ attrs }) =>
    isImageKey(keyOf(attrs)) ? !ownsImage : isSocial(attrs) ? isSame(attrs) : isRival(attrs, ours),
  )
  const kept = new Set(
    found.filter((tag) => isSocial(tag.attrs) && !gone.includes(tag)).map(({ attrs }) => keyOf(attrs)),
  )
  return {
    gone,
    added: ours.filter(({ attrs }) => !kept.has(keyOf(attrs)) && !(ownsImage && isImageKey(keyOf(attrs)))),
  }
}

export interface HeadOptions {
  /** Spells a tag in a template's own syntax. */
  format?(tag: HeadTag): string
  /** Gives the social tags the page's own title and description. */
  usePageText?: boolean
  /** The source is the inside of a head, with no document around it. */
  isFragment?: boolean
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

/** HTML, or a template of it, with our tags in its head in place of their rivals. Nothing else in it changes. */
export function editHead(source: string, tags: readonly HeadTag[], options: HeadOptions = {}): string {
  const elements = readElements(options.format ? maskTemplateCode(source) : source).filter(
    (element) => !isWithin(element, /^(svg|template)$/),
  )
  const found = elements.filter(({ name }) => name === 'link' || name === 'meta')
  const { gone, added } = reconcile(found, options.usePageText ? withPageText(tags, elements) : tags)
  const closesVoids = found.some(({ openEnd }) => source[openEnd - 2] === '/')
  const items = added.map((tag) =>
    (options.format?.(tag) ?? tagsToHtml([tag]).trim()).replace(/>$/, closesVoids ? ' />' : '>'),
  )
  // Taking it out of `{dark && <link>}` would leave broken code.
  if (
    options.format &&
    gone.some(({ start }) => /(&&|\|\||[?:]|=>)\s*\(?\s*$/.test(source.slice(Math.max(0, start - 80), start)))
  )
    throw new UnsafeEdit('code chooses one of its icon tags')
  const removals = gone.map(({ start, openEnd }) => removal(source, start, openEnd))
  const [first] = gone
  // The old place is kept, unless template logic before it may make it conditional.
  const isPlain =
    first &&
    !isWithin(first, /^(body|noscript)$/) &&
    !/(\{[%{#]-?|<%-?)\s*(if|unless|with)\b|@if\b|&&\s*\(?\s*$/.test(source.slice(0, first.start))
  return applySplices(source, [
    isPlain ? insertion(source, first.start, items) : endOfHead(source, elements, items, Boolean(options.isFragment)),
    ...removals,
  ])
}
