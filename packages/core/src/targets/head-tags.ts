import { formatAttributes } from '../svg/tree.ts'

/** A `<link>` or `<meta>` for a page's head. Values are plain text, not yet escaped. */
export interface HeadTag {
  tag: 'link' | 'meta'
  attrs: Record<string, string>
}

export const link = (attrs: HeadTag['attrs']): HeadTag => ({ tag: 'link', attrs })

export const meta = (attrs: HeadTag['attrs']): HeadTag => ({ tag: 'meta', attrs })

export function tagsToHtml(tags: readonly HeadTag[]): string {
  return tags.map(({ tag, attrs }) => `<${tag}${formatAttributes(attrs)}>\n`).join('')
}
