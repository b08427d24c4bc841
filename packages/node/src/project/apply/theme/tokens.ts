import { themeOf } from '@brandkit/core/internal'
import { findBlocks, parseCss, valuesOf } from '../../../edit/css.ts'

export function readTheme(source: string): ReturnType<typeof themeOf> {
  const blocks = findBlocks(parseCss(source))
  return themeOf(
    valuesOf(blocks, 'light'),
    blocks.some(({ kind }) => kind === 'dark') ? valuesOf(blocks, 'dark') : undefined,
  )
}
