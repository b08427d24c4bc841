import { decodeText } from '@brandkit/core/internal/config'
import { structuredPatch } from 'diff'
import type { Change } from './types.ts'

/** A change as people see it: what happens to the file, and for text that is edited, a unified diff's lines. */
export function describeChange({ path, before, after }: Change): {
  path: string
  verb: 'add' | 'change' | 'remove'
  diff: string[]
} {
  const verb = before ? (after ? 'change' : 'remove') : 'add'
  if (!before || !after || /\.(png|ico|icns|svg|webp|jpe?g|avif|woff2?|[ot]tf)$/i.test(path))
    return { path, verb, diff: [] }
  const { hunks } = structuredPatch(path, path, decodeText(before).text, decodeText(after).text, '', '', { context: 2 })
  return { path, verb, diff: hunks.flatMap(({ oldStart, lines }) => [`@@ line ${oldStart}`, ...lines]) }
}
