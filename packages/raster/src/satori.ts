import type { FlexBox, FontFile, Renderer } from '@brandkit/core/internal/config'
import { remember } from '@brandkit/core/internal/config'
import { LRUCache } from 'lru-cache'
import satori, { type Font } from 'satori'
import { instanceFont } from './font-instance.ts'

/** satori's types name React's, but it takes plain objects of the same shape. */
type Element = Parameters<typeof satori>[0]

function toElement({ style, children }: FlexBox): unknown {
  const props = { style: { display: 'flex', boxSizing: 'border-box', ...style }, children: children?.map(toElement) }
  return { type: 'div', key: children ? undefined : 'leaf', props }
}

const place: Renderer['layOut'] = async (root) => {
  const places: { x: number; y: number }[] = []
  await satori(toElement(root) as Element, {
    width: Number(root.style.width),
    height: Number(root.style.height),
    fonts: [],
    onNodeDetected: ({ key, left, top }) => void (key === 'leaf' && places.push({ x: left, y: top })),
  })
  return places
}

/** A site's cards have few shapes between them. */
const layouts = new LRUCache<string, ReturnType<typeof place>>({ max: 512 })

export const layOut: Renderer['layOut'] = (root) => remember(layouts, JSON.stringify(root), () => place(root))

export const drawElement: NonNullable<Renderer['drawElement']> = async (tree, { width, height, fonts, emoji }) => {
  // Subsets under one name do not fall back to each other, so all but a family's first get a name of their own.
  const nameOf = (file: FontFile) => {
    const first = fonts.find((font) => font.file.family === file.family)?.file
    return first?.unicodeRange === file.unicodeRange ? file.family : `${file.family} ${file.fileName}`
  }
  const loaded = await Promise.all(
    fonts.map(async ({ file, weight }) => ({
      name: nameOf(file),
      data: await instanceFont(file, weight),
      weight: (Math.round(weight / 100) * 100) as Font['weight'],
    })),
  )
  return satori(tree as Element, { width, height, fonts: loaded, graphemeImages: emoji })
}
