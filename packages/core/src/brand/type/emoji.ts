import { readEmoji } from '../../base/data.ts'
import { remember } from '../../base/memo.ts'
import { cleanSvg } from '../../graphics/svg/clean/clean.ts'
import { el, moveAndScale, type SvgNode } from '../../graphics/svg/tree.ts'
import { looksLikeEmoji } from '../../graphics/text/graphemes.ts'
import type { PictureFinder } from '../../graphics/text/shape.ts'
import type { BrandTools } from '../tools.ts'

/** Finds Twemoji's picture of a character, an em square and standing on the baseline as a letter would. */
export function createEmojiFinder(tools: BrandTools): PictureFinder {
  const known = new Map<string, Promise<SvgNode | undefined>>()
  const read = async (character: string) => {
    const source = await readEmoji(character, tools.data)
    if (!source) return undefined
    const { root, width } = await cleanSvg(source, 'light', tools)
    return el(
      'g',
      { transform: moveAndScale(0.05, -0.86, 1 / width) },
      { ...root, attrs: { ...root.attrs, overflow: 'visible' } },
    )
  }
  return (character) => (looksLikeEmoji(character) ? remember(known, character, () => read(character)) : undefined)
}
