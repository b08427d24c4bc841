import { formatAttributes } from './svg/tree.ts'

/** A `<link>` or `<meta>` for a page's head. Values are plain text, not yet escaped. */
export interface HeadTag {
  /** The element's name. */
  tag: 'link' | 'meta'
  /** Its attributes, by name. */
  attrs: Record<string, string>
}

export const link = (attrs: HeadTag['attrs']): HeadTag => ({ tag: 'link', attrs })

export const meta = (attrs: HeadTag['attrs']): HeadTag => ({ tag: 'meta', attrs })

/** Tags as escaped HTML, one to a line. */
export function tagsToHtml(tags: readonly HeadTag[]): string {
  return tags.map(({ tag, attrs }) => `<${tag}${formatAttributes(attrs)}>\n`).join('')
}

/** Whether a tag suits a layout that many pages share, which must not give them all one address, title or description. */
export const suitsEveryPage = ({ attrs }: HeadTag): boolean =>
  !/^(og|twitter):(url|title|description)$/.test(attrs.property ?? attrs.name ?? '')
