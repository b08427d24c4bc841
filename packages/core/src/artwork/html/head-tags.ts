import { formatAttributes, unescapeMarkup } from '../../graphics/svg/tree.ts'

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

/** Reads back what `tagsToHtml` wrote. It is no parser for other HTML. */
export function htmlToTags(html: string): HeadTag[] {
  return [...html.matchAll(/<(link|meta)( [^>]*)>/g)].map(([, name, rest = '']) => {
    const attributes = [...rest.matchAll(/ ([\w-]+)="([^"]*)"/g)].map(([, key, value = '']) => [
      key,
      unescapeMarkup(value),
    ])
    return (name === 'link' ? link : meta)(Object.fromEntries(attributes))
  })
}

/** Whether a tag suits a layout that many pages share, which must not give them all one address, title or description. */
export const suitsEveryPage = ({ attrs }: HeadTag): boolean =>
  !/^(og|twitter):(url|title|description)$/.test(attrs.property ?? attrs.name ?? '')
