import type { HeadTag } from '@brandkit/core'

/**
 * A page with tags in its head in place of their rivals, and no other byte changed. The social tags get the page's own
 * title and description, and a card that the page names itself stays.
 */
export async function injectTags(html: string, tags: readonly HeadTag[]): Promise<string> {
  const { editHead } = await import('../../edit/head.ts')
  return editHead(html, tags, { usePageText: true })
}
