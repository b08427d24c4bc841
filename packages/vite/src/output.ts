import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { HeadTag } from '@brandkit/core'
import type { Site } from '@brandkit/node/adapter'

export const MANIFEST = 'manifest.webmanifest'

/** For a framework whose static folder is not Vite's output. */
export function writeFiles(folder: string, files: Map<string, Uint8Array>): void {
  for (const [name, bytes] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), bytes)
  }
}

/** The tags for one HTML entry, whose path has no leading slash. */
export function tagsFor({ tags }: Site, path: string): HeadTag[] {
  const up = '../'.repeat(path.split('/').length - 1) || './'
  return tags.map(({ tag, attrs }) => {
    const { href, property, content } = attrs
    if (property === 'og:url' && content)
      return {
        tag,
        attrs: { ...attrs, content: new URL(`./${path.replace(/(^|\/)index\.html$/, '$1')}`, content).href },
      }
    return { tag, attrs: href?.startsWith('./') ? { ...attrs, href: up + href.slice(2) } : attrs }
  })
}
